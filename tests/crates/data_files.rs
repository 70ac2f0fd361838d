//! Tests how key files and profile files behave in the build of a user's crate.

use crate::scratch::Crate;

#[test]
fn a_profile_adds_nothing_to_an_rlib() {
    let user = Crate::plain("profiled");
    user.write(
        "src/lib.rs",
        r#"obst::table! { #[obst(profile = "counts.tsv")] pub struct Words: str { "if", "else" } }
        #[obst::optimize(profile = "counts.tsv")]
        #[inline]
        pub fn number(word: &str) -> u8 { match word { "if" => 1, "else" => 2, _ => 0 } }"#,
    );
    let size = |comment: usize| {
        let line = format!("# {}\n", "x".repeat(97));
        user.edit("counts.tsv", &format!("{}if\t3\nelse\t1\n", line.repeat(comment / 100)));
        user.cargo(&["build"]);
        user.library().len()
    };
    let (small, large) = (size(0), size(1_000_000));
    assert!(large < small + 1000, "{small} bytes, then {large}");
}

#[test]
fn the_manifests_folder_may_be_a_relative_path() {
    let user = Crate::plain("relative");
    user.write("build.rs", r#"fn main() { println!("cargo:rustc-env=CARGO_MANIFEST_DIR=data"); }"#);
    user.write("data/keys.tsv", "if\n").write(
        "src/main.rs",
        r#"obst::table! {
            #[obst(keys = "keys.tsv")] struct Named: str;
            #[obst(keys = concat!(env!("CARGO_MANIFEST_DIR"), "/keys.tsv"))] struct Joined: str;
        }
        fn main() { print!("{} {:?} {:?}", env!("CARGO_MANIFEST_DIR"), Named::KEYS, Joined::KEYS); }"#,
    );
    assert_eq!(user.cargo(&["run"]), r#"data ["if"] ["if"]"#);
}

#[test]
fn a_value_type_of_ones_own_may_be_named_string() {
    #[derive(Debug, PartialEq)]
    enum String {
        Raw,
        Plain,
    }
    obst::table! { #[obst(keys = "tests/data/values/strings.tsv")] struct Kinds: str => String; }
    assert_eq!(["raw", "plain"].map(Kinds::lookup), [Some(&String::Raw), Some(&String::Plain)]);
}

const EMPTY: String = String::new();

#[test]
fn a_cell_may_name_a_constant_of_the_standard_string() {
    obst::table! { #[obst(keys = "tests/data/values/constants.tsv")] struct Bare: str => String; }
    assert_eq!(Bare::lookup("none"), Some(&EMPTY));
}

//! Snapshots of the code for each kind of plan. To accept a change, run
//! `SNAPSHOTS=overwrite cargo test -p obst-codegen`.
#![cfg(feature = "generate")]

use obst_codegen::{Generator, expand};
use proc_macro2::TokenStream;
use quote::quote;

/// Compares `code` with its snapshot. `code` must contain `shown`, the feature under test.
#[track_caller]
fn compare(name: &str, shown: &str, code: &str) {
    assert!(code.contains(shown), "{name} has no {shown:?}:\n{code}");
    let path = format!("{}/tests/snapshots/{name}.rs", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
        std::fs::write(&path, code).unwrap();
    }
    // Ignore layout, which changes with the version of the pretty-printer.
    let bare = |code: &str| code.replace([' ', '\r', '\n', ',', '{', '}'], "");
    let saved = std::fs::read_to_string(&path).unwrap();
    assert!(bare(code) == bare(&saved), "{path} has become:\n{code}");
}

fn printed(code: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(code).unwrap())
}

#[test]
fn each_kind_of_plan() {
    let keywords = quote! {
        "if": 50, "in": 20, "as": 18, "do": 15, "fn": 30, "of": 10, "or": 16, "else": 25, "while": 8
    };
    let long = "a key that is too long for a slot, ".repeat(4);
    for (name, shown, options, table) in [
        ("tree", "..0x", quote!(layout = tree, misses = 0), quote!(str { #keywords })),
        (
            "prefilter",
            "PREFILTER",
            quote!(layout = tree, misses = 9000),
            quote!(str { "if": 2, "else": 1, "for": 1 }),
        ),
        ("textbook", "Less =>", quote!(layout = textbook), quote!(str { #keywords })),
        ("walk", "by_text", quote!(layout = textbook, code_budget = 4), quote!(str { #keywords })),
        ("hash", "length_tag", quote!(layout = hashed), quote!(str { "get", "put", "post" })),
        ("hash_of_long_keys", "in_slot", quote!(layout = hashed), quote!(str { #long })),
        (
            "hash_of_integers",
            "ordinal_digest",
            quote!(layout = hashed),
            quote!(u16 { 22, 80, 443 }),
        ),
        (
            "ranges",
            "..1000",
            quote!(layout = textbook),
            quote!(u32 { 0..=9: 1, 1000..=1999: 5, 7000..=7999: 1 }),
        ),
        (
            "direct",
            "in_window",
            quote!(layout = tree),
            quote!(char { '0', '2', '4', '6', '8', '😀' }),
        ),
    ] {
        let code =
            expand::table(quote!(obst; #[obst(only(position), #options)] struct T: #table), None);
        compare(name, shown, &printed(code));
    }
}

#[test]
fn all_items() {
    let table = quote!(obst; pub struct Units: str => u32 { "s" => 1, "min" => 60 });
    compare("table", "suggest_top", &printed(expand::table(table, None)));
    let derived = quote!(
        #[obst(from_str, display)]
        enum Level {
            Low,
            High,
        }
    );
    compare("enum", "FromStr", &printed(expand::derive(derived)));
}

#[test]
fn a_lookup_in_place() {
    let table = quote!(obst; #[obst(in_place, only(lookup_in))] struct T: str => u8 { "if" => 1, "else" => 2 });
    compare("in_place", "probe_window", &printed(expand::table(table, None)));
}

#[test]
fn an_optimised_match() {
    let function = quote! {
        fn token(word: &str) -> Token {
            match word {
                #[weight(9)] "if" => Token::If,
                #[weight(2)] "fn" => Token::Fn,
                #[weight(1)] "in" => Token::In,
                #[weight(4)] "while" => Token::While,
                other => Token::Name(other),
            }
        }
    };
    compare(
        "optimize",
        "Token::Name",
        &printed(expand::optimize(quote!(layout = tree, misses = 0), function)),
    );
}

#[test]
fn a_generated_file() {
    let source = r#"
obst::table! {
    /// The keywords of a small language.
    #[obst(only(lookup), layout = tree, misses = 0)]
    pub struct Keywords: str => Token {
        "if": 50 => Token::If, "in": 20 => Token::In, "as": 18 => Token::As, "do": 15 => Token::Do,
        "fn": 30 => Token::Fn, "of": 10 => Token::Of, "or": 16 => Token::Or,
        "else": 25 | "elif": 3 => Token::Else,
    }
}

#[derive(obst::Table)]
#[obst(only(lookup), layout = hashed)]
pub enum Element {
    Hydrogen, Helium, Lithium, Beryllium, Boron, Carbon, Nitrogen, Oxygen, Fluorine, Neon, Sodium,
    Magnesium, Aluminium, Silicon, Phosphorus, Sulfur, Chlorine, Argon, Potassium, Calcium,
}
"#;
    compare("generated", "const fn fill_0", &Generator::new().generate(source).unwrap().source);
}

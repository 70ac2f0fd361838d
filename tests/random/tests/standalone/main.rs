//! Compiles and runs the source that `obst generate` writes, calling rustc with no dependencies.
//!
//! Some tests need older compilers, and are ignored unless `OBST_OLD_RUSTC` is the path of rustc
//! 1.63. `rustc-1.85` must be in the same folder, which is how `.ci/old-rust` installs them.

mod edits;
mod random;
mod tools;

use std::process::Command;

use obst_codegen::{Generator, TableBuilder};
use obst_test_cases::{cases, words};
use tools::{Compiler, Scratch, current, old_rustc};

const SPOTLESS: &str = include_str!("sources/spotless.rs");

const LIBRARY: &str = "--crate-type=lib --emit=metadata lib.rs -Dwarnings -Funsafe-code";

fn generate(source: &str, version: &str) -> String {
    Generator::new().rust_version(version).unwrap().generate(source).unwrap().source
}

/// The helper functions in generated source have one version for debug builds and another for
/// release builds. These flags choose between the versions.
const DEBUG: &str = "-Cdebug-assertions=on";
const RELEASE: &str = "-Cdebug-assertions=off -Coverflow-checks=on";

/// Generates a program that checks random tables against plain maps. Builds and runs it once for
/// each set of flags in `builds`. A different `number` gives different tables.
fn check_random_tables(number: u64, version: &str, compiler: Compiler, builds: &[&str]) {
    let scratch = Scratch::new(&format!("random-{number}"));
    let (source, count) = random::program(8 * cases::seed() + number);
    let source = generate(&source, version);
    scratch.write("oracle.rs", include_str!("sources/oracle.rs"));
    scratch.write("main.rs", &source);
    for flags in builds {
        let arguments = format!("--edition=2021 -Dwarnings {flags} main.rs -o program");
        scratch.run(compiler.command(), &arguments);
        let report = scratch.run(Command::new(scratch.path("program")), "");
        assert_eq!(report.lines().filter(|line| line.ends_with("agrees")).count(), count);
    }
    for (table, (_, options, call)) in source.split("\nmod case_").skip(1).zip(random::FORCED) {
        assert!(table.contains(call), "`{options}` does not lead to {call}");
    }
}

#[test]
fn random_tables_agree_with_a_map() {
    check_random_tables(3, "1.63", Compiler::Current, &[DEBUG, RELEASE]);
}

#[test]
fn random_tables_agree_with_a_map_as_const_fns() {
    check_random_tables(4, "1.85", Compiler::Current, &[DEBUG, RELEASE]);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn random_tables_agree_with_a_map_when_optimised() {
    check_random_tables(5, "1.85", Compiler::Current, &["-Copt-level=3"]);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn random_tables_agree_with_a_map_on_the_oldest_rust() {
    check_random_tables(0, "1.63", Compiler::Old("1.63"), &[DEBUG]);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn random_tables_agree_with_a_map_on_the_oldest_rust_without_debug_assertions() {
    check_random_tables(1, "1.63", Compiler::Old("1.63"), &[RELEASE]);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn random_tables_agree_with_a_map_as_const_fns_on_rust_1_85() {
    check_random_tables(2, "1.85", Compiler::Old("1.85"), &[DEBUG]);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn enums_convert_on_the_oldest_rust() {
    let scratch = Scratch::new("conversions");
    scratch.write("main.rs", &generate(include_str!("sources/conversions.rs"), "1.63"));
    scratch.run(old_rustc("1.63"), "--edition=2018 -Dwarnings main.rs -o program");
    let printed = scratch.run(Command::new(scratch.path("program")), "");
    assert_eq!(printed, "[Quit] wheel x 99 -1 unknown value `1`; expected one of `-1`, `0`");
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn lookups_are_const_from_rust_1_85_on() {
    let source = "obst::table! { #[obst(layout = hashed)] struct T: str { \"if\", \"else\" } }
                  const _: () = assert!(T::contains(\"else\") && !T::contains(\"elsa\"));";
    let scratch = Scratch::new("constant");
    scratch.write("lib.rs", &generate(source, "1.85"));
    scratch.run(old_rustc("1.85"), "--edition=2024 --crate-type=lib --emit=metadata lib.rs");
}

#[test]
fn no_lint_fires() {
    let scratch = Scratch::new("spotless");
    let help = scratch.run(current("rustc"), "-W help");
    let optional =
        help.lines().filter_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [name, "allow", ..] => Some(format!(" -D{name}")),
            _ => None,
        });
    // Some of the lints that are off by default are unstable, and a stable compiler reports them as
    // unknown.
    let mut strictest = format!("{LIBRARY} -Aunknown-lints{}", optional.collect::<String>());
    assert!(strictest.contains("-Dmissing-docs"));
    strictest +=
        " -Dclippy::pedantic -Dclippy::nursery -Dclippy::indexing_slicing -Dclippy::as_conversions";
    for version in ["1.85", "1.63"] {
        scratch.write("lib.rs", &generate(SPOTLESS, version));
        scratch.run(current("clippy-driver"), &format!("--edition=2024 {strictest}"));
    }
    scratch.run(current("rustdoc"), "--edition=2021 -Dwarnings --document-private-items lib.rs");
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn no_lint_fires_on_older_compilers() {
    let scratch = Scratch::new("spotless-old");
    for (version, edition) in [("1.63", 2018), ("1.63", 2021), ("1.85", 2018)] {
        scratch.write("lib.rs", &generate(SPOTLESS, version));
        scratch.run(old_rustc(version), &format!("--edition={edition} {LIBRARY}"));
    }
}

/// Rust 1.63 limits the number of steps in evaluating one constant. To stay under the limit,
/// generated source fills a large hash table in parts, with one constant for each part.
#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn a_large_table_is_filled_on_the_oldest_rust() {
    let key = |index: usize| {
        let hash = (index as u32).wrapping_mul(0x9E37_79B9);
        format!("{hash:x}{}", "_".repeat(if index % 7 == 0 { 300 } else { index % 23 }))
    };
    let mut table = TableBuilder::new("#[obst(only(entries, lookup))] struct T: str => usize");
    (0..3000).for_each(|index| _ = table.entry(key(index), index));
    let main = "fn main() { print!(\"{}\", T::entries().filter(|(key, value)| T::lookup(key) == Some(value)).count()); }";
    let (scratch, source) = (Scratch::new("large"), generate(&format!("{table}{main}"), "1.63"));
    assert!(source.contains("_TO_") && source.contains("plain_digest"));
    scratch.write("main.rs", &source);
    scratch.run(old_rustc("1.63"), "--edition=2021 -Dwarnings main.rs -o program");
    assert_eq!(scratch.run(Command::new(scratch.path("program")), ""), "3000");
}

/// Checks that generated source fills the hash table of `lookup_in` correctly. The test uses three
/// numbers of keys. They give a table with `Scheme::Direct`, a table with `Scheme::Indexed`, and a
/// table that is filled in several parts. One key in 41 is too long to be stored in its slot.
fn check_tables_in_place(name: &str, compiler: Compiler) {
    let key = |index: usize| {
        format!("K{index}{}", "x".repeat(if index % 41 == 0 { 300 } else { index % 12 }))
    };
    let main = "fn main() { print!(\"{}\", T::entries().filter(|(key, value)| {
        T::lookup_in(key.to_uppercase().repeat(9).as_bytes(), 0..key.len(), &usize::MAX) == *value
            && T::lookup_in(key.repeat(9).as_bytes(), 1..1, &usize::MAX) == &usize::MAX
    }).count()); }";
    let scratch = Scratch::new(name);
    for (count, shown) in
        [(50, "scheme: Scheme::Direct"), (256, "scheme: Scheme::Indexed"), (1500, "PART_2")]
    {
        let mut table = TableBuilder::new(
            "#[obst(in_place, ignore_case, only(entries))] struct T: str => usize",
        );
        (0..count).for_each(|index| _ = table.entry(key(index), index));
        let source = generate(&format!("{table}{main}"), "1.63");
        assert!(source.contains(shown) && !source.contains("fn search("));
        scratch.write("main.rs", &source);
        scratch.run(compiler.command(), "--edition=2021 -Dwarnings main.rs -o program");
        assert_eq!(scratch.run(Command::new(scratch.path("program")), ""), count.to_string());
    }
}

#[test]
fn tables_for_lookups_in_place_are_filled() {
    check_tables_in_place("in-place", Compiler::Current);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn tables_for_lookups_in_place_are_filled_on_the_oldest_rust() {
    check_tables_in_place("in-place-old", Compiler::Old("1.63"));
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn a_key_that_the_targets_usize_cannot_hold_is_an_error() {
    let scratch = Scratch::new("narrow");
    for (keys, fits) in [
        ("usize { 0, 4294967295 }", true),
        ("usize { 1, 4294967296 }", false),
        ("isize { -2147483648, 2147483647 }", true),
        ("isize { -2147483649..=0 }", false),
    ] {
        let table =
            format!("#![allow(overflowing_literals)] obst::table! {{ pub struct T: {keys} }}");
        scratch.write("lib.rs", &generate(&table, "1.85"));
        let mut rustc = old_rustc("1.85");
        rustc.args(["--edition=2021", "--target=i686-unknown-linux-gnu"]).args(LIBRARY.split(' '));
        let output = rustc.current_dir(scratch.path("")).output().unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        let is_refused = messages.contains("does not fit in this target's");
        assert_eq!((output.status.success(), is_refused), (fits, !fits), "{messages}");
    }
}

#[test]
fn scans_can_be_renamed_or_left_out() {
    let source = "obst::table! {
        #[obst(names(find = first_in), only(find, contains))] struct T: char { '0'..='9', 'é' }
    }
    impl T { fn find() {} fn span() {} }
    fn main() { T::find(); T::span(); print!(\"{:?}\", T::first_in(\"aé\")); }";
    let scratch = Scratch::new("renamed");
    scratch.write("main.rs", &generate(source, "1.63"));
    scratch.run(current("rustc"), "--edition=2021 -Dwarnings main.rs -o program");
    assert_eq!(scratch.run(Command::new(scratch.path("program")), ""), "Some(1)");
}

/// Generated source must not include a runtime function that it never calls. The test removes
/// `allow(dead_code)` from the source, so that rustc reports any unused function or type.
#[test]
fn no_helper_is_unused() {
    let scratch = Scratch::new("unused");
    let mut root = String::new();
    for (index, table) in random::forced_tables(&mut fastrand::Rng::with_seed(0)).iter().enumerate()
    {
        let source = generate(&table.declaration, "1.63");
        let source = source.replace("allow(dead_code, unreach", "allow(unreach");
        assert!(!source.contains("allow(dead_code"));
        root += &format!("pub mod case_{index} {{\n{source}}}\n");
    }
    scratch.write("lib.rs", &root);
    let mut rustc = current("rustc");
    rustc.args(["--edition=2021", "--crate-type=lib", "--emit=metadata", "--error-format=short"]);
    let output = rustc.arg("lib.rs").current_dir(scratch.path("")).output().unwrap();
    let messages = String::from_utf8(output.stderr).unwrap();
    // The generator copies a type's whole definition, so some variants and fields may be unused.
    let is_part = |line: &str| line.contains("warning: variant") || line.contains("warning: field");
    let mut unused = messages.lines().filter(|line| line.contains("never") && !is_part(line));
    assert!(output.status.success() && unused.next().is_none(), "{messages}");
}

#[test]
fn rustfmt_changes_nothing() {
    let scratch = Scratch::new("formatted");
    let untidy = "\n\n  use obst::Table ;use core::fmt;use core::cmp; // Two.  \n\n\n   // Three.\n\
                  #[derive(Table)]enum A{X,Y}fn f( ){obst::table!{struct B:u8{1}}}\n\n\n// The end.";
    for source in [SPOTLESS, untidy] {
        scratch.write("lib.rs", &generate(source, "1.63"));
        for settings in ["max_width=100", "max_width=60,hard_tabs=true"] {
            scratch.run(
                current("rustfmt"),
                &format!("--check --edition=2021 --config={settings} lib.rs"),
            );
        }
    }
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn one_module_can_include_two_files() {
    let scratch = Scratch::new("included");
    for name in ["A", "B"] {
        let source = format!("obst::table! {{ struct {name}: str {{ \"{name}\" }} }}");
        scratch.write(&format!("{name}.rs"), &generate(&source, "1.63"));
    }
    let calls = "print!(\"{} {}\", A::contains(\"A\"), B::contains(\"A\"));";
    scratch.write(
        "main.rs",
        &format!("include!(\"A.rs\"); include!(\"B.rs\"); fn main() {{ {calls} }}"),
    );
    scratch.run(old_rustc("1.63"), "--edition=2018 -Dwarnings main.rs -o program");
    assert_eq!(scratch.run(Command::new(scratch.path("program")), ""), "true false");
}

#[test]
fn a_hidden_range_leaves_the_listed_keys_single() {
    let source = "#[derive(Debug, obst::Table)] #[obst(key_type = u8)]
    enum T { #[obst(hidden_alias = 5..=9)] A = 1, #[obst(alias = 3, hidden_alias = 4)] B }
    fn main() { print!(\"{:?} {:?}\", T::KEYS, [4, 7, 10].map(T::lookup)); }";
    let scratch = Scratch::new("hidden");
    scratch.write("main.rs", &generate(source, "1.63"));
    scratch.run(current("rustc"), "--edition=2021 -Dwarnings main.rs -o program");
    let printed = scratch.run(Command::new(scratch.path("program")), "");
    assert_eq!(printed, "[1, 2, 3] [Some(B), Some(A), None]");
}

/// The generator must expand `stringify!` in a key exactly as rustc does. The test program compares
/// the table's keys with the output of rustc's own `stringify!`.
#[test]
fn keys_and_values_keep_their_spelling() {
    let keys = ["content-type", "a - b", "f(x, y)", "a::b<c>", "a ..= b", "{ a }", "[ a ]"];
    let entries = keys.map(|key| format!("stringify!({key}) => stringify!(Vec<u8>),")).concat();
    let keys = keys.map(|key| format!("stringify!({key}),")).concat();
    let source = format!(
        "obst::table! {{
            struct Words: str => &str {{ {entries} }}
            struct Ranges: u8 => core::ops::Range<f32> {{ 1 => 0. .. 1. }}
            struct Lines: u8 => &str {{ 1 => \"one\n  two\" }}
        }}
        fn main() {{
            assert_eq!(Words::KEYS, [{keys}]);
            print!(\"{{:?}}\", (Words::lookup(\"content-type\"), Ranges::lookup(1), Lines::lookup(1)));
        }}"
    );
    let scratch = Scratch::new("spelling");
    scratch.write("main.rs", &generate(&source, "1.63"));
    scratch.run(current("rustc"), "--edition=2021 -Dwarnings main.rs -o program");
    let printed = scratch.run(Command::new(scratch.path("program")), "");
    assert_eq!(printed, r#"(Some("Vec<u8>"), Some(0.0..1.0), Some("one\n  two"))"#);
}

/// Generated source checksums its keys at compile time, to detect edits by hand. This list of keys
/// is too long for the compiler to process in one constant, so the source uses a chain of
/// constants. The checksum must still cover the last key.
#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn an_edit_at_the_end_of_a_very_long_list_is_refused() {
    let mut table = TableBuilder::new("#[obst(only(LEN))] pub struct T: str");
    (0..900).for_each(|index| _ = table.key(format!("{index:-<1000}")));
    let source = generate(&table.key("last").to_string(), "1.63");
    assert!(source.contains("__OBST_SUM_1"));
    let scratch = Scratch::new("long-list");
    for (last_key, compiles) in [("\"last\"", true), ("\"lost\"", false)] {
        scratch.write("lib.rs", &source.replace("\"last\"", last_key));
        let (succeeded, messages) =
            scratch.try_run(old_rustc("1.63"), &format!("--edition=2021 {LIBRARY}"));
        assert_eq!(
            (succeeded, messages.contains("regenerate")),
            (compiles, !compiles),
            "{messages:.2000}"
        );
    }
}

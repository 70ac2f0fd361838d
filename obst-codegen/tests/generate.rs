//! Tests what the generator keeps, omits and rejects. `tests/random` compiles and runs its output.
#![cfg(feature = "generate")]

use obst_codegen::{Generator, TableBuilder};

const TABLE: &str = "obst::table! { struct T: str { \"if\" } }\n";

fn generate(source: &str) -> String {
    Generator::new().generate(source).unwrap().source
}

#[test]
fn the_users_text_is_kept() {
    let source = generate(
        "// A licence.\n\n//! Docs.\n\nuse obst::{Table as Keys, table};\n\n\
         /* Block. */\nfn own( ) { /* é */ } // Beside.\n\n\
         table! {\n    // First.\n    /// A doc.\n    struct A: u8 { 1 }\n    // Second.\n    struct B: u8 { 2 };\n}\n\n\
         #[derive(Debug, Keys, Clone)]\n#[obst(display)]\nenum E {\n    // Common.\n    #[obst(weight = 3)]\n    X,\n    #[obst(skip)] Y,\n} // After.\n",
    );
    let mut rest = source.as_str();
    for kept in [
        "// @generated",
        "\n\n// A licence.\n\n//! Docs.\n\n/* Block. */\n",
        "fn own( ) { /* é */ } // Beside.\n\n// First.\n",
        "/// A doc.\n",
        "struct A;",
        "\n\n// Second.\n",
        "struct B;",
        "#[derive(Debug, Clone)]\nenum E {\n    // Common.\n    X,\n    Y,\n} // After.\n",
        "mod obst_a {",
    ] {
        rest = rest.split_once(kept).unwrap_or_else(|| panic!("no {kept:?} in {source}")).1;
    }
    assert!(!source.contains("obst::") && !source.contains("unsafe") && !source.contains("std::"));
}

#[test]
fn macros_of_the_same_name_are_left_alone() {
    for other in ["use diesel::table;", "macro_rules! table { ($($any:tt)*) => {} }"] {
        assert!(
            generate(&format!("{other}\ntable! {{ users }}\n{TABLE}")).contains("table! { users }")
        );
    }
}

#[test]
fn line_ends_and_a_byte_order_mark_change_nothing() {
    let source = format!("/// Doc.\nconst TEXT: &str = \"a\nb\";\n{TABLE}");
    assert_eq!(generate(&format!("\u{feff}{}", source.replace('\n', "\r\n"))), generate(&source));
}

#[test]
fn only_the_helpers_in_use_are_copied() {
    let helpers = |table: &str| {
        let source = generate(&format!("obst::table! {{ {table} }}"));
        let helpers = source.split_once("mod obst_t").unwrap().1;
        ["fn by_text", "fn by_ordinal", "fn push", "mod tests"].map(|name| helpers.contains(name))
    };
    let as_data = "#[obst(layout = textbook, code_budget = 0)]";
    assert_eq!(helpers("#[obst(layout = textbook)] struct T: u32 { 1, 900 }"), [false; 4]);
    assert_eq!(
        helpers(&format!("{as_data} struct T: u32 {{ 1, 900 }}")),
        [false, true, false, false]
    );
    assert_eq!(
        helpers(&format!("{as_data} struct T: str {{ \"a\", \"b\" }}")),
        [true, false, false, false]
    );
}

#[test]
fn faults_are_named_with_their_line() {
    for (source, cause) in [
        ("fn f( {", "bracket or quote"),
        ("fn 1() {}", "this is not Rust: expected"),
        ("obst::table! { struct A: str { \"a\", \"a\" } }", "(the first is at line 2, column 32)"),
        ("obst::table! { struct A: str { stringify!(a , b) } }", "write the text in double quotes"),
        ("obst::table! { struct A }", "the key type is missing"),
        ("obst::table! { #[obst(ignorecase)] struct A: str; }", "did you mean `ignore_case`"),
        ("obst::table! { #[obst(keys = \"none.tsv\")] struct A: str; }", "no such file"),
        (
            "obst::table! { struct A: str { #[obst(suggest_for = \"b\")] \"a\" } }",
            "`suggest_for` needs the crate",
        ),
        (
            "obst::table! { #[obst(suggest_partial)] struct A: str; }",
            "`suggest_partial` needs the crate",
        ),
        ("obst::table! { #[obst(suggest_partial)] struct A: u8; }", "is for `str` and `[u8]` keys"),
        ("obst::table! { struct A: str { #[cfg(unix)] \"a\" } }", "cannot depend on a `cfg`"),
        (
            "obst::table! { #[cfg_attr(unix, obst(robust))] struct A: u8; }",
            "cannot depend on a `cfg`",
        ),
        ("#[derive(obst::Table)] enum A { #[cfg(unix)] X }", "cannot depend on a `cfg`"),
        ("#[derive(obst::Table)] #[obst(from_str)] enum A { X }", "needs the crate"),
        ("#[derive(obst::Table)] #[obst(serde)] enum A { X }", "needs the crate"),
        ("#[derive(obst::Table)] struct A;", "derived for enums"),
        ("#[cfg_attr(unix, derive(obst::Table))] enum A { X }", "only in a plain `#[derive"),
        ("use obst::{table, StaticMap};", "`obst::StaticMap` needs the crate"),
        ("use {obst::table, core::fmt};", "a line of its own"),
        ("fn f<K: obst::Table>() {}", "the trait needs the crate"),
        ("static M: obst::StaticMap<str, u8> = todo!();", "`obst::StaticMap` needs the crate"),
        ("#[obst::optimize] fn f() {}", "`#[optimize]` is not expanded"),
        ("macro_rules! m { () => { obst::table! {} } }", "not inside another macro"),
    ] {
        let error =
            Generator::new().generate(format!("{TABLE}{source}\n")).unwrap_err().to_string();
        assert!(error.starts_with("line 2, ") && error.contains(cause), "{source}: {error}");
    }
}

#[test]
fn a_call_for_a_suggestion_draws_a_warning() {
    let source =
        format!("{TABLE}fn f() {{ T::suggest(\"fi\"); Own::suggest(); T::lookup(\"if\"); }}");
    let warnings = Generator::new().generate(source).unwrap().warnings;
    assert!(
        matches!(&warnings[..], [only] if only.contains("`T::suggest` needs the crate")),
        "{warnings:?}"
    );
}

#[test]
fn a_source_with_no_table_is_refused() {
    let error = Generator::new().generate("fn main() {}").unwrap_err();
    assert!(error.to_string().contains("has no `obst::table!`"), "{error}");
}

#[test]
fn versions_start_at_1_63() {
    let is_taken = |version| Generator::new().rust_version(version).is_ok();
    assert_eq!(["1.63", "1.85.1", "1.200"].map(is_taken), [true; 3]);
    assert_eq!(["1.62", "1", "2.70", "stable", "", "1.70.0.0"].map(is_taken), [false; 6]);
}

#[test]
fn the_builder_spells_any_key() {
    let mut table = TableBuilder::new("struct T: [u8] => u8");
    table
        .entry("\"\\\né", 1)
        .weight(0.5)
        .alias(b"\xff'")
        .weight(2)
        .entry(String::from("x"), "1 + 1");
    let entries = r#"        "\"\\\n\u{e9}": 0.5 | b"\xff\'": 2 => 1,
        "x" => 1 + 1,"#;
    assert_eq!(
        table.to_string(),
        format!("obst::table! {{\n    struct T: [u8] => u8 {{\n{entries}\n    }}\n}}\n")
    );
    assert!(
        TableBuilder::new("")
            .key('a'..='\'')
            .key(-1)
            .to_string()
            .contains("'a'..='\\'',\n        -1,")
    );
}

#[test]
fn the_builders_faults_show_their_entry() {
    let mut table = TableBuilder::new("struct T: str => u8");
    table.weight(3).entry("a", 1).entry("a", 2);
    let messages = Generator::new().generate(&table).unwrap_err().messages;
    assert!(
        messages[0].starts_with("line 3, `: 3,`")
            && messages[1].starts_with("line 5, `\"a\" => 2,`"),
        "{messages:?}"
    );
}

#[test]
fn a_tree_as_deep_as_it_is_large_is_printed() {
    let mut table = TableBuilder::new("#[obst(layout = textbook)] struct T: u32");
    for key in 0..60 {
        table.key(1000 * key).weight(1u64 << key);
    }
    assert!(generate(&table.to_string()).contains("59000"));
}

#[test]
fn a_fault_in_the_builders_head_names_its_part() {
    for (head, part) in [
        ("pub enum K: str => u8", "at `enum`"),
        ("struct K: str -> u8", "at `-`"),
        ("struct K: &str => u8", "at `&str`"),
        ("/// Docs.\n#[obst(ignore_case, layout = hased)] struct K: str => u8", "at `hased`"),
        ("struct K: str => (u8", "`struct K: str => (u8 {`"),
        ("struct K: str => u8 {", "`struct K: str => u8 { {`"),
    ] {
        let error = Generator::new().generate(TableBuilder::new(head).entry("a", 1)).unwrap_err();
        assert!(error.messages[0].contains(part), "{error}");
    }
}

#[test]
fn only_is_checked_against_what_source_can_have() {
    let error = Generator::new().generate("obst::table! { #[obst(only(suggest))] struct T: str; }");
    assert!(error.unwrap_err().to_string().contains("`suggest` needs the crate obst"));
}

#[test]
fn a_reviewer_finds_each_key_once_and_a_small_change() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut word = |index| {
        format!("{}{index}", String::from_iter((0..rng.u8(2..14)).map(|_| rng.lowercase())))
    };
    let words: Vec<_> = (0..601).map(&mut word).chain(["日本語".into()]).collect();
    let source = |words: &[String]| {
        let mut table = TableBuilder::new("#[obst(only(lookup))] pub struct T: str => &str");
        words
            .iter()
            .for_each(|word| _ = table.entry(word, format!("{:?}", word.to_uppercase() + "!")));
        (table.to_string().len(), generate(&table.to_string()))
    };
    let ((input, old), (_, new)) = (source(&words[1..]), source(&words));
    assert!(old.len() <= 2 * input, "{} bytes of {input}", old.len());
    for word in &words {
        assert_eq!(new.matches(&format!("\"{word}\"")).count(), 1, "{word}");
        assert!(new.contains(&format!("\"{word}\" => \"{}!\",\n", word.to_uppercase())), "{word}");
    }
    let changed = new.lines().filter(|line| !old.contains(line)).count();
    assert!(changed <= old.lines().count() / 10, "{changed}");
    assert!(source(&words[..7]).1.lines().count() <= 200);
}

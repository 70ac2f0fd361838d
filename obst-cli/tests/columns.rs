//! Tests the macro's messages about a key file and about the `columns(…)` option. The tests use
//! `obst generate`, which runs the same checks as the macro.

mod common;

use common::Folder;

const COMMAND: &str = "generate";

fn table(options: &str, types: &str, keys: &str) -> Folder {
    let source = format!("obst::table! {{ #[obst({options})] pub struct T: {types}; }}");
    Folder::with(&[("t.rs", source.as_bytes()), ("k", keys.as_bytes())])
}

#[test]
fn a_faulty_option_names_its_fix() {
    for (options, cause) in [
        ("keys = \"k\", columns = 1", "`columns` takes a list"),
        ("keys = \"k\", columns(key = 0)", "or its number from 1"),
        ("keys = \"k\", columns(key = Name)", "name in quotes"),
        ("keys = \"k\", columns(wieght = 2)", "did you mean `weight`?"),
        ("keys = \"k\", columns(key = 1, key = 2)", "`key` is given twice"),
        (
            "keys = \"k\", columns(key = \"Nmae\")",
            "k:1: no column is named `Nmae`; the columns are 1 `Name`",
        ),
        ("keys = \"k\", columns(separator = \"tab\")", "\"\\t\" for tabs"),
        ("keys = \"k\", columns(separator = ';')", "such as \";\""),
        ("columns(separator = \";\")", "name one with `keys"),
        ("columns(key = 1)", "name one with `keys"),
    ] {
        table(options, "str", "Name,Safe\nGET,yes").fails("t.rs", 1, cause);
    }
}

#[test]
fn an_ambiguous_file_is_refused_until_its_columns_are_chosen() {
    for (types, keys, choice) in [
        ("str", "Method Name,Safe\nGET,yes", "columns(key = \"Method Name\")"),
        ("str", "key,count,kind\nGET,5,safe", "columns(key = 1, weight = 2)"),
        ("u16 => &'static str", "200,GET\n404,other", "columns(key = 1, value = 2)"),
        ("str => u8", "GET 1\nPUT 2", "columns(key = 1, value = 2)"),
    ] {
        table("keys = \"k\"", types, keys).fails("t.rs", 1, choice);
        let source = table(&format!("keys = \"k\", {choice}"), types, keys).result("t.rs", b"");
        assert!(source.contains("\"GET\""), "{source}");
    }
}

#[test]
fn a_comment_after_the_weight_is_no_value() {
    let source = table("keys = \"k\"", "str", "if\t10\t# common\nelse\t5").result("t.rs", b"");
    assert!(source.contains("\"else\"") && !source.contains("common"), "{source}");
}

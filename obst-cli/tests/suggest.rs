//! `obst suggest`, run as a user runs it.

mod common;

use common::Folder;

const COMMAND: &str = "suggest";

#[test]
fn each_word_gets_a_row() {
    let folder = Folder::with(&[("keys", b"while\nreturn\n--verbose")]);
    let rows = folder.result("keys whlie banana \x07 -- --verbos", b"");
    assert_eq!(rows, "whlie\twhile\nbanana\t\n\"\\u{7}\"\t\n--verbos\t--verbose\n");
}

#[test]
fn partial_names_are_found_on_request() {
    let folder = Folder::with(&[("keys", b"install\nconfig\nis_empty")]);
    assert_eq!(folder.result("keys ins", b""), "ins\t\n");
    let rows = folder.result("keys --partial ins cfg empty banana", b"");
    assert_eq!(rows, "ins\tinstall\ncfg\tconfig\nempty\tis_empty\nbanana\t\n");
}

#[test]
fn weights_decide_between_close_keys() {
    let folder = Folder::with(&[
        ("even", b"stack\nstock"),
        ("counts", b"stack 1\nstock 9000"),
        ("fractions", b"stack 0.0001\nstock 0.9"),
        ("profile", b"stack 9000\nstock 1\nother 5"),
    ]);
    for (arguments, meant) in [
        ("even", "stack"),
        ("counts", "stock"),
        ("fractions", "stock"),
        ("counts --profile profile", "stack"),
    ] {
        assert_eq!(folder.result(&format!("{arguments} stck"), b""), format!("stck\t{meant}\n"));
    }
}

#[test]
fn keys_keep_their_case_and_are_no_typos() {
    let folder = Folder::with(&[("keys", b"SELECT\nFROM")]);
    assert_eq!(folder.result("keys select", b""), "select\tSELECT\n");
    let output = folder.run("keys -i select selct", b"");
    assert_eq!(output.stdout, b"select\t\nselct\tSELECT\n");
    assert_eq!(output.stderr, b"note: \"select\" is a key, so a lookup would find it\n");
}

#[test]
fn faults_name_their_place() {
    let folder = Folder::with(&[("keys", b"if\nIf")]);
    folder.fails("keys -i fi", 1, "keys:2: \"if\" and \"If\" are the same key");
    folder.fails("missing fi", 1, "missing: cannot read");
    folder.fails("keys", 2, "WORD");
}

#[test]
fn columns_can_be_chosen() {
    let folder = Folder::with(&[("k", b"Kind of thing,Called,Seen\na,stack,1\nb,stock,9000")]);
    let rows = folder.result("k --key-column Called --weight-column 3 stck", b"");
    assert_eq!(rows, "stck\tstock\n");
}

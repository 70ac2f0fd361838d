//! Tests the suggestions for partial names, which `Suggester::partial` turns on.
#![cfg(feature = "alloc")]

use obst_lcs::{KnownWord, Suggester};

/// Checks the best suggestion for `typed`. `among` lists the known words, separated by spaces. An
/// empty `expected` means that there must be no suggestion.
#[track_caller]
fn assert_best(typed: &str, among: &str, expected: &str) {
    let in_order = Suggester::new(among.split(' ')).partial();
    let reversed = Suggester::new(among.rsplit(' ')).partial();
    let answers = [&in_order, &reversed].map(|names| names.best(typed).unwrap_or_default());
    assert_eq!(answers, [expected; 2], "for {typed}");
}

#[test]
fn prefixes() {
    assert_best("ins", "init install uninstall", "install");
    assert_best("ins", "install install-test", "install");
    assert_best("ren", "run rename", "rename");
    assert_best("--verb", "--verbose --version", "--verbose");
    assert_best("verb", "--verbose --version", "--verbose");
    assert_best("INS", "install", "install");
    assert_best("уста", "установить удалить", "установить");
    assert_best("des", "describe-instance-type-offerings", "describe-instance-type-offerings");
}

#[test]
fn abbreviations() {
    assert_best("cfg", "commit config fetch", "config");
    assert_best("pkg", "package publish", "package");
    assert_best("prev-window", "previous-window next-window", "previous-window");
    assert_best("findIdx", "find findIndex", "findIndex");
    assert_best("--permissions", "--perms --port", "--perms");
}

#[test]
fn a_part_more_or_fewer() {
    assert_best("empty", "is_empty len", "is_empty");
    assert_best("push_back", "push pop", "push");
    assert_best("set_result", "set_result_count", "set_result_count");
    assert_best("addListener", "addEventListener", "addEventListener");
    assert_best("size", "m_size", "m_size");
    assert_best("timeout", "max_timeout_ms", "max_timeout_ms");
    assert_best("isEmptyList", "is_empty", "is_empty");
    assert_best("min_line_length", "max_line_length", "max_line_length");
    let long = "maximum_number_of_concurrent_upstream_connections";
    assert_best("concurrent_upstream_connections", long, long);
}

#[test]
fn parts_run_together_or_mistyped() {
    assert_best("pushback", "push pop", "push");
    assert_best("setresult", "set_result_count", "set_result_count");
    assert_best("emtpy", "is_empty len", "is_empty");
    assert_best("set_reslut", "set_result_count", "set_result_count");
    assert_best("insret_all", "insert", "insert");
}

#[test]
fn a_typo_of_a_whole_name_beats_a_part_of_another() {
    assert_best("push_strs", "push push_str", "push_str");
    assert_best("chekcout", "check checkout checkout-index", "checkout");
    assert_best("Push", "push push_str", "push");
}

#[test]
fn weights_break_ties() {
    for (weights, expected) in [([2, 1], "stash"), ([1, 2], "status")] {
        let names = Suggester::new(["stash", "status"].into_iter().zip(weights)).partial();
        assert_eq!(names.best("sta"), Some(expected));
    }
}

#[test]
fn stand_ins_and_ignored_case_hold() {
    let words = [KnownWord::from("delete").stands_for("remove"), "remove".into()];
    let names = Suggester::new(words).partial().ignore_case();
    assert_eq!(["DEL", "REMOVE"].map(|typed| names.best(typed)), [Some("remove"), None]);
    assert_eq!(names.top::<3>("remov").len(), 1);
}

#[test]
fn nothing_is_said_when_nothing_is_close() {
    for typed in ["", "i", "--", "_i", "banana", "Reader", "\0\0", &"install".repeat(30)] {
        assert_best(typed, "install is_empty --force new_reader", "");
    }
}

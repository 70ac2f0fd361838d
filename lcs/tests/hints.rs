//! What `Suggester::hints` and `Suggester::contains` answer.
#![cfg(feature = "alloc")]

use std::collections::{BTreeMap, HashSet};

use obst_lcs::Confidence::{High, Low, Medium};
use obst_lcs::{Hint, KnownWord, Suggester};

fn text(hint: Option<Hint<'_>>) -> String {
    hint.map_or(String::new(), |hint| hint.to_string())
}

#[test]
fn a_key_that_is_not_allowed_hides_no_other() {
    let speller = Suggester::new([("from", 900), ("form", 50), ("for", 10)]);
    assert_eq!(text(speller.hints().best("fomr")), "form");
    let hints = speller.hints().among(|key| key != "form");
    assert_eq!(text(hints.among(|key| key != "from").best("fomr")), "for");
    assert_eq!(text(hints.best("form")), "from");
    assert_eq!(hints.among(|_| false).best("fomr"), None);
}

#[test]
fn a_word_that_is_allowed_gets_no_hint() {
    let speller = Suggester::new(["count", "counts"]);
    assert_eq!(speller.hints().best("count"), None);
    assert_eq!(speller.hints().or_names(["coutn"]).best("coutn"), None);
    assert_eq!(text(speller.hints().best("COUNT")), "count");
    assert_eq!(speller.ignore_case().hints().best("COUNT"), None);
}

#[test]
fn names_come_from_any_iterator_of_borrowed_strings() {
    let speller = Suggester::new(["let"]);
    let owned = vec![String::from("total")];
    let map = BTreeMap::from([(String::from("total"), 1)]);
    let mut once = Some("total");
    let hints = [
        speller.hints().or_names(&owned).best("totla"),
        speller.hints().or_names(&["total"][..]).best("totla"),
        speller.hints().or_names(map.keys()).best("totla"),
        speller.hints().or_names("sum total".split(' ')).best("totla"),
        speller.hints().or_names(std::iter::from_fn(|| once.take())).best("totla"),
        speller.hints().or_names(&owned).or_names(["sum"]).best("totla"),
    ];
    for hint in hints.map(Option::unwrap) {
        assert_eq!((hint.word(), hint.is_name(), hint.span()), ("total", true, 0..5));
    }
}

#[test]
fn the_replacement_takes_the_typed_case_where_case_is_ignored() {
    let speller = Suggester::new(["FROM", "content-type", "readFile", "Été"]);
    assert_eq!(text(speller.hints().best("form")), "FROM");
    let speller = speller.ignore_case();
    for (typed, expected) in [
        ("form", "from"),
        ("Form", "From"),
        ("FORM", "FROM"),
        ("FORm", "FROM"),
        ("Content-Tpye", "Content-Type"),
        ("Content-tpye", "Content-type"),
        ("readFiel", "readFile"),
        ("ÉTÉÉ", "ÉTé"),
        ("USERNMAE", "userName"),
        ("username", "userName"),
    ] {
        assert_eq!(text(speller.hints().or_names(["userName"]).best(typed)), expected);
    }
}

#[test]
fn a_missing_space_is_put_in() {
    let sql = Suggester::new(["LEFT", "JOIN", "FROM"]).ignore_case();
    let hint = sql.hints().best("LEFTJOIN").unwrap();
    assert_eq!((hint.word(), hint.to_string(), hint.span()), ("LEFT", "LEFT JOIN".into(), 0..8));
    assert_eq!(text(sql.hints().among(|key| key == "LEFT").best("leftjoin")), "left join");
    assert_eq!(sql.hints().among(|key| key == "JOIN").best("leftjoin"), None);
    assert_eq!(text(sql.hints().or_names(["users"]).best("FROMusers")), "FROM users");
    assert!(sql.hints().or_names(["users"]).best("usersjoin").unwrap().is_name());
    assert_eq!(text(Suggester::new(["in", "the", "into"]).hints().best("inthe")), "in the");
}

#[test]
fn each_level_reaches_as_far_as_it_says() {
    let speller = Suggester::new(["let", "const", "continue", "case", "sizeof", "inline", "else"]);
    let level = |typed| speller.hints().at_least(Low).best(typed).map(|hint| hint.confidence());
    assert_eq!(["ket", "cosnt", "banana"].map(level), [Some(Low), Some(High), None]);
    assert_eq!(speller.hints().best("ket"), None);
    for name in ["count", "size", "line"] {
        assert_eq!(level(name), Some(Medium));
        assert_eq!(speller.hints().at_least(High).best(name), None);
    }
}

#[test]
fn contains_agrees_with_a_set() {
    let mut rng = fastrand::Rng::with_seed(6);
    for count in [0, 1, 7, 3000] {
        let mut word = || -> String {
            let longest = if rng.u8(..20) == 0 { 200 } else { 6 };
            (0..rng.usize(..longest))
                .map(|_| ['a', 'A', '@', '`', 'é', 'É'][rng.usize(..6)])
                .collect()
        };
        let words: Vec<_> = (0..count).map(|_| word()).collect();
        let exact: HashSet<_> = words.iter().cloned().collect();
        let folded: HashSet<_> = words.iter().map(|word| word.to_ascii_lowercase()).collect();
        let speller = Suggester::new(&words);
        let ignoring_case = speller.clone().ignore_case();
        let capitals = words.iter().map(|word| word.to_ascii_uppercase());
        for typed in (0..500).map(|_| word()).chain(capitals).chain(words.clone()) {
            assert_eq!(speller.contains(&typed), exact.contains(&typed), "{typed}");
            let expected = folded.contains(&typed.to_ascii_lowercase());
            assert_eq!(ignoring_case.contains(&typed), expected, "{typed}");
        }
    }
    let speller = Suggester::new([KnownWord::from("switch").stands_for("match")]);
    assert!(speller.contains("match") && !speller.contains("switch"));
}

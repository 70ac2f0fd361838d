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

/// Returns a random list of weighted words, and a list of queries. Most queries are one or two
/// edits away from a word in the first list.
fn random_case(rng: &mut fastrand::Rng, count: usize) -> (Vec<(String, u64)>, Vec<String>) {
    let letter =
        |rng: &mut fastrand::Rng| rng.choice("aeiostnrlcC_".chars().collect::<Vec<_>>()).unwrap();
    let words: Vec<(String, u64)> = (0..count)
        .map(|_| ((0..rng.usize(2..10)).map(|_| letter(rng)).collect(), 1 << rng.u8(..20)))
        .collect();
    let typed = (0..150).map(|_| {
        let mut word = words[rng.usize(..count)].0.clone();
        for _ in 0..rng.usize(1..4) {
            match rng.u8(..7) {
                0 => word += &words[rng.usize(..count)].0,
                1..4 if word.len() > 1 => _ = word.remove(rng.usize(..word.len())),
                _ => word.insert(rng.usize(..=word.len()), letter(rng)),
            }
        }
        word
    });
    let typed = typed.collect();
    (words, typed)
}

#[test]
fn a_higher_level_only_filters_the_hint_of_a_lower_one() {
    let mut rng = fastrand::Rng::with_seed(8);
    let mut seen = BTreeMap::new();
    for (count, is_partial) in [(20, false), (300, true), (8500, false)] {
        let (words, typed) = random_case(&mut rng, count + 10);
        let speller = Suggester::new(words[10..].iter().cloned());
        let speller = if is_partial { speller.partial() } else { speller };
        let names: Vec<_> = words[..10].iter().map(|(name, _)| name).collect();
        let hints = speller.hints().among(|key| key.len() != 5).or_names(&names);
        for word in &typed {
            let widest = hints.at_least(Low).best(word);
            *seen.entry(widest.as_ref().map(Hint::confidence)).or_insert(0) += 1;
            for level in [Medium, High] {
                let expected = widest.clone().filter(|hint| hint.confidence() >= level);
                assert_eq!(hints.at_least(level).best(word), expected, "{word} at {level:?}");
            }
        }
    }
    assert!(seen.len() == 4 && seen.values().all(|&count| count > 10), "{seen:?}");
}

/// When no word has a weight, a word passed to `or_names` must rank exactly as it would in the
/// `Suggester`'s own list. The expected hints come from a `Suggester` that has all the words.
#[test]
fn names_rank_as_keys_do_in_a_list_without_weights() {
    let mut rng = fastrand::Rng::with_seed(9);
    let (words, typed) = random_case(&mut rng, 60);
    let words: Vec<_> = words.iter().map(|(word, _)| word).collect();
    let (all, keys) = (Suggester::new(&words), Suggester::new(&words[..33]));
    let mut from_names = 0;
    for word in typed.iter().flat_map(|word| [word.clone(), word.replace('a', "а")]) {
        let expected = all.hints().at_least(Low).best(&word);
        let hint = keys.hints().or_names(&words[33..]).at_least(Low).best(&word);
        // A hint may split the typed word in two, as in `LEFT JOIN`. The halves can come from a
        // `Suggester`'s own list, but not from `or_names`. So `hint` may differ from `expected`
        // when `expected` is such a split. Skip those cases.
        if expected.as_ref().is_none_or(|hint| !hint.to_string().contains(' ')) {
            from_names += usize::from(hint.as_ref().is_some_and(Hint::is_name));
            assert_eq!(text(hint), text(expected), "{word}");
        }
    }
    assert!(from_names > 30);
}

#[test]
fn a_name_beats_a_rare_word_and_loses_a_close_call_to_a_frequent_one() {
    let speller =
        Suggester::new([("the", 23_000_000_000), ("took", 90_000_000), ("seder", 300_000)]);
    let hints = speller.hints().or_names(["serde", "tokio"]);
    assert_eq!([text(hints.best("sedre")), text(hints.best("toko"))], ["serde", "took"]);
}

#[test]
fn a_contraction_beats_a_split_and_a_partial_name() {
    let keywords =
        Suggester::new([("if", 90), ("elif", 8), ("else", 25), ("for", 30), ("while", 1)]);
    for speller in [keywords.clone(), keywords.partial()] {
        assert_eq!(speller.best("elseif"), Some("elif"));
        assert_eq!(text(speller.hints().best("elseif")), "elif");
    }
}

#[test]
fn lookalike_letters_are_seen_through() {
    let speller = Suggester::new(["and", "while", "as", "None", "dry-run"]);
    for (typed, meant) in [
        ("\u{430}nd", "and"),
        ("ｗｈｉｌｅ", "while"),
        ("ｗｈｌｉｅ", "while"),
        ("\u{430}\u{455}", "as"),
        ("\u{39d}\u{3bf}ne", "None"),
        ("𝐚𝐧𝐝", "and"),
        ("dry\u{2013}run", "dry-run"),
    ] {
        assert_eq!(speller.best(typed), Some(meant));
        assert_eq!(text(speller.hints().at_least(High).best(typed)), meant);
    }
    assert_eq!(text(speller.hints().or_names(["total"]).best("t\u{43e}t\u{430}l")), "total");
    assert_eq!(text(speller.ignore_case().hints().best("ＷＨＩＬＥ")), "WHILE");
    // Every letter of the Cyrillic `соре` looks like a Latin letter. Even so, the Cyrillic `море`
    // is a better suggestion than the Latin `copes`.
    assert_eq!(Suggester::new([("море", 1), ("copes", 900)]).best("соре"), Some("море"));
}

#[test]
fn a_stand_in_is_reached_only_by_a_likely_mistake() {
    let stand_in = |word, meant| KnownWord::from(word).stands_for(meant);
    let speller = Suggester::new([stand_in("var", "let"), stand_in("switch", "match")]);
    for typed in ["bar", "car", "stitch", "witch", "twitch"] {
        assert_eq!((speller.best(typed), speller.hints().at_least(Low).best(typed)), (None, None));
    }
    for (typed, meant) in [("var", "let"), ("vra", "let"), ("swtich", "match"), ("swich", "match")]
    {
        assert_eq!(speller.best(typed), Some(meant));
    }
}

#[test]
fn differences_ignore_case_where_the_list_does() {
    let spans = |speller: Suggester| -> Vec<_> {
        speller.unknown("form").differences().map(|each| (each.typed, each.suggested)).collect()
    };
    assert_eq!(spans(Suggester::new(["FROM"])), [(0..4, 0..4)]);
    assert_eq!(spans(Suggester::new(["FROM"]).ignore_case()), [(1..3, 1..3)]);
}

#[test]
fn in_a_dictionary_a_far_word_must_start_with_the_typed_letter() {
    let spell =
        |number: u32| [0, 3, 6, 9, 12].map(|bit| char::from(b'j' + (number >> bit) as u8 % 8));
    let filler = (0..8200).map(|number| String::from_iter(spell(number)));
    let speller = Suggester::new(filler.chain(["intelligent".into(), "ceremonies".into()]));
    assert_eq!(speller.best("intejilent"), Some("intelligent"));
    assert_eq!(speller.best("serimonies"), Some("ceremonies"));
    assert_eq!(speller.best("serimonys"), None);
    assert_eq!(speller.best("cerimonys"), Some("ceremonies"));
}

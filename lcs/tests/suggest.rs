//! What a `Suggester` answers.
#![cfg(feature = "alloc")]

use obst_lcs::__table::{Lexicon, Word, prepare};
use obst_lcs::{KnownWord, Suggester};

#[track_caller]
fn assert_best(typed: &str, among: &[&str], expected: Option<&str>) {
    assert_eq!(Suggester::new(among).best(typed), expected);
    assert_eq!(Suggester::new(among.iter().rev()).best(typed), expected, "in reverse order");
}

fn top<'a>(speller: &'a Suggester, typed: &str) -> Vec<&'a str> {
    speller.top::<5>(typed).into_iter().map(|each| each.word()).collect()
}

#[test]
fn a_swap_is_likelier_than_two_extra_letters() {
    assert_best("prinltn", &["print", "println"], Some("println"));
}

#[test]
fn lengths_count_letters_not_bytes() {
    assert_best("读文", &["Ok", "Err"], None);
    assert_best("读文件", &["读取文件", "写入文件"], Some("读取文件"));
    assert_best("пкоа", &["пока", "если"], Some("пока"));
}

#[test]
fn parts_may_be_in_another_order() {
    assert_best("assert_debug", &["assert", "assert_eq", "debug_assert"], Some("debug_assert"));
    assert_best("size-font", &["font-size", "font-name"], Some("font-size"));
    assert_best("FileRead", &["readFile", "readLine"], Some("readFile"));
    assert_best(
        "left_left_right",
        &["right_left_right", "right_left_left"],
        Some("right_left_left"),
    );
    let long = "maximum_number_of_concurrent_upstream_connections";
    assert_best("upstream_connections_concurrent_maximum_number_of", &[long], Some(long));
}

#[test]
fn a_long_common_start_does_not_hide_the_difference() {
    assert_best("alignmentScorr", &["alignmentStart", "alignmentScore"], Some("alignmentScore"));
    let [width, height] = ["width", "height"].map(|end| "very_".repeat(20) + end);
    assert_best(&height.replace("ht", "th"), &[&width, &height], Some(&height));
}

#[test]
fn the_right_letters_in_the_wrong_form_come_first() {
    assert_best("C", &["b", "c", "d"], Some("c"));
    assert_best("ÉTÉ", &["été", "état"], Some("été"));
    assert_best("uber", &["über", "user"], Some("über"));
    assert_best("dry_run", &["dry-run", "dry_runs"], Some("dry-run"));
    assert_best("Foobar", &["FOOBAR", "foobar"], Some("foobar"));
    assert_eq!(Suggester::new([("from", u64::MAX), ("form", 0)]).best("Form"), Some("form"));
}

#[test]
fn the_typed_word_is_never_suggested() {
    assert_best("count", &["count", "amount"], None);
    assert_best("count", &["count", "counts"], Some("counts"));
    assert_eq!(Suggester::new(["count"]).ignore_case().best("COUNT"), None);
    assert_eq!(Suggester::new(["été"]).ignore_case().best("ÉTÉ"), Some("été"));
}

#[test]
fn a_stand_in_leads_to_its_word_once() {
    let stand_ins = ["switch", "matches"].map(|word| KnownWord::from(word).stands_for("match"));
    let speller = Suggester::new(stand_ins.into_iter().chain(["match".into()]));
    for typed in ["switch", "SWITCH", "swtich", "matche"] {
        assert_eq!(top(&speller, typed), ["match"], "{typed}");
    }
    assert_eq!(speller.best("match"), None);
}

#[test]
fn stand_ins_that_lead_nowhere_are_left_out() {
    let words = [
        ("first", Some(1)),
        ("second", Some(2)),
        ("third", None),
        ("loop", Some(3)),
        ("lost", Some(9)),
    ];
    let prepared =
        prepare(&words.map(|(text, stands_for)| Word { text, weight: 1, stands_for }), false);
    let lexicon = Lexicon::new(&prepared.text, &prepared.index);
    assert_eq!(
        ["first", "loop", "lost"].map(|word| lexicon.best(word)),
        [Some("third"), None, None]
    );
}

#[test]
fn frequency_then_order_breaks_ties() {
    for scale in [1, 1000, u64::MAX / 11] {
        let speller = Suggester::new([("pant", 10 * scale), ("pint", 11 * scale), ("pont", 0)]);
        assert_eq!(top(&speller, "pnt"), ["pint", "pant", "pont"]);
    }
    assert_eq!(top(&Suggester::new(["pint", "pant", "pint"]), "pnt"), ["pint", "pant"]);
    assert_eq!(top(&Suggester::new(["pant", "pint"]), "pnt"), ["pant", "pint"]);
}

#[test]
fn any_one_mistake_that_leaves_four_letters_is_recognised() {
    for key in ["loop", "while", "u128", "continue", "если"] {
        let (speller, letters) = (Suggester::new([key]), key.chars().collect::<Vec<_>>());
        let check = |mistake: &dyn Fn(&mut Vec<char>)| {
            let mut typed = letters.clone();
            mistake(&mut typed);
            if typed.len() >= 4 && typed != letters {
                assert_eq!(speller.best(&String::from_iter(&typed)), Some(key), "{typed:?}");
            }
        };
        for at in 0..letters.len() {
            check(&|word| _ = word.remove(at));
            check(&|word| word.swap(at, at.saturating_sub(1)));
            for new in ('a'..='z').chain(['7', '_', 'ж']) {
                check(&|word| word[at] = new);
                check(&|word| word.insert(at, new));
                check(&|word| word.push(new));
            }
        }
    }
}

#[test]
fn nothing_is_said_when_nothing_is_close() {
    let keys = ["", "a", "if", "while", "return"];
    for typed in ["", "e", "xy", "buffer", "\0", &"while".repeat(200_000)] {
        assert_best(typed, &keys, None);
    }
    assert_best("while", &[], None);
    assert!(Suggester::new(keys).top::<0>("whlie").is_empty());
}

#[test]
fn words_count_up_to_128_bytes() {
    let word = |bytes: usize| "x".repeat(bytes);
    assert_best(&word(127), &[&word(128)], Some(&word(128)));
    assert_best(&word(128), &[&word(127), &word(129)], Some(&word(127)));
    assert_best(&word(129), &[&word(128)], None);
}

#[test]
fn words_come_in_any_usual_shape() {
    let owned = vec![String::from("while")];
    let spellers = [
        Suggester::new(&owned),
        Suggester::new(owned.iter().map(|word| (word, 3))),
        Suggester::new(owned.iter().map(|word| (word.clone(), 3))),
        Suggester::new("if while".split(' ')),
        Suggester::new(owned),
    ];
    assert!(spellers.iter().all(|speller| speller.best("whlie") == Some("while")));
}

/// Hashes thousands of suggestions and their scores, and compares the hash with a fixed number. The
/// number may change when the edit costs change. It must not change when only the matching of
/// partial names (`Suggester::partial`) changes.
#[test]
fn the_default_ranking_is_pinned() {
    const PARTS: [&str; 12] =
        ["is", "get", "push", "empty", "config", "Line", "_", "-", "max", "é", "check", "2"];
    // The test has its own random generator, because a library's sequence may change between
    // versions.
    let mut state = 1u64;
    let mut below = |end: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % end
    };
    let words: Vec<(String, u64)> = (0..300)
        .map(|_| ((0..=below(4)).map(|_| PARTS[below(12)]).collect(), 1 << below(9)))
        .collect();
    let speller = Suggester::new(words.iter().cloned());
    let (mut answers, mut digest) = (0, 0u64);
    for _ in 0..3000 {
        let mut typed: Vec<char> = words[below(300)].0.chars().collect();
        let [at, other] = [below(typed.len()), below(typed.len())];
        match below(4) {
            0 => typed.swap(at, other),
            1 => typed[at] = char::from(b'a' + below(26) as u8),
            2 => typed.insert(at, typed[other]),
            _ => drop(typed.drain(at.min(other)..at.max(other))),
        }
        for found in speller.top::<3>(&String::from_iter(typed)) {
            answers += 1;
            for number in found.word().bytes().map(u32::from).chain([found.score()]) {
                digest = digest.wrapping_mul(31).wrapping_add(number.into());
            }
        }
    }
    assert_eq!((answers, digest), (4711, 2_332_071_531_579_471_201));
}

/// `fold` assumes that some ranges of letters contain no capitals. This test checks that assumption
/// against Unicode's tables.
#[test]
fn a_folded_letter_is_in_lower_case() {
    for letter in ('\0'..='\u{ffff}').map(obst_lexicon::alphabet::fold) {
        assert_eq!(letter.to_lowercase().to_string(), letter.to_string());
    }
}

#[test]
fn a_long_list_keeps_every_option() {
    let filler = (0..3000).map(|number| KnownWord::from(format!("{:x}", number * 7919)));
    let words = [("pint", 5), ("pant", 5), ("pont", 9), ("été", 1), ("is_empty", 1)];
    let stand_in = KnownWord::from("switch").stands_for("match");
    let speller = Suggester::new(filler.chain(words.map(KnownWord::from)).chain([stand_in]));
    assert_eq!(top(&speller, "pnt"), ["pont", "pint", "pant"]);
    for (typed, meant) in [("ETE", "été"), ("swicth", "match"), ("empty_is", "is_empty")] {
        assert_eq!(speller.best(typed), Some(meant));
    }
    assert_eq!(speller.best("PONT"), Some("pont"));
    assert_eq!(speller.clone().ignore_case().best("PONT"), Some("pint"));
    assert_eq!(speller.partial().best("is_e"), Some("is_empty"));
}

/// Builds a `Suggester` from `words` and 4,000 filler words. Each filler is four letters long, uses
/// only the letters `f` to `m`, and has a weight of 1,030.
fn among_many(words: &[(&str, u64)]) -> Suggester {
    let spell = |number: u32| [0, 3, 6, 9].map(|bit| char::from(b'f' + (number >> bit) as u8 % 8));
    let filler = (0..4000).map(|number| (String::from_iter(spell(number)), 1030));
    Suggester::new(filler.chain(words.iter().map(|&(word, weight)| (word.to_owned(), weight))))
}

#[test]
fn a_long_list_does_not_take_a_word_to_be_as_rare_as_its_neighbours() {
    assert_eq!(among_many(&[("beld", 1040), ("byld", 2000)]).best("bald"), Some("byld"));
}

/// The search index of a long list holds just the first 32 letters of each word. Here the best
/// suggestion is the typed word with two early letters doubled. That moves the 31st and 32nd typed
/// letters to positions 33 and 34 of the suggestion, where the index cannot see them. The search
/// must still rank this suggestion first.
#[test]
fn a_long_list_does_not_take_letters_past_the_index_to_be_lacking() {
    let typed = "абвгдежзийклмнопрстуфхцчшщъыьэюяабвгде";
    let best = typed.replacen('б', "бб", 1).replacen('д', "дд", 1);
    let other = typed.replace("яабвгде", "яажвгкде");
    let speller = among_many(&[(&other, 1), (&best, 1)]);
    assert_eq!(top(&speller, typed), [&best, &other]);
    assert_eq!(speller.best(typed), Some(&*best));
}

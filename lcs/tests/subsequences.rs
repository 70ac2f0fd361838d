//! The subsequence functions, as a user calls them.
#![cfg(feature = "alloc")]

use fastrand::Rng;
use obst_lcs::{
    Batch, FullTable, Op, diff, len, pairs, similarity, similarity_at_least, subsequence,
};
use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::ops::Range;

fn script<T: Eq + Hash>(old: &[T], new: &[T]) -> Vec<(Op, Range<usize>, Range<usize>)> {
    diff(old, new).into_iter().map(|edit| (edit.op, edit.old, edit.new)).collect()
}

/// Two texts that are unrelated, or a few edits apart.
fn texts(rng: &mut Rng, max_len: usize) -> (String, String) {
    // In the last alphabet, the UTF-8 encodings of different chars share their first or last bytes.
    let alphabet: Vec<char> =
        ["ab", "abcdefghijklmnopqrsABC \0", "aéèũ读诺𝄞𝄟"][rng.usize(..3)].chars().collect();
    let text = |rng: &mut Rng, max_len| -> String {
        (0..rng.usize(..=max_len)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
    };
    let a = text(rng, max_len);
    if rng.bool() {
        return (a, text(rng, max_len));
    }
    let b =
        a.chars().map(|kept| if rng.u8(..16) == 0 { text(rng, 2) } else { kept.into() }).collect();
    (a, b)
}

fn check_text(a: &str, b: &str) {
    let table = FullTable::new(a, b).unwrap();
    let expected = table.common_len();
    assert_eq!((len(a, b), len(b, a)), (expected, expected), "{a:?} {b:?}");

    let spelt = |pairs: Vec<(usize, usize)>| -> String {
        assert!(pairs.is_sorted_by(|x, y| x.0 < y.0 && x.1 < y.1));
        assert!(pairs.iter().all(|&(i, j)| a[i..].chars().next() == b[j..].chars().next()));
        assert_eq!(pairs.len(), expected);
        pairs.iter().filter_map(|&(i, _)| a[i..].chars().next()).collect()
    };
    spelt(table.pairs());
    assert_eq!(spelt(pairs(a, b)), subsequence(a, b));

    let edits = diff(a, b);
    assert!(edits.windows(2).all(|two| two[0].op != two[1].op && (two[0].op, two[1].op) != (Op::Insert, Op::Delete)));
    let (mut ends, mut kept) = ((0, 0), String::new());
    for edit in edits {
        assert_eq!((edit.old.start, edit.new.start), ends);
        ends = (edit.old.end, edit.new.end);
        let (old, new) = (&a[edit.old], &b[edit.new]);
        assert_eq!(
            (old.is_empty(), new.is_empty()),
            (edit.op == Op::Insert, edit.op == Op::Delete)
        );
        if edit.op == Op::Keep {
            assert_eq!(old, new);
            kept += old;
        }
    }
    assert_eq!((ends, kept), ((a.len(), b.len()), subsequence(a, b)));

    let (a, b): (Vec<char>, Vec<char>) = (a.chars().collect(), b.chars().collect());
    let pairs = pairs(&a, &b);
    assert!(
        pairs.iter().all(|&(i, j)| a[i] == b[j])
            && pairs.is_sorted_by(|x, y| x.0 < y.0 && x.1 < y.1)
    );
    assert_eq!((len(&a, &b), pairs.len()), (expected, expected));
}

#[test]
fn textbook_examples() {
    for (a, b) in [("ABCBDAB", "BDCABA"), ("CBEADDEA", "DECDBDA")] {
        assert_eq!(len(a, b), 4);
        check_text(a, b);
    }
    assert_eq!(
        FullTable::new("ABCBDAB", "BDCABA").unwrap().pairs(),
        [(1, 0), (2, 2), (3, 4), (5, 5)]
    );
}

#[test]
fn text_agrees_with_the_table() {
    let mut rng = Rng::with_seed(7);
    for (max_len, rounds) in [(3, 200), (30, 500), (140, 200), (600, 60)] {
        for _ in 0..rounds {
            let (a, b) = texts(&mut rng, max_len);
            check_text(&a, &b);
        }
    }
}

#[test]
fn bytes_agree_with_the_table_at_every_boundary() {
    let mut rng = Rng::with_seed(8);
    for short_len in (0..70).chain((2..=9).flat_map(|words| 64 * words - 1..=64 * words + 1)) {
        let mut bytes = |len| -> Vec<u8> { (0..len).map(|_| rng.u8(..) & 0x93).collect() };
        let (a, b) = (bytes(short_len), bytes(short_len + 9));
        let expected = FullTable::new(&a, &b).unwrap().common_len();
        assert_eq!((len(&a, &b), pairs(&a, &b).len()), (expected, expected), "{short_len}");
    }
}

#[test]
fn text_with_many_distinct_characters() {
    let mut rng = Rng::with_seed(12);
    for distinct in [40, 79, 80, 81, 82, 200] {
        // The code points are spaced so that many of them share a hash bucket.
        let mut a: Vec<char> =
            (0..distinct).filter_map(|n| char::from_u32(0x4E00 + 24 * n)).collect();
        let mut b: Vec<char> =
            (0..300).filter_map(|_| char::from_u32(0x4E00 + 12 * rng.u32(..300))).collect();
        a.extend(['\0', 'a']);
        b.extend(['\0', '\u{80}']);
        rng.shuffle(&mut a);
        check_text(&String::from_iter(a), &String::from_iter(b));
    }
}

#[test]
fn a_short_text_against_a_very_long_one() {
    let short: String = ('α'..='ω').cycle().take(100).collect();
    let long: String =
        short.chars().rev().flat_map(|rare| [rare].into_iter().chain(['·'; 130])).collect();
    check_text(&short, &long);
}

#[test]
fn a_repeated_token_is_kept_once_and_inserted_once() {
    assert_eq!(script(&[0], &[0, 0]), [(Op::Keep, 0..1, 0..1), (Op::Insert, 1..1, 1..2)]);
}

#[test]
fn indices_count_the_common_prefix_and_suffix() {
    let (old, new) = (["p", "q", "x", "m", "s"], ["p", "q", "m", "y", "z", "s"]);
    assert_eq!(pairs(&old, &new), [(0, 0), (1, 1), (3, 2), (4, 5)]);
    assert_eq!(pairs(b"pqxms", b"pqmyzs"), pairs(&old, &new));
    assert_eq!(script(&old, &new)[1], (Op::Delete, 2..3, 2..2));
    assert_eq!(pairs("éxm读", "émyz读"), [(0, 0), (3, 2), (4, 5)]);
}

#[test]
fn a_cutoff_never_changes_a_passing_score() {
    let mut rng = Rng::with_seed(9);
    for max_len in [8, 100, 1500].repeat(40) {
        let (a, b) = texts(&mut rng, max_len);
        let score = similarity(&a, &b);
        for cutoff in [
            f64::NEG_INFINITY,
            0.0,
            score * rng.f64(),
            f64::from_bits(score.to_bits().saturating_sub(1)),
            score,
        ] {
            assert_eq!(similarity_at_least(&a, &b, cutoff), Some(score));
        }
        for cutoff in [f64::from_bits(score.to_bits() + 1), score + 0.1, f64::INFINITY, f64::NAN] {
            assert_eq!(similarity_at_least(&a, &b, cutoff), None);
        }
    }
}

#[test]
fn empty_inputs() {
    assert_eq!((similarity("", ""), similarity("", "a")), (1.0, 0.0));
    assert_eq!(diff("", ""), []);
    assert_eq!(Batch::new([""; 0]).lens("a"), []);
    assert_eq!(Batch::new(["", "a"]).similarities(""), [1.0, 0.0]);
    assert_eq!(FullTable::new("", "").unwrap().get(0, 1), None);
}

#[test]
fn takes_what_users_hold() {
    let (string, vector) = (String::from("abc"), vec![b'a', b'c']);
    assert_eq!(len(&string, "ac"), 2);
    assert_eq!(len(&&string, &Cow::from("ac")), 2);
    assert_eq!(len(&Box::<str>::from("ac"), &std::sync::Arc::<str>::from("c")), 1);
    assert_eq!(subsequence(b"abc", &vector), b"ac");
    assert_eq!(subsequence(string.as_bytes(), b"c"), b"c");
    assert_eq!(subsequence(&vec![string.clone()], std::slice::from_ref(&string)), ["abc"]);
    assert_eq!(subsequence(&[-1_i8, 2], &[-1]), [-1]);
    assert_eq!(len(&[(); 3], &[(); 2]), 2);
}

#[test]
fn equality_decides_however_poor_the_hash() {
    #[derive(PartialEq, Eq)]
    struct Token(u8);

    impl Hash for Token {
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            hasher.write(&[0]);
        }
    }

    for count in [10, 200] {
        let (a, b): (Vec<_>, Vec<_>) =
            ((0..count).map(Token).collect(), (0..count).rev().map(Token).collect());
        assert_eq!((len(&a, &b), pairs(&a, &b).len()), (1, 1));
    }
}

#[test]
fn a_hundred_thousand_distinct_lines() {
    let old: Vec<String> = (0..100_000).map(|line| format!("line {line}")).collect();
    let mut new = old.clone();
    new.iter_mut().step_by(100).for_each(|line| line.push('!'));
    new.chunks_mut(200).for_each(|lines| lines.swap(1, 2));
    let pairs = pairs(&old, &new);
    assert!(pairs.iter().all(|&(i, j)| old[i] == new[j]));
    assert_eq!((len(&old, &new), pairs.len()), (98_500, 98_500));
}

/// The full table for these two inputs would have 4 × 10¹² cells.
#[test]
fn megabytes_with_few_changes() {
    let mut rng = Rng::with_seed(10);
    let old: Vec<u8> = (0..2_000_000).map(|_| rng.u8(1..)).collect();
    let mut new = old.clone();
    // This makes 1,250 changes, which is too many for Myers' algorithm to store its whole search.
    new.iter_mut().step_by(1600).for_each(|byte| *byte = 0);
    assert_eq!((len(&old, &new), subsequence(&old, &new).len()), (1_998_750, 1_998_750));
}

#[test]
fn a_table_of_tokens_prints_aligned() {
    let table = FullTable::new(&["if", "x"], &["if", "y"]).unwrap();
    let expected = [
        r#"          "if"  "y""#,
        r#"        0    0    0"#,
        r#""if"    0   ↖1   ←1"#,
        r#""x"     0    1   ↑1"#,
    ];
    assert_eq!(table.to_string(), expected.join("\n"));
}

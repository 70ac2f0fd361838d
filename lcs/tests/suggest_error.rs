//! The message and the spans of `UnknownWord`.

use obst_lcs::UnknownWord;

fn differing(typed: &'static str, suggested: &'static str) -> Vec<(&'static str, &'static str)> {
    let error = UnknownWord::new(typed, Some(suggested));
    error.differences().map(|each| (&typed[each.typed], &suggested[each.suggested])).collect()
}

#[test]
fn the_message_hides_nothing_and_steers_no_terminal() {
    let error = UnknownWord::new("\x1b[2J\u{202e}a\u{200b}", Some("a\tb"));
    assert_eq!(
        error.to_string(),
        r"unknown keyword `\u{1b}[2J\u{202e}a\u{200b}`; did you mean `a\tb`?"
    );
    assert_eq!(UnknownWord::new("it's हिंदी", None).to_string(), "unknown keyword `it's हिंदी`");
}

#[test]
fn a_long_word_is_cut_between_letters() {
    assert!(!UnknownWord::new(&"x".repeat(64), None).is_cut());
    let error = UnknownWord::new(&"文".repeat(1000), Some("x"));
    assert_eq!(
        error.to_string(),
        format!("unknown keyword `{}…`; did you mean `x`?", "文".repeat(21))
    );
    assert_eq!(error.differences().count(), 0);
}

#[test]
fn the_error_is_small_and_boxes() {
    assert!(size_of::<UnknownWord>() <= 128 && size_of::<UnknownWord<String>>() <= 128);
    let boxed: Box<dyn std::error::Error + Send + Sync> = UnknownWord::new("x", None).into();
    assert_eq!(boxed.to_string(), "unknown keyword `x`");
}

#[test]
fn each_mistake_is_one_difference() {
    assert_eq!(differing("whlie", "while"), [("li", "il")]);
    assert_eq!(differing("cntinuee", "continue"), [("", "o"), ("e", "")]);
    assert_eq!(differing("etat", "état"), [("e", "é")]);
    assert_eq!(differing("same", "same"), []);
    assert_eq!(UnknownWord::new("whlie", None).differences().count(), 0);
}

fn common_letters(a: &[char], b: &[char]) -> usize {
    let mut row = vec![0; b.len() + 1];
    for letter in a {
        let above = row.clone();
        for j in 0..b.len() {
            row[j + 1] = if *letter == b[j] { above[j] + 1 } else { row[j].max(above[j + 1]) };
        }
    }
    row[b.len()]
}

#[test]
fn differences_turn_the_word_into_the_suggestion_and_keep_the_most() {
    let mut rng = fastrand::Rng::with_seed(4);
    for round in 0..3000 {
        let mut word = |longest: usize| -> Vec<char> {
            (0..rng.usize(..=longest)).map(|_| ['a', 'b', 'c', 'd', 'é'][rng.usize(..5)]).collect()
        };
        let (a, b) = if round % 50 == 0 { (word(32), word(200)) } else { (word(8), word(8)) };
        let (typed, suggested) = (String::from_iter(&a), &*String::from_iter(&b).leak());
        let differences: Vec<_> = UnknownWord::new(&typed, Some(suggested)).differences().collect();

        let (mut mended, mut kept) = (typed.clone(), a.len());
        for each in differences.into_iter().rev() {
            kept -= typed[each.typed.clone()].chars().count();
            mended.replace_range(each.typed, &suggested[each.suggested]);
        }
        assert_eq!(mended, suggested);
        // A swap such as `ab` for `ba` is reported as one difference that covers both letters,
        // although an LCS would keep one of them. So `kept` may be below the LCS length if the
        // words contain a swap.
        let may_swap =
            a.windows(2).any(|x| x[0] != x[1] && b.windows(2).any(|y| y == [x[1], x[0]]));
        assert!(may_swap || b.len() > 128 || kept == common_letters(&a, &b), "{typed} {suggested}");
    }
}

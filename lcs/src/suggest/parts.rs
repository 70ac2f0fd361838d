//! Names made of parts, such as `debug_assert`, `font-size` and `readFile`.

use super::letters::fold;

/// Splits at `_` and `-`, and between a small letter and a capital.
fn parts(mut rest: &str) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_separator);
        let mut after_small = false;
        let ends_part = |letter: char| {
            let ends = is_separator(letter) || after_small && letter.is_uppercase();
            after_small = letter.is_lowercase();
            ends
        };
        let part;
        (part, rest) = rest.split_at(rest.find(ends_part).unwrap_or(rest.len()));
        (!part.is_empty()).then_some(part)
    })
}

fn is_separator(letter: char) -> bool {
    letter == '_' || letter == '-'
}

/// Whether two words have the same parts in any order, case and accents aside.
pub(super) fn are_the_same(typed: &str, known: &str) -> bool {
    let occurrences = |part: &str, word: &str| {
        parts(word).filter(|other| other.chars().map(fold).eq(part.chars().map(fold))).count()
    };
    parts(typed).all(|part| occurrences(part, known) == occurrences(part, typed))
        && parts(typed).count() == parts(known).count()
}

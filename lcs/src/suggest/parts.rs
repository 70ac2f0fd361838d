//! Recognises names whose parts are in another order, such as `assert_debug` for `debug_assert`.

use obst_lexicon::alphabet::fold;

/// Removes the first part from `rest` and returns it. A part ends at `_` or `-`, or between a small
/// letter and a capital.
fn next_part<'a>(rest: &mut &'a str) -> Option<&'a str> {
    while let [b'_' | b'-', ..] = rest.as_bytes() {
        *rest = rest.split_at(1).1;
    }
    let (mut end, mut after_small) = (0, false);
    for letter in rest.chars() {
        if letter == '_' || letter == '-' || after_small && letter.is_uppercase() {
            break;
        }
        (end, after_small) = (end + letter.len_utf8(), letter.is_lowercase());
    }
    let part;
    (part, *rest) = rest.split_at(end);
    if end > 0 { Some(part) } else { None }
}

fn have_the_same_letters(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.chars(), b.chars());
    loop {
        match (a.next(), b.next()) {
            (Some(x), Some(y)) if fold(x) == fold(y) => {}
            (x, y) => return x.is_none() && y.is_none(),
        }
    }
}

fn occurrences(part: &str, mut word: &str) -> usize {
    let mut count = 0;
    while let Some(other) = next_part(&mut word) {
        count += usize::from(have_the_same_letters(part, other));
    }
    count
}

/// Whether two words have the same parts in any order, ignoring case and accents.
pub(super) fn are_the_same(typed: &str, known: &str) -> bool {
    agree_on_parts_of(typed, known) && agree_on_parts_of(known, typed)
}

fn agree_on_parts_of(word: &str, other: &str) -> bool {
    let mut rest = word;
    while let Some(part) = next_part(&mut rest) {
        if occurrences(part, word) != occurrences(part, other) {
            return false;
        }
    }
    true
}

/// A hash of the parts of `word` that does not depend on their order. It is `None` if `word` is a
/// single part with no separator.
#[cfg(feature = "alloc")]
#[inline]
pub(super) fn unordered_hash(word: &str) -> Option<u32> {
    let (mut rest, mut sum) = (word, 0u32);
    while let Some(part) = next_part(&mut rest) {
        if part.len() == word.len() {
            return None;
        }
        let mut hash = 0u32;
        for letter in part.chars() {
            hash = (hash ^ u32::from(fold(letter))).wrapping_mul(0x9E37_79B9).rotate_left(15);
        }
        sum = sum.wrapping_add(hash);
    }
    Some(sum)
}

//! The cost of an abbreviation. An abbreviation is a subsequence of a name, and starts with the
//! name's first letter.

use obst_lexicon::format::LONGEST;

use super::name::Name;
use crate::suggest::costs::COSTS;
use crate::suggest::edits::NEVER;
use crate::suggest::mistakes::is_vowel;

/// The lowest cost of reading `typed` as an abbreviation of `known`, or [`NEVER`] if it is not one.
///
/// `cost(i, j)` is the cost of the first `i` typed letters, if the last of them is letter `j` of
/// the name:
///
/// ```text
/// cost(i, j) = min over k < j  cost(i-1, k) + the letters between, if k and j are in one part
///                              cost(i-1, k) + the end of k's part and the parts between,
///                                             if j begins a part
/// ```
#[inline]
pub(super) fn cost(typed: &Name, known: &Name) -> u16 {
    let (picked, letters) = (typed.letters(), known.letters());
    if picked[0] != letters[0] {
        return NEVER;
    }
    let mut cost = [NEVER; LONGEST];
    cost[0] = COSTS.abbreviation;
    // The loop runs one extra round after the last typed letter, to add the cost of skipping the
    // rest of the name.
    let mut i = 1;
    loop {
        // `inside` is the lowest cost of reaching letter `j` of the name, if the previous typed
        // letter matched in the same part of the name. `to_boundary` is the lowest cost of reaching
        // the start of the name's next part.
        let (mut inside, mut to_boundary, mut is_possible) = (NEVER, NEVER, false);
        for j in i - 1..letters.len() {
            let previous = cost[j];
            let mut reached = inside;
            if known.is_boundary(j) {
                (reached, inside) = (to_boundary, NEVER);
                to_boundary = NEVER.min(to_boundary + COSTS.skipped_part);
            } else if typed.is_boundary(i) {
                reached = NEVER;
            }
            cost[j] = if i < picked.len() && picked[i] == letters[j] { reached } else { NEVER };
            is_possible |= cost[j] < NEVER;
            inside = previous.min(inside + skipped(letters, j));
            to_boundary = to_boundary.min(previous + skipped_end(known, j));
        }
        if i == picked.len() {
            return to_boundary;
        }
        if !is_possible {
            return NEVER;
        }
        i += 1;
    }
}

/// The cost of skipping what is left of a part after letter `at`.
#[inline]
pub(super) fn skipped_end(known: &Name, at: usize) -> u16 {
    let cost = if known.is_boundary(at) { COSTS.initial } else { COSTS.skipped_end };
    u16::from(!known.is_boundary(at + 1)) * cost
}

/// The cost of skipping `letters[at]`. The second letter of a double costs as little as a vowel.
#[inline]
pub(super) fn skipped(letters: &[u8], at: usize) -> u16 {
    let is_cheap = is_vowel(letters[at]) || at > 0 && letters[at - 1] == letters[at];
    if is_cheap { COSTS.skipped_vowel } else { COSTS.skipped_consonant }
}

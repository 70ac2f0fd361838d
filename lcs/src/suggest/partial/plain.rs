//! Simple, slow versions of this module's searches, which the tests use as oracles.

use alloc::string::String;
use alloc::vec::Vec;

use super::name::Name;
use super::pieces::Overlap;
use super::{abbreviation, overlap, prefix};
use crate::suggest::costs::COSTS;
use crate::suggest::edits::NEVER;
use crate::suggest::index::IndexedWord;
use crate::suggest::scorer::Scorer;

/// Returns the score of `known` for each kind of partial match, without any prefilter or pruning.
pub fn scores(scorer: &mut Scorer<'_>, known: &IndexedWord<'_>) -> Vec<u32> {
    let mut scores = Vec::from_iter(prefix::score_word(scorer, known));
    for overlap in Overlap::ALL {
        if overlap::applies(overlap, scorer) {
            scores.extend(overlap::score_word(scorer, known, overlap, &mut None));
        }
    }
    scores
}

fn name(text: &str) -> Name {
    let mut name = Name::EMPTY;
    name.fill(text, text);
    name
}

/// Tries every way to match the typed letters from index `next` onwards with letters of `known`,
/// and returns the lowest cost. The previous typed letter matched letter `last` of `known`.
fn cheapest_picks(typed: &Name, known: &Name, next: usize, last: usize) -> u16 {
    let letters = known.letters();
    let to_boundary = |at: usize| {
        abbreviation::skipped_end(known, last)
            + known.boundaries_inside(last, at) * COSTS.skipped_part
    };
    let Some(&wanted) = typed.letters().get(next) else { return to_boundary(letters.len()) };
    let ways = (last + 1..letters.len()).filter(|&at| letters[at] == wanted).filter_map(|at| {
        let step = if known.is_boundary(at) {
            to_boundary(at)
        } else if known.boundaries_inside(last, at) == 0 && !typed.is_boundary(next) {
            (last + 1..at).map(|skipped| abbreviation::skipped(letters, skipped)).sum()
        } else {
            return None;
        };
        Some(step + cheapest_picks(typed, known, next + 1, at))
    });
    ways.fold(NEVER, u16::min)
}

#[test]
fn an_abbreviation_costs_its_cheapest_picks() {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut found = 0;
    for _ in 0..4000 {
        let mut word = |most: usize| -> String {
            let rest =
                (0..rng.usize(1..most)).map(|_| rng.choice("aabbc_B".chars().collect::<Vec<_>>()));
            core::iter::once('a').chain(rest.flatten()).collect()
        };
        let (short, long) = (word(5), word(14));
        let (typed, known) = (name(&short), name(&long));
        let expected = NEVER.min(COSTS.abbreviation + cheapest_picks(&typed, &known, 1, 0));
        assert_eq!(abbreviation::cost(&typed, &known), expected, "{short} for {long}");
        found += usize::from(expected < NEVER);
    }
    assert!(found > 500);
}

#[test]
fn parts_end_at_punctuation_digits_and_humps() {
    for (text, expected) in [
        ("--dry-run", "|dry|run"),
        ("parseHTTPHeader2", "|parse|http|header|2"),
        ("user.name=10x", "|user|name|10|x"),
        ("MAX_SIZE", "|max|size"),
        ("étéÉté", "|ete|ete"),
        ("__", ""),
    ] {
        let (name, mut parts) = (name(text), String::new());
        for (at, &letter) in name.letters().iter().enumerate() {
            parts.extend(name.is_boundary(at).then_some('|'));
            parts.push(letter.into());
        }
        assert_eq!(parts, expected);
    }
}

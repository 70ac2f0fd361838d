//! Finds the words that begin with the typed one.

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{LANES, code};

use crate::suggest::costs::{COSTS, STEPS};
use crate::suggest::index::{IndexedWord, Lanes};
use crate::suggest::lanes::set_bits;
use crate::suggest::ranking::Suggestion;
use crate::suggest::scorer::Scorer;
use crate::suggest::search::Searcher;

#[inline]
pub(super) fn find(search: &mut Searcher<'_, '_>) {
    let Some(least) = least_cost(&search.scorer) else { return };
    let len = search.comparer.pattern.letters;
    // A prefilter checks three typed letters against each known word: the first letter and the last
    // two. The last two rule out the most words, because flags and method names often begin alike.
    let (places, typed) = ([0, usize::from(len) - 2, usize::from(len) - 1], search.scorer.typed);
    let mut codes = [0; 3];
    for probe in 0..3 {
        codes[probe] = code(class_at(search.scorer.text, typed.letters(), places[probe]));
    }
    let mut number = search.index.first_block_reaching(len);
    while let Some(block) = search.index.block(number) {
        number += 1;
        let growth = block.shortest.saturating_sub(len);
        if score(least, block.least_rarity, growth.into()) > search.budget {
            continue;
        }
        let Some(lanes) = search.index.lanes(block) else { break };
        let found = with_letters(&lanes, places, codes);
        for lane in set_bits(found) {
            let Some(known) = search.index.word(block.number * LANES + lane) else { continue };
            if let Some(score) = score_word(&mut search.scorer, &known) {
                search.keep(Suggestion::partial(&known, score));
            }
        }
    }
}

/// The letter class of the character at index `at` of `text`. `folded` is `text` with one byte for
/// each character, and with case and accents removed.
#[inline]
fn class_at(text: &str, folded: &[u8], at: usize) -> u8 {
    let is_ascii = folded[at].is_ascii();
    class_of(if is_ascii { folded[at].into() } else { text.chars().nth(at).unwrap_or_default() })
}

/// Returns a mask of the lanes whose word has the letter `codes[i]` at position `places[i]`, for
/// all three `i`. `places` must be in ascending order.
#[inline]
fn with_letters(lanes: &Lanes<'_>, places: [usize; 3], codes: [u8; 3]) -> u32 {
    const LOW_BITS: u64 = u64::from_le_bytes([0x7F; 8]);

    let Some(rows) = lanes.letters.get(..LANES * (places[2] + 1)) else { return 0 };
    let mut differing = [0; LANES / 8];
    for probe in 0..3 {
        let row = &rows[LANES * places[probe]..][..LANES];
        for group in 0..LANES / 8 {
            let mut eight = [0; 8];
            eight.copy_from_slice(&row[8 * group..8 * group + 8]);
            differing[group] |= u64::from_le_bytes(eight) ^ u64::from_le_bytes([codes[probe]; 8]);
        }
    }
    let mut found = 0;
    // This loop tests eight lanes at once in a `u64`, in which a zero byte means a match. It sets
    // the top bit of each zero byte, and a multiplication gathers the eight top bits into one byte.
    for group in 0..LANES / 8 {
        let zeros =
            !(((differing[group] & LOW_BITS) + LOW_BITS) | differing[group] | LOW_BITS) >> 7;
        found |= ((zeros.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32) << (8 * group);
    }
    found
}

/// The score of a known word that starts with the typed word and has `growth` more letters. Adding
/// `growth` makes the shorter of two such words win a tie.
#[inline]
fn score(cost: u16, rarity: u32, growth: usize) -> u32 {
    u32::from(cost) * STEPS + rarity + growth as u32
}

/// The cost of reading the typed word as the start of a longer word. Returns `None` if the typed
/// word has fewer than two letters.
#[inline]
fn least_cost(scorer: &Scorer<'_>) -> Option<u16> {
    match scorer.typed.letters().len() - usize::from(scorer.typed.form.separators) {
        0 | 1 => None,
        2 => Some(COSTS.prefix + COSTS.prefix_of_two),
        _ => Some(COSTS.prefix),
    }
}

/// The score of `known`, if the typed word is a proper prefix of it.
#[inline]
pub(super) fn score_word(scorer: &mut Scorer<'_>, known: &IndexedWord<'_>) -> Option<u32> {
    scorer.known.fill(known.text, scorer.text);
    let (typed, letters) = (scorer.typed.letters(), scorer.known.letters());
    if letters.len() <= typed.len()
        || !letters.starts_with(typed)
        || scorer.is_typed_word(known.meant)
    {
        return None;
    }
    let mut cost = least_cost(scorer)?;
    if !scorer.ignore_case && !known.text.starts_with(scorer.text) {
        let mut pairs = scorer.text.chars().zip(known.text.chars());
        let is_other_case = pairs.any(|(a, b)| a.is_uppercase() != b.is_uppercase());
        cost += u16::from(is_other_case) * COSTS.other_case;
    }
    Some(score(cost, known.rarity, letters.len() - typed.len()))
}

//! Finds abbreviations, and names that were typed with a part missing, added or replaced.

use obst_lexicon::format::{INDEXED, LANES};

use super::candidates::Filter;
use super::name::Name;
use super::pieces::{self, Overlap};
use crate::suggest::costs::{COSTS, STEPS};
use crate::suggest::index::IndexedWord;
use crate::suggest::lanes::set_bits;
use crate::suggest::ranking::Suggestion;
use crate::suggest::scorer::Scorer;
use crate::suggest::search::Searcher;

#[inline]
pub(super) fn find(search: &mut Searcher<'_, '_>) {
    if !is_affordable(Overlap::Whole, search) {
        return;
    }
    let (mut room, mut names) = (None, None);
    let filter = Filter::new(search.scorer.text, search.comparer, &mut room);
    for overlap in Overlap::ALL {
        if filter.allows(overlap)
            && applies(overlap, &search.scorer)
            && is_affordable(overlap, search)
        {
            sweep(search, &filter, overlap, &mut names);
        }
    }
}

#[inline]
pub(super) fn applies(overlap: Overlap, scorer: &Scorer<'_>) -> bool {
    overlap != Overlap::OtherPart || scorer.has_parts
}

#[inline]
fn is_affordable(overlap: Overlap, search: &Searcher<'_, '_>) -> bool {
    u32::from(overlap.least_cost()) * STEPS <= search.budget
}

/// Visits the blocks of the index, starting with words as long as the typed word and moving to
/// longer and shorter ones. A difference in length adds to a word's score, so the search stops when
/// that difference alone rules out the remaining words.
#[inline]
fn sweep(
    search: &mut Searcher<'_, '_>,
    filter: &Filter<'_>,
    overlap: Overlap,
    names: &mut Option<[Name; 2]>,
) {
    let (least, typed_len) = (overlap.least_cost(), search.comparer.pattern.letters);
    // `floor` gives the lowest possible score of a known word of `len` letters. It gives `None` if
    // `len` differs too much from the typed word's length.
    let floor = |len: u8| {
        let cost = least + length_cost(overlap, typed_len.into(), len.into())?;
        (cost <= pieces::limit(typed_len.min(len).into())).then_some(u32::from(cost) * STEPS)
    };
    let middle = search.index.first_block_reaching(typed_len);
    for (mut number, step) in [(middle, 1), (middle.wrapping_sub(1), -1)] {
        while number < search.index.blocks() {
            let Some(block) = search.index.block(number) else { return };
            let nearest = typed_len.max(block.shortest).min(block.longest);
            let Some(least) = floor(nearest).filter(|&least| least <= search.budget) else { break };
            number = number.wrapping_add_signed(step);
            if least + block.least_rarity > search.budget {
                continue;
            }
            let Some(lanes) = search.index.lanes(block) else { return };
            for lane in set_bits(filter.candidates(&search.index, block, &lanes, overlap)) {
                let Some(least) = floor(lanes.lengths[lane]) else { continue };
                let Some(known) = search.index.word(block.number * LANES + lane) else { continue };
                if least + known.rarity > search.budget {
                    continue;
                }
                if let Some(score) = score_word(&search.scorer, &known, overlap, names) {
                    search.keep(Suggestion::partial(&known, score));
                }
            }
        }
    }
}

/// The cost of two words having the different lengths `a` and `b`, or `None` if the lengths differ
/// too much. A long word contains many short words by chance, especially if one letter may be
/// wrong. So a match is less convincing the more the lengths differ.
#[inline]
fn length_cost(overlap: Overlap, a: usize, b: usize) -> Option<u16> {
    let reach = if overlap == Overlap::Whole { 3 * a.min(b) + 4 } else { 2 * a.min(b) + 2 };
    let is_in_reach = a.max(b).min(INDEXED) <= reach;
    is_in_reach.then(|| a.abs_diff(b) as u16 * COSTS.four_letters / 4)
}

/// Scores `known` as a partial name that has the given `overlap` with the typed word. `names` is a
/// buffer that is reused from call to call.
#[inline]
pub(super) fn score_word(
    scorer: &Scorer<'_>,
    known: &IndexedWord<'_>,
    overlap: Overlap,
    names: &mut Option<[Name; 2]>,
) -> Option<u32> {
    let [typed_name, known_name] = match names {
        Some(names) => names,
        None => {
            let names = names.insert([Name::EMPTY; 2]);
            names[0].fill(scorer.text, scorer.text);
            names
        }
    };
    let known_len = known_name.fill(known.text, scorer.text);
    let lengths = length_cost(overlap, scorer.typed.letters().len(), known_len)?;
    let mut cost = pieces::cost(typed_name, known_name, overlap, lengths)?;
    if !scorer.ignore_case && is_capitalised(scorer.text) != is_capitalised(known.text) {
        // Just one of the two names is capitalised. If they also start with different letters,
        // treat them as unrelated. For example, `Reader` is a type and `new_reader` is a function.
        if typed_name.letters()[0] != known_name.letters()[0] {
            return None;
        }
        cost += COSTS.other_case;
    }
    (!scorer.is_typed_word(known.meant)).then_some(u32::from(cost) * STEPS + known.rarity)
}

#[inline]
fn is_capitalised(word: &str) -> bool {
    word.chars().find(|letter| letter.is_alphabetic()).is_some_and(char::is_uppercase)
}

//! Runs the searches for prefixes, for typos and for other partial names, the cheapest kind first.
//!
//! Each skips only what cannot win, so the result is that of judging every word.

use obst_lexicon::format::{INDEXED, LANES};

use super::candidates::Outline;
use super::name::Name;
use super::pieces;
use crate::prices::PRICES;
use crate::suggest::edits::NEVER;
use crate::suggest::index::IndexedWord;
use crate::suggest::judge::{Judge, STEPS};
use crate::suggest::lanes::set_bits;
use crate::suggest::search::Search;

#[inline]
pub(in crate::suggest) fn search(search: &mut Search<'_, '_>) {
    let outline = Outline::new(search.judge.text);
    find_extensions(search, &outline);
    search.run();
    if score(pieces::least_price(), 0, 0) <= search.budget {
        find_pieces(search, &outline);
    }
}

/// Of two words with one price and weight, the one nearer to the typed length wins.
#[inline]
pub(super) fn score(price: u16, rarity: u32, length_gap: u8) -> u32 {
    u32::from(price) * STEPS + rarity + u32::from(length_gap)
}

/// Finds the words that begin with the typed one.
#[inline]
fn find_extensions(search: &mut Search<'_, '_>, outline: &Outline) {
    let Some(least) = prefix_price(&search.judge) else { return };
    let mut number = search.index.first_block_reaching(outline.len);
    while let Some(block) = search.index.block(number) {
        number += 1;
        let gap = block.shortest.saturating_sub(outline.len);
        if score(least, block.least_rarity, gap) > search.budget || block.longest < outline.len {
            continue;
        }
        let Some(lanes) = search.index.lanes(block) else { break };
        for lane in set_bits(outline.extensions(&lanes)) {
            let Some(known) = search.index.word(block.number * LANES + lane) else { continue };
            let gap = lanes.lengths[lane].abs_diff(outline.len);
            if score(least, known.rarity, gap) > search.budget {
                continue;
            }
            if let Some(price) = extension_price(&mut search.judge, &known) {
                search.keep(&known, score(price, known.rarity, gap));
            }
        }
    }
}

/// The price of the typed word as a prefix. One letter is too little to go by.
#[inline]
fn prefix_price(judge: &Judge<'_>) -> Option<u16> {
    match judge.typed.letters().len() - usize::from(judge.typed.form.separators) {
        0 | 1 => None,
        2 => Some(PRICES.prefix + PRICES.prefix_of_two),
        _ => Some(PRICES.prefix),
    }
}

/// The price of `known`, if it begins with the typed word and goes on.
#[inline]
pub(super) fn extension_price(judge: &mut Judge<'_>, known: &IndexedWord<'_>) -> Option<u16> {
    judge.known.fill(known.text, judge.text);
    let (typed, letters) = (judge.typed.letters(), judge.known.letters());
    if letters.len() <= typed.len()
        || letters[..typed.len()] != *typed
        || judge.is_typed_word(known.meant)
    {
        return None;
    }
    let (mut is_other_case, mut others) = (false, known.text.chars());
    for letter in judge.text.chars() {
        is_other_case |=
            letter.is_uppercase() != matches!(others.next(), Some(other) if other.is_uppercase());
    }
    Some(prefix_price(judge)? + u16::from(is_other_case && !judge.ignore_case) * PRICES.other_case)
}

/// Finds abbreviations, and names with a part more or fewer.
#[inline]
fn find_pieces(search: &mut Search<'_, '_>, outline: &Outline) {
    let mut names = [Name::EMPTY; 2];
    let (least, least_mistyped) = (pieces::least_price(), least_mistyped_price());
    // For each length, one more than the letters that may be outside the common subsequence.
    let mut bounds = [[0; INDEXED + 1]; 2];
    let mut lengths_known = 0;
    let mut number = 0;
    while let Some(block) = search.index.block(number) {
        number += 1;
        if score(least, block.least_rarity, 0) > search.budget {
            continue;
        }
        let Some(lanes) = search.index.lanes(block) else { break };
        let longest = block.longest.min(INDEXED as u8);
        for len in lengths_known.max(block.shortest)..longest + 1 {
            for (bounds, is_mistyped) in bounds.iter_mut().zip([false, true]) {
                let common = outline.least_common(len, is_mistyped);
                bounds[usize::from(len)] =
                    (outline.len + len + 1).saturating_sub(common.saturating_mul(2));
            }
            lengths_known = len + 1;
        }
        let may_be_mistyped = score(least_mistyped, block.least_rarity, 0) <= search.budget;
        let block_bounds = &bounds[usize::from(may_be_mistyped)];
        let mut bound = 0;
        for len in block.shortest..longest + 1 {
            bound = bound.max(block_bounds[usize::from(len)]);
        }
        if bound == 0 {
            continue;
        }
        let mut unmatched = [0; LANES];
        for lane in set_bits(search.comparer.compare(&lanes, bound - 1, &mut unmatched)) {
            let len = lanes.lengths[lane].min(longest);
            if unmatched[lane] >= block_bounds[usize::from(len)] {
                continue;
            }
            let floor =
                if unmatched[lane] < bounds[0][usize::from(len)] { least } else { least_mistyped };
            let Some(known) = search.index.word(block.number * LANES + lane) else { continue };
            let gap = len.abs_diff(outline.len);
            if score(floor, known.rarity, gap) > search.budget {
                continue;
            }
            if let Some(price) = pieces_price(&mut search.judge, &known, &mut names) {
                search.keep(&known, score(price.max(floor), known.rarity, gap));
            }
        }
    }
}

/// The least that a word costs if the shorter of the two is not all there in the longer.
#[inline]
pub(super) fn least_mistyped_price() -> u16 {
    pieces::least_price() + PRICES.also_mistyped + PRICES.omitted_of_double
}

/// The price of `known` by [`pieces::price`]. `names` is room, kept from one call to the next.
#[inline]
pub(super) fn pieces_price(
    judge: &mut Judge<'_>,
    known: &IndexedWord<'_>,
    [typed_name, known_name]: &mut [Name; 2],
) -> Option<u16> {
    if typed_name.letters().is_empty() {
        typed_name.fill(judge.text, judge.typed);
    }
    judge.known.fill(known.text, judge.text);
    known_name.fill(known.text, judge.known);
    let price = pieces::price(typed_name, known_name);
    if price == NEVER || judge.is_typed_word(known.meant) {
        return None;
    }
    if judge.ignore_case || is_capitalised(judge.text) == is_capitalised(known.text) {
        return Some(price);
    }
    // Another case and another beginning make another name: `Reader` is a type, `new_reader` is not.
    let (typed, letters) = (typed_name.letters(), known_name.letters());
    if typed[0] == letters[0] { Some(price + PRICES.other_case) } else { None }
}

#[inline]
fn is_capitalised(word: &str) -> bool {
    for letter in word.chars() {
        if letter.is_alphabetic() {
            return letter.is_uppercase();
        }
    }
    false
}

//! An inverted index of letters, which lets a search of a long list skip most of its words.
//!
//! Each typed letter that a known word lacks is a mistake with a cost, so a good suggestion can
//! lack only a few. For each letter, one bitmap marks the words that contain the letter, a second
//! marks the words that contain it twice, and so on. Summing the bitmaps of the typed letters
//! counts the missing letters of 512 words at once. Only the words with a low count are then
//! compared with the typed word.
//!
//! Those 512 words are a *group*. `prepare_clustered` puts words with similar letters in the same
//! group, so a whole group can often be skipped because none of its words has the typed letters.
//!
//! Only a `Suggester` has this index. The functions are `#[inline]` so that only a crate that uses
//! a `Suggester` compiles them.

use alloc::vec;
use alloc::vec::Vec;

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{HALVING, INDEXED, LANES, decode};

use super::costs::{COSTS, STEPS};
use super::index::Index;
use super::lanes::set_bits;
use super::mistakes;
use super::search::{Pass, Searcher};

/// The number of blocks in a group, which is the unit that a search reads or skips. A group has 512
/// words, so one bit for each word fills a cache line.
const GROUP: usize = 16;
const CLASSES: usize = 32;
/// The number of bitmaps for each letter. They mark the words that contain the letter at least
/// once, twice and three times. A fourth or later occurrence in the typed word uses the third
/// bitmap again.
const REPEATS: usize = 3;

/// One bit for each word in a group of 512 words. Each `u32` covers one block of 32 words.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct GroupBits([u32; GROUP]);

#[derive(Clone)]
pub(super) struct Postings {
    /// Bitmap `CLASSES * n + class` marks the words with more than `n` letters of that class. Each
    /// bitmap has one element for each group.
    bitmaps: Vec<GroupBits>,
    /// One mask for each group of 512 words. Bit `n` is set if bitmap `n` marks none of the group's
    /// words.
    absent: Vec<u128>,
    /// For each group of 512 words, the letter class of each word's first letter. A class has five
    /// bits, and element `n` of the array holds bit `n` for every word of the group.
    first_letters: Vec<[GroupBits; 5]>,
    /// Element `n` is the number of the first block that has a word of `n` letters or more.
    first_blocks: [usize; INDEXED + 2],
}

/// The facts about the typed word that a search of `Postings` needs.
pub(super) struct TypedLetters {
    letters: u8,
    first_class: u8,
    /// The number of letters in the whole typed word. The field `letters` is the same number,
    /// capped at `INDEXED`.
    whole_len: usize,
    /// The cost of two extra letters side by side.
    extra_pair: u16,
    /// Bit `n` is set if the search needs bitmap `n` of `Postings` for some typed letter. The next
    /// field, `starts`, holds the offset of each typed letter's bitmap in [`Postings::bitmaps`].
    bitmaps: u128,
    starts: [usize; INDEXED],
    /// Element `n` is the lowest edit cost of a word that lacks `n + 1` of the typed letters.
    costs: [u16; INDEXED],
}

impl Postings {
    /// Indexes every word but those in the slots `left_out`, which are in ascending order.
    #[inline]
    pub fn new(index: &Index<'_>, mut left_out: &[u32]) -> Option<Self> {
        let groups = index.blocks().div_ceil(GROUP);
        let mut bitmaps = vec![GroupBits([0; GROUP]); CLASSES * REPEATS * groups];
        let mut absent = vec![u128::MAX; groups];
        let mut first_letters = vec![[GroupBits([0; GROUP]); 5]; groups];
        for number in 0..index.blocks() {
            let first_row: &[u8; LANES] =
                index.lanes(index.block(number)?)?.letters.first_chunk()?;
            let mut planes = [0; 5];
            for lane in 0..LANES {
                let class = decode(first_row[lane]);
                for bit in 0..5 {
                    planes[bit] |= u32::from(class >> bit & 1) << lane;
                }
            }
            for bit in 0..5 {
                first_letters[number / GROUP][bit].0[number % GROUP] = planes[bit];
            }
            // Bit `i` of `having[n][class]` is set if word `i` of the block has more than `n`
            // letters of that class. Each letter sets its word's bit at the first `n` where that
            // bit is still clear.
            let mut having = [[0; CLASSES]; REPEATS];
            for (at, &code) in index.lanes(index.block(number)?)?.letters.iter().enumerate() {
                let (class, mut lane) = (usize::from(decode(code)), 1 << (at % LANES));
                for lanes in &mut having {
                    (lanes[class], lane) = (lanes[class] | lane, lanes[class] & lane);
                }
            }
            let mut kept = u32::MAX;
            while let Some((slot, rest)) = left_out.split_first() {
                if *slot as usize / LANES > number {
                    break;
                }
                kept &= !(1 << (*slot as usize % LANES));
                left_out = rest;
            }
            for (bitmap, &lanes) in having.as_flattened().iter().enumerate() {
                let lanes = lanes & kept;
                bitmaps[bitmap * groups + number / GROUP].0[number % GROUP] = lanes;
                absent[number / GROUP] &= !(u128::from(lanes != 0) << bitmap);
            }
        }
        let first_blocks = core::array::from_fn(|len| index.first_block_reaching(len as u8));
        Some(Self { bitmaps, absent, first_letters, first_blocks })
    }

    /// Scores the known words that have from `pass.fewest` to `pass.most` unmatched letters.
    #[inline]
    pub fn find(&self, search: &mut Searcher<'_, '_>, typed: &TypedLetters, pass: Pass) {
        for (len, pass) in pass.lengths(typed.letters.into()) {
            if len < INDEXED && pass.fewest <= search.affordable(0) {
                search.comparer.isa.vectorise(
                    #[inline(always)]
                    || self.find_of_length(search, typed, len as u8, pass),
                );
            }
        }
    }

    #[inline(always)]
    fn find_of_length(
        &self,
        search: &mut Searcher<'_, '_>,
        typed: &TypedLetters,
        len: u8,
        pass: Pass,
    ) {
        // Find the blocks that hold words of length `len`. The words are sorted by length, and one
        // block can hold several lengths. So the first block with longer words is included too,
        // because it may start with words of length `len`.
        let first = self.first_blocks[usize::from(len)];
        let end = search.index.blocks().min(self.first_blocks[usize::from(len) + 1] + 1);
        // `spare` is how many of the typed letters a known word may lack. The blocks are searched
        // in groups, most frequent words first. A rarer word must match better to reach the same
        // score, so `spare` never rises from one group to the next.
        let mut spare = u8::MAX;
        let needs_start = pass.fewest > search.scorer.limits.search.unmatched_if_wrong_start;
        for group in first / GROUP..end.div_ceil(GROUP) {
            if (typed.bitmaps & self.absent[group]).count_ones() > spare.into() {
                continue;
            }
            let numbers = first.max(group * GROUP)..end.min((group + 1) * GROUP);
            let Some(block) = search.index.block(numbers.start) else { return };
            // Words of one length are sorted by their frequency rounded to a power of two. So a
            // later word may be up to twice as frequent as this block's words. Rounding the rarity
            // down to a multiple of `HALVING` gives a lower bound for all those later words.
            let rarity = block.least_rarity / HALVING * HALVING;
            let most = search.affordable(rarity).min(pass.most);
            let cost = search.budget.saturating_sub(rarity) / STEPS;
            spare = match typed.spare(len, most, cost.min(search.scorer.limits.search.cost.into()))
            {
                Some(spare) if pass.fewest <= most => spare,
                _ => return,
            };
            let (bitmaps, starts) = (&self.bitmaps[group..], &typed.starts[..typed.letters.into()]);
            let GroupBits(mut ruled_out) = match spare {
                0..2 => lacking_more::<1>(bitmaps, starts, spare),
                2..4 => lacking_more::<2>(bitmaps, starts, spare),
                _ => lacking_more::<4>(bitmaps, starts, spare),
            };
            if needs_start {
                for (bit, GroupBits(plane)) in self.first_letters[group].iter().enumerate() {
                    let wanted = u32::from(typed.first_class >> bit & 1).wrapping_neg();
                    for block in 0..GROUP {
                        ruled_out[block] |= plane[block] ^ wanted;
                    }
                }
            }
            let mut remaining = 0;
            for block in 0..GROUP {
                remaining |= u32::from(ruled_out[block] != u32::MAX) << block;
            }
            for block in set_bits(remaining) {
                let number = group * GROUP + block;
                if numbers.contains(&number) {
                    let Some(listed) = search.index.block(number) else { return };
                    search.visit(listed, !ruled_out[block], pass);
                }
            }
        }
    }
}

impl TypedLetters {
    #[inline]
    pub fn new(search: &Searcher<'_, '_>, postings: &Postings) -> Self {
        let groups = postings.absent.len();
        let letters = search.comparer.pattern.letters;
        let (mut bitmaps, mut starts, mut costs) = (0, [0; INDEXED], [0; INDEXED]);
        for (at, letter) in search.scorer.text.chars().take(INDEXED).enumerate() {
            let mut bitmap = usize::from(class_of(letter));
            while bitmaps >> bitmap & 1 == 1 && bitmap < CLASSES * (REPEATS - 1) {
                bitmap += CLASSES;
            }
            (bitmaps, starts[at]) = (bitmaps | 1 << bitmap, bitmap * groups);
            costs[at] = mistakes::unwanted(search.scorer.typed.letters(), at);
        }
        costs[..letters.into()].sort_unstable();
        for at in 1..letters.into() {
            costs[at] += costs[at - 1];
        }
        Self {
            letters,
            first_class: search.scorer.text.chars().next().map_or(0, class_of),
            extra_pair: search.scorer.limits.extra_pair,
            whole_len: search.scorer.typed.letters().len(),
            bitmaps,
            starts,
            costs,
        }
    }

    /// Returns how many of the typed letters a known word of `len` letters may lack. The word must
    /// have at most `unmatched` unmatched letters, and an edit cost of at most `cost`. Returns
    /// `None` if no word of that length can meet both limits.
    #[inline(always)]
    fn spare(&self, len: u8, unmatched: u8, cost: u32) -> Option<u8> {
        // unmatched = 2 × (typed letters that the known word lacks) + known length - typed length
        let most = (unmatched + self.letters).checked_sub(len)? / 2;
        let omitted = u16::from(len.saturating_sub(self.letters)) * COSTS.omitted_of_double;
        let cost = cost.checked_sub(omitted.into())?;
        let mut spare = 0;
        while spare < most && u32::from(self.costs[usize::from(spare)]) <= cost {
            spare += 1;
        }
        // The loop above priced each missing letter separately. But two extra letters side by side
        // have their own cost, `extra_pair`, which can be lower.
        if usize::from(len) + 2 == self.whole_len && cost >= self.extra_pair.into() {
            spare = spare.max(most.min(2));
        }
        (len + spare >= self.letters).then_some(spare)
    }
}

/// Marks the words of a 512-word group that lack more than `spare` of the typed letters. `starts`
/// holds the offset of each typed letter's bitmap.
///
/// The counters are bit-sliced: each word has a counter of `DIGITS` bits, and one vector holds the
/// same bit of every counter. A counter starts `spare` below its maximum, so it overflows exactly
/// when its word lacks too many letters.
#[inline(always)]
fn lacking_more<const DIGITS: usize>(
    bitmaps: &[GroupBits],
    starts: &[usize],
    spare: u8,
) -> GroupBits {
    let mut digits = [[0; GROUP]; DIGITS];
    for digit in 0..DIGITS {
        digits[digit] = [u32::from(spare >> digit & 1).wrapping_sub(1); GROUP];
    }
    let mut overflowed = [0; GROUP];
    for &start in starts {
        let GroupBits(having) = &bitmaps[start];
        for block in 0..GROUP {
            let mut carry = !having[block];
            for digit in &mut digits {
                (digit[block], carry) = (digit[block] ^ carry, digit[block] & carry);
            }
            overflowed[block] |= carry;
        }
    }
    GroupBits(overflowed)
}

//! The edit cost of a single mistake, given the letters around it.
//!
//! Which letters are easily confused depends on the QWERTY keyboard and on English spelling.

use super::costs::COSTS;

/// The lowest edit cost of two words with `unmatched` letters outside their longest common
/// subsequence.
///
/// The scorer raises any lower cost to this minimum, because several cheap mistakes seldom occur
/// together. The search can therefore rely on the minimum as a lower bound.
pub(super) fn least_cost(unmatched: u8) -> u16 {
    (COSTS.unmatched * u16::from(unmatched)).saturating_sub(COSTS.unmatched_rebate)
}

/// The most unmatched letters that a word of this edit cost can have. It inverts [`least_cost`].
#[inline]
pub(super) fn most_unmatched(cost: u32) -> u32 {
    (cost + u32::from(COSTS.unmatched_rebate)) / u32::from(COSTS.unmatched)
}

/// Numbers the letters `a` to `z` from 0 to 25. Every other letter is 26.
const fn rank(letter: u8) -> usize {
    let rank = letter.wrapping_sub(b'a');
    if rank < 26 { rank as usize } else { 26 }
}

/// A relation between letters. Bit `j` of element `i` is set if letter number `i` is related to
/// letter number `j`.
struct Relation([u32; 27]);

impl Relation {
    /// Builds a relation from `text`, which holds groups of letters separated by spaces. Each
    /// letter is related to the next letter in its group. If `both_ways` is true, it is also
    /// related to the previous letter.
    const fn new(text: &[u8], both_ways: bool) -> Self {
        let mut sets = [0; 27];
        let mut at = 1;
        while at < text.len() {
            if text[at - 1] != b' ' && text[at] != b' ' {
                let (left, right) = (text[at - 1] - b'a', text[at] - b'a');
                sets[left as usize] |= 1 << right;
                sets[right as usize] |= (both_ways as u32) << left;
            }
            at += 1;
        }
        Self(sets)
    }

    const fn holds(&self, left: u8, right: u8) -> bool {
        self.0[rank(left)] >> rank(right) & 1 == 1
    }

    fn holds_around(&self, before: u8, letter: u8, after: u8) -> bool {
        self.holds(before, letter) | self.holds(letter, after)
    }
}

/// Letters that are adjacent on a QWERTY keyboard. The string lists the keyboard's three rows, and
/// then the two zigzag lines that join neighbouring rows.
const NEIGHBOURS: Relation =
    Relation::new(b"qwertyuiop asdfghjkl zxcvbnm qawsedrftgyhujikolp azsxdcfvgbhnjmk", true);
/// Letters that can spell the same sound.
const SAME_SOUND: Relation = Relation::new(b"kcszx kqc sxc gj stc mn uw", true);
/// Letters with related sounds or similar shapes.
const KIN: Relation = Relation::new(b"dt bpf fvw bv kgc lr bd gq il", true);
/// Pairs of letters that together spell one sound.
const DIGRAPHS: Relation =
    Relation::new(b"ch sh th ph gh wh rh ck sc xc cq qu gu dg gn kn wr mb mn ps", false);

#[inline]
pub(super) const fn is_vowel(letter: u8) -> bool {
    const VOWELS: u32 = 1 << rank(b'a')
        | 1 << rank(b'e')
        | 1 << rank(b'i')
        | 1 << rank(b'o')
        | 1 << rank(b'u')
        | 1 << rank(b'y');
    VOWELS >> rank(letter) & 1 == 1
}

/// The cost of typing the letter `typed` for `meant`.
#[inline]
pub(super) fn replaced(typed: u8, meant: u8) -> u16 {
    let costs = &[
        COSTS.replaced_vowel,
        COSTS.replaced_sound,
        COSTS.replaced_kin,
        COSTS.replaced_neighbour,
        COSTS.replaced,
        0,
        0,
        0,
    ];
    u16::from(typed != meant) * costs[usize::from(LIKENESS[rank(typed)][rank(meant)] % 8)]
}

/// How alike two letters are. The table is indexed by the `rank` of each letter, and each entry is
/// an index into the array of costs in [`replaced`].
static LIKENESS: [[u8; 27]; 27] = {
    let mut likeness = [[0; 27]; 27];
    let mut at = 0;
    while at < 27 * 27 {
        let (typed, meant) = (b'a' + (at / 27) as u8, b'a' + (at % 27) as u8);
        likeness[at / 27][at % 27] = if is_vowel(typed) && is_vowel(meant) {
            0
        } else if SAME_SOUND.holds(typed, meant) {
            1
        } else if KIN.holds(typed, meant) {
            2
        } else if NEIGHBOURS.holds(typed, meant) {
            3
        } else {
            4
        };
        at += 1;
    }
    likeness
};

/// Returns the letter `offset` places from `at`. Outside the word, returns `Z`, which never occurs
/// in a folded word.
fn beside(word: &[u8], at: usize, offset: isize) -> u8 {
    word.get(at.wrapping_add_signed(offset)).copied().unwrap_or(b'Z')
}

/// Returns `cost` if `condition` holds, and otherwise `u16::MAX`. The caller takes the minimum of
/// several such results, and so needs no branch. A branch would often be mispredicted.
#[inline]
pub(super) fn only_if(condition: bool, cost: u16) -> u16 {
    cost | u16::from(condition).wrapping_sub(1)
}

/// The cost of leaving out `meant[at]`.
#[inline]
pub(super) fn omitted(meant: &[u8], at: usize) -> u16 {
    let (before, letter, after) = (beside(meant, at, -1), meant[at], beside(meant, at, 1));
    let cost = COSTS
        .omitted
        .min(only_if(is_vowel(letter), COSTS.omitted_vowel))
        .min(only_if(DIGRAPHS.holds_around(before, letter, after), COSTS.omitted_of_digraph));
    (cost + u16::from(at + 1 == meant.len()) * COSTS.omitted_last)
        .min(only_if((letter == before) | (letter == after), COSTS.omitted_of_double))
}

/// The cost of `typed[at]` being an extra letter.
#[inline(always)]
pub(super) fn extra(typed: &[u8], at: usize) -> u16 {
    let (before, letter, after) = (beside(typed, at, -1), typed[at], beside(typed, at, 1));
    let is_echo = (letter == beside(typed, at, -2)) | (letter == beside(typed, at, 2));
    let cost = COSTS
        .extra
        .min(only_if(is_vowel(letter), COSTS.extra_vowel))
        .min(only_if(is_echo, COSTS.extra_echo))
        .min(only_if(DIGRAPHS.holds_around(before, letter, after), COSTS.extra_of_digraph))
        .min(only_if(NEIGHBOURS.holds_around(before, letter, after), COSTS.extra_neighbour));
    (cost + u16::from(at + 1 == typed.len()) * COSTS.extra_last)
        .min(only_if((letter == before) | (letter == after), COSTS.extra_doubling))
}

/// The lowest cost of typing `typed[at]`, if that letter is not in the meant word. The letter is
/// then either extra or typed in place of another.
#[cfg(feature = "alloc")]
#[inline]
pub(super) fn unwanted(typed: &[u8], at: usize) -> u16 {
    let letter = typed[at];
    let has_any = |relation: &Relation| relation.0[rank(letter)] != 0;
    (extra(typed, at).min(COSTS.replaced))
        .min(only_if(is_vowel(letter), COSTS.replaced_vowel))
        .min(only_if(has_any(&SAME_SOUND), COSTS.replaced_sound))
        .min(only_if(has_any(&KIN), COSTS.replaced_kin))
        .min(only_if(has_any(&NEIGHBOURS), COSTS.replaced_neighbour))
}

//! The cost of one mistake, by the letters around it, and the limits of a close word.
//!
//! The kinds of letters come from the QWERTY keyboard and from English spelling.

use super::costs::COSTS;

/// The least that a word costs with so many letters outside its common subsequence with the typed
/// word. Cheap mistakes seldom come in numbers, and the search can skip by this bound.
pub(super) fn least_cost(unmatched: u8) -> u16 {
    (COSTS.unmatched * u16::from(unmatched)).saturating_sub(COSTS.unmatched_rebate)
}

/// The inverse of [`least_cost`].
#[inline]
pub(super) fn most_unmatched(cost: u32) -> u32 {
    (cost + u32::from(COSTS.unmatched_rebate)) / u32::from(COSTS.unmatched)
}

/// `a` to `z` are 0 to 25, and all other letters 26.
const fn rank(letter: u8) -> usize {
    let rank = letter.wrapping_sub(b'a');
    if rank < 26 { rank as usize } else { 26 }
}

/// For each letter's rank, a set of ranks.
struct Relation([u32; 27]);

impl Relation {
    /// Relates the letters that stand side by side in `text`: left to right, or both ways.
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

/// The three rows of keys, then the zigzags between them.
const NEIGHBOURS: Relation =
    Relation::new(b"qwertyuiop asdfghjkl zxcvbnm qawsedrftgyhujikolp azsxdcfvgbhnjmk", true);
/// Letters that can spell the same sound.
const SAME_SOUND: Relation = Relation::new(b"kcszx kqc sxc gj stc mn uw", true);
/// Letters for related sounds, or of a like shape.
const KIN: Relation = Relation::new(b"dt bpf fvw bv kgc lr bd gq il", true);
/// Pairs that spell one sound.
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

/// For the ranks of two letters, which of the costs in [`replaced`] applies.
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

/// The letter `offset` places from `at`, or a code that no word holds.
fn beside(word: &[u8], at: usize, offset: isize) -> u8 {
    word.get(at.wrapping_add_signed(offset)).copied().unwrap_or(b'Z')
}

/// A cost that applies on a condition. No branch: which kind applies is all but random.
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

/// The cost of `typed[at]` being a letter too many.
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

/// The least cost of `typed[at]` if the meant word has no letter for it: it is extra, or replaces one.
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

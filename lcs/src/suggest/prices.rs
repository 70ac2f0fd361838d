//! What each kind of mistake costs. The rarer the mistake, the higher its price.
//!
//! The prices were fitted to real typos; `docs/suggestions.md` says how. The kinds of letters
//! below them come from the QWERTY keyboard and from English spelling.

/// A letter left out.
const OMITTED: u16 = 44;
const OMITTED_VOWEL: u16 = 29;
const OMITTED_OF_DOUBLE: u16 = 18;
const OMITTED_OF_DIGRAPH: u16 = 25;
const OMITTED_FIRST: u16 = 25;
const OMITTED_LAST: u16 = 14;
/// A letter left out right after another.
pub(super) const OMITTED_NEXT: u16 = 57;

/// A letter too many.
const EXTRA: u16 = 77;
const EXTRA_VOWEL: u16 = 59;
const EXTRA_DOUBLING: u16 = 43;
const EXTRA_OF_DIGRAPH: u16 = 54;
const EXTRA_NEIGHBOUR: u16 = 71;
/// An extra letter that also stands two places away, as in `withtout`.
const EXTRA_ECHO: u16 = 50;
const EXTRA_FIRST: u16 = 33;
const EXTRA_LAST: u16 = 10;

/// One letter for another.
const REPLACED: u16 = 96;
const REPLACED_VOWEL: u16 = 48;
const REPLACED_SOUND: u16 = 51;
const REPLACED_KIN: u16 = 64;
const REPLACED_NEIGHBOUR: u16 = 80;
pub(super) const REPLACED_FIRST: u16 = 14;

/// `ba` for `ab`.
pub(super) const SWAPPED: u16 = 37;
pub(super) const SWAPPED_FIRST: u16 = 27;
/// `cba` for `abc`.
pub(super) const SWAPPED_ACROSS: u16 = 64;
/// `bca` or `cab` for `abc`.
pub(super) const MOVED: u16 = 67;

/// Capitals in one word and not, or not as many, in the other.
pub(super) const OTHER_CASE: u16 = 30;
/// An accent or a hyphen that the other word lacks.
pub(super) const OTHER_MARKS: u16 = 5;
/// The same parts in another order.
pub(super) const REORDERED: u16 = 40;

/// No pair of words costs less than this for each letter outside their common subsequence.
pub(super) const UNMATCHED: u16 = 22;
/// What a word pays for being half as frequent as another.
#[cfg(feature = "alloc")]
pub(super) const HALF_AS_FREQUENT: u16 = 4;

const LIMIT_BASE: u16 = 66;
const LIMIT_PER_LETTER: u16 = 11;
const LIMIT_LETTERS: u16 = 16;
const LIMIT_LENIENT: u16 = 50;
const REACH_BASE: u16 = 24;
const REACH_PER_LETTER: u16 = 8;
const REACH_LENIENT: u16 = 16;

/// How far a known word may be from the typed one and still be suggested.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub price: u16,
    /// Letters of both words outside their common subsequence.
    pub unmatched: u8,
}

impl Limits {
    /// Longer words may be further off. So may those of a list so large that it holds nearly every
    /// ordinary word: what such a list lacks is a mistake, not a name of the user's own.
    pub fn new(typed_letters: usize, known_words: usize) -> Self {
        let letters = typed_letters.min(usize::from(LIMIT_LETTERS)) as u16;
        // Grows from 0 at 4,096 words to 4 at 65,536.
        let lenience = (known_words >> 12).clamp(1, 16).ilog2() as u16;
        Self {
            price: LIMIT_BASE + LIMIT_PER_LETTER * letters + LIMIT_LENIENT * lenience / 4,
            unmatched: ((REACH_BASE + REACH_PER_LETTER * letters + REACH_LENIENT * lenience / 4)
                / 16)
                .min(7) as u8,
        }
    }
}

/// For each letter from `a` to `z`, a set of letters.
struct Relation([u32; 26]);

impl Relation {
    /// Relates the letters that stand side by side in `text`: left to right, or both ways.
    const fn new(text: &[u8], both_ways: bool) -> Self {
        let mut sets = [0; 26];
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
        let (left, right) = (left.wrapping_sub(b'a'), right.wrapping_sub(b'a'));
        left < 26 && right < 26 && self.0[left as usize] >> right & 1 == 1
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

const fn is_vowel(letter: u8) -> bool {
    matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u' | b'y')
}

/// The price of typing `typed` for another letter, `meant`.
#[inline]
pub(super) fn replaced(typed: u8, meant: u8) -> u16 {
    if is_vowel(typed) && is_vowel(meant) {
        REPLACED_VOWEL
    } else if SAME_SOUND.holds(typed, meant) {
        REPLACED_SOUND
    } else if KIN.holds(typed, meant) {
        REPLACED_KIN
    } else if NEIGHBOURS.holds(typed, meant) {
        REPLACED_NEIGHBOUR
    } else {
        REPLACED
    }
}

/// The letter `offset` places from `at`, or a code that no word holds.
fn beside(word: &[u8], at: usize, offset: isize) -> u8 {
    word.get(at.wrapping_add_signed(offset)).copied().unwrap_or(b'Z')
}

/// The price of leaving out `meant[at]`.
#[inline]
pub(super) fn omitted(meant: &[u8], at: usize) -> u16 {
    let (before, letter, after) = (beside(meant, at, -1), meant[at], beside(meant, at, 1));
    if letter == before || letter == after {
        return OMITTED_OF_DOUBLE;
    }
    let price = if is_vowel(letter) {
        OMITTED_VOWEL
    } else if DIGRAPHS.holds(before, letter) || DIGRAPHS.holds(letter, after) {
        OMITTED_OF_DIGRAPH
    } else {
        OMITTED
    };
    price + u16::from(at == 0) * OMITTED_FIRST + u16::from(at + 1 == meant.len()) * OMITTED_LAST
}

/// The price of `typed[at]` being a letter too many.
#[inline]
pub(super) fn extra(typed: &[u8], at: usize) -> u16 {
    let (before, letter, after) = (beside(typed, at, -1), typed[at], beside(typed, at, 1));
    if letter == before || letter == after {
        return EXTRA_DOUBLING;
    }
    let price = if letter == beside(typed, at, -2) || letter == beside(typed, at, 2) {
        EXTRA_ECHO
    } else if is_vowel(letter) {
        EXTRA_VOWEL
    } else if DIGRAPHS.holds(before, letter) || DIGRAPHS.holds(letter, after) {
        EXTRA_OF_DIGRAPH
    } else if NEIGHBOURS.holds(before, letter) || NEIGHBOURS.holds(letter, after) {
        EXTRA_NEIGHBOUR
    } else {
        EXTRA
    };
    price + u16::from(at == 0) * EXTRA_FIRST + u16::from(at + 1 == typed.len()) * EXTRA_LAST
}

//! What each kind of mistake costs. The rarer the mistake, the higher its price.
//!
//! The prices were fitted to real typos; `docs/suggestions.md` says how. The kinds of letters
//! below them come from the QWERTY keyboard and from English spelling.

/// A letter left out.
const OMITTED: u16 = 44;
const OMITTED_VOWEL: u16 = 31;
const OMITTED_OF_DOUBLE: u16 = 18;
const OMITTED_OF_DIGRAPH: u16 = 25;
/// On top, for the last letter.
const OMITTED_LAST: u16 = 14;
/// A letter left out right after another.
pub(super) const OMITTED_NEXT: u16 = 57;

/// A letter too many.
const EXTRA: u16 = 81;
const EXTRA_VOWEL: u16 = 61;
const EXTRA_DOUBLING: u16 = 47;
const EXTRA_OF_DIGRAPH: u16 = 52;
const EXTRA_NEIGHBOUR: u16 = 71;
/// An extra letter that also stands two places away, as in `withtout`.
const EXTRA_ECHO: u16 = 52;
/// On top, for the last letter.
const EXTRA_LAST: u16 = 8;

/// One letter for another.
const REPLACED: u16 = 90;
const REPLACED_VOWEL: u16 = 52;
const REPLACED_SOUND: u16 = 51;
const REPLACED_KIN: u16 = 64;
const REPLACED_NEIGHBOUR: u16 = 80;

/// `ba` for `ab`.
pub(super) const SWAPPED: u16 = 37;
/// `cba` for `abc`.
pub(super) const SWAPPED_ACROSS: u16 = 64;
/// `bca` or `cab` for `abc`.
pub(super) const MOVED: u16 = 67;

/// On top of any mistake that changes the first letter.
pub(super) const WRONG_START: u16 = 20;

/// Capitals in one word and not, or not as many, in the other.
pub(super) const OTHER_CASE: u16 = 30;
/// An accent or a hyphen that the other word lacks.
pub(super) const OTHER_MARKS: u16 = 5;
/// The same parts in another order.
pub(super) const REORDERED: u16 = 40;

/// The terms of [`least_price`].
const UNMATCHED: u16 = 32;
const UNMATCHED_REBATE: u16 = 27;
/// What a word pays for being half as frequent as another.
pub(super) const HALF_AS_FREQUENT: u16 = 4;

/// The terms of [`Limits::new`].
const LIMIT_BASE: u16 = 58;
const LIMIT_PER_LETTER: u16 = 12;
/// The dearest single mistake.
const DEAREST: u16 = REPLACED + WRONG_START;
/// The limits stop growing at this length.
const LIMIT_LETTERS: u16 = 16;
const LIMIT_LENIENT: u16 = 50;

/// The least that a word costs with so many letters outside its common subsequence with the typed
/// word. Cheap mistakes seldom come in numbers, and the search can skip by this bound.
pub(super) fn least_price(unmatched: u8) -> u16 {
    (UNMATCHED * u16::from(unmatched)).saturating_sub(UNMATCHED_REBATE)
}

/// The inverse of [`least_price`].
#[inline]
pub(super) fn most_unmatched(price: u32) -> u32 {
    (price + u32::from(UNMATCHED_REBATE)) / u32::from(UNMATCHED)
}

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
        let one_mistake = if letters >= 4 { DEAREST } else { 0 };
        let price =
            one_mistake.max(LIMIT_BASE + LIMIT_PER_LETTER * letters) + LIMIT_LENIENT * lenience / 4;
        let reach = 1 + letters / 2 + lenience / 2;
        // Never so many that the words have nothing in common.
        let unmatched = most_unmatched(price.into()).min(reach.min(letters).into()) as u8;
        Self { price, unmatched }
    }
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

const fn is_vowel(letter: u8) -> bool {
    const VOWELS: u32 = 1 << rank(b'a')
        | 1 << rank(b'e')
        | 1 << rank(b'i')
        | 1 << rank(b'o')
        | 1 << rank(b'u')
        | 1 << rank(b'y');
    VOWELS >> rank(letter) & 1 == 1
}

/// The price of typing the letter `typed` for `meant`.
#[inline]
pub(super) fn replaced(typed: u8, meant: u8) -> u16 {
    u16::from(typed != meant) * u16::from(REPLACEMENTS[rank(typed)][rank(meant)])
}

/// [`replaced_letter`] by the letters' ranks.
static REPLACEMENTS: [[u8; 27]; 27] = {
    let mut prices = [[0; 27]; 27];
    let mut at = 0;
    while at < 27 * 27 {
        let (row, column) = (at / 27, at % 27);
        prices[row][column] = replaced_letter(b'a' + row as u8, b'a' + column as u8) as u8;
        at += 1;
    }
    prices
};

const fn replaced_letter(typed: u8, meant: u8) -> u16 {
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

/// A price that applies on a condition. No branch: which kind applies is all but random.
#[inline]
pub(super) fn only_if(condition: bool, price: u16) -> u16 {
    #[cfg(rust_1_89)]
    #[clippy::msrv = "1.89"]
    return core::hint::select_unpredictable(condition, price, u16::MAX);
    #[cfg(not(rust_1_89))]
    return price | u16::from(condition).wrapping_sub(1);
}

/// The price of leaving out `meant[at]`.
#[inline]
pub(super) fn omitted(meant: &[u8], at: usize) -> u16 {
    let (before, letter, after) = (beside(meant, at, -1), meant[at], beside(meant, at, 1));
    let price = OMITTED
        .min(only_if(is_vowel(letter), OMITTED_VOWEL))
        .min(only_if(DIGRAPHS.holds_around(before, letter, after), OMITTED_OF_DIGRAPH));
    (price + u16::from(at + 1 == meant.len()) * OMITTED_LAST)
        .min(only_if((letter == before) | (letter == after), OMITTED_OF_DOUBLE))
}

/// The price of `typed[at]` being a letter too many.
#[inline]
pub(super) fn extra(typed: &[u8], at: usize) -> u16 {
    let (before, letter, after) = (beside(typed, at, -1), typed[at], beside(typed, at, 1));
    let is_echo = (letter == beside(typed, at, -2)) | (letter == beside(typed, at, 2));
    let price = EXTRA
        .min(only_if(is_vowel(letter), EXTRA_VOWEL))
        .min(only_if(is_echo, EXTRA_ECHO))
        .min(only_if(DIGRAPHS.holds_around(before, letter, after), EXTRA_OF_DIGRAPH))
        .min(only_if(NEIGHBOURS.holds_around(before, letter, after), EXTRA_NEIGHBOUR));
    (price + u16::from(at + 1 == typed.len()) * EXTRA_LAST)
        .min(only_if((letter == before) | (letter == after), EXTRA_DOUBLING))
}

//! The price of a name with a part more or fewer: one word is the other with a stretch cut out.

use super::abbreviation;
use super::name::Name;
use crate::prices::PRICES;
use crate::suggest::edits::{self, NEVER};

/// The limit stops growing at this many shared letters.
const LIMIT_LETTERS: usize = 10;
/// Two words with one part replaced must share this many letters, and half of each.
pub(super) const SHARED_AROUND_OTHER_PART: usize = 8;

/// The least that [`price`] returns.
#[inline]
pub(super) fn least_price() -> u16 {
    let missing = PRICES.missing_start.min(PRICES.missing_middle).min(PRICES.missing_end);
    let extra = PRICES.extra_start.min(PRICES.extra_middle).min(PRICES.extra_end);
    let respaced = PRICES.prefix + PRICES.prefix_respaced;
    missing.min(extra).min(respaced).min(PRICES.abbreviation).min(PRICES.other_part)
}

/// The price of typing `typed` for `known` in part, or [`NEVER`] if they are not close.
#[inline]
pub(super) fn price(typed: &Name, known: &Name) -> u16 {
    let (typed_len, known_len) = (typed.letters().len(), known.letters().len());
    if typed_len < 2 || known_len < 2 {
        return NEVER;
    }
    let is_missing = typed_len <= known_len;
    let (short, long) = if is_missing { (typed, known) } else { (known, typed) };
    let (prefix, suffix) = common_ends(short.letters(), long.letters());
    if prefix == typed_len {
        let shortness = if typed_len == 2 { PRICES.prefix_of_two } else { 0 };
        return PRICES.prefix + PRICES.prefix_respaced + shortness;
    }
    let pair = Pair { short, long, is_missing, prefix, suffix };
    let mut price = pair.one_cut().min(pair.both_ends_cut());
    if typed_len < known_len {
        price = price.min(abbreviation::price(typed, known));
    }
    within_limit(price, short.letters().len()).min(pair.other_part())
}

#[inline]
fn within_limit(price: u16, shared: usize) -> u16 {
    let letters = shared.min(LIMIT_LETTERS) as u16;
    if price <= PRICES.partial_limit + PRICES.partial_limit_per_letter * letters {
        price
    } else {
        NEVER
    }
}

/// How many letters two words begin with in common, and end with. The two may overlap.
#[inline]
fn common_ends(a: &[u8], b: &[u8]) -> (usize, usize) {
    let (most, mut prefix, mut suffix) = (a.len().min(b.len()), 0, 0);
    while prefix < most && a[prefix] == b[prefix] {
        prefix += 1;
    }
    while suffix < most && a[a.len() - 1 - suffix] == b[b.len() - 1 - suffix] {
        suffix += 1;
    }
    (prefix, suffix)
}

struct Pair<'a> {
    short: &'a Name,
    long: &'a Name,
    /// Whether the short word is the typed one.
    is_missing: bool,
    /// The [`common_ends`].
    prefix: usize,
    suffix: usize,
}

impl Pair<'_> {
    /// The long word without one stretch is the short one, but for one mistake at most.
    #[inline]
    fn one_cut(&self) -> u16 {
        let (len, mut best) = (self.long.letters().len(), NEVER);
        let surplus = len - self.short.letters().len();
        // A mistake may add a letter or drop one. A cut of one letter is a mere typo.
        for size in surplus.max(3) - 1..(surplus + 2).min(len - 1) {
            best = best.min(self.cut(0, size)).min(self.cut(len - size, len));
            for start in 1..len - size {
                let is_whole = self.long.is_boundary(start) && self.long.is_boundary(start + size);
                if is_whole || size == surplus && self.short.is_boundary(start) {
                    best = best.min(self.cut(start, start + size));
                }
            }
        }
        best
    }

    /// The price if the letters `start..end` of the long word are the stretch.
    #[inline]
    fn cut(&self, start: usize, end: usize) -> u16 {
        let (short, long) = (self.short.letters(), self.long.letters());
        let (head, tail) = (&long[..start], &long[end..]);
        // One side of the cut is spelt right, and the other may hold a mistake.
        let mut mistake = NEVER;
        if head.len() <= self.prefix {
            mistake = self.mistake(&short[head.len()..], tail);
        }
        if tail.len() <= self.suffix {
            mistake = mistake.min(self.mistake(&short[..short.len() - tail.len()], head));
        }
        if mistake == NEVER {
            return NEVER;
        }
        let place = match (self.is_missing, head, tail) {
            (true, [], _) => PRICES.missing_start,
            (true, _, []) => PRICES.missing_end,
            (true, ..) => PRICES.missing_middle,
            (false, [], _) => PRICES.extra_start,
            (false, _, []) => PRICES.extra_end,
            (false, ..) => PRICES.extra_middle,
        };
        place + self.stretch(start, end) + mistake
    }

    /// What the letters `start..end` of the long word cost to do without.
    #[inline]
    fn stretch(&self, start: usize, end: usize) -> u16 {
        let is_whole = self.long.is_boundary(start) && self.long.is_boundary(end);
        u16::from(!is_whole) * PRICES.run_together
            + self.long.boundaries_inside(start, end) * PRICES.further_part
            + (end - start) as u16 * PRICES.four_letters / 4
    }

    /// The price of the one mistake between two pieces: 0 if they are equal, [`NEVER`] if it takes more.
    #[inline]
    fn mistake(&self, of_short: &[u8], of_long: &[u8]) -> u16 {
        if of_short.is_empty() != of_long.is_empty() {
            return NEVER;
        }
        let (typed, meant) =
            if self.is_missing { (of_short, of_long) } else { (of_long, of_short) };
        let (prefix, suffix) = common_ends(typed, meant);
        match typed.len().max(meant.len()).saturating_sub(prefix + suffix) {
            0 if typed.len() == meant.len() => return 0,
            0 | 1 => {}
            2 if typed.len() == meant.len()
                && typed[prefix] == meant[prefix + 1]
                && typed[prefix + 1] == meant[prefix] => {}
            _ => return NEVER,
        }
        PRICES.also_mistyped + edits::price(typed, meant, NEVER)
    }

    /// The short word is the middle parts of the long one.
    #[inline]
    fn both_ends_cut(&self) -> u16 {
        let (short, long) = (self.short.letters(), self.long.letters());
        for start in 1..long.len() - short.len() {
            let end = start + short.len();
            if self.long.is_boundary(start)
                && self.long.is_boundary(end)
                && long[start..end] == *short
            {
                let place = if self.is_missing { PRICES.missing_start } else { PRICES.extra_start };
                return place
                    + PRICES.further_part
                    + self.stretch(0, start)
                    + self.stretch(end, long.len());
            }
        }
        NEVER
    }

    /// The words begin or end with the same parts, and one part of the typed word differs.
    #[inline]
    fn other_part(&self) -> u16 {
        let Self { short, long, mut prefix, mut suffix, .. } = *self;
        let (short_len, long_len) = (short.letters().len(), long.letters().len());
        if prefix + suffix < SHARED_AROUND_OTHER_PART {
            return NEVER;
        }
        while !short.is_boundary(prefix) || !long.is_boundary(prefix) {
            prefix -= 1;
        }
        while !short.is_boundary(short_len - suffix) || !long.is_boundary(long_len - suffix) {
            suffix -= 1;
        }
        let (shared, typed) = (prefix + suffix, if self.is_missing { short } else { long });
        if shared < SHARED_AROUND_OTHER_PART
            || shared >= short_len
            || 2 * shared < long_len
            || typed.boundaries_inside(prefix, typed.letters().len() - suffix) > 0
        {
            return NEVER;
        }
        within_limit(PRICES.other_part + self.stretch(prefix, long_len - suffix), shared)
    }
}

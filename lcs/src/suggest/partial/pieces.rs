//! The cost of a name with a part missing or added. The shorter word is then the longer word with
//! one run of letters cut out.

use super::abbreviation;
use super::name::Name;
use crate::ends::{common_prefix, common_suffix};
use crate::suggest::costs::COSTS;
use crate::suggest::edits::{self, NEVER};

/// The cost limit for a partial name stops growing at this many shared letters.
const LIMIT_LETTERS: usize = 10;
/// Two names that differ in one part match only if their equal parts have at least this many
/// letters in total. The equal parts must also make up at least half of each name.
pub(super) const SHARED_AROUND_OTHER_PART: usize = 9;

/// How much of the shorter of two names is in the longer.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Overlap {
    /// The longer name contains all of the shorter: `is_empty` and `empty`, or `config` and `cfg`.
    Whole,
    /// The longer name contains the shorter, except for one mistake: `is_empty` and `emtpy`.
    Mistyped,
    /// The names are equal except for one part: `min_line_length` and `max_line_length`.
    OtherPart,
}

/// The fewest letters that the typed name and the known name must have to match as partial names.
pub(super) struct LeastLetters {
    pub typed: usize,
    pub known: usize,
}

impl Overlap {
    pub const ALL: [Self; 3] = [Self::Whole, Self::Mistyped, Self::OtherPart];

    /// The minimum lengths for this overlap. Shorter words would match too many others by chance.
    #[inline]
    pub fn least_letters(self) -> LeastLetters {
        let (typed, known) = match self {
            Self::Whole => (2, 3),
            Self::Mistyped => (5, 5),
            Self::OtherPart => (SHARED_AROUND_OTHER_PART + 1, SHARED_AROUND_OTHER_PART + 1),
        };
        LeastLetters { typed, known }
    }

    /// The lowest [`cost`] that two names with this overlap can have, not counting the cost of
    /// their difference in length. The result is lowest for `Whole`.
    #[inline]
    pub fn least_cost(self) -> u16 {
        let missing = COSTS.missing_start.min(COSTS.missing_middle).min(COSTS.missing_end);
        let cut = missing.min(COSTS.extra_start).min(COSTS.extra_middle).min(COSTS.extra_end);
        match self {
            Self::Whole => (cut.min(COSTS.other_part))
                .min(COSTS.prefix + COSTS.prefix_respaced)
                .min(COSTS.ending)
                .min(COSTS.abbreviation),
            Self::Mistyped => cut + COSTS.also_mistyped + COSTS.omitted_of_double,
            Self::OtherPart => COSTS.other_part,
        }
    }
}

/// The cost of typing `typed` for `known`, or `None` if the names lack this overlap or the cost is
/// over the limit. `lengths` is the cost of their difference in length.
#[inline]
pub(super) fn cost(typed: &Name, known: &Name, overlap: Overlap, lengths: u16) -> Option<u16> {
    let least = overlap.least_letters();
    if typed.letters().len() < least.typed || known.letters().len() < least.known {
        return None;
    }
    let is_missing = typed.letters().len() <= known.letters().len();
    let (short, long) = if is_missing { (typed, known) } else { (known, typed) };
    let prefix = common_prefix(short.letters(), long.letters());
    let suffix = common_suffix(short.letters(), long.letters());
    let pair = Pair { short, long, is_missing, prefix, suffix };
    let (cost, shared) = match overlap {
        Overlap::Whole => (pair.whole(), short.letters().len()),
        Overlap::Mistyped => (pair.mistyped_cut(), short.letters().len()),
        Overlap::OtherPart => pair.other_part()?,
    };
    (cost + lengths <= limit(shared)).then_some(cost + lengths)
}

/// The highest cost at which a partial name is suggested, if it has `shared` letters in common with
/// the typed word.
#[inline]
pub(super) fn limit(shared: usize) -> u16 {
    COSTS.partial_limit + COSTS.partial_limit_per_letter * shared.min(LIMIT_LETTERS) as u16
}

/// The typed name and a known one, ordered by length. A method returns [`NEVER`] or more if its
/// kind of overlap does not apply.
struct Pair<'a> {
    short: &'a Name,
    long: &'a Name,
    /// Whether the typed name is the shorter of the two names, and so has letters missing.
    is_missing: bool,
    /// The lengths of the two names' common prefix and common suffix, which may overlap.
    prefix: usize,
    suffix: usize,
}

impl Pair<'_> {
    #[inline]
    fn whole(&self) -> u16 {
        let (short_len, long_len) = (self.short.letters().len(), self.long.letters().len());
        if self.is_missing && self.prefix == short_len {
            let shortness = if short_len == 2 { COSTS.prefix_of_two } else { 0 };
            return COSTS.prefix + COSTS.prefix_respaced + shortness;
        }
        if self.prefix == short_len && long_len == short_len + 1 {
            return COSTS.ending;
        }
        let mut best = self.both_ends_cut();
        for start in short_len - self.suffix..self.prefix + 1 {
            best = best.min(self.cut(start, start + long_len - short_len));
        }
        // Try reading the short word as an abbreviation of the long word. Skip this if the short
        // word is a prefix of the long word, because that case counts as a missing or extra ending.
        if self.prefix > 0 && self.prefix < short_len {
            let spelt_out = if self.is_missing { 0 } else { COSTS.spelt_out };
            best = best.min(abbreviation::cost(self.short, self.long) + spelt_out);
        }
        best
    }

    /// The cost of cutting the letters `start..end` out of the long word.
    #[inline]
    fn cut(&self, start: usize, end: usize) -> u16 {
        let is_whole = self.long.is_boundary(start) && self.long.is_boundary(end);
        // Removing one letter from a longer part of a name is an ordinary typo. Leave it to the
        // search for typos.
        if !is_whole && end - start < 2 {
            return NEVER;
        }
        let place = match (self.is_missing, start == 0, end == self.long.letters().len()) {
            (true, true, _) => COSTS.missing_start,
            (true, _, true) => COSTS.missing_end,
            (false, true, _) => COSTS.extra_start,
            (false, _, true) => COSTS.extra_end,
            _ if !is_whole && !self.short.is_boundary(start) => return NEVER,
            (true, ..) => COSTS.missing_middle,
            (false, ..) => COSTS.extra_middle,
        };
        let further_parts = self.long.boundaries_inside(start, end);
        place + u16::from(!is_whole) * COSTS.run_together + further_parts * COSTS.further_part
    }

    /// The cost of cutting parts off both ends of the long word to get the short word, as in `line`
    /// for `max_line_length`.
    #[inline]
    fn both_ends_cut(&self) -> u16 {
        let (short, long) = (self.short.letters(), self.long.letters());
        for start in 1..long.len() - short.len() {
            let end = start + short.len();
            if self.long.is_boundary(start)
                && self.long.is_boundary(end)
                && long[start..end] == *short
            {
                let at_end = 1 + self.long.boundaries_inside(end, long.len());
                return self.cut(0, start) + at_end * COSTS.further_part;
            }
        }
        NEVER
    }

    /// The lowest cost of turning the long word into the short one by cutting out one run of
    /// letters and making one typing mistake.
    #[inline]
    fn mistyped_cut(&self) -> u16 {
        let (len, mut best) = (self.long.letters().len(), NEVER);
        let surplus = len - self.short.letters().len();
        // The typing mistake may add or drop a letter. So the number of letters that are cut out
        // may be one less or one more than the difference in the words' lengths.
        for size in surplus.max(3) - 1..surplus + 2 {
            best = best.min(self.mistyped_around(0, size));
            best = best.min(self.mistyped_around(len - size, len));
            for start in 1..len - size {
                if self.long.is_boundary(start) & self.long.is_boundary(start + size) {
                    best = best.min(self.mistyped_around(start, start + size));
                }
            }
        }
        best
    }

    /// The cost of turning the long word into the short word by cutting out the letters
    /// `start..end` and making one typing mistake. The mistake may be before or after the cut. The
    /// letters on the other side of the cut must match the short word exactly.
    #[inline]
    fn mistyped_around(&self, start: usize, end: usize) -> u16 {
        let (short, long) = (self.short.letters(), self.long.letters());
        let (head, tail) = (&long[..start], &long[end..]);
        let mut mistake = NEVER;
        if head.len() <= self.prefix && !tail.is_empty() {
            mistake = self.mistake(&short[head.len()..], tail);
        }
        if tail.len() <= self.suffix && !head.is_empty() {
            mistake = mistake.min(self.mistake(&short[..short.len() - tail.len()], head));
        }
        if mistake == NEVER { NEVER } else { self.cut(start, end) + COSTS.also_mistyped + mistake }
    }

    /// Compares a piece of the short word with a piece of the long word. Returns the edit cost if
    /// they differ by exactly one mistake, and otherwise `NEVER`.
    #[inline]
    fn mistake(&self, of_short: &[u8], of_long: &[u8]) -> u16 {
        let (typed, meant) =
            if self.is_missing { (of_short, of_long) } else { (of_long, of_short) };
        let (prefix, suffix) = (common_prefix(typed, meant), common_suffix(typed, meant));
        let is_as_long = typed.len() == meant.len();
        let is_one = match typed.len().max(meant.len()).saturating_sub(prefix + suffix) {
            0 => !is_as_long,
            1 => true,
            2 => {
                is_as_long
                    && typed[prefix] == meant[prefix + 1]
                    && typed[prefix + 1] == meant[prefix]
            }
            _ => false,
        };
        if is_one && !of_short.is_empty() { edits::cost(typed, meant, NEVER) } else { NEVER }
    }

    /// Checks whether replacing one part of the typed name gives the known name. If so, returns the
    /// cost, and the number of letters in the unchanged parts.
    #[inline]
    fn other_part(&self) -> Option<(u16, usize)> {
        let Self { short, long, mut prefix, mut suffix, .. } = *self;
        let (short_len, long_len) = (short.letters().len(), long.letters().len());
        if prefix + suffix < SHARED_AROUND_OTHER_PART {
            return None;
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
            return None;
        }
        Some((COSTS.other_part, shared))
    }
}

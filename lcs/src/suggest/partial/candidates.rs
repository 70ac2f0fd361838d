//! A fast test that picks the known words worth scoring as partial names. It never rejects a word
//! that has the wanted [`Overlap`] with the typed word.
//!
//! In every overlap, one name contains the other, except perhaps for one mistake or one part. So
//! most letters of the shorter name must be in the longest common subsequence of the two names.

use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{INDEXED, LANES};

use super::pieces::{Overlap, SHARED_AROUND_OTHER_PART};
use crate::suggest::index::{Block, Index, Lanes};
use crate::suggest::lanes::{Comparer, Demand, LAST_COUNTED, Pattern};

pub(super) struct Filter<'a> {
    /// A comparer for the typed word without its digits, punctuation and other characters that a
    /// [`Demand`] does not count. The comparer holds at most [`INDEXED`] letters.
    comparer: &'a Comparer,
    /// The number of typed letters from `a` to `z` that did not fit in `comparer`.
    overflow: u8,
    /// The number of typed characters that are not separators.
    letters: u8,
}

impl<'a> Filter<'a> {
    /// Builds the filter. `whole` is a comparer that holds every character of `typed`. The filter
    /// reuses `whole` if `typed` has only the letters `a` to `z`. Otherwise the filter builds a
    /// comparer for just those letters, and stores it in `room`.
    #[inline]
    pub fn new(typed: &str, whole: &'a Comparer, room: &'a mut Option<Comparer>) -> Self {
        if whole.pattern.set >> LAST_COUNTED <= 1 && typed.len() <= INDEXED {
            return Self { comparer: whole, overflow: 0, letters: whole.pattern.letters };
        }
        let comparer = room.insert(Comparer { pattern: Pattern::EMPTY, isa: whole.isa });
        let (mut overflow, mut uncounted) = (0, 0);
        for letter in typed.chars() {
            let class = class_of(letter);
            if class > LAST_COUNTED {
                uncounted += u8::from(letter.is_ascii_digit() || !letter.is_ascii());
            } else if usize::from(comparer.pattern.letters) == INDEXED {
                overflow += 1;
            } else {
                comparer.pattern.push(class);
            }
        }
        Self { overflow, letters: comparer.pattern.letters + overflow + uncounted, comparer }
    }

    /// Whether the typed word is long enough to match a known word with this kind of `overlap`.
    #[inline]
    pub fn allows(&self, overlap: Overlap) -> bool {
        usize::from(self.letters) >= overlap.least_letters().typed
    }

    /// Returns a mask of the words in `block` that may have this overlap with the typed word.
    #[inline]
    pub fn candidates(
        &self,
        index: &Index<'_>,
        block: Block,
        lanes: &Lanes<'_>,
        overlap: Overlap,
    ) -> u32 {
        let least_length = overlap.least_letters().known as u8;
        let (typed_slack, known_slack) = match overlap {
            Overlap::Whole => (0, self.overflow),
            Overlap::Mistyped => (1, self.overflow + 1),
            Overlap::OtherPart => {
                let shared = self.letters.div_ceil(2).max(SHARED_AROUND_OTHER_PART as u8);
                (self.letters - shared, 0)
            }
        };
        let mut demand = Demand { least_length, typed_slack: [typed_slack; LANES], known_slack };
        if usize::from(block.longest) == INDEXED {
            // The index holds just the first `INDEXED` letters of a long word. To avoid rejecting a
            // good word, assume that all its later letters match.
            for lane in 0..LANES {
                let bytes = index.bytes(block.number * LANES + lane).unwrap_or(0);
                demand.typed_slack[lane] =
                    typed_slack.saturating_add(bytes.saturating_sub(INDEXED as u8));
            }
        }
        self.comparer.meeting(lanes, &demand)
    }
}

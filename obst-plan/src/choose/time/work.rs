//! What a processor does in a search, and what that costs.

/// How much of each kind of work an average search takes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// Comparisons, and other operations as simple.
    pub comparisons: f64,
    /// Loads from the nearest cache.
    pub loads: f64,
    /// Mispredicted branches.
    pub mispredictions: f64,
    /// Loads or multiplications that the processor sits out, with nothing else to do. A
    /// misprediction, for one, lasts until all those that lead up to its branch are done.
    pub waits: f64,
    /// Cache lines that come from further away.
    pub cache_lines: f64,
}

/// Nanoseconds for one of each: the mean of what `benches/run prices` fits on a Zen 3 and a Zen 5.
pub const NANOSECONDS: Work =
    Work { comparisons: 0.08, loads: 0.1, mispredictions: 6.6, waits: 1.0, cache_lines: 3.3 };

impl Work {
    /// The work at [`NANOSECONDS`].
    pub fn nanoseconds(&self) -> f64 {
        self.comparisons * NANOSECONDS.comparisons
            + self.loads * NANOSECONDS.loads
            + self.mispredictions * NANOSECONDS.mispredictions
            + self.waits * NANOSECONDS.waits
            + self.cache_lines * NANOSECONDS.cache_lines
    }

    /// Both together.
    pub fn and(self, other: Self) -> Self {
        Self {
            comparisons: self.comparisons + other.comparisons,
            loads: self.loads + other.loads,
            mispredictions: self.mispredictions + other.mispredictions,
            waits: self.waits + other.waits,
            cache_lines: self.cache_lines + other.cache_lines,
        }
    }

    /// Straight-line code that a share of the searches runs.
    pub(super) fn run(&mut self, share: f64, comparisons: f64, loads: f64) {
        self.comparisons += share * comparisons;
        self.loads += share * loads;
    }

    /// A branch with these shares on its two sides, `delay` loads after the start of the search.
    /// It is mispredicted whenever it goes the rarer way.
    pub(super) fn branch(&mut self, taken: f64, other: f64, delay: f64) {
        self.mispredict(taken.min(other).max(0.0), delay);
    }

    pub(super) fn mispredict(&mut self, share: f64, delay: f64) {
        self.mispredictions += share;
        self.waits += share * delay;
    }
}

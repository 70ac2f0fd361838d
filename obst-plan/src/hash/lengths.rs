//! A histogram of keys and searches by length. The planner chooses the sizes of the hash tables
//! from this histogram alone.

use obst_runtime::search::text_hash::allows_simple_fold;

use crate::input::searches::Searches;

/// The histogram has a single row for all lengths of this many bytes or more. No hash slot can hold
/// such a long key, so the planner treats all those lengths alike.
pub const LONG: usize = 129;

/// Totals of the keys and searches whose lengths lie in one range.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub keys: f64,
    /// If case is ignored, the number of keys that need the slower case folding.
    pub slow_folds: f64,
    /// The total length of the keys.
    pub bytes: f64,
    /// `hits` and `misses` are fractions of all searches.
    pub hits: f64,
    pub misses: f64,
}

pub struct Lengths {
    /// Suffix sums: row `n` has the totals for length `n` and above. The last row includes the
    /// misses that are longer than every key.
    rows: Vec<Totals>,
    /// The lengths of the shortest and the longest key, capped at `LONG`.
    pub shortest: usize,
    pub longest: usize,
}

impl Lengths {
    /// Builds the histogram. Misses whose words are not known are assumed to have the same lengths
    /// as the keys.
    pub fn new(searches: &Searches<'_>) -> Self {
        let workload = searches.workload;
        let mut shortest = LONG;
        let mut longest = 0;
        let keys = workload.keys.keys.as_slice();
        let unit = workload.share(1);
        for &key in &searches.keys {
            let len = keys[key].key.text().len().min(LONG);
            shortest = shortest.min(len);
            longest = longest.max(len);
        }
        let mut rows = vec![Totals::default(); longest + 1];
        let unknown = searches.unknown_misses as f64 * unit / searches.keys.len() as f64;
        let fold = workload.keys.options.ignore_case;
        for &key in &searches.keys {
            let len = keys[key].key.text().len();
            let row = &mut rows[len.min(longest)];
            row.keys += 1.0;
            row.slow_folds += f64::from(fold && !allows_simple_fold(keys[key].key.text()));
            row.bytes += len as f64;
            row.hits += workload.hits[key] as f64 * unit;
            row.misses += unknown;
        }
        for &(word, frequency) in &searches.known_misses {
            rows[word.text().len().min(longest)].misses += frequency as f64 * unit;
        }
        for len in (0..longest).rev() {
            rows[len] = rows[len].plus(rows[len + 1], 1.0);
        }
        Self { rows, shortest, longest }
    }

    /// The totals for the lengths `min_len..end`, or `min_len..` if `end` is `None`.
    pub fn between(&self, min_len: usize, end: Option<usize>) -> Totals {
        match end {
            Some(end) => self.rows[min_len].plus(self.rows[end], -1.0),
            None if min_len <= self.longest => self.rows[min_len],
            None => Totals::default(),
        }
    }
}

impl Totals {
    fn plus(self, other: Self, times: f64) -> Self {
        Self {
            keys: self.keys + times * other.keys,
            slow_folds: self.slow_folds + times * other.slow_folds,
            bytes: self.bytes + times * other.bytes,
            hits: self.hits + times * other.hits,
            misses: self.misses + times * other.misses,
        }
    }
}

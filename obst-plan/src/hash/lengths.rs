//! The searches by their lengths. This is all that the choice of a hash needs to know of them.

use obst_runtime::search::text_hash::allows_simple_fold;

use crate::input::searches::Searches;

/// Lengths from here on are counted together, as no slot holds such a key.
pub const LONG: usize = 129;

/// Totals over the chunks of some lengths.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub keys: f64,
    /// The keys that are not plain, if case is ignored.
    pub slow_folds: f64,
    /// The bytes of all the keys.
    pub bytes: f64,
    /// As a share of all searches, as is `misses`.
    pub hits: f64,
    pub misses: f64,
}

pub struct Lengths {
    /// For each length, the totals from there up. The last row has all longer misses too.
    rows: Vec<Totals>,
    /// Of a key, as is `longest`. Neither is over `LONG`.
    pub shortest: usize,
    pub longest: usize,
}

impl Lengths {
    /// Misses that nobody named are taken to be as long as the keys.
    pub fn new(searches: &Searches<'_>) -> Self {
        let (workload, mut shortest, mut longest) = (searches.workload, LONG, 0);
        let (keys, unit) = (workload.keys.keys.as_slice(), workload.share(1));
        for &key in &searches.keys {
            let len = keys[key].key.text().len().min(LONG);
            (shortest, longest) = (shortest.min(len), longest.max(len));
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

    /// The totals from `min_len` up to `end`, or with no end.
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

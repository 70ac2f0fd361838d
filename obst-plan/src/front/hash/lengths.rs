//! The searches by their lengths. This is all that the choice of a hash needs to know of them.

use crate::searches::Searches;

/// Lengths from here on are counted together, as no slot holds such a key.
const LONG: usize = 129;

/// Totals over the words of some lengths.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub keys: f64,
    /// The bytes of those keys.
    pub bytes: f64,
    /// As a share of all searches, as is `misses`.
    pub hits: f64,
    pub misses: f64,
}

pub struct Lengths([Totals; LONG + 1]);

impl Lengths {
    /// Misses that nobody named are taken to be as long as the keys.
    pub fn new(searches: &Searches<'_>) -> Self {
        let (workload, mut rows) = (searches.workload, [Totals::default(); LONG + 1]);
        let (keys, unit) = (workload.keys.keys.as_slice(), workload.share(1));
        let unknown = searches.unknown_misses as f64 * unit / searches.keys.len() as f64;
        for &key in &searches.keys {
            let len = keys[key].key.text().len();
            let row = &mut rows[len.min(LONG)];
            row.keys += 1.0;
            row.bytes += len as f64;
            row.hits += workload.hits[key] as f64 * unit;
            row.misses += unknown;
        }
        for &(word, traffic) in &searches.known_misses {
            rows[word.text().len().min(LONG)].misses += traffic as f64 * unit;
        }
        for len in (0..LONG).rev() {
            let (longer, row) = (rows[len + 1], &mut rows[len]);
            row.keys += longer.keys;
            row.bytes += longer.bytes;
            row.hits += longer.hits;
            row.misses += longer.misses;
        }
        Self(rows)
    }

    pub fn at_least(&self, len: usize) -> Totals {
        self.0[len.min(LONG)]
    }
}

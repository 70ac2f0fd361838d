//! Lists the possible designs of a hash. A design divides the key lengths into ranges, and gives
//! each range a hash table of a certain size and scheme. The seeds are chosen later, for the
//! winning design only.

use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::text_hash::TextHash;

use super::function::Hash;
use super::lengths::{LONG, Lengths};
use super::scheme;
use crate::input::key_set::KeySet;
use crate::size;

/// The key lengths at which a new hash table may take over. Strings are read in 8-byte chunks. At
/// each of these lengths, a string either becomes cheaper to read or needs another chunk.
const STARTS: [usize; 16] = [0, 1, 4, 8, 9, 17, 25, 33, 41, 49, 57, 65, 81, 97, 113, LONG];
/// The maximum number of hash tables, each for one range of key lengths. Three are enough for
/// short, typical and long keys. Each table adds inlined code to every call site.
const MAX_LENGTH_RANGES: usize = 3;

/// Returns every design that fits in the size budget. The plan's other steps have already taken
/// `used` bytes of that budget. If no design fits, returns the smallest one.
pub fn designs(set: &KeySet, lengths: &Lengths, used: usize) -> Vec<Vec<Hash>> {
    let spare = size::spare(set.keys.len());
    if !set.key_type.is_text() {
        let keys = lengths.between(0, None).keys as usize;
        let width = set.key_type.width();
        let placement = scheme::fastest(keys, width + 4, spare);
        return vec![vec![Hash::Scalar(ScalarHash { placement }, width)]];
    }
    let room = size::limit(set.keys.len(), lengths.between(size::SHORT_KEY + 1, None).bytes);
    let mut enumerator = Enumerator {
        lengths,
        fold: set.options.ignore_case,
        spare,
        room: room - used as f64,
        tables: Vec::new(),
        fitting: Vec::new(),
        smallest: (f64::INFINITY, Vec::new()),
    };
    // Each hash table serves a range of lengths. The first range may start below the length of the
    // shortest key, so that a search needs no separate branch to reject short words. That range
    // never starts at 3, because code that is specialised for a minimum length of 3 is slow. The
    // comment above `ends_of_two` in obst-runtime explains why.
    let shortest = if lengths.shortest == 3 { 2 } else { lengths.shortest };
    for start in [1, 2, 4, 8] {
        if start < shortest {
            enumerator.extend(start, 0.0);
        }
    }
    enumerator.extend(shortest, 0.0);
    if enumerator.fitting.is_empty() { vec![enumerator.smallest.1] } else { enumerator.fitting }
}

/// The state of a backtracking search through all designs.
struct Enumerator<'a> {
    lengths: &'a Lengths,
    fold: bool,
    spare: usize,
    room: f64,
    /// The tables of the design under construction.
    tables: Vec<Hash>,
    fitting: Vec<Vec<Hash>>,
    smallest: (f64, Vec<Hash>),
}

impl Enumerator<'_> {
    /// Tries every way to add hash tables for the lengths from `min_len` up. `bytes` is the total
    /// size of the tables for shorter lengths.
    fn extend(&mut self, min_len: usize, bytes: f64) {
        let longest = self.lengths.longest;
        if longest < LONG {
            self.add(min_len, None, longest.div_ceil(8).max(1), bytes);
        }
        if min_len >= 8 {
            self.add(min_len, None, 0, bytes);
        }
        for end in STARTS {
            if min_len < end && end <= longest && self.tables.len() + 1 < MAX_LENGTH_RANGES {
                self.add(min_len, Some(end), (end - 1).div_ceil(8).max(1), bytes);
            }
        }
    }

    /// One backtracking step: adds a hash table for the lengths `min_len..end`, tries every way to
    /// cover the longer lengths, and removes the table again.
    fn add(&mut self, min_len: usize, end: Option<usize>, chunks: usize, mut bytes: f64) {
        let totals = self.lengths.between(min_len, end);
        if totals.keys == 0.0 {
            return;
        }
        let fold = self.fold;
        let slot_size = 8 * chunks + 4;
        let placement = scheme::fastest(totals.keys as usize, slot_size, self.spare);
        bytes += (placement.slots * slot_size + scheme::bucket_bytes(&placement)) as f64;
        if chunks == 0 {
            bytes += size::RECORD as f64 * totals.keys + totals.bytes;
        }
        let hashed_chunks = chunks;
        let simple_fold = totals.slow_folds == 0.0;
        let hash = TextHash { min_len, chunks, hashed_chunks, fold, simple_fold, placement };
        self.tables.push(Hash::Text(hash));
        match end {
            Some(end) => self.extend(end, bytes),
            None if bytes <= self.room => self.fitting.push(self.tables.clone()),
            None if bytes < self.smallest.0 => self.smallest = (bytes, self.tables.clone()),
            None => {}
        }
        self.tables.pop();
    }
}

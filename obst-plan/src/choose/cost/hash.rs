//! Estimates the work of a hash lookup from the size and layout of each hash table, without
//! building the tables. The planner can therefore compare many layouts and build only the best.

use std::f64::consts::LN_2;

use obst_runtime::search::placement::Scheme;
use obst_runtime::search::text_hash::TextHash;

use super::work::{Code, Work, jumps};
use crate::hash::{Hash, Lengths, Totals};
use crate::input::assumptions::Assumptions;
use crate::input::searches::Searches;

/// The cost of one branch on the word's length. Each range of lengths has its own hash table, and a
/// search takes one such branch for each table that it skips.
const LENGTH_TEST: Code = Code { operations: 1.0, latency: 0.5 };
/// The cost of one lookup in a hash table. This constant and the next two are for the three
/// variants of [`Scheme`]. A lookup hashes the word, finds the slot, compares the key and loads the
/// value.
const DIRECT: Code = Code { operations: 11.0, latency: 2.5 };
const INDEXED: Code = Code { operations: 14.0, latency: 3.5 };
const PILOTED: Code = Code { operations: 18.0, latency: 4.5 };
/// The cost of reading the first 8-byte chunk of a string. `ENDS_FROM_N` applies if the string is
/// known to have at least N bytes.
const ENDS_FROM_0: Code = Code { operations: 25.0, latency: 2.5 };
const ENDS_FROM_2: Code = Code { operations: 17.0, latency: 1.75 };
const ENDS_FROM_4: Code = Code { operations: 6.0, latency: 1.5 };
const ENDS_FROM_8: Code = Code { operations: 3.0, latency: 1.0 };
/// The cost of reading one 8-byte chunk of a string, and comparing it with the chunk in the slot.
const CHUNK: Code = Code { operations: 5.0, latency: 0.0 };
/// The cost of clamping the offset of a read that could pass the end of the string.
const CLAMP: Code = Code { operations: 3.0, latency: 0.0 };
/// The cost of reading zeros instead of a chunk when the string is shorter than eight bytes.
const ZEROS: Code = Code { operations: 5.0, latency: 0.0 };
/// The cost of lower-casing eight bytes with `lower_simple`, which nearly all tables can use.
const FOLD: Code = Code { operations: 4.0, latency: 0.5 };
/// The cost of hashing another 16 bytes of a string.
const PAIR: Code = Code { operations: 3.0, latency: 1.0 };
/// The cost of one loop iteration, for a long key that is stored outside its slot. Such a key is
/// hashed and compared in loops.
const LOOP: Code = Code { operations: 23.0, latency: 0.5 };
/// The overhead of entering and leaving the loops for a long key, as a number of iterations.
const LOOP_ENDS: f64 = 4.0;

/// Typical sizes of the L1 and L2 caches in bytes, each with the relative cost of missing it.
const CACHES: [(f64, f64); 2] = [(32_768.0, 1.0), (524_288.0, 3.0)];
const CACHE_LINE: f64 = 64.0;

/// Weights are only a forecast, so the model spreads this fraction of the hits evenly over all
/// keys. Otherwise a key of weight zero could be put in a very slow hash table at no estimated
/// cost.
const UNCERTAINTY: f64 = 0.1;
/// The upper limit on the fraction of hits that the model gives to the most common key.
///
/// Each range of key lengths has its own hash table. If the keys have no weights, the model cannot
/// tell which table has the most common key. It therefore gives every table at least that key's
/// share of the hits. By Zipf's law, the share is `1 / (1 + ln n)` for n keys. A higher limit made
/// the small tables in the benchmarks slower.
const COMMONEST_KEY: f64 = 0.15;

/// Statistics of the searches that reach a hash. They are computed once, and used to estimate the
/// time of every candidate layout of the hash tables.
pub struct Probes {
    pub lengths: Lengths,
    assumptions: Assumptions,
    jumps: f64,
    /// Element `n` is the fraction of searches that go to the `n` most frequent keys.
    heaviest: Vec<f64>,
}

impl Probes {
    pub fn new(searches: &Searches<'_>) -> Self {
        let lengths = Lengths::new(searches);
        let workload = searches.workload;
        let mut heaviest = vec![0.0];
        for (rank, key) in searches.heaviest_first().into_iter().enumerate() {
            heaviest.push(heaviest[rank] + workload.share(workload.hits[key]));
        }
        Self {
            lengths,
            assumptions: workload.assumptions,
            jumps: jumps(workload, &searches.keys),
            heaviest,
        }
    }

    /// The fraction of searches to expect for words in one range of lengths. The result allows for
    /// weights that are wrong or missing.
    fn share(&self, range: Totals) -> f64 {
        let all = self.lengths.between(0, None);
        let hits = match self.assumptions.weighted {
            true => {
                (1.0 - UNCERTAINTY) * range.hits + UNCERTAINTY * all.hits * range.keys / all.keys
            }
            false => {
                let zipf = 1.0 / (1.0 + LN_2 * f64::from((all.keys as u32).ilog2()));
                range.hits.max(zipf.min(COMMONEST_KEY) * all.hits)
            }
        };
        hits + range.misses
    }
}

/// Adds the work of a hash. `tables` has one hash table for each range of lengths.
pub fn of_hash(work: &mut Work, tables: &[Hash], probes: &Probes) {
    let too_short = probes.lengths.between(0, Some(tables[0].min_len())).misses;
    let mut sum = too_short;
    let mut most = too_short;
    let mut bytes = 0.0;
    for (index, hash) in tables.iter().enumerate() {
        let range =
            probes.lengths.between(hash.min_len(), tables.get(index + 1).map(Hash::min_len));
        let share = probes.share(range);
        work.run(share * index as f64, LENGTH_TEST);
        let digest = match hash {
            Hash::Text(hash) if hash.chunks == 0 => loops(work, range, share),
            Hash::Text(hash) => fingerprint(work, hash, share),
            Hash::Scalar(..) => 0.0,
        };
        let probe = match hash.placement().scheme {
            Scheme::Direct => DIRECT,
            Scheme::Indexed => INDEXED,
            Scheme::Piloted => PILOTED,
        };
        let latency = digest + work.run(share, probe);
        work.mispredict(range.hits.min(range.misses), latency);
        sum += share;
        most = most.max(share);
        bytes += range.keys * hash.slot_size() as f64
            + if hash.keys_out_of_line() { range.bytes } else { 0.0 };
    }
    work.mispredict(
        probes.assumptions.unpredictability.elsewhere * (sum - most),
        LENGTH_TEST.latency,
    );
    work.jumps += probes.jumps;

    // Assume that a cache holds the slots of the most frequent keys, and that a search for a
    // non-key probes a random slot.
    let all = probes.lengths.between(0, None);
    let slot = bytes / all.keys;
    for (cache, lines) in CACHES {
        if let Some(cached) = probes.heaviest.get((cache / slot) as usize) {
            let beyond = all.hits - cached + all.misses * (1.0 - cache / bytes).max(0.0);
            work.cache_lines += lines * beyond * (1.0 + slot / CACHE_LINE);
        }
    }
}

/// Adds the work of reading a string in 8-byte chunks, and of hashing and comparing those chunks.
/// Returns the latency of computing the digest, which is the input of the hash function.
fn fingerprint(work: &mut Work, hash: &TextHash, share: f64) -> f64 {
    let ends = match hash.min_len {
        ..2 => ENDS_FROM_0,
        2..4 => ENDS_FROM_2,
        4..8 => ENDS_FROM_4,
        _ => ENDS_FROM_8,
    };
    let chunks = hash.chunks as f64;
    let further_pairs = ((hash.hashed_chunks - 1) / 2) as f64;
    let mut latency = work.run(share, ends) + further_pairs * work.run(share * further_pairs, PAIR);
    work.run(share * chunks, CHUNK);
    let clamped = hash.chunks.saturating_sub(hash.min_len / 8 + 1);
    work.run(share * clamped as f64, CLAMP);
    if hash.min_len < 8 && clamped > 0 {
        work.run(share, ZEROS);
    }
    if hash.fold {
        latency += work.run(share * chunks, FOLD);
    }
    latency
}

/// Like `fingerprint`, for long keys that are stored outside their slots and are read in loops.
fn loops(work: &mut Work, range: Totals, share: f64) -> f64 {
    let steps = LOOP_ENDS + range.bytes / range.keys / 8.0;
    // The number of iterations varies from word to word, so the loop's exit is mispredicted.
    work.mispredict(share, LENGTH_TEST.latency);
    steps * work.run(share * steps, LOOP)
}

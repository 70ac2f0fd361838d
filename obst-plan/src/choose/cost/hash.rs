//! The work of a hash, from its design alone. So only the design that wins is ever filled.

use std::f64::consts::LN_2;

use obst_runtime::search::placement::Scheme;
use obst_runtime::search::text_hash::TextHash;

use super::work::{Code, Work, jumps};
use crate::hash::{Hash, Lengths, Totals};
use crate::input::assumptions::Assumptions;
use crate::input::searches::Searches;

/// The test of a word's length, for each range up to its own.
const LENGTH_TEST: Code = Code { operations: 1.0, latency: 0.5 };
/// The multiplication, the slot, its comparison and the value, under each [`Scheme`].
const DIRECT: Code = Code { operations: 11.0, latency: 2.5 };
const INDEXED: Code = Code { operations: 14.0, latency: 3.5 };
const PILOTED: Code = Code { operations: 18.0, latency: 4.5 };
/// Reading the ends of a string with no branch, by the least length that it may have.
const ENDS_FROM_0: Code = Code { operations: 25.0, latency: 2.5 };
const ENDS_FROM_2: Code = Code { operations: 17.0, latency: 1.75 };
const ENDS_FROM_4: Code = Code { operations: 6.0, latency: 1.5 };
const ENDS_FROM_8: Code = Code { operations: 3.0, latency: 1.0 };
/// Reading one word of a fingerprint, and comparing it with the slot's.
const CHUNK: Code = Code { operations: 5.0, latency: 0.0 };
/// Moving back a word that may lie past the string's end.
const CLAMP: Code = Code { operations: 3.0, latency: 0.0 };
/// Reading zeros in place of a string that is shorter than a word.
const ZEROS: Code = Code { operations: 5.0, latency: 0.0 };
/// Lower-casing a word of plain keys, as nearly all are.
const FOLD: Code = Code { operations: 4.0, latency: 0.5 };
/// Taking a further pair of chunks into the digest.
const PAIR: Code = Code { operations: 3.0, latency: 1.0 };
/// For a key that is stored apart: a step of the loops that hash and compare it.
const LOOP: Code = Code { operations: 23.0, latency: 0.5 };
/// Entering and leaving those loops takes as long as so many steps.
const LOOP_ENDS: f64 = 4.0;

/// The bytes of a current processor's two nearest caches, and how many lines a load from beyond
/// each counts as: their latencies differ about so.
const CACHES: [(f64, f64); 2] = [(32_768.0, 1.0), (524_288.0, 3.0)];
const CACHE_LINE: f64 = 64.0;

/// Weights are only a forecast, so this share of the hits is spread evenly over the keys. It is
/// enough to keep a key that the sample lacked from a slow range.
const UNCERTAINTY: f64 = 0.1;
/// With no weights any range may have the commonest key, to which Zipf's law gives one hit in
/// 1 + ln n. Allowing it more than this share made the benchmarks' small tables slower.
const COMMONEST_KEY: f64 = 0.15;

/// What is known of the searches that come to a hash, whatever its design.
pub struct Probes {
    pub lengths: Lengths,
    assumptions: Assumptions,
    jumps: f64,
    /// For each number of the heaviest keys, their share of searches.
    heaviest: Vec<f64>,
}

impl Probes {
    pub fn new(searches: &Searches<'_>) -> Self {
        let (lengths, workload) = (Lengths::new(searches), searches.workload);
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

    /// The share of searches to plan for in a range.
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

/// Adds a hash with these tables.
pub fn of_hash(work: &mut Work, tables: &[Hash], probes: &Probes) {
    let too_short = probes.lengths.between(0, Some(tables[0].min_len())).misses;
    let (mut sum, mut most, mut bytes) = (too_short, too_short, 0.0);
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
        (sum, most) = (sum + share, most.max(share));
        bytes += range.keys * hash.slot_size() as f64
            + if hash.keys_out_of_line() { range.bytes } else { 0.0 };
    }
    work.mispredict(
        probes.assumptions.unpredictability.elsewhere * (sum - most),
        LENGTH_TEST.latency,
    );
    work.jumps += probes.jumps;

    // A cache holds the slots of the heaviest keys, and a miss goes to any slot.
    let all = probes.lengths.between(0, None);
    let slot = bytes / all.keys;
    for (cache, lines) in CACHES {
        if let Some(cached) = probes.heaviest.get((cache / slot) as usize) {
            let beyond = all.hits - cached + all.misses * (1.0 - cache / bytes).max(0.0);
            work.cache_lines += lines * beyond * (1.0 + slot / CACHE_LINE);
        }
    }
}

/// Adds the reading, hashing and comparing of a fingerprint. Returns the latency of its digest.
fn fingerprint(work: &mut Work, hash: &TextHash, share: f64) -> f64 {
    let ends = match hash.min_len {
        ..2 => ENDS_FROM_0,
        2..4 => ENDS_FROM_2,
        4..8 => ENDS_FROM_4,
        _ => ENDS_FROM_8,
    };
    let (chunks, further_pairs) = (hash.chunks as f64, ((hash.hashed_chunks - 1) / 2) as f64);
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

/// The same for keys that are stored apart.
fn loops(work: &mut Work, range: Totals, share: f64) -> f64 {
    let steps = LOOP_ENDS + range.bytes / range.keys / 8.0;
    // The number of steps changes from word to word.
    work.mispredict(share, LENGTH_TEST.latency);
    steps * work.run(share * steps, LOOP)
}

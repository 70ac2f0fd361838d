//! The work of a hash, from its design alone. So only the design that wins is ever filled.

use obst_runtime::search::placement::Scheme;
use obst_runtime::search::text_hash::TextHash;

use super::estimate::{Estimate, Jump, surprise};
use super::work::Work;
use crate::front::hash::{Hash, Lengths, Totals};
use crate::input::searches::Searches;
use crate::input::workload::Workload;

/// The bytes that stay in each of the two nearest caches, and what a line from beyond it counts as.
const CACHES: [(f64, f64); 2] = [(32_768.0, 1.0), (524_288.0, 3.0)];
const CACHE_LINE: f64 = 64.0;
/// Weights are only a forecast: this share of the hits is spread evenly over the keys.
const DOUBT: f64 = 0.1;
/// With no weights any key may be hot, so each band gets at least this share of the hits.
const HOT_KEY: f64 = 0.15;

/// What is known of the searches that come to a hash, whatever its design.
pub struct Probes<'a> {
    workload: &'a Workload,
    pub lengths: Lengths,
    jump: Jump,
    /// What [`surprise`] gives.
    surprise: f64,
    /// For each number of the heaviest keys, their share of searches.
    heaviest: Vec<f64>,
}

impl<'a> Probes<'a> {
    pub fn new(searches: &Searches<'a>) -> Self {
        let (workload, mut jump, mut heaviest) = (searches.workload, Jump::default(), vec![0.0]);
        let (unit, mut sum) = (workload.share(1), 0.0);
        for key in searches.heaviest_first() {
            let share = workload.hits[key] as f64 * unit;
            jump.add(share);
            sum += share;
            heaviest.push(sum);
        }
        Self {
            workload,
            lengths: Lengths::new(searches),
            jump,
            surprise: surprise(workload),
            heaviest,
        }
    }

    /// The share of searches to plan for in a band.
    fn share(&self, band: Totals) -> f64 {
        let all = self.lengths.between(0, None);
        let hits = match self.workload.weighted {
            true => (1.0 - DOUBT) * band.hits + DOUBT * all.hits * band.keys / all.keys,
            false => band.hits.max(HOT_KEY * all.hits),
        };
        hits + band.misses
    }
}

/// For the searches that come to a hash with these bands.
pub fn of_hash(bands: &[Hash], probes: &Probes<'_>) -> Estimate {
    let (all, mut work) = (probes.lengths.between(0, None), Work::default());
    let too_short = probes.lengths.between(0, Some(bands[0].least())).misses;
    let (mut sum, mut most, mut mean_delay, mut bytes) = (too_short, too_short, 0.0, 0.0);
    for (index, hash) in bands.iter().enumerate() {
        let band = probes.lengths.between(hash.least(), bands.get(index + 1).map(Hash::least));
        let share = probes.share(band);
        let mut delay = match hash {
            Hash::Text(hash) if hash.words == 0 => loops(band, share, &mut work),
            Hash::Text(hash) => fingerprint(hash, share, &mut work),
            Hash::Scalar(..) => 0.0,
        };
        // The multiplication, the slot, its comparison, and the value.
        let (steps, loads, latency) = match hash.placement().scheme {
            Scheme::Direct => (8.0, 3.0, 2.5),
            Scheme::Indexed => (10.0, 4.0, 3.5),
            Scheme::Piloted => (14.0, 4.0, 4.5),
        };
        work.run(share, steps + index as f64, loads);
        delay += latency;
        work.branch(band.hits, band.misses, delay);
        (sum, most) = (sum + share, most.max(share));
        mean_delay += delay * share;
        bytes += band.keys * hash.slot_size() as f64;
        bytes += if hash.stores_apart() { band.bytes } else { 0.0 };
    }
    // The choice of the band.
    work.mispredict(probes.surprise * (sum - most), 0.5);

    let size = bytes / all.keys;
    for (cache, count) in CACHES {
        let cached = (cache / size) as usize;
        if cached < probes.heaviest.len() {
            let far = all.hits - probes.heaviest[cached] + all.misses * (1.0 - cache / bytes);
            work.cache_lines += count * far * (1.0 + size / CACHE_LINE);
        }
    }
    let delay = if sum > 0.0 { mean_delay / sum } else { 0.0 };
    Estimate { search: work, jump: probes.jump.work(probes.surprise, delay) }
}

/// Adds the reading, hashing and comparing of a fingerprint. Returns the delay until its digest.
fn fingerprint(hash: &TextHash, share: f64, work: &mut Work) -> f64 {
    let words = hash.words as f64;
    let (steps, loads, mut delay) = match hash.least {
        ..2 => (16.0, 6.0, 2.5),
        2..4 => (11.0, 3.0, 1.75),
        4..8 => (2.0, 1.0, 1.5),
        _ => (0.0, 0.0, 1.0),
    };
    work.run(share, steps + 3.0 + 3.0 * words, loads + 2.0 * words);
    // A word that may lie past the string's end is moved back, or read from zeros.
    let moved = hash.words.saturating_sub(hash.least / 8 + 1) as f64;
    work.run(share, 3.0 * moved + if hash.least < 8 && moved > 0.0 { 5.0 } else { 0.0 }, 0.0);
    if hash.fold {
        work.run(share, if hash.plain { 4.0 } else { 11.0 } * words, 0.0);
        delay += if hash.plain { 0.5 } else { 1.5 };
    }
    let further_pairs = ((hash.hashed_words - 1) / 2) as f64;
    work.run(share, 3.0 * further_pairs, 0.0);
    delay + further_pairs
}

/// The same for keys that are stored apart, and are hashed and compared in loops.
fn loops(band: Totals, share: f64, work: &mut Work) -> f64 {
    let words = band.bytes / band.keys / 8.0;
    work.run(share, 70.0 + 20.0 * words, 10.0 + 3.0 * words);
    // The number of steps in each loop.
    work.mispredict(share, 1.0);
    3.0 + words / 2.0
}

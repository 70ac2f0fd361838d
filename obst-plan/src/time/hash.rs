//! The work of a hash, from its design alone. So only the design that wins is ever filled.

use obst_runtime::search::text_hash::TextHash;

use super::estimate::{Estimate, Jump};
use super::work::Work;
use crate::front::hash::{Hash, Lengths};
use crate::searches::Searches;
use crate::workload::Workload;

/// The bytes that stay in the nearest cache.
const CACHE: usize = 32 << 10;
const CACHE_LINE: f64 = 64.0;
/// Weights are only a forecast: this share of the hits is spread evenly over the keys.
const DOUBT: f64 = 0.1;
/// With no weights any key may be hot, so a slow path gets at least this share of the hits.
const HOT_KEY: f64 = 0.2;

/// What is known of the searches that come to a hash, whatever its design.
pub struct Probes<'a> {
    workload: &'a Workload,
    pub lengths: Lengths,
    jump: Jump,
    /// For each number of the heaviest keys that could fit in the cache, their share of searches.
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
        Self { workload, lengths: Lengths::new(searches), jump, heaviest }
    }

    /// The share of searches to plan for on a slow path, which so many keys take with these hits.
    fn slow(&self, keys: f64, hits: f64) -> f64 {
        let all = self.lengths.at_least(0);
        match self.workload.weighted {
            _ if keys == 0.0 => 0.0,
            true => (1.0 - DOUBT) * hits + DOUBT * all.hits * keys / all.keys,
            false => hits.max(HOT_KEY * all.hits),
        }
    }
}

/// For the searches that come to this hash.
pub fn of_hash(hash: &Hash, probes: &Probes<'_>) -> Estimate {
    let (all, placement) = (probes.lengths.at_least(0), hash.placement());
    let (mut work, reaching) = (Work::default(), all.hits + all.misses);
    let (mut delay, misses) = match hash {
        Hash::Text(hash) => fingerprint(hash, probes, &mut work),
        Hash::Scalar(..) => (0.0, all.misses),
    };
    // The multiplication, the slot, its comparison, and the value.
    work.run(reaching, 9.0, 3.0);
    delay += 2.5;
    if placement.buckets > 1 {
        work.run(reaching, 5.0, 1.0);
        delay += 2.0;
    }
    work.branch(all.hits, misses, delay);

    let apart = probes.lengths.at_least(hash.longest_in_slot() + 1);
    if apart.keys > 0.0 {
        let (share, words) = (probes.slow(apart.keys, apart.hits), apart.bytes / apart.keys / 8.0);
        work.run(share, 40.0 + 8.0 * words, 10.0 + 3.0 * words);
        // To leave the quick path, and again for the number of steps in a loop over the key.
        work.branch(share, reaching - share, delay);
        work.mispredict(share / 2.0, 2.0);
    }

    let (size, cached) = (hash.slot_size(), CACHE / hash.slot_size());
    if cached < probes.heaviest.len() {
        let far_misses = misses * (1.0 - cached as f64 / all.keys);
        let far = all.hits - probes.heaviest[cached] + far_misses;
        work.cache_lines += far * (1.0 + size as f64 / CACHE_LINE);
    }
    Estimate { search: work, jump: probes.jump.work(probes.workload, delay) }
}

/// Adds the reading of a string. Returns the delay until it can be hashed, and the share of
/// searches that go on from there to miss.
fn fingerprint(hash: &TextHash, probes: &Probes<'_>, work: &mut Work) -> (f64, f64) {
    let (all, usual) = (probes.lengths.at_least(0), probes.lengths.at_least(hash.usual_len));
    let (reaching, words) = (all.hits + all.misses, hash.words as f64);
    let short =
        probes.slow(all.keys - usual.keys, all.hits - usual.hits) + all.misses - usual.misses;
    work.branch(short, reaching - short, 0.5);

    let mut delay = 1.5;
    work.run(reaching, 4.0 + 6.0 * (words - 1.0), 2.0 * words);
    // What it takes to read a string of any length with no branch.
    let (any_length, under_eight) = (hash.usual_len < 4, hash.usual_len < 8 && hash.words > 1);
    work.run(if any_length { reaching } else { short }, 14.0, 5.0);
    work.run(if under_eight { reaching } else { short }, 4.0, 2.0);
    delay += f64::from(any_length || (under_eight && hash.hashed_words > 1));
    if hash.fold {
        work.run(reaching, 9.0 * words, 0.0);
        delay += 1.5;
    }
    let further_pairs = ((hash.hashed_words.min(hash.words) - 1) / 2) as f64;
    work.run(reaching, 6.0 * further_pairs, 0.0);
    (delay + further_pairs, if hash.short_keys { all.misses } else { usual.misses })
}

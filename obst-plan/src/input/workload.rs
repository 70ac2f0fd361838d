//! What will be searched for: the keys' weights and the misses, from all that the user gave.
//!
//! Decimal weights become *frequency* here, once: whole numbers on one scale, whose sum fits in a
//! `u64`. All later steps add and compare those.

use crate::input::assumptions::Assumptions;
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::profile::Profile;
use crate::input::weight::Weight;
use crate::sort::argsort;

/// Leaves room in a `u64` for the misses that are assumed.
const MOST_FREQUENCY: f64 = 4e18;

/// The keys, and the searches that a plan is made for.
#[derive(Clone, Debug)]
pub struct Workload {
    /// The keys, with the weights that the profile gave them, and the options.
    pub keys: KeySet,
    /// The frequency of each key.
    pub hits: Vec<u64>,
    /// The profile's other words, with their frequency.
    pub known_misses: Vec<(Key, u64)>,
    /// The frequency of the misses that nobody named.
    pub unknown_misses: u64,
    /// The frequency of all searches.
    pub total: u64,
    /// The weight that one unit of frequency stands for.
    pub unit: f64,
    /// Whether a profile gave the weights. One that has none of the keys is set aside.
    pub profiled: bool,
    /// What the model of time takes for granted.
    pub assumptions: Assumptions,
    /// The indices of the keys, by falling frequency.
    pub(crate) heaviest_first: Vec<usize>,
}

/// The searches that find nothing, as a profile gives them.
#[derive(Default)]
struct Counted {
    words: Vec<(Key, Weight)>,
    dropped: Weight,
}

impl Workload {
    /// Weighs the keys by the profile, or else as they were written.
    pub fn new(mut keys: KeySet, profile: Option<&Profile>) -> Self {
        let counted = profile.and_then(|profile| apply_profile(&mut keys, profile));
        let (profiled, counted) = (counted.is_some(), counted.unwrap_or_default());
        let mut counted_units = counted.dropped.units() as f64;
        counted.words.iter().for_each(|(_, weight)| counted_units += weight.units() as f64);
        let stated = keys.options.misses;
        let miss_units = stated.map_or(counted_units, |stated| stated.units() as f64);
        if miss_units == 0.0 && keys.keys.iter().all(|key| key.weight == Weight::ZERO) {
            keys.keys.iter_mut().for_each(|key| key.weight = Weight::ONE);
        }

        // A power of ten keeps whole counts exact.
        let (mut units, mut divisor) = (miss_units, 1u128);
        keys.keys.iter().for_each(|key| units += key.weight.units() as f64);
        while units / divisor as f64 > MOST_FREQUENCY {
            divisor *= 10;
        }
        let frequency = |weight: Weight| (weight.units() / divisor) as u64;
        let hits: Vec<u64> = keys.keys.iter().map(|key| frequency(key.weight)).collect();
        let all_hits: u64 = hits.iter().sum();

        // `misses` overrules the profile's total, which then only says which words miss.
        let rescaled = |weight: Weight| match stated {
            Some(stated) => {
                (weight.units() as f64 / counted_units * frequency(stated) as f64) as u64
            }
            None => frequency(weight),
        };
        let mut unknown_misses = match stated {
            Some(stated) if counted_units == 0.0 => frequency(stated),
            _ => rescaled(counted.dropped),
        };
        let (mut known_misses, mut total) = (Vec::new(), all_hits + unknown_misses);
        for (word, weight) in counted.words {
            total += rescaled(weight);
            known_misses.push((word, rescaled(weight)));
        }
        let assumptions = Assumptions::new(&keys, profiled, all_hits as f64 / total.max(1) as f64);
        unknown_misses += assumptions.misses_per_hit * all_hits;
        total += assumptions.misses_per_hit * all_hits;
        let unit = divisor as f64 / Weight::ONE.units() as f64;
        let frequency = hits.as_slice();
        let heaviest_first = argsort(hits.len(), &|a, b| frequency[b].cmp(&frequency[a]));
        Self {
            keys,
            hits,
            known_misses,
            unknown_misses,
            total,
            unit,
            profiled,
            assumptions,
            heaviest_first,
        }
    }

    /// Some frequency as a part of all searches.
    pub fn share(&self, frequency: u64) -> f64 {
        if self.total > 0 { frequency as f64 / self.total as f64 } else { 0.0 }
    }

    /// The share of searches that find a key.
    pub fn hit_rate(&self) -> f64 {
        self.share(self.hits.iter().sum())
    }
}

/// Replaces the written weights, unless the profile has none of the keys.
fn apply_profile(keys: &mut KeySet, profile: &Profile) -> Option<Counted> {
    let (mut counts, mut any_key) = (vec![Weight::ZERO; keys.keys.len()], false);
    let mut misses = Counted { words: Vec::new(), dropped: profile.dropped };
    for (text, count) in &profile.words {
        let Some(word) = keys.word(text) else { continue };
        match keys.find(&word) {
            Some(key) => (counts[key], any_key) = (counts[key] + *count, true),
            None => misses.words.push((word, *count)),
        }
    }
    if !any_key {
        return None;
    }
    for (index, key) in keys.keys.iter_mut().enumerate() {
        key.weight = counts[index];
    }
    Some(misses)
}

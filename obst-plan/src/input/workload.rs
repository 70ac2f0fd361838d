//! The searches that a table should expect. They are worked out from the keys' weights, the option
//! `misses` and the profile.
//!
//! Decimal weights are converted here to *frequencies*: integers on a common scale, whose sum fits
//! in a `u64`. All later stages work with frequencies.

use crate::input::assumptions::Assumptions;
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::profile::Profile;
use crate::input::weight::Weight;
use crate::sort::argsort;

/// The limit on the sum of the frequencies. It leaves room in a `u64` for the misses that the
/// planner adds when the user gives no count of them.
const MAX_TOTAL: f64 = 4e18;

/// The keys, and the searches that a plan is made for.
#[derive(Clone, Debug)]
pub struct Workload {
    /// The keys and options. If there is a profile, its counts have replaced the keys' weights.
    pub keys: KeySet,
    /// The frequency of each key.
    pub hits: Vec<u64>,
    /// The words of the profile that are not keys, with their frequencies.
    pub known_misses: Vec<(Key, u64)>,
    /// The total frequency of the misses whose words are not known.
    pub unknown_misses: u64,
    /// The total frequency of all searches.
    pub total: u64,
    /// The weight that corresponds to a frequency of 1.
    pub unit: f64,
    /// Whether the weights came from a profile. A profile that contains none of the keys is
    /// ignored.
    pub profiled: bool,
    /// What the cost model assumes about the searches.
    pub assumptions: Assumptions,
    /// The indices of the keys, most frequent first.
    pub(crate) heaviest_first: Vec<usize>,
}

/// The searches in a profile that find no key.
#[derive(Default)]
struct Counted {
    words: Vec<(Key, Weight)>,
    dropped: Weight,
}

impl Workload {
    /// Takes the weights from the profile if there is one, and otherwise from the keys.
    pub fn new(mut keys: KeySet, profile: Option<&Profile>) -> Self {
        let counted = profile.and_then(|profile| apply_profile(&mut keys, profile));
        let profiled = counted.is_some();
        let counted = counted.unwrap_or_default();
        let mut counted_units = counted.dropped.units() as f64;
        counted.words.iter().for_each(|(_, weight)| counted_units += weight.units() as f64);
        let stated = keys.options.misses;
        let miss_units = stated.map_or(counted_units, |stated| stated.units() as f64);
        if miss_units == 0.0 && keys.keys.iter().all(|key| key.weight == Weight::ZERO) {
            keys.keys.iter_mut().for_each(|key| key.weight = Weight::ONE);
        }

        // Scale the weights down until their sum is at most `MAX_TOTAL`. Weights are stored in
        // units of 10⁻¹⁸, so dividing by a power of ten drops decimal places and keeps integer
        // weights exact.
        let mut units = miss_units;
        let mut divisor = 1u128;
        keys.keys.iter().for_each(|key| units += key.weight.units() as f64);
        while units / divisor as f64 > MAX_TOTAL {
            divisor *= 10;
        }
        let frequency = |weight: Weight| (weight.units() / divisor) as u64;
        let hits: Vec<u64> = keys.keys.iter().map(|key| frequency(key.weight)).collect();
        let all_hits: u64 = hits.iter().sum();

        // If the option `misses` is set, it gives the total weight of all misses. The profile's
        // counts are then scaled so that its missed words add up to that total.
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
        let mut known_misses = Vec::new();
        let mut total = all_hits + unknown_misses;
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

    /// Converts a frequency to a fraction of all searches.
    pub fn share(&self, frequency: u64) -> f64 {
        if self.total > 0 { frequency as f64 / self.total as f64 } else { 0.0 }
    }

    /// The fraction of searches that find a key.
    pub fn hit_rate(&self) -> f64 {
        self.share(self.hits.iter().sum())
    }
}

/// Replaces the keys' weights with the profile's counts, and returns the profile's misses. Returns
/// `None` and changes nothing if the profile contains none of the keys.
fn apply_profile(keys: &mut KeySet, profile: &Profile) -> Option<Counted> {
    let mut counts = vec![Weight::ZERO; keys.keys.len()];
    let mut any_key = false;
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

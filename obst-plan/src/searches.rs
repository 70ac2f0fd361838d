//! The part of a workload that comes to one step of a plan.

use crate::front::sieve::Sieve;
use crate::key::Key;
use crate::workload::Workload;

/// The share of unknown misses that are taken to pass a sieve.
const SIEVE_LEAK: f64 = 1.0 / 32.0;

/// The searches that come to one step.
#[derive(Clone)]
pub struct Searches<'a> {
    pub workload: &'a Workload,
    /// The keys that the step must find, in order, by their indices in the key set.
    pub keys: Vec<usize>,
    /// The words that it will not find, with their traffic.
    pub known_misses: Vec<(&'a Key, u64)>,
    pub unknown_misses: u64,
}

impl<'a> Searches<'a> {
    pub fn all(workload: &'a Workload) -> Self {
        Self {
            workload,
            keys: (0..workload.hits.len()).collect(),
            known_misses: workload.known_misses.iter().map(|miss| (&miss.0, miss.1)).collect(),
            unknown_misses: workload.unknown_misses,
        }
    }

    pub fn past(&self, sieve: &Sieve) -> Self {
        let mut passed = self.clone();
        passed.known_misses.retain(|(word, _)| sieve.passes(word.text()));
        passed.unknown_misses = (self.unknown_misses as f64 * SIEVE_LEAK) as u64;
        passed
    }

    pub fn hits(&self) -> u64 {
        self.keys.iter().map(|&key| self.workload.hits[key]).sum()
    }
}

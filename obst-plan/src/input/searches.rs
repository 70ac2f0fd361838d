//! The part of a workload that reaches one step of a plan.

use crate::input::key::Key;
use crate::input::workload::Workload;

/// The searches that reach one step of a plan.
#[derive(Clone)]
pub struct Searches<'a> {
    pub workload: &'a Workload,
    /// The keys that the step must find, as sorted indices into the key set.
    pub keys: Vec<usize>,
    /// The words that the step will not find, with their frequencies.
    pub known_misses: Vec<(&'a Key, u64)>,
    /// The total frequency of the misses whose words are not known.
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

    /// Divides the searches between two consecutive steps of a plan. The first step finds the keys
    /// for which `first` is true, and treats the remaining keys as misses. The second step finds
    /// the remaining keys.
    pub fn divided(&self, first: &dyn Fn(usize) -> bool) -> (Self, Self) {
        let mut front = Self { keys: Vec::new(), ..self.clone() };
        let mut rest = front.clone();
        for &key in &self.keys {
            if first(key) {
                front.keys.push(key);
                continue;
            }
            rest.keys.push(key);
            front.known_misses.push((&self.workload.keys.keys[key].key, self.workload.hits[key]));
        }
        (front, rest)
    }

    /// The keys, most frequent first.
    pub fn heaviest_first(&self) -> Vec<usize> {
        let mut keys = self.workload.heaviest_first.clone();
        if self.keys.len() < keys.len() {
            keys.retain(|key| self.keys.binary_search(key).is_ok());
        }
        keys
    }

    pub fn hits(&self) -> u64 {
        self.keys.iter().map(|&key| self.workload.hits[key]).sum()
    }

    pub fn frequency(&self) -> u64 {
        self.known_misses.iter().fold(self.hits() + self.unknown_misses, |sum, miss| sum + miss.1)
    }
}

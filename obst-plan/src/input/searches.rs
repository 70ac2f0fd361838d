//! The part of a workload that comes to one step of a plan.

use crate::input::key::Key;
use crate::input::workload::Workload;

/// The searches that come to one step.
#[derive(Clone)]
pub struct Searches<'a> {
    pub workload: &'a Workload,
    /// The keys that the step must find, in order, by their indices in the key set.
    pub keys: Vec<usize>,
    /// The words that it will not find, with their frequency.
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

    /// The searches of a step that finds only the keys that are `first`, and of the step after it.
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

    /// The keys, by falling frequency.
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

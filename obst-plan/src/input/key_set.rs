//! A table's keys, sorted and checked so that no two of them match the same word.

use std::collections::BTreeMap;

use crate::input::key::{Key, KeyType};
use crate::input::options::Options;
use crate::input::weight::Weight;
use crate::sort::argsort;

/// A key with its weight, and the index of the table entry that it belongs to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WeightedKey {
    /// The key. A [`KeySet`] lower-cases it under `ignore_case`.
    pub key: Key,
    /// How often it is searched for.
    pub weight: Weight,
    /// The index of this key's entry in the table. A search for the key returns this index. If an
    /// entry has several keys, they all have the same index.
    pub position: usize,
}

/// Two keys that match the same word, as indices into the keys that were passed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clash {
    /// The earlier key, which stays in the table.
    pub first: usize,
    /// The later key, which is left out.
    pub second: usize,
}

/// Keys and options that are ready to be planned.
#[derive(Clone, Debug)]
pub struct KeySet {
    /// The type of the keys.
    pub key_type: KeyType,
    /// The options.
    pub options: Options,
    /// The keys, sorted.
    pub keys: Vec<WeightedKey>,
    /// For each element of `keys`, the index that the key had before sorting.
    pub written: Vec<usize>,
}

impl KeySet {
    /// Sorts the keys. If a key matches the same word as an earlier key, it is left out and added
    /// to the returned list of clashes.
    pub fn new(
        key_type: KeyType,
        options: Options,
        mut given: Vec<WeightedKey>,
    ) -> (Self, Vec<Clash>) {
        if options.ignore_case {
            given.iter_mut().for_each(|weighted| fold(&mut weighted.key));
        }
        let (written, clashes) =
            if key_type.is_text() { distinct_texts(&given) } else { disjoint_ranges(&given) };
        let take = |&index: &usize| {
            let weighted = &mut given[index];
            WeightedKey { key: std::mem::replace(&mut weighted.key, Key::Range(0, 0)), ..*weighted }
        };
        let keys = written.iter().map(take).collect();
        (Self { key_type, options, keys, written }, clashes)
    }

    /// Returns the error message for two keys that clash, including how to fix it.
    pub fn explain_clash(&self, first: &Key, second: &Key) -> String {
        let earlier = self.key_type.show(first);
        let later = self.key_type.show(second);
        if first == second {
            format!("the key {later} is given twice; remove one")
        } else if self.key_type.is_text() {
            format!("{earlier} and {later} are the same key under `ignore_case`; remove one")
        } else {
            format!("{later} overlaps {earlier}; narrow one of them")
        }
    }

    /// Converts the weights to the integer counts that "did you mean" suggestions use. The counts
    /// are in the keys' original order, and `given` is the original number of keys. If any weight
    /// is fractional, all are scaled so that the largest is a million.
    pub fn counts(&self, given: usize) -> Vec<u64> {
        let weights = || self.keys.iter().map(|weighted| weighted.weight.to_f64());
        let whole = weights().all(|weight| weight.fract() == 0.0);
        let scale = if whole { 1.0 } else { 1e6 / weights().fold(0.0, f64::max) };
        let mut counts = vec![0; given];
        for (weight, &written) in weights().zip(&self.written) {
            counts[written] = (weight * scale) as u64;
        }
        counts
    }

    /// Whether any key is a range of several values.
    pub fn has_ranges(&self) -> bool {
        self.keys.iter().any(|weighted| weighted.key.is_range())
    }

    /// One more than the greatest entry index that a search can return.
    pub fn positions(&self) -> usize {
        self.keys.iter().fold(0, |most, weighted| most.max(weighted.position + 1))
    }

    /// Returns the index of the key that matches `word`, which must come from [`Self::word`].
    pub(crate) fn find(&self, word: &Key) -> Option<usize> {
        self.keys.binary_search_by(|weighted| weighted.key.side_of(word).reverse()).ok()
    }

    /// Whether a search for `text` would find a key.
    pub fn contains(&self, text: &str) -> bool {
        self.word(text).is_some_and(|word| self.find(&word).is_some())
    }

    /// Parses a word from a profile, and lower-cases it under `ignore_case`. Returns `None` if the
    /// word is not a valid value of the table's key type.
    pub(crate) fn word(&self, text: &str) -> Option<Key> {
        let mut word = self.key_type.parse(text).ok()?;
        if self.options.ignore_case {
            fold(&mut word);
        }
        Some(word)
    }
}

fn fold(key: &mut Key) {
    if let Key::Text(text) = key {
        text.make_ascii_lowercase();
    }
}

fn distinct_texts(keys: &[WeightedKey]) -> (Vec<usize>, Vec<Clash>) {
    let texts: Vec<&[u8]> = keys.iter().map(|weighted| weighted.key.text()).collect();
    let texts = texts.as_slice();
    let mut kept = Vec::<usize>::new();
    let mut repeats = Vec::new();
    for index in argsort(texts.len(), &|a, b| texts[a].cmp(texts[b])) {
        match kept.last() {
            Some(&first) if texts[first] == texts[index] => {
                repeats.push(Clash { first, second: index });
            }
            _ => kept.push(index),
        }
    }
    let order = argsort(repeats.len(), &|a, b| repeats[a].second.cmp(&repeats[b].second));
    (kept, order.into_iter().map(|index| repeats[index]).collect())
}

fn disjoint_ranges(keys: &[WeightedKey]) -> (Vec<usize>, Vec<Clash>) {
    let mut by_start = BTreeMap::<u128, usize>::new();
    let mut clashes = Vec::new();
    for (second, weighted) in keys.iter().enumerate() {
        let (least, greatest) = weighted.key.bounds();
        match by_start.range(..=greatest).next_back() {
            Some((_, &first)) if keys[first].key.bounds().1 >= least => {
                clashes.push(Clash { first, second });
            }
            _ => drop(by_start.insert(least, second)),
        }
    }
    (by_start.into_values().collect(), clashes)
}

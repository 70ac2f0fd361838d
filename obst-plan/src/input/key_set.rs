//! A table's keys in order, no two of which match the same word.

use std::collections::BTreeMap;

use crate::input::key::{Key, KeyType};
use crate::input::options::Options;
use crate::input::weight::Weight;
use crate::sort::argsort;

/// A key with what the search needs to know of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WeightedKey {
    /// The key. A [`KeySet`] lower-cases it under `ignore_case`.
    pub key: Key,
    /// How often it is searched for.
    pub weight: Weight,
    /// What a search for it answers. Aliases share one.
    pub position: usize,
}

/// Two keys that match the same word, by their indices among the keys given.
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
    /// In the order of their keys.
    pub keys: Vec<WeightedKey>,
    /// For each of `keys`, its index among those given.
    pub written: Vec<usize>,
}

impl KeySet {
    /// Sorts the keys. Any that clash with an earlier one are left out, and listed in order.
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

    /// Why two keys, as written, cannot both be in this table, and the fix.
    pub fn explain_clash(&self, first: &Key, second: &Key) -> String {
        let (earlier, later) = (self.key_type.show(first), self.key_type.show(second));
        if first == second {
            format!("the key {later} is given twice; remove one")
        } else if self.key_type.is_text() {
            format!("{earlier} and {later} are the same key under `ignore_case`; remove one")
        } else {
            format!("{later} overlaps {earlier}; narrow one of them")
        }
    }

    /// The weights as the counts that suggestions take, in the order of the `given` keys.
    /// Whole weights stay as they are; if some are fractions, the heaviest counts a million.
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

    /// One more than the greatest position.
    pub fn positions(&self) -> usize {
        self.keys.iter().fold(0, |most, weighted| most.max(weighted.position + 1))
    }

    /// The index of the key that matches what [`Self::word`] gave.
    pub(crate) fn find(&self, word: &Key) -> Option<usize> {
        self.keys.binary_search_by(|weighted| weighted.key.side_of(word).reverse()).ok()
    }

    /// Whether a search for `text` would find a key.
    pub fn contains(&self, text: &str) -> bool {
        self.word(text).is_some_and(|word| self.find(&word).is_some())
    }

    /// A profile's word as the table would search for it, unless it is of another type.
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
    let (mut kept, mut repeats) = (Vec::<usize>::new(), Vec::new());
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
    let (mut by_start, mut clashes) = (BTreeMap::<u128, usize>::new(), Vec::new());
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

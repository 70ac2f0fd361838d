//! Compares the trie of `longest_prefix` with a plain map, on random tables.

use std::collections::HashMap;

use fastrand::Rng;
use obst_plan::{Key, KeySet, KeyType, Options, PrefixPlan, WeightedKey, Workload};
use obst_runtime::search::trie;

struct Sample {
    positions: HashMap<Vec<u8>, usize>,
    fold: bool,
    plan: PrefixPlan,
}

impl Sample {
    fn new(keys: &[(Vec<u8>, u64)], fold: bool) -> Self {
        let key = |(position, (text, weight)): (usize, &(Vec<u8>, u64))| WeightedKey {
            key: Key::Text(text.clone()),
            weight: (*weight).into(),
            position,
        };
        let options = Options { ignore_case: fold, ..Options::default() };
        let set =
            KeySet::new(KeyType::Bytes, options, keys.iter().enumerate().map(key).collect()).0;
        let positions =
            set.keys.iter().map(|key| (key.key.text().to_vec(), key.position)).collect();
        Self { positions, fold, plan: PrefixPlan::new(&Workload::new(set, None)) }
    }

    fn search(&self, word: &[u8]) -> Option<(usize, usize)> {
        let word = if self.fold { word.to_ascii_lowercase() } else { word.to_vec() };
        Some((*self.positions.get(&word)?, word.len()))
    }

    /// Finds the longest key at the start of `text`, by the same steps as generated code. Also
    /// returns how many prefixes had to be looked up outside the trie.
    fn longest_prefix(&self, text: &[u8]) -> (Option<(usize, usize)>, usize) {
        let nodes = &self.plan.nodes;
        if !self.plan.needs_search {
            let whole = [&nodes[..], &self.plan.records].concat();
            let found = trie::longest_in_trie(&whole, nodes.len(), text, self.fold);
            return (Some(found).filter(|found| found.0 != trie::NO_KEY), 0);
        }
        let stop = trie::descend(nodes, text, self.fold);
        let (mut limit, mut searches) = (self.plan.longest + 1, 0);
        let next = |limit| trie::next_limit(&self.plan.long_lengths, text, limit);
        while let Some(word) = trie::candidate(nodes, &stop, text, next(limit)) {
            assert!(self.plan.needs_search);
            (limit, searches) = (word.len(), searches + 1);
            if let Some(found) = self.search(word) {
                return (Some(found), searches);
            }
        }
        (Some(trie::longest_key(nodes, &stop)).filter(|found| found.0 != trie::NO_KEY), searches)
    }

    fn check(&self, text: &[u8]) {
        let expected = (0..=text.len()).rev().find_map(|len| self.search(&text[..len]));
        assert_eq!(self.longest_prefix(text).0, expected, "{}", text.escape_ascii());
    }
}

/// Returns random keys, many of which share a prefix with an earlier key.
fn random_keys(rng: &mut Rng, count: usize, alphabet: &[u8], tail: usize) -> Vec<(Vec<u8>, u64)> {
    let mut keys: Vec<(Vec<u8>, u64)> = Vec::new();
    for _ in 0..count {
        let mut text = rng.choice(&keys).map_or(Vec::new(), |key| key.0.clone());
        text.truncate(rng.usize(..=2 * text.len()));
        text.extend((0..rng.usize(..=tail)).map(|_| alphabet[rng.usize(..alphabet.len())]));
        keys.push((text, rng.u64(..1000).pow(rng.u32(..4))));
    }
    keys
}

#[test]
fn the_longest_key_is_found() {
    let mut rng = Rng::with_seed(1);
    let every_byte: Vec<u8> = (0..=255).collect();
    let alphabets: [&[u8]; 4] = [b"ab", b"aAbBzZ@[`{", b"\0\x01\x7f\x80\xfe\xff", &every_byte];
    for round in 0..400 {
        let (count, tail) = match round % 50 {
            0 => (6000, 5),
            1 => (12, 300),
            _ => (rng.usize(..1 << (round % 8)), rng.usize(1..20)),
        };
        let alphabet = alphabets[rng.usize(..4)];
        let keys = random_keys(&mut rng, count, alphabet, tail);
        let table = Sample::new(&keys, rng.bool());
        assert!(table.plan.nodes.len() <= 32 << 10);
        table.check(b"");
        (0..=255).for_each(|byte| table.check(&[byte]));
        for (key, _) in keys.iter().take(1500) {
            table.check(key);
            let mut text = key[..rng.usize(..=key.len())].to_vec();
            table.check(&text);
            text.extend((0..3).map(|_| alphabet[rng.usize(..alphabet.len())]));
            table.check(&text);
            table.check(&[key, &[rng.u8(..)][..]].concat());
        }
    }
}

#[test]
fn lengths_that_outgrow_their_fields() {
    let lengths = [1, 252, 253, 254, 255, 256, 65_534, 65_535, 65_536, 70_000];
    let table = Sample::new(&lengths.map(|len| (vec![b'a'; len], 1)), false);
    for (position, len) in lengths.into_iter().enumerate() {
        let text = [vec![b'a'; len], b"bb".to_vec()].concat();
        assert_eq!(table.longest_prefix(&text).0, Some((position, len)));
    }
}

#[test]
fn a_long_key_adds_few_searches_to_a_miss() {
    let table = Sample::new(&[(vec![b'a'; 5000], 1), (b"b".to_vec(), 1)], false);
    let (found, searches) = table.longest_prefix(&[vec![b'a'; 4999], vec![b'b'; 9]].concat());
    assert!(found.is_none() && searches <= 1 + trie::SHORT / 16, "{searches}");
}

#[test]
fn operators_need_no_search() {
    let operators = "( ) { } , ; . ... < << <<= > >> >>> >>>= = == === ! != !== ? ?. ?? ??= ~";
    let keys: Vec<_> = operators.split(' ').map(|operator| (operator.into(), 1)).collect();
    assert!(!Sample::new(&keys, false).plan.needs_search);
}

#[test]
fn the_weights_choose_the_keys_that_get_nodes() {
    let searches = |weight: u64| {
        let mut keys: Vec<_> = (0..20_000).map(|key| (format!("{key:05}").into(), 1)).collect();
        keys[19_876].1 = weight;
        Sample::new(&keys, false).longest_prefix(b"19876").1
    };
    assert_eq!([searches(1), searches(1000)], [1, 0]);
}

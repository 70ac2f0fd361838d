//! Compares the hash table behind `lookup_in` with a `BTreeMap`.

use std::collections::BTreeMap;

use fastrand::Rng;
use obst_plan::{InPlacePlan, Key, KeySet, KeyType, Options, Weight, WeightedKey, Workload};
use obst_runtime::search::in_place::InPlaceHash;
use obst_runtime::search::placement::absorb;

/// Builds a workload in which all keys weigh the same. If a key is repeated, only its first
/// occurrence is kept.
fn workload(keys: &[Vec<u8>], ignore_case: bool) -> Workload {
    let weighted = keys.iter().enumerate().map(|(position, key)| WeightedKey {
        key: Key::Text(key.clone()),
        weight: Weight::ONE,
        position,
    });
    let options = Options { ignore_case, ..Options::default() };
    Workload::new(KeySet::new(KeyType::Bytes, options, weighted.collect()).0, None)
}

struct Table {
    hash: InPlaceHash,
    data: Vec<u8>,
    oracle: BTreeMap<Vec<u8>, usize>,
}

impl Table {
    fn new(keys: &[Vec<u8>], ignore_case: bool) -> Self {
        let workload = workload(keys, ignore_case);
        let kept = workload.keys.keys.iter();
        let oracle = kept.map(|key| (key.key.text().to_vec(), key.position)).collect();
        let plan = InPlacePlan::new(&workload).expect("ordinary keys can be placed");
        Self { hash: plan.hash, data: plan.data(&workload), oracle }
    }

    /// Looks up `text[start..end]` by both the fast and the slow path, and compares the results
    /// with the `BTreeMap`. Returns false if the fast path could not handle the span.
    fn check(&self, text: &[u8], start: usize, end: usize) -> bool {
        let expected = text.get(start..end).and_then(|word| match self.hash.fold {
            true => self.oracle.get(&word.to_ascii_lowercase()).copied(),
            false => self.oracle.get(word).copied(),
        });
        let fast = self.hash.probe_window(&self.data, text, &(start..end));
        for probe in fast.into_iter().chain([self.hash.probe_span(&self.data, text, start..end)]) {
            assert_eq!(self.hash.position_in_bounds(probe), probe.position);
            let found = (probe.difference == 0).then_some(probe.position);
            assert_eq!(found, expected, "{start}..{end} of {}", text.escape_ascii());
        }
        fast.is_some()
    }
}

/// Returns random keys that are spelled with `alphabet`. Many keys are prefixes of other keys.
fn random_keys(rng: &mut Rng, alphabet: &[u8], count: usize, longest: usize) -> Vec<Vec<u8>> {
    let mut keys = vec![vec![alphabet[0]]];
    while keys.len() < count {
        let mut key = keys[rng.usize(..keys.len())].clone();
        key.truncate(rng.usize(..=key.len()));
        key.resize_with(rng.usize(..=longest), || alphabet[rng.usize(..alphabet.len())]);
        keys.push(key);
    }
    keys
}

#[test]
fn every_span_of_a_text_agrees_with_a_map() {
    const ALPHABETS: [&[u8]; 4] = [b"a\0", b"azAZ_[{\0", b"a@`\x7f", b"aZ\xC1\xE1\xDB\xFF"];
    let mut rng = Rng::with_seed(1);
    let (mut widths, mut schemes, mut hashes_length) = ([false; 7], [false; 3], false);
    for round in 0..96 {
        let longest = [3, 8, 9, 16, 24, 32, 40, 48, 70][round % 9];
        let count = [1, 12, 60, 200, 400][round % 5];
        let keys = random_keys(&mut rng, ALPHABETS[round % 4], count, longest);
        let table = Table::new(&keys, rng.bool());
        widths[table.hash.chunks] = true;
        schemes[table.hash.placement.scheme as usize] = true;
        hashes_length |= table.hash.hashed_chunks > table.hash.chunks;

        let mut text = Vec::new();
        while text.len() < 90 {
            text.extend(&keys[rng.usize(..keys.len())]);
            text.extend(rng.choice(ALPHABETS.concat()));
        }
        text.extend(&keys[rng.usize(..keys.len())]);
        for start in 0..text.len() + 2 {
            for end in start.saturating_sub(2)..text.len() + 3 {
                table.check(&text, start, end);
            }
        }
        for key in &keys {
            let upper = key.to_ascii_uppercase();
            table.check(&upper, 0, key.len());
            let is_fast = table.check(&[&upper[..], &[0xFF; 48]].concat(), 0, key.len());
            assert_eq!(is_fast, key.len() <= 8 * table.hash.chunks);
        }
    }
    assert_eq!(widths, [false, true, true, true, true, true, true]);
    assert!(schemes == [true; 3] && hashes_length);
}

#[test]
fn one_changed_byte_is_a_miss_unless_it_changes_only_the_case() {
    for last in [b'_', b'@'] {
        let keys = [&b"az09"[..], b"seventeen letters", &[b'k'; 60]];
        let keys = keys.map(|key| [key, &[last]].concat());
        let table = Table::new(&keys, true);
        assert_eq!(table.hash.simple_fold, last == b'_');
        for key in &keys {
            for (at, byte) in (0..key.len()).flat_map(|at| (0..=255).map(move |byte| (at, byte))) {
                let mut text = [&key[..], &[byte; 48]].concat();
                text[at] = byte;
                table.check(&text, 0, key.len());
            }
        }
    }
}

#[test]
fn zero_bytes_and_spans_far_outside_the_text_are_misses() {
    for first in [&b""[..], b"\0", b"b"] {
        let table = Table::new(&[first.to_vec(), b"a".to_vec()], false);
        for text in [[0; 400], core::array::from_fn(|at| if at == 0 { b'a' } else { 0 })] {
            let far = (8..usize::BITS).flat_map(|bit| [1 << bit, (1 << bit) + 1]);
            for end in (0..402).chain(far).chain([usize::MAX]) {
                table.check(&text, 0, end);
                table.check(&text, end, 0);
                table.check(&text, end, end.wrapping_add(1));
            }
        }
    }
}

#[test]
fn evenly_spaced_keys_are_placed_and_positions_can_exceed_16_bits() {
    let keys: Vec<_> = (0..66_000).map(|number| format!("id{number:06}").into_bytes()).collect();
    let table = Table::new(&keys, false);
    let text = keys.concat();
    for start in (0..text.len()).step_by(8 * 7) {
        table.check(&text, start, start + 8);
    }
}

#[test]
fn a_few_long_keys_do_not_widen_the_window() {
    let width = |long_keys: usize| {
        let key =
            |index: usize| format!("{index:0len$}", len = if index < long_keys { 30 } else { 5 });
        Table::new(&Vec::from_iter((0..100).map(|index| key(index).into_bytes())), false)
            .hash
            .chunks
    };
    assert_eq!([0, 3, 50].map(width), [1, 2, 4]);
}

#[test]
fn keys_that_were_constructed_to_collide_get_no_plan() {
    // A key that starts with these eight bytes makes `absorb` multiply by zero. The key's next
    // eight bytes then have no effect on its digest.
    let first = 0xA076_1D64_78BD_642F_u64.wrapping_neg() ^ absorb((0, 64), (0, 0)).0;
    let keys = [1, 2].map(|second| [&first.to_le_bytes()[..], &[second; 8], &[0; 48]].concat());
    assert!(InPlacePlan::new(&workload(&keys, false)).is_none());
}

//! The hash for a table's keys and weights.

use std::borrow::Cow;

use obst_runtime::search::hash::{Hash, Print};

use super::split::Split;
use crate::key_set::KeySet;
use crate::sort::ranked;

/// The share of hits that may be too long for a print, and so take the slow way.
const LONG_SHARE: f64 = 0.02;
/// Below this share, some lengths cost less as a mispredicted branch than as work for every word.
const RARE_SHARE: f64 = 0.15;
/// The share of hits that may share a slot before another word of the print is hashed.
const CROWDED_SHARE: f64 = 0.01;
/// The share of hits that may share a slot in a table without pilots.
const GOOD_ENOUGH: f64 = 0.03;
/// How many keys may be placed in all, over the multipliers tried for one kind of table.
const EFFORT: usize = 10_000;
/// Up to this many keys, a sparse table with no pilots saves a load and stays small.
const MOST_DIRECT_KEYS: usize = 160;
const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

/// A key as the hash sees it, with its share of all hits.
struct Hashed {
    print: Print,
    share: f64,
}

/// Hashes as few words as give nearly every hit a slot to itself.
pub fn choose(table: &KeySet) -> Split {
    let entries = &table.keys;
    let texts: Vec<Cow<'_, [u8]>> =
        entries.iter().map(|entry| entry.key.hashed_bytes(table.key_type)).collect();
    let shares = shares(table);
    let longer_than = |len: usize| -> f64 {
        texts.iter().zip(&shares).filter(|(text, _)| text.len() > len).map(|(_, share)| share).sum()
    };
    let words = [1, 2].into_iter().find(|words| longer_than(8 * words) <= LONG_SHARE).unwrap_or(4);
    let room = texts.len() + texts.len() / 4;
    let piloted = Hash {
        words,
        hashed_words: words,
        short_is_rare: longer_than(3) >= 1.0 - RARE_SHARE,
        long_is_rare: longer_than(8) <= RARE_SHARE,
        multiplier: GOLDEN_RATIO,
        slots: if room <= 4096 { room.next_power_of_two() } else { room.next_multiple_of(256) },
        buckets: (texts.len() / 2).next_power_of_two(),
        positions: entries.iter().map(|entry| entry.position + 1).max().unwrap_or(0),
        fold: table.options.ignore_case,
    };
    let hashed =
        |(text, &share): (&Cow<'_, [u8]>, &f64)| Hashed { print: piloted.print(text), share };
    let keys: Vec<Hashed> = texts.iter().zip(&shares).map(hashed).collect();
    let direct = Hash { slots: (3 * keys.len()).next_power_of_two(), buckets: 1, ..piloted };
    let enough = |&hashed_words: &usize| {
        keys.len() <= EFFORT && alike(&Hash { hashed_words, ..piloted }, &keys) <= CROWDED_SHARE
    };
    let hashed_words = (0..words).find(enough).unwrap_or(words);

    let mut best = (f64::INFINITY, Split::None);
    for (hash, most_tries) in [(direct, 256), (piloted, 4)] {
        if best.0 <= GOOD_ENOUGH || (hash == direct && keys.len() > MOST_DIRECT_KEYS) {
            continue;
        }
        let mut hash = Hash { hashed_words, ..hash };
        for _ in 0..(EFFORT / keys.len()).clamp(1, most_tries) {
            hash.multiplier = hash.multiplier.wrapping_mul(GOLDEN_RATIO);
            let (crowded, pilots) = place(&hash, &keys);
            if crowded < best.0 {
                best = (crowded, Split::Hash { hash, pilots });
            }
            if crowded == 0.0 || (hash.buckets > 1 && crowded <= CROWDED_SHARE) {
                break;
            }
        }
    }
    best.1
}

/// The share of hits on keys that no multiplier could part, as the hashed words are the same.
fn alike(hash: &Hash, keys: &[Hashed]) -> f64 {
    let wide = Hash { slots: 1 << 30, ..*hash };
    // The same type as the map in `table.rs`, so that users compile only one.
    let mut last_at = std::collections::BTreeMap::<u128, usize>::new();
    let mut crowded = 0.0;
    for (index, key) in keys.iter().enumerate() {
        if let Some(other) = last_at.insert(wide.home(&key.print).0 as u128, index) {
            crowded += crowding(keys[other].share, key.share);
        }
    }
    crowded
}

/// Each key's share of the hits. A tenth is spread evenly, for text unlike the profile.
fn shares(table: &KeySet) -> Vec<f64> {
    let total: f64 = table.keys.iter().map(|entry| entry.weight.to_f64()).sum();
    let count = table.keys.len() as f64;
    let (scale, even) = if total > 0.0 { (0.9 / total, 0.1 / count) } else { (0.0, 1.0 / count) };
    table.keys.iter().map(|entry| entry.weight.to_f64() * scale + even).collect()
}

/// Gives each bucket the pilot that crowds the least weight. Returns the share of hits in slots
/// with more than one key, and the pilots.
fn place(hash: &Hash, keys: &[Hashed]) -> (f64, Vec<u8>) {
    let mut buckets = vec![Vec::new(); hash.buckets];
    for key in keys {
        let (home, bucket) = hash.home(&key.print);
        buckets[bucket].push((home, key.share));
    }
    let (mut load, mut pilots) = (vec![0.0; hash.slots], vec![0; hash.buckets]);
    let (load, buckets) = (load.as_mut_slice(), buckets.as_slice());
    let choices = if hash.buckets == 1 { 0 } else { hash.slots.min(256) };
    let mut crowded = 0.0;
    // Full buckets are the hardest to place, so they choose first.
    for bucket in ranked(buckets.len(), &|a, b| buckets[b].len().cmp(&buckets[a].len())) {
        let members = buckets[bucket].as_slice();
        let (mut least, mut pilot) = (f64::INFINITY, 0);
        while pilot < choices && least > 0.0 {
            let mut cost = 0.0;
            for &(home, share) in members {
                cost += crowding(load[home ^ pilot], share);
            }
            if cost < least {
                (least, pilots[bucket]) = (cost, pilot as u8);
            }
            pilot += 1;
        }
        for &(home, share) in members {
            let load = &mut load[home ^ pilots[bucket] as usize];
            crowded += crowding(*load, share);
            *load += share;
        }
    }
    (crowded, pilots)
}

/// The share of hits that must walk a tree if a key joins a slot with this load.
#[inline(always)]
fn crowding(load: f64, share: f64) -> f64 {
    if load > 0.0 { load + share } else { 0.0 }
}

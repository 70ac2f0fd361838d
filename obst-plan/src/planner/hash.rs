//! The hash for a table's keys and weights.

use std::borrow::Cow;

use obst_runtime::search::hash::{Hash, Print};

use crate::table::ranked;
use crate::{Split, Table};

/// The share of hits that may be too long for a print, and so take the slow way.
const LONG_SHARE: f64 = 0.02;
/// The share of hits that may share a slot before another word of the print is hashed.
const CROWDED_SHARE: f64 = 0.002;
/// How many keys may be placed in all, over the multipliers tried for one choice of words.
const EFFORT: usize = 2000;
const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

/// A key as the hash sees it, with its share of all hits.
struct Hashed {
    print: Print,
    share: f64,
}

/// Hashes as few words as give nearly every hit a slot to itself.
pub(super) fn choose(table: &Table) -> Split {
    let entries = &table.entries;
    let texts: Vec<Cow<'_, [u8]>> =
        entries.iter().map(|entry| entry.key.hashed_bytes(table.key_type)).collect();
    let shares = shares(table);
    let longer_than = |len: usize| -> f64 {
        texts.iter().zip(&shares).filter(|(text, _)| text.len() > len).map(|(_, share)| share).sum()
    };
    let words = [1, 2].into_iter().find(|words| longer_than(8 * words) <= LONG_SHARE).unwrap_or(4);
    let hashed =
        |(text, &share): (&Cow<'_, [u8]>, &f64)| Hashed { print: Print::of(text, words), share };
    let keys: Vec<Hashed> = texts.iter().zip(&shares).map(hashed).collect();

    let room = keys.len() + keys.len() / 4;
    let mut hash = Hash {
        words,
        hashed_words: 0,
        multiplier: 1,
        slots: if room <= 4096 { room.next_power_of_two() } else { room.next_multiple_of(256) },
        buckets: (keys.len() / 2).next_power_of_two(),
        fold: table.options.ignore_case,
    };
    let tries = (EFFORT / keys.len()).clamp(1, 8);
    // Among many keys, some are sure to differ only in the last word.
    let fewest_words = if keys.len() > EFFORT / 4 { words } else { 0 };
    let mut best = (f64::INFINITY, Split::None);
    for hashed_words in fewest_words..=words {
        for _ in 0..tries {
            hash.multiplier = hash.multiplier.wrapping_mul(GOLDEN_RATIO);
            hash.hashed_words = hashed_words;
            let (crowded, pilots) = place(&hash, &keys);
            if crowded < best.0 {
                best = (crowded, Split::Hash { hash, pilots });
            }
            if best.0 == 0.0 {
                break;
            }
        }
        if best.0 <= CROWDED_SHARE {
            break;
        }
    }
    best.1
}

/// Each key's share of the hits. A tenth is spread evenly, for text unlike the profile.
fn shares(table: &Table) -> Vec<f64> {
    let total: f64 = table.entries.iter().map(|entry| entry.weight.to_f64()).sum();
    let count = table.entries.len() as f64;
    let (scale, even) = if total > 0.0 { (0.9 / total, 0.1 / count) } else { (0.0, 1.0 / count) };
    table.entries.iter().map(|entry| entry.weight.to_f64() * scale + even).collect()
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
    let mut crowded = 0.0;
    // Full buckets are the hardest to place, so they choose first.
    for bucket in ranked(buckets.len(), &|a, b| buckets[b].len().cmp(&buckets[a].len())) {
        let members = buckets[bucket].as_slice();
        let (mut least, mut pilot) = (f64::INFINITY, 0);
        while pilot < hash.slots && pilot < 256 && least > 0.0 {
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

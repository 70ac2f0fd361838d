//! A seed and buckets that give each key a slot of its own.

use obst_runtime::search::placement::{Digest, Placement, Scheme, fastrange};
use obst_runtime::search::text_hash::TextHash;

use super::function::{Hash, PerfectHash};
use super::pilots::PilotedTable;
use super::scheme::{self, GOLDEN};
use crate::input::key::Key;
use crate::input::searches::Searches;
use crate::sort::distinct;

/// Ten times what a table without pilots is expected to need.
const SPARSE_SEEDS: usize = 2500;
/// A table with pilots gets up to so many seeds, and so many keys placed over all of them, which
/// holds an unoptimised macro to some tenths of a second.
const PILOTED_SEEDS: usize = 16;
const EFFORT: usize = 100_000;
/// This part of the keys, the heaviest, is steered to the table's start, to share cache lines.
/// By Zipf's law it has some seven tenths of the hits, and still leaves the rest easy to place.
const STEERED: usize = 16;
/// More crowded keys than two, and one in so many, are a pattern and not bad luck.
const UNLUCKY: usize = 20_000;

/// Fills each range of a design. Keys that bad luck leaves together share a slot.
pub fn place(design: &[Hash], searches: &Searches<'_>) -> Vec<PerfectHash> {
    let (set, heaviest) = (searches.workload.keys.keys.as_slice(), searches.heaviest_first());
    let uneven = set[heaviest[0]].weight > set[heaviest[heaviest.len() - 1]].weight;
    let mut tables = Vec::new();
    for (index, &hash) in design.iter().enumerate() {
        let lengths = hash.min_len()..design.get(index + 1).map_or(usize::MAX, Hash::min_len);
        let mut keys = Vec::new();
        for &key in &heaviest {
            let len = set[key].key.text().len();
            if lengths.start <= len && len < lengths.end {
                keys.push(&set[key].key);
            }
        }
        let (hash, digests) = fewest_chunks(hash, &keys);
        let steered = if uneven { keys.len() / STEERED } else { 0 };
        let (placement, buckets) = without_pilots(hash.placement(), &digests)
            .unwrap_or_else(|| with_pilots(&digests, steered));
        tables.push(PerfectHash { hash: hash.with(placement), buckets });
    }
    tables
}

/// Hashes only as many chunks as tell all keys apart. Returns the keys' digests too.
fn fewest_chunks(design: Hash, keys: &[&Key]) -> (Hash, Vec<Digest>) {
    let mut hashed_chunks = 1;
    loop {
        let (hash, is_last) = match design {
            Hash::Text(hash) if hashed_chunks < hash.chunks => {
                (Hash::Text(TextHash { hashed_chunks, ..hash }), false)
            }
            _ => (design, true),
        };
        let digests: Vec<Digest> = keys.iter().map(|key| hash.digest(key)).collect();
        let wide = |index: usize| (digests[index].0 as u128) << 64 | digests[index].1 as u128;
        if is_last || distinct(keys.len(), &wide).is_some() {
            return (hash, digests);
        }
        // Words are hashed in pairs.
        hashed_chunks = hashed_chunks / 2 * 2 + 2;
    }
}

fn without_pilots(mut placement: Placement, digests: &[Digest]) -> Option<(Placement, Vec<u8>)> {
    let places = match placement.scheme {
        Scheme::Direct => placement.slots,
        Scheme::Indexed => placement.buckets,
        Scheme::Piloted => return None,
    };
    // Each place holds the last attempt that took it, so none need be cleared.
    let (mut taken, mut buckets) = (vec![0; places], vec![0; places]);
    let (taken, count) = (taken.as_mut_slice(), digests.len());
    for attempt in 1..=SPARSE_SEEDS {
        let mut placed = 0;
        while placed < count {
            let place = fastrange(placement.hash_and_bucket(digests[placed]).0, places);
            if taken[place] == attempt {
                break;
            }
            taken[place] = attempt;
            placed += 1;
        }
        if placed == count {
            for (slot, &digest) in digests.iter().enumerate() {
                buckets[fastrange(placement.hash_and_bucket(digest).0, places)] = slot as u8;
            }
            buckets.truncate(placement.buckets);
            return Some((placement, buckets));
        }
        placement.seed = next(placement.seed);
    }
    None
}

fn with_pilots(digests: &[Digest], steered: usize) -> (Placement, Vec<u8>) {
    let (mut placement, bad_luck) = (scheme::piloted(digests.len()), 2 + digests.len() / UNLUCKY);
    let mut best = PilotedTable::fill(placement, digests, steered, bad_luck);
    if best.crowded > bad_luck {
        placement.premix = true;
        best = PilotedTable::fill(placement, digests, steered, usize::MAX);
    }
    for _ in 1..(EFFORT / digests.len().max(1)).min(PILOTED_SEEDS) {
        if best.crowded == 0 {
            break;
        }
        placement.seed = next(placement.seed);
        let table = PilotedTable::fill(placement, digests, steered, best.crowded);
        if table.crowded < best.crowded {
            best = table;
        }
    }
    (best.placement, best.pilots)
}

/// A step of xorshift and a multiplication, so that no two seeds are alike.
fn next(seed: u64) -> u64 {
    (seed ^ (seed >> 29)).wrapping_mul(GOLDEN).wrapping_add(1)
}

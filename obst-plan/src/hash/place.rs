//! Turns a design into perfect hash functions, by searching for seeds and bucket contents that give
//! each key its own slot.

use obst_runtime::search::placement::{Digest, Placement, Scheme, fastrange};
use obst_runtime::search::text_hash::TextHash;

use super::function::{Hash, PerfectHash};
use super::pilots::PilotedTable;
use super::scheme::{self, GOLDEN};
use crate::input::key::Key;
use crate::input::searches::Searches;
use crate::sort::distinct;

/// The maximum number of seeds to try for a table without pilots. About 250 are needed on average,
/// and this is ten times as many.
const SPARSE_SEEDS: usize = 2500;
/// The maximum number of seeds to try for a table with pilots.
const PILOTED_SEEDS: usize = 16;
/// The number of seeds tried, multiplied by the number of keys, may not exceed this limit. The
/// limit keeps the search for pilots to a few tenths of a second in an unoptimised macro.
const MAX_PLACEMENTS: usize = 100_000;
/// The most frequent sixteenth of the keys are placed at the start of the table, where they share
/// cache lines. By Zipf's law those keys get about 70% of the hits. They are also few enough that
/// free slots remain easy to find for the other keys.
const CLUSTERED_ONE_IN: usize = 16;
/// A table is expected to have up to `2 + keys / KEYS_PER_CHANCE_COLLISION` collisions by chance.
/// More collisions indicate a pattern in the keys. The planner then adds a mixing step to the hash
/// function, to break up the pattern.
const KEYS_PER_CHANCE_COLLISION: usize = 20_000;

/// Builds the hash function of each length range. Keys that still collide at the end share a slot.
pub fn place(design: &[Hash], searches: &Searches<'_>) -> Vec<PerfectHash> {
    let set = searches.workload.keys.keys.as_slice();
    let heaviest = searches.heaviest_first();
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
        let clustered = if uneven { keys.len() / CLUSTERED_ONE_IN } else { 0 };
        let (placement, buckets) = without_pilots(hash.placement(), &digests)
            .unwrap_or_else(|| with_pilots(&digests, clustered));
        tables.push(PerfectHash { hash: hash.with(placement), buckets });
    }
    tables
}

/// Makes the hash function read as few 8-byte chunks of a key as it needs to tell all keys apart.
/// Returns that function and the keys' digests.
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
        if is_last || are_distinct(&digests) {
            return (hash, digests);
        }
        // Try the next even number of chunks. One multiplication hashes two chunks, so an odd
        // number would save no multiplication.
        hashed_chunks = hashed_chunks / 2 * 2 + 2;
    }
}

pub fn are_distinct(digests: &[Digest]) -> bool {
    let wide = |index: usize| (digests[index].0 as u128) << 64 | digests[index].1 as u128;
    distinct(digests.len(), &wide).is_some()
}

/// Tries seeds until no two keys collide. Returns `None` if no seed works, or if the scheme needs
/// pilots.
pub fn without_pilots(
    mut placement: Placement,
    digests: &[Digest],
) -> Option<(Placement, Vec<u8>)> {
    let places = match placement.scheme {
        Scheme::Direct => placement.slots,
        Scheme::Indexed => placement.buckets,
        Scheme::Piloted => return None,
    };
    // For each slot or bucket, `taken` records the number of the last attempt that used it. An
    // older number counts as free, so the array does not have to be cleared between attempts.
    let mut taken = vec![0; places];
    let mut buckets = vec![0; places];
    let taken = taken.as_mut_slice();
    let count = digests.len();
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
        placement.seed = next_seed(placement.seed);
    }
    None
}

/// Runs the pilot search with several seeds, and keeps the result with the fewest collisions.
fn with_pilots(digests: &[Digest], clustered: usize) -> (Placement, Vec<u8>) {
    let mut placement = scheme::piloted(digests.len());
    let by_chance = 2 + digests.len() / KEYS_PER_CHANCE_COLLISION;
    let mut best = PilotedTable::fill(placement, digests, clustered, by_chance);
    if best.collisions > by_chance {
        placement.premix = true;
        best = PilotedTable::fill(placement, digests, clustered, usize::MAX);
    }
    for _ in 1..(MAX_PLACEMENTS / digests.len().max(1)).min(PILOTED_SEEDS) {
        if best.collisions == 0 {
            break;
        }
        placement.seed = next_seed(placement.seed);
        let table = PilotedTable::fill(placement, digests, clustered, best.collisions);
        if table.collisions < best.collisions {
            best = table;
        }
    }
    (best.placement, best.pilots)
}

/// Derives an unrelated seed, with an xorshift and a multiplication.
pub fn next_seed(seed: u64) -> u64 {
    (seed ^ (seed >> 29)).wrapping_mul(GOLDEN).wrapping_add(1)
}

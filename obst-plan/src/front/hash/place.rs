//! A seed and pilots that give each key a slot of its own.

use obst_runtime::search::placement::Placement;

use super::function::Hash;
use crate::key::Key;
use crate::searches::Searches;
use crate::size::LARGE_TABLE;

pub const FIRST_SEED: u64 = 0x9E37_79B9_7F4A_7C15;
/// Ten times what a sparse table is expected to need.
const SPARSE_SEEDS: usize = 2500;
/// How many keys may be placed in all, over the seeds tried for a table with pilots.
const EFFORT: usize = 100_000;
const PILOTS_TRIED: u32 = 4096;
/// This part of the keys, the heaviest, is steered to the table's start, to share cache lines.
const STEERED: usize = 16;
/// 2¹⁶ over the golden ratio, so that the pilots tried are spread all round the circle.
const SCATTER: u16 = 40503;

/// A table with pilots. A small one has a power of two for its size, which saves a multiplication.
pub fn piloted(keys: usize) -> Placement {
    let room = keys + keys / 32 + 1;
    Placement {
        seed: FIRST_SEED,
        slots: if keys < LARGE_TABLE / 2 { room.next_power_of_two() } else { room },
        buckets: (2 * keys / 5).max(2).next_power_of_two(),
    }
}

/// The design with its seed, and its pilots. Keys that bad luck leaves together share a slot.
pub fn place(design: Hash, searches: &Searches<'_>) -> (Hash, Vec<u8>) {
    let set = searches.workload.keys.keys.as_slice();
    let mut keys = Vec::with_capacity(searches.keys.len());
    for key in searches.heaviest_first() {
        keys.push(&set[key].key);
    }
    let mut placement = design.placement();
    if placement.buckets == 1 {
        for _ in 0..SPARSE_SEEDS {
            if all_apart(&design.with(placement), &keys) {
                return (design.with(placement), Vec::new());
            }
            placement.seed = next(placement.seed);
        }
        placement = piloted(keys.len());
    }

    let steered = if searches.workload.weighted { keys.len() / STEERED } else { 0 };
    let mut best = (usize::MAX, placement, Vec::new());
    for _ in 0..(EFFORT / keys.len().max(1)).clamp(1, 16) {
        let table = Table::fill(&design.with(placement), &keys, steered);
        if table.crowded < best.0 {
            best = (table.crowded, placement, table.pilots);
        }
        if best.0 == 0 {
            break;
        }
        placement.seed = next(placement.seed);
    }
    (design.with(best.1), best.2)
}

fn next(seed: u64) -> u64 {
    (seed ^ seed >> 29).wrapping_mul(FIRST_SEED).wrapping_add(1)
}

fn all_apart(hash: &Hash, keys: &[&Key]) -> bool {
    let placement = hash.placement();
    let mut taken = vec![false; placement.slots];
    for key in keys {
        if std::mem::replace(&mut taken[placement.turned(hash.of(key), 0)], true) {
            return false;
        }
    }
    true
}

/// A table that is being filled.
struct Table {
    placement: Placement,
    taken: Vec<bool>,
    pilots: Vec<u8>,
    /// The keys that came to a slot that was taken.
    crowded: usize,
}

impl Table {
    /// `keys` has the heaviest first.
    fn fill(hash: &Hash, keys: &[&Key], steered: usize) -> Self {
        let placement = hash.placement();
        let Placement { slots, buckets, .. } = placement;
        let (taken, pilots) = (vec![false; slots], vec![0; 2 * buckets]);
        let mut table = Self { placement, taken, pilots, crowded: 0 };
        let (mut members, mut heavy, mut fullest) = (vec![Vec::new(); buckets], Vec::new(), 0);
        for (rank, key) in keys.iter().enumerate() {
            let hashed = hash.of(key);
            let bucket = placement.bucket(hashed);
            let members = &mut members[bucket];
            if rank < steered && members.is_empty() {
                heavy.push(bucket);
            }
            members.push(hashed);
            fullest = fullest.max(members.len());
        }

        let mut front = 0;
        for bucket in heavy {
            while table.taken[front] {
                front += 1;
            }
            let home = (members[bucket][0] as u64 >> 48) as u16;
            let to_front = ((((front as u64) << 16) / slots as u64) as u16).wrapping_sub(home);
            let one_slot = (65535 / slots).max(1) as u16;
            table.settle(bucket, &std::mem::take(&mut members[bucket]), to_front, one_slot);
        }
        // Full buckets are the hardest to place, so they choose first.
        let mut by_size = vec![Vec::new(); fullest + 1];
        for (bucket, members) in members.iter().enumerate() {
            by_size[members.len()].push(bucket);
        }
        for size in (1..=fullest).rev() {
            for &bucket in &by_size[size] {
                table.settle(bucket, &members[bucket], 0, SCATTER);
            }
        }
        table
    }

    /// Gives a bucket the first pilot that finds free slots for all its keys, or else for most.
    fn settle(&mut self, bucket: usize, hashes: &[u128], mut pilot: u16, stride: u16) {
        let (placement, taken, count) = (self.placement, self.taken.as_mut_slice(), hashes.len());
        let (mut most, mut best, mut tries) = (0, pilot, 0);
        // Plain loops: this is where an unoptimised macro spends its time.
        while most < count && tries < PILOTS_TRIED {
            let mut placed = 0;
            while placed < count {
                let slot = placement.turned(hashes[placed], pilot as u64);
                if taken[slot] {
                    break;
                }
                taken[slot] = true;
                placed += 1;
            }
            if placed > most {
                (most, best) = (placed, pilot);
            }
            while placed > 0 {
                placed -= 1;
                taken[placement.turned(hashes[placed], pilot as u64)] = false;
            }
            pilot = pilot.wrapping_add(stride);
            tries += 1;
        }
        for &hash in hashes {
            let slot = placement.turned(hash, best as u64);
            self.crowded += taken[slot] as usize;
            taken[slot] = true;
        }
        [self.pilots[2 * bucket], self.pilots[2 * bucket + 1]] = best.to_le_bytes();
    }
}

//! The search for each bucket's pilot.

use obst_runtime::search::placement::{Digest, Placement, SCATTER, fastrange};

/// A bucket that fits nowhere is given up after some milliseconds of an unoptimised macro.
const PILOTS_TRIED: usize = 1 << 15;
/// A bucket has only a few ways to lie for each slot, so more tries than this repeat themselves.
const PILOTS_A_SLOT: usize = 8;

/// A table with pilots.
pub struct PilotedTable {
    pub placement: Placement,
    pub pilots: Vec<u8>,
    /// The keys that came to a slot that was taken.
    pub crowded: usize,
    taken: Vec<bool>,
}

impl PilotedTable {
    /// The first `steered` keys get slots near the start. The table is left unfinished as soon as
    /// over `most_crowded` keys are crowded.
    pub fn fill(
        placement: Placement,
        digests: &[Digest],
        steered: usize,
        most_crowded: usize,
    ) -> Self {
        let Placement { slots, buckets, .. } = placement;
        let (taken, pilots) = (vec![false; slots], vec![0; 4 * buckets]);
        let mut table = Self { placement, taken, pilots, crowded: 0 };
        let (mut homes, mut heavy, mut fullest) = (vec![Vec::new(); buckets], Vec::new(), 0);
        for (rank, &digest) in digests.iter().enumerate() {
            let (home, bucket) = placement.hash_and_bucket(digest);
            let homes = &mut homes[bucket];
            if rank < steered && homes.is_empty() {
                heavy.push(bucket);
            }
            homes.push(home);
            fullest = fullest.max(homes.len());
        }

        let (mut front, one_slot) = (0, (u32::MAX / slots as u32).saturating_add(1));
        for bucket in heavy {
            while table.taken[front] {
                front += 1;
            }
            let to_front = one_slot.wrapping_mul(front as u32).wrapping_sub(homes[bucket][0]);
            table.settle(bucket, &std::mem::take(&mut homes[bucket]), to_front, one_slot);
        }
        // Full buckets are the hardest to place, so they choose first.
        let mut by_size = vec![Vec::new(); fullest + 1];
        for (bucket, homes) in homes.iter().enumerate() {
            by_size[homes.len()].push(bucket);
        }
        for size in (1..=fullest).rev() {
            for &bucket in &by_size[size] {
                table.settle(bucket, &homes[bucket], 0, SCATTER);
                if table.crowded > most_crowded {
                    return table;
                }
            }
        }
        table
    }

    /// Gives a bucket the first pilot that finds free slots for all its keys, or else for most.
    fn settle(&mut self, bucket: usize, homes: &[u32], mut pilot: u32, stride: u32) {
        let (slots, taken, count) = (self.placement.slots, self.taken.as_mut_slice(), homes.len());
        let (mut most, mut best, mut tries) = (0, pilot, 0);
        let most_tries = PILOTS_TRIED.min(PILOTS_A_SLOT * slots);
        // Plain loops: this is where an unoptimised macro spends its time.
        while most < count && tries < most_tries {
            let mut placed = 0;
            while placed < count {
                let slot = fastrange(homes[placed].wrapping_add(pilot), slots);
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
                taken[fastrange(homes[placed].wrapping_add(pilot), slots)] = false;
            }
            pilot = pilot.wrapping_add(stride);
            tries += 1;
        }
        for &home in homes {
            let slot = fastrange(home.wrapping_add(best), slots);
            self.crowded += taken[slot] as usize;
            taken[slot] = true;
        }
        self.pilots[4 * bucket..4 * bucket + 4].copy_from_slice(&best.to_le_bytes());
    }
}

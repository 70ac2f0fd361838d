//! Finds the pilots of a hash-and-displace table, as in PTHash.
//!
//! Keys are hashed into small buckets. Each bucket has a *pilot*, a number that is added to the
//! hashes of its keys. For each bucket in turn, pilots are tried until one moves all the bucket's
//! keys into free slots.

use obst_runtime::search::placement::{Digest, Placement, SCATTER, fastrange};

/// The search gives up on a bucket after trying this many pilots. That takes a few milliseconds in
/// an unoptimised macro.
const MAX_PILOTS_TRIED: usize = 1 << 15;
/// For one bucket, the search tries at most `PILOTS_PER_SLOT * slots` pilots. In a small table,
/// further pilots would only move the bucket's keys to slots that were already tried.
const PILOTS_PER_SLOT: usize = 8;

/// The result of a pilot search for one seed.
pub struct PilotedTable {
    pub placement: Placement,
    pub pilots: Vec<u8>,
    /// The number of keys that landed in an occupied slot.
    pub collisions: usize,
    taken: Vec<bool>,
}

impl PilotedTable {
    /// Finds a pilot for every bucket. `digests` lists the keys, most frequent first. The first
    /// `clustered` of them get slots near the start of the table. The search stops early once there
    /// are more than `max_collisions` collisions.
    pub fn fill(
        placement: Placement,
        digests: &[Digest],
        clustered: usize,
        max_collisions: usize,
    ) -> Self {
        let Placement { slots, buckets, .. } = placement;
        let taken = vec![false; slots];
        let pilots = vec![0; 4 * buckets];
        let mut table = Self { placement, taken, pilots, collisions: 0 };
        let mut hashes = vec![Vec::new(); buckets];
        let mut frequent_buckets = Vec::new();
        let mut fullest = 0;
        for (rank, &digest) in digests.iter().enumerate() {
            let (hash, bucket) = placement.hash_and_bucket(digest);
            let hashes = &mut hashes[bucket];
            if rank < clustered && hashes.is_empty() {
                frequent_buckets.push(bucket);
            }
            hashes.push(hash);
            fullest = fullest.max(hashes.len());
        }

        // Place the buckets of the frequent keys first. For each bucket, start with the pilot that
        // moves the bucket's first key to the first free slot. If that pilot causes a collision,
        // try the pilot that moves the key to the next slot, and so on.
        let mut front = 0;
        let one_slot = (u32::MAX / slots as u32).saturating_add(1);
        for bucket in frequent_buckets {
            while table.taken[front] {
                front += 1;
            }
            let to_front = one_slot.wrapping_mul(front as u32).wrapping_sub(hashes[bucket][0]);
            table.place_bucket(bucket, &std::mem::take(&mut hashes[bucket]), to_front, one_slot);
        }
        // Place the other buckets largest first, since large buckets are the hardest to fit.
        let mut by_size = vec![Vec::new(); fullest + 1];
        for (bucket, hashes) in hashes.iter().enumerate() {
            by_size[hashes.len()].push(bucket);
        }
        for size in (1..=fullest).rev() {
            for &bucket in &by_size[size] {
                table.place_bucket(bucket, &hashes[bucket], 0, SCATTER);
                if table.collisions > max_collisions {
                    return table;
                }
            }
        }
        table
    }

    /// Gives a bucket the first pilot that moves all its keys into free slots. If there is none,
    /// takes the pilot that came closest.
    fn place_bucket(&mut self, bucket: usize, hashes: &[u32], mut pilot: u32, stride: u32) {
        let slots = self.placement.slots;
        let taken = self.taken.as_mut_slice();
        let count = hashes.len();
        let mut most = 0;
        let mut best = pilot;
        let mut tries = 0;
        let max_tries = MAX_PILOTS_TRIED.min(PILOTS_PER_SLOT * slots);
        // An unoptimised macro spends most of its time here, so these loops avoid iterators.
        while most < count && tries < max_tries {
            let mut placed = 0;
            while placed < count {
                let slot = fastrange(hashes[placed].wrapping_add(pilot), slots);
                if taken[slot] {
                    break;
                }
                taken[slot] = true;
                placed += 1;
            }
            if placed > most {
                most = placed;
                best = pilot;
            }
            while placed > 0 {
                placed -= 1;
                taken[fastrange(hashes[placed].wrapping_add(pilot), slots)] = false;
            }
            pilot = pilot.wrapping_add(stride);
            tries += 1;
        }
        for &hash in hashes {
            let slot = fastrange(hash.wrapping_add(best), slots);
            self.collisions += taken[slot] as usize;
            taken[slot] = true;
        }
        self.pilots[4 * bucket..4 * bucket + 4].copy_from_slice(&best.to_le_bytes());
    }
}

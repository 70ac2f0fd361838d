//! Turns the rows of a profile into its list of words.

use obst_plan::Weight;

use super::file::KeyRow;

/// Adds up the counts of repeated words, in a hash table with linear probing. An unoptimised
/// `HashMap` would take longer than all the rest of the reading.
pub fn add_up(rows: Vec<KeyRow>) -> Vec<(String, Weight)> {
    let mask = (2 * rows.len()).next_power_of_two() - 1;
    let mut slots = vec![None::<u32>; mask + 1];
    let slots = &mut slots[..];
    let mut words: Vec<(String, Weight)> = Vec::with_capacity(rows.len());
    for row in rows {
        let count = row.weight.unwrap_or(Weight::ONE);
        let mut slot = hash(row.key.as_bytes()) & mask;
        while matches!(slots[slot], Some(index) if words[index as usize].0 != row.key) {
            slot = (slot + 1) & mask;
        }
        if let Some(index) = slots[slot] {
            words[index as usize].1 += count;
        } else {
            slots[slot] = Some(words.len() as u32);
            words.push((row.key, count));
        }
    }
    words
}

/// FNV-1a, with the high half of the hash XORed into the low half.
fn hash(mut bytes: &[u8]) -> usize {
    let mut hash = 0xCBF2_9CE4_8422_2325_u64;
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u64).wrapping_mul(0x100_0000_01B3);
        bytes = rest;
    }
    (hash ^ hash >> 32) as usize
}

//! The hash table by which a `Suggester` tests whether it has a word.
//!
//! The table holds no text. Each entry is a `u32`, and zero means empty. The low bits of an entry
//! hold the word's slot in the index, plus one. The high bits hold part of the word's hash, which
//! rules out nearly every wrong entry without reading the word. Collisions use linear probing.
//!
//! The hash ignores ASCII case, so the same table works whether or not the list ignores case.

#[cfg(feature = "alloc")]
use super::index::Index;

/// Builds a hash table of the keys in `index`. The table is about two-thirds full.
#[cfg(feature = "alloc")]
#[inline]
pub(super) fn build(index: &Index<'_>) -> alloc::vec::Vec<u32> {
    let mut table = alloc::vec![0; index.words() + index.words() / 2 + 1];
    let slot_mask = slot_mask(&table);
    for slot in 0..index.words() {
        let Some(word) = index.word(slot).filter(|word| !word.is_stand_in) else { continue };
        let (mut at, tag) = start(&table, word.text);
        // A repeated word is stored only once, because many copies would make a long probe
        // sequence.
        let is_same = |entry: u32| {
            entry & !slot_mask == tag
                && index.word((entry & slot_mask) as usize - 1).is_some_and(|x| x.text == word.text)
        };
        while table[at] != 0 && !is_same(table[at]) {
            at = if at + 1 == table.len() { 0 } else { at + 1 };
        }
        if table[at] == 0 {
            table[at] = tag | (slot as u32 + 1);
        }
    }
    table
}

/// Calls `matching` with each slot that may hold `word`, and returns the first result that is
/// `Some`.
#[inline]
pub(super) fn find<T>(
    table: &[u32],
    word: &str,
    matching: impl Fn(usize) -> Option<T>,
) -> Option<T> {
    let slot_mask = slot_mask(table);
    let (mut at, tag) = start(table, word);
    while table[at] != 0 {
        if table[at] & !slot_mask == tag {
            if let Some(found) = matching((table[at] & slot_mask) as usize - 1) {
                return Some(found);
            }
        }
        at = if at + 1 == table.len() { 0 } else { at + 1 };
    }
    None
}

/// The mask for the low bits of a table entry. Those bits hold the word's position in the index,
/// plus one.
#[inline]
fn slot_mask(table: &[u32]) -> u32 {
    u32::MAX >> (table.len() as u32 | 1).leading_zeros()
}

/// Returns the position at which probing for `word` starts, and the hash bits to store in the
/// word's entry.
#[inline]
fn start(table: &[u32], word: &str) -> (usize, u32) {
    let hash = hash(word.as_bytes());
    // Lemire's fastrange maps the high half of the hash to a position.
    let at = ((hash >> 32) * table.len() as u64) >> 32;
    (at as usize, hash as u32 & !slot_mask(table))
}

/// A folded-multiply hash of eight bytes at a time, in the manner of wyhash.
#[inline]
fn hash(bytes: &[u8]) -> u64 {
    // Setting bit 5 of every byte makes capitals equal to small letters.
    let mix = |hash: u64, chunk: u64| {
        let product = u128::from(hash ^ (chunk | 0x2020_2020_2020_2020)) * 0x9E37_79B9_7F4A_7C15;
        product as u64 ^ (product >> 64) as u64
    };
    let mut hash = (bytes.len() as u64).wrapping_mul(0xD6E8_FEB8_6659_FD93);
    let mut rest = bytes;
    while let (Some((chunk, after)), true) = (rest.split_first_chunk(), rest.len() > 8) {
        hash = mix(hash, u64::from_le_bytes(*chunk));
        rest = after;
    }
    // The last read may overlap bytes that were already hashed. That avoids a loop over the
    // leftover bytes.
    let last = match (bytes.last_chunk(), bytes.first_chunk(), bytes.last_chunk(), bytes) {
        (Some(eight), ..) => u64::from_le_bytes(*eight),
        (_, Some(head), Some(tail), _) => {
            u64::from(u32::from_le_bytes(*head)) << 32 | u64::from(u32::from_le_bytes(*tail))
        }
        (.., []) => 0,
        _ => {
            let byte = |at: usize| u64::from(bytes[at]);
            byte(0) << 16 | byte(bytes.len() / 2) << 8 | byte(bytes.len() - 1)
        }
    };
    mix(hash, last).wrapping_mul(0xD6E8_FEB8_6659_FD93)
}

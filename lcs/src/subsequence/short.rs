//! Computes the LCS length without allocating, when one sequence has at most a few hundred tokens.

use super::intern::hash;
use super::kernel::advance;
use core::hash::Hash;

/// The LCS length of two byte strings, or `None` if `short` has more than 384 bytes.
#[inline]
pub(super) fn of_bytes(short: &[u8], long: &[u8]) -> Option<usize> {
    Some(match short.len() {
        0 => 0,
        1..=24 => by_nibbles(short, long),
        25..=64 => by_bytes::<1>(short, long),
        65..=128 => by_bytes::<2>(short, long),
        129..=192 => by_bytes::<3>(short, long),
        193..=256 => by_bytes::<4>(short, long),
        257..=320 => by_bytes::<5>(short, long),
        321..=384 => by_bytes::<6>(short, long),
        _ => return None,
    })
}

/// The LCS length of two very short byte strings. The usual method has a match mask for each of the
/// 256 byte values, and zeroing those masks would take most of the time. This function has 16 masks
/// for the high nibble and 16 for the low nibble. A byte matches where both of its nibbles match.
#[inline]
fn by_nibbles(short: &[u8], long: &[u8]) -> usize {
    let mut low = [0_u32; 16];
    let mut high = [0_u32; 16];
    for (column, &byte) in short.iter().enumerate() {
        low[usize::from(byte & 15)] |= 1 << column;
        high[usize::from(byte >> 4)] |= 1 << column;
    }
    count(
        long.iter()
            .map(|&byte| [(low[usize::from(byte & 15)] & high[usize::from(byte >> 4)]).into()]),
    )
}

#[inline(never)]
fn by_bytes<const WORDS: usize>(short: &[u8], long: &[u8]) -> usize {
    let mut masks = [[0; WORDS]; 256];
    for (word, bytes) in (0..WORDS).zip(short.chunks(64)) {
        let mut bit = 1;
        for &byte in bytes {
            masks[usize::from(byte)][word] |= bit;
            bit <<= 1;
        }
    }
    count(long.iter().map(|&byte| masks[usize::from(byte)]))
}

/// The LCS length of two sequences, where `short` has at most 64 tokens. This function uses a hash
/// table on the stack, which makes it four times as fast as using an `Interner`.
pub(super) fn of_tokens<I>(mut short: I, long: I) -> usize
where
    I: Iterator<Item: Copy + Eq + Hash>,
{
    let Some(first) = short.next() else { return 0 };
    // An open-addressing hash table. It maps a token to the position of its last occurrence in
    // `short`, counting from 1.
    let mut buckets = [0_u8; 256];
    let mut tokens = [first; 65];
    let mut masks = [0_u64; 65];
    let find = |token: I::Item, buckets: &[u8; 256], tokens: &[I::Item; 65]| {
        let mut bucket = (hash(token) >> 56) as usize;
        while buckets[bucket] != 0 && tokens[usize::from(buckets[bucket])] != token {
            bucket = (bucket + 1) % 256;
        }
        bucket
    };
    for (column, token) in (1..=64).zip([first].into_iter().chain(short)) {
        let bucket = find(token, &buckets, &tokens);
        masks[usize::from(column)] = masks[usize::from(buckets[bucket])] | 1 << (column - 1);
        tokens[usize::from(column)] = token;
        buckets[bucket] = column;
    }
    count(long.map(|token| [masks[usize::from(buckets[find(token, &buckets, &tokens)])]]))
}

#[inline(always)]
fn count<const WORDS: usize>(rows: impl Iterator<Item = [u64; WORDS]>) -> usize {
    let mut flat = [u64::MAX; WORDS];
    for matches in rows {
        advance(&mut flat, &matches, false);
    }
    flat.iter().map(|word| word.count_zeros() as usize).sum()
}

//! A string as a fixed number of 8-byte chunks, read with no branch on its length.
//!
//! The first chunks hold its two ends, and the others what lies between, in overlapping reads. If a
//! string is no longer than its fingerprint, then that and its length are all of it.
//!
//! [`plain_chunk`] and [`plain_digest`] define the format, and fill the slots. A search calls the
//! quicker functions that suit its band of lengths.

use super::load::{read, read_before, read_bytes};
use super::placement::{Digest, absorb};
use super::text::{CASE_BITS, lower};

/// Eight bytes of `text` as a slot holds them, in a table for strings of `min_len` bytes or more.
pub const fn plain_chunk(text: &[u8], min_len: usize, index: usize) -> u64 {
    // Patterns take the compiler far fewer steps than indexing does.
    u64::from_le_bytes(if index > 0 || min_len >= 8 {
        let end = if min_len < 8 { 8 * index + 4 } else { 8 * index };
        match *text {
            _ if index > 0 && end < text.len() => return read_bytes::<8>(text, end - 8),
            [.., a, b, c, d, e, f, g, h] => [a, b, c, d, e, f, g, h],
            _ => [0; 8],
        }
    } else {
        match (text, text) {
            (&[a, b, c, d, ..], &[.., e, f, g, h]) => [a, b, c, d, e, f, g, h],
            (&[a, b, ..], &[.., c, d]) if min_len >= 2 => [a, b, c, d, a, b, c, d],
            (&[a, b, ..], &[.., c]) => [a, b, 0, 0, 0, 0, 0, c],
            (&[a], _) => [a, a, 0, 0, 0, 0, 0, a],
            _ => [0; 8],
        }
    })
}

/// The digest of all of a string of eight bytes or more.
pub const fn plain_digest(text: &[u8], fold: bool) -> Digest {
    let (mut digest, mut index) = ((0, text.len() as u64), 1);
    while 8 * index < text.len() + 8 {
        let (first, second) = (plain_chunk(text, 8, index), plain_chunk(text, 8, index + 1));
        digest = absorb(digest, if fold { (lower(first), lower(second)) } else { (first, second) });
        index += 2;
    }
    digest
}

/// Both ends of a string of four bytes or more, which are all of it up to eight. Patterns are the
/// quicker in a debug build, but the optimiser does not always join their bytes into loads.
#[inline(always)]
pub const fn ends(text: &[u8]) -> u64 {
    match (text, text) {
        (&[a, b, c, d, ..], &[.., w, x, y, z]) if cfg!(debug_assertions) => {
            u64::from_le_bytes([a, b, c, d, w, x, y, z])
        }
        _ => read::<4>(text, 0) | read::<4>(text, text.len() - 4) << 32,
    }
}

// Each offset is clamped to three values or more. The optimiser makes a choice of two into a
// `setcc`, which on x86-64 can wait for the last search's result and triple the time. In a debug
// build, a branch costs less than the steps that avoid it.

/// Both ends of a string of two bytes or more, which are all of it up to eight.
#[inline(always)]
pub const fn ends_of_two(text: &[u8]) -> u64 {
    if cfg!(debug_assertions) && text.len() >= 4 {
        return ends(text);
    }
    let (len, half) = (text.len(), if text.len() < 4 { text.len() } else { 4 });
    let start = read::<2>(text, 0) | read_before::<2>(text, half) << 16;
    start | read::<2>(text, len - half) << 32 | read::<2>(text, len - 2) << 48
}

/// Both ends of any string, which are all of it up to eight bytes.
#[inline(always)]
pub const fn ends_of_any(text: &[u8]) -> u64 {
    if text.is_empty() {
        return 0;
    } else if cfg!(debug_assertions) && text.len() >= 4 {
        return ends(text);
    }
    // In a longer string, these three bytes are where `ends` puts them too.
    let second = text[(if text.len() < 3 { text.len() } else { 3 }) / 2] as u64;
    text[0] as u64 | second << 8 | (text[text.len() - 1] as u64) << 56 | ends(or_zeros::<4>(text))
}

/// The eight bytes before `end`, or else the last eight.
#[inline(always)]
pub const fn clamped(text: &[u8], end: usize) -> u64 {
    read_before::<8>(text, if end < text.len() { end } else { text.len() })
}

/// The string, or `N` zeros if it is shorter. Indexing spares a branch that would be mispredicted.
#[inline(always)]
pub const fn or_zeros<const N: usize>(text: &[u8]) -> &[u8] {
    [&[0; N], text][(text.len() >= N) as usize]
}

/// Lower-cases every byte that has the bit 0x40, as if it were a letter.
#[inline(always)]
pub const fn lower_simple(chunk: u64) -> u64 {
    chunk | ((chunk >> 1) & CASE_BITS)
}

/// The same as `plain_digest`, but quick.
#[inline]
pub const fn whole_digest(text: &[u8], fold: bool) -> Digest {
    let (mut digest, mut end) = ((0, text.len() as u64), 8);
    while end < text.len() + 8 {
        let (first, second) = (clamped(text, end), clamped(text, end + 8));
        digest = absorb(digest, if fold { (lower(first), lower(second)) } else { (first, second) });
        end += 16;
    }
    digest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_readers_agree_with_the_plain_ones() {
        let bytes: [u8; 70] = core::array::from_fn(|at| 0xF1u8.wrapping_sub((at * 37) as u8));
        for text in (0..=bytes.len()).map(|len| &bytes[..len]) {
            let agrees = |min_len, index, read: &dyn Fn(&[u8]) -> u64| {
                assert!(text.len() < min_len || read(text) == plain_chunk(text, min_len, index));
            };
            agrees(0, 0, &ends_of_any);
            agrees(2, 0, &ends_of_two);
            agrees(4, 0, &ends);
            agrees(8, 0, &|text| read_before::<8>(text, text.len()));
            for index in 1..9 {
                agrees(1, index, &|text| clamped(or_zeros::<8>(text), 8 * index + 4));
                agrees(8, index, &|text| clamped(text, 8 * index));
            }
            for fold in [false, true].into_iter().filter(|_| text.len() >= 8) {
                assert_eq!(whole_digest(text, fold), plain_digest(text, fold));
            }
        }
    }
}

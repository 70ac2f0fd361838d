//! Reads a string as a fixed number of 8-byte chunks, without branching on the string's length. The
//! chunks are called the string's *fingerprint*.
//!
//! Chunk 0 holds the first four and the last four bytes. If every string in the table has at least
//! eight bytes, chunk 0 holds the last eight instead. The other chunks hold the remaining bytes. As
//! in wyhash, a read that would pass the end of the string is moved back, so reads may overlap. A
//! fingerprint of n chunks, together with the length, identifies any string of up to 8n bytes.
//!
//! [`plain_chunk`] and [`plain_digest`] define the format, and are used to fill the slots. A search
//! calls the faster functions below. Each of those gives the same results for one range of lengths.

use super::load::{read, read_before, read_bytes};
use super::placement::{Digest, absorb};
use super::text::{CASE_BITS, lower};

/// Returns chunk number `index` of the fingerprint of `text`, in a table whose strings have at
/// least `min_len` bytes.
pub const fn plain_chunk(text: &[u8], min_len: usize, index: usize) -> u64 {
    // In constant evaluation, slice patterns take far fewer steps than indexing.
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

/// Reduces a whole string to its digest, the two integers that the hash function takes. The string
/// must have at least eight bytes.
pub const fn plain_digest(text: &[u8], fold: bool) -> Digest {
    let mut digest = (0, text.len() as u64);
    let mut index = 1;
    while 8 * index < text.len() + 8 {
        let first = plain_chunk(text, 8, index);
        let second = plain_chunk(text, 8, index + 1);
        digest = absorb(digest, if fold { (lower(first), lower(second)) } else { (first, second) });
        index += 2;
    }
    digest
}

/// Returns the first four and the last four bytes of a string that has at least four.
#[inline(always)]
pub const fn ends(text: &[u8]) -> u64 {
    // Slice patterns are faster in a debug build. An optimised build uses `read`, because the
    // optimiser does not always merge a pattern's bytes into one load.
    match (text, text) {
        (&[a, b, c, d, ..], &[.., w, x, y, z]) if cfg!(debug_assertions) => {
            u64::from_le_bytes([a, b, c, d, w, x, y, z])
        }
        _ => read::<4>(text, 0) | read::<4>(text, text.len() - 4) << 32,
    }
}

// The next two functions clamp the offsets of their reads to the string's length. They are written
// so that each offset has at least three possible values. If an offset had two, the optimiser would
// compute it with `setcc`. On x86-64 that instruction can have a false dependency on the previous
// search's result, which triples the time of a search. Debug builds branch on the length instead,
// because there a branch is cheaper than the clamping.

/// Like `ends`, for a string of at least two bytes.
#[inline(always)]
pub const fn ends_of_two(text: &[u8]) -> u64 {
    if cfg!(debug_assertions) && text.len() >= 4 {
        return ends(text);
    }
    let len = text.len();
    let half = if text.len() < 4 { text.len() } else { 4 };
    let start = read::<2>(text, 0) | read_before::<2>(text, half) << 16;
    start | read::<2>(text, len - half) << 32 | read::<2>(text, len - 2) << 48
}

/// Like `ends`, for a string of any length.
#[inline(always)]
pub const fn ends_of_any(text: &[u8]) -> u64 {
    if text.is_empty() {
        return 0;
    } else if cfg!(debug_assertions) && text.len() >= 4 {
        return ends(text);
    }
    // The first, second and last bytes cover any string of up to three bytes, and the call of
    // `ends` returns zero for such a string. For a longer string, `ends` returns those three bytes
    // in the same places, so ORing them in again changes nothing.
    let second = text[(if text.len() < 3 { text.len() } else { 3 }) / 2] as u64;
    text[0] as u64 | second << 8 | (text[text.len() - 1] as u64) << 56 | ends(or_zeros::<4>(text))
}

/// Returns the eight bytes of `text` before the offset `end`. If `end` is greater than the length
/// of `text`, it returns the last eight bytes.
#[inline(always)]
pub const fn clamped(text: &[u8], end: usize) -> u64 {
    read_before::<8>(text, if end < text.len() { end } else { text.len() })
}

/// Returns the string, or `N` zeros if it is shorter than `N`. The choice is made by indexing,
/// because a branch would often be mispredicted.
#[inline(always)]
pub const fn or_zeros<const N: usize>(text: &[u8]) -> &[u8] {
    [&[0; N], text][(text.len() >= N) as usize]
}

/// A cheaper version of `lower`, for tables whose keys all pass `allows_simple_fold`. It can give a
/// wrong result for a word that contains `@` or a non-ASCII byte. That is harmless, because such a
/// word still matches no key.
#[inline(always)]
pub const fn lower_simple(chunk: u64) -> u64 {
    // Find the capitals. Adding 0x25 to a byte from `@` to `Z` leaves its 0x40 bit set. Adding 0x25
    // to a higher ASCII byte clears that bit.
    let capitals = chunk & chunk.wrapping_add(0x2525_2525_2525_2525);
    chunk | ((capitals >> 1) & CASE_BITS)
}

/// A faster `plain_digest`, for use at run time.
#[inline]
pub const fn whole_digest(text: &[u8], fold: bool) -> Digest {
    let mut digest = (0, text.len() as u64);
    let mut end = 8;
    while end < text.len() + 8 {
        let first = clamped(text, end);
        let second = clamped(text, end + 8);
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

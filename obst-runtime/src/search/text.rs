//! Packing, comparing and lower-casing strings, in functions that also work at compile time.

use core::cmp::Ordering;

use super::load::read;

/// The bit that distinguishes `a` from `A`, repeated in every byte.
pub const CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// Reads `WIDTH` bytes of `text` at each of the offsets `first` and `second`, and combines them
/// into one `u64`. No information is lost if `WIDTH` is at most 4.
#[inline(always)]
pub const fn pack<const WIDTH: usize>(text: &[u8], first: usize, second: usize) -> u64 {
    let shift = if WIDTH < 8 { 8 * WIDTH as u32 } else { 24 };
    read::<WIDTH>(text, first) ^ read::<WIDTH>(text, second).rotate_left(shift)
}

/// Compares `text` with `key` in dictionary order. If `fold` is set, ASCII case is ignored, and
/// `key` must be in lower case.
#[inline]
pub const fn compare(text: &[u8], key: &[u8], fold: bool) -> Ordering {
    let mut at = 0;
    while at < text.len() && at < key.len() {
        let byte = if fold { text[at].to_ascii_lowercase() } else { text[at] };
        if byte != key[at] {
            return if byte < key[at] { Ordering::Less } else { Ordering::Greater };
        }
        at += 1;
    }
    if text.len() == key.len() {
        Ordering::Equal
    } else if text.len() < key.len() {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

/// Whether `text` equals `key`. If `fold` is set, ASCII case is ignored, and `key` must be in lower
/// case.
#[inline]
pub const fn equal(text: &[u8], key: &[u8], fold: bool) -> bool {
    let len = key.len();
    if text.len() != len {
        return false;
    }
    if len < 8 {
        return compare(text, key, fold).is_eq();
    }
    // Compare 32 bytes in each iteration. With fewer iterations, the loop's exit is easier to
    // predict.
    let mut at = 0;
    let mut differs = 0;
    while at < len && differs == 0 {
        differs = difference(text, key, at, fold)
            | difference(text, key, at + 8, fold)
            | difference(text, key, at + 16, fold)
            | difference(text, key, at + 24, fold);
        at += 32;
    }
    differs == 0
}

/// Returns zero if both strings have the same eight bytes at `at`. An offset too near the end is
/// moved back to the last eight bytes.
#[inline(always)]
const fn difference(text: &[u8], key: &[u8], at: usize, fold: bool) -> u64 {
    let at = if at < key.len() - 8 { at } else { key.len() - 8 };
    let chunk = read::<8>(text, at);
    (if fold { lower(chunk) } else { chunk }) ^ read::<8>(key, at)
}

/// Lower-cases the ASCII letters among eight bytes.
#[inline(always)]
pub const fn lower(chunk: u64) -> u64 {
    const ONES: u64 = u64::MAX / 255;
    // Clear the top bits first, so that the additions cannot carry from one byte into the next.
    let ascii = chunk & (0x7f * ONES);
    let from_a = ascii + (0x80 - b'A' as u64) * ONES;
    let past_z = ascii + (0x7f - b'Z' as u64) * ONES;
    chunk | ((from_a & !past_z & !chunk) >> 2 & CASE_BITS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comparisons_agree_with_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let key: [u8; 80] = core::array::from_fn(|_| rng.u8(..).to_ascii_lowercase());
            let mut text = key;
            text[rng.usize(..80)] ^= [0x20, rng.u8(..)][rng.usize(..2)];
            let mut lowered = text;
            lowered.make_ascii_lowercase();
            let len = rng.usize(..80);
            let key = &key[..len + usize::from(rng.u8(..8) == 0)];
            for (fold, plain) in [(false, &text[..len]), (true, &lowered[..len])] {
                assert_eq!(compare(&text[..len], key, fold), plain.cmp(key));
                assert_eq!(equal(&text[..len], key, fold), plain == key);
            }
        }
    }
}

//! Text as integers, and comparisons of text that work in a `const fn`.

use core::cmp::Ordering;

use super::load::read;

/// The bit that tells `a` from `A`, in every byte.
pub const CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// Two reads in one chunk. Nothing is lost up to a `WIDTH` of 4.
#[inline(always)]
pub const fn pack<const WIDTH: usize>(text: &[u8], first: usize, second: usize) -> u64 {
    let shift = if WIDTH < 8 { 8 * WIDTH as u32 } else { 24 };
    read::<WIDTH>(text, first) ^ read::<WIDTH>(text, second).rotate_left(shift)
}

/// The dictionary order of `text` and `key`. With `fold`, `key` is in lower case.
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

/// Whether `text` is `key`. With `fold`, `key` is in lower case.
#[inline]
pub const fn equal(text: &[u8], key: &[u8], fold: bool) -> bool {
    let len = key.len();
    if text.len() != len {
        return false;
    }
    if len < 8 {
        return compare(text, key, fold).is_eq();
    }
    // Four words a step: the fewer the steps, the more often their number is predicted.
    let (mut at, mut differs) = (0, 0);
    while at < len && differs == 0 {
        differs = difference(text, key, at, fold)
            | difference(text, key, at + 8, fold)
            | difference(text, key, at + 16, fold)
            | difference(text, key, at + 24, fold);
        at += 32;
    }
    differs == 0
}

/// Zero if the eight bytes from `at`, or else the last eight, are the same in both strings.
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
    // With its top bit clear, a byte carries into that bit and no further.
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

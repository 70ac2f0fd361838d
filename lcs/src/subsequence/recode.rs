//! Re-encodes text with one byte for each char, so that most languages are nearly as fast as ASCII.
//! On texts of a hundred chars or more, an `Interner` takes 1.5 to 3 times as long as this method.

use alloc::vec;

/// The greatest number of distinct non-ASCII chars that this module re-encodes. With more of them,
/// its hash table of 128 buckets would be too full to probe quickly.
const MAX_DISTINCT: usize = 80;

/// Calls `then` with byte codes for `a` and `b`, or returns `None` if `a` has too many distinct
/// chars. A char of `a` equals a char of `b` exactly when their codes are equal.
///
/// An ASCII char is its own code. The other chars of `a` go into a hash table, and their code is
/// 128 plus the index of their bucket. A non-ASCII char that occurs only in `b` gets the code of an
/// empty bucket, so it matches nothing in `a`.
#[inline]
pub(super) fn as_bytes<R>(a: &str, b: &str, then: impl FnOnce(&[u8], &[u8]) -> R) -> Option<R> {
    let (mut on_stack, mut on_heap);
    let codes = if a.len() + b.len() <= 256 {
        on_stack = [0; 256];
        &mut on_stack[..]
    } else {
        on_heap = vec![0; a.len() + b.len()];
        &mut on_heap[..]
    };
    let (a_codes, b_codes) = codes.split_at_mut(a.len());
    let mut buckets = ['\0'; 128];
    let mut distinct = 0;
    let a_codes = encode(a, a_codes, |char| {
        let bucket = find(&buckets, char);
        distinct += usize::from(buckets[bucket] == '\0');
        buckets[bucket] = char;
        (distinct <= MAX_DISTINCT).then_some(bucket)
    })?;
    let b_codes = encode(b, b_codes, |char| Some(find(&buckets, char)))?;
    Some(then(a_codes, b_codes))
}

#[inline(always)]
fn encode<'a>(
    text: &str,
    codes: &'a mut [u8],
    mut bucket: impl FnMut(char) -> Option<usize>,
) -> Option<&'a [u8]> {
    let mut len = 0;
    for char in text.chars() {
        codes[len] = if char.is_ascii() { char as u8 } else { 128 + bucket(char)? as u8 };
        len += 1;
    }
    Some(&codes[..len])
}

/// The bucket that holds `char`, or the empty one where it belongs.
#[inline(always)]
fn find(buckets: &[char; 128], char: char) -> usize {
    let mut bucket = char as usize % 128;
    while buckets[bucket] != char && buckets[bucket] != '\0' {
        bucket = (bucket + 1) % 128;
    }
    bucket
}

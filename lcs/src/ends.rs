//! Common prefixes and suffixes of sequences, and char boundaries in text.
//!
//! These functions use index loops, which compile faster than iterator adaptors. Compile time
//! matters here because every user of this crate compiles these functions.

#[inline]
pub(crate) fn common_prefix<T: Eq>(a: &[T], b: &[T]) -> usize {
    let most = a.len().min(b.len());
    let mut same = 0;
    while same < most && a[same] == b[same] {
        same += 1;
    }
    same
}

#[inline]
pub(crate) fn common_suffix<T: Eq>(a: &[T], b: &[T]) -> usize {
    let most = a.len().min(b.len());
    let mut same = 0;
    while same < most && a[a.len() - 1 - same] == b[b.len() - 1 - same] {
        same += 1;
    }
    same
}

/// Rounds the byte offset `at` down to a char boundary.
#[inline]
pub(crate) fn floor_boundary(text: &str, at: usize) -> usize {
    let mut at = at.min(text.len());
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    at
}

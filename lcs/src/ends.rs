//! The ends of sequences: what two of them share there, and where text may be cut.
//!
//! Every user compiles these, and an iterator adaptor costs more to compile than an index.

#[inline]
pub(crate) fn common_prefix<T: Eq>(a: &[T], b: &[T]) -> usize {
    let (most, mut same) = (a.len().min(b.len()), 0);
    while same < most && a[same] == b[same] {
        same += 1;
    }
    same
}

#[inline]
pub(crate) fn common_suffix<T: Eq>(a: &[T], b: &[T]) -> usize {
    let (most, mut same) = (a.len().min(b.len()), 0);
    while same < most && a[a.len() - 1 - same] == b[b.len() - 1 - same] {
        same += 1;
    }
    same
}

/// The last boundary of a character at or before byte `at`.
#[inline]
pub(crate) fn floor_boundary(text: &str, at: usize) -> usize {
    let mut at = at.min(text.len());
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    at
}

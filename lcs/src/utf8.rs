//! Where the characters of a text begin.

/// The last boundary of a character at or before byte `at`.
#[inline]
pub(crate) fn floor_boundary(text: &str, at: usize) -> usize {
    let mut at = at.min(text.len());
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    at
}

//! Bytes as an integer.

/// `WIDTH` bytes (at most 8) from `at`, as a little-endian integer; 0 if they are not all there.
#[inline(always)]
pub const fn read<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    if let Some((_, rest)) = text.split_at_checked(at) {
        if let (Some(bytes), Some(low)) = (rest.first_chunk::<WIDTH>(), word.first_chunk_mut()) {
            *low = *bytes;
        }
    }
    u64::from_le_bytes(word)
}

//! Unaligned little-endian loads that never panic, and need no `unsafe`.

/// Reads `WIDTH` bytes (1, 2, 4 or 8) at `at` as a little-endian integer. Returns 0 if they are out
/// of bounds.
#[cfg(not(obst_old_rust))]
#[inline(always)]
pub const fn read<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    if cfg!(debug_assertions) {
        read_bytes::<WIDTH>(text, at)
    } else {
        read_array::<WIDTH>(text, at)
    }
}

/// Reads `WIDTH` bytes (1, 2, 4 or 8) at `at` as a little-endian integer. Returns 0 if they are out
/// of bounds.
#[cfg(obst_old_rust)]
#[inline(always)]
pub fn read<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    if cfg!(debug_assertions) {
        return read_bytes::<WIDTH>(text, at);
    } else if at <= text.len() && text.len() - at >= WIDTH {
        word[..WIDTH].copy_from_slice(&text[at..][..WIDTH]);
    }
    u64::from_le_bytes(word)
}

/// Reads the `WIDTH` bytes before `end`, in a way that lets the optimiser remove the bounds check.
#[cfg(not(obst_old_rust))]
#[inline(always)]
pub const fn read_before<const WIDTH: usize>(text: &[u8], end: usize) -> u64 {
    if end < WIDTH || end > text.len() {
        0
    } else if cfg!(debug_assertions) {
        read_bytes::<WIDTH>(text, end - WIDTH)
    } else if let Some(bytes) = text.split_at(end).0.last_chunk::<WIDTH>() {
        read_array::<WIDTH>(bytes, 0)
    } else {
        0
    }
}

/// Reads the `WIDTH` bytes before `end`, in a way that lets the optimiser remove the bounds check.
#[cfg(obst_old_rust)]
#[inline(always)]
pub fn read_before<const WIDTH: usize>(text: &[u8], end: usize) -> u64 {
    let start = if cfg!(debug_assertions) || end > text.len() { text } else { &text[..end] };
    if end < WIDTH { 0 } else { read::<WIDTH>(start, end - WIDTH) }
}

/// The version of `read` for optimised builds. It always compiles to one load.
#[cfg(not(obst_old_rust))]
#[inline(always)]
const fn read_array<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    if let Some((_, rest)) = text.split_at_checked(at) {
        if let (Some(bytes), Some(low)) = (rest.first_chunk::<WIDTH>(), word.first_chunk_mut()) {
            *low = *bytes;
        }
    }
    u64::from_le_bytes(word)
}

/// The version of `read` for debug builds and constant evaluation. It is faster there because it
/// makes no calls.
#[inline]
pub const fn read_bytes<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    if text.len() < WIDTH || at > text.len() - WIDTH {
        return 0;
    }
    let two = text[at] as u64 | if WIDTH > 1 { (text[at + 1] as u64) << 8 } else { 0 };
    let four = if WIDTH > 2 { (text[at + 2] as u64) | (text[at + 3] as u64) << 8 } else { 0 };
    let six = if WIDTH > 4 { (text[at + 4] as u64) | (text[at + 5] as u64) << 8 } else { 0 };
    let eight = if WIDTH > 4 { (text[at + 6] as u64) | (text[at + 7] as u64) << 8 } else { 0 };
    two | four << 16 | six << 32 | eight << 48
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_reads_agree_at_every_offset() {
        let bytes: [u8; 12] = core::array::from_fn(|at| 0xF1 - 7 * at as u8);
        assert_eq!(read::<2>(&bytes, 1), 0xE3EA);
        for text in (0..=bytes.len()).map(|len| &bytes[..len]) {
            for at in (0..14).chain([usize::MAX]) {
                assert_eq!(read_before::<2>(text, at), read_array::<2>(text, at.wrapping_sub(2)));
                assert_eq!(read_before::<8>(text, at), read_array::<8>(text, at.wrapping_sub(8)));
                assert_eq!(read_array::<1>(text, at), read_bytes::<1>(text, at));
                assert_eq!(read_array::<2>(text, at), read_bytes::<2>(text, at));
                assert_eq!(read_array::<4>(text, at), read_bytes::<4>(text, at));
                assert_eq!(read_array::<8>(text, at), read_bytes::<8>(text, at));
            }
        }
    }
}

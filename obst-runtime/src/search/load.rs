//! Bytes as an integer.

/// `WIDTH` bytes (1, 2, 4 or 8) from `at`, as a little-endian integer; 0 if they are not all there.
#[inline(always)]
pub const fn read<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    if cfg!(debug_assertions) {
        read_bytes::<WIDTH>(text, at)
    } else {
        read_chunk::<WIDTH>(text, at)
    }
}

/// The `WIDTH` bytes before `end`, likewise. Where `end` is clamped to the length, the optimiser can
/// drop this one's bounds check, but not that of [`read`].
#[inline(always)]
pub const fn read_before<const WIDTH: usize>(text: &[u8], end: usize) -> u64 {
    if end < WIDTH || end > text.len() {
        0
    } else if cfg!(debug_assertions) {
        read_bytes::<WIDTH>(text, end - WIDTH)
    } else {
        last_chunk::<WIDTH>(text.split_at(end).0)
    }
}

#[cfg(not(obst_old_rust))]
#[inline(always)]
const fn last_chunk<const WIDTH: usize>(text: &[u8]) -> u64 {
    match text.last_chunk::<WIDTH>() {
        Some(bytes) => read_chunk::<WIDTH>(bytes, 0),
        None => 0,
    }
}

#[cfg(obst_old_rust)]
#[inline(always)]
fn last_chunk<const WIDTH: usize>(text: &[u8]) -> u64 {
    read_chunk::<WIDTH>(text, text.len().wrapping_sub(WIDTH))
}

/// Always one load in an optimised build, but several calls in a debug build.
#[cfg(not(obst_old_rust))]
#[inline(always)]
const fn read_chunk<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    if let Some((_, rest)) = text.split_at_checked(at) {
        if let (Some(bytes), Some(low)) = (rest.first_chunk::<WIDTH>(), word.first_chunk_mut()) {
            *low = *bytes;
        }
    }
    u64::from_le_bytes(word)
}

/// One load in an optimised build. `obst generate` copies this form for compilers that lack chunks.
#[cfg(obst_old_rust)]
#[inline(always)]
fn read_chunk<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    if at <= text.len() && text.len() - at >= WIDTH {
        word[..WIDTH].copy_from_slice(&text[at..][..WIDTH]);
    }
    u64::from_le_bytes(word)
}

/// Calls nothing, so it is the quicker in a debug build.
#[inline(always)]
const fn read_bytes<const WIDTH: usize>(text: &[u8], at: usize) -> u64 {
    if text.len() < WIDTH || at > text.len() - WIDTH {
        return 0;
    }
    let mut word = text[at] as u64;
    if WIDTH > 1 {
        word |= (text[at + 1] as u64) << 8;
    }
    if WIDTH > 2 {
        word |= (text[at + 2] as u64) << 16 | (text[at + 3] as u64) << 24;
    }
    if WIDTH > 4 {
        word |= (text[at + 4] as u64) << 32 | (text[at + 5] as u64) << 40;
        word |= (text[at + 6] as u64) << 48 | (text[at + 7] as u64) << 56;
    }
    word
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_reads_agree_at_every_offset() {
        let bytes: [u8; 12] = core::array::from_fn(|at| 0xF1 - 7 * at as u8);
        assert_eq!(read::<2>(&bytes, 1), 0xE3EA);
        for text in (0..=bytes.len()).map(|len| &bytes[..len]) {
            assert_eq!(last_chunk::<2>(text), read_before::<2>(text, text.len()));
            assert_eq!(last_chunk::<8>(text), read_before::<8>(text, text.len()));
            for at in (0..14).chain([usize::MAX]) {
                assert_eq!(read_chunk::<1>(text, at), read_bytes::<1>(text, at));
                assert_eq!(read_chunk::<2>(text, at), read_bytes::<2>(text, at));
                assert_eq!(read_chunk::<4>(text, at), read_bytes::<4>(text, at));
                assert_eq!(read_chunk::<8>(text, at), read_bytes::<8>(text, at));
            }
        }
    }
}

//! A checksum that lets a generated source file detect changes to its list of entries.

/// The most bytes that one call of [`checksum`] reads. Rust 1.63 stops evaluating a constant after
/// a million steps. A longer text is therefore split among several constants, each of which
/// continues the checksum of the one before.
pub const CHECKSUM_BYTES: u32 = 400_000;

/// Adds text to a polynomial hash modulo 2⁶¹ - 1, eight bytes at a time. Returns the unread text
/// and the new hash.
pub const fn checksum((mut text, mut sum): (&[u8], u128)) -> (&[u8], u128) {
    let mut read = 0;
    while let ([a, b, c, d, e, f, g, h, rest @ ..], true) = (text, read < CHECKSUM_BYTES) {
        let chunk = u64::from_le_bytes([*a, *b, *c, *d, *e, *f, *g, *h]);
        sum = (sum * 0x9E37_79B9_7F4A_7C15 + chunk as u128) % 0x1FFF_FFFF_FFFF_FFFF;
        (text, read) = (rest, read + 8);
    }
    (text, sum)
}

//! The byte format of a word list's index. This crate writes it, and `obst-lcs` reads it.
//!
//! Words are sorted by length, and then by frequency rounded to a power of two. They are then cut
//! into blocks of [`LANES`] words. A *row* has one byte for each word of a block, so that a vector
//! can process them all at once. Numbers are little-endian.
//!
//! ```text
//! header     number of words: u32, ignore_case: u8
//! directory  for each block: index of its first row: u32, lowest rarity of its words: u16,
//!            length of its shortest word: u8, length of its longest word: u8
//! words      for each word: start in the text: u32, rarity: u16, length in bytes: u8,
//!            length in bytes of its replacement, or 0 if it has none: u8
//! sets       for each block: four rows, with the bytes of each word's set of letter classes
//! rows       for each block: a row of lengths, then row j with the code of each word's letter j
//! ```
//!
//! A word's *rarity* is `HALVING * log2(highest frequency in the list / the word's frequency)`. Its
//! *replacement* is another word to suggest in its place, and comes right after it in the text.

/// The length limit in bytes. A longer word gets no suggestion, and is never suggested.
pub const LONGEST: usize = 128;
/// The number of words in a block, which is also the number of bytes in a row and in a vector.
pub const LANES: usize = 32;
/// The index holds at most this many letters from the start of each word.
pub const INDEXED: usize = 32;
/// The size of the header in bytes.
pub const HEADER: usize = 5;
/// The offset of `ignore_case` in the header.
pub const IGNORE_CASE_AT: usize = 4;
/// The size in bytes of the record that the index has for each block and for each word.
pub const RECORD: usize = 8;
/// The size in bytes of one block's letter sets. Each word of the block has a 32-bit set of the
/// letter classes that occur in it.
pub const SETS: usize = 4 * LANES;
/// The amount by which a word's rarity score grows each time its frequency is halved.
pub const HALVING: u32 = 256;

/// Encodes a letter class as the byte that the index stores. Bit 4 of the class moves to bit 7. A
/// vector shuffle gives zero if bit 7 is set, so the search can use that bit to choose between two
/// tables of 16 entries.
#[inline]
pub const fn code(class: u8) -> u8 {
    class & 15 | (class & 16) << 3
}

/// The inverse of `code`: returns the letter class that a byte of the index encodes.
#[inline]
pub const fn decode(code: u8) -> u8 {
    code & 15 | code >> 3 & 16
}

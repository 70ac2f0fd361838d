//! The bytes that describe a word list. This crate writes them, and `obst-lcs` reads them.
//!
//! Words are sorted by length, then by whole halvings of frequency, and cut into blocks of
//! [`LANES`]. Numbers are little-endian.
//!
//! ```text
//! header     words: u32, ignore_case: u8
//! directory  for each block: its first row: u32, least rarity: u16, shortest: u8, longest: u8
//! words      for each word: start in the text: u32, rarity: u16, bytes: u8, bytes of the word
//!            that it stands for, which follows it in the text, or else 0: u8
//! sets       for each block: four rows, with the bytes of each word's set of letter classes
//! rows       for each block: a row of lengths, then row j with the code of each word's letter j
//! ```
//!
//! A word's rarity says how many times its frequency must double to reach that of the most frequent
//! word, in steps of 1 / [`HALVING`].

/// A word of more bytes than this neither gets a suggestion nor is one.
pub const LONGEST: usize = 128;
/// The words of a block, and the bytes of a row and of a vector.
pub const LANES: usize = 32;
/// The index holds this many letters of each word.
pub const INDEXED: usize = 32;
/// The size of the header.
pub const HEADER: usize = 5;
/// Where the header has `ignore_case`.
pub const IGNORE_CASE_AT: usize = 4;
/// The size of a block's record in the directory, and of a word's record.
pub const RECORD: usize = 8;
/// The size of a block's sets.
pub const SETS: usize = 4 * LANES;
/// The rarity of a word that is half as frequent as the most frequent one.
pub const HALVING: u32 = 256;

/// How a row stores a letter's class: the fifth bit goes to the top, where a shuffle looks for it.
#[inline]
pub const fn code(class: u8) -> u8 {
    class & 15 | (class & 16) << 3
}

/// The class that a row's byte stands for.
#[inline]
pub const fn decode(code: u8) -> u8 {
    code & 15 | code >> 3 & 16
}

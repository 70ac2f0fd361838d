//! The bytes that describe a word list. `prepare` writes them and `search` reads them.
//!
//! Words are sorted by length, then frequent ones first, and cut into blocks of [`LANES`].
//! Numbers are little-endian.
//!
//! ```text
//! header     words: u32, ignore_case: u8
//! directory  for each block: its first row: u32, least rarity: u16, shortest: u8, longest: u8
//! entries    for each word: start in the text: u32, rarity: u16, bytes: u8, bytes of the word
//!            that it stands for, which follows it in the text, or else 0: u8
//! sets       for each block: four rows, with the bytes of each word's set of letter classes
//! rows       for each block: a row of lengths, then row j with the code of each word's letter j
//! ```

use super::letters::LONGEST;

/// The words of a block, and the bytes of a vector.
pub(super) const LANES: usize = 32;
/// The index holds this many letters of each word.
pub(super) const INDEXED: usize = 32;
pub(super) const HEADER: usize = 5;
#[cfg(feature = "alloc")]
pub(super) const IGNORE_CASE_AT: usize = 4;
/// The size of a directory record, and of an entry.
pub(super) const RECORD: usize = 8;

/// One byte of each word of a block.
pub(super) type Row = [u8; LANES];
/// One `u32` of each word of a block, a byte to a row.
pub(super) type Sets = [Row; 4];

/// How a row stores a letter's class: the fifth bit goes to the top, where a shuffle looks for it.
#[cfg(feature = "alloc")]
pub(super) const fn code(class: u8) -> u8 {
    class & 15 | (class & 16) << 3
}

/// The class that a row's byte stands for.
pub(super) const fn decode(code: u8) -> u8 {
    code & 15 | code >> 3 & 16
}

/// A known word.
pub(super) struct Entry<'a> {
    pub text: &'a str,
    /// What to suggest: `text`, or the word that it stands for.
    pub meant: &'a str,
    /// What the word adds to a score; 0 for the most frequent word.
    pub rarity: u32,
    /// Grows with the word's place in the list as it was given.
    pub order: u32,
}

/// What the directory says of a block. Lengths count indexed letters.
#[derive(Clone, Copy)]
pub(super) struct Block {
    first_row: usize,
    pub least_rarity: u32,
    pub shortest: u8,
    pub longest: u8,
}

impl Block {
    #[inline]
    pub fn read(record: &[u8; RECORD]) -> Self {
        let (first_row, least_rarity, shortest, longest) = fields(record);
        Self { first_row: first_row as usize, least_rarity, shortest, longest }
    }
}

#[inline]
fn fields(&[a, b, c, d, e, f, g, h]: &[u8; RECORD]) -> (u32, u32, u8, u8) {
    (u32::from_le_bytes([a, b, c, d]), u32::from(u16::from_le_bytes([e, f])), g, h)
}

/// The rows of a block.
pub(super) struct Lanes<'a> {
    pub sets: &'a Sets,
    pub lengths: &'a Row,
    pub letters: &'a [Row],
}

/// An index taken apart. Bytes that are no index give `None`s, never a panic.
pub(super) struct Index<'a> {
    text: &'a str,
    pub ignore_case: bool,
    pub directory: &'a [[u8; RECORD]],
    entries: &'a [[u8; RECORD]],
    sets: &'a [Sets],
    rows: &'a [Row],
}

impl<'a> Index<'a> {
    #[inline]
    pub fn open(text: &'a str, bytes: &'a [u8]) -> Option<Self> {
        let (&[a, b, c, d, ignore_case], rest) = bytes.split_first_chunk::<HEADER>()?;
        let words = u32::from_le_bytes([a, b, c, d]) as usize;
        let (directory, records) = rest.as_chunks().0.split_at_checked(words.div_ceil(LANES))?;
        let entries = records.get(..words)?;
        let rows = rest[RECORD * (directory.len() + words)..].as_chunks().0;
        let (sets, rows) = rows.split_at_checked(4 * directory.len())?;
        let sets = sets.as_chunks().0;
        Some(Self { text, ignore_case: ignore_case != 0, directory, entries, sets, rows })
    }

    pub fn words(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub fn lanes(&self, number: usize, block: Block) -> Option<Lanes<'a>> {
        let (lengths, rest) = self.rows.get(block.first_row..)?.split_first()?;
        Some(Lanes {
            sets: self.sets.get(number)?,
            lengths,
            letters: rest.get(..usize::from(block.longest))?,
        })
    }

    /// The rarity of the word in lane `slot % LANES` of block `slot / LANES`.
    #[inline]
    pub fn rarity(&self, slot: usize) -> Option<u32> {
        self.entries.get(slot).map(|record| fields(record).1)
    }

    #[inline]
    pub fn entry(&self, slot: usize) -> Option<Entry<'a>> {
        let (start, rarity, bytes, meant_bytes) = fields(self.entries.get(slot)?);
        if usize::from(bytes) > LONGEST {
            return None;
        }
        let (text, rest) =
            self.text.split_at_checked(start as usize)?.1.split_at_checked(bytes.into())?;
        let meant =
            if meant_bytes == 0 { text } else { rest.split_at_checked(meant_bytes.into())?.0 };
        Some(Entry { text, meant, rarity, order: start })
    }
}

//! Reads the index of a word list. The crate `obst_lexicon` writes the index, and
//! `obst_lexicon::format` describes the layout.

use obst_lexicon::format::{HEADER, LANES, LONGEST, RECORD, SETS};

/// One byte for each word in a block of the index.
pub(super) type LaneBytes = [u8; LANES];

/// A known word.
pub(super) struct IndexedWord<'a> {
    pub text: &'a str,
    /// The word to suggest when the typed word is close to `text`. It is `text` itself, unless
    /// `is_stand_in` is true.
    pub meant: &'a str,
    /// Whether this word is a stand-in: a word that is never suggested itself, but makes the search
    /// suggest `meant`. The option `suggest_for` declares stand-ins.
    pub is_stand_in: bool,
    /// The penalty that is added to the word's score for being rare. It is 0 for the most frequent
    /// word.
    pub rarity: u32,
    /// A number that grows with the word's position in the original list. It breaks ties.
    pub order: u32,
}

/// The description of one block of words in the index. `shortest` and `longest` are word lengths in
/// letters, capped at `INDEXED`.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub number: usize,
    first_row: usize,
    pub least_rarity: u32,
    pub shortest: u8,
    pub longest: u8,
}

/// Decodes the four fields of the eight-byte record at position `number`. The index has such a
/// record for each block and for each word.
#[inline]
fn fields(records: &[u8], number: usize) -> Option<(u32, u32, u8, u8)> {
    let &[a, b, c, d, e, f, g, h] = records.get(RECORD * number..RECORD * (number + 1))? else {
        return None;
    };
    Some((u32::from_le_bytes([a, b, c, d]), u32::from(u16::from_le_bytes([e, f])), g, h))
}

/// The data of one block of words, transposed for SIMD. Byte `i` of every row belongs to word `i`,
/// and is called lane `i`.
pub(super) struct Lanes<'a> {
    /// For each word, a 32-bit set of the letter classes that occur in it. The first `LANES` bytes
    /// hold the low byte of every word's set, the next `LANES` bytes hold the second byte, and so
    /// on.
    pub sets: &'a [u8; SETS],
    pub lengths: &'a LaneBytes,
    /// The letters of the block's words. The first `LANES` bytes hold the first letter of every
    /// word, the next `LANES` bytes hold the second letter, and so on. Shorter words are padded
    /// with zeros.
    pub letters: &'a [u8],
}

/// The sections of an index. If its bytes are damaged, the methods return `None` and never panic.
pub(super) struct Index<'a> {
    text: &'a str,
    pub ignore_case: bool,
    directory: &'a [u8],
    words: &'a [u8],
    sets: &'a [u8],
    rows: &'a [u8],
}

impl<'a> Index<'a> {
    pub const EMPTY: Self =
        Self { text: "", ignore_case: false, directory: &[], words: &[], sets: &[], rows: &[] };

    #[inline]
    pub fn open(text: &'a str, bytes: &'a [u8]) -> Option<Self> {
        let [a, b, c, d, ignore_case, rest @ ..] = bytes else { return None };
        const { assert!(HEADER == 5) };
        let count = u32::from_le_bytes([*a, *b, *c, *d]) as usize;
        let (words_size, blocks) = (count.checked_mul(RECORD)?, count.div_ceil(LANES));
        let (directory, rest) = rest.split_at_checked(RECORD * blocks)?;
        let (words, rest) = rest.split_at_checked(words_size)?;
        let (sets, rows) = rest.split_at_checked(SETS * blocks)?;
        Some(Self { text, ignore_case: *ignore_case != 0, directory, words, sets, rows })
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.words.len() / RECORD
    }

    #[inline]
    pub fn blocks(&self) -> usize {
        self.directory.len() / RECORD
    }

    #[inline]
    pub fn block(&self, number: usize) -> Option<Block> {
        let (first_row, least_rarity, shortest, longest) = fields(self.directory, number)?;
        Some(Block { number, first_row: first_row as usize, least_rarity, shortest, longest })
    }

    /// The number of the first block with a word of `letters` letters or more.
    #[inline]
    pub fn first_block_reaching(&self, letters: u8) -> usize {
        let (mut first, mut count) = (0, self.blocks());
        while count > 0 {
            let is_shorter = self.directory[RECORD * (first + count / 2) + RECORD - 1] < letters;
            first += usize::from(is_shorter) * count.div_ceil(2);
            count /= 2;
        }
        first
    }

    #[inline]
    pub fn lanes(&self, block: Block) -> Option<Lanes<'a>> {
        let rows = self.rows.get(block.first_row.checked_mul(LANES)?..)?;
        let (lengths, rest) = rows.split_first_chunk()?;
        Some(Lanes {
            sets: self.sets.get(SETS * block.number..)?.first_chunk()?,
            lengths,
            letters: rest.get(..LANES * usize::from(block.longest))?,
        })
    }

    /// The rarity of the word in `slot`, which is lane `slot % LANES` of block `slot / LANES`.
    #[inline]
    pub fn rarity(&self, slot: usize) -> Option<u32> {
        Some(fields(self.words, slot)?.1)
    }

    /// The rarity of the rarest word. This reads the whole list.
    #[inline]
    pub fn rarest(&self) -> u32 {
        let mut rarest = 0;
        for slot in 0..self.words() {
            rarest = rarest.max(self.rarity(slot).unwrap_or(0));
        }
        rarest
    }

    /// The length in bytes of the word in `slot`.
    #[inline]
    pub fn bytes(&self, slot: usize) -> Option<u8> {
        Some(fields(self.words, slot)?.2)
    }

    #[inline]
    pub fn word(&self, slot: usize) -> Option<IndexedWord<'a>> {
        let (start, rarity, bytes, meant_bytes) = fields(self.words, slot)?;
        if usize::from(bytes) > LONGEST {
            return None;
        }
        let (text, rest) =
            self.text.split_at_checked(start as usize)?.1.split_at_checked(bytes.into())?;
        let meant =
            if meant_bytes == 0 { text } else { rest.split_at_checked(meant_bytes.into())?.0 };
        Some(IndexedWord { text, meant, is_stand_in: meant_bytes != 0, rarity, order: start })
    }
}

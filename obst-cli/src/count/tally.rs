//! The word counts of one thread.

use foldhash::HashMap;

/// The maximum length of a word, in bytes. A longer word is probably encoded data. The profile does
/// not list such a word, but includes it in the total count of the words left out.
const LONGEST_WORD: usize = 1024;
/// A word of up to this many bytes is packed, with its length, into one integer.
const PACKED: usize = 15;

#[derive(Default)]
pub struct Tally {
    short: HashMap<u128, u64>,
    long: HashMap<Box<[u8]>, u64>,
    pub too_long: u64,
}

impl Tally {
    /// Counts a word, which must be UTF-8. The empty word is not counted.
    pub fn add(&mut self, word: &[u8]) {
        if word.len() > LONGEST_WORD {
            self.too_long += 1;
        } else if word.len() > PACKED {
            match self.long.get_mut(word) {
                Some(count) => *count += 1,
                None => _ = self.long.insert(word.into(), 1),
            }
        } else if !word.is_empty() {
            let mut bytes = [0; PACKED + 1];
            bytes[..word.len()].copy_from_slice(word);
            bytes[PACKED] = word.len() as u8;
            *self.short.entry(u128::from_le_bytes(bytes)).or_default() += 1;
        }
    }

    /// Like `add(&text[..length])`, but faster: a short word is packed with one load and a mask.
    #[inline(always)]
    pub fn add_prefix(&mut self, text: &[u8], length: usize) {
        match text.first_chunk() {
            Some(&bytes) if (1..=PACKED).contains(&length) => {
                let word = u128::from_le_bytes(bytes) & ((1 << (8 * length)) - 1);
                *self.short.entry(word | (length as u128) << (8 * PACKED)).or_default() += 1;
            }
            _ => self.add(&text[..length]),
        }
    }

    pub fn merge(mut self, other: Self) -> Self {
        for (word, count) in other.short {
            *self.short.entry(word).or_default() += count;
        }
        for (word, count) in other.long {
            *self.long.entry(word).or_default() += count;
        }
        self.too_long += other.too_long;
        self
    }

    /// Each distinct word with its count, in no particular order.
    pub fn into_words(self) -> impl Iterator<Item = (String, u64)> {
        let short = self.short.into_iter().map(|(packed, count)| {
            let bytes = packed.to_le_bytes();
            (text(&bytes[..usize::from(bytes[PACKED])]), count)
        });
        short.chain(self.long.into_iter().map(|(word, count)| (text(&word), count)))
    }
}

fn text(bytes: &[u8]) -> String {
    std::str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes).into(), String::from)
}

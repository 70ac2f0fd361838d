//! Writes the index of a word list.
//!
//! The macros run this code unoptimised, where every step of an iterator is a function call. The
//! code therefore uses `while` loops over slices, and a counting sort. With `sort_by_key`, it would
//! take twice as many instructions.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use crate::alphabet::{ASCII_CLASSES, class_of};
use crate::format::{HALVING, HEADER, IGNORE_CASE_AT, INDEXED, LANES, LONGEST, RECORD, SETS, code};

/// One word of the list that is passed to `prepare`.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    /// The word's spelling.
    pub text: &'a str,
    /// The word's frequency, on any scale.
    pub weight: u64,
    /// The list position of the word to suggest in place of this one, or `None` to suggest this
    /// word itself.
    pub stands_for: Option<usize>,
}

/// A word list, ready to search.
#[derive(Clone)]
pub struct Prepared {
    /// All the words, concatenated without separators.
    pub text: String,
    /// The position, frequency and letter classes of each word, as [`format`](crate::format)
    /// describes.
    pub index: Vec<u8>,
}

/// The cap on rarity, as a number of halvings of the frequency. A word that is rarer still is
/// treated as if its frequency were the highest frequency divided by `2^HALVINGS`.
const HALVINGS: usize = 24;
const RAREST: usize = HALVINGS * HALVING as usize;
/// The number of bins in the counting sort. There is one bin for each pair of a length and a
/// frequency, where frequencies are rounded to powers of two.
const BINS: usize = (INDEXED + 1) * (HALVINGS + 1);

/// A word of the list, after `place` has appended its spelling to the concatenated text.
#[derive(Clone, Copy)]
struct Placed {
    start: u32,
    bytes: u8,
    meant_bytes: u8,
    letters: u8,
    rarity: u16,
    bin: u16,
}

/// Prepares `words` for suggestions.
///
/// A word is left out if it is empty, is longer than 128 bytes, or starts past the first 4 GiB of
/// text. A word with `stands_for` is also left out if its target is left out or does not exist.
pub fn prepare(words: &[Word<'_>], ignore_case: bool) -> Prepared {
    let mut text = String::new();
    let placed = place(words, &mut text);
    Prepared { index: write_index(&sort(&placed), &text, ignore_case), text }
}

/// Like [`prepare`], but also sorts the words of each length and frequency by their sets of
/// letters, so that similar words share a block.
///
/// It is `#[inline]` so that the macros, which do not call it, need not compile the second sort.
#[inline]
pub fn prepare_clustered(words: &[Word<'_>], ignore_case: bool) -> Prepared {
    let mut text = String::new();
    let mut placed = sort(&place(words, &mut text));
    let mut keyed = Vec::new();
    for bin in placed.chunk_by_mut(|a, b| a.bin == b.bin) {
        keyed.clear();
        for (at, word) in bin.iter().enumerate() {
            let letters = text[word.start as usize..][..word.bytes as usize].chars();
            let set = letters.fold(0u32, |set, letter| set | 1 << class_of(letter));
            keyed.push(u64::from(set) << 32 | at as u64);
        }
        keyed.sort_unstable();
        let unsorted = bin.to_vec();
        for (word, key) in bin.iter_mut().zip(&keyed) {
            *word = unsorted[*key as u32 as usize];
        }
    }
    Prepared { index: write_index(&placed, &text, ignore_case), text }
}

/// Appends the words to `all_text`. For each word, it also computes a rarity score from the weight,
/// and chooses a bin for the counting sort.
fn place(words: &[Word<'_>], all_text: &mut String) -> Vec<Placed> {
    let (heaviest, lightest) = weight_range(words);
    let (top, unseen) = (log2(heaviest), log2(lightest) - HALVING as i32);
    let mut placed = Vec::with_capacity(words.len());
    for word in words {
        let Word { text, weight, stands_for } = *word;
        let meant = match stands_for {
            None => "",
            Some(other) => match resolve(words, other) {
                Some(meant) => meant,
                None => continue,
            },
        };
        let (start, bytes) = (all_text.len(), text.len());
        if bytes == 0 || bytes > LONGEST || start as u64 > u32::MAX as u64 {
            continue;
        }
        all_text.push_str(text);
        if stands_for.is_some() {
            all_text.push_str(meant);
        }
        let letters = text.chars().count();
        let letters = if letters < INDEXED { letters } else { INDEXED };
        // A word of weight 0 counts as half as frequent as the rarest word whose weight is above 0.
        let below_top = (top - if weight == 0 { unseen } else { log2(weight) }) as usize;
        let below_top = if below_top < RAREST { below_top } else { RAREST };
        placed.push(Placed {
            start: start as u32,
            bytes: bytes as u8,
            meant_bytes: meant.len() as u8,
            letters: letters as u8,
            rarity: below_top as u16,
            bin: (letters * (HALVINGS + 1) + below_top / HALVING as usize) as u16,
        });
    }
    placed
}

/// The highest weight, and the lowest weight above zero.
fn weight_range(mut words: &[Word<'_>]) -> (u64, u64) {
    let (mut heaviest, mut lightest) = (1, u64::MAX);
    while let [Word { weight, .. }, rest @ ..] = words {
        if *weight > heaviest {
            heaviest = *weight;
        }
        if *weight > 0 && *weight < lightest {
            lightest = *weight;
        }
        words = rest;
    }
    (heaviest, lightest.min(heaviest))
}

/// The binary logarithm times [`HALVING`], interpolated linearly between powers of two. Integer
/// arithmetic makes the index the same on every host.
fn log2(weight: u64) -> i32 {
    let zeros = weight.leading_zeros();
    let fraction = (weight << zeros >> (63 - HALVING.ilog2())) as u32 % HALVING;
    ((63 - zeros) * HALVING + fraction) as i32
}

/// Follows `stands_for` from word number `at` until it reaches a word that stands for no other.
/// Returns `None` if the chain loops or leads to a missing word.
fn resolve<'a>(words: &[Word<'a>], mut at: usize) -> Option<&'a str> {
    for _ in words {
        let word = words.get(at)?;
        match word.stands_for {
            Some(next) => at = next,
            None => return (1..=LONGEST).contains(&word.text.len()).then_some(word.text),
        }
    }
    None
}

fn sort(placed: &[Placed]) -> Vec<Placed> {
    let mut next = [0; BINS + 1];
    for word in placed {
        next[word.bin as usize + 1] += 1;
    }
    let mut bin = 1;
    while bin < BINS {
        next[bin] += next[bin - 1];
        bin += 1;
    }
    let mut sorted = placed.to_vec();
    let slots = sorted.as_mut_slice();
    for word in placed {
        slots[next[word.bin as usize]] = *word;
        next[word.bin as usize] += 1;
    }
    sorted
}

fn write_index(sorted: &[Placed], text: &str, ignore_case: bool) -> Vec<u8> {
    let height = |block: &[Placed]| 1 + usize::from(block[block.len() - 1].letters);
    let blocks = sorted.len().div_ceil(LANES);
    let records = RECORD * (blocks + sorted.len());
    let mut rows = 0;
    for block in sorted.chunks(LANES) {
        rows += height(block);
    }
    let mut index = vec![0; HEADER + records + SETS * blocks + LANES * rows];

    let (header, rest) = index.split_at_mut(HEADER);
    header[..4].copy_from_slice(&(sorted.len() as u32).to_le_bytes());
    header[IGNORE_CASE_AT] = u8::from(ignore_case);
    let (records, rest) = rest.split_at_mut(records);
    let (sets, rows) = rest.split_at_mut(SETS * blocks);
    let (directory, words) = records.split_at_mut(RECORD * blocks);
    let mut first_row = 0;
    for (number, block) in sorted.chunks(LANES).enumerate() {
        let rows = &mut rows[LANES * first_row..];
        let sets = &mut sets[SETS * number..];
        let mut least_rarity = u16::MAX;
        let mut lane = 0;
        while lane < block.len() {
            let word = &block[lane];
            let slot = number * LANES + lane;
            write_record(words, slot, word.start, word.rarity, word.bytes, word.meant_bytes);
            let set = write_lane(word, text, lane, rows);
            (sets[lane], sets[LANES + lane]) = (set as u8, (set >> 8) as u8);
            (sets[2 * LANES + lane], sets[3 * LANES + lane]) =
                ((set >> 16) as u8, (set >> 24) as u8);
            if word.rarity < least_rarity {
                least_rarity = word.rarity;
            }
            lane += 1;
        }
        let (shortest, longest) = (block[0].letters, block[lane - 1].letters);
        write_record(directory, number, first_row as u32, least_rarity, shortest, longest);
        first_row += height(block);
    }
    index
}

/// Writes the word's length and letters into `rows`, as byte number `lane` of each row. Returns a
/// bit set of the letter classes that occur in the word.
fn write_lane(word: &Placed, text: &str, lane: usize, rows: &mut [u8]) -> u32 {
    let (bytes, mut from) = (text.as_bytes(), word.start as usize);
    let (mut at, mut set) = (0, 0u32);
    while at < word.letters as usize {
        let (class, width) = if bytes[from] < 128 {
            (ASCII_CLASSES[bytes[from] as usize], 1)
        } else {
            text[from..]
                .chars()
                .next()
                .map_or((0, 1), |letter| (class_of(letter), letter.len_utf8()))
        };
        rows[LANES * (1 + at) + lane] = code(class);
        set |= 1 << class;
        (at, from) = (at + 1, from + width);
    }
    rows[lane] = word.letters;
    set
}

fn write_record(records: &mut [u8], number: usize, a: u32, b: u16, c: u8, d: u8) {
    let record = a as u64 | (b as u64) << 32 | (c as u64) << 48 | (d as u64) << 56;
    records[RECORD * number..RECORD * (number + 1)].copy_from_slice(&record.to_le_bytes());
}

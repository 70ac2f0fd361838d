//! Chooses which words go into the profile, so that it is small enough to commit.

use std::cmp::Reverse;

use foldhash::{HashMap, HashSet};
use obst_files::{MAX_BYTES, MAX_ROWS};
use obst_plan::{Profile, Weight};

use super::options::Options;
use super::tally::Tally;

/// A row of the profile. The derived `Ord` sorts rows in the order in which they are written.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Ranked {
    count: Reverse<Weight>,
    /// The word's first 16 bytes. Words of equal count can usually be sorted by this field alone,
    /// without reading the `String` on the heap.
    start: u128,
    word: String,
}

impl Ranked {
    fn new((word, count): (String, Weight)) -> Self {
        let mut start = [0; 16];
        let length = word.len().min(16);
        start[..length].copy_from_slice(&word.as_bytes()[..length]);
        Self { count: Reverse(count), start: u128::from_be_bytes(start), word }
    }
}

/// Builds a profile from the most frequent words, and from any rarer words that are in `keys`. The
/// words are sorted by descending count, and then by their bytes.
pub fn profile(tally: Tally, earlier: Vec<Profile>, keys: &[String], options: &Options) -> Profile {
    let mut dropped =
        earlier.iter().fold(tally.too_long.into(), |sum: Weight, old| sum + old.dropped);
    let counted = tally.into_words().map(|(word, count)| (word, Weight::from(count)));
    let mut words: Vec<Ranked> = if options.ignore_case || !earlier.is_empty() {
        let mut sums = HashMap::<String, Weight>::default();
        for (mut word, count) in counted.chain(earlier.into_iter().flat_map(|old| old.words)) {
            if options.ignore_case {
                word.make_ascii_lowercase();
            }
            *sums.entry(word).or_default() += count;
        }
        sums.into_iter().map(Ranked::new).collect()
    } else {
        counted.map(Ranked::new).collect()
    };

    if words.len() > options.top {
        words.select_nth_unstable(options.top);
        // The table that uses this profile may ignore case, even if `obst count` was run without
        // `--ignore-case`. So keep every word that differs from a key only in letter case.
        let keys: HashSet<String> = keys.iter().map(|key| key.to_ascii_lowercase()).collect();
        for rare in words.split_off(options.top) {
            if !keys.is_empty() && keys.contains(&rare.word.to_ascii_lowercase()) {
                words.push(rare);
            } else {
                dropped += rare.count.0;
            }
        }
    }
    words.sort_unstable();
    let mut words: Vec<_> = words.into_iter().map(|row| (row.word, row.count.0)).collect();
    for (_, count) in words.split_off(readable_rows(&words)) {
        dropped += count;
    }
    Profile { words, dropped }
}

/// The number of rows that are certain to fit within the size limits of a profile.
fn readable_rows(words: &[(String, Weight)]) -> usize {
    // The most bytes that a row adds to its word: quotes, a tab, a count and a newline. The 200
    // below is an allowance for the profile's header.
    const ROW_OVERHEAD: usize = 44;
    let mut bytes = 200;
    let fits = |(word, _): &&(String, Weight)| {
        bytes += word.len() + word.bytes().filter(|&byte| byte == b'"').count() + ROW_OVERHEAD;
        bytes <= MAX_BYTES
    };
    words.iter().take(MAX_ROWS).take_while(fits).count()
}

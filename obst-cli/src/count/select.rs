//! From all the counts to a profile that is small enough to commit.

use foldhash::{HashMap, HashSet};
use obst_plan::Weight;
use obst_plan::file::{MAX_BYTES, MAX_ROWS, Profile};

use super::Options;
use super::tally::Tally;

/// The commonest words and the `keys`, commonest first and then in byte order.
pub fn profile(tally: Tally, earlier: Vec<Profile>, keys: &[String], options: &Options) -> Profile {
    let mut dropped =
        earlier.iter().fold(tally.too_long.into(), |sum: Weight, old| sum + old.dropped);
    let counted = tally.into_words().map(|(word, count)| (word, Weight::from(count)));
    let mut words: Vec<_> = counted.collect();
    if options.ignore_case || !earlier.is_empty() {
        let mut sums = HashMap::<String, Weight>::default();
        for (mut word, count) in
            words.drain(..).chain(earlier.into_iter().flat_map(|old| old.words))
        {
            if options.ignore_case {
                word.make_ascii_lowercase();
            }
            *sums.entry(word).or_default() += count;
        }
        words.extend(sums);
    }

    let order = |left: &(String, Weight), right: &(String, Weight)| {
        right.1.cmp(&left.1).then_with(|| left.0.cmp(&right.0))
    };
    if words.len() > options.top {
        words.select_nth_unstable_by(options.top, order);
        // The table may ignore case even if this count does not, so every spelling of a key stays.
        let keys: HashSet<String> = keys.iter().map(|key| key.to_ascii_lowercase()).collect();
        for (word, count) in words.split_off(options.top) {
            if !keys.is_empty() && keys.contains(&word.to_ascii_lowercase()) {
                words.push((word, count));
            } else {
                dropped += count;
            }
        }
    }
    words.sort_unstable_by(order);
    for (_, count) in words.split_off(readable_rows(&words)) {
        dropped += count;
    }
    Profile { words, dropped }
}

/// How many of the rows surely fit within the reader's limits.
fn readable_rows(words: &[(String, Weight)]) -> usize {
    // Quotes, a tab, the longest count and a line end; and a generous head.
    const ROW_OVERHEAD: usize = 44;
    let mut bytes = 200;
    let fits = |(word, _): &&(String, Weight)| {
        bytes += word.len() + word.matches('"').count() + ROW_OVERHEAD;
        bytes <= MAX_BYTES
    };
    words.iter().take(MAX_ROWS).take_while(fits).count()
}

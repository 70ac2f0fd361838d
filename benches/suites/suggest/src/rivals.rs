//! The rules by which other programs suggest a word.

use rapidfuzz::distance::{jaro, osa};

/// rustc's rule: the key with the least edit distance, if that is at most a third of the word's
/// length. A swap of adjacent letters counts as one edit.
///
/// The code follows rapidfuzz's advice. It builds one comparator for the word, and lowers the
/// cutoff whenever it finds a closer key.
pub fn rustc_rule<'a>(keys: &'a [String], word: &str) -> Option<&'a str> {
    let comparator = osa::BatchComparator::new(word.bytes());
    let mut cutoff = word.len().max(3) / 3;
    let mut best = None;
    for key in keys {
        // rapidfuzz does not skip keys by their length, so do that here, as a careful caller would.
        if key.len().abs_diff(word.len()) > cutoff {
            continue;
        }
        let args = osa::Args::default().score_cutoff(cutoff);
        if let Some(distance) = comparator.distance_with_args(key.bytes(), &args) {
            best = Some(key.as_str());
            cutoff = distance.saturating_sub(1);
        }
    }
    best
}

/// Gives the closest key by rustc's rule, as `rustc_rule` does, but without that function's
/// shortcuts. It skips no key, and keeps the same limit on the edit distance throughout.
pub fn batch_scan<'a>(keys: &'a [String], word: &str) -> Option<&'a str> {
    let comparator = osa::BatchComparator::new(word.bytes());
    let args = osa::Args::default().score_cutoff(word.len().max(3) / 3);
    let scored = keys
        .iter()
        .filter_map(|key| Some((comparator.distance_with_args(key.bytes(), &args)?, key)));
    scored.min_by_key(|&(distance, _)| distance).map(|(_, key)| key.as_str())
}

/// clap's rule: the key with the highest Jaro similarity, if that is above 0.7.
pub fn clap_rule<'a>(keys: &'a [String], word: &str) -> Option<&'a str> {
    let scored = keys.iter().map(|key| (jaro::similarity(word.chars(), key.chars()), key));
    let best = scored.filter(|&(score, _)| score > 0.7).max_by(|a, b| a.0.total_cmp(&b.0));
    best.map(|(_, key)| key.as_str())
}

/// The rule of Python's `difflib.get_close_matches`: the key with the highest ratio of matched
/// letters, if that is at least 0.6.
pub fn difflib_rule<'a>(keys: &'a [String], word: &str) -> Option<&'a str> {
    let ratio = |key: &str| {
        2.0 * matched(key.as_bytes(), word.as_bytes()) as f64 / (key.len() + word.len()) as f64
    };
    let scored = keys.iter().map(|key| (ratio(key), key)).filter(|&(ratio, _)| ratio >= 0.6);
    scored.max_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(b.1))).map(|(_, key)| key.as_str())
}

/// Counts matched letters as difflib does. It takes the longest common substring (the first, in a
/// tie), and then recurses on the text to its left and to its right.
fn matched(a: &[u8], b: &[u8]) -> usize {
    let (mut longest, mut in_a, mut in_b) = (0, 0, 0);
    for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
        let run = a[i..].iter().zip(&b[j..]).take_while(|(x, y)| x == y).count();
        if run > longest {
            (longest, in_a, in_b) = (run, i, j);
        }
    }
    if longest == 0 {
        return 0;
    }
    longest + matched(&a[..in_a], &b[..in_b]) + matched(&a[in_a + longest..], &b[in_b + longest..])
}

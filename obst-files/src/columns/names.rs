//! The names by which a header tells what a column holds.

use crate::slices::first;
use crate::strings::{any_of, has_part};

// Where two columns have names from one list, the earlier name wins.
#[rustfmt::skip]
pub const KEYS: &[&str] = &[
    "key", "keyword", "word", "term", "lexeme", "token", "name", "identifier", "text", "string",
    "char",
];
/// Weights that are counted.
pub const COUNTS: &[&str] = &["weight", "count", "frequency", "freq", "occurrence", "hit"];
/// Weights that are worked out from counts, or have a vague name.
pub const SHARES: &[&str] =
    &["probability", "prob", "percent", "percentage", "share", "total", "n"];
pub const VALUES: &[&str] = &["value", "variant", "kind", "token"];
/// `token` may also name the keys.
pub const ONLY_VALUES: &[&str] = &["value", "variant", "kind"];
pub const REMARKS: &[&str] = &["note", "comment", "remark", "description"];
pub const PARTS_OF_SPEECH: &[&str] = &["pos", "upos", "xpos", "speech"];
pub const ROW_NUMBERS: &[&str] = &["rank", "index", "row", "no", "nr"];
/// Words that make a count a share of something.
pub const RELATIVE: &[&str] = &["relative", "rel", "per", "percent", "pct", "share", "log", "rank"];

/// A longer cell is no name.
const LONGEST: usize = 60;

/// The index of the name that the cell is, in any letter case and perhaps in the plural.
pub fn exact(cell: &str, names: &[&str]) -> Option<usize> {
    // `eq_ignore_ascii_case` would add over 500 lines of LLVM IR to every user's build.
    let word = &*cell.trim_start_matches(any_of("#")).to_ascii_lowercase();
    let singular =
        if let [_, _, .., b's'] = word.as_bytes() { &word[..word.len() - 1] } else { word };
    first(names.len(), |index| word == names[index] || singular == names[index])
}

/// The index of the first name that is a word of the cell: `Count`, `word_counts`, `count (%)`.
pub fn partial(cell: &str, names: &[&str]) -> Option<usize> {
    let (mut best, mut rest) = (None, if cell.len() > LONGEST { "" } else { cell });
    while !rest.is_empty() {
        let word;
        (word, rest) = rest.split_once(|char: char| !char.is_alphabetic()).unwrap_or((rest, ""));
        // `n` counts only alone, or `n/a` would name a column.
        if word.len() > 1 || word == cell {
            best = exact(word, &names[..best.unwrap_or(names.len())]).or(best);
        }
    }
    best
}

pub fn mentions(cell: &str, names: &[&str]) -> bool {
    partial(cell, names).is_some()
}

pub fn mentions_weight(cell: &str) -> bool {
    mentions(cell, COUNTS) || mentions(cell, SHARES)
}

/// Whether a name lies anywhere in the cell, as in `FREQcount`.
pub fn hides(cell: &str, names: &[&str]) -> bool {
    let cell = cell.to_ascii_lowercase();
    first(names.len(), |index| has_part(&cell, names[index])).is_some()
}

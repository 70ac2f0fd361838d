//! The usual names of columns in a header, and three ways to match a cell against them.

use crate::slices::first;
use crate::strings::{any_of, has_part};

// The usual names for the column of keys. If two columns have names from this list, the name that
// is earlier in the list wins. `COUNTS` and `SHARES` are ordered in the same way.
#[rustfmt::skip]
pub const KEYS: &[&str] = &[
    "key", "keyword", "word", "term", "lexeme", "token", "name", "identifier", "text", "string",
    "char",
];
/// Names for weights that are plain counts.
pub const COUNTS: &[&str] = &["weight", "count", "frequency", "freq", "occurrence", "hit"];
/// Names for weights that are derived from counts, such as `percent`, and vague names such as `n`.
pub const SHARES: &[&str] =
    &["probability", "prob", "percent", "percentage", "share", "total", "n"];
pub const VALUES: &[&str] = &["value", "variant", "kind", "token"];
/// `VALUES` without `token`, which may also name the keys.
pub const ONLY_VALUES: &[&str] = &["value", "variant", "kind"];
pub const REMARKS: &[&str] = &["note", "comment", "remark", "description"];
pub const PARTS_OF_SPEECH: &[&str] = &["pos", "upos", "xpos", "speech"];
pub const ROW_NUMBERS: &[&str] = &["rank", "index", "row", "no", "nr"];
/// Words which show that a column is derived from a count, as in `relative frequency`.
pub const RELATIVE: &[&str] = &["relative", "rel", "per", "percent", "pct", "share", "log", "rank"];

/// A cell with more bytes than this is not taken for a column's name.
const LONGEST: usize = 60;

/// The index in `names` of the name that equals the cell, ignoring letter case and a plural `s`.
pub fn exact(cell: &str, names: &[&str]) -> Option<usize> {
    // Convert the cell to lower case and compare with `==`. Calling `eq_ignore_ascii_case` would
    // add over 500 lines of LLVM IR to every user's build.
    let word = &*cell.trim_start_matches(any_of("#")).to_ascii_lowercase();
    let singular =
        if let [_, _, .., b's'] = word.as_bytes() { &word[..word.len() - 1] } else { word };
    first(names.len(), |index| word == names[index] || singular == names[index])
}

/// Matches each word of the cell against `names`, and returns the lowest index that matched. For
/// example, `Count`, `word_counts` and `count (%)` all match `count`.
pub fn partial(cell: &str, names: &[&str]) -> Option<usize> {
    let (mut best, mut rest) = (None, if cell.len() > LONGEST { "" } else { cell });
    while !rest.is_empty() {
        let word;
        (word, rest) = rest.split_once(|char: char| !char.is_alphabetic()).unwrap_or((rest, ""));
        // A one-letter name must be the whole cell, or else `n/a` would match `n`.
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

/// Whether one of the names is a substring of the cell, as `count` is of `FREQcount`.
pub fn contains_name(cell: &str, names: &[&str]) -> bool {
    let cell = cell.to_ascii_lowercase();
    first(names.len(), |index| has_part(&cell, names[index])).is_some()
}

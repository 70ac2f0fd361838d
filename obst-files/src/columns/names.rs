//! The names by which a header tells what a column holds.

use crate::strings::{has_text, trim_start};

// Where two columns have names from one list, the earlier name wins.
pub const KEYS: &[&str] = &[
    "key",
    "keyword",
    "word",
    "term",
    "lexeme",
    "token",
    "name",
    "identifier",
    "text",
    "string",
    "char",
];
/// Weights that are counted.
pub const COUNTS: &[&str] = &["weight", "count", "frequency", "freq", "occurrence", "hit"];
/// Weights that are worked out from counts, or have a vague name.
pub const SHARES: &[&str] =
    &["probability", "prob", "percent", "percentage", "share", "total", "n"];
pub const VALUES: &[&str] = &["value", "variant", "kind", "token"];
pub const REMARKS: &[&str] = &["note", "comment", "remark", "description"];
pub const ROW_NUMBERS: &[&str] = &["rank", "index", "row", "no", "nr"];
/// Words that make a count a share of something.
pub const RELATIVE: &[&str] = &["relative", "rel", "per", "percent", "pct", "share", "log", "rank"];

/// The index of the name that the cell is, in any letter case and perhaps in the plural.
pub fn exact(cell: &str, names: &[&str]) -> Option<usize> {
    if cell.len() > 60 {
        return None;
    }
    let word = trim_start(cell, "#").to_ascii_lowercase();
    let mut index = 0;
    while index < names.len() {
        match word.strip_prefix(names[index]) {
            Some("") => return Some(index),
            Some("s") if word.len() > 2 => return Some(index),
            _ => index += 1,
        }
    }
    None
}

/// The index of the first name that is a word of the cell: `Count`, `word_counts`, `count (%)`.
pub fn partial(cell: &str, names: &[&str]) -> Option<usize> {
    if cell.len() > 60 {
        return None;
    }
    let (mut best, mut word, mut chars) = (None, String::new(), cell.chars());
    loop {
        let next = chars.next();
        match next {
            Some(char) if char.is_alphabetic() => word.push(char),
            // `n` counts only alone, or `n/a` would name a column.
            _ if word.len() > 1 || word.len() == cell.len() => {
                match (exact(&word, names), best) {
                    (Some(found), Some(earlier)) if found > earlier => {}
                    (Some(found), _) => best = Some(found),
                    _ => {}
                }
                word.clear();
            }
            _ => word.clear(),
        }
        if next.is_none() {
            return best;
        }
    }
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
    for name in names {
        if has_text(&cell, name) {
            return true;
        }
    }
    false
}

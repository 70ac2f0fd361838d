//! Finds the comments that could also be data, such as `// loops` or the end of `if 10 # common`.

use super::reader::{Row, RowReader, Source};
use crate::separator::{SPACES, Separator};
use crate::slices::first;
use crate::strings::{cut_first, has, has_byte};

/// Whether the text is `#`, `//`, `/*` or `--`, then a space and some words.
pub fn starts_comment(text: &str) -> bool {
    matches!(
        text.as_bytes(),
        [b'#', b' ', ..] | [b'/', b'/' | b'*', b' ', ..] | [b'-', b'-', b' ', ..]
    ) && has(text, char::is_alphanumeric)
}

/// Removes a comment that follows a tab, if spaces separate the cells before that tab.
pub fn cut_comment_after_tab(row: &mut Row<'_>) {
    let (cells, comment) = cut_first(row.text.trim_ascii(), "\t");
    if has_byte(cells, b' ') && starts_comment(comment.trim_ascii_start()) {
        if let Some(mut cut) = without_comment(row, SPACES) {
            cut.text = row.text;
            *row = cut;
        }
    }
}

/// A copy of the row without its trailing comment, or `None` if it has no comment outside quotes.
pub fn without_comment<'a>(row: &Row<'a>, separator: Separator) -> Option<Row<'a>> {
    let text = row.text.trim_ascii_end();
    let bytes = text.as_bytes();
    // A comment must contain a word, so it cannot start after the row's last letter or digit.
    // Stopping the search there avoids quadratic time on a row of only punctuation.
    let is_word = |at: usize| !bytes[at].is_ascii() || bytes[at].is_ascii_alphanumeric();
    let end = bytes.len() - first(bytes.len(), |back| is_word(bytes.len() - 1 - back))? - 1;
    let mut in_quotes = false;
    for (at, &byte) in bytes[..end].iter().enumerate() {
        in_quotes ^= byte == b'"';
        if (byte == b' ' || byte == b'\t') && !in_quotes && starts_comment(&text[at + 1..]) {
            let mut cut = Row::default();
            RowReader::new(Source::plain(&text[..at]), separator).next(&mut cut);
            cut.line = row.line;
            return (cut.width > 0).then_some(cut);
        }
    }
    None
}

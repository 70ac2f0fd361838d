//! Comments that may also be text: `// loops`, and the end of `if 10 # common`.

use super::reader::{Row, RowReader, Source};
use crate::separator::Separator;
use crate::slices::first;
use crate::strings::has;

/// Whether the text is `#`, `//`, `/*` or `--`, then a space and some words.
pub fn starts_comment(text: &str) -> bool {
    matches!(
        text.as_bytes(),
        [b'#', b' ', ..] | [b'/', b'/' | b'*', b' ', ..] | [b'-', b'-', b' ', ..]
    ) && has(text, char::is_alphanumeric)
}

/// The row up to its first comment outside quotes, if it has one.
pub fn without_comment<'a>(row: &Row<'a>, separator: Separator) -> Option<Row<'a>> {
    let text = row.text.trim_ascii_end();
    let bytes = text.as_bytes();
    // No comment starts after the last word. This keeps a row of signs from taking quadratic time.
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

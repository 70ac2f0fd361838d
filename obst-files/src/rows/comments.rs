//! Comments that may also be text: `// loops`, and the end of `if 10 # common`.

use super::scanner::{Row, Scanner, Source};
use crate::strings::contains;

/// Whether the text is `#`, `//`, `/*` or `--`, then a space and some words.
pub fn starts_comment(text: &str) -> bool {
    let ([b'#', b' ', ..] | [b'/', b'/' | b'*', b' ', ..] | [b'-', b'-', b' ', ..]) =
        text.as_bytes()
    else {
        return false;
    };
    contains(text, char::is_alphanumeric)
}

/// The row up to its first comment outside quotes, if it has one.
pub fn without_comment<'a>(row: &Row<'a>, separator: u8) -> Option<Row<'a>> {
    let text = row.text.trim_ascii_end();
    let bytes = text.as_bytes();
    // No comment starts after the last word. This keeps a row of signs from taking quadratic time.
    let mut end = bytes.len();
    while end > 0 && bytes[end - 1] < 0x80 && !bytes[end - 1].is_ascii_alphanumeric() {
        end -= 1;
    }
    let (mut at, mut in_quotes) = (0, false);
    while at + 1 < end {
        let byte = bytes[at];
        in_quotes ^= byte == b'"';
        if (byte == b' ' || byte == b'\t') && !in_quotes && starts_comment(&text[at + 1..]) {
            let mut cut = Row::default();
            Scanner::new(Source::plain(&text[..at]), separator).next(&mut cut);
            cut.line = row.line;
            return if cut.width > 0 { Some(cut) } else { None };
        }
        at += 1;
    }
    None
}

//! Step 2: decodes the bytes as UTF-8, UTF-16 or Windows-1252.

use std::borrow::Cow;

use crate::limits::{MAX_BYTES, MAX_LINE};
use crate::slices::first;
use crate::strings::{has, line_ends};

/// Why the bytes were refused: the line number, if one line is the cause, and the message.
type Refusal = (Option<usize>, String);

/// The characters of Windows-1252 from 0x80 to 0x9F, with NUL for an unassigned byte. All other
/// bytes are as in Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\0', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\0', 'Ž', '\0', '\0', '‘',
    '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\0', 'ž', 'Ÿ',
];

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Refusal> {
    if bytes.len() > MAX_BYTES {
        let limit = MAX_BYTES >> 20;
        let message = format!("the file is over the limit of {limit} MiB; drop its rarest words");
        return Err((None, message));
    }
    let text = decode_any(bytes)?;
    check_lines(text.as_bytes())?;
    Ok(text)
}

/// Refuses a line that is too long. Each round jumps `MAX_LINE` bytes ahead and searches backwards
/// for a line end, so most bytes are never examined.
fn check_lines(text: &[u8]) -> Result<(), Refusal> {
    let mut start = 0;
    while start + MAX_LINE < text.len() {
        let end = start + MAX_LINE;
        let Some(back) = first(MAX_LINE + 1, |back| matches!(text[end - back], b'\n' | b'\r'))
        else {
            let limit = MAX_LINE >> 20;
            let cause = format!("the line is over the limit of {limit} MiB");
            return Err(after(&text[..start], cause + "; write one key on each line"));
        };
        start = end - back + 1;
    }
    Ok(())
}

fn decode_any(bytes: &[u8]) -> Result<Cow<'_, str>, Refusal> {
    let not_text = |what| Err((None, format!("this is {what}; save it as UTF-8 text or CSV")));
    match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => not_text("a workbook or archive"),
        [0x1F, 0x8B, ..] => not_text("a compressed file"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => not_text("UTF-32"),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => {
            let unmarked = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            match std::str::from_utf8(unmarked) {
                Ok(text) => Ok(Cow::Borrowed(text)),
                // The file is not valid UTF-8. If it has any valid multi-byte sequence, even just a
                // byte-order mark, treat it as damaged UTF-8 and not as Windows-1252.
                Err(error)
                    if bytes.utf8_chunks().any(|chunk| has(chunk.valid(), |it| it > '\x7F')) =>
                {
                    Err(foreign(unmarked, error.valid_up_to()))
                }
                Err(_) => windows_1252(bytes),
            }
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Refusal> {
    let broken = |before: &str| {
        let message = "the UTF-16 text breaks off inside a character; save the file as UTF-8";
        Err(after(before.as_bytes(), message.into()))
    };
    let pairs = bytes.chunks_exact(2);
    let odd = pairs.remainder();
    let mut text = String::with_capacity(pairs.len());
    for decoded in char::decode_utf16(pairs.map(|pair| unit([pair[0], pair[1]]))) {
        let Ok(char) = decoded else { return broken(&text) };
        text.push(char);
    }
    text.shrink_to_fit();
    if odd.is_empty() { Ok(Cow::Owned(text)) } else { broken(&text) }
}

fn windows_1252(bytes: &[u8]) -> Result<Cow<'static, str>, Refusal> {
    let mut text = String::with_capacity(bytes.len());
    for (at, &byte) in bytes.iter().enumerate() {
        let char = match byte {
            0x80..0xA0 => WINDOWS_1252[usize::from(byte - 0x80)],
            _ => char::from(byte),
        };
        if byte >= 0x80 && (char == '\0' || !looks_western(bytes, at)) {
            return Err(foreign(bytes, at));
        }
        text.push(char);
    }
    text.shrink_to_fit();
    Ok(Cow::Owned(text))
}

/// Whether the non-ASCII byte at `at` is plausible as Windows-1252.
///
/// Almost any bytes are valid Windows-1252, so this looks at the bytes around `at`. Western words
/// have a few accented letters among ASCII ones. In Cyrillic, Greek and East Asian code pages, runs
/// of non-ASCII bytes are long, or have no ASCII letter next to them.
fn looks_western(bytes: &[u8], at: usize) -> bool {
    let before = if at > 0 { bytes[at - 1] } else { b'\n' };
    if before >= 0x80 {
        return true;
    }
    let run = first(bytes.len() - at, |run| bytes[at + run].is_ascii()).unwrap_or(bytes.len() - at);
    let next = bytes.get(at + run).unwrap_or(&b'\n');
    // In Shift JIS, a kana is 0x82 or 0x83 and then a byte that is often an ASCII letter.
    let kana = matches!(bytes[at], 0x82 | 0x83) && (run > 1 || *next >= b'@');
    !kana && (run == 1 || run <= 3 && (before.is_ascii_alphabetic() || next.is_ascii_alphabetic()))
}

fn foreign(bytes: &[u8], at: usize) -> Refusal {
    let byte = bytes[at];
    let message = format!(
        "byte {byte:#04X} is not UTF-8, and the file does not read as Windows-1252; \
        save it in the UTF-8 encoding"
    );
    after(&bytes[..at], message)
}

/// Builds an error about the place where `text` ends. The error's line number is that of the last
/// line of `text`.
fn after(text: &[u8], message: String) -> Refusal {
    (Some(1 + line_ends(text)), message)
}

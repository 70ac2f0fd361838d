//! The backslash escapes of a version 2 profile, which keep a word from acting as a spreadsheet's
//! formula or a terminal's command. What only writes them is inlined, as `write_profile` is.

use crate::strings::{cut_first, digits, has};

/// Whether a program could take the word for more than text, even in double quotes.
#[inline]
pub fn needs_escapes(word: &str) -> bool {
    let is_formula = match word.trim_ascii_start().as_bytes() {
        [b'-', number @ ..] if digits(number) == number.len() => false,
        [b'=' | b'+' | b'-' | b'@', _, ..] => true,
        _ => false,
    };
    // A carriage return alone has nothing to overwrite.
    is_formula || word != "\r" && has(word, |char| is_command(char) && !matches!(char, '\t' | '\n'))
}

/// Control characters, and those that reorder the text around them.
#[inline]
fn is_command(char: char) -> bool {
    char.is_control() || matches!(char, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

#[inline]
pub fn escape(word: &str) -> String {
    let mut text = String::new();
    for char in word.chars() {
        match char {
            '=' | '+' | '-' | '@' | ' ' if text.is_empty() => text.push('\\'),
            '\\' => text.push('\\'),
            _ if is_command(char) => {
                text += &format!("\\u{{{:X}}}", char as u32);
                continue;
            }
            _ => {}
        }
        text.push(char);
    }
    text
}

/// `None` if a backslash starts no escape.
pub fn unescape(text: &str) -> Option<String> {
    let (mut word, mut chars) = (String::new(), text.chars());
    while let Some(char) = chars.next() {
        if char != '\\' {
            word.push(char);
            continue;
        }
        word.push(match chars.next()? {
            sign @ ('\\' | '=' | '+' | '-' | '@' | ' ') => sign,
            'u' => {
                let braced = chars.as_str().strip_prefix("{")?;
                let hex = cut_first(braced, "}").0;
                chars = braced.get(hex.len() + 1..)?.chars();
                char::from_u32(u32::from_str_radix(hex, 16).ok()?)?
            }
            _ => return None,
        });
    }
    Some(word)
}

//! Decodes the backslash escapes of a version 2 profile. `obst count` writes them so that no word
//! can act as a formula in a spreadsheet, or as a command in a terminal.

use crate::strings::cut_first;

/// Decodes the backslash escapes in `text`. Returns `None` if an escape is invalid.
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

//! From a profile back to text.

use obst_plan::Profile;

use crate::keys::{escape, names_total, needs_escapes};
use crate::number::unambiguous;
use crate::rows::{DROPPED_MARK, ESCAPED_VERSION, VERSION_MARK};
use crate::strings::has;

/// Writes the profile as `obst count` does, with the words in their present order.
///
/// The format is version 1, unless a word needs the escapes of version 2 to stay text.
///
/// ```
/// let words = vec![("if".to_owned(), 120.into())];
/// let text = obst_files::write_profile(&obst_plan::Profile { words, dropped: 7.into() });
/// assert_eq!(text, "# obst profile version 1\n# obst dropped 7\nword\tcount\nif\t120\n");
/// ```
// Only the program writes profiles. Inlined, this is not compiled for the users of the macro.
#[inline]
pub fn write_profile(Profile { words, dropped }: &Profile) -> String {
    let escapes = words.iter().any(|(word, _)| needs_escapes(word));
    let version = if escapes { ESCAPED_VERSION } else { 1 };
    let mut text = format!("{VERSION_MARK}{version}\n{DROPPED_MARK}{dropped}\nword\tcount\n");
    for (index, (word, count)) in words.iter().enumerate() {
        let word = if escapes { &escape(word) } else { word };
        let is_last = index + 1 == words.len();
        if word.is_empty() || has(word, needs_quotes) || is_last && names_total(word) {
            text.extend(["\"", &word.replace('"', "\"\""), "\""]);
        } else {
            text += word;
        }
        text.extend(["\t", &unambiguous(*count), "\n"]);
    }
    text
}

fn needs_quotes(char: char) -> bool {
    matches!(char, '\0'..=' ' | '"' | ',' | ';' | '\x7F'..='\u{A0}' | '\u{FEFF}')
}

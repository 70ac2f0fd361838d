//! From a profile back to text.

use std::fmt::{self, Write};

use obst_plan::{Profile, Weight};

use crate::keys::{escape, names_total, needs_escapes};
use crate::rows::{DROPPED_MARK, ESCAPED_VERSION, VERSION_MARK};

/// Writes the profile as `obst count` does, with the words in their present order.
///
/// The format is version 1, unless a word needs the escapes of version 2 to stay text.
///
/// ```
/// use obst_files::{parse_profile, write_profile};
/// use obst_plan::Profile;
///
/// let profile = Profile { words: vec![("if".to_owned(), 120.into())], dropped: 7.into() };
/// let text = write_profile(&profile);
/// assert_eq!(text, "# obst profile version 1\n# obst dropped 7\nword\tcount\nif\t120\n");
/// assert_eq!(parse_profile("counts.tsv".as_ref(), text.as_bytes()), Ok(profile));
/// ```
pub fn write_profile(profile: &Profile) -> String {
    let mut text = String::new();
    // Writing to a string cannot fail.
    let _ = write_rows(profile, &mut text);
    text
}

fn write_rows(profile: &Profile, f: &mut String) -> fmt::Result {
    let mut version = 1;
    for (word, _) in &profile.words {
        if needs_escapes(word) {
            version = ESCAPED_VERSION;
        }
    }
    writeln!(f, "{VERSION_MARK}{version}\n{DROPPED_MARK}{}\nword\tcount", profile.dropped)?;
    for (index, (word, count)) in profile.words.iter().enumerate() {
        let escaped = if version == ESCAPED_VERSION { Some(escape(word)) } else { None };
        let word = escaped.as_ref().unwrap_or(word);
        if needs_quotes(word) || index + 1 == profile.words.len() && names_total(word) {
            f.write_char('"')?;
            for char in word.chars() {
                if char == '"' {
                    f.write_char('"')?;
                }
                f.write_char(char)?;
            }
            f.write_char('"')?;
        } else {
            f.write_str(word)?;
        }
        if count.units() % Weight::ONE.units() == 0 {
            writeln!(f, "\t{}", (count.units() / Weight::ONE.units()) as u64)?;
        } else {
            let count = count.to_string();
            // `1.125` could be taken for 1125.
            let padding = if matches!(count.as_bytes(), [.., b'.', _, _, _]) { "0" } else { "" };
            writeln!(f, "\t{count}{padding}")?;
        }
    }
    Ok(())
}

fn needs_quotes(word: &str) -> bool {
    for char in word.chars() {
        if matches!(char, '\0'..=' ' | '"' | ',' | ';' | '\x7F'..='\u{A0}' | '\u{FEFF}') {
            return true;
        }
    }
    word.is_empty()
}

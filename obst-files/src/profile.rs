//! What only profiles have: the version mark, the dropped total, repeated words and a writer.
//!
//! The mark and the total are comments of one cell each, so a spreadsheet keeps them as they are,
//! and other tools can pass over them.

use std::fmt::{self, Write};

use super::cells::{Row, SPACES, Scanner};
use super::text::{digits, trim, trim_start};
use super::{Faults, KeyRow, doubts};
use obst_plan::{Profile, Weight};

const VERSION: u64 = 1;
const VERSION_NOTE: &str = "# obst profile version ";
const DROPPED_NOTE: &str = "# obst dropped ";

/// Writes the profile as `obst count` does, with the words in their present order.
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
    writeln!(f, "{VERSION_NOTE}{VERSION}\n{DROPPED_NOTE}{}\nword\tcount", profile.dropped)?;
    for (index, (word, count)) in profile.words.iter().enumerate() {
        if needs_quotes(word) || index + 1 == profile.words.len() && doubts::names_total(word) {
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

/// Whether the first line is the version mark. A later version may add to that line.
pub(super) fn is_marked(text: &str, faults: &mut Faults) -> bool {
    let Some((line, first)) = Scanner::new(text, SPACES, false).next_line() else { return false };
    let Some(rest) = trim_start(first, " \"").strip_prefix(VERSION_NOTE) else {
        return false;
    };
    let digits = digits(rest.as_bytes());
    check_version(&rest[..digits], line, faults)
}

/// Takes in the row if it is the version mark or the dropped total.
pub(super) fn read_note(row: &Row<'_>, dropped: &mut Weight, faults: &mut Faults) -> bool {
    let note = trim(row.text, " \t,;\"");
    if let Some(version) = note.strip_prefix(VERSION_NOTE) {
        check_version(version, row.line, faults)
    } else if let Some(Ok(total)) = note.strip_prefix(DROPPED_NOTE).map(str::parse) {
        *dropped += total;
        true
    } else {
        false
    }
}

/// Returns whether `version` is a number at all.
fn check_version(version: &str, line: usize, faults: &mut Faults) -> bool {
    let Ok(version) = version.parse::<u64>() else { return false };
    if version > VERSION {
        let message = format!(
            "this profile has format version {version}, and this obst reads up to version \
             {VERSION}; update obst, or count the text again with this release of `obst count`"
        );
        faults.add(line, &message);
    }
    true
}

/// Adds up repeated words. Unoptimised, `HashMap` alone would take longer than all the reading.
pub(super) fn add_up(rows: Vec<KeyRow>) -> Vec<(String, Weight)> {
    const VACANT: u32 = u32::MAX;
    let mask = (2 * rows.len()).next_power_of_two() - 1;
    let mut slots = vec![VACANT; mask + 1];
    let slots = &mut slots[..];
    let mut words: Vec<(String, Weight)> = Vec::with_capacity(rows.len());
    for row in rows {
        let count = row.weight.unwrap_or(Weight::ONE);
        let mut slot = hash(row.key.as_bytes()) & mask;
        while slots[slot] != VACANT && words[slots[slot] as usize].0 != row.key {
            slot = (slot + 1) & mask;
        }
        if slots[slot] == VACANT {
            slots[slot] = words.len() as u32;
            words.push((row.key, count));
        } else {
            words[slots[slot] as usize].1 += count;
        }
    }
    words
}

/// FNV-1a, with its high half folded in.
fn hash(mut bytes: &[u8]) -> usize {
    let mut hash = 0xCBF2_9CE4_8422_2325_u64;
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u64).wrapping_mul(0x100_0000_01B3);
        bytes = rest;
    }
    (hash ^ hash >> 32) as usize
}

//! Reads the output of `uniq -c`, in which each line is a right-aligned count, one space, and a
//! word with no quoting.

use super::sheet::Record;
use crate::limits::MAX_ROWS;
use crate::number::is_number;
use crate::rows::{Cell, Source};
use crate::strings::{cut_first, digits, has_byte};

/// The widths to which GNU's and BSD's `uniq` pad a count.
const GNU_WIDTH: usize = 7;
const BSD_WIDTH: usize = 4;

/// Returns the records if the whole text looks like the output of `uniq -c`.
pub fn read(source: Source<'_>) -> Option<Vec<Record<'_>>> {
    let mut records = Vec::new();
    let (mut width, mut words, mut phrases) = (None, false, false);
    for (line, text) in source.lines() {
        if records.len() > MAX_ROWS {
            break;
        }
        let unpadded = text.trim_ascii_start();
        if unpadded.is_empty() || unpadded.starts_with("# ") {
            continue;
        }
        let (count, word) = cut_first(unpadded, " ");
        let end = text.len() - unpadded.len() + count.len();
        let aligned = if end == count.len() {
            end >= width.unwrap_or(BSD_WIDTH)
        } else {
            (end == GNU_WIDTH || end == BSD_WIDTH) && end == *width.get_or_insert(end)
        };
        // A line with an escape character, such as a colour code from `grep`, is left to the
        // general reader, which reports it.
        if !aligned || digits(count.as_bytes()) < count.len() || has_byte(word, 0x1B) {
            return None;
        }
        let word = if word.trim_ascii().is_empty() { word } else { word.trim_ascii() };
        if !words {
            let (first, rest) = cut_first(word, " \t");
            words = !word.is_empty() && !is_number(first);
            phrases |= !rest.is_empty();
        }
        // `uniq` also counts the empty lines of its input. Skip that count, which has no word.
        if !word.is_empty() {
            let (key, weight) =
                (Cell { text: word, quoted: false }, Cell { text: count, quoted: false });
            records.push(Record { line, key, weight, value: Cell::EMPTY });
        }
    }
    // If a number follows every count, the file may not come from `uniq` at all. It could hold
    // right-aligned integer keys, followed by their weights. So take it for `uniq`'s output only if
    // its first column is padded to the width that GNU's `uniq` uses.
    let certain = if words { width.is_some() } else { width == Some(GNU_WIDTH) && !phrases };
    (certain && !records.is_empty()).then_some(records)
}

//! Decides whether a line that starts with `#` is a comment or a key, such as `#if`. The table
//! under "Comments" in `docs/files.md` lists the rules.

use super::sheet::Record;
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::number::is_number;
use crate::separator::{SPACES, Separator};
use crate::slices::all;
use crate::strings::{any_of, digits, has, has_byte};

/// Facts about the whole file that help to decide whether a line with `#` is a comment or a key.
struct Context<'a> {
    is_spaced: bool,
    /// Whether every row that does not start with `#` has a weight or a value.
    is_tabular: bool,
    has_values: bool,
    /// The numbers of the lines that are certainly comments, in order.
    comment_lines: &'a [usize],
}

/// Removes the records that start with `#` and turn out to be comments. Reports an error for a
/// record that could be either a comment or a key.
pub fn remove_comments(
    records: &mut Vec<Record<'_>>,
    separator: Separator,
    comment_lines: &[usize],
    diagnostics: &mut Diagnostics,
) {
    if all(records, |record| !has_hash(record)) {
        return;
    }
    let (mut others, mut has_lone_keys, mut valued, mut unspaced) = (false, false, false, false);
    for record in &*records {
        if !has_hash(record) {
            others = true;
            has_lone_keys |= record.has_only_key();
            valued |= !record.value.text.is_empty();
            unspaced |= !has_byte(record.weight.text, b' ');
        }
    }
    let context = Context {
        is_spaced: separator == SPACES,
        is_tabular: others && !has_lone_keys,
        // In `if 1 200`, the weight `1 200` may later be split into the weight 1 and the value 200.
        // So if every weight contains a space, assume that the file has values.
        has_values: valued || !unspaced,
        comment_lines,
    };
    let frames = context.frame_lines(records);
    records.retain(|record| {
        if !has_hash(record) || frames.binary_search(&record.line).is_ok() {
            return !has_hash(record);
        }
        context.is_key(record).unwrap_or_else(|| {
            let message = format!(
                "{} may be a key or a comment; put a key in double quotes, \
                 and start a comment with `#`, a space and some text",
                Excerpt(record.key.text)
            );
            diagnostics.error(record.line, message);
            false
        })
    });
}

fn has_hash(record: &Record<'_>) -> bool {
    matches!(record.key.text.as_bytes(), [b'#', ..])
}

impl Context<'_> {
    /// How many of the lines directly above and below this record are comments: 0, 1 or 2.
    fn comments_beside(&self, record: &Record<'_>) -> usize {
        let is_comment = |line| usize::from(self.comment_lines.binary_search(&line).is_ok());
        is_comment(record.line - 1) + is_comment(record.line + 1)
    }

    /// Returns the line numbers of decorations around comments, such as `#` or `#-----`. A line
    /// like that could also be a key. It counts as a decoration if it stands between two comment
    /// lines. It also counts as one if it appears twice, each time next to a comment, since a file
    /// cannot list the same key twice.
    fn frame_lines(&self, records: &[Record<'_>]) -> Vec<usize> {
        let (mut lines, mut last) = (Vec::new(), None::<&Record<'_>>);
        for record in records {
            let key = record.key;
            let is_rule = has_hash(record) && !has(key.text, char::is_alphanumeric);
            if !is_rule || key.quoted || !record.has_only_key() || self.comments_beside(record) == 0
            {
                continue;
            }
            match last {
                Some(twin) if twin.key.text == key.text => {
                    lines.extend_from_slice(&[twin.line, record.line]);
                }
                _ if self.comments_beside(record) == 2 => lines.push(record.line),
                _ => {}
            }
            last = Some(record);
        }
        lines
    }

    /// Whether the record is a key and not a comment, or `None` if that cannot be decided.
    fn is_key(&self, record: &Record<'_>) -> Option<bool> {
        let (key, weight) = (record.key.text, record.weight.text);
        if record.key.quoted {
            // A quoted cell is normally a key. The exception is a row that is only
            // `"# some, text"`, where other rows have several cells. That is a comment which a
            // spreadsheet has quoted.
            Some(!(self.is_tabular && record.has_only_key() && key.starts_with("# ")))
        } else if is_number(weight) || weight.is_empty() && !record.has_only_key() {
            // The row looks like data, so it is normally a key. The exception is a row such as
            // `# 12 keywords` in a file separated by spaces. That row is a comment, unless the
            // other rows also have a key, a weight and a value.
            Some(!self.is_spaced || key != "#" || self.has_values || record.value.text.is_empty())
        } else if !weight.is_empty() {
            // The second cell is not a number. If the row is kept as a key, its bad weight is
            // reported later.
            let is_sign = key.trim_start_matches(any_of("#")).is_empty();
            Some(
                !(self.is_spaced || has_byte(key, b' ') || is_sign)
                    || digits(weight.as_bytes()) > 0,
            )
        } else if has_byte(key, b' ') {
            self.is_tabular.then_some(false)
        } else if has(key, char::is_alphanumeric) {
            (!self.is_tabular).then_some(true)
        } else if self.is_tabular {
            // This is a lone `#`, or a ruled line such as `#-----`, which may frame a comment.
            (self.comments_beside(record) > 0 || key.len() > 3).then_some(false)
        } else {
            (self.comments_beside(record) == 0).then_some(true)
        }
    }
}

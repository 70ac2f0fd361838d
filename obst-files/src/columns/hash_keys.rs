//! Telling comments from keys that start with `#`.

use super::sheet::Record;
use crate::faults::{Faults, shown};
use crate::number::is_number;
use crate::rows::SPACES;
use crate::strings::{contains, digits, trim_start};

/// What is known of a file when its rows that start with `#` are judged.
pub struct Context<'a> {
    pub separator: u8,
    /// The lines that are surely comments and stand beside such a row, in order.
    pub comment_lines: &'a [usize],
}

impl Context<'_> {
    /// How many of the two lines around a row are comments.
    fn comments_beside(&self, record: &Record<'_>) -> usize {
        let is_comment = |line| usize::from(self.comment_lines.binary_search(&line).is_ok());
        is_comment(record.line - 1) + is_comment(record.line + 1)
    }
}

/// Removes the records that are comments after all, and reports those that may be.
pub fn remove(records: &mut Vec<Record<'_>>, context: &Context<'_>, faults: &mut Faults) {
    let (mut others, mut with_columns, mut with_values, mut with_groups) = (0, 0, 0, 0);
    for record in &*records {
        if record.key.text.starts_with("#") {
            continue;
        }
        others += 1;
        with_columns += usize::from(!record.is_bare());
        with_values += usize::from(!record.value.text.is_empty());
        with_groups += usize::from(record.weight.text.contains(' '));
    }
    // Between spaces, the `200` of `if 1 200` may yet turn out to be a value.
    let valued = with_values > 0 || with_groups == others;
    let tabular = others > 0 && with_columns == others;
    let frames = frame_lines(records, context);
    let mut kept = 0;
    for index in 0..records.len() {
        let record = records[index];
        let verdict = match record.key.text.as_bytes() {
            [b'#', ..] if frames.binary_search(&record.line).is_ok() => Some(false),
            [b'#', ..] => is_key(&record, tabular, valued, context),
            _ => Some(true),
        };
        if verdict.is_none() {
            let message = format!(
                "{} may be a key or a comment; put a key in double quotes, \
                 and start a comment with `#`, a space and some text",
                shown(record.key.text)
            );
            faults.add(record.line, &message);
        } else if verdict == Some(true) {
            records[kept] = record;
            kept += 1;
        }
    }
    records.truncate(kept);
}

/// The lines such as `#` or `#-----` that belong to a comment: they stand between two of its lines,
/// or beside it twice, which no key would.
fn frame_lines(records: &[Record<'_>], context: &Context<'_>) -> Vec<usize> {
    let (mut lines, mut last) = (Vec::new(), None::<&Record<'_>>);
    for record in records {
        let key = record.key;
        let is_rule = key.text.starts_with("#") && !contains(key.text, char::is_alphanumeric);
        if !is_rule || key.quoted || !record.is_bare() || context.comments_beside(record) == 0 {
            continue;
        }
        match last {
            Some(twin) if twin.key.text == key.text => {
                lines.push(twin.line);
                lines.push(record.line);
            }
            _ if context.comments_beside(record) == 2 => lines.push(record.line),
            _ => {}
        }
        last = Some(record);
    }
    lines
}

/// `None` if there is no telling. In a `tabular` file, every other row has more than a key.
fn is_key(record: &Record<'_>, tabular: bool, valued: bool, context: &Context<'_>) -> Option<bool> {
    let (key, weight) = (record.key.text, record.weight.text);
    if record.key.quoted {
        // A spreadsheet puts quotes around a comment that holds a separator.
        return Some(!(tabular && record.is_bare() && key.starts_with("# ")));
    }
    let spaced = context.separator == SPACES;
    if is_number(weight) || weight.is_empty() && !record.is_bare() {
        // `# 12 keywords` is prose unless rows here have three cells.
        let prose = spaced && key == "#" && !valued && !record.value.text.is_empty();
        return Some(!prose);
    }
    if !weight.is_empty() {
        // What is kept is then reported as a bad weight.
        let words = spaced || key.contains(' ') || trim_start(key, "#").is_empty();
        return Some(!words || digits(weight.as_bytes()) > 0);
    }
    if key.contains(' ') {
        return tabular.then_some(false);
    }
    if contains(key, char::is_alphanumeric) {
        return (!tabular).then_some(true);
    }
    // A lone `#` or a rule such as `#-----`, which may frame a comment.
    let frames = context.comments_beside(record) > 0;
    if tabular { (frames || key.len() > 3).then_some(false) } else { (!frames).then_some(true) }
}

//! Telling comments from keys that start with `#`.

use super::cells::SPACES;
use super::number::is_number;
use super::records::Record;
use super::text::{contains, cut_first, digits, starts_with_any, trim_start};
use super::{Faults, shown};

/// Whether a line that starts with `#` is a comment whatever the rest of the file holds.
pub(super) fn is_prose(line: &str, separator: u8) -> bool {
    let rest = trim_start(line, "#");
    let text = rest.trim_ascii();
    if !starts_with_any(rest, " \t") || text.is_empty() {
        return false;
    }
    if separator == SPACES {
        !is_number(cut_first(text, " \t").0)
    } else {
        trim_start(rest, " ").as_bytes()[0] != separator
    }
}

/// What is known of a file when its rows that start with `#` are judged.
pub(super) struct Context<'a> {
    pub separator: u8,
    /// The lines that are surely comments, in order.
    pub comment_lines: &'a [usize],
}

/// Removes the records that are comments after all, and reports those that may be.
pub(super) fn remove(records: &mut Vec<Record<'_>>, context: &Context<'_>, faults: &mut Faults) {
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
    records.retain(|record| {
        !record.key.text.starts_with("#")
            || is_key(record, tabular, valued, context).unwrap_or_else(|| {
                let key = shown(record.key.text);
                let message = format!(
                    "{key} may be a key or a comment; put a key in double quotes, \
                     and start a comment with `#`, a space and some text"
                );
                faults.add(record.line, &message);
                false
            })
    });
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
    let is_comment = |line| context.comment_lines.binary_search(&line).is_ok();
    let frames = is_comment(record.line - 1) || is_comment(record.line + 1);
    if tabular { (frames || key.len() > 3).then_some(false) } else { (!frames).then_some(true) }
}

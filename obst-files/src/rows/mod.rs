//! Step 3: from text to rows of cells.

mod comments;
mod forms;
mod marks;
mod reader;

pub use comments::{cut_comment_after_tab, starts_comment, without_comment};
pub use marks::{DROPPED_MARK, ESCAPED_VERSION, Marks, VERSION_MARK};
pub use reader::{Cell, Row, RowReader, Source};

use crate::faults::Faults;
use crate::options::Kind;

/// Reads what the first line says of the file, and refuses text that is not made of rows.
pub fn open<'a>(text: &'a str, kind: Kind, faults: &mut Faults) -> Source<'a> {
    let mut source = Source::plain(text);
    let Some((_, first)) = source.lines().next() else { return source };
    source.marked = marks::is_version(first, faults);
    source.hint = marks::separator_hint(first);
    if !source.marked {
        forms::check(source, kind, faults);
    }
    source
}

//! Step 3: splits the text into rows of cells.

mod comments;
mod metadata;
mod other_formats;
mod reader;

pub use comments::{cut_comment_after_tab, starts_comment, without_comment};
pub use metadata::{DROPPED_MARK, ESCAPED_VERSION, Metadata, VERSION_MARK};
pub use reader::{Cell, Row, RowReader, Source};

use crate::diagnostics::Diagnostics;
use crate::options::Kind;

/// Reads the metadata on the first line, and refuses text that is in another format.
pub fn open<'a>(text: &'a str, kind: Kind, diagnostics: &mut Diagnostics) -> Source<'a> {
    let mut source = Source::plain(text);
    let Some((_, first)) = source.lines().next() else { return source };
    source.is_from_obst_count = metadata::is_version(first, diagnostics);
    source.declared_separator = metadata::declared_separator(first);
    if !source.is_from_obst_count {
        other_formats::check(source, kind, diagnostics);
    }
    source
}

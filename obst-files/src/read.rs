//! The entry points, which run the steps of the pipeline in order.

use std::path::Path;

use obst_plan::{Profile, Weight};

use crate::diagnostics::{Diagnostics, FileError};
use crate::keys::{self, KeyFile};
use crate::options::{Columns, Kind, ReadOptions};
use crate::{columns, rows, text};

impl KeyFile {
    /// Parses the bytes of a key file. `path` is used only in messages.
    pub fn parse(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Self, Vec<FileError>> {
        Ok(parse(path, bytes, Kind::Keys, options.clone())?.0)
    }
}

/// A profile that has been read.
pub struct ProfileFile {
    /// The words and their counts. A repeated word is listed where it first appears, with the sum
    /// of its counts.
    pub profile: Profile,
    /// Warnings about places where the file could plausibly be read in another way.
    pub warnings: Vec<FileError>,
}

impl ProfileFile {
    /// Parses the bytes of a profile. `path` is used only in messages. If `obst count` wrote the
    /// profile, its columns are known, and any choice of columns in `options` is ignored.
    ///
    /// ```
    /// use obst_files::{ProfileFile, ReadOptions};
    ///
    /// let file = ProfileFile::parse("p".as_ref(), b"if 2\nif 3", &ReadOptions::default()).unwrap();
    /// assert_eq!(file.profile.words, [("if".to_owned(), 5.into())]);
    /// ```
    pub fn parse(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Self, Vec<FileError>> {
        let (file, dropped) = parse(path, bytes, Kind::Profile, options.clone())?;
        let profile = Profile { words: keys::add_up(file.rows), dropped };
        Ok(Self { profile, warnings: file.warnings })
    }
}

/// Returns the rows, and the total count of the words that a profile says it left out.
fn parse(
    path: &Path,
    bytes: &[u8],
    kind: Kind,
    mut options: ReadOptions,
) -> Result<(KeyFile, Weight), Vec<FileError>> {
    let mut diagnostics =
        Diagnostics { path, errors: Vec::new(), warnings: Vec::new(), root_cause: None };
    let text = match text::decode(bytes) {
        Ok(text) => text,
        Err((line, message)) => return Err(vec![FileError { path: path.into(), line, message }]),
    };
    let source = rows::open(&text, kind, &mut diagnostics);
    diagnostics.check()?;
    if source.is_from_obst_count && kind == Kind::Profile {
        options.columns = Columns::default();
    }
    let sheet = columns::read(source, kind, &options, &mut diagnostics)?;
    let rows = keys::read(&sheet, &mut diagnostics);
    diagnostics.check()?;
    Ok((
        KeyFile { rows, reading: sheet.reading(), warnings: diagnostics.warnings },
        sheet.metadata.dropped,
    ))
}

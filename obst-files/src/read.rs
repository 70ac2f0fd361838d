//! The steps in order, and what they yield.

use std::path::Path;

use obst_plan::{Profile, Weight};

use crate::faults::{Faults, FileError};
use crate::keys::{self, KeyFile};
use crate::options::{Columns, Kind, ReadOptions};
use crate::{columns, rows, text};

impl KeyFile {
    /// Reads the bytes of a key file; `path` only names them in messages.
    pub fn parse(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Self, Vec<FileError>> {
        Ok(parse(path, bytes, Kind::Keys, options.clone())?.0)
    }
}

/// A profile that has been read.
pub struct ProfileFile {
    /// The words. Repeated ones add up, and keep the place of the first.
    pub profile: Profile,
    /// Where another reading is plausible too.
    pub warnings: Vec<FileError>,
}

impl ProfileFile {
    /// Reads the bytes of a profile; `path` only names them in messages. A profile that
    /// `obst count` wrote has known columns, so a choice of columns does not apply to it.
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

/// The file, and the total that a profile dropped.
fn parse(
    path: &Path,
    bytes: &[u8],
    kind: Kind,
    mut options: ReadOptions,
) -> Result<(KeyFile, Weight), Vec<FileError>> {
    let mut faults = Faults { path, errors: Vec::new(), warnings: Vec::new(), doubt: None };
    let text = match text::decode(bytes) {
        Ok(text) => text,
        Err((line, message)) => return Err(vec![FileError { path: path.into(), line, message }]),
    };
    let source = rows::open(&text, kind, &mut faults);
    faults.check()?;
    if source.marked && kind == Kind::Profile {
        options.columns = Columns::default();
    }
    let sheet = columns::read(source, kind, &options, &mut faults)?;
    let rows = keys::read(&sheet, &mut faults);
    faults.check()?;
    Ok((KeyFile { rows, reading: sheet.reading(), warnings: faults.warnings }, sheet.marks.dropped))
}

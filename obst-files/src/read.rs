//! The steps in order, and what they yield.

use std::path::Path;

use obst_plan::{KeyType, Profile, Weight, WeightedKey};

use crate::bytes::{load, too_large};
use crate::columns::{self, Reading};
use crate::faults::{Faults, FileError, fault};
use crate::keys::{self, KeyRow};
use crate::limits::MAX_BYTES;
use crate::options::{Kind, ReadOptions};
use crate::{rows, text};

/// A key file that has been read.
#[derive(Clone, Debug)]
pub struct KeyFile {
    /// The rows, in order. Repeated keys are left for the table to report.
    pub rows: Vec<KeyRow>,
    /// How the file was understood.
    pub reading: Reading,
    /// Where another reading is plausible too.
    pub warnings: Vec<FileError>,
}

impl KeyFile {
    /// Reads the bytes of a key file; `path` only names them in messages.
    pub fn parse(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Self, Vec<FileError>> {
        Ok(parse(path, bytes, Kind::Keys, options)?.0)
    }

    /// The rows as a table's entries, whose positions are their indices in [`Self::rows`].
    /// A row whose key is not of the type is left out, and its line and fault go to `refuse`.
    ///
    /// ```
    /// use obst_files::{KeyFile, ReadOptions};
    /// use obst_plan::{Key, KeyType};
    ///
    /// let file = KeyFile::parse("k".as_ref(), b"7\n300", &ReadOptions::default()).unwrap();
    /// let mut refused = Vec::new();
    /// let entries = file.entries(KeyType::named("u8").unwrap(), &mut |line, _| refused.push(line));
    /// assert_eq!((&entries[0].key, refused), (&Key::Range(7, 7), vec![2]));
    /// ```
    pub fn entries(
        &self,
        key_type: KeyType,
        refuse: &mut dyn FnMut(usize, String),
    ) -> Vec<WeightedKey> {
        keys::entries(&self.rows, key_type, refuse)
    }

    /// The first row with a value, which a table with no value type must not pass over: it may be
    /// the tail of a weight such as `1,200`.
    pub fn stray_value(&self) -> Option<(usize, &str)> {
        for row in &self.rows {
            match &row.value {
                Some(value) if !rows::starts_comment(value) => return Some((row.line, value)),
                _ => {}
            }
        }
        None
    }
}

/// A profile that has been read.
#[derive(Clone, Debug)]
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
        let (KeyFile { rows, warnings, .. }, dropped) = parse(path, bytes, Kind::Profile, options)?;
        Ok(Self { profile: Profile { words: keys::add_up(rows), dropped }, warnings })
    }
}

/// The file, and the total that a profile dropped.
fn parse(
    path: &Path,
    bytes: &[u8],
    kind: Kind,
    options: &ReadOptions,
) -> Result<(KeyFile, Weight), Vec<FileError>> {
    if bytes.len() > MAX_BYTES {
        return Err(too_large(path));
    }
    let text = text::decode(bytes).map_err(|(line, message)| vec![fault(path, line, &message)])?;
    let mut faults = Faults { path, errors: Vec::new(), warnings: Vec::new() };
    let source = rows::open(&text, kind, &mut faults);
    faults.check()?;
    let sheet = columns::read(source, kind, options, &mut faults)?;
    let rows = keys::read(&sheet, &mut faults);
    faults.check()?;
    Ok((KeyFile { rows, reading: sheet.reading(), warnings: faults.warnings }, sheet.marks.dropped))
}

/// The rows of a key file, read with the default options and without its warnings.
pub fn read_keys(path: &Path) -> Result<Vec<KeyRow>, Vec<FileError>> {
    parse_keys(path, &load(path)?)
}

/// A profile, read with the default options and without its warnings.
pub fn read_profile(path: &Path) -> Result<Profile, Vec<FileError>> {
    parse_profile(path, &load(path)?)
}

/// As [`read_keys`], for bytes in memory; `path` only names them in errors.
///
/// ```
/// let rows = obst_files::parse_keys("keys.csv".as_ref(), b"Key;Weight\nif;1 200").unwrap();
/// assert_eq!((rows[0].key.as_str(), rows[0].weight), ("if", Some(1200.into())));
/// ```
pub fn parse_keys(path: &Path, bytes: &[u8]) -> Result<Vec<KeyRow>, Vec<FileError>> {
    Ok(KeyFile::parse(path, bytes, &ReadOptions::default())?.rows)
}

/// As [`read_profile`], for bytes in memory; `path` only names them in errors.
///
/// ```
/// let profile = obst_files::parse_profile("words.txt".as_ref(), b"if\nif\n").unwrap();
/// assert_eq!(profile.words, [("if".to_owned(), 2.into())]);
/// ```
pub fn parse_profile(path: &Path, bytes: &[u8]) -> Result<Profile, Vec<FileError>> {
    Ok(ProfileFile::parse(path, bytes, &ReadOptions::default())?.profile)
}

//! Key and profile files, as people and spreadsheets save them. `docs/files.md` defines the format.
//!
//! Bytes become text (`encoding`), text becomes rows of cells (`cells`, split as `separator` finds
//! best), and rows become records (`records`). What could be read two ways is refused (`doubts`).
//!
//! A macro runs this code unoptimised, so whatever touches every byte is a plain loop.

mod cells;
mod comments;
mod doubts;
mod encoding;
mod header;
mod number;
mod profile;
mod records;
mod separator;
mod text;
mod uniq;

use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};

use obst_plan::{Profile, Weight};
pub use profile::write_profile;

/// The most rows that a file may have, apart from its header, comments and empty rows.
pub const MAX_ROWS: usize = 4_000_000;
/// The most bytes that a file may have.
pub const MAX_BYTES: usize = 256 << 20;
/// Past this many, more faults would only bury the first.
const MAX_FAULTS: usize = 10;

/// One row of a key file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeyRow {
    /// Where the row starts, from 1.
    pub line: usize,
    /// The first column.
    pub key: String,
    /// The second column, if it is there and not empty.
    pub weight: Option<Weight>,
    /// The third column, if it is there and not empty.
    pub value: Option<String>,
}

/// What is wrong with a file, and how to cure it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    /// The file, as the caller named it.
    pub path: PathBuf,
    /// The line, from 1, unless the fault is the whole file's.
    pub line: Option<usize>,
    /// The cause and the cure.
    pub message: String,
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.path.display())?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.message)
    }
}

impl std::error::Error for FileError {}

/// Reads a key file. Repeated keys are left for the table to report.
pub fn read_keys(path: &Path) -> Result<Vec<KeyRow>, Vec<FileError>> {
    parse_keys(path, &load(path)?)
}

/// Reads a profile. Repeated words add up, and keep the place of the first.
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
    Ok(parse(path, bytes, Kind::Keys)?.rows)
}

/// As [`read_profile`], for bytes in memory; `path` only names them in errors.
///
/// ```
/// let profile = obst_files::parse_profile("words.txt".as_ref(), b"if\nif\n").unwrap();
/// assert_eq!(profile.words, [("if".to_owned(), 2.into())]);
/// ```
pub fn parse_profile(path: &Path, bytes: &[u8]) -> Result<Profile, Vec<FileError>> {
    let Contents { rows, dropped } = parse(path, bytes, Kind::Profile)?;
    Ok(Profile { words: profile::add_up(rows), dropped })
}

/// What a file is read as.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Keys,
    Profile,
}

/// What either kind of file holds.
struct Contents {
    rows: Vec<KeyRow>,
    dropped: Weight,
}

/// The first few faults of one file.
struct Faults<'a> {
    path: &'a Path,
    errors: Vec<FileError>,
}

impl Faults<'_> {
    /// Keeps the faults in the order of their lines, and only the first of each line.
    fn add(&mut self, line: usize, message: &str) {
        let (line, mut place) = (Some(line), self.errors.len());
        while place > 0 && self.errors[place - 1].line > line {
            place -= 1;
        }
        if place < MAX_FAULTS && (place == 0 || self.errors[place - 1].line != line) {
            let error = FileError { path: self.path.to_owned(), line, message: message.into() };
            self.errors.insert(place, error);
            self.errors.truncate(MAX_FAULTS);
        }
    }
}

fn parse(path: &Path, bytes: &[u8], kind: Kind) -> Result<Contents, Vec<FileError>> {
    if bytes.len() > MAX_BYTES {
        return Err(too_large(path));
    }
    let text = encoding::decode(bytes)
        .map_err(|(line, message)| vec![FileError { path: path.to_owned(), line, message }])?;
    let mut faults = Faults { path, errors: Vec::new() };
    let contents = records::read(&text, kind, &mut faults);
    if faults.errors.is_empty() { Ok(contents) } else { Err(faults.errors) }
}

fn load(path: &Path) -> Result<Vec<u8>, Vec<FileError>> {
    let unreadable = |error| whole_file(path, format!("cannot read the file: {error}"));
    let mut file = std::fs::File::open(path).map_err(unreadable)?;
    if file.metadata().map_err(unreadable)?.len() > MAX_BYTES as u64 {
        return Err(too_large(path));
    }
    // A pipe has no length to check beforehand.
    let (mut bytes, mut piece) = (Vec::new(), [0; 1 << 16]);
    while bytes.len() <= MAX_BYTES {
        match file.read(&mut piece).map_err(unreadable)? {
            0 => break,
            length => bytes.extend_from_slice(&piece[..length]),
        }
    }
    Ok(bytes)
}

fn too_large(path: &Path) -> Vec<FileError> {
    let limit = MAX_BYTES >> 20;
    whole_file(path, format!("the file is over the limit of {limit} MiB; drop its rarest words"))
}

fn whole_file(path: &Path, message: String) -> Vec<FileError> {
    vec![FileError { path: path.to_owned(), line: None, message }]
}

/// A cell as a message shows it: short, and with nothing that a terminal would act on.
fn shown(text: &str) -> String {
    let mut shown = String::from("`");
    for char in text.chars() {
        if shown.len() > 60 {
            shown.push('…');
            break;
        } else if char.is_control() {
            shown += &format!("\\x{:02X}", char as u32);
        } else {
            shown.push(char);
        }
    }
    shown + "`"
}

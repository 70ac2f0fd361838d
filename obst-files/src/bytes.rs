//! Step 1: from a file or a stream to bytes.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use crate::faults::{FileError, fault};
use crate::limits::MAX_BYTES;

/// The bytes of a file, unless there are more than [`MAX_BYTES`].
///
/// ```
/// assert!(obst_files::load("Cargo.toml".as_ref()).unwrap().starts_with(b"["));
/// ```
pub fn load(path: &Path) -> Result<Vec<u8>, Vec<FileError>> {
    let mut file = File::open(path).map_err(|error| unreadable(path, &error))?;
    match file.metadata() {
        Ok(metadata) if metadata.len() > MAX_BYTES as u64 => Err(too_large(path)),
        _ => load_from(path, &mut file),
    }
}

/// As [`load`], for a stream; `path` only names it in errors.
///
/// ```
/// let bytes = obst_files::load_from("-".as_ref(), &mut &b"if\nelse"[..]).unwrap();
/// assert_eq!(bytes, b"if\nelse");
/// ```
pub fn load_from(path: &Path, stream: &mut dyn Read) -> Result<Vec<u8>, Vec<FileError>> {
    const PIECE: usize = 1 << 16;
    // The capacity doubles, and so meets the limit exactly.
    let (mut bytes, mut piece) = (Vec::with_capacity(PIECE), [0; PIECE]);
    loop {
        match stream.read(&mut piece) {
            Ok(0) => return Ok(bytes),
            Ok(length) if bytes.len() + length > MAX_BYTES => return Err(too_large(path)),
            Ok(length) => bytes.extend_from_slice(&piece[..length]),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(unreadable(path, &error)),
        }
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Vec<FileError> {
    vec![fault(path, None, &format!("cannot read the file: {error}"))]
}

pub fn too_large(path: &Path) -> Vec<FileError> {
    let limit = MAX_BYTES >> 20;
    let message = format!("the file is over the limit of {limit} MiB; drop its rarest words");
    vec![fault(path, None, &message)]
}

//! Step 1: from a file or a stream to bytes.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::limits::MAX_BYTES;

/// The bytes of a file. It stops one byte past [`MAX_BYTES`], which parsing then refuses.
///
/// ```
/// assert!(obst_files::load("Cargo.toml".as_ref()).unwrap().starts_with(b"["));
/// ```
pub fn load(path: &Path) -> io::Result<Vec<u8>> {
    load_from(&mut File::open(path)?)
}

/// As [`load`], for a stream.
pub fn load_from(stream: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

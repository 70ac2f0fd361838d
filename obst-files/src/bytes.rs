//! Step 1: reads a file into memory.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::limits::MAX_BYTES;

/// Reads a file. Reading stops soon after [`MAX_BYTES`], and the parser then refuses the file as
/// too large.
///
/// ```
/// assert!(obst_files::load("Cargo.toml".as_ref()).unwrap().starts_with(b"["));
/// ```
pub fn load(path: &Path) -> io::Result<Vec<u8>> {
    let mut file = File::open(path)?;
    // This loop replaces `read_to_end`, which would add over 1,000 lines of LLVM IR to every user's
    // build.
    let (mut bytes, mut piece) = (Vec::new(), [0; 1 << 16]);
    while bytes.len() <= MAX_BYTES {
        match file.read(&mut piece) {
            Ok(0) => break,
            Ok(length) => bytes.extend_from_slice(&piece[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(bytes)
}

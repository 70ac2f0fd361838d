//! Tests of the reader of key and profile files.

mod columns;
mod doubts;
mod file;
mod fuzz;
mod separators;

use std::path::Path;

use obst_files::{FileError, KeyFile, KeyRow, ProfileFile, ReadOptions};
use obst_plan::Profile;

fn parse_keys(path: &Path, bytes: &[u8]) -> Result<Vec<KeyRow>, Vec<FileError>> {
    Ok(KeyFile::parse(path, bytes, &ReadOptions::default())?.rows)
}

fn parse_profile(path: &Path, bytes: &[u8]) -> Result<Profile, Vec<FileError>> {
    Ok(ProfileFile::parse(path, bytes, &ReadOptions::default())?.profile)
}

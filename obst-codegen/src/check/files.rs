//! Reading the files that options name.

use std::path::Path;

use obst_files::{Advice, FileError, KeyFile, ProfileFile, ReadOptions, load};
use obst_plan::{KeyType, Profile};

use crate::report::Report;
use crate::syntax::data_file::DataFile;

/// The key file's contents, or else reports its faults.
pub fn keys(file: &DataFile, options: &ReadOptions, report: &mut Report) -> Option<KeyFile> {
    let read = KeyFile::parse(Path::new(&file.name), &bytes(file, report)?, options);
    let read = read.map_err(|errors| refuse(file, &errors, report)).ok()?;
    warn(file, &read.warnings, report);
    Some(read)
}

/// The profile, or else reports its faults.
pub fn profile(file: &DataFile, key_type: KeyType, report: &mut Report) -> Option<Profile> {
    let options = ReadOptions { key_type, advice: Advice::Conversion, ..ReadOptions::default() };
    let read = ProfileFile::parse(Path::new(&file.name), &bytes(file, report)?, &options);
    let read = read.map_err(|errors| refuse(file, &errors, report)).ok()?;
    warn(file, &read.warnings, report);
    Some(read.profile)
}

fn bytes(file: &DataFile, report: &mut Report) -> Option<Vec<u8>> {
    let cause = match load(&file.path) {
        Ok(bytes) => return Some(bytes),
        Err(error) if file.path.exists() => format!("cannot read the file: {error}"),
        Err(_) => "there is no such file; paths start at the folder of your `Cargo.toml`".into(),
    };
    report.error(file.span, format!("{}: {cause}", file.name));
    None
}

fn refuse(file: &DataFile, errors: &[FileError], report: &mut Report) {
    for error in errors {
        report.error(file.span, error.to_string());
    }
}

fn warn(file: &DataFile, warnings: &[FileError], report: &mut Report) {
    for warning in warnings {
        report.warn(file.span, warning.to_string());
    }
}

//! Reading the files that options name.

use std::path::Path;

use obst_files::{Advice, FileError, KeyFile, ProfileFile, ReadOptions, load};
use obst_plan::{KeyType, Profile};

use crate::report::Report;
use crate::syntax::data_file::DataFile;

/// The key file's contents, or else reports its faults.
pub fn keys(file: &DataFile, options: &ReadOptions, report: &mut Report) -> Option<KeyFile> {
    let read = parse(file, options, KeyFile::parse, report)?;
    warn(file, &read.warnings, report);
    Some(read)
}

/// The profile, or else reports its faults.
pub fn profile(file: &DataFile, key_type: KeyType, report: &mut Report) -> Option<Profile> {
    let options = ReadOptions { key_type, advice: Advice::Conversion, ..ReadOptions::default() };
    let read = parse(file, &options, ProfileFile::parse, report)?;
    warn(file, &read.warnings, report);
    Some(read.profile)
}

type Parser<T> = fn(&Path, &[u8], &ReadOptions) -> Result<T, Vec<FileError>>;

fn parse<T>(
    file: &DataFile,
    options: &ReadOptions,
    parser: Parser<T>,
    report: &mut Report,
) -> Option<T> {
    let name = &file.name;
    match load(&file.path).map(|bytes| parser(Path::new(name), &bytes, options)) {
        Ok(Ok(read)) => return Some(read),
        Ok(Err(errors)) => {
            errors.iter().for_each(|error| report.error(file.span, error.to_string()))
        }
        Err(error) if file.path.exists() => {
            report.error(file.span, format!("{name}: cannot read the file: {error}"));
        }
        Err(_) => {
            let cause = "there is no such file; paths start at the folder of your `Cargo.toml`";
            report.error(file.span, format!("{name}: {cause}"));
        }
    }
    None
}

fn warn(file: &DataFile, warnings: &[FileError], report: &mut Report) {
    for warning in warnings {
        report.warn(file.span, warning.to_string());
    }
}

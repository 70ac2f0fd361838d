//! Reads key files and profiles, and reports their errors and warnings.

use std::path::Path;

use obst_files::{Advice, FileError, ProfileFile, ReadOptions, load};
use obst_plan::{KeyType, Profile};

use crate::report::Report;
use crate::syntax::data_file::DataFile;
use crate::syntax::settings::Settings;

type Parser<'a, T> = dyn Fn(&Path, &[u8]) -> Result<T, Vec<FileError>> + 'a;

/// Reads the profile that the settings name. Returns `None` if there is none, or after an error.
pub fn profile(key_type: KeyType, settings: &Settings, report: &mut Report) -> Option<Profile> {
    let file = settings.profile.as_ref()?;
    let options = ReadOptions { key_type, advice: Advice::Conversion, ..ReadOptions::default() };
    let read = read(file, report, &|path, bytes| ProfileFile::parse(path, bytes, &options))?;
    read.warnings.iter().for_each(|warning| report.warn(file.span, warning));
    Some(read.profile)
}

/// Loads a file and parses it. Any errors point at the file's name in the user's source.
pub fn read<T>(file: &DataFile, report: &mut Report, parser: &Parser<'_, T>) -> Option<T> {
    let cause = match load(&file.path) {
        Ok(bytes) => match parser(Path::new(&file.name), &bytes) {
            Ok(parsed) => return Some(parsed),
            Err(errors) => {
                errors.iter().for_each(|error| report.error(file.span, error));
                return None;
            }
        },
        Err(error) if file.path.exists() => format!("cannot read the file: {error}"),
        Err(_) => "there is no such file; paths start at the folder of your `Cargo.toml`".into(),
    };
    report.error(file.span, format!("{}: {cause}", file.name));
    None
}

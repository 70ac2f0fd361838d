//! Reading the files that options name.

use std::path::Path;

use obst_files::{Advice, FileError, KeyFile, ProfileFile, ReadOptions, load};
use obst_plan::{KeyType, Profile};

use crate::report::Report;
use crate::syntax::data_file::DataFile;
use crate::syntax::settings::Settings;

/// The key file's contents, or else reports its faults.
pub fn keys(file: &DataFile, options: &ReadOptions, report: &mut Report) -> Option<KeyFile> {
    let read = KeyFile::parse(Path::new(&file.name), &bytes(file, report)?, options);
    report_faults(file, read.as_ref().map(|read| &read.warnings), report);
    read.ok()
}

/// The profile that the settings name, if any, or else reports its faults.
pub fn profile(key_type: KeyType, settings: &Settings, report: &mut Report) -> Option<Profile> {
    let file = settings.profile.as_ref()?;
    let options = ReadOptions { key_type, advice: Advice::Conversion, ..ReadOptions::default() };
    let read = ProfileFile::parse(Path::new(&file.name), &bytes(file, report)?, &options);
    report_faults(file, read.as_ref().map(|read| &read.warnings), report);
    Some(read.ok()?.profile)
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

/// The warnings of a file that was read, or the errors of one that was not.
fn report_faults(
    file: &DataFile,
    faults: Result<&Vec<FileError>, &Vec<FileError>>,
    report: &mut Report,
) {
    match faults {
        Ok(warnings) => warnings.iter().for_each(|warning| report.warn(file.span, warning)),
        Err(errors) => errors.iter().for_each(|error| report.error(file.span, error)),
    }
}

//! Reading the files that options name.

use std::path::Path;

use obst_files::FileError;

use crate::report::Report;
use crate::syntax::data_file::DataFile;

/// The file's contents, or else reports its faults.
pub fn read<T>(
    file: &DataFile,
    reader: &dyn Fn(&Path) -> Result<T, Vec<FileError>>,
    report: &mut Report,
) -> Option<T> {
    if !file.path.exists() {
        let message = "there is no such file; paths start at the folder of your `Cargo.toml`";
        report.error(file.span, format!("{}: {message}", file.name));
        return None;
    }
    let report_all = |errors: Vec<FileError>| {
        for mut error in errors {
            error.path = file.name.clone().into();
            report.error(file.span, error);
        }
    };
    reader(&file.path).map_err(report_all).ok()
}

//! `obst count`: from text to a profile.
//!
//! `inputs` lists the files, with the help of `folders`.
//! `stream` cuts each into chunks of whole words, after `strip` has left
//! out what `syntax` calls comments and strings. On every one of the `workers`, `words` splits
//! chunks into a `tally`. `select` keeps the words that are worth a row, for `write`.

mod folders;
mod inputs;
mod nest;
mod options;
mod progress;
mod select;
mod stream;
mod strip;
mod syntax;
mod tally;
mod words;
mod workers;
mod write;

use std::path::PathBuf;

use obst_files::{Advice, ReadOptions};
use obst_plan::{Profile, Weight};

pub use self::options::Options;
use crate::failure::Failure;
use crate::{guard, key_file, output};

pub fn run(options: &Options) -> Result<(), Failure> {
    // All that can be checked is checked before the long part.
    let paths = inputs::paths(options)?;
    let text = paths.iter().find(|&path| path == "-");
    let named = text.into_iter().chain(&options.add).chain(&options.keys);
    guard::check_standard_input(named.map(PathBuf::as_path))?;
    guard::check_output(options.output.as_deref(), options.keys.iter().map(PathBuf::as_path))?;
    let (earlier, keys) = read_tables(options)?;
    let inputs = inputs::list(&paths, options)?;

    let (tally, files) = workers::count(&inputs, options)?;
    let profile = select::profile(tally, earlier, &keys, options);
    if profile.words.is_empty() && profile.dropped == Weight::ZERO {
        return Err(Failure::new("found no words, so no profile was written"));
    }
    output::write(options.output.as_deref(), write::write_profile(&profile))?;

    if !options.quiet && (options.output.is_some() || profile.dropped > Weight::ZERO) {
        let total = profile.words.iter().fold(profile.dropped, |sum, &(_, count)| sum + count);
        let rows = profile.words.len();
        let mut summary = format!("files: {files}, words: {total}, rows: {rows}");
        if profile.dropped > Weight::ZERO {
            let share = 100.0 * profile.dropped.to_f64() / total.to_f64();
            summary += &format!(", dropped: {share:.1}% of the words");
            if keys.is_empty() && rows == options.top {
                summary += " (`--keys FILE` keeps a table's rare keys)";
            }
        }
        output::note(summary);
    }
    Ok(())
}

/// The profiles of `--add` and the keys of `--keys`. A choice of columns is for the first if there
/// are any, and otherwise for the second.
fn read_tables(options: &Options) -> Result<(Vec<Profile>, Vec<String>), Failure> {
    let columns = options.columns.columns();
    if !columns.is_empty() && options.add.is_empty() && options.keys.is_empty() {
        return Err(Failure::usage("columns describe a file of `--add` or `--keys`; name one"));
    }
    let chosen = ReadOptions { columns, advice: Advice::Flags, ..Default::default() };
    let unchosen = ReadOptions { advice: Advice::Conversion, ..Default::default() };
    let (mut earlier, mut keys) = (Vec::new(), Vec::new());
    for path in &options.add {
        earlier.push(key_file::read_profile(path, &chosen)?);
    }
    for path in &options.keys {
        let file =
            key_file::read_rows(path, if options.add.is_empty() { &chosen } else { &unchosen })?;
        keys.extend(file.rows.into_iter().map(|row| row.key));
    }
    Ok((earlier, keys))
}

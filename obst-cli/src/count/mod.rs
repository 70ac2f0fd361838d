//! `obst count`, which counts the words of some text and writes a profile.
//!
//! 1. `inputs` and `folders` list the files.
//! 2. `stream` cuts each file into chunks that end between words. With `--skip`, `strip` first
//!    removes comments and strings, which `syntax` and `nest` recognise.
//! 3. On each thread of `workers`, `words` splits chunks into words and counts them in a `tally`.
//! 4. `select` chooses the words to keep, and `write` formats them.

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
    // Check all arguments before the slow part starts.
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

/// Reads the profiles given with `--add` and the key files given with `--keys`. Flags such as
/// `--key-column` apply to the `--add` files if there are any, and otherwise to the `--keys` files.
fn read_tables(options: &Options) -> Result<(Vec<Profile>, Vec<String>), Failure> {
    let columns = options.columns.columns();
    if !columns.is_empty() && options.add.is_empty() && options.keys.is_empty() {
        return Err(Failure::usage(
            "the column flags apply to a file of `--add` or `--keys`; name one",
        ));
    }
    let chosen = ReadOptions { columns, advice: Advice::Flags, ..Default::default() };
    let unchosen = ReadOptions { advice: Advice::Conversion, ..Default::default() };
    let mut earlier = Vec::new();
    let mut keys = Vec::new();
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

//! `obst count`: from text to a profile.
//!
//! `inputs` lists the files. `stream` cuts each into chunks of whole words, after `strip` has left
//! out what `syntax` calls comments and strings. On every one of the `workers`, `words` splits
//! chunks into a `tally`. `select` keeps the words that are worth a row.

mod inputs;
mod options;
mod progress;
mod select;
mod stream;
mod strip;
mod syntax;
mod tally;
mod words;
mod workers;

use obst_files::{read_keys, read_profile, write_profile};
use obst_plan::Weight;

pub use self::options::Options;
use crate::failure::Failure;
use crate::output;

pub fn run(options: &Options) -> Result<(), Failure> {
    // All that can be checked is checked before the long part.
    let earlier: Result<Vec<_>, _> = options.add.iter().map(|path| read_profile(path)).collect();
    let earlier = earlier?;
    let keys: Result<Vec<_>, _> = options.keys.iter().map(|path| read_keys(path)).collect();
    let keys: Vec<String> = keys?.into_iter().flatten().map(|row| row.key).collect();
    let inputs = inputs::list(options)?;

    let (tally, files) = workers::count(inputs, options)?;
    let profile = select::profile(tally, earlier, &keys, options);
    if profile.words.is_empty() && profile.dropped == Weight::ZERO {
        return Err(Failure::new("found no words, so no profile was written"));
    }
    output::write(options.output.as_deref(), write_profile(&profile))?;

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

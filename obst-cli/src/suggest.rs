//! `obst suggest`, which prints what a table's `suggest` would return.

use std::path::PathBuf;

use clap::Args;
use obst_lcs::Suggester;
use obst_plan::KeyType;

use crate::arguments::ColumnFlags;
use crate::failure::Failure;
use crate::key_file::{self, CheckedKeys, NamedProfile};
use crate::{guard, output};

const EXAMPLES: &str = "\
Each line of the result is a word, a tab, and the key that was probably meant, if any is close.

Examples:
  obst suggest keywords.tsv whlie retrun
  obst suggest sql.tsv --ignore-case --profile counts.tsv SELCT
  obst suggest commands.txt --partial ins cfg
  obst suggest flags.txt -- --verbos";

/// Suggest the intended key for each mistyped word
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// A file with one key and an optional weight in each row, or `-` for standard input
    #[arg(value_name = "KEYS_FILE")]
    keys: PathBuf,

    /// The words as they were typed
    #[arg(value_name = "WORD", required = true)]
    words: Vec<String>,

    /// Take the keys' weights from a profile
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,

    /// ASCII letters match in either case
    #[arg(short, long)]
    ignore_case: bool,

    /// Also match prefixes, abbreviations, and names with a missing or extra part
    #[arg(long)]
    partial: bool,

    #[command(flatten)]
    columns: ColumnFlags,
}

pub fn run(options: &Options) -> Result<(), Failure> {
    let inputs = [&options.keys].into_iter().chain(&options.profile).map(PathBuf::as_path);
    guard::check_standard_input(inputs.clone())?;
    guard::check_output(None, inputs)?;
    let ignore_case = options.ignore_case;
    let table_options = obst_plan::Options { ignore_case, ..Default::default() };
    let CheckedKeys { set, spellings, .. } =
        key_file::read(&options.keys, KeyType::Str, options.columns.columns(), table_options)?;
    let profile = NamedProfile::read(options.profile.as_deref(), KeyType::Str)?;
    let table = key_file::weigh(set, profile.as_ref()).keys;

    let suggester =
        Suggester::new(spellings.iter().map(String::as_str).zip(table.counts(spellings.len())));
    let suggester = if ignore_case { suggester.ignore_case() } else { suggester };
    let suggester = if options.partial { suggester.partial() } else { suggester };
    let mut lines = String::new();
    for word in &options.words {
        if table.contains(word) {
            output::note(format_args!("{word:?} is a key, so a lookup would find it"));
        }
        let meant = suggester.best(word).unwrap_or_default();
        lines += &format!("{}\t{}\n", cell(word), cell(meant));
    }
    output::write(None, lines)
}

/// Quotes a word that contains control characters, so that a tab or newline cannot break the row.
fn cell(word: &str) -> String {
    if word.contains(char::is_control) { format!("{word:?}") } else { word.to_owned() }
}

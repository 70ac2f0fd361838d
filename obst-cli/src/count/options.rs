//! The command line of `obst count`.

use std::num::NonZero;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use regex::Regex;

use super::syntax::{Part, Syntax};
use crate::arguments::{ColumnFlags, number_or_all};

const EXAMPLES: &str = "\
Examples:
  obst count src --ext rs --skip comments,strings -o counts.tsv
  obst count styles --ext css --word-chars=- --keys properties.tsv
  obst count site --pattern '</?([a-z][a-z0-9]*)'
  zcat queries.log.gz | obst count - --ignore-case --add counts.tsv -o counts.tsv
  obst count --add foreign.csv --key-column lemma --weight-column 4 --top all -o counts.tsv";

/// Count the words of some text, and write a profile for a table's `profile` option
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// Files and folders, or `-` for standard input [default: standard input, unless --add is given]
    #[arg(value_name = "PATH")]
    pub(super) paths: Vec<PathBuf>,

    /// Write the profile to FILE, replacing it atomically
    #[arg(short, long, value_name = "FILE")]
    pub(super) output: Option<PathBuf>,

    /// Add the counts of an earlier profile, or of any list of frequencies (repeatable)
    #[arg(long, value_name = "PROFILE")]
    pub(super) add: Vec<PathBuf>,

    /// Keep the N most frequent words, or `all`; the others are written as one total
    #[arg(long, value_name = "N", default_value = "10000", value_parser = number_or_all)]
    pub(super) top: usize,

    /// Also keep every key of a key file, even if it is rare (repeatable)
    #[arg(long, value_name = "FILE")]
    pub(super) keys: Vec<PathBuf>,

    /// Count on N threads [default: one for each core]
    #[arg(short = 'j', long, value_name = "N", value_parser = threads)]
    pub(super) threads: Option<NonZero<u8>>,

    /// Show no progress and no summary
    #[arg(short, long)]
    pub(super) quiet: bool,

    /// Read only the files with these extensions, such as `c,h`
    #[arg(short, long, value_name = "EXT", value_delimiter = ',', help_heading = "Folders")]
    pub(super) ext: Vec<String>,

    /// Read hidden files and folders too
    #[arg(long, help_heading = "Folders")]
    pub(super) hidden: bool,

    /// Also read the files that .gitignore and .ignore exclude
    #[arg(long, help_heading = "Folders")]
    pub(super) no_ignore: bool,

    /// What counts as a word
    #[arg(long, value_name = "KIND", default_value = "identifiers", help_heading = "Words")]
    pub(super) words: WordKind,

    /// Extra characters that count as letters, such as `-` for CSS or `$` for JavaScript
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true, help_heading = "Words")]
    pub(super) word_chars: Option<String>,

    /// Count the matches of REGEX in each line; with capture groups, count the first that matched
    #[arg(long, value_name = "REGEX", value_parser = Regex::new, allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["words", "word_chars"], help_heading = "Words")]
    pub(super) pattern: Option<Regex>,

    /// Count ASCII letters as lower case, for a table with `ignore_case`
    #[arg(short, long, help_heading = "Words")]
    pub(super) ignore_case: bool,

    /// Leave out these parts of source code
    #[arg(long, value_name = "PARTS", value_delimiter = ',', help_heading = "Words")]
    pub(super) skip: Vec<Part>,

    /// The language, for --skip [default: by each file's extension]
    #[arg(long, value_name = "LANGUAGE", requires = "skip", help_heading = "Words")]
    pub(super) syntax: Option<Syntax>,

    #[command(flatten)]
    pub(super) columns: ColumnFlags,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum WordKind {
    /// Letters, digits and `_`, not starting with a digit
    Identifiers,
    /// Runs of letters
    Letters,
    /// Text between white space
    Fields,
    /// Each line, trimmed
    Lines,
    /// Each character, for a table of `char`
    Chars,
}

fn threads(text: &str) -> Result<NonZero<u8>, &'static str> {
    text.parse().or(Err("give a number from 1 to 255"))
}

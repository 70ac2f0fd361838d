//! The command line of `obst explain`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use obst_plan::{KeyType, Layout, Weight};

use crate::arguments::{ColumnFlags, number_or_all};
use crate::failure::Failure;

const EXAMPLES: &str = "\
Examples:
  obst explain keywords.tsv --profile counts.tsv
  obst explain keywords.tsv --profile counts.tsv --against new-counts.tsv
  obst explain sql.tsv --ignore-case -o sql.svg
  obst explain status.csv --key-column Description --weight-column 4
  obst explain names.tsv --layout textbook --tables
  obst explain classes.tsv --key-type char --format dot | dot -Tpng > classes.png";

const TABLE: &str = "Table options (the same as the macro's)";

/// Show the search that the macro would emit for a key file, and what it costs
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// A file with one key and an optional weight in each row, or `-` for standard input
    #[arg(value_name = "KEYS_FILE")]
    pub(super) keys: PathBuf,

    /// The output format [default: from the output file's extension, or else text]
    #[arg(short, long)]
    format: Option<Format>,

    /// Write the result to FILE, replacing it atomically
    #[arg(short, long, value_name = "FILE")]
    pub(super) output: Option<PathBuf>,

    /// Show the N most visited keys, or `all`; JSON always includes every key
    #[arg(long, value_name = "N", default_value = "120", value_parser = number_or_all)]
    pub(super) top: usize,

    /// Also estimate the cost on another profile, and say whether re-tuning is worthwhile
    #[arg(long, value_name = "PROFILE")]
    pub(super) against: Option<PathBuf>,

    /// Also print the dynamic program's tables of costs and roots, for small trees (text only)
    #[arg(long)]
    pub(super) tables: bool,

    /// `str`, `[u8]`, `char` or an integer type
    #[arg(long, value_name = "TYPE", default_value = "str", value_parser = key_type)]
    #[arg(help_heading = TABLE)]
    pub(super) key_type: KeyType,

    /// The kind of search; `auto` chooses the one with the lowest estimated time
    #[arg(long, default_value = "auto", value_parser = layout(), help_heading = TABLE)]
    layout: Layout,

    /// Take the weights of the keys and the misses from a profile
    #[arg(long, value_name = "FILE", help_heading = TABLE)]
    pub(super) profile: Option<PathBuf>,

    /// ASCII letters match in either case
    #[arg(short, long, help_heading = TABLE)]
    ignore_case: bool,

    /// The total weight of the searches that find nothing, on the same scale as the keys
    #[arg(long, value_name = "WEIGHT", allow_negative_numbers = true, help_heading = TABLE)]
    misses: Option<Weight>,

    /// Build the cheapest tree in which no search takes more than N comparisons
    #[arg(long, value_name = "N", help_heading = TABLE)]
    max_depth: Option<usize>,

    /// Build a tree that stays fast when the weights are wrong
    #[arg(long, help_heading = TABLE)]
    robust: bool,

    /// How many comparisons may be emitted as code; the other nodes become data
    #[arg(long, value_name = "N", help_heading = TABLE)]
    code_budget: Option<usize>,

    #[command(flatten)]
    pub(super) columns: ColumnFlags,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Dot,
    Mermaid,
    Svg,
}

impl Options {
    pub(super) fn format(&self) -> Result<Format, Failure> {
        let extension = self.output.as_ref().and_then(|path| path.extension()?.to_str());
        Ok(match (self.format, extension.unwrap_or_default().to_ascii_lowercase().as_str()) {
            (Some(format), _) => format,
            (_, "json") => Format::Json,
            (_, "dot" | "gv") => Format::Dot,
            (_, "mmd" | "mermaid") => Format::Mermaid,
            (_, "svg") => Format::Svg,
            (_, other @ ("png" | "jpg" | "jpeg" | "gif" | "webp" | "pdf")) => {
                return Err(Failure::usage(format_args!(
                    "obst does not draw `.{other}` files; write an `.svg`, or pipe `--format dot` \
                     into Graphviz's `dot -T{other}`"
                )));
            }
            _ => Format::Text,
        })
    }

    pub(super) fn of_table(&self) -> obst_plan::Options {
        let Self { layout, ignore_case, misses, max_depth, robust, code_budget, .. } = *self;
        let caller = obst_plan::Caller::Unknown;
        obst_plan::Options { layout, ignore_case, misses, max_depth, robust, code_budget, caller }
    }
}

fn key_type(name: &str) -> Result<KeyType, &'static str> {
    KeyType::named(name).ok_or("give `str`, `[u8]`, `char` or an integer type such as `u32`")
}

fn layout() -> impl TypedValueParser<Value = Layout> {
    PossibleValuesParser::new(Layout::NAMED.map(|(name, _)| name)).try_map(|given| {
        let named = Layout::NAMED.into_iter().find(|(name, _)| *name == given);
        named.map(|(_, layout)| layout).ok_or("no such layout")
    })
}

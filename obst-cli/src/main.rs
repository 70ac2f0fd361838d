//! The `obst` program.

mod count;
mod explain;
mod failure;
mod key_file;
mod output;
mod suggest;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  obst count src --ext rs --skip comments,strings -o counts.tsv
  obst explain keywords.tsv --profile counts.tsv
  obst suggest keywords.tsv whlie
  obst help count

Exit status: 0 on success, 1 if the work failed, 2 if the command line is wrong.";

/// Tunes obst keyword tables on real text.
#[derive(Parser)]
#[command(name = "obst", version, after_help = EXAMPLES, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Count(count::Options),
    Explain(explain::Options),
    Suggest(suggest::Options),
}

/// Reads the value of a `--top`.
fn number_or_all(text: &str) -> Result<usize, &'static str> {
    if text == "all" {
        Ok(usize::MAX)
    } else {
        text.parse().or(Err("give a whole number or `all`"))
    }
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Count(options) => count::run(&options),
        Command::Explain(options) => explain::run(&options),
        Command::Suggest(options) => suggest::run(&options),
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}

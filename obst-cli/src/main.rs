//! The `obst` program.

mod count;
mod failure;
mod output;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  obst count src --ext rs --skip comments,strings -o counts.tsv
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
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Count(options) => count::run(&options),
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}

//! The `obst` program.

mod arguments;
mod count;
mod explain;
mod failure;
mod generate;
mod guard;
mod key_file;
mod manual;
mod output;
mod suggest;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  obst count src --ext rs --skip comments,strings -o counts.tsv
  obst explain keywords.tsv --profile counts.tsv
  obst suggest keywords.tsv whlie
  obst generate tables.rs -o src/keywords.rs
  obst help count

Exit status: 0 on success, 1 if the work failed, 2 if the command line is wrong.";

/// Tunes, explains and generates obst keyword tables.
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
    Generate(generate::GenerateArguments),
    Completions(manual::CompletionsArguments),
    Man(manual::ManArguments),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Count(options) => count::run(&options),
        Command::Explain(options) => explain::run(&options),
        Command::Suggest(options) => suggest::run(&options),
        Command::Generate(options) => generate::run(&options),
        Command::Completions(options) => manual::completions(&options, Arguments::command()),
        Command::Man(options) => manual::man(&options, Arguments::command()),
    };
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    failure.messages.iter().for_each(output::error);
    ExitCode::from(failure.status)
}

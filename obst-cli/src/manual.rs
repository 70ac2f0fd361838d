//! `obst completions` and `obst man`, which print shell completion scripts and man pages.

use clap::{Args, Command};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::failure::Failure;
use crate::output;

/// Print a shell completion script
#[derive(Args)]
#[command(after_help = "Examples:
  obst completions bash > ~/.local/share/bash-completion/completions/obst
  obst completions fish > ~/.config/fish/completions/obst.fish")]
pub struct CompletionsArguments {
    /// The shell
    shell: Shell,
}

/// Print the man page of obst, or of one command
#[derive(Args)]
#[command(after_help = "Examples:
  obst man > ~/.local/share/man/man1/obst.1
  obst man count | man -l -")]
pub struct ManArguments {
    /// A command, such as `count`
    command: Option<String>,
}

pub fn completions(arguments: &CompletionsArguments, mut program: Command) -> Result<(), Failure> {
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut program, "obst", &mut script);
    output::write(None, String::from_utf8_lossy(&script))
}

pub fn man(arguments: &ManArguments, program: Command) -> Result<(), Failure> {
    let mut program = program.disable_help_subcommand(true);
    // This gives each command its full name, such as `obst-count`.
    program.build();
    let command = match &arguments.command {
        None => &program,
        Some(name) => program.find_subcommand(name).ok_or_else(|| {
            Failure::usage(format_args!("there is no command {name:?}; `obst help` lists them"))
        })?,
    };
    let mut page = Vec::new();
    let man = Man::new(command.clone()).source(concat!("obst ", env!("CARGO_PKG_VERSION")));
    man.render(&mut page).map_err(Failure::new)?;
    output::write(None, String::from_utf8_lossy(&page))
}

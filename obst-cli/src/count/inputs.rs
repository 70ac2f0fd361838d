//! Which files to read, and in which syntax.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

use super::options::Options;
use super::syntax::Syntax;
use crate::failure::Failure;
use crate::output;

pub struct Input {
    pub path: PathBuf,
    pub origin: Origin,
    /// Set if and only if some part of the text is to be skipped.
    pub syntax: Option<Syntax>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    StandardInput,
    CommandLine,
    Folder,
}

pub fn list(options: &Options) -> Result<Vec<Input>, Failure> {
    let written = check_output(options.output.as_deref())?;
    let mut inputs = Vec::new();
    if options.paths.is_empty() && options.add.is_empty() {
        if io::stdin().is_terminal() {
            return Err(Failure::usage("name a file or folder, or `-` to type the text"));
        }
        inputs.push(named("standard input".as_ref(), Origin::StandardInput, options)?);
    }
    for path in &options.paths {
        if path == "-" {
            // A second reader would take turns with the first, and cut its words.
            if inputs.iter().all(|input| input.origin != Origin::StandardInput) {
                inputs.push(named("standard input".as_ref(), Origin::StandardInput, options)?);
            }
        } else if fs::metadata(path).map_err(|error| Failure::cannot("read", path, error))?.is_dir()
        {
            walk(path, options, &mut inputs)?;
        } else if written.is_some() && fs::canonicalize(path).ok() == written {
            return Err(Failure::usage(format_args!(
                "{} is both text to count and the output; to add to a profile, use `--add`",
                path.display()
            )));
        } else {
            inputs.push(named(path, Origin::CommandLine, options)?);
        }
    }
    Ok(inputs)
}

/// Fails early if the output has no place to go. Returns its true path if it exists.
fn check_output(output: Option<&Path>) -> Result<Option<PathBuf>, Failure> {
    let Some(path) = output.filter(|&path| path != "-") else { return Ok(None) };
    if path.is_dir() {
        return Err(Failure::cannot("write", path, "it is a folder; name a file"));
    }
    if path.parent().is_some_and(|folder| folder != "" && !folder.is_dir()) {
        return Err(Failure::cannot("write", path, "its folder does not exist"));
    }
    Ok(fs::canonicalize(path).ok().filter(|path| path.is_file()))
}

fn named(path: &Path, origin: Origin, options: &Options) -> Result<Input, Failure> {
    input(path, origin, options).ok_or_else(|| {
        Failure::usage(format_args!(
            "cannot tell the language of {}, which `--skip` needs; name it with `--syntax`",
            path.display()
        ))
    })
}

/// `None` if a syntax is needed and not known.
fn input(path: &Path, origin: Origin, options: &Options) -> Option<Input> {
    let syntax = match options.skip[..] {
        [] => None,
        _ => Some(options.syntax.or_else(|| Syntax::of_extension(path.extension()?.to_str()?))?),
    };
    Some(Input { path: path.to_owned(), origin, syntax })
}

fn walk(folder: &Path, options: &Options, inputs: &mut Vec<Input>) -> Result<(), Failure> {
    let walk = WalkBuilder::new(folder)
        .standard_filters(!options.no_ignore)
        .hidden(!options.hidden)
        // A downloaded source tree has a .gitignore but no repository, and a profile should not
        // depend on the private settings of whoever counts.
        .require_git(false)
        .git_global(false)
        .filter_entry(|entry| entry.file_name() != ".git")
        .build();
    let (before, mut unknown) = (inputs.len(), Vec::new());
    for entry in walk {
        let entry = match entry {
            Ok(entry) => entry,
            Err(error) if error.is_io() => return Err(Failure::cannot("read", folder, error)),
            Err(bad_pattern) => {
                output::warning(bad_pattern);
                continue;
            }
        };
        if entry.file_type().is_some_and(|kind| kind.is_file())
            && has_extension(entry.file_name(), &options.ext)
        {
            match input(entry.path(), Origin::Folder, options) {
                Some(input) => inputs.push(input),
                None => unknown.push(entry.into_path()),
            }
        }
    }
    if let Some(first) = unknown.iter().min() {
        output::warning(format_args!(
            "left out {} file{} of no known language, such as {}; \
             choose files with `--ext`, or name their language with `--syntax`",
            unknown.len(),
            if unknown.len() == 1 { "" } else { "s" },
            first.display()
        ));
    } else if inputs.len() == before {
        output::warning(format_args!(
            "found no file to count in {}; see `--ext`, `--hidden` and `--no-ignore`",
            folder.display()
        ));
    }
    Ok(())
}

/// Takes `rs`, `.rs` and `*.rs` alike, in any letter case, and extensions such as `d.ts`.
fn has_extension(name: &OsStr, wanted: &[String]) -> bool {
    let name = name.to_string_lossy().to_lowercase();
    let matches = |extension: &String| {
        let extension = extension.trim().trim_start_matches(['*', '.']).to_lowercase();
        name.strip_suffix(&extension).is_some_and(|stem| stem.ends_with('.'))
    };
    wanted.is_empty() || wanted.iter().any(matches)
}

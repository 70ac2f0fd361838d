//! Which files to read, and in which syntax.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use super::folders;
use super::options::Options;
use super::syntax::Syntax;
use crate::failure::Failure;
use crate::guard::Written;
use crate::output;

/// How a profile starts. One that is kept beside the sources is no text to count.
pub const PROFILE_MARK: &[u8] = b"# obst profile version ";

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
        } else {
            inputs.push(named(path, Origin::CommandLine, options)?);
        }
    }
    check_output(&inputs, options)?;
    Ok(inputs)
}

/// Fails if the output is some of the text.
fn check_output(inputs: &[Input], options: &Options) -> Result<(), Failure> {
    let Some(written) = Written::find(options.output.as_deref()) else { return Ok(()) };
    let is_lost = |input: &&Input| match input.origin {
        Origin::StandardInput => written.is("-".as_ref()),
        Origin::CommandLine => written.is(&input.path),
        // The shell makes the file of `count . > counts.tsv` before the folder is listed.
        Origin::Folder => written.length > 0 && written.is(&input.path) && !is_profile(&input.path),
    };
    inputs.iter().find(is_lost).map_or(Ok(()), |input| {
        Err(Failure::usage(format_args!(
            "{} is both text to count and the output; write to another file, or to add to a \
             profile use `--add`",
            input.path.display()
        )))
    })
}

fn is_profile(path: &Path) -> bool {
    let mut start = [0; PROFILE_MARK.len()];
    fs::File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == PROFILE_MARK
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
    let (before, mut unknown) = (inputs.len(), Vec::new());
    for path in folders::files(folder, options)? {
        if has_extension(path.file_name().unwrap_or_default(), &options.ext) {
            match input(&path, Origin::Folder, options) {
                Some(input) => inputs.push(input),
                None => unknown.push(path),
            }
        }
    }
    if let Some(first) = unknown.first() {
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

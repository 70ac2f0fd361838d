//! Decides which files to read, and the language of each.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use obst_files::VERSION_MARK;

use super::folders;
use super::options::Options;
use super::syntax::Syntax;
use crate::failure::Failure;
use crate::guard::Written;
use crate::key_file::name;
use crate::output;

pub struct Input {
    /// The file's path, or `-` for standard input.
    pub path: PathBuf,
    /// Whether the file was found by walking a folder, as opposed to being named by the user.
    pub is_found: bool,
    /// The file's language. It is set only if `--skip` was given.
    pub syntax: Option<Syntax>,
}

/// The paths from the command line. The default is standard input.
pub fn paths(options: &Options) -> Result<Vec<PathBuf>, Failure> {
    if !options.paths.is_empty() || !options.add.is_empty() {
        Ok(options.paths.clone())
    } else if io::stdin().is_terminal() {
        Err(Failure::usage("name a file or folder, or `-` to type the text"))
    } else {
        Ok(vec!["-".into()])
    }
}

pub fn list(paths: &[PathBuf], options: &Options) -> Result<Vec<Input>, Failure> {
    let mut inputs = Vec::new();
    for (index, path) in paths.iter().enumerate() {
        let unreadable = |error| Failure::cannot("read", path, error);
        // Read standard input only once. Two readers would take turns, and cut words in half.
        let is_repeated = path == "-" && paths[..index].contains(path);
        if path != "-" && fs::metadata(path).map_err(unreadable)?.is_dir() {
            walk(path, options, &mut inputs)?;
        } else if !is_repeated {
            inputs.push(input(path, false, options).ok_or_else(|| {
                Failure::usage(format_args!(
                    "cannot tell the language of {}, which `--skip` needs; name it with `--syntax`",
                    name(path).display()
                ))
            })?);
        }
    }
    check_output(&inputs, options)?;
    Ok(inputs)
}

/// Fails if the output would overwrite a file whose words are to be counted.
fn check_output(inputs: &[Input], options: &Options) -> Result<(), Failure> {
    let Some(written) = Written::find(options.output.as_deref()) else { return Ok(()) };
    // The output may overwrite a file that was found by walking a folder, if that file is a profile
    // or is empty. An empty file is allowed for the sake of `obst count . > counts.tsv`. There the
    // shell first creates an empty `counts.tsv`, which obst then finds among its inputs.
    let is_lost = |Input { path, is_found, .. }: &&Input| {
        written.is(path) && !(*is_found && (written.length == 0 || is_profile(path)))
    };
    inputs.iter().find(is_lost).map_or(Ok(()), |input| {
        Err(Failure::usage(format_args!(
            "{} is both text to count and the output; write to another file, or to add to a \
             profile use `--add`",
            name(&input.path).display()
        )))
    })
}

fn is_profile(path: &Path) -> bool {
    let mut start = [0; VERSION_MARK.len()];
    fs::File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == VERSION_MARK.as_bytes()
}

/// Describes one file to read. Returns `None` if `--skip` was given and the file's language is
/// unknown.
fn input(path: &Path, is_found: bool, options: &Options) -> Option<Input> {
    let syntax = match options.skip[..] {
        [] => None,
        _ => Some(options.syntax.or_else(|| Syntax::of_extension(path.extension()?.to_str()?))?),
    };
    Some(Input { path: path.to_owned(), is_found, syntax })
}

fn walk(folder: &Path, options: &Options, inputs: &mut Vec<Input>) -> Result<(), Failure> {
    let before = inputs.len();
    let mut unknown = Vec::new();
    for path in folders::files(folder, options)? {
        if has_extension(path.file_name().unwrap_or_default(), &options.ext) {
            match input(&path, true, options) {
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

/// Accepts `rs`, `.rs` and `*.rs` in any letter case, and compound extensions such as `d.ts`.
fn has_extension(name: &OsStr, wanted: &[String]) -> bool {
    let name = name.to_string_lossy().to_lowercase();
    let matches = |extension: &String| {
        let extension = extension.trim().trim_start_matches(['*', '.']).to_lowercase();
        name.strip_suffix(&extension).is_some_and(|stem| stem.ends_with('.'))
    };
    wanted.is_empty() || wanted.iter().any(matches)
}

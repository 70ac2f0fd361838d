//! Writes results to standard output or a file, and messages to standard error.

use std::fmt::Display;
use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anstyle::AnsiColor;

use crate::failure::Failure;

/// Writes a result to `file`. If `file` is `None` or `-`, writes to standard output.
pub fn write(file: Option<&Path>, result: impl Display) -> Result<(), Failure> {
    let (name, written) = match file {
        Some(path) if path != "-" => (path, replace(path, &result)),
        _ => (Path::new("to standard output"), write_all(io::stdout().lock(), &result)),
    };
    match written {
        // A reader such as `head` closed the pipe, which is not an error.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.map_err(|error| Failure::cannot("write", name, error)),
    }
}

fn write_all(sink: impl Write, result: &dyn Display) -> io::Result<()> {
    let mut sink = BufWriter::new(sink);
    write!(sink, "{result}")?;
    sink.flush()
}

/// Replaces a file atomically, by writing a temporary file and renaming it.
fn replace(path: &Path, result: &dyn Display) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must be written to, not replaced.
        return write_all(fs::File::create(path)?, result);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::other("the file is read-only"));
    }
    // If `path` is a symbolic link, leave the link in place and replace the file that it points to.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    // Create the file with the default permissions. `tempfile` would make it private.
    let draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    write_all(draft.as_file(), result)?;
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    Ok(())
}

pub fn error(message: impl Display) {
    say("error", AnsiColor::Red, &message);
}

pub fn warning(message: impl Display) {
    say("warning", AnsiColor::Yellow, &message);
}

pub fn note(message: impl Display) {
    say("note", AnsiColor::Cyan, &message);
}

/// Prints a message with a coloured label to standard error. `anstream` removes the colour if
/// standard error is not a terminal, or if `NO_COLOR` is set.
fn say(label: &str, colour: AnsiColor, message: &dyn Display) {
    let style = colour.on_default().bold();
    // If standard error is closed, there is nowhere to report that.
    let _ = writeln!(anstream::stderr(), "{style}{label}:{style:#} {message}");
}

//! Stops a command from overwriting one of its own inputs.

use std::fs;
use std::path::Path;

use same_file::Handle;

use crate::failure::Failure;
use crate::key_file::name;

/// Fails if `output` cannot be written, or is the same file as one of the `inputs`, whether through
/// another path, a link or a redirection. Call this before doing any work.
///
/// `-` means standard input or output. An `output` of `None` also means standard output.
pub fn check_output<'a>(
    output: Option<&Path>,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Failure> {
    let output = output.filter(|&path| path != "-");
    if let Some(path) = output {
        if path.is_dir() {
            return Err(Failure::cannot("write", path, "it is a folder; name a file"));
        }
        if path.parent().is_some_and(|folder| folder != "" && !folder.is_dir()) {
            return Err(Failure::cannot("write", path, "its folder does not exist"));
        }
    }
    let Some(written) = Written::find(output) else { return Ok(()) };
    match inputs.into_iter().find(|input| written.is(input)) {
        None => Ok(()),
        Some(input) => Err(Failure::usage(format_args!(
            "{} is both an input and the output, and would be overwritten; write to another file",
            name(input).display()
        ))),
    }
}

/// Fails if more than one input is `-`, since standard input can be read only once.
pub fn check_standard_input<'a>(inputs: impl Iterator<Item = &'a Path>) -> Result<(), Failure> {
    if inputs.filter(|&path| path == "-").count() > 1 {
        return Err(Failure::usage("only one of the inputs can be `-`; put the others in files"));
    }
    Ok(())
}

/// An existing file that the command is going to overwrite.
pub struct Written {
    handle: Handle,
    pub length: u64,
}

impl Written {
    pub fn find(output: Option<&Path>) -> Option<Self> {
        let handle = match output {
            Some(path) if path != "-" => open(path)?,
            _ => Handle::stdout().ok()?,
        };
        let metadata = handle.as_file().metadata().ok()?;
        metadata.is_file().then_some(Self { handle, length: metadata.len() })
    }

    pub fn is(&self, input: &Path) -> bool {
        // Files of different lengths cannot be the same file. Testing that first avoids opening
        // every file of a large folder.
        if input != "-" && fs::metadata(input).is_ok_and(|input| input.len() != self.length) {
            return false;
        }
        let handle = if input == "-" { Handle::stdin().ok() } else { open(input) };
        handle.is_some_and(|handle| handle == self.handle)
    }
}

/// Opens only regular files, because opening a named pipe would block.
fn open(path: &Path) -> Option<Handle> {
    fs::metadata(path).ok().filter(fs::Metadata::is_file).and_then(|_| Handle::from_path(path).ok())
}

//! What only git knows about a folder.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// A submodule or a second work tree has a file of this name, and other repositories a folder.
pub fn is_root(folder: &Path) -> bool {
    folder.join(".git").exists()
}

pub fn is_inside(folder: &Path) -> bool {
    folder.canonicalize().is_ok_and(|folder| folder.ancestors().any(is_root))
}

/// The files that git tracks although a pattern ignores them, as paths from `folder`.
/// None if git is not installed.
pub fn tracked_but_ignored(folder: &Path) -> Vec<PathBuf> {
    let listed = Command::new("git")
        // That setting names a program, which a downloaded repository must not get to run.
        .args(["-c", "core.fsmonitor=false"])
        .args(["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"])
        .current_dir(folder)
        .stdin(Stdio::null())
        .output();
    let names = listed.map(|output| output.stdout).unwrap_or_default();
    let names = names.split(|&byte| byte == 0).filter_map(|name| str::from_utf8(name).ok());
    names.filter(|name| !name.is_empty()).map(PathBuf::from).collect()
}

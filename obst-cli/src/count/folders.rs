//! Lists the files in a folder, following git's ignore rules.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::mpsc;

use ignore::WalkBuilder;

use super::options::Options;
use crate::failure::Failure;
use crate::output;

pub fn files(folder: &Path, options: &Options) -> Result<BTreeSet<PathBuf>, Failure> {
    let mut files = BTreeSet::new();
    let mut roots = vec![folder.to_owned()];
    while let Some(root) = roots.pop() {
        let in_repository =
            root.canonicalize().is_ok_and(|root| root.ancestors().any(is_repository));
        // A repository's ignore patterns do not apply inside a nested repository. So each nested
        // repository is walked separately.
        let (sender, repositories) = mpsc::channel();
        let walk = WalkBuilder::new(&root)
            .standard_filters(!options.no_ignore)
            .hidden(!options.hidden)
            // Inside a repository, disregard any .gitignore above the repository's root. Outside a
            // repository, still obey .gitignore files: a downloaded source tree has those files
            // even though it has no `.git` folder.
            .require_git(in_repository)
            .git_global(in_repository && !options.no_ignore)
            .filter_entry(move |entry| {
                let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
                let is_nested = is_folder && is_repository(entry.path());
                entry.file_name() != ".git"
                    && !(is_nested && sender.send(entry.path().to_owned()).is_ok())
            })
            .build();
        for entry in walk {
            match entry {
                Ok(entry) if entry.file_type().is_some_and(|kind| kind.is_file()) => {
                    files.insert(entry.into_path());
                }
                Ok(_) => {}
                Err(error) if error.is_io() => return Err(Failure::cannot("read", folder, error)),
                Err(bad_pattern) => output::warning(bad_pattern),
            }
        }
        roots.extend(repositories.try_iter());
        if in_repository && !options.no_ignore {
            let tracked = tracked_but_ignored(&root).into_iter();
            let shown = tracked.filter(|path| options.hidden || !is_hidden(path));
            files.extend(shown.map(|path| root.join(path)).filter(|path| is_plain_file(path)));
        }
    }
    Ok(files)
}

/// `.git` need not be a folder: in a submodule or a linked worktree, it is a file.
fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

/// The files that git tracks although they match an ignore pattern. Empty if git is not installed.
fn tracked_but_ignored(folder: &Path) -> Vec<PathBuf> {
    let listed = Command::new("git")
        // A repository can set `core.fsmonitor` to a program for git to run. Turn that setting off,
        // because the repository may be untrusted.
        .args(["-c", "core.fsmonitor=false"])
        .args(["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"])
        .current_dir(folder)
        .output();
    let names = listed.map(|output| output.stdout).unwrap_or_default();
    let names = names.split(|&byte| byte == 0).filter_map(|name| str::from_utf8(name).ok());
    names.filter(|name| !name.is_empty()).map(PathBuf::from).collect()
}

fn is_hidden(path: &Path) -> bool {
    path.iter().any(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn is_plain_file(path: &Path) -> bool {
    path.symlink_metadata().is_ok_and(|metadata| metadata.is_file())
}

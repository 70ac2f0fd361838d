//! The files of a folder, as git would list them.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use ignore::WalkBuilder;

use super::git;
use super::options::Options;
use crate::failure::Failure;
use crate::output;

pub fn files(folder: &Path, options: &Options) -> Result<BTreeSet<PathBuf>, Failure> {
    let (mut files, mut roots) = (BTreeSet::new(), vec![folder.to_owned()]);
    while let Some(root) = roots.pop() {
        let in_repository = git::is_inside(&root);
        // No pattern from outside reaches into a repository, so each gets a walk of its own.
        let (sender, repositories) = mpsc::channel();
        let walk = WalkBuilder::new(&root)
            .standard_filters(!options.no_ignore)
            .hidden(!options.hidden)
            // This stops at a repository's root. A downloaded tree has a .gitignore but no root.
            .require_git(in_repository)
            .git_global(in_repository && !options.no_ignore)
            .filter_entry(move |entry| {
                let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
                let is_repository = is_folder && git::is_root(entry.path());
                entry.file_name() != ".git"
                    && !(is_repository && sender.send(entry.path().to_owned()).is_ok())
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
            let tracked = git::tracked_but_ignored(&root).into_iter();
            let shown = tracked.filter(|path| options.hidden || !is_hidden(path));
            files.extend(shown.map(|path| root.join(path)).filter(|path| is_plain_file(path)));
        }
    }
    Ok(files)
}

fn is_hidden(path: &Path) -> bool {
    path.iter().any(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn is_plain_file(path: &Path) -> bool {
    path.symlink_metadata().is_ok_and(|metadata| metadata.is_file())
}

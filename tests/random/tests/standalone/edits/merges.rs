//! Simulates git branches that each change a table and regenerate its source, and merges them with
//! git.

use std::process::Command;

use fastrand::Rng;

use super::declarations::{Entry, Shape};
use crate::tools::Scratch;

/// What one branch does to the declaration of a table.
#[derive(Clone, Copy, Debug)]
pub enum Branch {
    AddEarly,
    AddLate,
    Remove,
    Rename,
    Swap,
    /// Changes only a weight. This may change the generated search code, but not the generated list
    /// of entries.
    Reweigh,
    /// Changes only a value. The search stays the same, so this branch can merge without a conflict.
    ChangeValue,
}

impl Branch {
    pub const ALL: [Self; 7] = [
        Self::AddEarly,
        Self::AddLate,
        Self::Remove,
        Self::Rename,
        Self::Swap,
        Self::Reweigh,
        Self::ChangeValue,
    ];

    pub fn apply(self, rng: &mut Rng, shape: &Shape, base: &[Entry]) -> Vec<Entry> {
        let mut entries = base.to_vec();
        // Each branch has an id of its own, so that no two branches add the same key.
        let new = shape.entry(rng, shape.size + self as usize);
        let early = rng.usize(..base.len() / 2);
        let late = rng.usize(base.len() / 2..base.len());
        match self {
            Self::AddEarly => entries.insert(early, new),
            Self::AddLate => entries.insert(late + 1, new),
            Self::Remove => _ = entries.remove(late),
            Self::Rename => entries[early].keys = new.keys,
            Self::Swap => entries.swap(early, late),
            Self::Reweigh => entries[late].weight = 1000,
            Self::ChangeValue => entries[early].id = new.id,
        }
        entries
    }
}

/// The three-way merge of two versions of `base`, or `None` if they conflict.
pub fn merge(scratch: &Scratch, base: &str, ours: &str, theirs: &str) -> Option<String> {
    scratch.write("base.txt", base);
    scratch.write("ours.txt", ours);
    scratch.write("theirs.txt", theirs);
    let mut git = Command::new("git");
    git.args(["merge-file", "--stdout", "ours.txt", "base.txt", "theirs.txt"]);
    let output = git.current_dir(scratch.path("")).output().expect("this test needs git");
    // The exit status is the number of conflicts, up to 127. A higher one is an error.
    match output.status.code() {
        Some(0) => Some(String::from_utf8(output.stdout).unwrap()),
        Some(1..=127) => None,
        _ => panic!("git merge-file failed: {}", String::from_utf8_lossy(&output.stderr)),
    }
}

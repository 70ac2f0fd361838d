//! Generated source that was merged or edited by hand never gives a wrong answer.
//!
//! Each test generates seeded tables and changes their source, as a user or git might. A changed
//! file must either fail to compile with a message that says to regenerate it, or answer correctly
//! for the entries that it then lists. A merge may also end in a conflict.

mod by_hand;
mod declarations;
mod listing;
mod merges;
mod verdict;

use fastrand::Rng;
use obst_test_cases::cases::seed;

use crate::tools::{Compiler, Scratch};
use by_hand::Edit;
use declarations::{LARGE, SMALL, Shape};
use listing::Listing;
use merges::{Branch, merge};
use verdict::File;

/// The generated file of a table, and one copy of it for each edit that applies.
fn edited_files(rng: &mut Rng, shape: Shape, rust_version: &str, edits: &[Edit]) -> Vec<File> {
    let original = shape.generate(&shape.entries(rng), rust_version);
    let listing = Listing::read(&original);
    let file = |change, source| File { shape, change, source, original: original.clone() };
    let mut files = vec![file("not edited".to_owned(), original.clone())];
    for edit in edits {
        if let Some(edited) = edit.apply(rng, &shape, &listing) {
            files.push(file(format!("{edit:?}"), edited.write(&original)));
        }
    }
    files
}

/// Merges each pair of branches, and returns the results that have no conflict.
fn merged_files(
    scratch: &Scratch,
    rng: &mut Rng,
    shape: Shape,
    rust_version: &str,
    branches: &[Branch],
) -> Vec<File> {
    let entries = shape.entries(rng);
    let base = shape.generate(&entries, rust_version);
    let regenerate =
        |branch: &Branch| shape.generate(&branch.apply(rng, &shape, &entries), rust_version);
    let sources: Vec<_> = branches.iter().map(regenerate).collect();
    let mut files = Vec::new();
    for ours in 0..branches.len() {
        for theirs in 0..ours {
            if let Some(source) = merge(scratch, &base, &sources[ours], &sources[theirs]) {
                let change = format!("{:?} merged with {:?}", branches[ours], branches[theirs]);
                files.push(File { shape, change, source, original: base.clone() });
            }
        }
    }
    files
}

/// Tries every edit on each small table, and `large_edits` on each large one.
fn check_edits(name: &str, compiler: Compiler, rust_version: &str, large_edits: &[Edit]) {
    let rng = &mut Rng::with_seed(seed());
    let small = SMALL.map(|shape| edited_files(rng, shape, rust_version, &Edit::ALL));
    let large = LARGE.map(|shape| edited_files(rng, shape, rust_version, large_edits));
    let files: Vec<_> = small.into_iter().chain(large).flatten().collect();
    let refused = verdict::check(&Scratch::new(name), compiler, &files);
    assert!(refused > 0, "no edit was refused, so the edits may have missed the entries");
}

/// Merges every pair of branches for each small table. For a large table, only the branches in
/// `large_branches` are paired.
fn check_merges(name: &str, compiler: Compiler, rust_version: &str, large_branches: &[Branch]) {
    let scratch = Scratch::new(name);
    let rng = &mut Rng::with_seed(seed());
    let small = SMALL.map(|shape| merged_files(&scratch, rng, shape, rust_version, &Branch::ALL));
    let large = LARGE.map(|shape| merged_files(&scratch, rng, shape, rust_version, large_branches));
    let files: Vec<_> = small.into_iter().chain(large).flatten().collect();
    assert!(!files.is_empty(), "every merge had a conflict, so no merged file was checked");
    verdict::check(&scratch, compiler, &files);
}

#[test]
fn hand_edits_never_give_wrong_answers() {
    check_edits("edits", Compiler::Current, "1.63", &[Edit::ChangeKeySlightly]);
}

#[test]
fn merges_never_give_wrong_answers() {
    check_merges("merges", Compiler::Current, "1.63", &[Branch::AddEarly, Branch::AddLate]);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn hand_edits_never_give_wrong_answers_on_the_oldest_rust() {
    check_edits("edits-1.63", Compiler::Old("1.63"), "1.63", &[Edit::SwapEntries]);
}

#[test]
#[cfg_attr(not(needs_old_rust), ignore = "needs OBST_OLD_RUSTC")]
fn merges_never_give_wrong_answers_on_the_oldest_rust() {
    check_merges("merges-1.63", Compiler::Old("1.63"), "1.63", &[Branch::AddLate, Branch::Remove]);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn no_change_to_a_large_table_of_const_fns_gives_wrong_answers() {
    check_edits("edits-large", Compiler::Current, "1.85", &Edit::ALL);
    check_merges("merges-large", Compiler::Current, "1.85", &Branch::ALL);
}

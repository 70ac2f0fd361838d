//! Times edit scripts against imara-diff and similar, in the modes that give a minimal script.

use crate::inputs::{self, Pair};
use crate::{against, duration};
use harness::{print_table, race};
use imara_diff::{Algorithm, Diff, InternedInput, Token};
use std::hash::Hash;

pub fn run() {
    let mut rows = vec![["input", "obst", "imara-diff", "similar"].map(String::from).into()];
    rows.push(compare("10,000 bytes, unrelated", &inputs::unrelated(10_000, 1), imara_bytes));
    for (name, len, count, edits) in [
        ("10,000 bytes, 10% apart", 10_000, 4, 1000),
        ("10,000 bytes, 1% apart", 10_000, 30, 100),
        ("10,000 bytes, 0.1% apart", 10_000, 30, 10),
        ("100 bytes, 5% apart", 100, 2000, 5),
        ("300,000 bytes, 1% apart", 300_000, 1, 3000),
    ] {
        rows.push(compare(name, &inputs::related(len, count, edits), imara_bytes));
    }
    let lines: Vec<String> =
        (0..100_000).map(|line| format!("    let value_{line} = compute({line});")).collect();
    let old: Vec<&str> = lines.iter().map(String::as_str).collect();
    for (name, edits) in [
        ("100,000 lines, 5% apart", 5000),
        ("100,000 lines, 1% apart", 1000),
        ("100,000 lines, 0.01% apart", 10),
    ] {
        let new = inputs::edited(&old, edits, &mut fastrand::Rng::with_seed(1));
        rows.push(compare(name, &[(old.clone(), new)], imara_lines));
    }
    print_table("Recovering the subsequence", &rows);
}

/// Checks and times the contenders. Each returns the number of tokens that its script leaves
/// unchanged.
fn compare<T: Eq + Hash>(
    name: &str,
    pairs: &[Pair<T>],
    imara: fn(&[T], &[T]) -> usize,
) -> Vec<String> {
    let mut imara_is_minimal = true;
    for (old, new) in pairs {
        let edits = obst_lcs::diff(old, new);
        let mut keeps = edits.into_iter().filter(|edit| edit.op == obst_lcs::Op::Keep);
        assert!(keeps.all(|edit| old[edit.old] == new[edit.new]), "{name}: kept tokens differ");
        let (ours, imaras) = (obst(old, new), imara(old, new));
        assert_eq!(ours, similar(old, new), "{name}: the scripts differ in length");
        assert!(imaras <= ours, "{name}: imara-diff keeps more");
        imara_is_minimal &= imaras == ours;
    }
    let contender = |kept: fn(&[T], &[T]) -> usize| -> Box<dyn FnMut() -> u64> {
        Box::new(move || pairs.iter().map(|(old, new)| kept(old, new) as u64).sum())
    };
    let seconds = race(7, &mut [obst, imara, similar].map(contender));
    let [ours, imara, similar] = [0, 1, 2].map(|contender| seconds[contender] / pairs.len() as f64);
    let note = if imara_is_minimal { "" } else { ", not minimal" };
    vec![name.into(), duration(ours), against(ours, imara) + note, against(ours, similar)]
}

fn obst<T: Eq + Hash>(old: &[T], new: &[T]) -> usize {
    obst_lcs::diff(old, new)
        .iter()
        .filter(|edit| edit.op == obst_lcs::Op::Keep)
        .map(|edit| edit.old.len())
        .sum()
}

/// Uses each byte directly as a token, so that imara-diff spends no time on interning.
fn imara_bytes(old: &[u8], new: &[u8]) -> usize {
    let tokens = |bytes: &[u8]| bytes.iter().map(|&byte| Token(byte.into())).collect::<Vec<_>>();
    let mut diff = Diff::default();
    diff.compute_with(Algorithm::MyersMinimal, &tokens(old), &tokens(new), 256);
    old.len() - diff.count_removals() as usize
}

fn imara_lines(old: &[&str], new: &[&str]) -> usize {
    let mut input = InternedInput::default();
    input.reserve(old.len() as u32, new.len() as u32);
    input.update_before(old.iter().copied());
    input.update_after(new.iter().copied());
    old.len() - Diff::compute(Algorithm::MyersMinimal, &input).count_removals() as usize
}

fn similar<T: Eq + Hash>(old: &[T], new: &[T]) -> usize {
    let ops = similar::capture_diff_slices(similar::Algorithm::RawMyers, old, new);
    ops.iter().filter(|op| op.tag() == similar::DiffTag::Equal).map(|op| op.old_range().len()).sum()
}

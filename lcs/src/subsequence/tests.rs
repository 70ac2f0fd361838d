//! Compares each algorithm, with each kernel, against the textbook table.

use super::band::{self, Band, Sweeper};
use super::edit::{Run, Runs};
use super::myers::{History, Myers};
use super::symbol::Symbol;
use super::{Batch, FullTable, align, length, tokens};
use crate::cpu::Isa;
use alloc::{string::String, vec, vec::Vec};
use core::hash::Hash;
use fastrand::Rng;

fn random(rng: &mut Rng, len: usize, alphabet: u32) -> Vec<u32> {
    (0..len).map(|_| rng.u32(..alphabet)).collect()
}

/// Returns a copy of `symbols` with `count` random edits. Each edit replaces up to `size`
/// consecutive symbols with up to `size` random ones.
fn edited(rng: &mut Rng, symbols: &[u32], count: usize, size: usize, alphabet: u32) -> Vec<u32> {
    let mut symbols = symbols.to_vec();
    for _ in 0..count {
        let start = rng.usize(..=symbols.len());
        let end = symbols.len().min(start + rng.usize(..=size));
        let len = rng.usize(..=size);
        symbols.splice(start..end, random(rng, len, alphabet));
    }
    symbols
}

fn bytes(symbols: &[u32]) -> Vec<u8> {
    symbols.iter().map(|&symbol| symbol as u8).collect()
}

fn plain_len<S: Eq + Hash>(a: &[S], b: &[S]) -> usize {
    FullTable::new(a, b).unwrap().common_len()
}

/// Checks that `runs` is a common subsequence, and returns its length.
fn checked_len<S: Eq>(runs: &[Run], a: &[S], b: &[S]) -> usize {
    assert!(runs.iter().all(|run| a[run.a..][..run.len] == b[run.b..][..run.len]));
    assert!(runs.is_sorted_by(|x, y| x.a + x.len <= y.a && x.b + x.len <= y.b));
    runs.iter().map(|run| run.len).sum()
}

fn check<S: Symbol>(a: &[S], b: &[S], expected: usize) {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut first_runs = None;
    for isa in Isa::available() {
        for at_least in [0, expected] {
            assert_eq!(length::of_symbols(isa, short, long, at_least), expected, "{isa:?}");
        }
        assert!(length::of_symbols(isa, short, long, expected + 1) <= expected, "{isa:?}");
        let mut runs = Runs::default();
        align::of_symbols(isa, a, b, 0, &mut runs);
        assert_eq!(checked_len(&runs.0, a, b), expected, "{isa:?}");
        assert!(
            *first_runs.get_or_insert_with(|| runs.0.clone()) == runs.0,
            "{isa:?} chose another"
        );
    }
}

#[test]
fn every_kernel_agrees_with_the_table() {
    let mut rng = Rng::with_seed(3);
    let sizes = [
        (0, 9),
        (257, 256),
        (300, 700),
        (513, 511),
        (2049, 40),
        (200, 4097),
        (9000, 300),
        (2100, 2200),
    ];
    for (round, (a_len, b_len)) in sizes.into_iter().enumerate() {
        let alphabet = [2, 26, 256][round % 3];
        let a = random(&mut rng, a_len, alphabet);
        let b = random(&mut rng, b_len, alphabet);
        let expected = plain_len(&a, &b);
        check(&a, &b, expected);
        check(&bytes(&a), &bytes(&b), expected);
    }
    for _ in 0..30 {
        let len = rng.usize(257..700);
        let alphabet = [2, 4, 5000][rng.usize(..3)];
        let a = random(&mut rng, len, alphabet);
        let count = rng.usize(..40);
        let size = [1, 5, 60][rng.usize(..3)];
        let b = edited(&mut rng, &a, count, size, alphabet);
        check(&a, &b, plain_len(&a, &b));
    }
}

/// This test's inputs are too large for the textbook table. The expected length therefore comes
/// from running the bit-parallel algorithm on every cell. Another test checks that algorithm.
#[test]
fn shortcuts_agree_with_a_whole_sweep() {
    let mut rng = Rng::with_seed(4);
    for (count, size, alphabet) in [(20, 1, 4), (300, 1, 26), (3, 900, 26), (40, 200, 20_000)] {
        let a = random(&mut rng, 13_000, alphabet);
        let b = edited(&mut rng, &a, count, size, alphabet);
        let mut grows = vec![false; a.len()];
        Sweeper::new(Isa::Portable).sweep(&a, &b, Band::ALL, &mut grows);
        check(&a, &b, band::total(&grows));
    }
}

/// Only a band of diagonals of the LCS table is computed. If one input is a rotation of the other,
/// their LCS runs along the outermost diagonal of that band.
#[test]
fn a_band_includes_its_edges() {
    let a: Vec<u32> = (0..4500).collect();
    for shift in [1, 255, 256, 257, 1100, 4499, 4244, 3400] {
        let b = [&a[shift..], &a[..shift]].concat();
        let expected = shift.max(a.len() - shift);
        for isa in Isa::available() {
            let mut grows = vec![false; a.len()];
            Sweeper::new(isa).sweep(&a, &b, Band::new(a.len(), b.len(), expected), &mut grows);
            assert_eq!(band::total(&grows), expected, "{isa:?}, shift {shift}");
        }
    }
}

#[test]
fn bands_stay_in_proportion_to_the_difference() {
    let len = 10_000_000;
    for lost in [1, 100, 5000, 40_000] {
        let mut diagonals = 0;
        // This closure imitates the worst case, in which a band that is too narrow finds no match.
        let found = band::widen(len, len, 0, &mut |band| {
            diagonals += band.width();
            if band.width() >= 2 * lost { len - lost } else { 0 }
        });
        assert_eq!(found, len - lost);
        assert!(diagonals <= 128 + 11 * lost, "{diagonals} diagonals for {lost}");
    }
}

#[test]
fn myers_is_minimal_and_takes_on_close_pairs() {
    let mut rng = Rng::with_seed(5);
    let mut myers = Myers::default();
    for _ in 0..1500 {
        let len = rng.usize(..60);
        let count = rng.usize(..4);
        let alphabet = rng.u32(1..5);
        let a = random(&mut rng, len, alphabet);
        let (a, b) = (bytes(&a), bytes(&edited(&mut rng, &a, count, 2, alphabet)));
        let expected = plain_len(&a, &b);
        let Some(edits) = myers.edits(&a, &b, History::AllRounds) else {
            assert!(a.len() + b.len() - 2 * expected > 1);
            continue;
        };
        let mut runs = Vec::new();
        myers.trace_back(a.len(), b.len(), edits, |run| runs.insert(0, run));
        assert_eq!(
            (checked_len(&runs, &a, &b), edits),
            (expected, a.len() + b.len() - 2 * expected)
        );
        assert_eq!(myers.edits(&a, &b, History::LastRound), Some(edits));
    }
    let a = random(&mut rng, 100_000, 26);
    assert!(myers.edits(&a, &edited(&mut rng, &a, 300, 1, 26), History::LastRound).is_some());
}

#[test]
fn a_midpoint_is_on_a_shortest_path() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..2000 {
        let a_len = rng.usize(..14);
        let b_len = rng.usize(..14);
        let alphabet = rng.u32(1..5);
        let a = random(&mut rng, a_len, alphabet);
        let b = random(&mut rng, b_len, alphabet);
        let distance = |a: &[u32], b: &[u32]| a.len() + b.len() - 2 * plain_len(a, b);
        let edits = distance(&a, &b);
        let (in_a, in_b) = Myers::default().midpoint(&a, &b, edits).unwrap();
        let halves = (distance(&a[..in_a], &b[..in_b]), distance(&a[in_a..], &b[in_b..]));
        assert_eq!(halves, (edits / 2, edits - edits / 2));
    }
}

#[test]
fn masks_do_not_grow_with_the_alphabet() {
    let symbols: Vec<u32> = (0..100_000).collect();
    let mut sweeper = Sweeper::new(Isa::best());
    sweeper.sweep(&symbols[..10], &symbols, Band::ALL, &mut [false; 10]);
    assert!(size_of_val(sweeper.masks.slots_and_bits().1) < 3 << 20);
}

#[test]
fn a_batch_agrees_with_the_table() {
    let mut rng = Rng::with_seed(6);
    let mut word = |len: usize| -> String {
        (0..len).map(|_| ['a', 'b', 'c', '\0', 'é', '读'][rng.usize(..6)]).collect()
    };
    let words: Vec<String> =
        (0..400).map(|place| word(if place % 5 == 0 { place / 5 } else { place % 11 })).collect();
    let batch = Batch::new(&words);
    for query in [word(0), word(1), word(7), word(70), "xyz→a".into()] {
        let expected: Vec<usize> =
            words.iter().map(|word| FullTable::new(&query, word).unwrap().common_len()).collect();
        for isa in Isa::available() {
            assert_eq!(batch.lens_by(isa, &query), expected, "{isa:?}");
        }
    }
}

#[test]
fn only_real_bytes_take_the_byte_path() {
    assert_eq!(tokens::if_bytes(b"abc", <[u8]>::to_vec), Some(b"abc".to_vec()));
    assert_eq!(tokens::if_bytes(&[1_u16, 2], <[u8]>::len), None);
    assert_eq!(tokens::if_bytes(&[Some(true)], <[u8]>::len), None);
}

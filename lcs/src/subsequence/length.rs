//! Computes the length of a longest common subsequence, choosing the algorithm by the input's size.
//!
//! The parameter `at_least` is a cutoff. If the true length is below `at_least`, a function may
//! return any value below `at_least`.

use super::band::{self, Band, Sweeper};
use super::intern::Interner;
use super::myers::{History, Myers};
use super::short;
use super::symbol::{Symbol, Trimmed};
use crate::cpu::Isa;
use alloc::{vec, vec::Vec};
use core::hash::Hash;

#[inline]
pub(super) fn of_bytes(a: &[u8], b: &[u8], at_least: usize) -> usize {
    let Trimmed { prefix, a, b, suffix } = Trimmed::symbols(a, b);
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let middle = short::of_bytes(short, long).unwrap_or_else(|| {
        of_symbols(Isa::best(), short, long, at_least.saturating_sub(prefix + suffix))
    });
    prefix + middle + suffix
}

/// Whether there is room to copy both sequences in full. Memory use must stay proportional to the
/// shorter sequence, so the result is false if one sequence is far longer than the other.
#[inline]
pub(super) fn fits_in_memory(a_len: usize, b_len: usize) -> bool {
    a_len.max(b_len) <= chunk_len(a_len.min(b_len))
}

#[inline]
fn chunk_len(short_len: usize) -> usize {
    short_len.saturating_mul(4).max(4096)
}

/// The LCS length of `a` and `b`. Each is a pair of an iterator and its number of tokens.
pub(super) fn of_tokens<I>(a: (I, usize), b: (I, usize), at_least: usize) -> usize
where
    I: Iterator<Item: Copy + Eq + Hash>,
{
    let ((short, short_len), (mut long, long_len)) = if a.1 <= b.1 { (a, b) } else { (b, a) };
    if short_len <= 64 {
        return short::of_tokens(short, long);
    }
    let (interner, mut rows) = Interner::new(short, short_len);
    let chunk_len = chunk_len(short_len);
    let mut columns = Vec::with_capacity(long_len.min(chunk_len));
    if long_len <= chunk_len {
        columns.extend(long.map(|token| interner.get(token)));
        let is_shared = interner.shared(&columns);
        rows.retain(|&number| is_shared[number as usize]);
        columns.retain(|&number| is_shared[number as usize]);
        let (short, long) =
            if rows.len() <= columns.len() { (rows, columns) } else { (columns, rows) };
        return of_symbols(Isa::best(), &short, &long, at_least);
    }
    // The two lengths differ so much that a diagonal band would cover most of the LCS table.
    // Process the long sequence in chunks, so that memory stays proportional to the short one.
    let mut sweeper = Sweeper::new(Isa::best());
    let mut grows = vec![false; short_len];
    for _ in 0..long_len.div_ceil(chunk_len) {
        columns.clear();
        columns.extend(long.by_ref().take(chunk_len).map(|token| interner.get(token)));
        sweeper.sweep(&rows, &columns, Band::ALL, &mut grows);
    }
    band::total(&grows)
}

#[inline(never)]
pub(super) fn of_symbols<S: Symbol>(isa: Isa, short: &[S], long: &[S], at_least: usize) -> usize {
    if at_least > short.len() {
        return 0;
    }
    if short.len() > 256 {
        if let Some(edits) = Myers::default().edits(short, long, History::LastRound) {
            return (short.len() + long.len() - edits) / 2;
        }
    }
    let mut sweeper = Sweeper::new(isa);
    let mut grows = vec![false; short.len()];
    band::widen(short.len(), long.len(), at_least, &mut |band| {
        grows.fill(false);
        sweeper.sweep(short, long, band, &mut grows);
        band::total(&grows)
    })
}

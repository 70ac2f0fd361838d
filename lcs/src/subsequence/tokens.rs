//! Connects strings and slices to the LCS algorithms. The tokens are passed to the algorithms as
//! bytes whenever possible.
//!
//! The functions here, and those that they call, are generic or `#[inline]`. Rust generates code
//! for such a function where it is used, so a crate that never uses these functions does not pay
//! for compiling them.

use super::edit::{Run, Runs};
use super::myers::{History, Myers};
use super::symbol::Trimmed;
use super::{align, length, recode};
use crate::cpu::Isa;
use alloc::{borrow::ToOwned, string::String, vec::Vec};
use core::hash::{Hash, Hasher};
use core::ops::Range;

/// Implemented for `str` and `[T]`. The trait is sealed: other crates cannot name or implement it.
pub trait Tokens {
    type Token<'a>: Copy + Eq
    where
        Self: 'a;

    /// Iterates over the tokens in `range`, each with its index. In a `str`, the index is a byte
    /// offset.
    fn indexed(&self, range: Range<usize>) -> impl Iterator<Item = (usize, Self::Token<'_>)>;

    /// The index after the last token.
    fn end(&self) -> usize;

    fn token_count(&self) -> usize;

    /// The length of the LCS. If that is below `at_least`, any value below `at_least` may be
    /// returned.
    fn common_len(&self, other: &Self, at_least: usize) -> usize;

    /// The LCS, as runs of consecutive matches. The indices can be used to slice `self` and
    /// `other`.
    fn common_runs(&self, other: &Self) -> Runs;
}

/// Sequences whose tokens can be cloned into an owned subsequence.
pub trait Gather: ToOwned {
    fn gather(&self, runs: &Runs) -> Self::Owned;
}

impl Tokens for str {
    type Token<'a> = char;

    #[inline]
    fn indexed(&self, range: Range<usize>) -> impl Iterator<Item = (usize, char)> {
        let start = range.start;
        self[range].char_indices().map(move |(index, token)| (start + index, token))
    }

    #[inline]
    fn end(&self) -> usize {
        self.len()
    }

    #[inline]
    fn token_count(&self) -> usize {
        self.chars().count()
    }

    #[inline]
    fn common_len(&self, other: &str, at_least: usize) -> usize {
        if self.is_ascii() && other.is_ascii() {
            return length::of_bytes(self.as_bytes(), other.as_bytes(), at_least);
        }
        let Trimmed { prefix, a, b, suffix } = Trimmed::chars(self, other);
        let shared = self[..prefix].token_count() + self[self.len() - suffix..].token_count();
        let at_least = at_least.saturating_sub(shared);
        if length::fits_in_memory(a.len(), b.len()) {
            if let Some(common) = recode::as_bytes(a, b, |a, b| length::of_bytes(a, b, at_least)) {
                return shared + common;
            }
        }
        shared
            + length::of_tokens(
                (a.chars(), a.token_count()),
                (b.chars(), b.token_count()),
                at_least,
            )
    }

    #[inline]
    fn common_runs(&self, other: &str) -> Runs {
        let Trimmed { prefix, a, b, suffix } = Trimmed::chars(self, other);
        between_affixes(prefix, a.len(), b.len(), suffix, |runs| {
            if a.is_ascii() && b.is_ascii() {
                return align::of_symbols(Isa::best(), a.as_bytes(), b.as_bytes(), prefix, runs);
            }
            let mut in_chars = Runs::default();
            recode::as_bytes(a, b, |a, b| align::of_symbols(Isa::best(), a, b, 0, &mut in_chars))
                .unwrap_or_else(|| align::of_tokens(a.chars(), b.chars(), 0, &mut in_chars));
            let mut in_a = byte_offsets(a);
            let mut in_b = byte_offsets(b);
            for run in in_chars.0 {
                let start = in_a(run.a);
                runs.push(Run {
                    a: prefix + start,
                    b: prefix + in_b(run.b),
                    len: in_a(run.a + run.len) - start,
                });
            }
        })
    }
}

impl Gather for str {
    #[inline]
    fn gather(&self, runs: &Runs) -> String {
        runs.0.iter().map(|run| &self[run.a..][..run.len]).collect()
    }
}

impl<T: Eq + Hash> Tokens for [T] {
    type Token<'a>
        = &'a T
    where
        T: 'a;

    fn indexed(&self, range: Range<usize>) -> impl Iterator<Item = (usize, &T)> {
        range.clone().zip(&self[range])
    }

    fn end(&self) -> usize {
        self.len()
    }

    fn token_count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn common_len(&self, other: &[T], at_least: usize) -> usize {
        if_both_bytes(self, other, |a, b| length::of_bytes(a, b, at_least)).unwrap_or_else(|| {
            let Trimmed { prefix, a, b, suffix } = Trimmed::tokens(self, other);
            let shared = prefix + suffix;
            if a.len().min(b.len()) > 64 {
                if let Some(edits) = Myers::default().token_edits(a, b, History::LastRound) {
                    return shared + (a.len() + b.len() - edits) / 2;
                }
            }
            shared
                + length::of_tokens(
                    (a.iter(), a.len()),
                    (b.iter(), b.len()),
                    at_least.saturating_sub(shared),
                )
        })
    }

    fn common_runs(&self, other: &[T]) -> Runs {
        let mut runs = Runs::default();
        if if_both_bytes(self, other, |a, b| align::of_symbols(Isa::best(), a, b, 0, &mut runs))
            .is_some()
        {
            return runs;
        }
        let Trimmed { prefix, a, b, suffix } = Trimmed::tokens(self, other);
        between_affixes(prefix, a.len(), b.len(), suffix, |runs| {
            let mut myers = Myers::default();
            let Some(edits) = myers.token_edits(a, b, History::AllRounds) else {
                return align::of_tokens(a.iter(), b.iter(), prefix, runs);
            };
            let mut found = Vec::new();
            myers.trace_back(a.len(), b.len(), edits, |run| {
                found.push(Run { a: prefix + run.a, b: prefix + run.b, ..run })
            });
            found.into_iter().rev().for_each(|run| runs.push(run));
        })
    }
}

impl<T: Clone> Gather for [T] {
    fn gather(&self, runs: &Runs) -> Vec<T> {
        let mut tokens = Vec::with_capacity(runs.0.iter().map(|run| run.len).sum());
        runs.0.iter().for_each(|run| tokens.extend_from_slice(&self[run.a..][..run.len]));
        tokens
    }
}

fn between_affixes(
    prefix: usize,
    a_len: usize,
    b_len: usize,
    suffix: usize,
    middle: impl FnOnce(&mut Runs),
) -> Runs {
    let mut runs = Runs::default();
    runs.push(Run { a: 0, b: 0, len: prefix });
    middle(&mut runs);
    runs.push(Run { a: prefix + a_len, b: prefix + b_len, len: suffix });
    runs
}

/// Returns a closure that converts char indices in `text` to byte offsets. Each index passed to the
/// closure must be at least as large as the previous one.
#[inline]
fn byte_offsets(text: &str) -> impl FnMut(usize) -> usize {
    let mut rest = text.chars();
    let mut passed = 0;
    move |chars| {
        if chars > passed {
            rest.nth(chars - passed - 1);
            passed = chars;
        }
        text.len() - rest.as_str().len()
    }
}

#[inline(always)]
fn if_both_bytes<T: Hash, R>(a: &[T], b: &[T], then: impl FnOnce(&[u8], &[u8]) -> R) -> Option<R> {
    if_bytes(a, |a| if_bytes(b, |b| then(a, b))).flatten()
}

/// Calls `then` with `tokens` as a byte slice if `T` is a byte type, and otherwise returns `None`.
///
/// Stable Rust has no specialisation, so this function detects a byte type by hashing the slice
/// with a special hasher. A slice of `u8` or `i8` passes its own memory to the hasher in a single
/// call. Values of a type that hashes in this way are equal exactly when their bytes are equal.
#[inline(always)]
pub(super) fn if_bytes<T: Hash, R>(tokens: &[T], then: impl FnOnce(&[u8]) -> R) -> Option<R> {
    struct Probe<F, R> {
        memory: *const [u8],
        then: Option<F>,
        result: Option<R>,
    }

    impl<F: FnOnce(&[u8]) -> R, R> Hasher for Probe<F, R> {
        #[inline(always)]
        fn write(&mut self, bytes: &[u8]) {
            if core::ptr::eq(bytes, self.memory) {
                self.result = self.then.take().map(|then| then(bytes));
            }
        }

        fn finish(&self) -> u64 {
            0
        }
    }

    if const { size_of::<T>() != 1 } {
        return None;
    }
    let memory = core::ptr::slice_from_raw_parts(tokens.as_ptr().cast(), tokens.len());
    let mut probe = Probe { memory, then: Some(then), result: None };
    T::hash_slice(tokens, &mut probe);
    probe.result
}

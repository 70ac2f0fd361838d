//! Longest common subsequences (LCS), and the diffs and similarity scores that are based on them.
//!
//! A call goes through three stages:
//!
//! 1. `tokens` removes the common prefix and suffix of the two sequences.
//! 2. `recode` or `intern` converts the remaining tokens to small integers, called *symbols*.
//! 3. `length` computes the length of the LCS, or `align` recovers the LCS itself. They use `short`
//!    for short inputs, `myers` for similar ones, and otherwise the bit-parallel `kernel` on a
//!    diagonal `band` of the table.
//!
//! `full_table` is the textbook dynamic program, against which all the others are tested.

mod align;
mod band;
mod batch;
mod edit;
mod full_table;
mod intern;
mod kernel;
mod length;
mod masks;
mod myers;
mod recode;
mod sequence;
mod short;
mod symbol;
#[cfg(test)]
mod tests;
mod tokens;

pub use batch::Batch;
pub use edit::{Edit, Op};
pub use full_table::{FullTable, TableTooLarge};
pub use sequence::Sequence;

use alloc::{borrow::ToOwned, vec::Vec};
use tokens::{Gather, Tokens};

/// The length of a longest common subsequence, counted in chars for text and in tokens otherwise.
///
/// Memory use is proportional to the shorter sequence.
///
/// ```
/// assert_eq!(obst_lcs::len("ABCBDAB", "BDCABA"), 4);
/// assert_eq!(obst_lcs::len(&[1, 2, 3, 4], &[2, 4, 6]), 2);
/// ```
#[must_use]
pub fn len<A, B>(a: &A, b: &B) -> usize
where
    A: Sequence + ?Sized,
    B: Sequence<Slice = A::Slice> + ?Sized,
{
    a.as_sequence().common_len(b.as_sequence(), 0)
}

/// The fraction of all tokens that are in a longest common subsequence, from 0 to 1.
///
/// The score is twice [`len`], divided by the sum of the two lengths. Two empty sequences score 1.
///
/// ```
/// assert_eq!(obst_lcs::similarity("while", "whale"), 0.8);
/// ```
#[must_use]
pub fn similarity<A, B>(a: &A, b: &B) -> f64
where
    A: Sequence + ?Sized,
    B: Sequence<Slice = A::Slice> + ?Sized,
{
    score(len(a, b), a.as_sequence().token_count() + b.as_sequence().token_count())
}

/// Returns the [`similarity`] if it is at least `cutoff`, and otherwise `None`.
///
/// The cutoff saves time and never changes a score. A cutoff of NaN always gives `None`.
///
/// ```
/// assert_eq!(obst_lcs::similarity_at_least("while", "whale", 0.8), Some(0.8));
/// assert_eq!(obst_lcs::similarity_at_least("while", "until", 0.8), None);
/// ```
#[must_use]
pub fn similarity_at_least<A, B>(a: &A, b: &B, cutoff: f64) -> Option<f64>
where
    A: Sequence + ?Sized,
    B: Sequence<Slice = A::Slice> + ?Sized,
{
    let a = a.as_sequence();
    let b = b.as_sequence();
    let a_len = a.token_count();
    let b_len = b.token_count();
    let passing = |common| Some(score(common, a_len + b_len)).filter(|&score| score >= cutoff);
    passing(a_len.min(b_len))?;
    // Round down, so that a floating-point error can never reject a passing score.
    let at_least = (cutoff * (a_len + b_len) as f64 / 2.0) as usize;
    let common = a.common_len(b, at_least);
    if common < at_least { None } else { passing(common) }
}

/// Returns one longest common subsequence: a `String` for text, or a `Vec` for tokens, which must
/// be `Clone`.
///
/// ```
/// assert_eq!(obst_lcs::subsequence("CBEADDEA", "DECDBDA").len(), 4);
/// assert_eq!(obst_lcs::subsequence(&[1, 2, 3, 4], &[2, 4, 6]), [2, 4]);
/// ```
#[must_use]
pub fn subsequence<A, B>(a: &A, b: &B) -> <A::Slice as ToOwned>::Owned
where
    A: Sequence<Slice: Gather> + ?Sized,
    B: Sequence<Slice = A::Slice> + ?Sized,
{
    let a = a.as_sequence();
    a.gather(&a.common_runs(b.as_sequence()))
}

/// For each token of the [`subsequence`], returns its index in `a` and its index in `b`.
///
/// For text these are byte offsets, as in [`str::char_indices`].
///
/// ```
/// assert_eq!(obst_lcs::pairs(&[1, 2, 3, 4], &[2, 4, 6]), [(1, 0), (3, 1)]);
/// assert_eq!(obst_lcs::pairs("été", "te"), [(2, 0)]);
/// ```
#[must_use]
pub fn pairs<A, B>(a: &A, b: &B) -> Vec<(usize, usize)>
where
    A: Sequence + ?Sized,
    B: Sequence<Slice = A::Slice> + ?Sized,
{
    let a = a.as_sequence();
    let mut pairs = Vec::new();
    for run in a.common_runs(b.as_sequence()).0 {
        pairs.extend(
            a.indexed(run.a..run.a + run.len).map(|(index, _)| (index, index - run.a + run.b)),
        );
    }
    pairs
}

/// Returns an edit script that turns `old` into `new` with the fewest deleted and inserted tokens.
///
/// The edits cover both sequences in order, and adjacent edits of the same kind are merged. Where a
/// deletion and an insertion meet, the deletion comes first.
///
/// ```
/// use obst_lcs::{Op, diff};
///
/// let (old, new) = ("while", "whale");
/// let marked = diff(old, new).into_iter().map(|edit| match edit.op {
///     Op::Keep => old[edit.old].to_owned(),
///     Op::Delete => format!("[-{}]", &old[edit.old]),
///     Op::Insert => format!("[+{}]", &new[edit.new]),
/// });
/// assert_eq!(marked.collect::<String>(), "wh[-i][+a]le");
/// ```
#[must_use]
pub fn diff<A, B>(old: &A, new: &B) -> Vec<Edit>
where
    A: Sequence + ?Sized,
    B: Sequence<Slice = A::Slice> + ?Sized,
{
    let old = old.as_sequence();
    let new = new.as_sequence();
    old.common_runs(new).script(old.end(), new.end())
}

#[inline]
fn score(common: usize, total_len: usize) -> f64 {
    if total_len == 0 { 1.0 } else { 2.0 * common as f64 / total_len as f64 }
}

//! Recovers a longest common subsequence in linear memory, with Hirschberg's algorithm.
//!
//! The left half of the LCS table is computed forwards, and the right half backwards. This gives
//! two LCS lengths for each row of the middle column. An optimal path crosses that column in the
//! row where their sum is greatest, so the problem splits there into two smaller parts. The two
//! lengths are also the LCS lengths of the parts. A known LCS length bounds how far the path strays
//! from the main diagonal, so each part needs only a narrow band of diagonals. A part that is
//! small, or has few edits, is solved by a cheaper method.

use super::band::{self, Band, Sweeper};
use super::edit::{Run, Runs};
use super::intern::Interner;
use super::kernel::{NARROW_WORDS, advance, narrow_mask};
use super::myers::{History, Myers};
use super::symbol::{Symbol, Trimmed, reversed};
use crate::cpu::Isa;
use alloc::{vec, vec::Vec};
use core::hash::Hash;

/// An LCS table with at most `STORED_COLUMNS` columns and `STORED_ROWS` rows is stored in full,
/// with one bit for each cell.
const STORED_COLUMNS: usize = 64 * NARROW_WORDS;
const STORED_ROWS: usize = 2048;

/// Appends the LCS of `a` and `b` to `runs`. `a` and `b` are parts of the caller's two sequences,
/// and both parts start at index `offset`.
pub(super) fn of_tokens<I>(a: I, b: I, offset: usize, runs: &mut Runs)
where
    I: Iterator<Item: Copy + Eq + Hash>,
{
    let len = a.size_hint().0;
    let (interner, a) = Interner::new(a, len);
    let b: Vec<u32> = b.map(|token| interner.get(token)).collect();
    let is_shared = interner.shared(&b);
    drop(interner);
    let with_places = |numbers: Vec<u32>| -> (Vec<usize>, Vec<u32>) {
        (offset..).zip(numbers).filter(|&(_, number)| is_shared[number as usize]).unzip()
    };
    let (a_places, a) = with_places(a);
    let (b_places, b) = with_places(b);
    let mut among_shared = Runs::default();
    of_symbols(Isa::best(), &a, &b, 0, &mut among_shared);
    for run in among_shared.0 {
        (0..run.len).for_each(|step| {
            runs.push(Run { a: a_places[run.a + step], b: b_places[run.b + step], len: 1 })
        });
    }
}

/// Like [`of_tokens`], for tokens that are already converted to integers. Every instruction set
/// `isa` gives the same result.
pub(super) fn of_symbols<S: Symbol>(isa: Isa, a: &[S], b: &[S], offset: usize, runs: &mut Runs) {
    let mut aligner = Aligner {
        sweeper: Sweeper::new(isa),
        myers: Myers::default(),
        stored: Vec::new(),
        steps: vec![Step::Solve(Part { a, b, a_start: offset, b_start: offset, common: None })],
    };
    while let Some(step) = aligner.steps.pop() {
        match step {
            Step::Keep(run) => runs.push(run),
            Step::Solve(part) => aligner.solve(part, runs),
        }
    }
}

enum Step<'a, S> {
    Keep(Run),
    Solve(Part<'a, S>),
}

#[derive(Clone, Copy)]
struct Part<'a, S> {
    a: &'a [S],
    b: &'a [S],
    a_start: usize,
    b_start: usize,
    /// The length of this part's LCS, if it was found when a larger part was split.
    common: Option<usize>,
}

impl<'a, S> Part<'a, S> {
    /// Returns a `Step` that adds `run` to the result. The indices in `run` count from the start of
    /// this part, and the step's indices count from the start of the whole sequences.
    fn keep(&self, run: Run) -> Step<'a, S> {
        Step::Keep(Run { a: self.a_start + run.a, b: self.b_start + run.b, len: run.len })
    }
}

/// The point at which a part is split in two. It lies on an optimal path through the LCS table.
/// `before` and `after` count the path's matches on each side of the point.
#[derive(Default)]
struct Midpoint {
    in_a: usize,
    in_b: usize,
    before: usize,
    after: usize,
}

struct Aligner<'a, S> {
    sweeper: Sweeper,
    myers: Myers,
    stored: Vec<[u64; NARROW_WORDS]>,
    /// The stack of remaining work, with the leftmost part on top.
    steps: Vec<Step<'a, S>>,
}

impl<'a, S: Symbol> Aligner<'a, S> {
    fn solve(&mut self, whole: Part<'a, S>, runs: &mut Runs) {
        let Trimmed { prefix, a, b, suffix } = Trimmed::symbols(whole.a, whole.b);
        runs.push(Run { a: whole.a_start, b: whole.b_start, len: prefix });
        let common = whole.common.map(|common| common - prefix - suffix);
        let part =
            Part { a, b, a_start: whole.a_start + prefix, b_start: whole.b_start + prefix, common };
        self.steps.push(part.keep(Run { a: a.len(), b: b.len(), len: suffix }));

        let short = a.len().min(b.len());
        let long = a.len().max(b.len());
        if short == 0 || common == Some(0) {
            return;
        }
        if short <= STORED_COLUMNS && long <= STORED_ROWS {
            return self.solve_stored(part);
        }
        let edits = common.map(|common| short + long - 2 * common);
        let may_be_close =
            edits.is_none_or(|edits| edits <= History::AllRounds.worthwhile_edits(short + long));
        let traced = if may_be_close { self.myers.edits(a, b, History::AllRounds) } else { None };
        if let Some(edits) = traced {
            return self
                .myers
                .trace_back(a.len(), b.len(), edits, |run| self.steps.push(part.keep(run)));
        }
        let Midpoint { in_a, in_b, before, after } =
            self.split_by_myers(a, b, edits).unwrap_or_else(|| {
                if a.len() <= b.len() {
                    return self.split_by_sweeps(a, b, common);
                }
                let split = self.split_by_sweeps(b, a, common);
                Midpoint { in_a: split.in_b, in_b: split.in_a, ..split }
            });
        let a_start = part.a_start + in_a;
        let b_start = part.b_start + in_b;
        self.steps.push(Step::Solve(Part {
            a: &a[in_a..],
            b: &b[in_b..],
            a_start,
            b_start,
            common: Some(after),
        }));
        self.steps.push(Step::Solve(Part {
            a: &a[..in_a],
            b: &b[..in_b],
            common: Some(before),
            ..part
        }));
    }

    /// Finds where to split `a` and `b` so that each side has half of the edits, as in the
    /// linear-space variant of Myers' algorithm. This is used when there are few enough edits for
    /// Myers' search to be fast, but too many to store all of its rounds.
    fn split_by_myers(&mut self, a: &[S], b: &[S], edits: Option<usize>) -> Option<Midpoint> {
        let total_len = a.len() + b.len();
        let limit = History::LastRound.worthwhile_edits(total_len);
        let edits = match edits {
            None if limit > History::AllRounds.worthwhile_edits(total_len) => {
                self.myers.edits(a, b, History::LastRound)
            }
            known => known,
        };
        let edits = edits.filter(|edits| (2..=limit).contains(edits))?;
        let (in_a, in_b) = self.myers.midpoint(a, b, edits)?;
        let before = (in_a + in_b - edits / 2) / 2;
        Some(Midpoint { in_a, in_b, before, after: (total_len - edits) / 2 - before })
    }

    /// Finds where an optimal path crosses the middle column of the LCS table, by Hirschberg's
    /// method. In the result, `in_a` is an index into `rows` and `in_b` an index into `columns`.
    fn split_by_sweeps(&mut self, rows: &[S], columns: &[S], common: Option<usize>) -> Midpoint {
        let middle = columns.len() / 2;
        let rows_reversed = reversed(rows);
        let right_reversed = reversed(&columns[middle..]);
        let mut grows = vec![false; 2 * rows.len()];
        let mut best = Midpoint::default();
        let mut pass = |band| {
            grows.fill(false);
            let (forwards, backwards) = grows.split_at_mut(rows.len());
            self.sweeper.sweep(rows, &columns[..middle], band, forwards);
            self.sweeper.sweep(&rows_reversed, &right_reversed, band, backwards);
            let mut before = 0;
            let mut after = band::total(backwards);
            best = Midpoint { in_a: 0, in_b: middle, before, after };
            for (row, (&gained, &lost)) in forwards.iter().zip(backwards.iter().rev()).enumerate() {
                before += usize::from(gained);
                after -= usize::from(lost);
                if before + after > best.before + best.after {
                    best = Midpoint { in_a: row + 1, in_b: middle, before, after };
                }
            }
            best.before + best.after
        };
        match common {
            Some(common) => pass(Band::new(rows.len(), columns.len(), common)),
            None => band::widen(rows.len(), columns.len(), 0, &mut pass),
        };
        best
    }

    /// Finds the LCS of a small part of the input. It stores every row of that part's LCS table,
    /// and then traces back through the rows.
    fn solve_stored(&mut self, part: Part<'a, S>) {
        let a_is_rows = part.a.len() >= part.b.len();
        let (rows, columns) = if a_is_rows { (part.a, part.b) } else { (part.b, part.a) };
        self.stored.clear();
        self.sweeper.masks.with(columns, NARROW_WORDS, |masks| {
            let (slots, bits) = masks.slots_and_bits();
            let mut flat = [u64::MAX; NARROW_WORDS];
            self.stored.extend(rows.iter().map(|symbol| {
                advance(&mut flat, &narrow_mask(bits, symbol.slot(slots)), false);
                flat
            }));
        });
        let mut row = rows.len();
        let mut column = columns.len();
        while row > 0 && column > 0 {
            let len = S::common_suffix(&rows[..row], &columns[..column]);
            if len > 0 {
                row -= len;
                column -= len;
                let (a, b) = if a_is_rows { (row, column) } else { (column, row) };
                self.steps.push(part.keep(Run { a, b, len }));
            } else {
                let is_flat =
                    (self.stored[row - 1][(column - 1) / 64] >> ((column - 1) % 64) & 1) as usize;
                row -= 1 - is_flat;
                column -= is_flat;
            }
        }
    }
}

//! Recovers a longest common subsequence in linear memory.
//!
//! Hirschberg's method: sweep the left half of the table forwards and the right half backwards. The
//! row where the two scores have the greatest sum is on a best path, which leaves two smaller tables.
//! The scores also say how long each part's subsequence is, so each gets the tightest band.
//! A part that is small, or has few edits, is solved by a cheaper method.

use super::band::{self, Band, Sweeper};
use super::edit::{Run, Runs};
use super::greedy::{Greedy, Keep};
use super::intern::Interner;
use super::kernel::{NARROW_WORDS, advance, narrow_mask};
use super::symbol::{Symbol, Trimmed, reversed};
use crate::cpu::Isa;
use alloc::{vec, vec::Vec};
use core::hash::Hash;

/// A table up to this size is stored whole, at a bit a cell.
const STORED_COLUMNS: usize = 64 * NARROW_WORDS;
const STORED_ROWS: usize = 2048;

/// Adds to `runs` the subsequence of `a` and `b`, which both start at `offset` in their sequences.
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
    let ((a_places, a), (b_places, b)) = (with_places(a), with_places(b));
    let mut among_shared = Runs::default();
    of_symbols(Isa::best(), &a, &b, 0, &mut among_shared);
    for run in among_shared.0 {
        (0..run.len).for_each(|step| {
            runs.push(Run { a: a_places[run.a + step], b: b_places[run.b + step], len: 1 })
        });
    }
}

/// As [`of_tokens`]. Every kernel finds the same subsequence.
pub(super) fn of_symbols<S: Symbol>(isa: Isa, a: &[S], b: &[S], offset: usize, runs: &mut Runs) {
    let mut aligner = Aligner {
        sweeper: Sweeper::new(isa),
        greedy: Greedy::default(),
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
    /// The length of the subsequence, once a split has shown it.
    common: Option<usize>,
}

impl<'a, S> Part<'a, S> {
    /// The step for a run that is counted from the start of this part.
    fn keep(&self, run: Run) -> Step<'a, S> {
        Step::Keep(Run { a: self.a_start + run.a, b: self.b_start + run.b, len: run.len })
    }
}

/// A point on a best path, and the matches on either side of it.
#[derive(Default)]
struct Midpoint {
    in_a: usize,
    in_b: usize,
    before: usize,
    after: usize,
}

struct Aligner<'a, S> {
    sweeper: Sweeper,
    greedy: Greedy,
    stored: Vec<[u64; NARROW_WORDS]>,
    /// What remains to do, with the leftmost on top.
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

        let (short, long) = (a.len().min(b.len()), a.len().max(b.len()));
        if short == 0 || common == Some(0) {
            return;
        }
        if short <= STORED_COLUMNS && long <= STORED_ROWS {
            return self.solve_stored(part);
        }
        let edits = common.map(|common| short + long - 2 * common);
        let may_be_close =
            edits.is_none_or(|edits| edits <= Keep::Trace.worthwhile_edits(short + long));
        let traced = if may_be_close { self.greedy.edits(a, b, Keep::Trace) } else { None };
        if let Some(edits) = traced {
            return self
                .greedy
                .trace_back(a.len(), b.len(), edits, |run| self.steps.push(part.keep(run)));
        }
        let Midpoint { in_a, in_b, before, after } =
            self.split_greedily(a, b, edits).unwrap_or_else(|| {
                if a.len() <= b.len() {
                    return self.split_by_sweeps(a, b, common);
                }
                let split = self.split_by_sweeps(b, a, common);
                Midpoint { in_a: split.in_b, in_b: split.in_a, ..split }
            });
        let (a_start, b_start) = (part.a_start + in_a, part.b_start + in_b);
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

    /// Halves the edits, where they are too many to trace but few for the length.
    fn split_greedily(&mut self, a: &[S], b: &[S], edits: Option<usize>) -> Option<Midpoint> {
        let total_len = a.len() + b.len();
        let limit = Keep::LastRound.worthwhile_edits(total_len);
        let edits = match edits {
            None if limit > Keep::Trace.worthwhile_edits(total_len) => {
                self.greedy.edits(a, b, Keep::LastRound)
            }
            known => known,
        };
        let edits = edits.filter(|edits| (2..=limit).contains(edits))?;
        let (in_a, in_b) = self.greedy.midpoint(a, b, edits)?;
        let before = (in_a + in_b - edits / 2) / 2;
        Some(Midpoint { in_a, in_b, before, after: (total_len - edits) / 2 - before })
    }

    /// Halves `columns`. In the result, `rows` is `a`.
    fn split_by_sweeps(&mut self, rows: &[S], columns: &[S], common: Option<usize>) -> Midpoint {
        let middle = columns.len() / 2;
        let (rows_reversed, right_reversed) = (reversed(rows), reversed(&columns[middle..]));
        let mut grows = vec![false; 2 * rows.len()];
        let mut best = Midpoint::default();
        let mut pass = |band| {
            grows.fill(false);
            let (forwards, backwards) = grows.split_at_mut(rows.len());
            self.sweeper.sweep(rows, &columns[..middle], band, forwards);
            self.sweeper.sweep(&rows_reversed, &right_reversed, band, backwards);
            let (mut before, mut after) = (0, band::total(backwards));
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

    /// Keeps every row of a small table, and walks back through them.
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
        let (mut row, mut column) = (rows.len(), columns.len());
        while row > 0 && column > 0 {
            let len = S::common_suffix(&rows[..row], &columns[..column]);
            if len > 0 {
                (row, column) = (row - len, column - len);
                let (a, b) = if a_is_rows { (row, column) } else { (column, row) };
                self.steps.push(part.keep(Run { a, b, len }));
            } else {
                let is_flat =
                    (self.stored[row - 1][(column - 1) / 64] >> ((column - 1) % 64) & 1) as usize;
                (row, column) = (row - (1 - is_flat), column - is_flat);
            }
        }
    }
}

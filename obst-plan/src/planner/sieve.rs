//! Whether a sieve pays, and its masks.

use obst_runtime::search::sieve::{ROWS, rows};

use super::weigh::{Misses, hits};
use crate::table::ranked;
use crate::{Layout, Sieve, Table};

/// Fewer keys are as quickly compared; more leave so many in each group that most words pass.
const KEYS: std::ops::RangeInclusive<usize> = 3..=512;
/// With fewer misses than this, the hits pay more for the sieve than the misses save.
const LEAST_MISS_RATE: f64 = 0.4;

pub(super) fn choose(table: &Table, misses: &Misses) -> Option<Sieve> {
    let (entries, misses) = (&table.entries, misses.total().to_f64());
    let pays = table.key_type.is_text()
        && table.options.layout != Layout::Textbook
        && KEYS.contains(&entries.len())
        && entries.iter().all(|entry| rows(entry.key.text()).is_some())
        && misses >= LEAST_MISS_RATE * (misses + hits(table).to_f64());
    if !pays {
        return None;
    }
    let groups = entries.len().next_power_of_two().clamp(8, 64);
    let width = groups / 8;
    let mut masks = vec![0; ROWS * width];
    // Keys of one length with like first bytes share a group, so that it admits few other words.
    let len = |entry: usize| entries[entry].key.text().len();
    for (rank, entry) in ranked(entries.len(), &|a, b| len(a).cmp(&len(b))).into_iter().enumerate()
    {
        let (group, key) = (rank * groups / entries.len(), entries[entry].key.text());
        let other_case = table.options.ignore_case.then(|| key.to_ascii_uppercase());
        let spellings = [Some(key), other_case.as_deref()].into_iter().flatten();
        for row in spellings.filter_map(rows).flatten() {
            masks[row * width + group / 8] |= 1 << (group % 8);
        }
    }
    Some(Sieve { width, masks })
}

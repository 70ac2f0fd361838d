//! The stretch of chars or integers that gets a direct table.

use obst_runtime::search::window::MAX_POSITION;

use super::split::Split;
use crate::key::KeyType;
use crate::workload::Workload;

/// A tree of fewer keys takes no more branches than the test for the window does.
const LEAST_KEYS: usize = 4;

/// The heaviest run of keys that fits in 256 to 2,048 cells; or all of them, if they are so dense
/// that the cells take no more room than a hash would.
pub fn choose(workload: &Workload) -> Split {
    let table = &workload.keys;
    let entries = &table.keys;
    if entries.iter().any(|entry| entry.position > MAX_POSITION) {
        return Split::None;
    }
    let bounds = |entry: usize| entries[entry].key.bounds();
    let (keys, span) = (entries.len() as u128, bounds(entries.len() - 1).1 - bounds(0).0);
    let cells = if span < 8 * keys { span + 1 } else { (8 * keys).clamp(256, 2048) };
    // With no weights to go by, most chars are ASCII.
    let unweighted = entries.iter().all(|entry| entry.weight == entries[0].weight);
    let worth = |entry: usize| match table.key_type {
        KeyType::Char if unweighted && bounds(entry).1 < 128 => entries.len() as u128,
        _ if unweighted => 1,
        // The extra unit makes the longer of two equally heavy runs win.
        _ => u128::from(workload.hits[entry]) + 1,
    };
    let (mut start, mut weight, mut best) = (0, 0, (0, 0..0));
    for last in 0..entries.len() {
        weight += worth(last);
        while start <= last && bounds(last).1 - bounds(start).0 >= cells {
            weight -= worth(start);
            start += 1;
        }
        if weight > best.0 && last + 1 - start >= LEAST_KEYS {
            best = (weight, start..last + 1);
        }
    }
    let run = best.1;
    if run.is_empty() {
        return Split::None;
    }
    // Common misses, such as spaces and punctuation, lie around the keys: take in all of ASCII.
    let (zero, key_type) = (table.key_type.zero(), table.key_type);
    let (mut least, mut greatest) = (bounds(run.start).0, bounds(run.end - 1).1);
    if run.start == 0 && (zero..zero + 128).contains(&least) {
        least = zero;
        let all = if key_type == KeyType::Char { 127 } else { (zero + 255).min(key_type.last()) };
        if run.end == entries.len() {
            greatest = greatest.max(all);
        }
    }
    Split::Window { least, greatest }
}

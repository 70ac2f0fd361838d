//! The shape of `Tree::greedy` in O(n log n). That one searches each run for its heaviest key, which
//! takes O(n²) when the weights fall in the order of the keys.

use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The depth of each key, if they enter the tree heaviest first. Among equals in one run, the one
/// nearest the middle goes first.
pub fn depths(hits: &[u64]) -> Vec<usize> {
    let mut heaviest_first: Vec<usize> = (0..hits.len()).collect();
    heaviest_first.sort_by_key(|&key| Reverse(hits[key]));
    let mut placed = BTreeMap::<usize, usize>::new();
    let mut pending: Vec<_> = heaviest_first.chunk_by(|&a, &b| hits[a] == hits[b]).rev().collect();
    while let Some(equals) = pending.pop() {
        let Some(&first) = equals.first() else { continue };
        let before = placed.range(..first).next_back();
        let (start, depth_before) = before.map_or((0, 0), |(&key, &depth)| (key + 1, depth));
        let after = placed.range(first..).next();
        let (end, depth_after) = after.map_or((hits.len(), 0), |(&key, &depth)| (key, depth));

        let middle = start + (end - start - 1) / 2;
        let in_run = &equals[..equals.partition_point(|&key| key < end)];
        let next = in_run.partition_point(|&key| key < middle);
        let around = next.saturating_sub(1)..in_run.len().min(next + 1);
        let root = around.min_by_key(|&index| in_run[index].abs_diff(middle)).unwrap_or(0);
        placed.insert(equals[root], depth_before.max(depth_after) + 1);
        pending.extend([&equals[..root], &equals[root + 1..]]);
    }
    placed.into_values().collect()
}

//! The sort that the whole planner shares. Every instantiation of the standard sort adds to each
//! user's build time, so this one takes a `dyn` comparison and is compiled once.

use std::cmp::Ordering;

/// Returns the indices `0..len`, stably sorted by `order`.
pub fn argsort(len: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sorted: Vec<usize> = (0..len).collect();
    sorted.sort_by(|&a, &b| order(a, b));
    sorted
}

/// Returns the indices `0..len` sorted by their values, or `None` if two values are equal.
pub fn distinct(len: usize, value: &dyn Fn(usize) -> u128) -> Option<Vec<usize>> {
    let values: Vec<u128> = (0..len).map(value).collect();
    let values = values.as_slice();
    let sorted = argsort(len, &|a, b| values[a].cmp(&values[b]));
    (1..len).all(|rank| values[sorted[rank - 1]] != values[sorted[rank]]).then_some(sorted)
}

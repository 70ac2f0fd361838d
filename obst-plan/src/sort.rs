//! The one sort. Each instance of the standard sort adds to every user's build, so all share this.

use std::cmp::Ordering;

/// The indices `0..len`, stably sorted.
pub fn argsort(len: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sorted: Vec<usize> = (0..len).collect();
    sorted.sort_by(|&a, &b| order(a, b));
    sorted
}

/// The indices `0..len` in the order of their values, unless two values are equal.
pub fn distinct(len: usize, value: &dyn Fn(usize) -> u128) -> Option<Vec<usize>> {
    let values: Vec<u128> = (0..len).map(value).collect();
    let values = values.as_slice();
    let sorted = argsort(len, &|a, b| values[a].cmp(&values[b]));
    (1..len).all(|rank| values[sorted[rank - 1]] != values[sorted[rank]]).then_some(sorted)
}

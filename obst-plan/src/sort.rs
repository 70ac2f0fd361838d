//! The one sort. Each instance of the standard sort adds to every user's build, so all share this.

use std::cmp::Ordering;

/// The indices `0..len`, stably sorted.
pub fn ranked(len: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sorted: Vec<usize> = (0..len).collect();
    sorted.sort_by(|&a, &b| order(a, b));
    sorted
}

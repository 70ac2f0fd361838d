//! Replacements for `position`, `filter(…).count()` and `all`, written as plain loops.
//!
//! Every user of the macro compiles this crate, and without optimisation the iterator methods take
//! about twice as many lines of LLVM IR for each closure. The closures here are `Copy`, so the
//! compiler emits no code to drop them.

/// The first index below `length` that passes `test`.
pub fn first(length: usize, test: impl Fn(usize) -> bool + Copy) -> Option<usize> {
    let mut index = 0;
    while index < length && !test(index) {
        index += 1;
    }
    if index < length { Some(index) } else { None }
}

pub fn count<T>(mut items: &[T], test: impl Fn(&T) -> bool + Copy) -> usize {
    let mut count = 0;
    while let [item, rest @ ..] = items {
        (count, items) = (count + test(item) as usize, rest);
    }
    count
}

/// Whether more than half of the items pass `test`.
pub fn most<T>(items: &[T], test: impl Fn(&T) -> bool + Copy) -> bool {
    2 * count(items, test) > items.len()
}

pub fn all<T>(mut items: &[T], test: impl Fn(&T) -> bool + Copy) -> bool {
    while let [item, rest @ ..] = items {
        if !test(item) {
            return false;
        }
        items = rest;
    }
    true
}

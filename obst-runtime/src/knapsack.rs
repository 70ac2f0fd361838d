//! Dynamic programs for the 0/1 knapsack problem, and for subset sum as a special case of it.

use alloc::vec::Vec;

use crate::error::{Error, zeroed};

/// Chooses the most valuable set of `(size, value)` items whose sizes add up to at most `capacity`,
/// and returns their indices in ascending order. Takes O(n × `capacity`) time and O(n × `capacity`)
/// bits of memory.
///
/// ```
/// # use obst_runtime as obst;
/// assert_eq!(obst::knapsack(&[(5, 10), (4, 40), (6, 30), (3, 50)], 10)?, [1, 3]);
/// # Ok::<(), obst::Error>(())
/// ```
pub fn knapsack(items: &[(usize, u64)], capacity: usize) -> Result<Vec<usize>, Error> {
    let fitting = items.iter().map(|&(size, _)| size).filter(|&size| size <= capacity);
    let capacity = capacity.min(fitting.fold(0, usize::saturating_add));
    let mut best: Vec<u128> = zeroed(capacity as u128 + 1)?;
    let row = capacity / 8 + 1;
    let mut taken: Vec<u8> = zeroed(row as u128 * items.len() as u128)?;

    // best(i, room) is the greatest value of the first i items that fits in `room`:
    //
    // best(i + 1, room) = max(best(i, room), best(i, room − size(i)) + value(i))
    //
    // The row is updated in place. `room` counts down, so each read still sees the previous row.
    // `taken` has one bit for each item and room, from which the choice is traced back.
    let best = best.as_mut_slice();
    for (&(size, value), taken) in items.iter().zip(taken.chunks_mut(row)) {
        let mut room = capacity + 1;
        while room > size {
            room -= 1;
            let with_item = best[room - size] + value as u128;
            if with_item > best[room] {
                best[room] = with_item;
                taken[room / 8] |= 1 << (room % 8);
            }
        }
    }

    let mut chosen = Vec::new();
    let mut room = capacity;
    for (item, taken) in taken.chunks(row).enumerate().rev() {
        if taken[room / 8] >> (room % 8) & 1 == 1 {
            chosen.push(item);
            room -= items[item].0;
        }
    }
    chosen.reverse();
    Ok(chosen)
}

/// Finds a subset of `sizes` that adds up to exactly `target`, and returns its indices in ascending
/// order, or `None` if there is no such subset. Takes O(n × `target`) time.
///
/// ```
/// # use obst_runtime as obst;
/// assert_eq!(obst::subset_sum(&[3, 34, 4, 12], 19)?, Some(vec![0, 2, 3]));
/// assert_eq!(obst::subset_sum(&[3, 34, 4, 12], 5)?, None);
/// # Ok::<(), obst::Error>(())
/// ```
pub fn subset_sum(sizes: &[usize], target: usize) -> Result<Option<Vec<usize>>, Error> {
    // If each item's value equals its size, the best knapsack is the fullest one.
    let items: Vec<_> = sizes.iter().map(|&size| (size, size as u64)).collect();
    let chosen = knapsack(&items, target)?;
    let sum: usize = chosen.iter().map(|&item| sizes[item]).sum();
    Ok((sum == target).then_some(chosen))
}

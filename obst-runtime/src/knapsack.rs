//! The 0/1 knapsack, and subset sum as its special case.

use alloc::vec::Vec;

use crate::error::{Error, zeroed};

/// The indices, ascending, of the most valuable set of `(size, value)` items whose sizes add up to
/// at most `capacity`. Takes O(n × `capacity`) time, and as many bits.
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

    // best(i + 1, room) = max(best(i, room), best(i, room − size(i)) + value(i))
    // One row serves for both: going down in room reads only what this item has not yet changed.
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

    let (mut chosen, mut room) = (Vec::new(), capacity);
    for (item, taken) in taken.chunks(row).enumerate().rev() {
        if taken[room / 8] >> (room % 8) & 1 == 1 {
            chosen.push(item);
            room -= items[item].0;
        }
    }
    chosen.reverse();
    Ok(chosen)
}

/// The indices, ascending, of some `sizes` that add up to exactly `target`, if any do. Takes
/// O(n × `target`) time.
///
/// ```
/// # use obst_runtime as obst;
/// assert_eq!(obst::subset_sum(&[3, 34, 4, 12], 19)?, Some(vec![0, 2, 3]));
/// assert_eq!(obst::subset_sum(&[3, 34, 4, 12], 5)?, None);
/// # Ok::<(), obst::Error>(())
/// ```
pub fn subset_sum(sizes: &[usize], target: usize) -> Result<Option<Vec<usize>>, Error> {
    // When an item is worth its size, the best knapsack is the fullest.
    let items: Vec<_> = sizes.iter().map(|&size| (size, size as u64)).collect();
    let chosen = knapsack(&items, target)?;
    let sum: usize = chosen.iter().map(|&item| sizes[item]).sum();
    Ok((sum == target).then_some(chosen))
}

//! The one sort. Each instance of a sort adds to every user's build.

use std::cmp::Ordering;

/// The indices `0..len`, stably sorted.
pub fn ranked(len: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let (mut sorted, mut merged): (Vec<usize>, _) = ((0..len).collect(), vec![0; len]);
    let mut run = 1;
    // A plain merge sort, since the standard one is much code for the compiler.
    while run < len {
        let (from, to, mut at) = (sorted.as_slice(), merged.as_mut_slice(), 0);
        while at < len {
            let (middle, end) = (len.min(at + run), len.min(at + 2 * run));
            let (mut left, mut right) = (at, middle);
            let in_order = middle == end || order(from[middle - 1], from[middle]).is_le();
            while at < end {
                let takes_left = left < middle
                    && (in_order || right == end || order(from[left], from[right]) as i8 <= 0);
                let taken = if takes_left { &mut left } else { &mut right };
                to[at] = from[*taken];
                *taken += 1;
                at += 1;
            }
        }
        std::mem::swap(&mut sorted, &mut merged);
        run *= 2;
    }
    sorted
}

#[test]
fn ranks_are_those_of_the_standard_sort() {
    let mut rng = fastrand::Rng::with_seed(1);
    for len in 0..200 {
        let values: Vec<u8> = (0..len).map(|_| rng.u8(..20)).collect();
        let mut plain: Vec<usize> = (0..len).collect();
        plain.sort_by_key(|&index| values[index]);
        assert_eq!(ranked(len, &|a, b| values[a].cmp(&values[b])), plain);
    }
}

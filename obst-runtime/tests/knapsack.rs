//! Compares the knapsack and subset sum with a brute-force search.

use fastrand::Rng;
use obst_runtime::{Error, knapsack, subset_sum};

fn totals(items: &[(usize, u64)], chosen: &[usize]) -> (usize, u128) {
    assert!(chosen.is_sorted_by(|a, b| a < b));
    let add = |(size, value), &item: &usize| (size + items[item].0, value + items[item].1 as u128);
    chosen.iter().fold((0, 0), add)
}

#[test]
fn no_subset_is_better() {
    let mut rng = Rng::with_seed(1);
    for round in 0..500 {
        let item = |_| (rng.usize(..15), rng.u64(..) >> rng.u32(..64));
        let items: Vec<_> = (0..round % 10).map(item).collect();
        let capacity = rng.usize(..60);
        let members = |set: u32| (0..items.len()).filter(|i| set >> i & 1 == 1).collect::<Vec<_>>();
        let subsets: Vec<_> =
            (0..1 << items.len()).map(|set| totals(&items, &members(set))).collect();

        let (size, value) = totals(&items, &knapsack(&items, capacity).unwrap());
        assert!(size <= capacity);
        assert_eq!(Some(value), subsets.iter().filter(|s| s.0 <= capacity).map(|s| s.1).max());

        let sizes: Vec<_> = items.iter().map(|item| item.0).collect();
        let sum = subset_sum(&sizes, capacity).unwrap().map(|chosen| totals(&items, &chosen).0);
        assert_eq!(sum, subsets.iter().map(|s| s.0).find(|&size| size == capacity));
    }
}

#[test]
fn huge_capacities_do_not_abort() {
    assert_eq!(knapsack(&[(2, 1), (3, 1)], usize::MAX), Ok(vec![0, 1]));
    assert_eq!(subset_sum(&[usize::MAX, 1], usize::MAX), Err(Error::TooLarge));
}

//! Reads and changes the costs that obst-lcs searches with.

use obst_lcs::__fit::{COMMITTED, CURRENT};

/// The name and value of each cost, in the order of the file.
pub type CostList = Vec<(&'static str, u16)>;

pub fn committed() -> CostList {
    let (mut costs, mut list) = (COMMITTED, Vec::new());
    costs.each(&mut |name, cost| list.push((name, *cost)));
    list
}

/// Makes the search use `list`. Each call leaks a hundred bytes, which spares a lock on every read.
pub fn set(list: &CostList) {
    let (mut costs, mut values) = (COMMITTED, list.iter());
    costs.each(&mut |_, cost| *cost = values.next().expect("a value for each cost").1);
    CURRENT.set(Box::leak(Box::new(costs)));
}

//! Reads and changes the edit costs that obst-lcs uses for suggestions.

use obst_lcs::__fit::{COMMITTED, CURRENT};

/// The name and value of each edit cost, in the order in which obst-lcs declares them.
pub type CostList = Vec<(&'static str, u16)>;

pub fn committed() -> CostList {
    let (mut costs, mut list) = (COMMITTED, Vec::new());
    costs.each(&mut |name, cost| list.push((name, *cost)));
    list
}

/// Makes the search use `list`. Each call leaks about a hundred bytes, so that the search can read
/// the costs without a lock.
pub fn set(list: &CostList) {
    let (mut costs, mut values) = (COMMITTED, list.iter());
    costs.each(&mut |_, cost| *cost = values.next().expect("a value for each cost").1);
    CURRENT.set(Box::leak(Box::new(costs)));
}

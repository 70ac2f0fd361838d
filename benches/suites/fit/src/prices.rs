//! Reads and changes the prices that obst-lcs searches with.

use obst_lcs::__fit::{COMMITTED, CURRENT};

/// The name and value of each price, in the order of the file.
pub type PriceList = Vec<(&'static str, u16)>;

pub fn committed() -> PriceList {
    let (mut prices, mut list) = (COMMITTED, Vec::new());
    prices.each(&mut |name, price| list.push((name, *price)));
    list
}

/// Makes the search use `list`. Each call leaks a hundred bytes, which spares a lock on every read.
pub fn set(list: &PriceList) {
    let (mut prices, mut values) = (COMMITTED, list.iter());
    prices.each(&mut |_, price| *price = values.next().expect("a value for each price").1);
    CURRENT.set(Box::leak(Box::new(prices)));
}

//! Stands in for the module `prices` of obst-lcs, with prices that can change while the program runs.

use std::cell::Cell;
use std::ops::Deref;

#[path = "../../../../lcs/src/prices.rs"]
mod committed;

pub(crate) use committed::{PRICES as COMMITTED, Prices};

thread_local! {
    static CURRENT: Cell<&'static Prices> = const { Cell::new(&COMMITTED) };
}

/// The prices that were last [`set`].
pub(crate) struct Current;

pub(crate) const PRICES: Current = Current;

impl Deref for Current {
    type Target = Prices;

    fn deref(&self) -> &Prices {
        CURRENT.get()
    }
}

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

//! Coordinate descent: moves one price at a time, for as long as that helps.

use crate::goals::{Goal, merit};
use crate::prices::{self, PriceList};

const MOVES: [i16; 8] = [-2, 2, -5, 5, -12, 12, -25, 25];
/// A smaller gain in merit is a case or two, and so most likely chance.
const LEAST_GAIN: f64 = 0.02;
/// The search divides by one price, and adds up others in 16 bits.
pub const RANGE: std::ops::RangeInclusive<u16> = 1..=200;

/// The best prices that it finds from `start`, moving only those at the indexes `free`.
pub fn descend(start: &PriceList, free: &[usize], goals: &[Goal]) -> PriceList {
    let merit_of = |list: &PriceList| {
        prices::set(list);
        merit(goals)
    };
    let (mut best, mut best_merit) = (start.clone(), merit_of(start));
    loop {
        let before = best_merit;
        for &index in free {
            let prices = MOVES.map(|step| best[index].1.saturating_add_signed(step));
            for price in prices.into_iter().filter(|price| RANGE.contains(price)) {
                let mut trial = best.clone();
                trial[index].1 = price;
                let merit = merit_of(&trial);
                if merit >= best_merit + LEAST_GAIN {
                    (best, best_merit) = (trial, merit);
                }
            }
        }
        eprintln!("merit {best_merit:.2}");
        if best_merit == before {
            return best;
        }
    }
}

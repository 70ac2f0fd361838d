//! Coordinate descent: changes one edit cost at a time, for as long as the results improve.

use crate::costs::{self, CostList};
use crate::goals::{Goal, merit};

const MOVES: [i16; 8] = [-2, 2, -5, 5, -12, 12, -25, 25];
/// The smallest improvement in the score that is accepted. A smaller improvement comes from only
/// one or two test cases, and is most likely chance.
const LEAST_GAIN: f64 = 0.02;
/// The values that an edit cost may take. 0 is excluded because the search for suggestions uses one
/// of the costs as a divisor. The upper bound keeps sums of costs within 16 bits.
pub const RANGE: std::ops::RangeInclusive<u16> = 1..=200;

/// Returns the best costs found from `start`. Only the costs at the indexes in `free` are changed.
pub fn descend(start: &CostList, free: &[usize], goals: &[Goal]) -> CostList {
    let merit_of = |list: &CostList| {
        costs::set(list);
        merit(goals)
    };
    let (mut best, mut best_merit) = (start.clone(), merit_of(start));
    loop {
        let before = best_merit;
        for &index in free {
            let costs = MOVES.map(|step| best[index].1.saturating_add_signed(step));
            for cost in costs.into_iter().filter(|cost| RANGE.contains(cost)) {
                let mut trial = best.clone();
                trial[index].1 = cost;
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

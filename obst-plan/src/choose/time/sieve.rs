//! The work of a sieve.

use super::estimate::Estimate;
use crate::input::searches::Searches;

/// For a sieve that all searches come to, and these pass.
pub fn of_sieve(passed: &Searches<'_>) -> Estimate {
    let (mut estimate, passing) = (Estimate::default(), passed.workload.share(passed.traffic()));
    // Three bytes, and then four masks.
    estimate.search.run(1.0, 7.0, 7.0);
    estimate.search.branch(passing, 1.0 - passing, 2.0);
    estimate
}

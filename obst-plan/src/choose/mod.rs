//! The plans that a table could have, the time of each, and the choice among them.

pub mod candidates;
pub mod choice;
pub mod cost;

//! Chooses a plan: lists the candidates, estimates the time of each, and picks one.

pub mod candidates;
pub mod choice;
pub mod cost;

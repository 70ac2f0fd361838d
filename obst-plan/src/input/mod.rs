//! The planner's input: the user's keys, weights and options, and the searches that they imply.

pub mod assumptions;
pub mod key;
pub mod key_set;
pub mod options;
pub mod profile;
pub mod searches;
pub mod weight;
pub mod workload;

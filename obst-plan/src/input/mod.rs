//! What the user gave: keys, weights and options, and the searches that they stand for.

pub mod assumptions;
pub mod key;
pub mod key_set;
pub mod options;
pub mod profile;
pub mod searches;
pub mod weight;
pub mod workload;

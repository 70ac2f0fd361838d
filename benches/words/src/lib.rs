//! The word lists and test cases that the suites `suggest` and `fit` share.

pub mod case;
pub mod generated;
pub mod names;
pub mod tables;

//! Known words and typed ones, for the suites `suggest` and `fit`.

pub mod case;
pub mod generated;
pub mod names;
pub mod tables;

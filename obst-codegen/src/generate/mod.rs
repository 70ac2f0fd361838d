//! The source back end: expands the tables of a Rust file into source that depends on nothing.
//!
//! | step | files |
//! |---|---|
//! | find the tables, and any other mention of obst | `imports`, `sites` |
//! | check each table, as the macros do | `expansion` |
//! | write its model as source | `backend`, with `entries`, `fill` and `print` |
//! | copy the runtime functions that the source calls | `runtime` |
//! | put the result among the user's own text | `splice` |
//!
//! `pipeline` runs these steps. `generator` and `builder` are the public API.

mod backend;
pub mod builder;
mod entries;
mod expansion;
mod fill;
pub mod generator;
mod imports;
pub mod pipeline;
mod print;
mod runtime;
mod sites;
mod splice;

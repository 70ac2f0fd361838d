//! A Rust file with its tables expanded into source that depends on nothing.
//!
//! | step | file |
//! |---|---|
//! | find the tables, and the other mentions of obst | `imports`, `sites`, `mentions` |
//! | expand each table as the macro would, and print it | `expansion`, `entries`, `print` |
//! | copy what the expansions call from `obst-runtime` | `helpers` |
//! | put them among the user's own text | `splice`, `skip` |
//!
//! `pipeline` runs the steps, and `generator` is its public face.

pub mod builder;
mod entries;
pub mod error;
mod expansion;
pub mod generator;
mod helpers;
mod imports;
mod mentions;
mod pipeline;
mod print;
mod sites;
mod skip;
mod splice;

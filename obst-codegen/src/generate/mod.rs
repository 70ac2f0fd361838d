//! A Rust file with its tables expanded into source that depends on nothing.
//!
//! | step | file |
//! |---|---|
//! | find the tables, and the other mentions of obst | `imports`, `sites`, `mentions` |
//! | expand each table as the macro would | `expansion` |
//! | copy what the expansions call from `obst-runtime` | `runtime`, `references`, `helpers` |
//! | print both for the oldest compiler that must read them | `old_rust`, `print` |
//! | put them among the user's own text | `splice`, `skip` |
//!
//! `pipeline` runs the steps, and `generator` is its public face.

pub mod builder;
pub mod error;
mod expansion;
pub mod generator;
mod helpers;
mod imports;
mod mentions;
mod old_rust;
mod pipeline;
mod print;
mod references;
mod runtime;
mod sites;
mod skip;
mod splice;

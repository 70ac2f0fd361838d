#![cfg_attr(feature = "generate", doc = include_str!("../README.md"))]
#![cfg_attr(not(feature = "generate"), doc = "The code generator behind obst's macros.")]

// The work has three steps, and each uses only those before it:
//
// 1. `syntax` reads tokens into declarations and their settings.
// 2. `check` reads the files that they name, finds their faults, and has the search planned.
// 3. `emit` writes the checked table as tokens.
//
// `optimize` has its own three steps for the `match`es of a function, built on these.
//
// `expand` runs the steps for each macro. Faults go to a `report` and the work goes on, so that
// one build shows them all and the user's other code still finds the table's items.
//
// `generate` runs them on a file, for `obst generate` and build scripts. It is the public API.

extern crate proc_macro;

mod check;
mod emit;
#[doc(hidden)]
pub mod expand;
#[cfg(feature = "generate")]
mod generate;
mod literals;
mod optimize;
mod report;
mod syntax;
mod target;
#[cfg(test)]
mod tests;
mod tokens;

#[cfg(feature = "generate")]
pub use generate::{
    builder::{TableBuilder, ToKeyLiteral},
    error::GenerateError,
    generator::{Generated, Generator},
};

#![cfg_attr(feature = "generate", doc = include_str!("../README.md"))]
#![cfg_attr(not(feature = "generate"), doc = "The code generator behind obst's macros.")]

// A table goes through four steps, and each step imports only the earlier ones:
//
// 1. `syntax` parses tokens into a declaration with typed settings.
// 2. `check` reads the files that it names, reports its errors, and has its search planned.
// 3. `model` lowers the checked table to its entries and the private items that it needs.
// 4. A back end turns the model into code: `macros` makes tokens for rustc, and `generate` makes a
//    source file. `emit` writes the functions that the two have in common.
//
// `expand` runs these steps for the macros. `optimize` reuses them for the `match`es of a function.
//
// An error is added to a `report` and the work goes on. So one build shows every error, and the
// rest of the user's code can still find the table's items.

extern crate proc_macro;

mod check;
mod emit;
#[doc(hidden)]
pub mod expand;
#[cfg(feature = "generate")]
mod generate;
mod literals;
mod macros;
mod model;
mod optimize;
mod report;
mod syntax;
#[cfg(test)]
mod tests;
mod tokens;

#[cfg(feature = "generate")]
pub use generate::{
    builder::{TableBuilder, ToKeyLiteral},
    generator::Generator,
    pipeline::{GenerateError, Generated},
};

//! The macros of obst, which re-exports and documents them. Depend on that crate instead.
//!
//! Each way in (`table`, `derive`, `optimize`) reads its syntax into `keys::Spelling`s and
//! `options::Settings`. `keys` checks and plans them, and `emit` writes the plan as code. Faults
//! go to a `report::Report` and the work goes on, so that one build shows them all and the user's
//! other code still finds the table's items.

mod data_file;
mod derive;
mod emit;
mod keys;
mod literal;
mod optimize;
mod options;
mod rename;
mod report;
mod table;
#[cfg(test)]
mod tests;
mod tokens;

use proc_macro::TokenStream;

/// What `obst::table!` calls, with `$crate;` in front of its input.
#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    table::expand(input.into(), None).into()
}

/// The second pass over a `table!` that has `#[cfg]`s, once rustc has said which hold.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn configured_table(input: TokenStream, answers: TokenStream) -> TokenStream {
    table::expand(input.into(), Some(answers.into())).into()
}

/// This macro is defined in the crate `obst-macro`; use it as `obst::Table`.
#[proc_macro_derive(Table, attributes(obst))]
pub fn derive_table(input: TokenStream) -> TokenStream {
    derive::expand(input.into()).into()
}

/// This macro is defined in the crate `obst-macro`; use it as `obst::optimize`.
#[proc_macro_attribute]
pub fn optimize(options: TokenStream, function: TokenStream) -> TokenStream {
    optimize::expand(options.into(), function.into()).into()
}

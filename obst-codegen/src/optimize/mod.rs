//! `#[optimize]`: a search in place of each `match` on keys in a function.
//!
//! Each file uses only those named before it.
//!
//! | step | files |
//! |---|---|
//! | take the function apart | `pattern`, `function`, `finder` |
//! | choose the `match`es, and plan their searches | `caller`, `arms`, `unfolded`, `check` |
//! | put the function together around the searches | `pair_patterns`, `paired`, `assemble` |
//!
//! `tests` checks that the finder sees the `match`es that syn does, and `cargo test --test crates
//! differential` that random functions keep their results and warnings. `SEED=7` gives others.

mod arms;
pub mod assemble;
mod caller;
pub mod check;
pub mod finder;
mod function;
mod pair_patterns;
mod paired;
mod pattern;
#[cfg(test)]
mod tests;
mod unfolded;

//! `#[optimize]`, which replaces each `match` on literal keys in a function with a planned search.
//!
//! The work has three steps. Each file below uses only the files listed before it.
//!
//! | step | files |
//! |---|---|
//! | take the function apart | `pattern`, `function`, `finder` |
//! | choose the `match`es, and plan their searches | `arms`, `unfolded`, `check` |
//! | rebuild the function around the searches | `pair_patterns`, `paired`, `assemble` |
//!
//! Start with `paired`, which explains the rewrite.
//!
//! `tests` checks that the finder sees the same `match`es as syn.
//! `cargo test --test crates differential` checks that random functions keep their results and
//! warnings; set `SEED=7` for different ones.

mod arms;
pub mod assemble;
pub mod check;
pub mod finder;
mod function;
mod pair_patterns;
mod paired;
mod pattern;
#[cfg(test)]
mod tests;
mod unfolded;

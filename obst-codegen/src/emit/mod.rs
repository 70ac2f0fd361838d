//! The third step: a checked table as code.
//!
//! The output must work in any scope. So it names everything by a full path or through a glob
//! import that shadows the user's names, calls by its path any method that a user's trait could
//! stand in for, and keeps its own items in anonymous constants.
//!
//! A user's `#![forbid]` rejects an `#[allow]`, and nearly all lints keep quiet about tokens with
//! the macro's own span anyway. So a lint is allowed only where it would otherwise fire.

pub mod declaration;
mod items;
pub mod scalars;
pub mod search;
mod standard;

//! Seeded random tables.

pub mod cases;
pub mod words;

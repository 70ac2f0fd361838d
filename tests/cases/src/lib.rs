//! Seeded random tables, and the answers that they must give.

pub mod cases;
pub mod near_misses;
pub mod oracle;
pub mod words;

//! Compares obst's derived enums with those of serde and strum, and tests them with real data
//! formats.

mod formats;
mod spellings;

//! Derived enums against serde's derive, strum and the data formats themselves.

mod formats;
mod spellings;

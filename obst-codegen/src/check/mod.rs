//! The second step: from what the user wrote to a checked table with its plan.

pub mod checked;
mod conversions;
pub mod enumeration;
mod extremes;
pub mod files;
pub mod items;
mod key_file;
pub mod keys;
mod spellings;
pub mod table;
mod values;

//! The second step: checks a declaration, reads the files that it names, and plans its search.

pub mod checked;
mod conversions;
pub mod enumeration;
pub mod files;
pub mod items;
pub mod keys;
mod spellings;
pub mod table;
mod values;

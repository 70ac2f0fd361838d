//! Plans for scanning text: `span` and `find` for tables of chars, and `longest_prefix` for
//! strings.

pub mod class;
pub mod prefix;

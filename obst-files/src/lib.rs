//! Reads the key and profile files of obst, as people and spreadsheets save them.
//!
//! ```
//! use obst_files::{Column, KeyFile, ReadOptions};
//!
//! let mut options = ReadOptions::default();
//! options.columns.weight = Some(Column::Name("Seen".into()));
//! let file = KeyFile::parse("keys.csv".as_ref(), b"Word;Seen\nif;1 200", &options).unwrap();
//! assert_eq!((file.rows[0].key.as_str(), file.rows[0].weight), ("if", Some(1200.into())));
//! ```
//!
//! One rule holds throughout: where two readings of a file are plausible, say so, and show how to
//! choose. `docs/files.md` defines the format.
//!
//! The reader is a pipeline, `bytes` → `text` → `rows` → `columns` → `keys`, in which each step
//! uses only earlier ones. A macro runs it unoptimised, so whatever touches every byte is a plain
//! loop.

// What every step may use.
mod faults;
mod limits;
mod number;
mod options;
mod separator;
mod slices;
mod strings;

// The steps.
mod bytes;
mod columns;
mod keys;
mod rows;
mod text;

// All the steps in order.
mod read;

pub use bytes::load;
pub use columns::{Places, Reading};
pub use faults::FileError;
pub use keys::{KeyFile, KeyRow, names_total};
pub use limits::{MAX_BYTES, MAX_ROWS};
pub use number::unambiguous;
pub use options::{Advice, Column, Columns, ReadOptions};
pub use read::ProfileFile;
pub use rows::{DROPPED_MARK, ESCAPED_VERSION, VERSION_MARK};
pub use separator::Separator;

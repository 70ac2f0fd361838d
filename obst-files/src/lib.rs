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
//! The reader follows one rule: if a file has two plausible readings, a message says so and shows
//! how to choose one. `docs/files.md` defines the format.
//!
//! The reader is a pipeline, `bytes` → `text` → `rows` → `columns` → `keys`, in which each step
//! uses only earlier ones. Macros run this code unoptimised, so anything that touches every byte is
//! written as a plain loop.

// Utilities that every step may use.
mod diagnostics;
mod limits;
mod number;
mod options;
mod separator;
mod slices;
mod strings;

// The steps of the pipeline.
mod bytes;
mod columns;
mod keys;
mod rows;
mod text;

// The entry points, which run the steps in order.
mod read;

pub use bytes::load;
pub use columns::{Reading, Roles};
pub use diagnostics::FileError;
pub use keys::{KeyFile, KeyRow, names_total};
pub use limits::{MAX_BYTES, MAX_ROWS};
pub use number::unambiguous;
pub use options::{Advice, Column, Columns, ReadOptions};
pub use read::ProfileFile;
pub use rows::{DROPPED_MARK, ESCAPED_VERSION, VERSION_MARK};
pub use separator::Separator;

//! The limits that keep memory in proportion to a file.

/// The most rows that a file may have, apart from its header, comments and empty rows.
pub const MAX_ROWS: usize = 4_000_000;
/// The most bytes that a file may have.
pub const MAX_BYTES: usize = 256 << 20;
/// The most bytes in one line.
pub const MAX_LINE: usize = 4 << 20;
/// The cells of a row past this many are counted, but not kept.
pub const MAX_COLUMNS: usize = 1000;
/// How many rows at the start of a file decide how all of it is read.
pub const SAMPLE_ROWS: usize = 200;

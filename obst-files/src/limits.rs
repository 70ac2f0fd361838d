//! Limits on the size of a file, which bound the memory that reading it takes.

/// The most rows that a file may have, apart from its header, comments and empty rows.
pub const MAX_ROWS: usize = 4_000_000;
/// The most bytes that a file may have.
pub const MAX_BYTES: usize = 256 << 20;
/// The most bytes in one line.
pub const MAX_LINE: usize = 4 << 20;
/// The most cells of a row that are kept. Further cells are only counted.
pub const MAX_COLUMNS: usize = 1000;
/// The size of the sample: the first rows, from which the separator and the columns are inferred.
pub const SAMPLE_ROWS: usize = 200;

//! The solvers' error type, and allocation that fails with an error instead of aborting.

use alloc::vec::Vec;
use core::fmt;

/// Why a solver could not return a result.
///
/// ```
/// # use obst_runtime as obst;
/// let error = obst::Tree::bounded(&[1; 8], &[0; 9], 3).unwrap_err();
/// assert!(matches!(error, obst::Error::TooShallow { least: 4, .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The number of hit or miss weights does not match the number of keys.
    #[non_exhaustive]
    WeightCount {
        /// The number of keys in the tree.
        keys: usize,
        /// The number of hit weights given.
        hits: usize,
        /// The number of miss weights given.
        misses: usize,
    },
    /// The keys do not fit in a tree of the requested depth.
    #[non_exhaustive]
    TooShallow {
        /// The smallest depth at which they fit.
        least: usize,
    },
    /// The dynamic program's table would need more than 4 GiB, or could not be allocated.
    TooLarge,
    /// Two entries of a [`Map`](crate::Map) have the same key.
    #[non_exhaustive]
    DuplicateKey {
        /// The index of the earlier entry.
        first: usize,
        /// The index of the later entry.
        second: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::WeightCount { keys, hits, misses } => write!(
                f,
                "got {hits} hit and {misses} miss weights; {keys} keys need {keys} and {}, \
                 a miss weight for each gap around the keys",
                keys + 1
            ),
            Self::TooShallow { least } => {
                write!(f, "the keys do not fit in that depth; the least possible is {least}")
            }
            Self::TooLarge => f.write_str(
                "too large to solve exactly; use `Tree::near_optimal` for a tree, \
                 or coarser sizes for a knapsack",
            ),
            Self::DuplicateKey { first, second } => {
                write!(f, "entries {first} and {second} have the same key; remove one")
            }
        }
    }
}

impl core::error::Error for Error {}

/// Rejects sizes over 4 GiB. Such an allocation might succeed, and the operating system might then
/// kill the process when the memory is used.
pub(crate) fn check_memory(bytes: u128) -> Result<(), Error> {
    if bytes > 4 << 30 { Err(Error::TooLarge) } else { Ok(()) }
}

/// Allocates a table of zeros. Unlike `vec!`, it returns an error if there is not enough memory.
pub(crate) fn zeroed<T: Clone + Default>(cells: u128) -> Result<Vec<T>, Error> {
    check_memory(cells.saturating_mul(size_of::<T>() as u128))?;
    let cells = usize::try_from(cells).map_err(|_| Error::TooLarge)?;
    let mut table = Vec::new();
    table.try_reserve_exact(cells).map_err(|_| Error::TooLarge)?;
    // Fill the table by repeatedly appending a copy of its contents. `resize` would be slower
    // inside a macro: macros run unoptimised, so it would write one element at a time.
    table.resize(cells.min(1), T::default());
    while table.len() < cells {
        table.extend_from_within(..table.len().min(cells - table.len()));
    }
    Ok(table)
}

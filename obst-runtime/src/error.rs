//! What the solvers refuse.

use alloc::vec::Vec;
use core::fmt;

/// Why a solver gave no answer.
///
/// ```
/// # use obst_runtime as obst;
/// let error = obst::Tree::bounded(&[1; 8], &[0; 9], 3).unwrap_err();
/// assert!(matches!(error, obst::Error::TooShallow { least: 4, .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The numbers of weights do not fit the tree.
    #[non_exhaustive]
    WeightCount {
        /// The keys of the tree.
        keys: usize,
        /// The hit weights given.
        hits: usize,
        /// The miss weights given.
        misses: usize,
    },
    /// No tree of so many keys is that shallow.
    #[non_exhaustive]
    TooShallow {
        /// The least depth that holds the keys.
        least: usize,
    },
    /// The dynamic program's table would take more than 4 GiB, or more than the allocator gives.
    TooLarge,
    /// Two entries of a [`Map`](crate::Map) have the same key.
    #[non_exhaustive]
    DuplicateKey {
        /// The place of the earlier entry, from 0.
        first: usize,
        /// The place of the later entry.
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

/// Refuses early what would otherwise end in the system killing the process.
pub(crate) fn check_memory(bytes: u128) -> Result<(), Error> {
    if bytes > 4 << 30 { Err(Error::TooLarge) } else { Ok(()) }
}

/// A zeroed table, or an error where `vec!` would abort.
pub(crate) fn zeroed<T: Clone + Default>(cells: u128) -> Result<Vec<T>, Error> {
    check_memory(cells.saturating_mul(size_of::<T>() as u128))?;
    let cells = usize::try_from(cells).map_err(|_| Error::TooLarge)?;
    let mut table = Vec::new();
    table.try_reserve_exact(cells).map_err(|_| Error::TooLarge)?;
    // Doubling copies in bulk, which matters in the unoptimised build that macros run in.
    table.resize(cells.min(1), T::default());
    while table.len() < cells {
        table.extend_from_within(..table.len().min(cells - table.len()));
    }
    Ok(table)
}

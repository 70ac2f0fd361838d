//! Step 5: parses the cells of the records into keys, weights and values.

mod escapes;
mod file;
mod profile;
mod rows;
mod total;
mod weights;

pub use file::{KeyFile, KeyRow};
pub use profile::add_up;
pub use rows::read;
pub use total::names_total;

//! The hash: the forms that it could take for some keys, and then a slot for each key.

mod designs;
mod function;
mod lengths;
mod place;

pub use designs::designs;
pub use function::Hash;
pub use lengths::Lengths;
pub use place::place;

//! Everything that the body of a search names, so that it reads well and no user's item can
//! change its meaning.

pub use core::cmp::Ordering::{Equal, Less};
pub use core::option::Option::{None, Some};
pub use core::primitive::{u8, u16, u32, u64, u128, usize};

pub use crate::search::byte_set::{ByteSet, RangeTest};
pub use crate::search::hint::cold_path;
pub use crate::search::load::read;
pub use crate::search::placement::{Placement, Scheme};
pub use crate::search::scalar_hash::ScalarHash;
pub use crate::search::scanner::{NonAscii, Scanner};
pub use crate::search::swar::Swar;
pub use crate::search::text_hash::TextHash;
pub use crate::search::word::{compare, equal, pack};
pub use crate::search::{Aligned, sieve, trie, walk, window};

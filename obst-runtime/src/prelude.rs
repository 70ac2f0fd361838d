//! Every name that the body of a generated search uses.
//!
//! Generated code imports this module with a glob. That keeps the code free of long paths. It also
//! shadows any of the user's items that have the same names.

pub use core::cmp::Ordering::{self, Equal, Less};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, u8, u16, u32, u64, u128, usize};

pub use crate::search::byte_set::{ByteSet, RangeTest};
pub use crate::search::fingerprint::{
    clamped, ends, ends_of_any, ends_of_two, lower_simple, or_zeros, whole_digest,
};
pub use crate::search::hint::cold_path;
pub use crate::search::in_place::{InPlaceHash, Probe};
pub use crate::search::load::{read, read_before};
pub use crate::search::placement::{
    Placement, Scheme, bucket, direct_slot, mix, piloted_slot, premixed,
};
pub use crate::search::prefilter::is_filtered_out;
pub use crate::search::scalar_hash::ordinal_digest;
pub use crate::search::scanner::{NonAscii, Scanner};
pub use crate::search::slot::{checked, field, length_tag};
pub use crate::search::text::{compare, equal, lower, pack};
pub use crate::search::text_hash::{chunk_digest, text_digest};
pub use crate::search::trie::{candidate, descend, longest_in_trie, longest_key, next_limit};
pub use crate::search::unknown_key::{UnknownKey, unknown_key};
pub use crate::search::walk::{by_ordinal, by_packed, by_text, in_slot, read_ordinal};
pub use crate::search::window::in_window;
pub use crate::search::{Aligned, each, value_at};

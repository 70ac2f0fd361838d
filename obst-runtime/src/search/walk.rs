//! Binary search trees stored as bytes, and the loops that search them. Two things are stored this
//! way: tree nodes that are visited too rarely to be emitted as code, and keys that do not fit in a
//! hash slot.
//!
//! Each node is a record, which refers to its children by their byte offsets. A record has the
//! first two rows of this table, and then one of the last three:
//!
//! | bytes | field |
//! |---|---|
//! | 4, 4 | the left and right child, or [`NO_NODE`] |
//! | 4 | the index of the key's entry |
//! | text: 4, n | the key's length, the key |
//! | packed text: 4, 8, n | the key's length, the key packed into a `u64`, the key |
//! | numbers: w, w | the first and last ordinal of the key, which may be a range |

use core::cmp::Ordering;

use super::load::read;
use super::text::{compare, equal};

/// The offset of a missing child.
pub const NO_NODE: u32 = u32::MAX;

const POSITION_AT: usize = 8;
const KEY_AT: usize = 12;
const PACKED_AT: usize = 16;
const TEXT_AT: usize = 16;
const PACKED_TEXT_AT: usize = 24;

/// The key of a record.
#[derive(Clone, Copy)]
pub enum RecordKey<'a> {
    /// A string. If the tree compares strings packed into integers, the second field is this
    /// string's integer.
    Text(&'a [u8], Option<u64>),
    /// The first and last ordinal of a range, and the width of an ordinal in bytes.
    Range(u128, u128, usize),
}

/// Appends a record, and returns its offset.
#[cfg(feature = "alloc")]
pub fn push(
    records: &mut alloc::vec::Vec<u8>,
    children: [u32; 2],
    position: usize,
    key: RecordKey<'_>,
) -> u32 {
    let offset = records.len() as u32;
    for field in [children[0], children[1], position as u32] {
        records.extend_from_slice(&field.to_le_bytes());
    }
    match key {
        RecordKey::Text(text, packed) => {
            records.extend_from_slice(&(text.len() as u32).to_le_bytes());
            if let Some(packed) = packed {
                records.extend_from_slice(&packed.to_le_bytes());
            }
            records.extend_from_slice(text);
        }
        RecordKey::Range(least, greatest, width) => {
            records.extend_from_slice(&least.to_le_bytes()[..width]);
            records.extend_from_slice(&greatest.to_le_bytes()[..width]);
        }
    }
    offset
}

/// Searches a tree whose keys are in dictionary order.
#[inline(never)]
pub const fn by_text(records: &[u8], mut node: u32, text: &[u8], fold: bool) -> Option<usize> {
    while let Some(record) = record(records, node, TEXT_AT) {
        node = match compare(text, key_of(record, TEXT_AT), fold) {
            Ordering::Equal => return Some(position_of(record)),
            order => child(record, order.is_gt()),
        };
    }
    None
}

/// Searches the tree that a hash slot points to. The root is the most likely match, so it is first
/// tested for equality. Returns the index of the key's entry, or `u32::MAX` for a miss. Returning
/// an `Option` would add a test to the caller's fast path.
#[inline(never)]
const fn search_slot_tree(records: &[u8], node: u32, text: &[u8], fold: bool) -> u32 {
    if let Some(root) = record(records, node, TEXT_AT) {
        if equal(text, key_of(root, TEXT_AT), fold) {
            return position_of(root) as u32;
        }
    }
    match by_text(records, node, text, fold) {
        Some(position) => position as u32,
        None => u32::MAX,
    }
}

/// Searches the tree of a hash slot. `positions` is the number of entries in the table.
#[inline(always)]
pub const fn in_slot(
    records: &[u8],
    root: u64,
    text: &[u8],
    fold: bool,
    positions: u32,
) -> Option<usize> {
    let position = search_slot_tree(records, root as u32, text, fold);
    if position < positions { Some(position as usize) } else { None }
}

/// Searches a tree that compares strings packed into integers. `packed` is the integer for `text`,
/// and must be packed in the same way as the keys.
#[inline(never)]
pub const fn by_packed(
    records: &[u8],
    mut node: u32,
    packed: u64,
    text: &[u8],
    fold: bool,
) -> Option<usize> {
    while let Some(record) = record(records, node, PACKED_TEXT_AT) {
        let packed_key = read::<8>(record, PACKED_AT);
        if packed == packed_key {
            let key = key_of(record, PACKED_TEXT_AT);
            return if equal(text, key, fold) { Some(position_of(record)) } else { None };
        }
        node = child(record, packed > packed_key);
    }
    None
}

/// Searches a tree of ranges, whose bounds take `WIDTH` bytes each.
#[inline]
pub const fn by_ordinal<const WIDTH: usize>(
    records: &[u8],
    mut node: u32,
    ordinal: u128,
) -> Option<usize> {
    while let Some(record) = record(records, node, KEY_AT + 2 * WIDTH) {
        let least = read_ordinal::<WIDTH>(record, KEY_AT);
        let greatest = read_ordinal::<WIDTH>(record, KEY_AT + WIDTH);
        if ordinal.wrapping_sub(least) <= greatest - least {
            return Some(position_of(record));
        }
        node = child(record, ordinal > greatest);
    }
    None
}

/// Returns the bytes that start at offset `node`, or `None` if fewer than `len` remain. `NO_NODE`
/// is out of bounds, so this check also ends a search at a missing child.
#[inline(always)]
const fn record(records: &[u8], node: u32, len: usize) -> Option<&[u8]> {
    let at = node as usize;
    if at <= records.len() && records.len() - at >= len {
        Some(records.split_at(at).1)
    } else {
        None
    }
}

/// Returns the offset of a node's left or right child. It reads both offsets as one `u64` and
/// selects one with a shift, because a branch would often be mispredicted.
#[inline(always)]
const fn child(record: &[u8], right: bool) -> u32 {
    (read::<8>(record, 0) >> (32 * right as u32)) as u32
}

#[inline(always)]
const fn position_of(record: &[u8]) -> usize {
    read::<4>(record, POSITION_AT) as usize
}

#[inline(always)]
const fn key_of(record: &[u8], at: usize) -> &[u8] {
    let rest = record.split_at(at).1;
    let len = read::<4>(record, KEY_AT) as usize;
    if len <= rest.len() { rest.split_at(len).0 } else { &[] }
}

/// Reads a char or integer key of `WIDTH` bytes.
#[inline(always)]
pub const fn read_ordinal<const WIDTH: usize>(record: &[u8], at: usize) -> u128 {
    if WIDTH <= 8 {
        return read::<WIDTH>(record, at) as u128;
    }
    read::<8>(record, at) as u128 | (read::<8>(record, at + 8) as u128) << 64
}

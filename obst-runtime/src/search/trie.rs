//! The trie of `longest_prefix`, as a double array.
//!
//! A state is a prefix of some key, and has one node. Its child for a byte is the node at its
//! *base* plus that byte, wrapped to the array, if that node's label is the byte. No two states
//! share a base, except that those with no children have base 0.
//!
//! A *cut* state stands for all the keys below it. It holds only their lengths, and the caller
//! tries each in the table's own search. Or else every cut state of the trie has one key, in a
//! *record* after the nodes: four bytes each for its position and its length, and then its text.
//! Such a trie needs no search, and so no code in the user's crate.
//!
//! | bytes | field of a node |
//! |---|---|
//! | 1 | the label |
//! | 1 | `KEY`, `CUT`, or the length of the longest key that the state starts with |
//! | 2 | the base, as an offset in bytes |
//! | 4 | that key's position, or [`NO_KEY`] |
//! | 2, 2 | instead, if cut: a bit for each length modulo 16, and the greatest length |
//! | 4 | or the offset of its record |

use super::fingerprint::ends;
use super::load::read;
use super::text::{equal, lower};

/// The bytes of a node. The number of nodes is a power of two, and the first is the root's.
pub const NODE_SIZE: usize = 8;
/// A state this deep is cut, so that every length fits in a byte.
pub const DEEPEST: usize = 253;
/// The position that stands for no key.
pub const NO_KEY: usize = u32::MAX as usize;

/// A table with longer keys than this lists their lengths.
pub const SHORT: usize = 64;

const KEY: u8 = 254;
const CUT: u8 = 255;

/// The deepest state that a text leads to.
#[derive(Clone, Copy)]
pub struct Stop {
    /// The offsets of its node and of its parent's.
    node: usize,
    parent: usize,
    depth: usize,
}

// These functions index bytes and call next to nothing, which keeps a debug build quick. The
// optimiser merges the reads, and the wrapping spares it the bounds checks.

/// Follows `text` from the root.
#[inline(always)]
pub const fn descend(nodes: &[u8], text: &[u8], fold: bool) -> Stop {
    let wrap = nodes.len() - NODE_SIZE;
    let (mut node, mut parent, mut depth) = (0, 0, 0);
    let mut base = nodes[2] as usize | (nodes[3] as usize) << 8;
    while depth < text.len() {
        let byte = if fold { text[depth].to_ascii_lowercase() } else { text[depth] };
        let child = (base + ((byte as usize) << 3)) & wrap;
        if nodes[child] != byte {
            break;
        }
        base = nodes[child | 2] as usize | (nodes[child | 3] as usize) << 8;
        parent = node;
        node = child;
        depth += 1;
    }
    Stop { node, parent, depth }
}

/// The longest start of `text` under `limit` bytes that may be a key below a cut state. The first
/// `limit` is one more than the length of the table's longest key.
#[inline(always)]
pub const fn candidate<'a>(
    nodes: &[u8],
    stop: &Stop,
    text: &'a [u8],
    limit: usize,
) -> Option<&'a [u8]> {
    if nodes[stop.node | 1] != CUT {
        return None;
    }
    let payload = payload(nodes, stop.node);
    let (lengths, greatest) = (payload as u16, (payload >> 16) as usize);
    let mut len = if text.len() < limit { text.len() } else { limit - 1 };
    if greatest < len && greatest != u16::MAX as usize {
        len = greatest;
    }
    let skipped = lengths.rotate_left(!len as u32 % 16).leading_zeros() as usize;
    if len < stop.depth + skipped { None } else { Some(text.split_at(len - skipped).0) }
}

/// The greatest `limit`, up to the one given, that is one more than a length that a key may have.
/// `lengths` are those over [`SHORT`], longest first. A search of a long word takes long, so trying
/// one length in 16 would take quadratic time.
#[inline]
pub const fn next_limit(mut lengths: &[usize], text: &[u8], limit: usize) -> usize {
    while let [len, shorter @ ..] = lengths {
        if *len < limit && *len <= text.len() {
            return *len + 1;
        }
        lengths = shorter;
    }
    if limit <= SHORT { limit } else { SHORT + 1 }
}

/// The position and the length of the longest key on the way to a stop, but for any that was cut.
#[inline(always)]
pub const fn longest_key(nodes: &[u8], stop: &Stop) -> (usize, usize) {
    // Behind this branch the length is the count of steps, so a lexer need not wait for a load.
    if nodes[stop.node | 1] == KEY {
        return (payload(nodes, stop.node) as usize, stop.depth);
    }
    key_passed(nodes, *stop)
}

/// The position and the length of the longest key, in a trie of `size` bytes of nodes that needs no
/// search.
#[inline(always)]
pub const fn longest_in_trie(trie: &[u8], size: usize, text: &[u8], fold: bool) -> (usize, usize) {
    let nodes = if size < trie.len() { trie.split_at(size).0 } else { trie };
    let stop = descend(nodes, text, fold);
    if size < trie.len() && nodes[stop.node | 1] == CUT {
        let at = payload(nodes, stop.node) as usize;
        let len = read::<4>(trie, at + 4) as usize;
        if starts_with(text, trie.split_at(at + 8).1, len, fold) {
            return (read::<4>(trie, at) as usize, len);
        }
    }
    longest_key(nodes, &stop)
}

/// Whether both start with the same `len` bytes.
#[inline]
const fn starts_with(text: &[u8], key: &[u8], len: usize, fold: bool) -> bool {
    if len > text.len() || len > key.len() {
        return false;
    }
    let (text, key) = (text.split_at(len).0, key.split_at(len).0);
    match len {
        4..=8 if fold => lower(ends(text)) == ends(key),
        4..=8 => ends(text) == ends(key),
        _ => equal(text, key, fold),
    }
}

/// As `longest_key`, for a stop that is no key. Inlined, it would keep the reads above from being merged.
#[cold]
#[inline(never)]
const fn key_passed(nodes: &[u8], stop: Stop) -> (usize, usize) {
    let node = if nodes[stop.node | 1] == CUT { stop.parent } else { stop.node };
    let len = if nodes[node | 1] == KEY { stop.depth - 1 } else { nodes[node | 1] as usize };
    (payload(nodes, node) as usize, len)
}

#[inline(always)]
const fn payload(nodes: &[u8], node: usize) -> u32 {
    nodes[node | 4] as u32
        | (nodes[node | 5] as u32) << 8
        | (nodes[node | 6] as u32) << 16
        | (nodes[node | 7] as u32) << 24
}

/// What a state knows of the keys.
#[derive(Clone, Copy)]
pub enum Reached {
    /// It is the key at this position.
    Key(usize),
    /// It is no key, but starts with the one of this position and length, or with [`NO_KEY`].
    Past(usize, usize),
    /// It is cut: a bit for each length of its keys modulo 16, and their greatest length.
    Cut(u16, usize),
    /// It is cut, and its one key has a record at this offset.
    Record(usize),
}

/// The node of a state.
pub fn node(label: u8, base: usize, reached: Reached) -> [u8; NODE_SIZE] {
    let (kind, payload) = match reached {
        Reached::Key(position) => (KEY, position as u64),
        Reached::Past(position, len) => (len as u8, position as u64),
        Reached::Record(offset) => (CUT, offset as u64),
        Reached::Cut(lengths, greatest) => {
            (CUT, lengths as u64 | (greatest.min(u16::MAX as usize) as u64) << 16)
        }
    };
    (label as u64 | (kind as u64) << 8 | ((base * NODE_SIZE) as u64) << 16 | payload << 32)
        .to_le_bytes()
}

/// The label of the root's node and of vacant ones. Only a base that [`is_usable`] refuses would
/// lead there with it.
pub fn vacant_label(index: usize) -> u8 {
    (index + 1) as u8
}

/// Whether a state with children may have this base, in an array of `size` nodes.
pub fn is_usable(base: usize, size: usize) -> bool {
    base != 0 && base != size - 1 && base % 256 != 255
}

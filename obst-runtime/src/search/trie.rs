//! The trie that `longest_prefix` searches, stored as a double array.
//!
//! Each node stands for a prefix of some key, and has a *base* and a one-byte *label*. To follow a
//! byte, a search looks at the node at index `base + byte`, modulo the array's length. That node is
//! the child if its label equals the byte. This check is enough because no two nodes with children
//! share a base. Leaves have base 0.
//!
//! To bound the trie's size, a whole subtree may be replaced by one *cut* node. The keys below cut
//! nodes are found in one of two ways:
//!
//! - A cut node stores the lengths of its keys. For each length, the caller looks up that prefix of
//!   the text with the table's own search.
//! - If every cut node has only one key, each points to a *record* after the array: the key's
//!   position (4 bytes), its length (4 bytes) and its text. Such a trie does not call the table's
//!   search, so it adds no code to the user's crate.
//!
//! A key's *position* is the index of its entry in the table.
//!
//! | bytes | field of a node |
//! |---|---|
//! | 1 | the label |
//! | 1 | `KEY`, `CUT`, or else the length of the longest key on the path to this node |
//! | 2 | the base, as an offset in bytes |
//! | 4 | the payload |
//!
//! | node | payload |
//! |---|---|
//! | not cut | the position of the longest key on the path, or [`NO_KEY`] |
//! | cut | a 16-bit set of its keys' lengths modulo 16, then their greatest length |
//! | cut, with a record | the offset of the record |

use super::fingerprint::ends;
use super::load::read;
use super::text::{equal, lower};

/// The size of a node in bytes. The number of nodes is a power of two, and the root comes first.
pub const NODE_SIZE: usize = 8;
/// The trie's maximum depth, chosen so that a node can store a key's length in one byte. The rest
/// of a longer key gets no nodes.
pub const DEEPEST: usize = 253;
/// A placeholder for an entry index, meaning that no key was found.
pub const NO_KEY: usize = u32::MAX as usize;

/// A key is *long* if it has more than this many bytes. A table keeps a list of the lengths of its
/// long keys, for `next_limit` to read.
pub const SHORT: usize = 64;

const KEY: u8 = 254;
const CUT: u8 = 255;

/// The node at which a search stopped, after following a text down the trie as far as it could.
#[derive(Clone, Copy)]
pub struct Stop {
    /// The byte offsets of the node and of its parent.
    node: usize,
    parent: usize,
    depth: usize,
}

// The functions below index single bytes and make almost no calls, which keeps debug builds fast.
// The optimiser merges the byte reads, and masking the index lets it remove the bounds checks.

/// Follows `text` down from the root for as long as the trie has a matching child.
#[inline(always)]
pub const fn descend(nodes: &[u8], text: &[u8], fold: bool) -> Stop {
    let wrap = nodes.len() - NODE_SIZE;
    let mut node = 0;
    let mut parent = 0;
    let mut depth = 0;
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

/// Returns the next prefix of `text` to look up with the table's own search. Returns `None` if no
/// prefix is left, or if `stop` is not a cut node (a node that stands for a whole subtree).
///
/// The result is the longest prefix that is shorter than `limit` and could have the length of a key
/// in that subtree. On the first call, `limit` is the length of the table's longest key plus one.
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
    let lengths = payload as u16;
    let greatest = (payload >> 16) as usize;
    let mut len = if text.len() < limit { text.len() } else { limit - 1 };
    if greatest < len && greatest != u16::MAX as usize {
        len = greatest;
    }
    let skipped = lengths.rotate_left(!len as u32 % 16).leading_zeros() as usize;
    if len < stop.depth + skipped { None } else { Some(text.split_at(len - skipped).0) }
}

/// Lowers `limit` so that `candidate` skips any length above [`SHORT`] that no key has. `lengths`
/// lists the lengths of the long keys, longest first.
///
/// `candidate` knows the lengths of the keys only modulo 16, so every 16th length looks possible to
/// it. Without this function, a search could look up every 16th prefix of a long text, which would
/// take quadratic time.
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

/// Returns the entry index and the length of the longest key on the path to `stop`. Keys that did
/// not fit in the trie's nodes are not considered.
#[inline(always)]
pub const fn longest_key(nodes: &[u8], stop: &Stop) -> (usize, usize) {
    // If a key ends at this node, its length equals the node's depth. The search has already
    // counted the depth, so a lexer can advance without waiting for the length to load from the
    // node.
    if nodes[stop.node | 1] == KEY {
        return (payload(nodes, stop.node) as usize, stop.depth);
    }
    key_passed(nodes, *stop)
}

/// Returns the entry index and the length of the longest key that `text` starts with. `trie` must
/// hold every key: it has `size` bytes of nodes, followed by a copy of each key that did not fit in
/// the nodes.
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

/// Whether `text` and `key` start with the same `len` bytes.
#[inline]
const fn starts_with(text: &[u8], key: &[u8], len: usize, fold: bool) -> bool {
    if len > text.len() || len > key.len() {
        return false;
    }
    let text = text.split_at(len).0;
    let key = key.split_at(len).0;
    match len {
        4..=8 if fold => lower(ends(text)) == ends(key),
        4..=8 => ends(text) == ends(key),
        _ => equal(text, key, fold),
    }
}

/// The slow path of `longest_key`, for when no key ends at the node where the search stopped.
/// Inlining this function would prevent the optimiser from merging the byte reads of the fast path.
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

/// What a search learns when it reaches a node.
#[derive(Clone, Copy)]
pub enum Reached {
    /// A key ends at this node. The field is the index of the key's entry.
    Key(usize),
    /// No key ends at this node. The fields are the entry index and the length of the longest key
    /// on the path to it. The index is [`NO_KEY`] if there is no such key.
    Past(usize, usize),
    /// The node stands for a subtree that was cut from the trie. The fields are a bit set of the
    /// lengths of the subtree's keys modulo 16, and the greatest length.
    Cut(u16, usize),
    /// The node stands for one key that was cut from the trie. The key is stored at this offset.
    Record(usize),
}

/// Encodes a node.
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

/// Returns the label to store at `index` if that node is the root or is unused. A search follows a
/// byte to the node at `base + byte` if that node's label equals the byte. It must never reach the
/// root or an unused node in this way. The label `index + 1` can match only if the parent has one
/// of a few particular bases, and [`is_usable`] forbids those bases.
pub fn vacant_label(index: usize) -> u8 {
    (index + 1) as u8
}

/// Whether a node may use `base` as the start index of its children, in an array of `size` nodes.
pub fn is_usable(base: usize, size: usize) -> bool {
    base != 0 && base != size - 1 && base % 256 != 255
}

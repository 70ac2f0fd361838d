//! Plans `longest_prefix` by building a double-array trie. The most frequent paths are built first.
//!
//! Every table of strings gets a trie, even if the program never calls `longest_prefix`. The trie's
//! size and build time are therefore limited. Subtrees that do not fit are *cut*, and their keys
//! are found by the table's own search. [`obst_runtime::search::trie`] describes the format.

use obst_runtime::search::trie::{self, DEEPEST, NO_KEY, NODE_SIZE, Reached};

use crate::input::workload::Workload;

/// The maximum number of trie nodes. This many take 32 KiB. For about 2,500 keys, they are enough
/// to reach every point at which two keys diverge.
const MAX_NODES: usize = 4096;
/// A key that does not fit in the trie's nodes may be stored as text after the nodes. All such
/// copies may take this many bytes in total, which is enough for about 250 keys. A trie that would
/// need more stores no copies, and finds those keys with the table's ordinary lookup.
const MAX_RECORD_BYTES: usize = 4096;
/// The number of positions in the trie's array to try for one node's children. If the children fit
/// at none of them, the array counts as full.
const MAX_TRIES: usize = 256;
/// A key's *tail* is the part that it shares with no other key. If a tail is longer than this, one
/// string comparison checks it faster than a chain of trie nodes.
const MAX_TAIL: usize = 3;
/// The scale of the keys' weights in the trie. This much weight is divided among the keys in
/// proportion to their frequencies. The same amount is also divided equally among the keys, in case
/// the frequencies underestimate some of them.
const TOTAL_WEIGHT: u64 = 1 << 40;
/// If a key weighs less than this, it is too rare to be worth trie nodes of its own. The trie then
/// has no nodes for the rest of the key, after the point where it diverges from all others.
const LIGHT: u64 = TOTAL_WEIGHT / 256;

/// How the longest key at the start of a text is found.
pub struct PrefixPlan {
    /// The trie's nodes, as bytes.
    pub nodes: Vec<u8>,
    /// Copies of the keys that did not fit in the trie, to be stored after the nodes. Empty if the
    /// table's ordinary lookup finds those keys instead.
    pub records: Vec<u8>,
    /// Whether some keys did not fit in the trie, and must be found by the table's ordinary lookup.
    pub needs_search: bool,
    /// The length of the longest key.
    pub longest: usize,
    /// The distinct key lengths above [`trie::SHORT`], longest first.
    pub long_lengths: Vec<usize>,
}

impl PrefixPlan {
    /// Builds the trie for a table of strings.
    pub fn new(workload: &Workload) -> Self {
        let keys = &workload.keys.keys;
        let all_hits = workload.hits.iter().sum::<u64>().max(1) as f64;
        let mut texts = Vec::new();
        let mut sums = vec![0];
        let mut sum = 0;
        let mut longest = 0;
        let mut positions = Vec::new();
        let mut long_lengths = Vec::new();
        for (weighted, &hits) in keys.iter().zip(&workload.hits) {
            let text = weighted.key.text();
            longest = longest.max(text.len());
            if text.len() > trie::SHORT {
                let at = long_lengths.partition_point(|&len| len > text.len());
                if long_lengths.get(at) != Some(&text.len()) {
                    long_lengths.insert(at, text.len());
                }
            }
            sum += (hits as f64 / all_hits * TOTAL_WEIGHT as f64) as u64;
            sum += TOTAL_WEIGHT / keys.len() as u64;
            texts.push(text);
            positions.push(weighted.position);
            sums.push(sum);
        }
        let mut size = (keys.len() + keys.len() / 2).next_power_of_two().clamp(4, MAX_NODES);
        loop {
            let mut array = DoubleArray::new(&positions, &texts, &sums, size);
            if array.grow() {
                let records = array.write_records();
                let needs_search = records.is_empty() && !array.cuts.is_empty();
                return Self { nodes: array.nodes, records, needs_search, longest, long_lengths };
            }
            size *= 2;
        }
    }
}

/// A prefix that one or more keys start with. Its trie node is reserved but not yet written.
#[derive(Clone, Copy)]
struct Branch {
    /// The keys `start..end` have this prefix.
    start: usize,
    end: usize,
    depth: usize,
    node: usize,
    label: u8,
    /// The longest key that is a proper prefix of this branch's text, as its entry index and its
    /// length.
    passed: (usize, usize),
}

struct DoubleArray<'a> {
    positions: &'a [usize],
    /// The keys, sorted.
    texts: &'a [&'a [u8]],
    /// Prefix sums of the keys' weights.
    sums: &'a [u64],
    size: usize,
    nodes: Vec<u8>,
    taken_nodes: Vec<bool>,
    taken_bases: Vec<bool>,
    vacant: usize,
    /// The index at which the search for free nodes resumes. Resuming here keeps consecutively
    /// placed nodes close together. Nodes are placed in order of frequency, so the most visited
    /// nodes end up as neighbours.
    last_base: usize,
    cuts: Vec<Branch>,
}

impl<'a> DoubleArray<'a> {
    fn new(positions: &'a [usize], texts: &'a [&'a [u8]], sums: &'a [u64], size: usize) -> Self {
        let mut nodes = vec![0; size * NODE_SIZE];
        let mut taken_bases = vec![false; size];
        for index in 0..size {
            nodes[index * NODE_SIZE] = trie::vacant_label(index);
            taken_bases[index] = !trie::is_usable(index, size);
        }
        let mut taken_nodes = vec![false; size];
        taken_nodes[0] = true;
        let vacant = size - 1;
        let last_base = 0;
        let cuts = Vec::new();
        Self {
            positions,
            texts,
            sums,
            size,
            nodes,
            taken_nodes,
            taken_bases,
            vacant,
            last_base,
            cuts,
        }
    }

    /// Writes the nodes, most frequent first. If a node's children do not fit in the array, returns
    /// false so that the caller retries with a larger array. If the array already has its maximum
    /// size, the node's subtree is left out of the trie instead.
    fn grow(&mut self) -> bool {
        let end = self.texts.len();
        let label = trie::vacant_label(0);
        // A priority queue with one bucket for each power of two of weight, heaviest first. A child
        // never weighs more than its parent, so it never goes into an earlier bucket. One pass over
        // the buckets is therefore enough.
        let mut queues = vec![Vec::new(); 64];
        queues[0].push(Branch { start: 0, end, depth: 0, node: 0, label, passed: (NO_KEY, 0) });
        let mut rank = 0;
        let mut next = 0;
        let mut children = Vec::new();
        while rank < queues.len() {
            let Some(&branch) = queues[rank].get(next) else {
                rank += 1;
                next = 0;
                continue;
            };
            next += 1;
            if !self.is_worth_nodes(&branch) {
                self.cut(&branch);
                continue;
            }
            let reached = self.list_children(&branch, &mut children);
            match self.place(&mut children) {
                Some(base) => self.write(&branch, base, reached),
                None if self.size < MAX_NODES => return false,
                None => {
                    self.cut(&branch);
                    continue;
                }
            }
            for child in &children {
                queues[self.weight(child).leading_zeros() as usize].push(*child);
            }
        }
        true
    }

    fn weight(&self, branch: &Branch) -> u64 {
        self.sums[branch.end] - self.sums[branch.start]
    }

    fn is_worth_nodes(&self, branch: &Branch) -> bool {
        if branch.depth == 0 || branch.end - branch.start > 1 {
            return branch.depth < DEEPEST;
        }
        let len = self.texts[branch.start].len();
        let tail = len - branch.depth;
        tail == 0 || (tail <= MAX_TAIL && len < DEEPEST && self.weight(branch) >= LIGHT)
    }

    /// Lists a branch's children, without reserving nodes for them. Returns the key to store in the
    /// branch's own node: the key that ends at that node, or else the longest key that ends at one
    /// of its ancestors.
    fn list_children(&self, branch: &Branch, children: &mut Vec<Branch>) -> Reached {
        let Branch { mut start, depth, mut passed, .. } = *branch;
        let mut reached = Reached::Past(passed.0, passed.1);
        if start < branch.end && self.texts[start].len() == depth {
            passed = (self.positions[start], depth);
            reached = Reached::Key(passed.0);
            start += 1;
        }
        children.clear();
        while start < branch.end {
            let label = self.texts[start][depth];
            let mut last = start;
            let mut end = branch.end;
            while last + 1 < end {
                let middle = (last + end) / 2;
                *(if self.texts[middle][depth] == label { &mut last } else { &mut end }) = middle;
            }
            children.push(Branch { start, end, depth: depth + 1, node: 0, label, passed });
            start = end;
        }
        reached
    }

    /// Finds a base index such that the node at `base + label` is free for every child. Reserves
    /// those nodes, and returns the base.
    fn place(&mut self, children: &mut [Branch]) -> Option<usize> {
        let wrap = self.size - 1;
        let count = children.len();
        if count == 0 {
            return Some(0);
        }
        // Indices wrap around at the end of the array. Give up if the children's labels are so far
        // apart that two children could get the same index. Also give up if the array is nearly
        // full, because the last free nodes are slow to find.
        let spread = (children[count - 1].label - children[0].label) as usize;
        if spread > wrap || self.vacant < count + self.size / 16 {
            return None;
        }
        let nodes = self.taken_nodes.as_mut_slice();
        let bases = self.taken_bases.as_mut_slice();
        let mut base = self.last_base;
        let mut tries = 0;
        let mut fitted = 0;
        while fitted < count {
            if !bases[base] && !nodes[(base + children[fitted].label as usize) & wrap] {
                fitted += 1;
                continue;
            }
            base = (base + 1) & wrap;
            tries += 1;
            fitted = 0;
            self.last_base = base;
            if tries == MAX_TRIES {
                return None;
            }
        }
        bases[base] = true;
        self.vacant -= count;
        for child in children {
            child.node = (base + child.label as usize) & wrap;
            nodes[child.node] = true;
        }
        Some(base)
    }

    fn cut(&mut self, branch: &Branch) {
        let mut lengths = 0;
        let mut greatest = 0;
        for text in &self.texts[branch.start..branch.end] {
            lengths |= 1 << (text.len() % 16);
            greatest = text.len().max(greatest);
        }
        self.cuts.push(*branch);
        self.write(branch, 0, Reached::Cut(lengths, greatest));
    }

    /// Copies each key that did not fit in the trie into a record. The node at which the key's path
    /// stops is then pointed at that record. Returns the bytes of all records. The result is empty
    /// if the paths of several such keys stop at one node, or if the records would be too large.
    fn write_records(&mut self) -> Vec<u8> {
        let mut records = Vec::new();
        let mut offsets = Vec::new();
        for cut in &self.cuts {
            let text = self.texts[cut.start];
            let position = self.positions[cut.start];
            if cut.end - cut.start > 1 || records.len() + text.len() > MAX_RECORD_BYTES {
                return Vec::new();
            }
            offsets.push((*cut, self.nodes.len() + records.len()));
            records.extend_from_slice(&(position as u64 | (text.len() as u64) << 32).to_le_bytes());
            records.extend_from_slice(text);
        }
        for (cut, offset) in offsets {
            self.write(&cut, 0, Reached::Record(offset));
        }
        records
    }

    fn write(&mut self, branch: &Branch, base: usize, reached: Reached) {
        let at = branch.node * NODE_SIZE;
        self.nodes[at..at + NODE_SIZE].copy_from_slice(&trie::node(branch.label, base, reached));
    }
}

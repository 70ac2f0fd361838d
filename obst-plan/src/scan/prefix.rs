//! The plan of `longest_prefix`: a trie of bounded size, grown along its heaviest paths.
//!
//! Every table of strings gets this plan, whether or not it is used, so both its data and the time
//! to make it have a bound. The keys below a state that is left out are found by the table's own
//! search. [`obst_runtime::search::trie`] has the format.

use obst_runtime::search::trie::{self, DEEPEST, NO_KEY, NODE_SIZE, Reached};

use crate::input::workload::Workload;

/// 32 KiB, which holds every fork of some 2,500 keys.
const MOST_NODES: usize = 4096;
/// The records of some 250 keys. A larger table calls its search, which has the keys already.
const MOST_RECORD_BYTES: usize = 4096;
/// The bases that are tried for a state before it is cut.
const MOST_TRIES: usize = 256;
/// Past its last fork, a key with more bytes than this is found sooner by one comparison.
const LONGEST_TAIL: usize = 3;
/// The weight that is shared out by frequency. As much again is shared evenly, for the keys that the
/// weights missed.
const ALL_FREQUENCY: u64 = 1 << 40;
/// A key lighter than this is not worth nodes for its tail.
const LIGHT: u64 = ALL_FREQUENCY / 256;

/// How the longest key at the start of a text is found.
pub struct PrefixPlan {
    /// The trie.
    pub nodes: Vec<u8>,
    /// The records that follow it, if it needs no search.
    pub records: Vec<u8>,
    /// Whether the table's search is needed, for the keys below a cut state.
    pub needs_search: bool,
    /// The length of the longest key.
    pub longest: usize,
    /// The lengths of the keys over [`trie::SHORT`], each once, longest first.
    pub long_lengths: Vec<usize>,
}

impl PrefixPlan {
    /// The plan of a table of strings.
    pub fn new(workload: &Workload) -> Self {
        Self::answering(workload, &|position| position)
    }

    /// The same, for a trie that holds `answer(position)` in place of each position.
    pub fn answering(workload: &Workload, answer: &dyn Fn(usize) -> usize) -> Self {
        let keys = &workload.keys.keys;
        let all_hits = workload.hits.iter().sum::<u64>().max(1) as f64;
        let (mut texts, mut sums, mut sum, mut longest) = (Vec::new(), vec![0], 0, 0);
        let (mut answers, mut long_lengths) = (Vec::new(), Vec::new());
        for (weighted, &hits) in keys.iter().zip(&workload.hits) {
            let text = weighted.key.text();
            longest = longest.max(text.len());
            if text.len() > trie::SHORT {
                let at = long_lengths.partition_point(|&len| len > text.len());
                if long_lengths.get(at) != Some(&text.len()) {
                    long_lengths.insert(at, text.len());
                }
            }
            sum += (hits as f64 / all_hits * ALL_FREQUENCY as f64) as u64;
            sum += ALL_FREQUENCY / keys.len() as u64;
            texts.push(text);
            answers.push(answer(weighted.position));
            sums.push(sum);
        }
        let mut size = (keys.len() + keys.len() / 2).next_power_of_two().clamp(4, MOST_NODES);
        loop {
            let mut array = DoubleArray::new(&answers, &texts, &sums, size);
            if array.grow() {
                let records = array.write_records();
                let needs_search = records.is_empty() && !array.cuts.is_empty();
                return Self { nodes: array.nodes, records, needs_search, longest, long_lengths };
            }
            size *= 2;
        }
    }
}

/// A prefix of some keys, whose node is taken but not yet written.
#[derive(Clone, Copy)]
struct Branch {
    /// The range of those keys.
    start: usize,
    end: usize,
    depth: usize,
    node: usize,
    label: u8,
    /// The position and the length of the longest key that is shorter than this prefix, and starts it.
    passed: (usize, usize),
}

struct DoubleArray<'a> {
    answers: &'a [usize],
    /// The keys, in order.
    texts: &'a [&'a [u8]],
    /// The weight of all keys before each one.
    sums: &'a [u64],
    size: usize,
    nodes: Vec<u8>,
    taken_nodes: Vec<bool>,
    taken_bases: Vec<bool>,
    vacant: usize,
    /// The search for a base goes on from the last one, which keeps the heavy states together.
    last_base: usize,
    cuts: Vec<Branch>,
}

impl<'a> DoubleArray<'a> {
    fn new(answers: &'a [usize], texts: &'a [&'a [u8]], sums: &'a [u64], size: usize) -> Self {
        let (mut nodes, mut taken_bases) = (vec![0; size * NODE_SIZE], vec![false; size]);
        for index in 0..size {
            nodes[index * NODE_SIZE] = trie::vacant_label(index);
            taken_bases[index] = !trie::is_usable(index, size);
        }
        let mut taken_nodes = vec![false; size];
        taken_nodes[0] = true;
        let (vacant, last_base, cuts) = (size - 1, 0, Vec::new());
        Self {
            answers,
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

    /// Writes the states, heaviest first. Gives up if one does not fit, and a larger array may be had.
    fn grow(&mut self) -> bool {
        let (end, label) = (self.texts.len(), trie::vacant_label(0));
        // A queue for each power of two of weight. No child is heavier than its parent.
        let mut queues = vec![Vec::new(); 64];
        queues[0].push(Branch { start: 0, end, depth: 0, node: 0, label, passed: (NO_KEY, 0) });
        let (mut rank, mut next, mut children) = (0, 0, Vec::new());
        while rank < queues.len() {
            let Some(&branch) = queues[rank].get(next) else {
                (rank, next) = (rank + 1, 0);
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
                None if self.size < MOST_NODES => return false,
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
        tail == 0 || (tail <= LONGEST_TAIL && len < DEEPEST && self.weight(branch) >= LIGHT)
    }

    /// Fills `children`, but for their nodes, and says what the branch itself is.
    fn list_children(&self, branch: &Branch, children: &mut Vec<Branch>) -> Reached {
        let Branch { mut start, depth, mut passed, .. } = *branch;
        let mut reached = Reached::Past(passed.0, passed.1);
        if start < branch.end && self.texts[start].len() == depth {
            passed = (self.answers[start], depth);
            reached = Reached::Key(passed.0);
            start += 1;
        }
        children.clear();
        while start < branch.end {
            let label = self.texts[start][depth];
            let (mut last, mut end) = (start, branch.end);
            while last + 1 < end {
                let middle = (last + end) / 2;
                *(if self.texts[middle][depth] == label { &mut last } else { &mut end }) = middle;
            }
            children.push(Branch { start, end, depth: depth + 1, node: 0, label, passed });
            start = end;
        }
        reached
    }

    /// Finds a base at which every child has a vacant node, and gives them those.
    fn place(&mut self, children: &mut [Branch]) -> Option<usize> {
        let (wrap, count) = (self.size - 1, children.len());
        if count == 0 {
            return Some(0);
        }
        // Labels a whole array apart would share a node; and the last nodes take long to fill.
        let spread = (children[count - 1].label - children[0].label) as usize;
        if spread > wrap || self.vacant < count + self.size / 16 {
            return None;
        }
        let (nodes, bases) = (self.taken_nodes.as_mut_slice(), self.taken_bases.as_mut_slice());
        let (mut base, mut tries, mut fitted) = (self.last_base, 0, 0);
        while fitted < count {
            if !bases[base] && !nodes[(base + children[fitted].label as usize) & wrap] {
                fitted += 1;
                continue;
            }
            (base, tries, fitted) = ((base + 1) & wrap, tries + 1, 0);
            self.last_base = base;
            if tries == MOST_TRIES {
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
        let (mut lengths, mut greatest) = (0, 0);
        for text in &self.texts[branch.start..branch.end] {
            lengths |= 1 << (text.len() % 16);
            greatest = text.len().max(greatest);
        }
        self.cuts.push(*branch);
        self.write(branch, 0, Reached::Cut(lengths, greatest));
    }

    /// Gives each cut state a record, if each has one key and they take little room.
    fn write_records(&mut self) -> Vec<u8> {
        let (mut records, mut offsets) = (Vec::new(), Vec::new());
        for cut in &self.cuts {
            let (text, position) = (self.texts[cut.start], self.answers[cut.start]);
            if cut.end - cut.start > 1 || records.len() + text.len() > MOST_RECORD_BYTES {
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

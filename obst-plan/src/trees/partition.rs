//! Divides the keys into groups, and computes the frequency of every key and every gap between
//! neighbouring keys. Those frequencies are the input of the tree solvers.

use std::cmp::Ordering;
use std::ops::Range;

use crate::front::split::Split;
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::sort::argsort;
use crate::trees::packing::Packing;

/// The keys, divided into groups that each get their own search tree.
#[derive(Clone)]
pub struct Partition {
    /// How a word finds its group.
    pub split: Split,
    /// The groups, sorted by label.
    pub groups: Vec<KeyGroup>,
    /// The keys of all groups, one group after another. Within a group, the keys are sorted by that
    /// group's [`Order`].
    pub members: Vec<Member>,
}

/// The keys of one tree. A group is never empty.
#[derive(Clone, Debug)]
pub struct KeyGroup {
    /// The length or the hash slot that these keys have in common.
    pub label: usize,
    /// What the nodes of this group's tree compare.
    pub order: Order,
    /// This group's part of [`Partition::members`].
    pub members: Range<usize>,
    /// The frequency of the misses that sort after this group's last key.
    pub last_gap: u64,
}

/// A key in its group.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    /// The key's index in [`KeySet::keys`].
    pub key: usize,
    /// The frequency of the searches that end at this key. If the tree compares strings packed into
    /// integers, this includes the misses that pack to the same integer as the key.
    pub weight: u64,
    /// The frequency of the misses between the previous key and this one.
    pub gap: u64,
}

/// What the nodes of a tree compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Whole strings in dictionary order.
    Text,
    /// Strings packed into integers. Each key of the group has a different integer.
    Packed(Packing),
    /// Chars or integers.
    Ordinal,
}

/// Where a search ends. `Ok(i)` is a search that ends at key `i`. `Err(i)` is a miss that sorts
/// just before key `i`.
pub(crate) type Ending = Result<usize, usize>;

impl Order {
    /// Compares `word` with `key` in this order.
    fn side(self, key: &Key, word: &Key) -> Ordering {
        match self {
            Self::Packed(packing) => packing.pack(word.text()).cmp(&packing.pack(key.text())),
            Self::Text | Self::Ordinal => key.side_of(word),
        }
    }

    /// Chooses how a group's keys are compared, and sorts the keys in that order.
    fn of(set: &KeySet, split: &Split, members: &mut [Member]) -> Self {
        if let Split::Length = split {
            let mut texts = Vec::new();
            members.iter().for_each(|member| texts.push(set.keys[member.key].key.text()));
            if let Some((packing, sorted)) = Packing::separating(&texts, set.options.ignore_case) {
                let given = members.to_vec();
                (0..given.len()).for_each(|rank| members[rank] = given[sorted[rank]]);
                return Self::Packed(packing);
            }
        }
        if set.key_type.is_text() { Self::Text } else { Self::Ordinal }
    }
}

impl Partition {
    pub(crate) fn new(split: Split, searches: &Searches<'_>) -> Self {
        let mut partition = Self::of_keys(split, searches);
        partition.weigh(searches);
        partition
    }

    /// Sets the frequencies of the keys and gaps from `searches`. A gap holds the misses that sort
    /// between two neighbouring keys, or beyond the first or last key. A miss whose word is known
    /// is counted where its search ends. The other misses are spread evenly over all gaps.
    pub(crate) fn weigh(&mut self, searches: &Searches<'_>) {
        let reaching = match &self.split {
            Split::Hash(_) => self.groups.len() as f64 / self.split.slots() as f64,
            _ => 1.0,
        };
        let gaps = (self.members.len() + self.groups.len()).max(1) as u64;
        let each = (searches.unknown_misses as f64 * reaching) as u64 / gaps;
        for group in &mut self.groups {
            group.last_gap = each;
        }
        for member in &mut self.members {
            member.weight = searches.workload.hits[member.key];
            member.gap = each;
        }
        for &(word, frequency) in &searches.known_misses {
            let Some((group, ending)) = self.route(&searches.workload.keys, word) else { continue };
            let group = &mut self.groups[group];
            *match ending {
                Ok(member) => &mut self.members[member].weight,
                Err(end) if end == group.members.end => &mut group.last_gap,
                Err(next) => &mut self.members[next].gap,
            } += frequency;
        }
    }

    /// Puts all keys in one group, which receives all searches.
    pub fn whole(workload: &Workload) -> Self {
        Self::new(Split::None, &Searches::all(workload))
    }

    fn of_keys(split: Split, searches: &Searches<'_>) -> Self {
        let set = &searches.workload.keys;
        let label = |&key: &usize| split.label(&set.keys[key].key).unwrap_or(0);
        let labels: Vec<usize> = searches.keys.iter().map(label).collect();
        let labels = labels.as_slice();
        let by_label = argsort(labels.len(), &|a, b| labels[a].cmp(&labels[b]));
        let mut groups = Vec::new();
        let mut members = Vec::with_capacity(labels.len());
        for run in by_label.chunk_by(|&a, &b| labels[a] == labels[b]) {
            let first = members.len();
            for &index in run {
                members.push(Member { key: searches.keys[index], weight: 0, gap: 0 });
            }
            let order = Order::of(set, &split, &mut members[first..]);
            let members = first..members.len();
            groups.push(KeyGroup { label: labels[run[0]], order, members, last_gap: 0 });
        }
        Self { split, groups, members }
    }

    /// Returns the group that a word goes to, if any, and where in the group its search ends. The
    /// word must come from [`KeySet::word`].
    pub(crate) fn route(&self, set: &KeySet, word: &Key) -> Option<(usize, Ending)> {
        let label = self.split.label(word)?;
        let index = self.groups.binary_search_by(|group| group.label.cmp(&label)).ok()?;
        let group = &self.groups[index];
        let first = self.groups[index].members.start;
        let side = |member: &Member| group.order.side(&set.keys[member.key].key, word);
        let members = &self.members[group.members.clone()];
        Some(match members.binary_search_by(|member| side(member).reverse()) {
            Ok(member) => (index, Ok(first + member)),
            Err(gap) => (index, Err(first + gap)),
        })
    }

    /// Returns the frequencies of a group's keys, and the frequencies of the misses before, between
    /// and after those keys. The tree solvers take these two lists.
    pub fn weights(&self, group: &KeyGroup) -> (Vec<u64>, Vec<u64>) {
        let mut hits = Vec::new();
        let mut gaps = Vec::new();
        for member in &self.members[group.members.clone()] {
            hits.push(member.weight);
            gaps.push(member.gap);
        }
        gaps.push(group.last_gap);
        (hits, gaps)
    }
}

//! The keys sorted into groups, with the frequency of every key and gap. No tree has a shape yet.

use std::cmp::Ordering;
use std::ops::Range;

use crate::front::split::Split;
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::sort::argsort;
use crate::trees::packing::Packing;

/// Some keys, sorted into the groups of a split.
#[derive(Clone)]
pub struct Partition {
    /// How a word finds its group.
    pub split: Split,
    /// In the order of their labels.
    pub groups: Vec<KeyGroup>,
    /// The keys of all groups, group after group, each in its own order.
    pub members: Vec<Member>,
}

/// The keys that one tree is for. There is at least one.
#[derive(Clone, Debug)]
pub struct KeyGroup {
    /// What the split gives for the words of this group.
    pub label: usize,
    /// What its tree compares.
    pub order: Order,
    /// Its part of [`Partition::members`].
    pub members: Range<usize>,
    /// The frequency of the misses after its last key.
    pub last_gap: u64,
}

/// A key in its group.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    /// Its index in [`KeySet::keys`].
    pub key: usize,
    /// The frequency that ends here: hits, and misses that pack like the key.
    pub weight: u64,
    /// The frequency of the misses just before it.
    pub gap: u64,
}

/// What the nodes of a tree compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Whole strings in dictionary order.
    Text,
    /// One integer that tells the group's keys apart.
    Packed(Packing),
    /// Chars or integers.
    Ordinal,
}

/// Where in a group the search for a word ends: at a member, or else in the gap before one.
pub(crate) type Ending = Result<usize, usize>;

impl Order {
    /// Where `word` lies from `key`.
    fn side(self, key: &Key, word: &Key) -> Ordering {
        match self {
            Self::Packed(packing) => packing.pack(word.text()).cmp(&packing.pack(key.text())),
            Self::Text | Self::Ordinal => key.side_of(word),
        }
    }

    /// The order for the keys of a group, which it sorts.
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

    /// Gives the groups the frequency of these searches. Each known miss is followed to its gap, and
    /// the unknown ones are spread evenly over the gaps.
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
            (member.weight, member.gap) = (searches.workload.hits[member.key], each);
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

    /// All keys in one group, for all searches.
    pub fn whole(workload: &Workload) -> Self {
        Self::new(Split::None, &Searches::all(workload))
    }

    fn of_keys(split: Split, searches: &Searches<'_>) -> Self {
        let set = &searches.workload.keys;
        let label = |&key: &usize| split.label(&set.keys[key].key).unwrap_or(0);
        let labels: Vec<usize> = searches.keys.iter().map(label).collect();
        let labels = labels.as_slice();
        let by_label = argsort(labels.len(), &|a, b| labels[a].cmp(&labels[b]));
        let (mut groups, mut members) = (Vec::new(), Vec::with_capacity(labels.len()));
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

    /// The group that a word goes to, if any, and where in it. The word is as
    /// [`KeySet::word`] gives it.
    pub(crate) fn route(&self, set: &KeySet, word: &Key) -> Option<(usize, Ending)> {
        let label = self.split.label(word)?;
        let index = self.groups.binary_search_by(|group| group.label.cmp(&label)).ok()?;
        let (group, first) = (&self.groups[index], self.groups[index].members.start);
        let side = |member: &Member| group.order.side(&set.keys[member.key].key, word);
        let members = &self.members[group.members.clone()];
        Some(match members.binary_search_by(|member| side(member).reverse()) {
            Ok(member) => (index, Ok(first + member)),
            Err(gap) => (index, Err(first + gap)),
        })
    }

    /// The frequency of a group's keys and gaps, as the solvers take them.
    pub fn weights(&self, group: &KeyGroup) -> (Vec<u64>, Vec<u64>) {
        let (mut hits, mut gaps) = (Vec::new(), Vec::new());
        for member in &self.members[group.members.clone()] {
            hits.push(member.weight);
            gaps.push(member.gap);
        }
        gaps.push(group.last_gap);
        (hits, gaps)
    }
}

//! The keys sorted into shards, with the traffic of every key and gap. No tree has a shape yet.

use std::cmp::Ordering;
use std::ops::Range;

use crate::front::split::Split;
use crate::input::key::Key;
use crate::input::key_set::KeySet;
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::sort::ranked;
use crate::trees::packing::Packing;

/// Some keys, sorted into the shards of a split.
#[derive(Clone)]
pub struct Partition {
    /// How a word finds its shard.
    pub split: Split,
    /// In the order of their labels.
    pub shards: Vec<Shard>,
    /// The keys of all shards, shard after shard, each in its own order.
    pub members: Vec<Member>,
}

/// The keys that one tree is for. There is at least one.
#[derive(Clone, Debug)]
pub struct Shard {
    /// What the split gives for the words of this shard.
    pub label: usize,
    /// What its tree compares.
    pub order: Order,
    /// Its part of [`Partition::members`].
    pub members: Range<usize>,
    /// The traffic of the misses after its last key.
    pub last_gap: u64,
}

/// A key in its shard.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    /// Its index in [`KeySet::keys`].
    pub key: usize,
    /// The traffic that ends here: hits, and misses that pack like the key.
    pub weight: u64,
    /// The traffic of the misses just before it.
    pub gap: u64,
}

/// What the nodes of a tree compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Whole strings in dictionary order.
    Text,
    /// One integer that tells the shard's keys apart.
    Packed(Packing),
    /// Chars or integers.
    Ordinal,
}

/// Where in a shard the search for a word ends: at a member, or else in the gap before one.
pub(crate) type Ending = Result<usize, usize>;

impl Order {
    /// Where `word` lies from `key`.
    fn side(self, key: &Key, word: &Key) -> Ordering {
        match self {
            Self::Packed(packing) => packing.word(word.text()).cmp(&packing.word(key.text())),
            Self::Text | Self::Ordinal => key.side_of(word),
        }
    }

    /// The order for the keys of a shard, which it sorts.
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

    /// Gives the shards the traffic of these searches. Each known miss is followed to its gap, and
    /// the unknown ones are spread evenly over the gaps.
    pub(crate) fn weigh(&mut self, searches: &Searches<'_>) {
        let reaching = match &self.split {
            Split::Hash(_) => self.shards.len() as f64 / self.split.slots() as f64,
            _ => 1.0,
        };
        let gaps = (self.members.len() + self.shards.len()).max(1) as u64;
        let each = (searches.unknown_misses as f64 * reaching) as u64 / gaps;
        for shard in &mut self.shards {
            shard.last_gap = each;
        }
        for member in &mut self.members {
            (member.weight, member.gap) = (searches.workload.hits[member.key], each);
        }
        for &(word, traffic) in &searches.known_misses {
            let Some((shard, ending)) = self.route(&searches.workload.keys, word) else { continue };
            let shard = &mut self.shards[shard];
            *match ending {
                Ok(member) => &mut self.members[member].weight,
                Err(end) if end == shard.members.end => &mut shard.last_gap,
                Err(next) => &mut self.members[next].gap,
            } += traffic;
        }
    }

    /// All keys in one shard, for all searches.
    pub fn whole(workload: &Workload) -> Self {
        Self::new(Split::None, &Searches::all(workload))
    }

    fn of_keys(split: Split, searches: &Searches<'_>) -> Self {
        let set = &searches.workload.keys;
        let label = |&key: &usize| split.label(&set.keys[key].key).unwrap_or(0);
        let labels: Vec<usize> = searches.keys.iter().map(label).collect();
        let labels = labels.as_slice();
        let by_label = ranked(labels.len(), &|a, b| labels[a].cmp(&labels[b]));
        let (mut shards, mut members) = (Vec::new(), Vec::with_capacity(labels.len()));
        for run in by_label.chunk_by(|&a, &b| labels[a] == labels[b]) {
            let first = members.len();
            for &index in run {
                members.push(Member { key: searches.keys[index], weight: 0, gap: 0 });
            }
            let order = Order::of(set, &split, &mut members[first..]);
            let members = first..members.len();
            shards.push(Shard { label: labels[run[0]], order, members, last_gap: 0 });
        }
        Self { split, shards, members }
    }

    /// The shard that a word goes to, if any, and where in it. The word is as
    /// [`KeySet::word`] gives it.
    pub(crate) fn route(&self, set: &KeySet, word: &Key) -> Option<(usize, Ending)> {
        let label = self.split.label(word)?;
        let index = self.shards.binary_search_by(|shard| shard.label.cmp(&label)).ok()?;
        let (shard, first) = (&self.shards[index], self.shards[index].members.start);
        let side = |member: &Member| shard.order.side(&set.keys[member.key].key, word);
        let members = &self.members[shard.members.clone()];
        Some(match members.binary_search_by(|member| side(member).reverse()) {
            Ok(member) => (index, Ok(first + member)),
            Err(gap) => (index, Err(first + gap)),
        })
    }

    /// The traffic of a shard's keys and gaps, as the solvers take them.
    pub fn weights(&self, shard: &Shard) -> (Vec<u64>, Vec<u64>) {
        let (mut hits, mut gaps) = (Vec::new(), Vec::new());
        for member in &self.members[shard.members.clone()] {
            hits.push(member.weight);
            gaps.push(member.gap);
        }
        gaps.push(shard.last_gap);
        (hits, gaps)
    }
}

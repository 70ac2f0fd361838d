//! An ordered map that builds its search tree at run time, from the weights of its keys.

use alloc::{vec, vec::Vec};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::ops::Range;

use crate::tree::balanced_depth;
use crate::{Error, Tree};

/// The index of a missing child. This index is out of bounds in any map, so the bounds check on the
/// array of nodes also detects a missing child.
const NONE: u32 = u32::MAX;

/// An immutable ordered map that finds its most frequent keys in few comparisons.
///
/// The tree is built by [`Tree::near_optimal`], and is at most twice as deep as a balanced tree.
///
/// ```
/// # use obst_runtime as obst;
/// // Key, weight, value.
/// let map = obst::Map::new([("the", 900, 'a'), ("of", 400, 'b'), ("zebra", 1, 'c')])?;
/// assert_eq!(map.get("of"), Some(&'b'));
/// assert_eq!(map.floor("tree"), Some((&"the", &'a')));
/// assert_eq!(map.ceiling("tree"), Some((&"zebra", &'c')));
/// assert!(map.iter().map(|(key, _)| *key).eq(["of", "the", "zebra"]));
/// assert_eq!((map.len(), map.is_empty()), (3, false));
/// # Ok::<(), obst::Error>(())
/// ```
#[derive(Clone)]
pub struct Map<K, V> {
    /// The tree's nodes, sorted by key.
    nodes: Vec<LinkedKey<K>>,
    values: Vec<V>,
    root: u32,
}

#[derive(Clone)]
struct LinkedKey<K> {
    key: K,
    left: u32,
    right: u32,
}

impl<K: Ord, V> Map<K, V> {
    /// Builds a map from `(key, weight, value)` entries in any order.
    pub fn new(entries: impl IntoIterator<Item = (K, u64, V)>) -> Result<Self, Error> {
        let mut entries: Vec<_> = entries.into_iter().enumerate().collect();
        entries.sort_by(|(_, a), (_, b)| a.0.cmp(&b.0));
        if let Some([a, b]) = entries.windows(2).find(|pair| pair[0].1.0 == pair[1].1.0) {
            return Err(Error::DuplicateKey { first: a.0, second: b.0 });
        }
        let hits: Vec<u64> = entries.iter().map(|(_, entry)| entry.1).collect();
        let tree =
            Tree::near_optimal(&hits, &vec![0; hits.len() + 1], 2 * balanced_depth(hits.len()))?;
        let link = |key: Option<usize>| key.map_or(NONE, |key| key as u32);
        let split = |(index, (_, (key, _, value)))| {
            (LinkedKey { key, left: link(tree.left(index)), right: link(tree.right(index)) }, value)
        };
        let (nodes, values) = entries.into_iter().enumerate().map(split).unzip();
        Ok(Self { nodes, values, root: link(tree.root()) })
    }

    /// The value of `key`.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        self.values.get(self.search(key).ok()?)
    }

    /// The entry with the greatest key that is at most `key`.
    pub fn floor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        self.entry(self.search(key).unwrap_or_else(|gap| gap.wrapping_sub(1)))
    }

    /// The entry with the least key that is at least `key`.
    pub fn ceiling<Q: Ord + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        self.entry(self.search(key).unwrap_or_else(|gap| gap))
    }

    /// Returns the index of `key`, or the index at which it would be inserted, like
    /// `binary_search`.
    #[inline]
    fn search<Q: Ord + ?Sized>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        let mut index = self.root as usize;
        let mut gap = 0;
        while let Some(node) = self.nodes.get(index) {
            let order = key.cmp(node.key.borrow());
            if order == Ordering::Equal {
                return Ok(index);
            }
            // Choose the child by indexing. In a good tree both sides are equally likely, so a
            // branch would often be mispredicted.
            let less = order == Ordering::Less;
            gap = index + usize::from(!less);
            index = [node.right, node.left][usize::from(less)] as usize;
        }
        Err(gap)
    }
}

impl<K, V> Map<K, V> {
    /// The entries in the order of their keys.
    pub fn iter(&self) -> MapIter<'_, K, V> {
        MapIter { map: self, indices: 0..self.len() }
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    fn entry(&self, index: usize) -> Option<(&K, &V)> {
        Some((&self.nodes.get(index)?.key, self.values.get(index)?))
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for Map<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

/// The entries of a [`Map`], in the order of their keys.
///
/// ```
/// # use obst_runtime as obst;
/// let map = obst::Map::new([('b', 1, 20), ('a', 9, 10)])?;
/// assert_eq!(Vec::from_iter(&map), [(&'a', &10), (&'b', &20)]);
/// assert_eq!((map.iter().len(), map.iter().next_back()), (2, Some((&'b', &20))));
/// # Ok::<(), obst::Error>(())
/// ```
#[derive(Debug)]
pub struct MapIter<'a, K, V> {
    map: &'a Map<K, V>,
    indices: Range<usize>,
}

impl<'a, K, V> Iterator for MapIter<'a, K, V> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.map.entry(self.indices.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<K, V> DoubleEndedIterator for MapIter<'_, K, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.map.entry(self.indices.next_back()?)
    }
}

impl<K, V> ExactSizeIterator for MapIter<'_, K, V> {}

impl<'a, K, V> IntoIterator for &'a Map<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = MapIter<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

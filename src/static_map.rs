//! `StaticMap`, which wraps a table in a value that can be stored and passed around.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::ops::{Index, Range};

use crate::static_key::{Listing, StaticKey};
use crate::traits::Table;

/// A table that can be turned into a [`StaticMap`]. [`table!`](crate::table) and
/// [`#[derive(Table)]`](derive@crate::Table) implement this trait; do not implement it yourself.
///
/// ```
/// use obst::{StaticLookup, StaticMap};
///
/// fn map_of<T: StaticLookup<u8, Key = str>>() -> StaticMap<str, u8> {
///     StaticMap::of::<T>()
/// }
///
/// obst::table! { struct Digits: str => u8 { "one" => 1, "two" => 2 } }
/// assert_eq!(map_of::<Digits>()["two"], 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a table with values of type `{Value}`",
    note = "the values of a derived enum are the enum, and those of a table of keys alone are its keys"
)]
pub trait StaticLookup<Value: ?Sized + 'static>:
    Table<Key: StaticKey, Listed: Listing<<Self as Table>::Key>>
{
    #[doc(hidden)]
    fn __lookup(key: &Self::Key) -> Option<&'static Value>;

    /// Returns the index in `KEYS` of the key that matches `key`. The default implementation finds
    /// the entry, and then compares `key` with each of the entry's keys. A table with many keys for
    /// one entry overrides this method with a generated search.
    #[doc(hidden)]
    fn __index_of(key: &Self::Key) -> Option<usize> {
        let position = Self::position(key)?;
        let firsts = const { Self::__DESCRIPTION.firsts };
        let Some(&first) = firsts.get(position) else { return Some(position) };
        let own = &Self::KEYS[first..*firsts.get(position + 1).unwrap_or(&Self::KEYS.len())];
        let exact = own.iter().position(|listed| listed.has(key));
        let alias = exact.or_else(|| own.iter().position(|listed| listed.has_folded(key)));
        Some(first + alias.unwrap_or(0))
    }
}

/// A table as a value, with the methods of a read-only map.
///
/// Every table is a distinct type, but all tables with the same key and value types have the same
/// `StaticMap` type. So a map can be stored in a `pub static`, passed to a function, or chosen at
/// run time. It is the size of four pointers, and is `Copy`.
///
/// ```
/// use obst::StaticMap;
///
/// obst::table! {
///     struct Metric: str => f64 { "m" | "metre" => 1.0, "km" => 1000.0 }
///     struct Imperial: str => f64 { "ft" => 0.3048 }
/// }
///
/// pub static METRIC: StaticMap<str, f64> = StaticMap::of::<Metric>();
/// pub static IMPERIAL: StaticMap<str, f64> = StaticMap::of::<Imperial>();
///
/// let units = |country| if country == "US" { &IMPERIAL } else { &METRIC };
/// assert_eq!(units("FR").get("km"), Some(&1000.0));
/// assert!(!units("US").contains_key("km"));
///
/// assert_eq!((METRIC["metre"], METRIC.len()), (1.0, 3));
/// assert_eq!(METRIC.get_key_value("metre"), Some((&"metre", &1.0)));
/// assert!(METRIC.keys().copied().eq(["m", "metre", "km"]));
/// assert_eq!(format!("{IMPERIAL:?}"), r#"{"ft": 0.3048}"#);
/// ```
///
/// | table | type of the map | [`get`](Self::get) returns |
/// |---|---|---|
/// | `struct T: str => u32` | `StaticMap<str, u32>` | `&'static u32` |
/// | `struct T: [u8] => u32`, `struct T: char => u32` | `StaticMap<[u8], u32>`, `StaticMap<char, u32>` | `&'static u32` |
/// | a derived `enum Keyword` | `StaticMap<str, Keyword>` | `&'static Keyword` |
/// | keys alone, `struct T: str` | `StaticMap<str, str>` | the entry's first key |
///
/// # What counts as a key
///
/// The map finds every word that the table finds. Iteration and `len` use the keys of
/// [`KEYS`](Table::KEYS), in the order in which they were written, so each alias counts as a key.
/// A key that matches several words is listed only once:
///
/// - under `ignore_case`, a key is listed as it was written;
/// - a range is listed as its first value;
/// - a `hidden_alias` is not listed, and resolves to the key of its variant.
///
/// ```
/// obst::table! { struct Radix: char => u32 { '0'..='9' => 10, 'a'..='f' => 16 } }
///
/// let radix = obst::StaticMap::of::<Radix>();
/// assert_eq!((radix.get_key_value(&'c'), radix.len()), (Some((&'a', &16)), 2));
/// ```
pub struct StaticMap<K: ?Sized + StaticKey, V: ?Sized + 'static> {
    get: fn(&K) -> Option<&'static V>,
    index_of: fn(&K) -> Option<usize>,
    key_at: fn(usize) -> &'static K::Stored,
    len: usize,
}

impl<K: ?Sized + StaticKey, V: ?Sized> StaticMap<K, V> {
    /// Creates the map for the table `T`.
    #[must_use]
    pub const fn of<T: StaticLookup<V, Key = K>>() -> Self {
        Self {
            get: T::__lookup,
            index_of: T::__index_of,
            key_at: |index| T::KEYS[index].stored(),
            len: T::KEYS.len(),
        }
    }

    /// Returns the value of `key`. This costs one indirect call more than the table's own search.
    #[inline]
    #[must_use]
    pub fn get(&self, key: &K) -> Option<&'static V> {
        (self.get)(key)
    }

    /// Whether the map has a value for `key`.
    #[inline]
    #[must_use]
    pub fn contains_key(&self, key: &K) -> bool {
        self.get(key).is_some()
    }

    /// Returns the table's own `'static` copy of the key that matches `key`.
    #[must_use]
    pub fn get_key(&self, key: &K) -> Option<&'static K::Stored> {
        (self.index_of)(key).map(self.key_at)
    }

    /// Returns the table's own copy of the key that matches `key`, and its value.
    #[must_use]
    pub fn get_key_value(&self, key: &K) -> Option<(&'static K::Stored, &'static V)> {
        Some((self.get_key(key)?, self.get(key)?))
    }

    /// The same as [`get_key_value`](Self::get_key_value), under the name that the phf crate uses.
    #[must_use]
    pub fn get_entry(&self, key: &K) -> Option<(&'static K::Stored, &'static V)> {
        self.get_key_value(key)
    }

    /// The number of keys, aliases included.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether the map has no keys.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Iterates over the keys and their values, in the order in which the table lists them.
    pub fn iter(&self) -> StaticMapIter<K, V> {
        StaticMapIter { map: *self, indexes: 0..self.len }
    }

    /// The same as [`iter`](Self::iter), under the name that the phf crate uses.
    pub fn entries(&self) -> StaticMapIter<K, V> {
        self.iter()
    }

    /// Iterates over the keys, in the order in which the table lists them.
    pub fn keys(
        &self,
    ) -> impl ExactSizeIterator<Item = &'static K::Stored>
    + DoubleEndedIterator
    + FusedIterator
    + Clone
    + Debug
    + use<K, V> {
        (0..self.len).map(self.key_at)
    }

    /// Iterates over the values, in the order in which the table lists them. A value that has
    /// several keys appears once for each key.
    pub fn values(
        &self,
    ) -> impl ExactSizeIterator<Item = &'static V>
    + DoubleEndedIterator
    + FusedIterator
    + Clone
    + Debug
    + use<K, V> {
        let map = *self;
        (0..self.len).map(move |index| map.entry_at(index).1)
    }

    /// Returns the key at `index` and its value. The value is found by searching the table for that
    /// key, so that no table has to store an array that maps key indices to values.
    fn entry_at(&self, index: usize) -> (&'static K::Stored, &'static V) {
        let key = (self.key_at)(index);
        (key, self.get(K::__searched(key)).expect("a table finds its own keys"))
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> Clone for StaticMap<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> Copy for StaticMap<K, V> {}

impl<K: ?Sized + StaticKey, V: ?Sized + Debug> Debug for StaticMap<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self).finish()
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> Index<&K> for StaticMap<K, V> {
    type Output = V;

    /// Panics if `key` is not in the map.
    #[inline]
    #[track_caller]
    fn index(&self, key: &K) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> IntoIterator for StaticMap<K, V> {
    type Item = (&'static K::Stored, &'static V);
    type IntoIter = StaticMapIter<K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> IntoIterator for &StaticMap<K, V> {
    type Item = (&'static K::Stored, &'static V);
    type IntoIter = StaticMapIter<K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// An iterator over the keys and values of a [`StaticMap`], in the order in which the table lists
/// them.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct StaticMapIter<K: ?Sized + StaticKey, V: ?Sized + 'static> {
    map: StaticMap<K, V>,
    indexes: Range<usize>,
}

impl<K: ?Sized + StaticKey, V: ?Sized> Iterator for StaticMapIter<K, V> {
    type Item = (&'static K::Stored, &'static V);

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.indexes.nth(n).map(|index| self.map.entry_at(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indexes.size_hint()
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> DoubleEndedIterator for StaticMapIter<K, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.indexes.next_back().map(|index| self.map.entry_at(index))
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized> ExactSizeIterator for StaticMapIter<K, V> {}

impl<K: ?Sized + StaticKey, V: ?Sized> FusedIterator for StaticMapIter<K, V> {}

impl<K: ?Sized + StaticKey, V: ?Sized> Clone for StaticMapIter<K, V> {
    fn clone(&self) -> Self {
        Self { map: self.map, indexes: self.indexes.clone() }
    }
}

impl<K: ?Sized + StaticKey, V: ?Sized + Debug> Debug for StaticMapIter<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone()).finish()
    }
}

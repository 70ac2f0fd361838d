//! Traits for code that is generic over tables.

use crate::__private::Description;

/// The keys of a table. [`table!`](crate::table) and [`#[derive(Table)]`](derive@crate::Table)
/// implement it; do not implement it yourself, as it may gain items.
///
/// ```
/// fn count_keywords<T: obst::Table<Key = str>>(text: &str) -> usize {
///     text.split(' ').filter(|word| T::contains(word)).count()
/// }
///
/// obst::table! { struct Loops: str { "for", "while" } }
/// assert_eq!(count_keywords::<Loops>("for a while"), 2);
/// ```
pub trait Table {
    /// `str`, `[u8]`, `char` or an integer type.
    type Key: ?Sized;
    /// The element type of [`KEYS`](Self::KEYS): `&'static str`, `&'static [u8]`, a char or an
    /// integer. If any key is a range, this type is a `RangeInclusive` of chars or integers.
    type Listed: 'static;

    #[doc(hidden)]
    const __DESCRIPTION: Description<Self::Listed> =
        Description { keys: &[], firsts: &[], comparisons: 0.0, lexicon: None };

    /// Every key as it was written in the table. This includes aliases, except for those declared
    /// with `hidden_alias`.
    const KEYS: &'static [Self::Listed] = Self::__DESCRIPTION.keys;
    /// The number of entries. An entry with several keys, such as `"m" | "metre"`, counts once.
    const LEN: usize = match Self::__DESCRIPTION.firsts.len() {
        0 => Self::KEYS.len(),
        entries => entries,
    };
    /// The average number of key comparisons in a search, assuming that the table's weights match
    /// the real input.
    const EXPECTED_COMPARISONS: f64 = Self::__DESCRIPTION.comparisons;

    /// Returns the index of the entry that has `key`. Entries are numbered from 0, in the order in
    /// which they were written. All the keys of one entry give the same index.
    fn position(key: &Self::Key) -> Option<usize>;

    /// Whether `key` is in the table.
    #[inline]
    fn contains(key: &Self::Key) -> bool {
        Self::position(key).is_some()
    }

    /// Returns the key that was probably meant by the mistyped `word`. A table of chars or integers
    /// always returns `None`.
    #[inline]
    fn suggest(word: &str) -> Option<&'static str> {
        Self::__DESCRIPTION.lexicon?.best(word)
    }
}

/// Looks up the values of a table. `Value` is `&'static V` for a [`table!`](crate::table) with
/// values of type `V`, and the enum itself for [`#[derive(Table)]`](derive@crate::Table). Do not
/// implement this trait yourself.
///
/// `Value` is a type parameter, not an associated type, so that a public table may hold values of a
/// private type.
///
/// ```
/// fn values<T: obst::Lookup<V, Key = str>, V>(text: &str) -> Vec<V> {
///     text.split(' ').filter_map(T::lookup).collect()
/// }
///
/// obst::table! { struct Digits: str => u8 { "one" => 1, "two" => 2 } }
/// assert_eq!(values::<Digits, _>("two and one"), [&2, &1]);
/// ```
pub trait Lookup<Value>: Table {
    /// The value of the entry at a [position](Table::position).
    fn value_at(position: usize) -> Option<Value>;

    /// The value of `key`.
    #[inline]
    fn lookup(key: &Self::Key) -> Option<Value> {
        Self::value_at(Self::position(key)?)
    }
}

//! Includes the tables that the build script wrote, and wraps each in a `Subject`, so that one test
//! can call tables of any key type.

#![allow(clippy::manual_range_patterns, clippy::octal_escapes, reason = "the keys are random")]
#![allow(deprecated, reason = "some have letters that `ignore_case` does not fold")]

use std::ops::{Range, RangeInclusive};

use obst_test_cases::near_misses::Search;

use crate::words::Key;

pub struct Subject {
    /// Finds a word's position with just one of the table's functions, and does not allocate.
    pub position: Search,
    /// Finds a word's position with every function of the table that accepts the word, and returns
    /// all the answers.
    pub positions: fn(&Key) -> Vec<Option<usize>>,
    /// The table's constants and its remaining functions. This is `None` for an optimised `match`,
    /// which has neither.
    pub items: Option<Items>,
}

/// The answer of `longest_prefix`: the position of the entry, and the length of its key.
pub type Prefix = Option<(usize, usize)>;

/// A function that calls `lookup_in` on a span of a text, and returns the position of the entry
/// that was found.
pub type LookupIn = fn(&[u8], Range<usize>) -> Option<usize>;

pub struct Items {
    pub keys: fn() -> Vec<Key>,
    pub entries: fn() -> Vec<(Key, usize)>,
    pub len: usize,
    pub expected_comparisons: f64,
    pub const_positions: &'static [Option<usize>],
    pub longest_prefixes: fn(&[u8]) -> Vec<Prefix>,
}

pub fn all() -> &'static [Subject] {
    SUBJECTS
}

/// Converts a table's value or an enum's variant to a number. The random tables are written so that
/// this number is the position of the entry.
trait Numbered {
    fn number(self) -> usize;
}

impl Numbered for &usize {
    fn number(self) -> usize {
        *self
    }
}

trait Listed {
    fn key(&self) -> Key;
}

impl Listed for &str {
    fn key(&self) -> Key {
        Key::Text(self.as_bytes().into())
    }
}

impl Listed for &[u8] {
    fn key(&self) -> Key {
        Key::Text(self.to_vec())
    }
}

trait Searched {
    fn search<T>(word: &Key, by: impl Fn(&Self) -> T) -> Option<T>;
}

impl Searched for [u8] {
    fn search<T>(word: &Key, by: impl Fn(&Self) -> T) -> Option<T> {
        if let Key::Text(text) = word { Some(by(text)) } else { None }
    }
}

impl Searched for str {
    fn search<T>(word: &Key, by: impl Fn(&Self) -> T) -> Option<T> {
        <[u8]>::search(word, |bytes| std::str::from_utf8(bytes).ok().map(&by))?
    }
}

macro_rules! scalars {
    ($($scalar:ty: $least:expr, $wide:ty;)*) => {$(
        impl Listed for RangeInclusive<$scalar> {
            fn key(&self) -> Key {
                let ordinal = |value| (value as u128).wrapping_sub($least as u128);
                Key::Range(ordinal(*self.start()), ordinal(*self.end()))
            }
        }

        impl Listed for $scalar {
            fn key(&self) -> Key {
                (*self..=*self).key()
            }
        }

        impl Searched for $scalar {
            fn search<T>(word: &Key, by: impl Fn(&Self) -> T) -> Option<T> {
                let Key::Range(ordinal, _) = word else { return None };
                Some(by(&Self::try_from(ordinal.wrapping_add($least as u128) as $wide).ok()?))
            }
        }
    )*};
}
scalars! {
    char: 0, u32;
    u8: 0, u128; u16: 0, u128; u32: 0, u128; u64: 0, u128; u128: 0, u128; usize: 0, u128;
    i8: i8::MIN, i128; i16: i16::MIN, i128; i32: i32::MIN, i128; i64: i64::MIN, i128;
    i128: i128::MIN, i128; isize: i32::MIN, i128;
}

fn agreed(position: Option<usize>, contains: bool, value: Option<impl Numbered>) -> Option<usize> {
    assert_eq!((contains, value.map(Numbered::number)), (position.is_some(), position));
    position
}

fn numbered(prefix: Option<(impl Numbered, usize)>) -> Prefix {
    prefix.map(|(value, len)| (value.number(), len))
}

macro_rules! lookup_in {
    ($miss:expr) => {
        pub fn lookup_in(text: &[u8], span: Range<usize>) -> Option<usize> {
            let number = T::lookup_in(text, span, $miss).number();
            (number != $miss.number()).then_some(number)
        }
    };
}

macro_rules! subject {
    (match $type:ty) => {
        pub const SUBJECT: Subject = Subject {
            position: |word| <$type>::search(word, search),
            positions: |word| Vec::from_iter(<$type>::search(word, search)),
            items: None,
        };
    };
    (scalar $type:ty; $($key:expr),*) => {
        fn position(key: &$type) -> Option<usize> { T::position(*key) }
        subject!(@ $type, $type, |word| [
            <$type>::search(word, |&key| agreed(position(&key), T::contains(key), T::lookup(key))),
        ], |_input| []; $($key),*);
    };
    (str; $($key:expr),*) => {
        fn position(key: &[u8]) -> Option<usize> { T::position_bytes(key) }
        subject!(@ str, [u8], |word| [
            <str>::search(word, |key| agreed(T::position(key), T::contains(key), T::lookup(key))),
            <[u8]>::search(word, |key| {
                agreed(position(key), T::contains_bytes(key), T::lookup_bytes(key))
            }),
        ], |input| [
            std::str::from_utf8(input).ok().map(|input| numbered(T::longest_prefix(input))),
            Some(numbered(T::longest_prefix_bytes(input))),
        ]; $($key),*);
    };
    ([u8]; $($key:expr),*) => {
        fn position(key: &[u8]) -> Option<usize> { T::position(key) }
        subject!(@ [u8], [u8], |word| [
            <[u8]>::search(word, |key| agreed(position(key), T::contains(key), T::lookup(key))),
        ], |input| [Some(numbered(T::longest_prefix(input)))]; $($key),*);
    };
    (@ $type:ty, $raw:ty, |$word:ident| $positions:expr, |$input:ident| $prefixes:expr; $($key:expr),*) => {
        pub const SUBJECT: Subject = Subject {
            position: |word| <$raw>::search(word, position),
            positions: |$word| {
                let by_trait = <$type>::search($word, <T as obst::Lookup<_>>::lookup);
                let by_trait = by_trait.map(|value| value.map(Numbered::number));
                $positions.into_iter().chain([by_trait]).flatten().collect()
            },
            items: Some(Items {
                keys: || T::KEYS.iter().map(Listed::key).collect(),
                entries: || T::entries().map(|(key, value)| (key.key(), value.number())).collect(),
                len: T::LEN,
                expected_comparisons: T::EXPECTED_COMPARISONS,
                const_positions: &[$(T::position($key)),*],
                longest_prefixes: |$input| {
                    let prefixes: &[Option<Prefix>] = &$prefixes;
                    prefixes.iter().copied().flatten().collect()
                },
            }),
        };
    };
}

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

//! Checks a table `T` against a plain list of its keys. This file must compile on Rust 1.63.

use std::collections::HashMap;
use std::ops::Range;

type Lookup<'a, Answer> = &'a dyn Fn(&[u8]) -> Option<Answer>;

/// Tries each key, and the words that are one small change from it.
pub fn texts(keys: &[&[u8]], fold: bool, lookup: Lookup<usize>, prefix: Lookup<(usize, usize)>) {
    let folded = |word: &[u8]| if fold { word.to_ascii_lowercase() } else { word.to_vec() };
    let map: HashMap<_, _> = keys.iter().map(|key| folded(key)).zip(0..).collect();
    let check = |word: &[u8]| assert_eq!(lookup(word), map.get(&folded(word)).copied(), "{word:?}");
    for key in keys.iter().chain(&[&b""[..], b"stranger"]) {
        check(key);
        for at in (0..key.len()).filter(|&at| at < 20 || at + 9 > key.len() || at % 7 == 0) {
            check(&key[..at]);
            for flip in [1, 0x20] {
                let mut changed = key.to_vec();
                changed[at] ^= flip;
                check(&changed);
            }
        }
        let longer = [key, &b"a\0"[..]].concat();
        check(&longer);
        let text = folded(&longer);
        let longest = (0..=text.len()).rev().find_map(|len| Some((*map.get(&text[..len])?, len)));
        assert_eq!(prefix(&longer), longest, "{longer:?}");
    }
}

/// Checks that `lookup_in` gives `answer`, which came from `lookup`, and returns that answer.
/// `lookup_in` may read past the end of the word, so the word is tried with and without text after
/// it.
pub fn in_place(
    word: &[u8],
    answer: Option<usize>,
    miss: usize,
    lookup_in: fn(&[u8], Range<usize>) -> usize,
) -> Option<usize> {
    for after in [&b""[..], &[0; 48], &[b'a'; 48]] {
        let text = [b"a", word, after].concat();
        assert_eq!(lookup_in(&text, 1..1 + word.len()), answer.unwrap_or(miss), "{text:?}");
        assert_eq!(lookup_in(&text, 1..text.len() + 1), miss, "{text:?}");
    }
    answer
}

pub fn position<T: PartialOrd>(ranges: &[(T, T)], value: T) -> Option<usize> {
    ranges.iter().position(|(least, greatest)| *least <= value && value <= *greatest)
}

macro_rules! check_texts {
    ($lookup:ident $prefix:ident, $miss:expr, $fold:expr, |$value:ident| $number:expr, $keys:expr) => {{
        let lookup = |word: &[u8]| {
            let (answer, $value) = (T::$lookup(word).map(|$value| $number), $miss);
            crate::oracle::in_place(word, answer, $number, |text, span| {
                let $value = T::lookup_in(text, span, $miss);
                $number
            })
        };
        crate::oracle::texts(&$keys, $fold, &lookup, &|text| {
            T::$prefix(text).map(|($value, len)| ($number, len))
        })
    }};
}

/// Tries the ends of each range, and their neighbours.
macro_rules! check_scalars {
    ($type:ident, |$value:ident| $number:expr, $ranges:expr) => {{
        let ranges: &[($type, $type)] = &$ranges;
        let mut values = vec![<$type>::default(), $type::MAX];
        for &(least, greatest) in ranges {
            values.extend((<$type>::default()..=least).rev().take(2).chain([least]));
            values.extend((greatest..=$type::MAX).take(2).chain((least..=greatest).take(3)));
        }
        for &value in &values {
            let found = T::lookup(value).map(|$value| $number);
            assert_eq!(found, crate::oracle::position(ranges, value), "{value:?}");
        }
        values
    }};
}

/// Checks `span` and `find` on texts that are built from `units`, which are chars or bytes. Those
/// functions read several bytes at a time, so the texts are long enough to need more than one read.
/// `spell` returns the bytes of one unit.
pub fn runs<T: Copy>(
    units: &[T],
    spell: fn(T) -> Vec<u8>,
    is_member: fn(T) -> bool,
    scan: fn(&[u8]) -> (usize, Option<usize>),
) {
    let (members, others): (Vec<T>, Vec<T>) = units.iter().partition(|&&unit| is_member(unit));
    for (run, rest) in [(&members, &others), (&others, &members)] {
        for len in 0..40 {
            let run = run.iter().cycle().skip(3 * len).take(len);
            let units: Vec<T> = run.chain(rest.iter().cycle().skip(len).take(len)).copied().collect();
            let bytes = |count: usize| units[..count].iter().flat_map(|&unit| spell(unit));
            let first = |member| units.iter().position(|&unit| is_member(unit) == member);
            let span = bytes(first(false).unwrap_or(units.len())).count();
            let text: Vec<u8> = bytes(units.len()).collect();
            assert_eq!(scan(&text), (span, first(true).map(|at| bytes(at).count())), "{text:?}");
        }
    }
}

macro_rules! check_class {
    (u8, $($rest:tt)*) => {
        crate::oracle::runs(&check_scalars!(u8, $($rest)*), |byte| vec![byte], T::contains, |text| {
            (T::span_bytes(text), T::find_bytes(text))
        })
    };
    (char, $($rest:tt)*) => {
        let spell = |char: char| char.to_string().into_bytes();
        crate::oracle::runs(&check_scalars!(char, $($rest)*), spell, T::contains, |bytes| {
            let text = std::str::from_utf8(bytes).unwrap();
            assert_eq!((T::span(text), T::find(text)), (T::span_bytes(bytes), T::find_bytes(bytes)));
            (T::span(text), T::find(text))
        })
    };
}

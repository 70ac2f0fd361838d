//! Checks hundreds of random tables against a plain map. The tables cover every layout and every
//! macro.
//!
//! The workspace builds this package and obst-runtime without debug assertions, so these tests run
//! the code of a release build. `tests/standalone` tests generated source.
//!
//! `OBST_SEED=1 cargo test -p obst-random-tests` tries other tables. With another seed, the check
//! that every kind of plan is covered may fail. A failure names its case, whose source is in
//! `cases.rs` in this package's `OUT_DIR`.
#![cfg(test)]

mod coverage;
mod subjects;

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use cases::Case;
use obst_test_cases::near_misses::{self, Bytes};
use obst_test_cases::oracle::PlainMap;
use obst_test_cases::{cases, words};
use subjects::Items;
use words::Key;

fn tables() -> impl Iterator<Item = (usize, Case, &'static Items)> {
    let cases = cases::all().into_iter().zip(subjects::all()).enumerate();
    cases.filter_map(|(index, (case, subject))| Some((index, case, subject.items.as_ref()?)))
}

#[test]
fn keys_and_near_misses_are_found_as_in_a_map() {
    for (index, (case, subject)) in cases::all().iter().zip(subjects::all()).enumerate() {
        let map = PlainMap::new(case);
        let strangers = match case.is_text() {
            true => [Key::Text(Vec::new()), Key::Text(vec![0; 9])],
            false => [Key::Range(0, 0), Key::Range(100, 100)],
        };
        for (rank, key) in case.keys().map(|(key, ..)| key).chain(&strangers).enumerate() {
            assert!(!(subject.positions)(key).is_empty(), "case {index} takes no word");
            let mut check = |word: &Key| {
                let position = map.position(word);
                for answer in (subject.positions)(word) {
                    assert_eq!(answer, position, "case {index}, {word:?}");
                }
            };
            if rank < 4 || rank % 32 == 0 {
                near_misses::for_each(key, case.key_type, Bytes::Flipped, &mut check);
            } else {
                check(key);
            }
        }
    }
}

/// Checks each table's `position` on all near misses, which are words that differ slightly from a
/// key. It tries every byte value at every offset of every key. The previous test calls more of the
/// table's functions, but on just a sample of these words.
#[test]
#[cfg_attr(debug_assertions, ignore = "runs only without debug assertions")]
fn every_near_miss_of_every_key_is_answered_as_in_a_map() {
    let cases = cases::all();
    let next = AtomicUsize::new(0);
    let check_cases = || {
        let mut words = 0;
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(case) = cases.get(index) else { return words };
            let search = subjects::all()[index].position;
            words += near_misses::check_all(&format!("case {index}"), case, search);
        }
    };
    let words: u64 = thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(check_cases)).collect();
        workers.into_iter().map(|worker| worker.join().unwrap()).sum()
    });
    println!("{words} words were checked");
    assert!(words > 10_000_000);
}

#[test]
fn lookup_in_agrees_with_the_plain_search() {
    let cases = cases::all();
    assert!(subjects::IN_PLACE.len() > 50);
    for &(index, lookup_in) in subjects::IN_PLACE {
        let (case, position) = (&cases[index], subjects::all()[index].position);
        let check = |text: &[u8], span: Range<usize>| {
            let expected =
                text.get(span.clone()).and_then(|word| position(&Key::Text(word.into()))?);
            assert_eq!(
                lookup_in(text, span.clone()),
                expected,
                "case {index}, {span:?} of {text:?}"
            );
        };
        // To be fast, `lookup_in` reads bytes after the word if the text has enough of them. To
        // test both paths, try each word alone, and then with 48 more bytes after it.
        let mut check_word = |word: &Key| {
            let Key::Text(word) = word else { return };
            check(word, 0..word.len());
            check(&[b"a", &word[..], &[0; 48]].concat(), 1..1 + word.len());
            check(&[&word[..], &[b'a'; 48]].concat(), 0..word.len());
        };
        let mut text = vec![0; 3];
        for (rank, (key, ..)) in case.keys().enumerate() {
            check_word(key);
            if rank < 4 || rank % 64 == 0 {
                near_misses::for_each(key, case.key_type, Bytes::Flipped, &mut check_word);
            }
            if let (Key::Text(key), ..80) = (key, text.len()) {
                text.extend(key.iter().take(80));
            }
        }
        for start in 0..text.len() + 2 {
            (start.saturating_sub(1)..text.len() + 2).for_each(|end| check(&text, start..end));
        }
    }
}

#[test]
fn the_longest_prefix_is_found() {
    for (index, case, items) in tables() {
        let map = PlainMap::new(&case);
        for (key, ..) in case.keys() {
            let Key::Text(text) = key else { break };
            let shorter = &text[..text.len().saturating_sub(1)];
            for input in [text, shorter, &text.repeat(2), &text.to_ascii_uppercase()] {
                let longest = map.longest_prefix(input);
                for answer in (items.longest_prefixes)(input) {
                    assert_eq!(answer, longest, "case {index}, {input:?}");
                }
            }
        }
    }
}

#[test]
fn keys_and_entries_are_listed_as_written() {
    for (index, case, items) in tables() {
        let keys: Vec<_> = case.keys().map(|(key, ..)| key.clone()).collect();
        let entries: Vec<_> = case.entries.iter().map(|keys| keys[0].0.clone()).zip(0..).collect();
        assert_eq!(
            (items.len, (items.keys)(), (items.entries)()),
            (entries.len(), keys, entries),
            "case {index}"
        );
    }
}

#[test]
fn constants_can_search() {
    for (index, case, items) in tables() {
        let positions = case.keys().take(cases::CONST_KEYS).map(|(.., position)| Some(position));
        assert_eq!(items.const_positions, positions.collect::<Vec<_>>(), "case {index}");
    }
}

#[test]
fn a_textbook_tree_costs_the_least_possible() {
    for (index, case, items) in tables() {
        let stated = items.expected_comparisons;
        let most = case.max_depth.unwrap_or(case.keys().count()) as f64;
        assert!((0.0..=most + 1e-9).contains(&stated), "case {index}: {stated}");
        if case.layout == "textbook" && case.keys().count() <= 40 {
            let excess = stated - PlainMap::new(&case).least_expected_comparisons(&case);
            assert!(excess > -1e-9 && (excess < 1e-9 || case.robust), "case {index}: {excess}");
        }
    }
}

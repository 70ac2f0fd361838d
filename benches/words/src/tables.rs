//! Keyword tables, with real typos and the ordinary words of real text.

use std::collections::{BTreeSet, HashSet};

use harness::read_data;

use crate::case::Case;

pub fn parse_typos(text: &str) -> Vec<Case> {
    rows(text).map(|(typed, intended)| Case::new(typed, intended)).collect()
}

pub fn parse_counts(text: &str) -> impl Iterator<Item = (&str, u64)> {
    rows(text).map(|(word, count)| (word, count.parse().expect("a count")))
}

fn rows(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines().map(|line| line.split_once('\t').expect("two columns"))
}

/// A keyword table with its test words.
pub struct Table {
    pub name: &'static str,
    pub counts: Vec<(String, u64)>,
    pub ignore_case: bool,
    pub typos: Vec<Case>,
    /// The distinct words of a real text that should get no suggestion. Each has three or more
    /// letters, and differs from every key by more than letter case.
    pub ordinary: Vec<Case>,
}

impl Table {
    pub fn all() -> [Self; 6] {
        ["rust", "python", "c", "javascript", "sql", "english"].map(Self::load)
    }

    fn load(name: &'static str) -> Self {
        let keywords = read_data(&format!("workloads/{name}/keywords.tsv"));
        let counts: Vec<_> =
            parse_counts(&keywords).map(|(key, count)| (key.to_owned(), count)).collect();
        let mut text = read_data(&format!("workloads/{name}/test.txt"));
        let ignore_case = name == "sql";
        if ignore_case {
            // Some rivals cannot ignore case, so the text is given to them in lower case.
            text.make_ascii_lowercase();
        }
        let folded: HashSet<_> = counts.iter().map(|(key, _)| key.to_lowercase()).collect();
        let is_ordinary =
            |word: &&str| word.chars().count() >= 3 && !folded.contains(&word.to_lowercase());
        let ordinary: BTreeSet<_> = text.lines().filter(is_ordinary).collect();
        Self {
            name,
            counts,
            ignore_case,
            typos: parse_typos(&read_data(&format!("typos/{name}.tsv"))),
            ordinary: ordinary.into_iter().map(|word| Case::new(word, "")).collect(),
        }
    }
}

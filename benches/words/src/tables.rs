//! Word lists, typos and ordinary words.

use std::collections::{BTreeSet, HashSet};

use harness::read_data;
use obst_lcs::Suggester;

pub struct Typo {
    pub typed: String,
    pub intended: Vec<String>,
}

pub fn parse_typos(text: &str) -> Vec<Typo> {
    let typo = |(typed, intended): (&str, &str)| Typo {
        typed: typed.to_owned(),
        intended: intended.split(',').map(str::to_owned).collect(),
    };
    rows(text).map(typo).collect()
}

pub fn parse_counts(text: &str) -> impl Iterator<Item = (&str, u64)> {
    rows(text).map(|(word, count)| (word, count.parse().expect("a count")))
}

fn rows(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines().map(|line| line.split_once('\t').expect("two columns"))
}

/// Whether the prices were fitted without this word and its typos. True of about half of all words.
pub fn is_held_out(word: &str) -> bool {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(16_777_619);
    word.to_ascii_lowercase().bytes().fold(2_166_136_261, step) >> 16 & 1 == 1
}

/// The percentage of `items` that pass `test`.
pub fn percent<T>(items: impl Iterator<Item = T>, test: impl Fn(T) -> bool) -> f64 {
    let results: Vec<bool> = items.map(test).collect();
    100.0 * results.iter().filter(|&&passed| passed).count() as f64 / results.len() as f64
}

/// Which words a figure counts.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    All,
    HeldOut,
}

impl Part {
    pub fn holds(self, word: &str) -> bool {
        self == Self::All || is_held_out(word)
    }

    /// The percentage of typos whose suggestion is an intended word.
    pub fn right<S: AsRef<str>>(self, typos: &[Typo], suggest: impl Fn(&str) -> Option<S>) -> f64 {
        percent(typos.iter().filter(|typo| self.holds(&typo.intended[0])), |typo| {
            suggest(&typo.typed)
                .is_some_and(|word| typo.intended.iter().any(|w| w == word.as_ref()))
        })
    }
}

/// A keyword table with its test words.
pub struct Table {
    pub name: &'static str,
    /// The most frequent first, so that a rival's ties go to the likelier key.
    pub keys: Vec<String>,
    pub suggester: Suggester,
    pub typos: Vec<Typo>,
    /// The distinct words of real text that have three or more letters and are no key in any case.
    pub ordinary: Vec<String>,
}

impl Table {
    pub fn load(name: &'static str) -> Self {
        let keywords = read_data(&format!("workloads/{name}/keywords.tsv"));
        let mut counts: Vec<_> = parse_counts(&keywords).collect();
        let mut suggester = Suggester::new(counts.iter().copied());
        let mut text = read_data(&format!("workloads/{name}/test.txt"));
        if name == "sql" {
            suggester = suggester.ignore_case();
            // For the rivals, which cannot ignore case.
            text.make_ascii_lowercase();
        }
        counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let folded: HashSet<_> = counts.iter().map(|(key, _)| key.to_lowercase()).collect();
        let is_ordinary =
            |word: &&str| word.chars().count() >= 3 && !folded.contains(&word.to_lowercase());
        let ordinary: BTreeSet<_> = text.lines().filter(is_ordinary).collect();
        Self {
            name,
            keys: counts.iter().map(|&(key, _)| key.to_owned()).collect(),
            suggester,
            typos: parse_typos(&read_data(&format!("typos/{name}.tsv"))),
            ordinary: ordinary.into_iter().map(str::to_owned).collect(),
        }
    }
}

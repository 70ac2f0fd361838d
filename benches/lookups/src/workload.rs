//! The keys of each benchmarked table, and the streams of words that are looked up in it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

use fastrand::Rng;

/// The folders under `tables/`, with the types of their keys.
const TABLES: [(&str, &str); 15] = [
    ("levels", "str"),
    ("methods", "str"),
    ("headers", "str"),
    ("errno", "str"),
    ("countries", "str"),
    ("media", "str"),
    ("zones", "str"),
    ("entities", "str"),
    ("urls", "str"),
    ("unicode", "str"),
    ("words", "str"),
    (FEWER_WORDS, "str"),
    ("ids", "u32"),
    ("ports", "u16"),
    ("digests", "u64"),
];
/// The name of a smaller table, made by taking every fourth key of the table `words`.
const FEWER_WORDS: &str = "fewer_words";
/// The number of words in a randomly drawn stream. A branch predictor cannot memorise a sequence
/// this long.
const DRAWS: usize = 120_000;
/// The most keys that a table may have and still get a "peaked" stream. In that stream, nearly all
/// the words are the same few keys. The limit saves build time, because each stream needs its own
/// compiled tables.
const MOST_PEAKED_KEYS: usize = 300;

/// Source code that converts `word` to lower case, for rival crates that cannot ignore case.
pub const LOWER: &str =
    "let mut buffer = [0; 32]; let word = lookups::lowered(word, &mut buffer)?;";

/// A table's keys, and the streams of words on which its lookups are timed.
pub struct Workload {
    pub name: &'static str,
    /// Whether the keys are the keywords of a language.
    pub keywords: bool,
    pub key_type: &'static str,
    pub ignore_case: bool,
    /// The keys, with the most frequent first. In every table, a key's value is its index in this
    /// list.
    pub keys: Vec<String>,
    pub streams: Vec<Stream>,
}

/// Two similar texts, each with one word on each line. obst gets the word counts of `train` as its
/// profile, and lookups are timed on the words of `test`.
pub struct Stream {
    pub name: &'static str,
    pub train: String,
    pub test: String,
}

impl Workload {
    /// Reads every workload. If the environment variable `OBST_BENCH_ONLY` is set, reads only the
    /// workloads that it lists.
    pub fn all(only_keywords: bool) -> Vec<Self> {
        let only = std::env::var("OBST_BENCH_ONLY").ok();
        let keywords = harness::WORKLOADS.map(|name| (name, "str", true));
        let tables = TABLES.map(|(name, key_type)| (name, key_type, false));
        (keywords.into_iter().chain(tables))
            .filter(|&(.., keywords)| keywords || !only_keywords)
            .filter(|(name, ..)| {
                only.as_ref().is_none_or(|list| list.split(',').any(|n| n == *name))
            })
            .map(|(name, key_type, keywords)| Self::read(name, key_type, keywords))
            .collect()
    }

    /// Reads only the workloads whose keys are the keywords of a language.
    pub fn keywords() -> Vec<Self> {
        Self::all(true)
    }

    fn read(name: &'static str, key_type: &'static str, keywords: bool) -> Self {
        let (folder, list) =
            if keywords { ("workloads", "keywords.tsv") } else { ("tables", "keys.txt") };
        let (source, step) = if name == FEWER_WORDS { ("words", 4) } else { (name, 1) };
        let path = |file: &str| format!("{folder}/{source}/{file}");
        let rows = harness::read_data(&path(list));
        let keys = rows
            .lines()
            .step_by(step)
            .filter_map(|row| row.split('\t').next())
            .map(String::from)
            .collect();
        let (ignore_case, streams) = (name == "sql", Vec::new());
        let mut workload = Self { name, keywords, key_type, ignore_case, keys, streams };

        Rng::with_seed(1).shuffle(&mut workload.keys);
        if source == name && harness::data_path(&path("test.txt")).exists() {
            let [train, test] =
                ["train.txt", "test.txt"].map(|file| harness::read_data(&path(file)));
            let counts = workload.counts(&train);
            workload.keys.sort_by_cached_key(|key| Reverse(counts.get(key).copied()));
            workload.streams.push(Stream { name: "real", train, test });
        }
        if !keywords {
            workload.add_draws("flat", 0);
            workload.add_draws("skewed", 1);
            if workload.keys.len() <= MOST_PEAKED_KEYS {
                workload.add_draws("peaked", 4);
            }
        }
        workload
    }

    /// Adds a stream of randomly drawn keys. The chance of the `n`th key is proportional to
    /// `1 / n^power`. One word in ten is replaced by a word that resembles a key but is not one.
    fn add_draws(&mut self, name: &'static str, power: i32) {
        let (known, mut sum): (HashSet<_>, _) = (self.keys.iter().collect(), 0.0);
        let mut add = |rank: usize| {
            sum += (rank as f64).powi(-power);
            sum
        };
        let bounds: Vec<f64> = (1..=self.keys.len()).map(&mut add).collect();
        let [train, test] = [2, 3].map(|seed| {
            let (mut rng, mut text) = (Rng::with_seed(seed), String::new());
            for _ in 0..DRAWS {
                let point = rng.f64() * sum;
                let mut word = self.keys[bounds.partition_point(|&bound| bound < point)].clone();
                if rng.u8(..10) == 0 {
                    while known.contains(&word) {
                        word = self.near_miss(&mut rng);
                    }
                }
                text += &(word + "\n");
            }
            text
        });
        self.streams.push(Stream { name, train, test });
    }

    /// Returns a word that resembles a random key. In a string, one char is replaced by a char from
    /// another key. In a number, the low byte is changed.
    fn near_miss(&self, rng: &mut Rng) -> String {
        let [key, other] = [(); 2].map(|()| &self.keys[rng.usize(..self.keys.len())]);
        if let ("u16" | "u32" | "u64", Ok(number)) = (self.key_type, key.parse::<u64>()) {
            return (number ^ rng.u64(1..256)).to_string();
        }
        let [mut chars, others] = [key, other].map(|text| text.chars().collect::<Vec<_>>());
        let at = rng.usize(..chars.len());
        chars[at] = others[rng.usize(..others.len())];
        chars.into_iter().collect()
    }

    /// How often each word occurs in a text.
    pub fn counts(&self, text: &str) -> BTreeMap<String, u64> {
        let mut counts = BTreeMap::new();
        for word in text.lines() {
            let word = if self.ignore_case { word.to_ascii_lowercase() } else { word.into() };
            *counts.entry(word).or_default() += 1;
        }
        counts
    }

    /// Whether the keys are strings.
    pub fn is_text(&self) -> bool {
        self.key_type == "str"
    }

    /// Whether the keys are strings, and at least nine in ten have at most 16 bytes.
    pub fn has_short_keys(&self) -> bool {
        let short = self.keys.iter().filter(|key| key.len() <= 16).count();
        self.is_text() && 10 * short >= 9 * self.keys.len()
    }

    /// Returns the source code of an obst table named `Keys`. `weight` maps the index of a key to
    /// that key's weight.
    pub fn table(&self, options: &str, weight: impl Fn(usize) -> u64) -> String {
        let entries = self.list(|key, value| format!("{key}: {} => {value}", weight(value)));
        let Self { ignore_case, key_type, .. } = self;
        format!(
            "obst::table! {{
                 #[obst(ignore_case = {ignore_case}, {options})] struct Keys: {key_type} => u32 {{ {entries} }}
             }}"
        )
    }

    /// Returns an expression that looks `word` up with a plain `match`. If the table ignores case,
    /// the expression matches a lower-case copy of the word. The copy stays a byte slice, because
    /// converting it to `&str` would add a UTF-8 check.
    pub fn by_match(&self) -> String {
        let (lower, bytes) = if self.ignore_case { (LOWER, "b") } else { ("", "") };
        let arms = self.list(|key, value| format!("{bytes}{key} => Some({value})"));
        format!("{lower} match word {{ {arms} _ => None }}")
    }

    /// Returns a comma-separated list of entries in dictionary order, which is how people usually
    /// write them. `item` formats one entry, given the key as a Rust literal and the key's value.
    pub fn list(&self, item: impl Fn(&str, usize) -> String) -> String {
        let sorted: BTreeMap<_, _> = self.keys.iter().zip(0..).collect();
        let spell = |key: &String| match self.is_text() {
            true => format!("{key:?}"),
            false => format!("{key}{}", self.key_type),
        };
        sorted.into_iter().map(|(key, value)| item(&spell(key), value) + ",").collect()
    }
}

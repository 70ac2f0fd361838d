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
/// The name of a table that has every fourth key of the table `words`.
const FEWER_WORDS: &str = "fewer_words";
/// The length of a random stream. A branch predictor cannot memorise this many words.
const DRAWS: usize = 120_000;
/// Only tables up to this size get a peaked stream, because each stream lengthens the build.
const MOST_PEAKED_KEYS: usize = 300;

/// Lower-cases `word`, for the rivals that cannot ignore case themselves.
pub const LOWER: &str =
    "let mut buffer = [0; 32]; let word = lookups::lowered(word, &mut buffer)?;";

/// A table's keys, and the streams that it is timed on.
pub struct Workload {
    pub name: &'static str,
    /// Whether the keys are the keywords of a language.
    pub keywords: bool,
    pub key_type: &'static str,
    pub ignore_case: bool,
    /// The most frequent key comes first. A key's value is its index here.
    pub keys: Vec<String>,
    pub streams: Vec<Stream>,
}

/// Two similar texts with one word on each line. `train` gives the profile, and `test` is timed.
pub struct Stream {
    pub name: &'static str,
    pub train: String,
    pub test: String,
}

impl Workload {
    /// Reads every workload, or only those that the variable `OBST_BENCH_ONLY` lists.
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

    /// Reads only the workloads of keywords.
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

    /// Adds a stream of random keys, each drawn in proportion to `1 / rank^power`. One word in ten
    /// is replaced by a near miss.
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

    /// Replaces one char of a key with a char from another key, or changes a number a little.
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

    /// Declares obst's table `Keys`, given the weight of each value.
    pub fn table(&self, options: &str, weight: impl Fn(usize) -> u64) -> String {
        let entries = self.list(|key, value| format!("{key}: {} => {value}", weight(value)));
        let Self { ignore_case, key_type, .. } = self;
        format!(
            "obst::table! {{
                 #[obst(ignore_case = {ignore_case}, {options})] struct Keys: {key_type} => u32 {{ {entries} }}
             }}"
        )
    }

    /// An expression that looks `word` up with a plain `match`. A lower-cased buffer is matched as
    /// bytes, which avoids validating its UTF-8.
    pub fn by_match(&self) -> String {
        let (lower, bytes) = if self.ignore_case { (LOWER, "b") } else { ("", "") };
        let arms = self.list(|key, value| format!("{bytes}{key} => Some({value})"));
        format!("{lower} match word {{ {arms} _ => None }}")
    }

    /// Lists the keys in dictionary order, as people usually write them. `item` formats one key,
    /// which it gets as a Rust literal, with its value.
    pub fn list(&self, item: impl Fn(&str, usize) -> String) -> String {
        let sorted: BTreeMap<_, _> = self.keys.iter().zip(0..).collect();
        let spell = |key: &String| match self.is_text() {
            true => format!("{key:?}"),
            false => format!("{key}{}", self.key_type),
        };
        sorted.into_iter().map(|(key, value)| item(&spell(key), value) + ",").collect()
    }
}

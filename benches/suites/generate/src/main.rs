//! Compares the lookup speed of source from `obst generate` with that of the macro. Also times
//! `phf::Map` against the two things that can replace it: generated source and `StaticMap`.

use std::collections::HashMap;
use std::hint::black_box;

use obst::{Class, StaticMap};

mod by_macro {
    include!(concat!(env!("OUT_DIR"), "/by_macro.rs"));
}
mod by_phf {
    include!(concat!(env!("OUT_DIR"), "/by_phf.rs"));
}
mod for_new {
    include!(concat!(env!("OUT_DIR"), "/for_new.rs"));
}
mod for_old {
    include!(concat!(env!("OUT_DIR"), "/for_old.rs"));
}

const ROUNDS: usize = 31;
const WORDS: usize = 100_000;

/// The rows of the report: a contender, and the baseline that it is compared with.
const COMPARISONS: [(&str, &str); 8] = [
    ("for 1.85", "macro"),
    ("for 1.63", "macro"),
    ("for 1.85, trees", "macro, trees"),
    ("for 1.63, trees", "macro, trees"),
    ("for 1.63", "phf"),
    ("StaticMap", "phf"),
    ("span for 1.63", "span of the macro"),
    ("span for 1.63", "span by a byte loop"),
];

/// A word, and the rest of the text starting at that word.
type Word<'a> = (&'a str, &'a str);
/// A name, and a function that looks up some words and returns a checksum of the answers.
type Contender = (&'static str, fn(&[Word]) -> u64);

struct Workload {
    name: &'static str,
    ignore_case: bool,
    lookups: [Contender; 8],
}

macro_rules! workload {
    ($name:ident, $ignore_case:literal) => {
        Workload {
            name: stringify!($name),
            ignore_case: $ignore_case,
            lookups: [
                ("macro", |words| values(words, by_macro::$name::Plain::lookup)),
                ("for 1.85", |words| values(words, for_new::$name::Plain::lookup)),
                ("for 1.63", |words| values(words, for_old::$name::Plain::lookup)),
                ("macro, trees", |words| values(words, by_macro::$name::Trees::lookup)),
                ("for 1.85, trees", |words| values(words, for_new::$name::Trees::lookup)),
                ("for 1.63, trees", |words| values(words, for_old::$name::Trees::lookup)),
                ("phf", |words| values(words, by_phf::$name::lookup)),
                ("StaticMap", |words| {
                    // `black_box` keeps the call indirect, as it is when a program chooses its map
                    // at run time.
                    let map = black_box(StaticMap::of::<by_macro::$name::Plain>());
                    values(words, |word| map.get(word))
                }),
            ],
        }
    };
}

const SPANS: [Contender; 3] = [
    ("span of the macro", |words| checksum(words, |(_, text)| by_macro::Word::span(text) as u64)),
    ("span for 1.63", |words| checksum(words, |(_, text)| for_old::Word::span(text) as u64)),
    ("span by a byte loop", |words| {
        let in_word: [bool; 256] = std::array::from_fn(|byte| is_in_word(&(byte as u8)));
        let span = |text: &str| text.bytes().take_while(|&byte| in_word[byte as usize]).count();
        checksum(words, |(_, text)| span(text) as u64)
    }),
];

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

/// A checksum that depends on every answer and on their order.
#[inline(always)]
fn checksum(words: &[Word], answer: impl Fn(Word) -> u64) -> u64 {
    words.iter().fold(0, |sum: u64, &word| sum.rotate_left(1).wrapping_add(answer(word)))
}

#[inline(always)]
fn values<'a>(words: &[Word], lookup: impl Fn(&str) -> Option<&'a u64>) -> u64 {
    checksum(words, |(word, _)| lookup(word).map_or(0, |value| *value))
}

impl Workload {
    /// Checks the answers of every contender, and returns the time of each.
    fn race(&self) -> HashMap<&'static str, f64> {
        let read = |file| harness::read_data(&format!("workloads/{}/{file}", self.name));
        let (rows, text) = (read("keywords.tsv"), read("test.txt"));
        let rest = |word: &str| &text[word.as_ptr() as usize - text.as_ptr() as usize..];
        let words: &Vec<_> = &text.lines().take(WORDS).map(|word| (word, rest(word))).collect();

        let fold = |word: &str| match self.ignore_case {
            true => word.to_ascii_lowercase(),
            false => word.to_owned(),
        };
        let keys = rows.lines().filter_map(|row| row.split('\t').next());
        let map: HashMap<String, u64> = keys.map(fold).zip(1..).collect();
        let found = values(words, |word| map.get(&fold(word)));
        let spans = checksum(words, |(_, text)| text.bytes().take_while(is_in_word).count() as u64);

        let (mut names, mut passes) = (Vec::new(), Vec::<Box<dyn FnMut() -> u64>>::new());
        for (contenders, expected) in [(&self.lookups[..], found), (&SPANS, spans)] {
            for &(name, pass) in contenders {
                assert_eq!(pass(words), expected, "`{name}` is wrong on {}", self.name);
                names.push(name);
                passes.push(Box::new(move || pass(black_box(words))));
            }
        }
        names.into_iter().zip(harness::race(ROUNDS, &mut passes)).collect()
    }
}

fn main() {
    let workloads = include!(concat!(env!("OUT_DIR"), "/workloads.rs"));
    let times: Vec<_> = workloads.iter().map(Workload::race).collect();
    let mut rows = vec![["", "over", "mean", "worst"].map(String::from).to_vec()];
    for (contender, baseline) in COMPARISONS {
        let ratios = || times.iter().map(|seconds| seconds[baseline] / seconds[contender]);
        let (mean, worst) = (harness::geometric_mean(ratios()), ratios().fold(f64::MAX, f64::min));
        let [mean, worst] = [mean, worst].map(|ratio| format!("{ratio:.2}"));
        rows.push(vec![contender.into(), baseline.into(), mean, worst]);
    }
    harness::print_table("How many times as fast, over the workloads", &rows);
}

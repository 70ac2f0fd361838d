//! Times obst's layouts beside other ways to look a keyword up.

mod callers;

use std::collections::HashMap;
use std::hint::black_box;

use callers::Text;
use harness::{geometric_mean, print_table};

const ROUNDS: usize = 21;

struct Workload {
    name: &'static str,
    ignore_case: bool,
    keys: &'static [&'static str],
    contenders: &'static [Contender],
}

struct Contender {
    name: &'static str,
    callers: [fn(&Text<'_>) -> u64; 4],
}

/// Each table has one definition and four callers, and is offered to each for inlining.
macro_rules! contender {
    ($module:ident, $name:literal, |$word:ident| $lookup:block) => {
        mod $module {
            use super::*;

            #[inline(always)]
            fn lookup($word: &str) -> Option<u32> $lookup

            with_callers!($name: value, branch, dispatch, lexer);
        }
    };
}

macro_rules! with_callers {
    ($name:literal: $($caller:ident),*) => {
        pub const CONTENDER: Contender = Contender { name: $name, callers: [$($caller),*] };
        $(fn $caller(text: &Text<'_>) -> u64 {
            callers::$caller(text, #[inline(always)] |word| lookup(word))
        })*
    };
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

type LazyMap = std::sync::LazyLock<HashMap<&'static [u8], u32>>;

fn by_bytes(pairs: &[(&'static str, u32)]) -> HashMap<&'static [u8], u32> {
    pairs.iter().map(|&(key, value)| (key.as_bytes(), value)).collect()
}

/// For the rivals that cannot ignore case themselves. No key is longer than the buffer.
#[inline(always)]
fn lowered<'a>(word: &str, buffer: &'a mut [u8; 32]) -> Option<&'a [u8]> {
    let lowered = buffer.get_mut(..word.len())?;
    lowered
        .iter_mut()
        .zip(word.bytes())
        .for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    Some(lowered)
}

impl Workload {
    /// Nanoseconds a word, by contender and caller, after checking every answer against a map.
    fn time(&self) -> Vec<[f64; 4]> {
        let stream = harness::read_data(&format!("workloads/{}/test.txt", self.name));
        let text = &Text::new(&stream);
        let map: HashMap<&str, u32> = self.keys.iter().copied().zip(0..).collect();
        let plain = |word: &str| match self.ignore_case {
            true => map.get(&*word.to_ascii_lowercase()).copied(),
            false => map.get(word).copied(),
        };
        let right = [
            callers::value(text, plain),
            callers::branch(text, plain),
            callers::dispatch(text, plain),
            callers::lexer(text, plain),
        ];
        let mut runs: Vec<Box<dyn FnMut() -> u64>> = Vec::new();
        for Contender { name, callers } in self.contenders {
            assert_eq!(callers.map(|caller| caller(text)), right, "{name} on {}", self.name);
            runs.extend(callers.map(|caller| Box::new(move || caller(black_box(text))) as Box<_>));
        }
        let seconds = harness::race(ROUNDS, &mut runs);
        let per_word = |seconds: f64| seconds * 1e9 / text.words.len() as f64;
        seconds.as_chunks().0.iter().map(|callers| callers.map(per_word)).collect()
    }
}

fn main() {
    let times: Vec<_> = WORKLOADS.iter().map(Workload::time).collect();
    let names: Vec<_> = WORKLOADS[0].contenders.iter().map(|contender| contender.name).collect();
    let row = |first: &str, cells: &mut dyn Iterator<Item = String>| {
        [first.to_owned()].into_iter().chain(cells).collect()
    };

    for (caller, title) in callers::NAMES.iter().enumerate() {
        let mut rows =
            vec![row("", &mut WORKLOADS.iter().map(|workload| workload.name.to_owned()))];
        for (contender, name) in names.iter().enumerate() {
            rows.push(row(
                name,
                &mut times.iter().map(|times| format!("{:.1}", times[contender][caller])),
            ));
        }
        print_table(&format!("Nanoseconds a word under the {title} caller"), &rows);
    }

    let mut rows = vec![row("", &mut callers::NAMES.map(String::from).into_iter())];
    let index = |name| names.iter().position(|&known| known == name);
    for (ours, theirs) in RATIOS {
        let (Some(our), Some(their)) = (index(ours), index(theirs)) else { continue };
        let mut cells = (0..callers::NAMES.len()).map(|caller| {
            let ratios = times.iter().map(|times| times[their][caller] / times[our][caller]);
            let worst = ratios.clone().fold(f64::INFINITY, f64::min);
            format!("{:.2} ({worst:.2})", geometric_mean(ratios))
        });
        rows.push(row(&format!("{ours} against {theirs}"), &mut cells));
    }
    print_table("Times as fast: the geometric mean (and the worst workload)", &rows);
}

const RATIOS: [(&str, &str); 15] = [
    ("tree", "match"),
    ("tree", "phf"),
    ("tree", "hashify"),
    ("tree", "hashify_fnc"),
    ("tree", "trie_match"),
    ("tree", "hash_map"),
    ("tree", "tree_equal"),
    ("tree", "tree_by_length"),
    ("tree_by_length", "tree_by_length_equal"),
    ("tree_counts_only", "match"),
    ("tree_reversed", "match"),
    ("hashed", "match"),
    ("hashed", "hashify"),
    ("hashed", "hashify_fnc"),
    ("textbook", "match"),
];

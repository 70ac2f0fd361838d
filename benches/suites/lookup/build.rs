//! Writes every contender's table for every workload.
//!
//! `OBST_BENCH_ONLY=rust,css` builds only some workloads, and `OBST_BENCH_SKIP=phf,trie_match`
//! leaves out contenders.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

/// How many of the commonest keys the dispatching caller treats each in its own way.
const ACTIONS: usize = 30;

struct Workload {
    name: &'static str,
    ignore_case: bool,
    /// Commonest first. A key's value is its place here.
    keys: Vec<(String, u64)>,
    /// The counts of all words in the training text.
    counts: BTreeMap<String, u64>,
}

fn main() -> std::io::Result<()> {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let listed = |variable: &str, name: &str| {
        println!("cargo::rerun-if-env-changed={variable}");
        std::env::var(variable).ok().map(|list| list.split(',').any(|item| item == name))
    };
    println!("cargo::rerun-if-env-changed=OBST_BENCH_DATA");
    let (mut modules, mut list) = (String::new(), String::new());
    for name in
        harness::WORKLOADS.into_iter().filter(|name| listed("OBST_BENCH_ONLY", name) != Some(false))
    {
        let workload = Workload::read(name);
        let mut contenders = workload.contenders(&out)?;
        contenders.retain(|(name, _)| listed("OBST_BENCH_SKIP", name) != Some(true));
        let mut entries = String::new();
        for (contender, body) in contenders {
            let table = format!("{name}_{contender}");
            let _ = writeln!(modules, "contender!({table}, {contender:?}, |word| {{ {body} }});");
            let _ = write!(entries, "{table}::CONTENDER,");
        }
        let keys: Vec<_> = workload.keys.iter().map(|(key, _)| key).collect();
        let ignore_case = workload.ignore_case;
        let _ = writeln!(
            list,
            "Workload {{ name: {name:?}, ignore_case: {ignore_case}, keys: &{keys:?}, contenders: &[{entries}] }},"
        );
    }
    let actions: String = (0..ACTIONS).map(|key| format!("{key} ")).collect();
    std::fs::write(out.join("actions.rs"), format!("dispatch_to! {{ {actions} }}"))?;
    std::fs::write(
        out.join("tables.rs"),
        format!("{modules} const WORKLOADS: &[Workload] = &[{list}];"),
    )
}

impl Workload {
    fn read(name: &'static str) -> Self {
        let read = |file: &str| {
            let relative = format!("workloads/{name}/{file}");
            println!("cargo::rerun-if-changed={}", harness::data_path(&relative).display());
            harness::read_data(&relative)
        };
        let ignore_case = name == "sql";
        let mut counts = BTreeMap::<String, u64>::new();
        for word in read("train.txt").lines() {
            *counts
                .entry(if ignore_case { word.to_ascii_lowercase() } else { word.into() })
                .or_default() += 1;
        }
        let weighted = |key: &str| (key.to_owned(), counts.get(key).copied().unwrap_or(0));
        let rows = read("keywords.tsv");
        let mut keys: Vec<_> =
            rows.lines().filter_map(|row| row.split('\t').next()).map(weighted).collect();
        keys.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        Self { name, ignore_case, keys, counts }
    }

    /// The name of each contender, and an expression that looks `word` up.
    fn contenders(&self, out: &Path) -> std::io::Result<Vec<(&'static str, String)>> {
        let hits: u64 = self.keys.iter().map(|(_, count)| count).sum();
        let misses = self.counts.values().sum::<u64>() - hits;
        let mean = hits.div_ceil(self.keys.len() as u64);
        let profile = out.join(format!("{}.tsv", self.name));
        let rows: String =
            self.counts.iter().map(|(word, count)| format!("{word}\t{count}\n")).collect();
        std::fs::write(&profile, format!("word\tcount\n{rows}"))?;
        let profile = format!("profile = {profile:?}");
        let (known_misses, last) = (format!("misses = {misses}"), self.keys.len() - 1);

        let arms = self.arms(|key, value| format!("{key:?} => Some({value})"));
        let pairs = self.arms(|key, value| format!("{key:?} => {value}"));
        let (suffix, lowered) = if self.ignore_case {
            ("_ignore_case", "let mut buffer = [0; 32]; let word = lowered(word, &mut buffer)?;")
        } else {
            ("", "")
        };
        // A lower-cased buffer is matched as bytes, which spares the rivals a check of its UTF-8.
        let lowered_arms = match self.ignore_case {
            true => self.arms(|key, value| format!("b{key:?} => Some({value})")),
            false => arms.clone(),
        };
        let phf = if self.ignore_case {
            let pairs = self.arms(|key, value| format!("UncasedStr::new({key:?}) => {value}"));
            format!(
                "use uncased::UncasedStr; static MAP: phf::Map<&UncasedStr, u32> = phf::phf_map! {{ {pairs} }};
                 MAP.get(UncasedStr::new(word)).copied()"
            )
        } else {
            format!(
                "static MAP: phf::Map<&str, u32> = phf::phf_map! {{ {pairs} }}; MAP.get(word).copied()"
            )
        };
        let tuples = self.arms(|key, value| format!("({key:?}, {value})"));
        Ok(vec![
            ("match", format!("{lowered} match word {{ {lowered_arms} _ => None }}")),
            ("phf", phf),
            (
                "hashify",
                format!("hashify::map{suffix}! {{ word.as_bytes(), u32, {pairs} }}.copied()"),
            ),
            (
                "hashify_fnc",
                format!("hashify::fnc_map{suffix}!(word.as_bytes(), {arms} _ => None)"),
            ),
            (
                "trie_match",
                format!(
                    "{lowered} trie_match::trie_match! {{ match word {{ {lowered_arms} _ => None }} }}"
                ),
            ),
            (
                "hash_map",
                format!(
                    "static MAP: LazyMap = LazyMap::new(|| by_bytes(&[{tuples}])); {lowered} MAP.get::<[u8]>(word.as_ref()).copied()"
                ),
            ),
            ("tree", self.obst(&profile, |_| 1)),
            ("tree_counts_only", self.obst("", |rank| self.keys[rank].1)),
            ("tree_equal", self.obst(&known_misses, |_| mean)),
            ("tree_reversed", self.obst(&known_misses, |rank| self.keys[last - rank].1)),
            ("tree_by_length", self.obst(&format!("code_budget = 256, {profile}"), |_| 1)),
            (
                "tree_by_length_equal",
                self.obst(&format!("code_budget = 256, {known_misses}"), |_| mean),
            ),
            ("hashed", self.obst(&format!("layout = hashed, {profile}"), |_| 1)),
            ("textbook", self.obst(&format!("layout = textbook, {profile}"), |_| 1)),
        ])
    }

    /// In dictionary order, as people list keywords.
    fn arms(&self, arm: impl Fn(&str, usize) -> String) -> String {
        let sorted: BTreeMap<_, _> = self.keys.iter().map(|(key, _)| key).zip(0..).collect();
        sorted.into_iter().map(|(key, value)| arm(key, value) + ",").collect()
    }

    fn obst(&self, options: &str, weight: impl Fn(usize) -> u64) -> String {
        let entries = self.arms(|key, value| format!("{key:?}: {} => {value}", weight(value)));
        let fold = self.ignore_case;
        format!(
            "obst::table! {{ #[obst(ignore_case = {fold}, {options})] struct Keys: str => u32 {{ {entries} }} }}
             Keys::lookup(word).copied()"
        )
    }
}

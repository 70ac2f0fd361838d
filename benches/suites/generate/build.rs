//! Writes the tables of each workload four times: with the macro, as generated source for Rust 1.85
//! and for Rust 1.63, and with phf.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use obst_codegen::{Generator, TableBuilder};

const CLASS: &str =
    "obst::table! { pub struct Word: char { 'a'..='z', 'A'..='Z', '0'..='9', '_' } }";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=OBST_BENCH_DATA");
    println!("cargo::rerun-if-env-changed=OBST_BENCH_ONLY");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let only = env::var("OBST_BENCH_ONLY").unwrap_or(harness::WORKLOADS.join(","));
    let (mut source, mut rivals, mut list) = (CLASS.to_owned(), String::new(), String::new());
    for name in only.split(',') {
        let (rows, ignore_case) = (read(name, "keywords.tsv"), name == "sql");
        // The value of a key is its line number, counted from 1.
        let entries: Vec<_> =
            rows.lines().filter_map(|row| row.split('\t').next()).zip(1..).collect();
        let tables = tables(&entries, ignore_case, &write_profile(name, &out)?);
        source += &format!("\npub mod {name} {{\n{tables}}}\n");
        rivals += &format!("pub mod {name} {{ {} }}\n", phf_lookup(&entries, ignore_case));
        list += &format!("workload!({name}, {ignore_case}),");
    }
    fs::write(out.join("workloads.rs"), format!("[{list}]"))?;
    fs::write(out.join("by_phf.rs"), rivals)?;
    fs::write(out.join("by_macro.rs"), &source)?;
    for (file, version) in [("for_new.rs", "1.85"), ("for_old.rs", "1.63")] {
        let generated = Generator::new().rust_version(version)?.generate(&source)?;
        fs::write(out.join(file), generated.source)?;
    }
    Ok(())
}

fn read(name: &str, file: &str) -> String {
    let relative = format!("workloads/{name}/{file}");
    println!("cargo::rerun-if-changed={}", harness::data_path(&relative).display());
    harness::read_data(&relative)
}

fn write_profile(name: &str, out: &Path) -> std::io::Result<PathBuf> {
    let (training, mut counts) = (read(name, "train.txt"), BTreeMap::<&str, u64>::new());
    training.lines().for_each(|word| *counts.entry(word).or_default() += 1);
    let rows: String = counts.iter().map(|(word, count)| format!("{word}\t{count}\n")).collect();
    let profile = out.join(format!("{name}.tsv"));
    fs::write(&profile, format!("word\tcount\n{rows}"))?;
    Ok(profile)
}

/// Declares two tables: one with no weights, as a user coming from phf would write it, and one with
/// `layout = tree` and a profile.
fn tables(entries: &[(&str, u64)], ignore_case: bool, profile: &Path) -> String {
    let weighted = format!(", layout = tree, profile = {profile:?}");
    let mut source = String::new();
    for (name, options) in [("Plain", ""), ("Trees", &weighted)] {
        let mut table = TableBuilder::new(format!(
            "#[obst(ignore_case = {ignore_case}{options})] pub struct {name}: str => u64"
        ));
        for (key, value) in entries {
            table.entry(key, value);
        }
        source += &table.to_string();
    }
    source
}

fn phf_lookup(entries: &[(&str, u64)], ignore_case: bool) -> String {
    let (key_type, wrap) =
        if ignore_case { ("UncasedStr", "UncasedStr::new") } else { ("str", "") };
    let key = |key: &str| if ignore_case { format!("{wrap}({key})") } else { key.to_owned() };
    let pair = |(word, value): &(&str, u64)| format!("{} => {value},", key(&format!("{word:?}")));
    format!(
        "{} static MAP: phf::Map<&{key_type}, u64> = phf::phf_map! {{ {} }};
         #[inline] pub fn lookup(word: &str) -> Option<&'static u64> {{ MAP.get({}) }}",
        if ignore_case { "use uncased::UncasedStr;" } else { "" },
        entries.iter().map(pair).collect::<String>(),
        key("word"),
    )
}

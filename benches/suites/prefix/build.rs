//! Writes obst's tables of operators and HTML entities, and the `match` expressions that they are
//! compared with.

use std::cmp::Reverse;
use std::path::PathBuf;

const OPERATORS: &str = "../../sources/operators.txt";

/// The entries of a table in which the value of each key is its index.
fn entries(keys: &[&str]) -> String {
    keys.iter().enumerate().map(|(place, key)| format!("{key:?} => {place},")).collect()
}

fn slice_patterns(keys: &[&str]) -> String {
    let mut keys: Vec<_> = keys.iter().enumerate().collect();
    keys.sort_by_key(|(_, key)| Reverse(key.len()));
    let arm = |(place, key): (usize, &&str)| {
        let bytes: String = key.bytes().map(|byte| format!("{byte},")).collect();
        format!("[{bytes} ..] => Some(({place}, {})),", key.len())
    };
    keys.into_iter().map(arm).collect()
}

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed={OPERATORS}");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut languages = String::new();
    for line in std::fs::read_to_string(OPERATORS)?.lines() {
        let words: Vec<_> = line.split(' ').collect();
        let (name, entries, arms) = (words[0], entries(&words[1..]), slice_patterns(&words[1..]));
        languages += &format!("language!({name:?}, {{ {entries} }}, {{ {arms} }}),");
    }
    std::fs::write(out.join("operators.rs"), format!("[{languages}]"))?;

    // Drop the `&`, which a parser has already consumed when it looks up an entity.
    let names: Vec<_> = entities::ENTITIES.iter().map(|entity| &entity.entity[1..]).collect();
    let table =
        format!("obst::table! {{ pub struct Entities: str => u16 {{ {} }} }}", entries(&names));
    std::fs::write(out.join("entities.rs"), table)
}

//! Writes a table of Unicode's letters, numbers and spaces in each contender's form.

use std::collections::BTreeMap;
use std::path::PathBuf;

include!("src/class.rs");

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-env-changed=OBST_BENCH_DATA");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut ranges: Vec<(char, char, u8)> = Vec::new();
    for (char, class) in ('\0'..=char::MAX).filter_map(|char| Some((char, class(char)?))) {
        match ranges.last_mut() {
            Some(last) if last.2 == class && last.1 as u32 + 1 == char as u32 => last.1 = char,
            _ => ranges.push((char, char, class)),
        }
    }
    let arms: String = ranges
        .iter()
        .map(|(first, last, class)| format!("{first:?}..={last:?} => {class},"))
        .collect();
    let mut code = format!(
        "static RANGES: &[(char, char, u8)] = &{ranges:?};
         #[inline(always)] fn by_match(char: char) -> Option<u8> {{ Some(match char {{ {arms} _ => return None }}) }}
         obst::table! {{ struct Unweighted: char => u8 {{ {arms} }} }}"
    );
    for language in LANGUAGES {
        let mut counts = BTreeMap::<char, u64>::new();
        for char in harness::read_data(&format!("prose/{language}/train.txt")).chars() {
            *counts.entry(char).or_default() += 1;
        }
        let rows: String = counts
            .iter()
            .map(|(&char, count)| format!("U+{:04X}\t{count}\n", char as u32))
            .collect();
        let profile = out.join(format!("{language}.tsv"));
        std::fs::write(&profile, rows)?;
        let name = language.to_uppercase();
        code += &format!(
            "obst::table! {{ #[obst(profile = {profile:?})] struct {name}: char => u8 {{ {arms} }} }}"
        );
    }
    std::fs::write(out.join("tables.rs"), code)
}

//! Measures the size of generated source, and how many of its lines change when a key is added.

use std::collections::HashMap;

use harness::{print_table, read_data};
use obst_codegen::Generator;

use crate::programs::Row;

pub fn source(words: &[Row]) {
    let lines = |file| read_data(file).lines().map(String::from).collect::<Vec<_>>();
    let words: Vec<_> = words.iter().map(|(word, _)| word.clone()).collect();
    let (zones, entities) = (lines("tables/zones/keys.txt"), lines("tables/entities/keys.txt"));
    let mut rows = vec![
        ["keys", "lines", "bytes", "of the input's", "lines that one more key changes"]
            .map(String::from)
            .to_vec(),
    ];
    for (name, keys) in [
        ("words", &words[100..108]),
        ("words", &words[..601]),
        ("words", &words[..3001]),
        ("time zones", &zones[..]),
        ("HTML entities", &entities[..]),
    ] {
        let mut fewer = keys.to_vec();
        fewer.remove(keys.len() / 2);
        let ((input, output), (_, longer)) = (generate(&fewer), generate(keys));
        let (lines, changed) = (output.lines().count(), new_lines(&output, &longer));
        rows.push(vec![
            format!("{} {name}", fewer.len()),
            lines.to_string(),
            output.len().to_string(),
            format!("{:.2}×", output.len() as f64 / input.len() as f64),
            format!("{changed} ({:.1}%)", 100.0 * changed as f64 / lines as f64),
        ]);
    }
    print_table("Generated source under `only(lookup)`, with string values", &rows);
}

/// Returns the declaration of a table of `keys`, and the source that is generated from it. Each
/// key's value is the key in upper case.
fn generate(keys: &[String]) -> (String, String) {
    let entry = |key: &String| format!("        {key:?} => {:?},\n", key.to_uppercase());
    let entries: String = keys.iter().map(entry).collect();
    let input = format!(
        "obst::table! {{\n    #[obst(only(lookup))]\n    pub struct Words: str => &str {{\n{entries}    }}\n}}\n"
    );
    let output = Generator::new().generate(&input).expect("the table is sound").source;
    (input, output)
}

/// How many lines of `new` are not in `old`.
fn new_lines(old: &str, new: &str) -> usize {
    let mut unused = HashMap::<&str, isize>::new();
    old.lines().for_each(|line| *unused.entry(line).or_default() += 1);
    new.lines().for_each(|line| *unused.entry(line).or_default() -= 1);
    unused.values().map(|&count| (-count).max(0) as usize).sum()
}

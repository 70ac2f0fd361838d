//! Tests that the tree shown in the README is the one that obst builds for the README's example.

#[allow(dead_code)]
mod common;

use common::Folder;

const COMMAND: &str = "explain";
const README: &str = include_str!("../../README.md");

fn first_block(language: &str) -> &'static str {
    README.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
}

#[test]
fn the_picture_is_fresh_and_the_search_is_a_nested_match() {
    let example = first_block("rust");
    let entries = regex::Regex::new(r#""(\w+)": (\d+)"#).unwrap();
    let rows: String = entries
        .captures_iter(example)
        .map(|entry| format!("{}\t{}\n", &entry[1], &entry[2]))
        .collect();
    let report = Folder::with(&[("keys.tsv", rows.as_bytes())]).result("keys.tsv", b"");
    assert!(report.contains(&format!("\n\n{}\n", first_block("text"))), "{report}");
    assert!(report.contains("Every tree is proven optimal"), "{report}");

    let source = obst_codegen::Generator::new().generate(example).unwrap().source;
    assert!(source.contains("=> match word {") && source.contains("less if less < 0x"), "{source}");
}

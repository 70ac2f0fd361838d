//! Tests that the `obst` program and the macro give the same results for the same files.

use std::process::Command;

const KEYS: &str = "tests/files/keys.tsv";
const PROFILE: &str = "--profile tests/files/counts.tsv";

obst::table! {
    #[obst(keys = "tests/files/keys.tsv")]
    struct Written: str;

    #[obst(keys = "tests/files/keys.tsv", profile = "tests/files/counts.tsv", ignore_case)]
    struct Profiled: str;

    #[obst(keys = "tests/files/keys.tsv", layout = hashed, misses = 0.5)]
    struct Hashed: [u8];

    #[obst(keys = "tests/files/keys.tsv", profile = "tests/files/counts.tsv")]
    #[obst(layout = textbook, max_depth = 4)]
    struct Shallow: str;

    #[obst(keys = "tests/files/keys.tsv", layout = textbook, robust)]
    struct Robust: str;
}

fn obst(arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_obst"));
    let output = command.args(arguments.split_whitespace()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_plans_cost_the_same() {
    for (options, of_macro) in [
        ("", Written::EXPECTED_COMPARISONS),
        (&format!("{PROFILE} --ignore-case"), Profiled::EXPECTED_COMPARISONS),
        ("--key-type [u8] --layout hashed --misses 0.5", Hashed::EXPECTED_COMPARISONS),
        (&format!("{PROFILE} --layout textbook --max-depth 4"), Shallow::EXPECTED_COMPARISONS),
        ("--layout textbook --robust", Robust::EXPECTED_COMPARISONS),
    ] {
        let report = obst(&format!("explain {KEYS} -f json {options}"));
        let report: serde_json::Value = serde_json::from_str(&report).unwrap();
        let of_program = report["comparisons"]["plan"]["expected"].as_f64().unwrap();
        assert!((of_program - of_macro).abs() < 1e-12, "{options}: {of_program}, {of_macro}");
    }
}

#[test]
fn the_suggestions_are_the_same() {
    let words = ["whle", "whule", "stck", "else", "ELS", "lop", "lot", "retrun", "if", "banana"];
    let rows = |suggest: fn(&str) -> Option<&'static str>| {
        words.map(|word| format!("{word}\t{}\n", suggest(word).unwrap_or_default())).concat()
    };
    let (written, profiled) = (rows(Written::suggest), rows(Profiled::suggest));
    assert_ne!(written, profiled);
    let arguments = format!("suggest {KEYS} {}", words.join(" "));
    assert_eq!(obst(&arguments), written);
    assert_eq!(obst(&format!("{arguments} {PROFILE} --ignore-case")), profiled);
}

#[test]
fn both_choose_the_same_separator() {
    obst::table! {
        #[obst(keys = "tests/files/entities.tsv", columns(separator = "\t"))]
        struct Entities: str => &str;
    }
    assert_eq!(Entities::lookup("amp;"), Some(&"38,0"));
    let report = obst("explain tests/files/entities.tsv --separator \\t");
    assert!(report.contains("separated by tabs") && report.contains("\"amp;\""), "{report}");
}

#[test]
fn both_choose_the_same_columns() {
    obst::table! {
        #[obst(keys = "tests/files/status.csv")]
        #[obst(columns(key = "Description", weight = 4, value = "Value"))]
        struct Codes: str => u16;

        #[obst(keys = "tests/files/status.csv", columns(key = 1, value = 2))]
        struct Reasons: u16 => &'static str;

        #[obst(keys = "tests/files/status.csv", columns(key = "Description"))]
        struct Names: str;
    }
    assert_eq!(Codes::lookup("Not Found"), Some(&404));
    assert_eq!(Reasons::lookup(200), Some(&"OK"));
    assert_eq!(Names::KEYS, Codes::KEYS);
    let flags = "--key-column Description --weight-column 4 --value-column Value";
    let report = obst(&format!("explain tests/files/status.csv -f json {flags}"));
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert_eq!(report["keys"][1]["weight"], 80.0);
    assert_eq!(report["comparisons"]["plan"]["expected"], Codes::EXPECTED_COMPARISONS);
}

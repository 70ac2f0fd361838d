//! Compares every error and warning of the macros with its `.stderr` file in `tests/ui`. Run with
//! `TRYBUILD=overwrite` to accept a changed message.

use std::fs;
use std::path::Path;

const FILES: &[(&str, &str)] = &[
    ("empty.tsv", "# Nothing yet.\n"),
    ("repeats.tsv", "if\t3\nelse\t2\nif\t1\n"),
    ("weights.tsv", "if\t3\nelse\t-2\nwhile\tmany\nfor\t1\ndo\t1\n"),
    ("numbers.tsv", "key\tweight\n1\t3\n256\t2\nx\t1\n"),
    ("values.tsv", "key\tvalue\na\t1\nb\t300\nc\n"),
    ("words.tsv", "key\tvalue\na\tnot one\n"),
    ("variants.tsv", "key\tvalue\na\tIf\nb\tEsle\n"),
    ("strangers.tsv", "IF\t3\nx\t2\n"),
    ("codes.tsv", "key\tvalue\na\t255\nb\t300\nc\t256\n"),
    ("signed.tsv", "key\tvalue\na\t127\nb\t-128\nc\t-129\n"),
    ("ratios.tsv", "key\tvalue\na\t0.5\nb\t1e300\n"),
    ("one.tsv", "if\t3\n"),
    ("accents.tsv", "if\t3\nété\t2\nçà\t1\n"),
];

#[rustversion::attr(before(1.95), ignore = "an older rustc words its own messages differently")]
#[test]
fn diagnostics() {
    // The macros resolve a file's path relative to the crate's manifest. trybuild writes its own
    // manifest, so the data files must be copied to that manifest's folder.
    let data = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/obst/data");
    fs::create_dir_all(&data).unwrap();
    for (name, text) in FILES {
        fs::write(data.join(name), text).unwrap();
    }
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

//! Tests that a program holds one copy of a table's data, however many crates use the table.

use crate::scratch::Crate;

/// Strings to count in the compiled program. Each comes from one kind of table data: values,
/// suggestion data, keys, a hash table's slots or a tree's records.
const CONTENTS: [&str; 9] = [
    "zqvalue1",
    "zq_stand_in",
    "alias_of_the_first_key",
    "value_of_the_texts_",
    "key_that_stands_alone",
    "key_of_the_derived_enum",
    "in_slot_",
    "too_long_for_any_slot",
    "in_walk_",
];

/// The mangled names of statics that hold search data. The test cannot predict the bytes of this
/// data, so it counts the symbols instead. If the data were wrongly declared as a `const`, its
/// symbol would be missing.
const SYMBOLS: &[&str] =
    if cfg!(unix) { &["9PREFILTER", "7SLOTS_0", "4COLD", "6DIRECT", "4TRIE"] } else { &[] };

/// The arguments for cargo. They turn debug assertions off, because the test looks for the static
/// `PREFILTER`, which a build with debug assertions omits. The macro crate keeps its debug
/// assertions, so that cargo need not rebuild that crate.
const BUILD: &[&str] = &[
    "build",
    "--config=profile.dev.debug-assertions=false",
    "--config=profile.dev.build-override.debug-assertions=true",
];

#[test]
fn a_second_crate_adds_no_copy_of_a_tables_data() {
    for level in [0, 3] {
        let name = format!("second{level}");
        let manifest = format!(
            "[dependencies]\nobst.path = OBST\n[profile.dev.package.{name}]\nopt-level = {level}"
        );
        // The package has both a library and a program, so two crates use the tables.
        let user = Crate::new(&name, 2024, &manifest);
        user.write("src/lib.rs", include_str!("sources/stored.rs"));
        let copies = |second: &str| {
            let source = format!(
                "use {name}::*;
                fn main() {{ for word in std::env::args() {{ print!(\"{{}}{{}}\", described(&word), {second}); }} }}"
            );
            user.write("src/main.rs", &source).cargo(BUILD);
            let program = user.program();
            let count = |trace: &&str| {
                program.windows(trace.len()).filter(|bytes| *bytes == trace.as_bytes()).count()
            };
            CONTENTS.iter().chain(SYMBOLS).map(count).collect::<Vec<_>>()
        };
        let once = copies("word");
        assert!(once[0] == 1 && !once.contains(&0), "opt-level {level}: {once:?}");
        assert_eq!(copies("describe!(word.as_str())"), once, "opt-level {level}");
    }
}

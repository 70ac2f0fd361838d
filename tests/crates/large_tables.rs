//! Tests tables that are too large to write by hand. Their lookups run code that small tables never
//! reach.

use crate::scratch::Crate;

#[test]
fn hashes_of_hundreds_of_keys_and_entries_of_many_aliases() {
    assert_eq!(run_tables_of(600), "600 600 600 2002\n");
}

/// A hash table with thousands of keys stores its values in slot order, not in declaration order.
#[test]
fn hashes_of_thousands_of_keys() {
    assert_eq!(run_tables_of(8500), "8500 8500 8500 2002\n");
}

/// Builds and runs a program whose tables have `size` keys. Returns the program's output, which
/// says how many entries of each table passed all the checks.
fn run_tables_of(size: usize) -> String {
    let key = |index: usize| {
        let hash = (index as u32).wrapping_mul(0x9E37_79B9);
        // Make one key in 97 too long to be stored inline in a slot of the hash table.
        format!("{hash:x}{}", "_".repeat(if index % 97 == 0 { 150 } else { index % 9 }))
    };
    // One key gets a very large weight. The planner then compares the word with that key first, and
    // uses the hash table for the other keys.
    let weight = |index: usize| if index == 300 { 1_000_000 } else { 1 };
    let entries = |spell: &dyn Fn(usize) -> String| -> String {
        (0..size)
            .map(|index| format!("{}: {} => Boxed({index}),", spell(index), weight(index)))
            .collect()
    };
    let aliases: Vec<_> = (0..2000).map(|index| format!("{:?}", key(index))).collect();
    let source = include_str!("sources/large_tables.rs")
        .replace("TEXTS", &entries(&|index| format!("{:?}", key(index))))
        .replace("NUMBERS", &entries(&|index| (index * 1_000_003).to_string()))
        .replace("ALIASES", &aliases.join(" | "))
        .replace("LONG", &"a".repeat(8000));
    let user = Crate::plain(&format!("large_tables_{size}"));
    user.write("src/main.rs", &source).cargo(&["run"])
}

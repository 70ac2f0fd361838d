//! Times `longest_prefix` on HTML's 2,231 entities, against a trie with a full transition table.

use std::process::Command;

use harness::{print_table, read_data};

use self::table::Entities;
use crate::caller::{pass, time};
use crate::full_trie::FullTrie;

const DRAWS: usize = 50_000;

mod table {
    include!(concat!(env!("OUT_DIR"), "/entities.rs"));
}

/// The size of the table's data in this program, in bytes, according to the symbols that `nm`
/// lists.
fn table_bytes() -> usize {
    let program = std::env::current_exe().expect("the program has a path");
    let listed = Command::new("nm").args(["-S", "-C"]).arg(program).output();
    let symbols = listed.expect("`nm`, of binutils, is installed").stdout;
    let size = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
        [_, size, "r" | "R" | "d" | "D", name] if name.contains("entities::table::") => {
            usize::from_str_radix(size, 16).ok()
        }
        _ => None,
    };
    let statics: usize = String::from_utf8_lossy(&symbols).lines().filter_map(size).sum();
    assert!(statics > 0, "the program has no symbols for the table");
    // `nm` lists no symbol for the table's values, so their size is added separately.
    statics + Entities::LEN * size_of::<u16>()
}

/// Returns a text of entities drawn at random. The entities are shuffled and numbered from 1, and
/// `weight` maps an entity's number to its relative frequency.
fn drawn(names: &[&str], weight: impl Fn(f64) -> f64) -> String {
    let (mut rng, mut ranked) = (fastrand::Rng::with_seed(1), names.to_vec());
    rng.shuffle(&mut ranked);
    let mut total = 0.0;
    let add = |rank| {
        total += weight(rank as f64);
        total
    };
    let sums: Vec<f64> = (1..=ranked.len()).map(add).collect();
    let draw = |_| {
        let point = rng.f64() * total;
        format!("{} ", ranked[sums.partition_point(|&sum| sum < point)])
    };
    (0..DRAWS).map(draw).collect()
}

pub fn run() {
    let names: Vec<_> = entities::ENTITIES.iter().map(|entity| &entity.entity[1..]).collect();
    let (wide, narrow) = (FullTrie::<256>::new(&names), FullTrie::<64>::new(&names));
    let by_wide = |text: &[u8]| pass(text, |rest| wide.longest_prefix(rest));
    let by_narrow = |text: &[u8]| pass(text, |rest| narrow.longest_prefix(rest));
    let by_obst = |text: &[u8]| {
        pass(text, |rest| Entities::longest_prefix_bytes(rest).map(|(&value, len)| (value, len)))
    };
    let header = ["", "rows of 256", "rows of 64", "obst", "speed over the quicker"];
    let mut rows = vec![header.map(String::from).to_vec()];
    for (name, text) in [
        ("drawn evenly", drawn(&names, |_| 1.0)),
        ("drawn by Zipf's law", drawn(&names, |rank| 1.0 / rank)),
        ("those of real pages", read_data("sources/entities.txt")),
    ] {
        let times @ [wide, narrow, obst] = time(&text, [&by_wide, &by_narrow, &by_obst]);
        let speed = format!("{:.2}×", wide.min(narrow) / obst);
        rows.push([&[name.into()], &times.map(|time| format!("{time:.1}"))[..], &[speed]].concat());
    }
    let sizes =
        [wide.bytes(), narrow.bytes(), table_bytes()].map(|bytes| format!("{} kB", bytes / 1000));
    rows.push([&["data".into()], &sizes[..], &[String::new()]].concat());
    print_table("Entities, in nanoseconds each", &rows);
}

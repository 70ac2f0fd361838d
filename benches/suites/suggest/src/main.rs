//! Benchmarks suggestions. Usage: `bench-suggest [SECTION...]`. With no argument, every section
//! runs except `misses`.

mod dictionary;
mod hints;
mod memory;
mod names;
mod prefixes;
mod report;
mod rivals;
mod tables;

use words::tables::Table;

const SECTIONS: [(&str, fn()); 11] = [
    ("dictionary", dictionary::english),
    ("growth", dictionary::growth),
    ("prose", hints::prose),
    ("levels", hints::keywords),
    ("contains", hints::contains),
    ("prefixes", prefixes::speed),
    ("quality", || tables::quality(&Table::all())),
    ("speed", || tables::speed(&Table::all())),
    ("names", names::quality),
    ("names-speed", names::speed),
    ("misses", names::misses),
];

fn main() {
    let asked: Vec<String> = std::env::args().skip(1).collect();
    let known = SECTIONS.map(|(name, _)| name);
    if let Some(other) = asked.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("no section `{other}`; choose from {}", known.join(", "));
        std::process::exit(2);
    }
    for (name, run) in SECTIONS {
        if asked.iter().any(|each| each == name) || asked.is_empty() && name != "misses" {
            run();
        }
    }
}

//! Suggestions: `bench-suggest [dictionary] [quality] [speed]`, or all three.

mod data;
mod dictionary;
mod tables;

use data::Table;

const SECTIONS: [&str; 3] = ["quality", "speed", "dictionary"];

fn row(name: &str, cells: impl IntoIterator<Item: Into<String>>) -> Vec<String> {
    std::iter::once(name.to_owned()).chain(cells.into_iter().map(Into::into)).collect()
}

/// At most 2,000 of the words, taken evenly, in an order that has nothing to do with their spelling.
fn spread<'a>(words: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut words: Vec<_> = words.enumerate().collect();
    words.sort_by_key(|&(at, _)| (at as u32).wrapping_mul(0x9E37_79B9));
    words.into_iter().take(2000).map(|(_, word)| word).collect()
}

fn main() {
    let asked: Vec<String> = std::env::args().skip(1).collect();
    if let Some(other) = asked.iter().find(|name| !SECTIONS.contains(&name.as_str())) {
        eprintln!("no section `{other}`; choose from {}", SECTIONS.join(", "));
        std::process::exit(2);
    }
    let wanted = |section: &str| asked.is_empty() || asked.iter().any(|name| name == section);
    // First, while there is no freed memory to hide what a build takes.
    if wanted("dictionary") {
        dictionary::run();
    }
    let tables = ["rust", "python", "c", "javascript", "sql", "english"].map(Table::load);
    if wanted("quality") {
        tables::quality(&tables);
    }
    if wanted("speed") {
        tables::speed(&tables);
    }
}

//! The helpers as text, for `obst generate` to copy.

macro_rules! sources {
    ($($path:literal,)*) => { &[$(($path, include_str!($path))),*] };
}

/// The path and the text of the prelude, and of each file under `search`.
pub const SOURCES: &[(&str, &str)] = sources![
    "prelude.rs",
    "search/byte_set.rs",
    "search/hint.rs",
    "search/load.rs",
    "search/mod.rs",
    "search/placement.rs",
    "search/scalar_hash.rs",
    "search/scanner.rs",
    "search/sieve.rs",
    "search/swar.rs",
    "search/text_hash.rs",
    "search/trie.rs",
    "search/walk.rs",
    "search/window.rs",
    "search/word.rs",
];

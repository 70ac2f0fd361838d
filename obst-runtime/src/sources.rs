//! The source text of the runtime functions, which `obst generate` copies into its output.

/// The prelude, and each file under `search`.
pub const SOURCES: &[&str] = &[
    include_str!("prelude.rs"),
    include_str!("search/byte_set.rs"),
    include_str!("search/checksum.rs"),
    include_str!("search/fingerprint.rs"),
    include_str!("search/hint.rs"),
    include_str!("search/in_place.rs"),
    include_str!("search/load.rs"),
    include_str!("search/mod.rs"),
    include_str!("search/placement.rs"),
    include_str!("search/scalar_hash.rs"),
    include_str!("search/scanner.rs"),
    include_str!("search/prefilter.rs"),
    include_str!("search/slot.rs"),
    include_str!("search/swar.rs"),
    include_str!("search/text_hash.rs"),
    include_str!("search/trie.rs"),
    include_str!("search/unknown_key.rs"),
    include_str!("search/walk.rs"),
    include_str!("search/window.rs"),
    include_str!("search/text.rs"),
];

//! Benchmarks `longest_prefix`. `benches/run prefix` runs this program in a debug build and in a
//! release build.

mod caller;
mod entities;
mod full_trie;
mod operators;

fn main() {
    operators::run();
    if !cfg!(debug_assertions) {
        entities::run();
    }
}

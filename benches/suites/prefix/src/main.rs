//! `longest_prefix`: `benches/run prefix`, which runs this in a debug build and in a release build.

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

//! Generates random names for the enum variants that the tests use. Set `SEED`, as in `SEED=7`, to
//! get other names.

use std::collections::BTreeMap;
use std::{env, fs};

const PIECES: [&str; 22] = [
    "User", "Name", "Io", "A", "X", "ID", "TLS", "HTTP", "v", "of", "2", "64", "0", "_", "_", "__",
    "É", "Größe", "ΔΩ", "ΟΣ", "Σ", "读",
];

fn main() {
    println!("cargo::rerun-if-env-changed=SEED");
    let mut rng =
        fastrand::Rng::with_seed(env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let mut random = || {
        let rest: String = (0..rng.usize(..5)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        format!("{}{rest}", PIECES[rng.usize(..9)])
    };
    let known = ["UserID", "TLS", "R2D2", "HTTPServer", "X86_64", "_Low", "r#type", "_ΟΣ"]
        .map(String::from);
    // Drop names that differ only in case or underscores, because a `rename_all` style could give
    // them the same key.
    let mut names = BTreeMap::new();
    for name in known.into_iter().chain((0..110).map(|_| random())) {
        names.entry(name.replace('_', "").to_uppercase()).or_insert(name);
    }
    let names = Vec::from_iter(names.into_values()).join(" ");
    let source = format!(
        "macro_rules! with_names {{ ($then:ident $first:tt) => {{ $then!($first {names}) }} }}"
    );
    fs::write(env::var("OUT_DIR").unwrap() + "/names.rs", source).unwrap();
}

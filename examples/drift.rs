//! Plots the cost of three search trees as the real weights drift away from the weights that the
//! trees were built for. Run it with `cargo run --example drift`.

use std::io::{ErrorKind, Write};

use obst::Tree;

const KEYS: usize = 2000;
/// The key with the greatest weight when the trees are built.
const PEAK: usize = 300;
const SHIFTS: [usize; 13] = [0, 1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 256, 1024];

/// Weights that halve with every step away from `peak`.
fn peaked(peak: usize) -> Vec<u64> {
    (0..KEYS).map(|key| (1u64 << 60) >> key.abs_diff(peak).min(63)).collect()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (predicted, no_misses) = (peaked(PEAK), vec![0; KEYS + 1]);
    let trees = [
        ('o', Tree::optimal(&predicted, &no_misses)?),
        ('b', Tree::balanced(&predicted, &no_misses)?),
        ('r', Tree::robust(&predicted, &no_misses)?),
    ];

    let mut plot =
        String::from("Comparisons a search, as the peak of the true weights moves away.\n\n");
    plot += "shift   optimal  balanced    robust  0         20        40        60\n";
    for shift in SHIFTS {
        let actual = peaked(PEAK + shift);
        let searches: f64 = actual.iter().map(|&weight| weight as f64).sum();
        let mut marks = [' '; 40];
        plot += &format!("{shift:5}");
        for (mark, tree) in &trees {
            let cost = tree.cost_under(&actual, &no_misses)? as f64 / searches;
            plot += &format!("{cost:10.1}");
            let cell = &mut marks[((cost / 2.0).round() as usize).min(39)];
            *cell = if *cell == ' ' { *mark } else { '*' };
        }
        plot += &format!("  |{}\n", String::from_iter(&marks[1..]).trim_end());
    }
    plot += "\no optimal, b balanced, r robust, * several\n";
    match std::io::stdout().write_all(plot.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

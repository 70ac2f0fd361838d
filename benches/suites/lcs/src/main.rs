//! Benchmarks longest common subsequences: their lengths against rapidfuzz, and their edit scripts
//! against imara-diff and similar.
//!
//! The arguments name the parts to run. With no argument, all parts run.

mod inputs;
mod length;
mod recovery;

use std::process::ExitCode;

const PARTS: [(&str, fn()); 4] = [
    ("length", length::bytes),
    ("chars", length::chars),
    ("batch", length::batch),
    ("recovery", recovery::run),
];

fn main() -> ExitCode {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = chosen.iter().find(|name| PARTS.iter().all(|(part, _)| part != name)) {
        eprintln!(
            "unknown part `{unknown}`; the parts are {}",
            PARTS.map(|(part, _)| part).join(", ")
        );
        return ExitCode::from(2);
    }
    for (part, run) in PARTS {
        if chosen.is_empty() || chosen.iter().any(|name| name == part) {
            run();
        }
    }
    ExitCode::SUCCESS
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..1e-6 => format!("{:.0} ns", seconds * 1e9),
        ..1e-3 => format!("{:.1} µs", seconds * 1e6),
        _ => format!("{:.2} ms", seconds * 1e3),
    }
}

/// Formats a rival's time, followed by its ratio to obst's time.
fn against(ours: f64, theirs: f64) -> String {
    format!("{} ({:.1}×)", duration(theirs), theirs / ours)
}

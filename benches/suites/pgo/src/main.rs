//! Compares obst with a `match` under profile-guided optimisation (PGO), which is the compiler's
//! way to use frequencies.
//!
//! `benches/run pgo` enables PGO for this program but not for its library. The program and the
//! library each contain a copy of every contender. A single run can therefore measure every
//! contender both with PGO and without it.

mod guided {
    include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
}

use std::hint::black_box;

use lookups::callers::Words;
use lookups::{Contender, Race, Workload};

/// Trains the compiler's profile on the same text from which obst's profile was counted.
fn train(workload: &Workload) {
    let words = Words::new(&workload.streams[0].train);
    for contender in guided::CONTENDERS.iter().filter(|its| its.workload == workload.name) {
        black_box(contender.callers.map(|caller| black_box(caller)(&words)));
    }
}

fn main() {
    let workloads = Workload::keywords();
    if std::env::args().nth(1).is_some_and(|argument| argument == "--train") {
        return workloads.iter().for_each(train);
    }
    let renamed = |contender: &Contender| {
        let name = if contender.name == "obst" { "obst_pgo" } else { "match_pgo" };
        Contender { name, ..*contender }
    };
    let contenders =
        || bench_pgo::CONTENDERS.iter().copied().chain(guided::CONTENDERS.iter().map(renamed));
    let races: Vec<_> =
        workloads.iter().map(|its| Race::run(its, &its.streams[0], contenders())).collect();
    let races = Vec::from_iter(&races);
    lookups::print_times(&races);
    let pairs = [
        ("match_pgo", &["match"][..]),
        ("obst", &["match_pgo"]),
        ("obst_pgo", &["match_pgo"]),
        ("obst_pgo", &["obst"]),
    ];
    lookups::print_ratios("Keywords", &races, &pairs);
}

//! Times obst's lookups against those of other crates: `benches/run lookup [WORKLOAD...]`.
//!
//! If any workloads are named as arguments, only they are timed, but all are still built. To build
//! only some workloads, set `OBST_BENCH_ONLY` to a comma-separated list of their names.

mod model;
mod report;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
}

use lookups::{Race, Workload};

fn main() {
    let (mut workloads, named) = (Workload::all(cfg!(debug_assertions)), std::env::args().skip(1));
    let named: Vec<String> = named.collect();
    workloads.retain(|workload| named.is_empty() || named.iter().any(|name| name == workload.name));
    let mut races = Vec::new();
    for workload in &workloads {
        for stream in &workload.streams {
            let contenders = rivals::CONTENDERS.iter().chain(tables::CONTENDERS);
            races.push(Race::run(workload, stream, contenders.copied()));
        }
    }
    let (keywords, others): (Vec<_>, Vec<_>) =
        races.iter().partition(|race| race.workload.keywords);
    lookups::print_times(&keywords);
    lookups::print_times(&others);
    report::keywords(&keywords);
    report::in_place(&races);
    if !cfg!(debug_assertions) {
        report::other_tables(&others);
        report::choices(&races);
        report::save(&keywords, &others);
        model::save(&races);
    }
}

//! Times obst beside other ways to look a word up. `OBST_BENCH_ONLY=rust,errno` builds and times
//! only some workloads.

mod model;
mod report;
mod timing;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
}

use lookups::Workload;

fn main() {
    let workloads = Workload::all(cfg!(debug_assertions));
    let mut races = Vec::new();
    for workload in &workloads {
        for stream in &workload.streams {
            let contenders = rivals::CONTENDERS.iter().chain(tables::CONTENDERS);
            races.push(timing::Race::run(workload, stream, contenders));
        }
    }
    let (keywords, others): (Vec<_>, Vec<_>) =
        races.iter().partition(|race| race.workload.keywords);
    report::times(&races);
    report::keywords(&keywords);
    if !cfg!(debug_assertions) {
        report::other_tables(&others);
        report::choices(&races);
        report::save(&keywords, &others);
        model::save(&races);
    }
}

//! Writes a `match` and obst's table for each set of keywords.

use lookups::{Source, Workload};

fn main() -> std::io::Result<()> {
    let mut source = Source::start();
    for workload in Workload::keywords() {
        let table = source.profiled(&workload, &workload.streams[0], "auto")?;
        source.add(&workload, None, "obst", &(table + lookups::LOOKUP));
        source.add(&workload, None, "match", &workload.by_match());
    }
    source.finish()
}

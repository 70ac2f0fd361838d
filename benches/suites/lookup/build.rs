//! Writes obst's tables for each workload.

use lookups::{Source, Stream, Workload};

/// In a larger table, `tree` and `hashed` give the hash that the default does.
const MOST_FORCED_KEYS: usize = 3000;

fn main() -> std::io::Result<()> {
    let mut source = Source::start();
    for workload in Workload::all(source.debug) {
        let unweighted = table(&workload, "", |_| 1);
        source.add(&workload, None, "unweighted", &(unweighted + LOOKUP));
        for stream in &workload.streams {
            add_weighted(&mut source, &workload, stream)?;
        }
    }
    source.finish()
}

const LOOKUP: &str = "Keys::lookup(word).copied()";
const GET: &str = "static MAP: obst::StaticMap<str, u32> = obst::StaticMap::of::<Keys>();
                   std::hint::black_box(&MAP).get(word).copied()";

fn add_weighted(source: &mut Source, workload: &Workload, stream: &Stream) -> std::io::Result<()> {
    let counts = workload.counts(&stream.train);
    let path = source.folder.join(format!("{}-{}.tsv", workload.name, stream.name));
    let rows: String = counts.iter().map(|(word, count)| format!("{word}\t{count}\n")).collect();
    std::fs::write(&path, format!("word\tcount\n{rows}"))?;

    let (debug, keys) = (source.debug, &workload.keys);
    let mut add = |name, body: String| source.add(workload, Some(stream.name), name, &body);
    let profiled =
        |layout| table(workload, &format!("layout = {layout}, profile = {path:?}"), |_| 1);
    add("obst", profiled("auto") + LOOKUP);
    if debug {
        return Ok(());
    }
    if keys.len() <= MOST_FORCED_KEYS {
        add("tree", profiled("tree") + LOOKUP);
        add("hashed", profiled("hashed") + LOOKUP);
    }
    if workload.keywords {
        let count = |rank: usize| counts.get(&keys[rank]).copied().unwrap_or(0);
        let misses = counts.values().sum::<u64>() - (0..keys.len()).map(count).sum::<u64>();
        let reversed = |rank| count(keys.len() - 1 - rank);
        add("textbook", profiled("textbook") + LOOKUP);
        add("static_map", profiled("auto") + GET);
        add("counts_only", table(workload, "", count) + LOOKUP);
        add("reversed", table(workload, &format!("misses = {misses}"), reversed) + LOOKUP);
    }
    Ok(())
}

fn table(workload: &Workload, options: &str, weight: impl Fn(usize) -> u64) -> String {
    let entries = workload.list(|key, value| format!("{key}: {} => {value}", weight(value)));
    let Workload { ignore_case, key_type, .. } = workload;
    format!(
        "obst::table! {{
             #[obst(ignore_case = {ignore_case}, {options})] struct Keys: {key_type} => u32 {{ {entries} }}
         }}"
    )
}

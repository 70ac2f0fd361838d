//! Writes obst's tables for each workload.

use lookups::{LOOKUP, Source, Stream, Workload};

/// The options `layout = tree` and `layout = hashed` are timed only on tables with at most this
/// many keys. In a larger table, both give the same hash table as the default layout.
const MOST_FORCED_KEYS: usize = 3000;

fn main() -> std::io::Result<()> {
    let mut source = Source::start();
    for workload in Workload::all(source.debug) {
        let unweighted = workload.table("", |_| 1);
        source.add(&workload, None, "unweighted", &(unweighted + LOOKUP));
        if workload.is_text() {
            let table = workload.table("in_place, only(lookup_in)", |_| 1);
            source.add_in_place(&workload, "in_place", &table);
            if workload.keywords {
                source.add(&workload, None, "in_place_alone", &(table + WORD_ALONE));
            }
        }
        for stream in &workload.streams {
            add_weighted(&mut source, &workload, stream)?;
        }
    }
    source.finish()
}

/// Source code that calls `lookup_in` on a text that ends right after the word. This is the slowest
/// case for `lookup_in`.
const WORD_ALONE: &str = "Some(*Keys::lookup_in(word.as_bytes(), 0..word.len(), &u32::MAX))
                              .filter(|&value| value != u32::MAX)";

const GET: &str = "static MAP: obst::StaticMap<str, u32> = obst::StaticMap::of::<Keys>();
                   std::hint::black_box(&MAP).get(word).copied()";

fn add_weighted(source: &mut Source, workload: &Workload, stream: &Stream) -> std::io::Result<()> {
    let counts = workload.counts(&stream.train);
    let (debug, keys) = (source.debug, &workload.keys);
    let profiled = |layout| source.profiled(workload, stream, layout);
    let [auto, tree, hashed, textbook] = ["auto", "tree", "hashed", "textbook"].map(profiled);
    let auto = auto?;
    let mut add = |name, body: String| source.add(workload, Some(stream.name), name, &body);
    add("obst", auto.clone() + LOOKUP);
    if debug {
        return Ok(());
    }
    if keys.len() <= MOST_FORCED_KEYS {
        add("tree", tree? + LOOKUP);
        add("hashed", hashed? + LOOKUP);
    }
    if workload.keywords {
        let count = |rank: usize| counts.get(&keys[rank]).copied().unwrap_or(0);
        let misses = counts.values().sum::<u64>() - (0..keys.len()).map(count).sum::<u64>();
        let reversed = |rank| count(keys.len() - 1 - rank);
        add("textbook", textbook? + LOOKUP);
        add("static_map", auto + GET);
        add("counts_only", workload.table("", count) + LOOKUP);
        add("reversed", workload.table(&format!("misses = {misses}"), reversed) + LOOKUP);
    }
    Ok(())
}

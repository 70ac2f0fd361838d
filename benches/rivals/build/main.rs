//! Writes the source code of the rival crates' tables for each set of keys.

mod gperf;

use lookups::{Source, Workload};

/// Some rivals, such as a `match`, generate code for each key. With more keys than this, they take
/// minutes to build.
const MOST_ARMS: usize = 2000;
/// With more keys than this, gperf takes minutes, and its table grows very sparse.
const MOST_GPERF_KEYS: usize = 1000;
/// The crate frozen-collections is timed only on tables with at most this many keys. Skipping the
/// four larger tables keeps the build short.
const MOST_FROZEN_KEYS: usize = 3000;

fn main() -> std::io::Result<()> {
    let mut source = Source::start();
    for workload in Workload::all(source.debug) {
        for (name, body) in rivals(&workload, source.debug)? {
            source.add(&workload, None, name, &body);
        }
    }
    source.finish()
}

/// The name of each rival, and an expression that looks `word` up.
fn rivals(workload: &Workload, debug: bool) -> std::io::Result<Vec<(&'static str, String)>> {
    let (keys, text, fold) = (workload.keys.len(), workload.is_text(), workload.ignore_case);
    let pairs = workload.list(|key, value| format!("{key} => {value}"));
    let arms = workload.list(|key, value| format!("{key} => Some({value})"));
    // A rival that cannot ignore case looks up a lower-case copy of the word. The copy stays a byte
    // slice, because converting it to `&str` would add a UTF-8 check to the rival's time.
    let (suffix, lower, lower_arms) = match fold {
        true => (
            "_ignore_case",
            lookups::LOWER,
            workload.list(|key, value| format!("b{key} => Some({value})")),
        ),
        false => ("", "", arms.clone()),
    };

    let mut rivals = Vec::new();
    if keys <= MOST_ARMS {
        rivals.push(("match", workload.by_match()));
    }
    if text {
        let body = format!("hashify::map{suffix}! {{ word.as_bytes(), u32, {pairs} }}.copied()");
        rivals.push(("hashify", body));
    }
    if debug {
        return Ok(rivals);
    }
    if text && keys <= MOST_ARMS {
        let body = format!("hashify::fnc_map{suffix}!(word.as_bytes(), {arms} _ => None)");
        rivals.push(("hashify_fnc", body));
    }
    if workload.keywords {
        let body = format!("match word {{ {lower_arms} _ => None }}");
        rivals.push(("trie_match", format!("{lower} trie_match::trie_match! {{ {body} }}")));
    }
    if text && keys <= MOST_GPERF_KEYS {
        rivals.push(("gperf", format!("{lower} {}", gperf::lookup(&workload.keys)?)));
    }
    rivals.push(("phf", phf(workload, &pairs)));
    if !fold && keys <= MOST_FROZEN_KEYS {
        rivals.push(("frozen", frozen(workload)));
    }
    rivals.push(("foldhash", hash_map(workload, lower)));
    Ok(rivals)
}

fn phf(workload: &Workload, pairs: &str) -> String {
    let uncased = "uncased::UncasedStr::new";
    let (key, pairs, word) = match workload.key_type {
        _ if workload.ignore_case => (
            "&UncasedStr",
            &*workload.list(|key, value| format!("UncasedStr::new({key}) => {value}")),
            &*format!("{uncased}(word)"),
        ),
        "str" => ("&str", pairs, "word"),
        integer => (integer, pairs, "&word"),
    };
    let import = if workload.ignore_case { "use uncased::UncasedStr;" } else { "" };
    format!(
        "{import} static MAP: phf::Map<{key}, u32> = phf::phf_map! {{ {pairs} }}; MAP.get({word}).copied()"
    )
}

fn frozen(workload: &Workload) -> String {
    let pairs = workload.list(|key, value| format!("{key}: {value}"));
    let (kind, key, word) = match workload.key_type {
        "str" => ("string", "&'static str", "word"),
        integer => ("scalar", integer, "&word"),
    };
    format!(
        "frozen_collections::fz_{kind}_map!(static MAP: Frozen<{key}, u32>, {{ {pairs} }});
         MAP.get({word}).copied()"
    )
}

fn hash_map(workload: &Workload, lower: &str) -> String {
    let tuples = workload.list(|key, value| format!("({key}, {value})"));
    let (written, stored, store, word) = match workload.key_type {
        "str" => ("&str", "&[u8]", "key.as_bytes()", "AsRef::<[u8]>::as_ref(word)"),
        integer => (integer, integer, "key", "&word"),
    };
    format!(
        "static PAIRS: &[({written}, u32)] = &[{tuples}];
         static MAP: std::sync::LazyLock<foldhash::HashMap<{stored}, u32>> =
             std::sync::LazyLock::new(|| PAIRS.iter().map(|&(key, value)| ({store}, value)).collect());
         {lower} MAP.get({word}).copied()"
    )
}

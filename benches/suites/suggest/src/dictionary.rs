//! An English dictionary, against symspell with its default of two edits.

use harness::{data_path, print_table, race, read_data};
use obst_lcs::Suggester;
use symspell::{AsciiStringStrategy, SymSpell, Verbosity};
use words::case::{Case, Tally};
use words::tables::{parse_counts, parse_typos};

use crate::report::row;

type Rival = SymSpell<AsciiStringStrategy>;

fn build_ours(list: &str) -> Suggester {
    Suggester::new(parse_counts(list))
}

fn build_rival(list: &str) -> Rival {
    let mut rival = Rival::default();
    assert!(list.lines().all(|line| rival.load_dictionary_line(line, 0, 1, "\t")));
    rival
}

fn ask_rival(rival: &Rival, word: &str) -> Option<String> {
    rival.lookup(word, Verbosity::Top, 2).into_iter().next().map(|found| found.term)
}

/// A figure of this process's status in MB. Not a number where there is no `/proc`.
fn megabytes(field: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kibibytes = status
        .lines()
        .find_map(|line| line.strip_prefix(field)?.split_whitespace().next()?.parse().ok());
    kibibytes.unwrap_or(f64::NAN) * 1024.0 / 1e6
}

/// How far `build` raises the resident memory. A counting allocator would slow the rival down.
fn with_peak_memory<T>(build: impl FnOnce() -> T) -> (T, f64) {
    let before = megabytes("VmRSS:");
    (build(), megabytes("VmHWM:") - before)
}

pub fn run() {
    let list = read_data("typos/dictionary.tsv");
    let (ours, our_memory) = with_peak_memory(|| build_ours(&list));
    let (rival, rival_memory) = with_peak_memory(|| build_rival(&list));
    let mut rows = vec![row("", ["obst", "symspell"])];
    let mut add =
        |name: &str, figures: [f64; 2]| rows.push(row(name, figures.map(|x| format!("{x:.1}"))));

    let mut sets = vec![("codespell", read_data("typos/dictionary-typos.tsv"))];
    match std::fs::read_to_string(data_path("typos/dictionary-hard.tsv")) {
        Ok(text) => sets.push(("Aspell", text)),
        Err(_) => eprintln!(
            "skipping the Aspell typos: no typos/dictionary-hard.tsv; see docs/suggestions.md"
        ),
    }
    for (name, text) in sets {
        let typos = parse_typos(&text);
        let right = |is_right: &dyn Fn(&Case) -> bool| {
            let unfitted = typos.iter().filter(|typo| name != "codespell" || typo.is_held_out());
            Tally::from_iter(unfitted.map(is_right)).percent()
        };
        let figures = [
            right(&|typo| typo.accepts(ours.best(&typo.typed))),
            right(&|typo| typo.accepts(ask_rival(&rival, &typo.typed).as_deref())),
        ];
        add(&format!("{name} typos, held out: right, %"), figures);
        let words = || typos.iter().map(|typo| typo.typed.as_str());
        let seconds = race(
            7,
            &mut [
                Box::new(|| words().filter_map(|word| ours.best(word)).count() as u64),
                Box::new(|| words().filter_map(|word| ask_rival(&rival, word)).count() as u64),
            ],
        );
        add(
            &format!("{name} typos: µs a query"),
            [0, 1].map(|who| seconds[who] * 1e6 / typos.len() as f64),
        );
    }

    // Kept until the race is over, so that freeing them is not timed.
    let (mut our_builds, mut rival_builds) = (Vec::new(), Vec::new());
    let seconds = race(
        3,
        &mut [
            Box::new(|| our_builds.push_mut(build_ours(&list)).best("teh").is_some().into()),
            Box::new(|| {
                ask_rival(rival_builds.push_mut(build_rival(&list)), "teh").is_some().into()
            }),
        ],
    );
    add("build, ms", [seconds[0] * 1e3, seconds[1] * 1e3]);
    add("peak memory, MB", [our_memory, rival_memory]);
    print_table(&format!("A dictionary of {} words", list.lines().count()), &rows);
}

//! Measures suggestions from keyword tables. The baseline for quality is the rule by which rustc
//! suggests a name. The baseline for speed is the same rule, implemented with rapidfuzz.

use harness::{geometric_mean, print_table, race};
use obst_lcs::Suggester;
use words::case::{Case, Tally, spread};
use words::tables::Table;

use crate::report::row;
use crate::rivals::{batch_scan, rustc_rule};

pub fn suggester(table: &Table) -> Suggester {
    let suggester = Suggester::new(table.counts.iter().map(|(key, count)| (key, *count)));
    if table.ignore_case { suggester.ignore_case() } else { suggester }
}

/// Returns the keys with the most frequent first, so that a rival breaks ties in favour of the
/// likelier key.
fn rival_keys(table: &Table) -> Vec<String> {
    let mut counts = table.counts.clone();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts.into_iter().map(|(key, _)| key).collect()
}

/// Returns two percentages: the typos that get the right suggestion, and the ordinary words that
/// get an unwanted one. Only held-out cases count.
fn figures<'a>(table: &Table, suggest: impl Fn(&str) -> Option<&'a str>) -> [f64; 2] {
    let right = |cases: &[Case]| {
        let held_out = cases.iter().filter(|case| case.is_held_out());
        Tally::from_iter(held_out.map(|case| case.accepts(suggest(&case.typed)))).percent()
    };
    [right(&table.typos), 100.0 - right(&table.ordinary)]
}

pub fn quality(tables: &[Table]) {
    let columns = |table: &Table| {
        let (default, partial) = (suggester(table), suggester(table).partial());
        let keys = rival_keys(table);
        [
            figures(table, |word| default.best(word)),
            figures(table, |word| rustc_rule(&keys, word)),
            figures(table, |word| partial.best(word)),
        ]
    };
    let results: Vec<_> = tables.iter().map(columns).collect();
    let summary = [0, 1, 2].map(|column| {
        let right: f64 = results.iter().map(|cells| cells[column][0]).sum();
        [right / results.len() as f64, geometric_mean(results.iter().map(|cells| cells[column][1]))]
    });
    let line = |name: &str, cells: &[[f64; 2]]| {
        row(name, cells.iter().map(|[right, noise]| format!("{right:.1} / {noise:.2}")))
    };
    let mut rows = vec![row("table", ["obst", "rustc's rule", "obst, partial"])];
    rows.extend(tables.iter().zip(&results).map(|(table, cells)| line(table.name, cells)));
    rows.push(line("mean / geometric mean", &summary));
    print_table("Right / noise, in percent", &rows);
}

pub fn speed(tables: &[Table]) {
    let rivals = ["rapidfuzz", "rapidfuzz, pruned", "obst, partial"];
    let mut rows = vec![row("table", ["keys", "queries", "obst"].into_iter().chain(rivals))];
    for table in tables {
        let (default, partial) = (suggester(table), suggester(table).partial());
        let keys = rival_keys(table);
        for (kind, cases) in [("typos", &table.typos), ("ordinary", &table.ordinary)] {
            let words = spread(cases.iter().map(|case| case.typed.as_str()), 2000);
            for word in &words {
                assert_eq!(batch_scan(&keys, word), rustc_rule(&keys, word));
            }
            let length = |found: Option<&str>| found.map_or(0, str::len) as u64;
            let seconds = race(
                11,
                &mut [
                    Box::new(|| words.iter().map(|word| length(default.best(word))).sum()),
                    Box::new(|| words.iter().map(|word| length(batch_scan(&keys, word))).sum()),
                    Box::new(|| words.iter().map(|word| length(rustc_rule(&keys, word))).sum()),
                    Box::new(|| words.iter().map(|word| length(partial.best(word))).sum()),
                ],
            );
            let nanos = |who: usize| format!("{:.0}", seconds[who] * 1e9 / words.len() as f64);
            let other = |who: usize| format!("{} ({:.1}×)", nanos(who), seconds[who] / seconds[0]);
            let cells = [keys.len().to_string(), kind.to_owned(), nanos(0)];
            rows.push(row(table.name, cells.into_iter().chain([1, 2, 3].map(other))));
        }
    }
    print_table("Nanoseconds a query", &rows);
}

//! Keyword tables: quality against rustc's rule, and speed against rapidfuzz running that rule.

use harness::{geometric_mean, print_table, race};
use rapidfuzz::distance::osa;

use crate::data::{Part, Table, percent};
use crate::{row, spread};

/// rustc's rule: the nearest key within a third of the word's length, in edits with swaps.
///
/// Run as rapidfuzz advises: one comparator for the word, and a cutoff that falls with each find.
fn rustc_rule<'a>(keys: &'a [String], word: &str) -> Option<&'a str> {
    let comparator = osa::BatchComparator::new(word.bytes());
    let mut cutoff = word.len().max(3) / 3;
    let mut best = None;
    for key in keys {
        // The crate does not rule keys out by length itself, and a careful caller would.
        if key.len().abs_diff(word.len()) > cutoff {
            continue;
        }
        let args = osa::Args::default().score_cutoff(cutoff);
        if let Some(distance) = comparator.distance_with_args(key.bytes(), &args) {
            best = Some(key.as_str());
            cutoff = distance.saturating_sub(1);
        }
    }
    best
}

/// The same rule as one plain batch scan, with a fixed cutoff.
fn batch_scan<'a>(keys: &'a [String], word: &str) -> Option<&'a str> {
    let comparator = osa::BatchComparator::new(word.bytes());
    let args = osa::Args::default().score_cutoff(word.len().max(3) / 3);
    let scored = keys
        .iter()
        .filter_map(|key| Some((comparator.distance_with_args(key.bytes(), &args)?, key)));
    scored.min_by_key(|&(distance, _)| distance).map(|(_, key)| key.as_str())
}

/// Right and noise, in percent.
fn figures<'a>(table: &Table, part: Part, suggest: impl Fn(&str) -> Option<&'a str>) -> [f64; 2] {
    let ordinary = table.ordinary.iter().filter(|word| part.holds(word));
    [part.right(&table.typos, &suggest), percent(ordinary, |word| suggest(word).is_some())]
}

pub fn quality(tables: &[Table]) {
    let columns = |table: &Table| {
        [Part::All, Part::HeldOut].map(|part| {
            let rustc = figures(table, part, |word| rustc_rule(&table.keys, word));
            [figures(table, part, |word| table.suggester.best(word)), rustc]
        })
    };
    let results: Vec<Vec<[f64; 2]>> = tables.iter().map(|table| columns(table).concat()).collect();
    let summary = (0..4).map(|column| {
        let right: f64 = results.iter().map(|cells| cells[column][0]).sum();
        [right / results.len() as f64, geometric_mean(results.iter().map(|cells| cells[column][1]))]
    });
    let line = |name: &str, cells: &[[f64; 2]]| {
        row(name, cells.iter().map(|[right, noise]| format!("{right:.1} / {noise:.2}")))
    };
    let mut rows =
        vec![row("table", ["obst", "rustc's rule", "obst, held out", "rustc's rule, held out"])];
    rows.extend(tables.iter().zip(&results).map(|(table, cells)| line(table.name, cells)));
    rows.push(line("mean / geometric mean", &summary.collect::<Vec<_>>()));
    print_table("Right / noise, in percent", &rows);
}

pub fn speed(tables: &[Table]) {
    let mut rows =
        vec![row("table", ["keys", "queries", "obst", "rapidfuzz", "rapidfuzz, pruned"])];
    for table in tables {
        let typos = spread(table.typos.iter().map(|typo| typo.typed.as_str()));
        let ordinary = spread(table.ordinary.iter().map(String::as_str));
        for (kind, words) in [("typos", typos), ("ordinary", ordinary)] {
            for word in &words {
                assert_eq!(batch_scan(&table.keys, word), rustc_rule(&table.keys, word));
            }
            let length = |found: Option<&str>| found.map_or(0, str::len) as u64;
            let seconds = race(
                11,
                &mut [
                    Box::new(|| words.iter().map(|word| length(table.suggester.best(word))).sum()),
                    Box::new(|| {
                        words.iter().map(|word| length(batch_scan(&table.keys, word))).sum()
                    }),
                    Box::new(|| {
                        words.iter().map(|word| length(rustc_rule(&table.keys, word))).sum()
                    }),
                ],
            );
            let nanos = |who: usize| format!("{:.0}", seconds[who] * 1e9 / words.len() as f64);
            let rival = |who: usize| format!("{} ({:.1}×)", nanos(who), seconds[who] / seconds[0]);
            rows.push(row(
                table.name,
                [table.keys.len().to_string(), kind.to_owned(), nanos(0), rival(1), rival(2)],
            ));
        }
    }
    print_table("Nanoseconds a query", &rows);
}

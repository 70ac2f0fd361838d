//! Prints the measured lookup times as Markdown tables.

use harness::{geometric_mean, print_table};

use crate::callers;
use crate::race::Race;

pub fn row(first: &str, cells: impl Iterator<Item = String>) -> Vec<String> {
    [first.to_owned()].into_iter().chain(cells).collect()
}

pub fn cell(number: Option<f64>, places: usize) -> String {
    number.map_or(String::new(), |number| format!("{number:.places$}"))
}

/// Prints the time of every contender on every stream of words. Each timing loop in `callers` gets
/// its own table.
pub fn print_times(races: &[&Race<'_>]) {
    let mut names = Vec::new();
    for name in races.iter().flat_map(|race| race.names()) {
        names.extend((!names.contains(&name)).then_some(name));
    }
    for (caller, title) in callers::NAMES.iter().enumerate().filter(|_| !names.is_empty()) {
        let mut rows = vec![row("", names.iter().map(|&name| name.to_owned()))];
        for race in races {
            let cells = names.iter().map(|name| cell(race.best(&[name], caller), 1));
            rows.push(row(&race.label(), cells));
        }
        print_table(&format!("Nanoseconds a word under the {title} caller"), &rows);
    }
}

/// Prints one row of speed ratios for each of the `pairs`. A pair holds the name of one lookup
/// table and the names of its rivals. On each stream of words, that table is compared with
/// whichever rival is fastest.
pub fn print_ratios(title: &str, races: &[&Race<'_>], pairs: &[(&str, &[&str])]) {
    let mut rows = vec![row("", callers::NAMES.map(String::from).into_iter())];
    for &(ours, theirs) in pairs {
        let ratios = |caller| races.iter().filter_map(move |race| race.ratio(ours, theirs, caller));
        let cells = (0..callers::NAMES.len()).filter_map(|caller| {
            let worst = ratios(caller).reduce(f64::min)?;
            Some(format!("{:.2} ({worst:.2})", geometric_mean(ratios(caller))))
        });
        let theirs = if let [only] = theirs { only } else { "the best rival" };
        rows.push(row(&format!("{ours} against {theirs}"), cells));
    }
    rows.retain(|row| row.len() > 1);
    if rows.len() > 1 {
        print_table(
            &format!("{title}: times as fast, as the geometric mean (and the worst)"),
            &rows,
        );
    }
}

//! Compares `Suggester::partial` with the default `Suggester` and with rivals, on lists of
//! commands, flags and identifiers.

use harness::{data_path, print_table, race};
use obst_lcs::Suggester;
use words::case::{Case, Tally, spread};
use words::generated::Kind;
use words::names::{self, List};

use crate::report::row;
use crate::rivals::{clap_rule, difflib_rule};

/// Returns the lists of names to measure. These are the repository's lists that were not used to
/// fit the edit costs, and any lists in the data folder.
fn sets() -> Vec<(&'static str, Vec<List>)> {
    let (mut sets, folder) = (vec![("held out", names::held_out())], data_path("names"));
    if folder.exists() {
        let lists = names::load(&folder).unwrap_or_else(|error| {
            eprintln!("cannot read {}: {error}", folder.display());
            std::process::exit(2)
        });
        sets.push(("data folder", lists));
    }
    sets
}

/// For each case, says which of four methods give the right answer. The methods are the default
/// `Suggester`, `partial`, clap's rule and difflib's rule.
fn verdicts(list: &List, cases: &[Case]) -> Vec<[bool; 4]> {
    let (default, partial) = (Suggester::new(&list.words), Suggester::new(&list.words).partial());
    let verdict = |case: &Case| {
        let word = &case.typed;
        let rivals = [clap_rule, difflib_rule].map(|rule| rule(&list.words, word));
        [default.best(word), partial.best(word), rivals[0], rivals[1]]
            .map(|answer| case.accepts(answer))
    };
    cases.iter().map(verdict).collect()
}

pub fn quality() {
    for (set, lists) in sets() {
        let mut rows = vec![row("", ["cases", "obst", "obst, partial", "clap's rule", "difflib"])];
        let mut add = |name: &str,
                       cases: &dyn Fn(&List) -> Vec<Case>,
                       show: fn(Tally) -> String| {
            let all: Vec<_> = lists.iter().flat_map(|list| verdicts(list, &cases(list))).collect();
            let cells = [0, 1, 2, 3].map(|rule| show(all.iter().map(|each| each[rule]).collect()));
            rows.push(row(name, [all.len().to_string()].into_iter().chain(cells)));
        };
        for (name, silence) in [("labelled, right", false), ("labelled, silent", true)] {
            let cases = |list: &List| {
                list.cases.iter().filter(|case| case.wants_silence() == silence).cloned().collect()
            };
            add(name, &cases, |tally| tally.right.to_string());
        }
        for (name, kind) in Kind::ALL {
            // Use only a sample of the cases, because the rivals are slow.
            let cases = |list: &List| spread(kind.cases(list, &lists), 300);
            add(name, &cases, |tally| format!("{:.1}%", tally.percent()));
        }
        print_table(&format!("Names, {set}"), &rows);
        report_prefixes(&lists);
    }
}

fn report_prefixes(lists: &[List]) {
    let right = |list: &List| -> Vec<bool> {
        let partial = Suggester::new(&list.words).partial();
        let cases = Kind::UniquePrefix.cases(list, lists);
        cases.iter().map(|case| case.accepts(partial.best(&case.typed))).collect()
    };
    let all: Tally = lists.iter().flat_map(right).collect();
    print!("\nOf all {} unique prefixes, partial gets {:.2}%", all.all, all.percent());
    let each = lists.iter().map(|list| (Tally::from_iter(right(list)), &list.name));
    let each = each.filter(|(tally, _)| tally.all > 0);
    if let Some((worst, name)) = each.min_by(|a, b| a.0.percent().total_cmp(&b.0.percent())) {
        print!("; of the {} in its worst list, {name}, {:.1}%", worst.all, worst.percent());
    }
    println!(".");
}

/// Runs `Suggester::partial` on the test cases that come with each list of names, and prints the
/// wrong answers. Held-out lists are skipped, so that nobody tunes the search to them.
pub fn misses() {
    let mut rows = vec![row("list", ["typed", "intended", "suggested"])];
    let external = sets().into_iter().skip(1).flat_map(|(_, lists)| lists);
    for list in names::fitted().into_iter().chain(external) {
        let partial = Suggester::new(&list.words).partial();
        for case in list.cases.iter().filter(|case| !case.accepts(partial.best(&case.typed))) {
            let answer = partial.best(&case.typed).unwrap_or_default();
            rows.push(row(&list.name, [&case.typed, &case.intended.join(","), answer]));
        }
    }
    print_table("What partial gets wrong", &rows);
}

pub fn speed() {
    for (set, lists) in sets() {
        let suggesters: Vec<_> = (lists.iter())
            .map(|list| [Suggester::new(&list.words), Suggester::new(&list.words).partial()])
            .collect();
        let mut rows = vec![row("queries", ["obst", "obst, partial"])];
        let mut add = |name: &str, cases: &dyn Fn(&List) -> Vec<Case>| {
            let of_lists = lists.iter().zip(&suggesters);
            let queries = of_lists.flat_map(|(list, pair)| {
                cases(list).into_iter().map(move |case| (pair, case.typed))
            });
            let queries = spread(queries, 2000);
            let ask = |who: usize| {
                queries.iter().filter_map(|(pair, word)| pair[who].best(word)).count() as u64
            };
            let seconds = race(11, &mut [Box::new(|| ask(0)), Box::new(|| ask(1))]);
            let nanos = |who: usize| format!("{:.0}", seconds[who] * 1e9 / queries.len() as f64);
            let partial = format!("{} ({:.1}×)", nanos(1), seconds[1] / seconds[0]);
            rows.push(row(name, [nanos(0), partial]));
        };
        add("labelled", &|list| list.cases.clone());
        for (name, kind) in Kind::ALL {
            add(name, &|list| kind.cases(list, &lists));
        }
        print_table(&format!("Names, {set}: nanoseconds a query"), &rows);
    }
}

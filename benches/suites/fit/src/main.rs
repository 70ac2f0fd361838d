//! Fits the edit costs of suggestions. Usage: `bench-fit typos|partial [NAME=COST...]`.
//!
//! The fit calls the real search of obst-lcs, so it tunes the code that users run. See the README.

mod costs;
mod descent;
mod goals;

use std::process::ExitCode;

use costs::CostList;
use descent::{RANGE, descend};
use goals::{Goal, percent_right};
use harness::print_table;

const USAGE: &str = "usage: benches/run fit typos|partial [NAME=COST...]
Each NAME=COST holds a cost of lcs/src/suggest/costs.rs at that value while the others are fitted.";

/// The list of edit costs has two groups: costs for typos, then costs for partial names such as
/// abbreviations. This is the name of the first cost in the second group.
const FIRST_PARTIAL: &str = "prefix";
/// The edit costs that are set by hand and never fitted. The first three are the costs of a
/// difference in letter case, in accents, and in the order of a name's parts. No test case has such
/// a difference, so there is no data to fit them to.
const SET: [&str; 4] = ["other_case", "other_marks", "reordered", "limit_lenient"];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let Err(message) = run(&arguments) {
        eprintln!("{message}\n{USAGE}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}

fn run(arguments: &[String]) -> Result<(), String> {
    let committed = costs::committed();
    let index_of = |wanted: &str| {
        let index = committed.iter().position(|&(name, _)| name == wanted);
        index.ok_or_else(|| format!("no cost is named `{wanted}`"))
    };
    let first_partial = index_of(FIRST_PARTIAL)?;
    let (group, goals): (_, fn() -> Vec<Goal>) = match arguments.first().map(String::as_str) {
        Some("typos") => (0..first_partial, goals::for_typos),
        Some("partial") => (first_partial..committed.len(), goals::for_partial_names),
        _ => return Err("say which costs to fit".to_owned()),
    };
    let mut free: Vec<_> = group.filter(|&index| !SET.contains(&committed[index].0)).collect();
    let mut start = committed.clone();
    for argument in &arguments[1..] {
        let (name, cost) = argument.split_once('=').unwrap_or((argument, ""));
        let index = index_of(name)?;
        let cost = cost.parse().ok().filter(|cost| RANGE.contains(cost));
        start[index].1 = cost.ok_or_else(|| format!("`{name}` needs a cost in {RANGE:?}"))?;
        free.retain(|&other| other != index);
    }
    let goals = goals();
    report(&goals, &committed, &descend(&start, &free, &goals));
    Ok(())
}

fn report(goals: &[Goal], before: &CostList, after: &CostList) {
    let mut rows = vec![["", "fitted cases", "held-out cases"].map(str::to_owned).to_vec()];
    for goal in goals {
        let [fitted, held_out] = [&goal.fitted, &goal.held_out].map(|trials| {
            let [before, after] = [before, after].map(|list| {
                costs::set(list);
                percent_right(trials)
            });
            format!("{before:.1} → {after:.1}")
        });
        rows.push(vec![goal.name.to_owned(), fitted, held_out]);
    }
    print_table("Percent right with the committed costs → with the new ones", &rows);
    if before == after {
        println!("\nThe fit keeps every committed cost.");
        return;
    }
    println!("\nThe lines to change in lcs/src/suggest/costs.rs:\n");
    for ((name, old), (_, new)) in before.iter().zip(after).filter(|(old, new)| old != new) {
        println!("    {name}: {new}, // was {old}");
    }
}

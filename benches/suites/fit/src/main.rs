//! Fits the prices of suggestions: `bench-fit typos|partial [NAME=PRICE...]`.
//!
//! It runs the search of obst-lcs itself, so what it fits is what users run. See the README.

mod descent;
mod goals;
mod prices;

use std::process::ExitCode;

use descent::{RANGE, descend};
use goals::{Goal, percent_right};
use harness::print_table;
use prices::PriceList;

const USAGE: &str = "usage: benches/run fit typos|partial [NAME=PRICE...]
Each NAME=PRICE holds a price of lcs/src/prices.rs at that value while the others are fitted.";

/// The prices of partial names begin with this one.
const FIRST_PARTIAL: &str = "prefix";
/// No case has another letter case, an accent or reordered parts, so these are set, not fitted.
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
    let committed = prices::committed();
    let index_of = |wanted: &str| {
        let index = committed.iter().position(|&(name, _)| name == wanted);
        index.ok_or_else(|| format!("no price is named `{wanted}`"))
    };
    let first_partial = index_of(FIRST_PARTIAL)?;
    let (group, goals): (_, fn() -> Vec<Goal>) = match arguments.first().map(String::as_str) {
        Some("typos") => (0..first_partial, goals::for_typos),
        Some("partial") => (first_partial..committed.len(), goals::for_partial_names),
        _ => return Err("say which prices to fit".to_owned()),
    };
    let mut free: Vec<_> = group.filter(|&index| !SET.contains(&committed[index].0)).collect();
    let mut start = committed.clone();
    for argument in &arguments[1..] {
        let (name, price) = argument.split_once('=').unwrap_or((argument, ""));
        let index = index_of(name)?;
        let price = price.parse().ok().filter(|price| RANGE.contains(price));
        start[index].1 = price.ok_or_else(|| format!("`{name}` needs a price in {RANGE:?}"))?;
        free.retain(|&other| other != index);
    }
    let goals = goals();
    report(&goals, &committed, &descend(&start, &free, &goals));
    Ok(())
}

fn report(goals: &[Goal], before: &PriceList, after: &PriceList) {
    let mut rows = vec![["", "fitted cases", "held-out cases"].map(str::to_owned).to_vec()];
    for goal in goals {
        let [fitted, held_out] = [&goal.fitted, &goal.held_out].map(|trials| {
            let [before, after] = [before, after].map(|list| {
                prices::set(list);
                percent_right(trials)
            });
            format!("{before:.1} → {after:.1}")
        });
        rows.push(vec![goal.name.to_owned(), fitted, held_out]);
    }
    print_table("Percent right with the committed prices → with the new ones", &rows);
    if before == after {
        println!("\nThe fit keeps every committed price.");
        return;
    }
    println!("\nThe lines to change in lcs/src/prices.rs:\n");
    for ((name, old), (_, new)) in before.iter().zip(after).filter(|(old, new)| old != new) {
        println!("    {name}: {new}, // was {old}");
    }
}

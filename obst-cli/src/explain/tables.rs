//! `--tables`: prints the dynamic program's cost and root tables, as in a textbook.

use obst_plan::{Forest, KeyGroup, Plan};

use super::front;
use super::picture::counted;
use crate::failure::Failure;
use crate::output;

/// The most keys in a tree whose tables are printed. More columns would not fit on a screen.
const MAX_KEYS: usize = 20;
const MAX_TREES: usize = 20;

const HEADING: &str = "
The dynamic program, with no depth limit. Row i and column j stand for the keys i to j and the gaps
around them. The tables give their lowest cost in weighted comparisons, and the root that achieves it.
";

pub fn text(plan: &Plan) -> Result<String, Failure> {
    let trees = || {
        plan.forests()
            .flat_map(|forest| forest.partition.groups.iter().map(move |group| (forest, group)))
    };
    let forks = || trees().filter(|(_, group)| group.members.len() > 1);
    let small = forks().filter(|(_, group)| group.members.len() <= MAX_KEYS).take(MAX_TREES);
    let tables: Vec<String> =
        small.map(|(forest, group)| of_tree(plan, forest, group)).collect::<Result<_, _>>()?;
    let left_out = forks().count() - tables.len();
    if left_out > 0 || tables.is_empty() {
        output::warning(format_args!(
            "`--tables` is for up to {MAX_TREES} trees of 2 to {MAX_KEYS} keys, so it leaves \
             out {}",
            counted(trees().count() - tables.len(), "tree")
        ));
    }
    Ok(if tables.is_empty() { String::new() } else { HEADING.to_owned() + &tables.concat() })
}

fn of_tree(plan: &Plan, forest: &Forest, group: &KeyGroup) -> Result<String, Failure> {
    let (hits, misses) = forest.partition.weights(group);
    let unit = plan.workload.unit;

    let keys = hits.len();
    let mut costs = vec![vec![String::new(); keys]; keys];
    let mut roots = costs.clone();
    for first in 0..keys {
        for last in first..keys {
            let best = obst_runtime::Tree::optimal(&hits[first..=last], &misses[first..=last + 1]);
            let best = best.map_err(Failure::new)?;
            costs[first][last] = decimal(best.cost() as f64 * unit);
            roots[first][last] = (first + best.root().unwrap_or(0) + 1).to_string();
        }
    }

    let mut text =
        front::label(plan, forest, group).map_or(String::new(), |label| format!("\n{label}"));
    text += "\n   i      weight  gap before  key\n";
    for (index, node) in group.members.clone().enumerate() {
        let key = plan.workload.keys.key_type.show(&plan.key(forest, node).key);
        let [weight, gap] =
            [hits[index], misses[index]].map(|frequency| decimal(frequency as f64 * unit));
        text += &format!("{:>4}  {weight:>10}  {gap:>10}  {key}\n", index + 1);
    }
    text += &format!("{:>28}  (the end)\n", decimal(group.last_gap as f64 * unit));
    Ok(text + &grid("cost", &costs) + &grid("root", &roots))
}

fn grid(name: &str, rows: &[Vec<String>]) -> String {
    let numbers: Vec<String> = (1..=rows.len()).map(|number| number.to_string()).collect();
    let width = rows.iter().flatten().chain(&numbers).map(String::len).max().unwrap_or(0);
    let line = |name: &str, cells: &[String]| {
        let cells: String = cells.iter().map(|cell| format!("  {cell:>width$}")).collect();
        format!("{name:>4}{cells}\n")
    };
    let body: String = numbers.iter().zip(rows).map(|(number, row)| line(number, row)).collect();
    format!("\n{}{body}", line(name, &numbers))
}

/// Formats a number with five significant digits, or more if its integer part is longer.
fn decimal(number: f64) -> String {
    let places = (4.0 - number.log10().floor()).clamp(0.0, 18.0) as usize;
    let digits = format!("{number:.places$}");
    if places == 0 { digits } else { digits.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

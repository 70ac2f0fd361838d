//! The score that a fit maximises. It combines several goals, each of which is a set of test cases
//! with a weight.

use obst_lcs::Suggester;
use words::case::{Case, Tally, spread};
use words::generated::Kind;
use words::names::{self, List};
use words::tables::Table;

/// Groups of cases, each with the suggester that answers them.
type Trials = Vec<(Suggester, Vec<Case>)>;

pub struct Goal {
    pub name: &'static str,
    /// How much this goal counts in the overall score, [`merit`].
    weight: f64,
    pub fitted: Trials,
    pub held_out: Trials,
}

pub fn percent_right(trials: &Trials) -> f64 {
    let verdicts = trials.iter().flat_map(|(suggester, cases)| {
        cases.iter().map(|case| case.accepts(suggester.best(&case.typed)))
    });
    Tally::from_iter(verdicts).percent()
}

/// The weighted mean of the goals' percentages of right answers. Held-out cases do not count.
pub fn merit(goals: &[Goal]) -> f64 {
    let sum: f64 = goals.iter().map(|goal| goal.weight * percent_right(&goal.fitted)).sum();
    sum / goals.iter().map(|goal| goal.weight).sum::<f64>()
}

pub fn for_typos() -> Vec<Goal> {
    let (tables, default) = (Table::all(), |suggester| suggester);
    vec![
        of_tables("real typos", 4.0, &tables, default, |table| table.typos.clone()),
        of_tables("ordinary words, silent", 1.0, &tables, default, |table| sample(&table.ordinary)),
        of_names("random typos", 1.0, default, |list, all| Kind::Typo.cases(list, all)),
    ]
}

pub fn for_partial_names() -> Vec<Goal> {
    let (tables, partial) = (Table::all(), Suggester::partial);
    let labelled = |silence: bool| {
        move |list: &List, _: &[List]| {
            list.cases.iter().filter(|case| case.wants_silence() == silence).cloned().collect()
        }
    };
    let mut goals = vec![
        of_tables("real typos", 8.0, &tables, partial, |table| sample(&table.typos)),
        of_tables("ordinary words, silent", 2.0, &tables, partial, |table| sample(&table.ordinary)),
        of_names("labelled, right", 6.0, partial, labelled(false)),
        of_names("labelled, silent", 2.0, partial, labelled(true)),
    ];
    for (name, kind) in Kind::ALL {
        let weight = match kind {
            Kind::Typo | Kind::UniquePrefix | Kind::Foreign => 4.0,
            Kind::Plural | Kind::MissingPart | Kind::ExtraPart | Kind::Abbreviation => 1.0,
            Kind::RunTogether | Kind::PartAndTypo => 0.5,
        };
        goals.push(of_names(name, weight, partial, |list, all| kind.cases(list, all)));
    }
    goals
}

/// Returns a sample of one table's test cases. Without a limit on their number, the large English
/// table would outweigh the other tables and slow the fit.
fn sample(cases: &[Case]) -> Vec<Case> {
    spread(cases.iter().cloned(), 1200)
}

fn of_tables(
    name: &'static str,
    weight: f64,
    tables: &[Table],
    mode: fn(Suggester) -> Suggester,
    cases: fn(&Table) -> Vec<Case>,
) -> Goal {
    let [fitted, held_out] = [false, true].map(|is_held_out| {
        let trial = |table: &Table| {
            let suggester = Suggester::new(table.counts.iter().map(|(key, count)| (key, *count)));
            let suggester = if table.ignore_case { suggester.ignore_case() } else { suggester };
            let half = cases(table).into_iter().filter(|case| case.is_held_out() == is_held_out);
            (mode(suggester), half.collect())
        };
        tables.iter().map(trial).collect()
    });
    Goal { name, weight, fitted, held_out }
}

fn of_names(
    name: &'static str,
    weight: f64,
    mode: fn(Suggester) -> Suggester,
    cases: impl Fn(&List, &[List]) -> Vec<Case>,
) -> Goal {
    let [fitted, held_out] = [names::fitted(), names::held_out()].map(|lists| {
        let trial = |list: &List| (mode(Suggester::new(&list.words)), cases(list, &lists));
        lists.iter().map(trial).collect()
    });
    Goal { name, weight, fitted, held_out }
}

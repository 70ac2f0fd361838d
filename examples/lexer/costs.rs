//! What the keyword table costs, in comparisons a word.
//!
//! A lexer needs none of this. It makes the macro's plan again, as `obst explain` does, in order to
//! follow the input's words through it.

use std::error::Error;

use obst_plan::file::{Profile, parse_profile};
use obst_plan::{Entry, Key, KeyType, Layout, Options, Plan, Table};

use crate::tables::Keyword;

fn plan(layout: Layout) -> Result<Plan, Box<dyn Error>> {
    let profile = parse_profile("counts.tsv".as_ref(), include_bytes!("counts.tsv"));
    let profile = profile.map_err(|errors| errors[0].clone())?;
    let entry = |(position, key): (_, &&str)| Entry {
        key: Key::Text((*key).into()),
        weight: 1.into(),
        position,
    };
    let entries = Keyword::KEYS.iter().enumerate().map(entry).collect();
    let (table, _) = Table::new(KeyType::Str, Options { layout, ..Options::default() }, entries);
    Ok(Plan::new(table, Some(&profile)).map_err(|errors| errors[0].clone())?)
}

/// A table of the comparisons that the weights promise, and that `words` really need.
pub fn report(words: &Profile) -> Result<String, Box<dyn Error>> {
    let optimal = plan(Layout::Textbook)?;
    let (hits, misses) = optimal.integer_weights(&optimal.trees[0]);
    let mut balanced = optimal.clone();
    balanced.reshape(0, &obst::Tree::balanced(&hits, &misses)?);

    let mut report = format!("{:36}expected  this input\n", "comparisons a word");
    for (name, plan) in [
        ("one balanced tree", balanced),
        ("one optimal tree", optimal),
        ("this lexer: a sieve, optimal trees", plan(Layout::Tree)?),
    ] {
        report += &format!(
            "{name:36}{:8.2}{:12.2}\n",
            plan.expected_comparisons(),
            plan.comparisons_on(words)
        );
    }
    Ok(report)
}

#[test]
fn the_plan_is_the_macros() {
    assert_eq!(plan(Layout::Tree).unwrap().expected_comparisons(), Keyword::EXPECTED_COMPARISONS);
}

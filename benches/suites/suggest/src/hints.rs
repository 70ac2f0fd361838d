//! Measures the accuracy of `hints()` at each level of confidence, and the speed of `hints()` and
//! `contains`.
//!
//! The levels were tuned on the half of the words for which `Case::is_held_out` is false. Accuracy
//! is always measured on the other half.

use std::collections::HashSet;

use harness::{print_table, race, read_data};
use obst_lcs::{Confidence, Suggester};
use words::case::{Case, Tally, spread};
use words::tables::{Table, parse_counts, parse_typos};

use crate::dictionary::{ask_rival, build_rival};
use crate::report::row;
use crate::tables::suggester;

const LEVELS: [(&str, Confidence); 3] =
    [("Low", Confidence::Low), ("Medium", Confidence::Medium), ("High", Confidence::High)];

/// A named way to correct a word.
type Corrector<'a> = (String, Box<dyn Fn(&str) -> Option<String> + 'a>);

fn held_out(cases: impl IntoIterator<Item = Case>) -> Vec<Case> {
    spread(cases.into_iter().filter(Case::is_held_out), usize::MAX)
}

/// Returns the percentage of right answers twice: out of all `cases`, and out of the cases for
/// which `correct` gives an answer.
fn right_and_precision(cases: &[Case], correct: &dyn Fn(&str) -> Option<String>) -> [f64; 2] {
    let answers: Vec<_> = cases.iter().map(|case| (case, correct(&case.typed))).collect();
    [true, false].map(|counts_silence| {
        let counted = answers.iter().filter(|(_, answer)| counts_silence || answer.is_some());
        Tally::from_iter(counted.map(|(case, answer)| case.accepts(answer.as_deref()))).percent()
    })
}

/// Measures hints from the English dictionary, for real typos and for the unknown words of real
/// technical text.
pub fn prose() {
    let text = read_data("typos/dictionary.tsv");
    let list: Vec<_> = parse_counts(&text).collect();
    let (speller, rival) = (&Suggester::new(list.iter().copied()), build_rival(&list));
    let unweighted = Suggester::new(list.iter().map(|&(word, _)| word));
    let typos = held_out(parse_typos(&read_data("typos/dictionary-typos.tsv")));
    let technical = read_data("jargon/words.txt");
    let unknown = technical.lines().filter(|word| !speller.contains(word));
    let (jargon, others): (Vec<_>, Vec<_>) =
        unknown.map(|word| Case::new(word, "")).partition(Case::is_held_out);
    let jargon = held_out(jargon);
    let personal = spread(others.iter().map(|case| case.typed.as_str()), 1000);

    let text_of = |hint: obst_lcs::Hint<'_>| hint.to_string();
    let mut correctors: Vec<Corrector> = vec![
        ("symspell_rs".into(), Box::new(|word| ask_rival(&rival, word))),
        ("best".into(), Box::new(|word| speller.best(word).map(str::to_owned))),
    ];
    for (name, level) in LEVELS {
        let hints = speller.hints().at_least(level);
        correctors.push((name.into(), Box::new(move |word| hints.best(word).map(text_of))));
    }
    let with_names = speller.hints().at_least(Confidence::High).or_names(&personal);
    let name = format!("High, with {} names", personal.len());
    correctors.push((name, Box::new(move |word| with_names.best(word).map(text_of))));
    let hints = unweighted.hints().at_least(Confidence::High);
    correctors
        .push(("High, no weights".into(), Box::new(move |word| hints.best(word).map(text_of))));

    let [on_typos, on_jargon] = [&typos, &jargon].map(|cases| {
        let mut contenders: Vec<Box<dyn FnMut() -> u64>> = Vec::new();
        for (_, correct) in &correctors {
            contenders.push(Box::new(|| {
                cases.iter().filter_map(|case| correct(&case.typed)).count() as u64
            }));
        }
        race(9, &mut contenders)
    });
    let header = ["right, %", "precision, %", "silent on jargon, %", "µs a typo", "µs on jargon"];
    let mut rows = vec![row("", header)];
    for (who, (name, correct)) in correctors.iter().enumerate() {
        let [right, precision] = right_and_precision(&typos, correct);
        let [silent, _] = right_and_precision(&jargon, correct);
        let time = |seconds: &[f64], cases: &[Case]| {
            let micros = seconds[who] * 1e6 / cases.len() as f64;
            format!("{micros:.1} ({:.2}×)", seconds[0] / seconds[who])
        };
        let shares = [right, precision, silent].map(|percent| format!("{percent:.1}"));
        let times = [time(&on_typos, &typos), time(&on_jargon, &jargon)];
        rows.push(row(name, shares.into_iter().chain(times)));
    }
    let (words, typos, jargon) = (list.len(), typos.len(), jargon.len());
    print_table(&format!("{words} words, {typos} typos and {jargon} unknown words"), &rows);
}

/// Measures hints from the keyword tables, for real typos and for the words of real source code
/// that are not keywords.
pub fn keywords() {
    let mut rows = vec![row("table", LEVELS.map(|(name, _)| name))];
    for table in Table::all() {
        let speller = suggester(&table);
        let (typos, ordinary) = (held_out(table.typos), held_out(table.ordinary));
        let cells = LEVELS.map(|(_, level)| {
            let correct =
                |word: &str| Some(speller.hints().at_least(level).best(word)?.to_string());
            let [right, precision] = right_and_precision(&typos, &correct);
            let [silent, _] = right_and_precision(&ordinary, &correct);
            format!("{right:.1} / {precision:.1} / {:.1}", 100.0 - silent)
        });
        rows.push(row(table.name, cells));
    }
    print_table("Right / precision / noise, in percent", &rows);
}

/// Times `Suggester::contains` against the standard `HashSet`.
pub fn contains() {
    let text = read_data("typos/dictionary.tsv");
    let words: Vec<_> = parse_counts(&text).map(|(word, _)| word).collect();
    let speller = Suggester::new(&words);
    let set: HashSet<String> = words.iter().map(|&word| word.to_owned()).collect();
    let (prose, technical) =
        (read_data("workloads/english/test.txt"), read_data("jargon/words.txt"));
    let streams = [
        ("running prose", prose.lines().collect()),
        ("every word, in no order", spread(words.iter().copied(), usize::MAX)),
        ("unknown words", technical.lines().filter(|&word| !set.contains(word)).collect()),
    ];
    let mut rows = vec![row("", ["obst", "HashSet<String>"])];
    for (name, stream) in &streams {
        assert!(stream.iter().all(|&word| speller.contains(word) == set.contains(word)));
        let seconds = race(
            15,
            &mut [
                Box::new(|| stream.iter().filter(|word| speller.contains(word)).count() as u64),
                Box::new(|| stream.iter().filter(|&&word| set.contains(word)).count() as u64),
            ],
        );
        rows.push(row(
            name,
            seconds.iter().map(|all| format!("{:.1}", all * 1e9 / stream.len() as f64)),
        ));
    }
    print_table("contains: nanoseconds a word", &rows);
}

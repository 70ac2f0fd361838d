//! Compares obst with symspell_rs on whole dictionaries. symspell_rs has the settings from its
//! README: a maximum edit distance of 2 and a prefix length of 7.

use std::collections::HashSet;

use fastrand::Rng;
use harness::{print_table, race, read_data};
use obst_lcs::__table::{Lexicon, Word, prepare};
use obst_lcs::Suggester;
use rapidfuzz::distance::osa;
use symspell_rs::{SymSpell, Verbosity};
use words::case::{Case, Tally, spread};
use words::tables::{parse_counts, parse_typos};

use crate::memory;
use crate::report::row;

type List<'a> = [(&'a str, u64)];

/// Runs the comparison on an English dictionary with word frequencies, using real typos.
pub fn english() {
    let text = read_data("typos/dictionary.tsv");
    let list: Vec<_> = parse_counts(&text).collect();
    let typos = spread(parse_typos(&read_data("typos/dictionary-typos.tsv")), usize::MAX);
    let is_hard = |typo: &&Case| {
        typo.intended.iter().all(|meant| osa::distance(typo.typed.chars(), meant.chars()) > 1)
    };
    let hard = typos.iter().filter(is_hard).cloned().collect();
    compare("English", &list, vec![("real typos", typos), ("those of two edits or more", hard)]);
}

/// Runs the comparison on Ukrainian dictionaries of three sizes, each sampled evenly from one list.
/// The words have no frequencies, and the typos are random.
pub fn growth() {
    let text = read_data("wordlists/ukrainian.txt");
    let all: Vec<_> = text.lines().collect();
    for size in [8_000, 80_000, 800_000] {
        let list: Vec<_> = (0..size).map(|at| (all[at * all.len() / size], 1)).collect();
        let [one, two] = [1, 2].map(|edits| {
            made_up(&list, 1000, |rng, letters| (0..edits).for_each(|_| edit(rng, letters, &list)))
        });
        compare("Ukrainian", &list, vec![("one edit", one), ("two edits", two)]);
    }
}

/// Makes `count` typos by applying `change` to random words of `list`. A result that is itself in
/// `list` is skipped.
fn made_up(list: &List<'_>, count: usize, change: impl Fn(&mut Rng, &mut Vec<char>)) -> Vec<Case> {
    let known: HashSet<_> = list.iter().map(|&(word, _)| word).collect();
    let mut rng = Rng::with_seed(1);
    let cases = std::iter::repeat_with(|| {
        let meant = list[rng.usize(..list.len())].0;
        let mut letters = meant.chars().collect();
        change(&mut rng, &mut letters);
        Case::new(&String::from_iter(letters), meant)
    });
    cases.filter(|case| !known.contains(case.typed.as_str())).take(count).collect()
}

/// Drops, swaps, replaces or adds a letter. A new letter is drawn at random, in proportion to how
/// often it occurs in `list`.
fn edit(rng: &mut Rng, letters: &mut Vec<char>, list: &List<'_>) {
    let other: Vec<char> = list[rng.usize(..list.len())].0.chars().collect();
    let (new, len) = (other[rng.usize(..other.len())], letters.len());
    match rng.u8(..4) {
        0 if len > 1 => drop(letters.remove(rng.usize(..len))),
        1 if len > 1 => letters[rng.usize(..len - 1)..].swap(0, 1),
        2 => letters[rng.usize(..len)] = new,
        _ => letters.insert(rng.usize(..=len), new),
    }
}

fn build_ours(list: &List<'_>) -> Suggester {
    Suggester::new(list.iter().copied())
}

pub fn build_rival(list: &List<'_>) -> SymSpell {
    let mut rival = SymSpell::new(2, None, 7, 1);
    for &(word, count) in list {
        rival.create_dictionary_entry(word, count as usize);
    }
    rival
}

pub fn ask_rival(rival: &SymSpell, word: &str) -> Option<String> {
    let found = rival.lookup(word, Verbosity::Top, 2, &None, None, false);
    found.into_iter().next().map(|found| found.term)
}

fn compare(language: &str, list: &List<'_>, mut sets: Vec<(&str, Vec<Case>)>) {
    let (ours, our_memory) = memory::measure(|| build_ours(list));
    let (rival, rival_memory) = memory::measure(|| build_rival(list));
    // A `Suggester` has an inverted index, but a table from the macro has none. Build the macro's
    // form of the dictionary too, to check that both searches give the same answers.
    let words = list.iter().map(|&(text, weight)| Word { text, weight, stands_for: None });
    let prepared = prepare(&words.collect::<Vec<_>>(), false);
    let table = Lexicon::new(&prepared.text, &prepared.index);

    let mut rows = vec![row("", ["obst", "symspell_rs", "its over obst's", "as a table"])];
    let line = |name: &str, figures: &[f64]| {
        let cell = |who: usize| figures.get(who).map_or(String::new(), |x| format!("{x:.1}"));
        row(name, [cell(0), cell(1), format!("{:.2}", figures[1] / figures[0]), cell(2)])
    };
    for (name, cases) in &sets {
        let right = |is_right: &dyn Fn(&Case) -> bool| {
            Tally::from_iter(cases.iter().filter(|case| case.is_held_out()).map(is_right)).percent()
        };
        let figures = [
            right(&|case| case.accepts(ours.best(&case.typed))),
            right(&|case| case.accepts(ask_rival(&rival, &case.typed).as_deref())),
        ];
        rows.push(line(&format!("{name}: right, %"), &figures));
    }

    // A word with shuffled letters is the slowest query. Many dictionary words have the same
    // letters as the query, and the search must consider each one. Finding a close match would let
    // the search skip the worse candidates, but a shuffled word has no close match.
    let mut far = made_up(list, 400, |rng, letters| rng.shuffle(letters));
    far.retain(|case| ask_rival(&rival, &case.typed).is_none());
    sets.push(("shuffled, with no word within two edits", far));
    for (name, cases) in &sets {
        let words = || cases.iter().map(|case| case.typed.as_str());
        words().for_each(|word| assert_eq!(ours.top::<1>(word), table.top(word), "{word}"));
        let seconds = race(
            5,
            &mut [
                Box::new(|| words().filter_map(|word| ours.best(word)).count() as u64),
                Box::new(|| words().filter_map(|word| ask_rival(&rival, word)).count() as u64),
                Box::new(|| words().filter_map(|word| table.best(word)).count() as u64),
            ],
        );
        let micros: Vec<_> = seconds.iter().map(|all| all * 1e6 / cases.len() as f64).collect();
        rows.push(line(&format!("{name}: µs a query"), &micros));
    }

    // The built dictionaries are kept until the timing is over, so that freeing them is not timed.
    let (mut our_builds, mut rival_builds) = (Vec::new(), Vec::new());
    let seconds = race(
        3,
        &mut [
            Box::new(|| our_builds.push_mut(build_ours(list)).best("teh").is_some().into()),
            Box::new(|| rival_builds.push_mut(build_rival(list)).get_dictionary_size() as u64),
        ],
    );
    rows.push(line("build, ms", &[seconds[0] * 1e3, seconds[1] * 1e3]));
    rows.push(line("memory held, MB", &[our_memory.held, rival_memory.held]));
    rows.push(line("peak memory of the build, MB", &[our_memory.peak, rival_memory.peak]));
    print_table(&format!("{} words of {language}", list.len()), &rows);
}

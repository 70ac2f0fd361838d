//! Times whole lexers on real source files: `benches/run lexer`.

mod contenders;
mod lexer;
mod literals;
mod parser;

use std::hint::black_box;

use contenders::{LANGUAGES, Lexer, Lexers, NAMES, OBST, RIVALS};
use harness::{geometric_mean, print_table, race, read_data, save_result};
use lexer::Token;

const ROUNDS: usize = 51;

fn tokens(lexer: Lexer, file: &[u8]) -> Vec<Token> {
    let mut tokens = Vec::new();
    (lexer.collect)(file, &mut tokens);
    tokens
}

/// Checks that all lexers give the same tokens for a file, and returns the number of tokens.
fn check(language: &str, lexers: Lexers, file: &[u8]) -> usize {
    let expected = tokens(lexers[0], file);
    for (name, lexer) in NAMES.into_iter().zip(lexers).skip(1) {
        let found = tokens(lexer, file);
        let difference = found.iter().zip(&expected).find(|(found, expected)| found != expected);
        assert!(found == expected, "{name} differs on {language}: {difference:?}");
        assert_eq!((lexer.parse)(file), (lexers[0].parse)(file), "{name} parses {language}");
    }
    expected.len()
}

/// Returns two speeds in MB/s for each lexer. The first half of the list has the speeds at
/// collecting tokens into a vector. The second half has the speeds at feeding a parser.
fn speeds(language: &str, lexers: Lexers) -> Vec<f64> {
    let text = read_data(&format!("sources/{language}.txt"));
    let files: Vec<&[u8]> = text.split_terminator('\0').map(str::as_bytes).collect();
    let count: usize = files.iter().map(|file| check(language, lexers, file)).sum();
    println!("{language}: {} files, {} bytes, {count} tokens", files.len(), text.len());
    let timed = |lexer: Lexer| {
        let (files, mut tokens) = (&files, Vec::new());
        Box::new(move || {
            let lex = |file: &&[u8]| {
                tokens.clear();
                (lexer.collect)(file, &mut tokens);
                black_box(&tokens).len() as u64
            };
            files.iter().map(lex).sum()
        }) as Box<dyn FnMut() -> u64>
    };
    let parsing = |lexer: Lexer| {
        let parse = move |sum: u64, file: &&[u8]| sum ^ (lexer.parse)(file);
        let files = &files;
        Box::new(move || files.iter().fold(0, parse)) as Box<dyn FnMut() -> u64>
    };
    let mut runs: Vec<_> = lexers.map(timed).into_iter().chain(lexers.map(parsing)).collect();
    let seconds = race(ROUNDS, &mut runs);
    seconds.iter().map(|seconds| text.len() as f64 / seconds / 1e6).collect()
}

fn main() {
    let columns = LANGUAGES.map(|(language, lexers)| speeds(language, lexers));
    let summary = report("filling a vector", columns.each_ref().map(|all| &all[..NAMES.len()]));
    report("under a parser", columns.each_ref().map(|all| &all[NAMES.len()..]));
    save_result("lexer", &summary);
}

/// Prints the lexers' speeds at one task, which `caller` names. Returns rows that give obst's speed
/// divided by each rival's.
fn report(caller: &str, columns: [&[f64]; 4]) -> Vec<Vec<String>> {
    let mean = |row: usize| geometric_mean(columns.iter().map(|speeds| speeds[row]));

    let header = [&[""], &LANGUAGES.map(|(language, _)| language)[..], &["over `match`"]].concat();
    let mut rows = vec![header.into_iter().map(String::from).collect()];
    for (row, name) in NAMES.into_iter().enumerate() {
        let speeds = columns.each_ref().map(|speeds| format!("{:.0}", speeds[row]));
        rows.push(
            [&[name.into()], &speeds[..], &[format!("{:.2}×", mean(row) / mean(0))]].concat(),
        );
    }
    print_table(&format!("Whole lexers {caller}, in MB/s"), &rows);

    let mut summary = vec![vec!["rival".into(), "speed".into()]];
    for (rival, forms) in RIVALS {
        let quickest = forms.iter().map(|&row| mean(row)).fold(0.0, f64::max);
        summary.push(vec![rival.into(), format!("{:.2}", mean(OBST) / quickest)]);
    }
    print_table(&format!("The speed of {} over each rival's", NAMES[OBST]), &summary);
    summary
}

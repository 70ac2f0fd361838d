//! Measures how often `Hints::repair` finds a misspelt keyword in real code, using real parsers.
//!
//! Usage: `bench-repair [OPTION...] [LANGUAGE...] [ROW...]`. All languages and rows run unless some
//! are named.
//!
//! | option | effect |
//! |---|---|
//! | a number | the number of cases for each row; 1,000 by default |
//! | `tuning` | uses the half of the data on which `repair` was tuned, not the held-out half |
//! | `unweighted` | gives the keywords no counts, and SQL all of sqlparser's keywords |
//! | `low`, `high` | asks for that confidence |
//! | `compilers` | also asks CPython 3.14 and rustc for their own hints, which is slow |
//! | `misses` | prints every wrong result |

mod damage;
mod language;
mod parsers;

use fastrand::Rng;
use obst_lcs::Confidence;

use damage::Damage::*;
use damage::Place::*;
use damage::{Case, Damage, Edit, Place, Program};
use language::{Half, Language};

const LANGUAGES: [&str; 3] = ["python", "rust", "sql"];
const OPTIONS: [&str; 6] = ["tuning", "unweighted", "low", "high", "compilers", "misses"];

/// What `repair` is told about where parsing failed: the offset, only the line, or nothing.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Offset,
    Line,
    Unknown,
}

/// A row of the results: its name, the first error, an optional second error, and how precisely
/// `repair` is told where parsing failed.
struct Row(&'static str, Damage, Option<(Damage, Place)>, Position);

const ROWS: [Row; 14] = [
    Row("typo", RealTypo, None, Position::Offset),
    Row("second-error", RealTypo, Some((TypoOrSeparator, FurtherDown)), Position::Offset),
    Row("missing-token", MissingToken, None, Position::Offset),
    Row("second-error-close", RealTypo, Some((TypoOrSeparator, Close)), Position::Offset),
    Row("second-error-bracket", RealTypo, Some((MissingBracket, FurtherDown)), Position::Offset),
    Row("random-edit", RandomEdit, None, Position::Offset),
    Row("other-keyword", OtherKeyword, None, Position::Offset),
    Row("wrong-case", WrongCase, None, Position::Offset),
    Row("look-alike", LookAlike, None, Position::Offset),
    Row("run-together", RunTogether, None, Position::Offset),
    Row("typo-line-only", RealTypo, None, Position::Line),
    Row("missing-token-line-only", MissingToken, None, Position::Line),
    Row("typo-no-position", RealTypo, None, Position::Unknown),
    Row("missing-token-no-position", MissingToken, None, Position::Unknown),
];

struct Arguments(Vec<String>);

impl Arguments {
    fn has(&self, name: &str) -> bool {
        self.0.iter().any(|argument| argument == name)
    }

    /// Whether to run `name`, which is one of `all`. It runs if the arguments name it, or if they
    /// name none of `all`.
    fn selects(&self, name: &str, all: &[&str]) -> bool {
        self.has(name) || !all.iter().any(|other| self.has(other))
    }
}

fn main() {
    let arguments = Arguments(std::env::args().skip(1).collect());
    let row_names = ROWS.map(|row| row.0);
    let known = [&OPTIONS[..], &LANGUAGES, &row_names].concat();
    let mut count = 1000;
    for argument in arguments.0.iter().filter(|argument| !known.contains(&argument.as_str())) {
        count = argument.parse().unwrap_or_else(|_| {
            eprintln!("unknown argument `{argument}`; give a number, or {}", known.join(", "));
            std::process::exit(2)
        });
    }

    let half = if arguments.has("tuning") { Half::Tuning } else { Half::HeldOut };
    for name in LANGUAGES.into_iter().filter(|name| arguments.selects(name, &LANGUAGES)) {
        let mut language = Language::load(name, half, !arguments.has("unweighted"));
        let mut programs = Vec::new();
        for source in std::mem::take(&mut language.programs) {
            if language.parser.parse(&source).is_ok() {
                programs.push(Program { tokens: language.tokens(&source), source });
            }
        }

        let compiler = language.parser.compiler().filter(|_| arguments.has("compilers"));
        let header = ["row", "cases", "right", "wrong hint", "mean parses", "most parses"];
        let mut table = vec![header.map(String::from).to_vec()];
        table[0].extend(compiler.iter().map(|compiler| format!("{compiler}: right")));
        for row in ROWS.iter().filter(|row| arguments.selects(row.0, &row_names)) {
            let cases = make_cases(&mut language, &programs, row, count);
            if cases.is_empty() {
                continue;
            }
            let mut cells = measure(&mut language, row, &cases, &arguments);
            cells.extend(compiler.is_some().then(|| measure_compiler(&mut language, row, &cases)));
            table.push(cells);
        }
        let title = format!("{name}: {} programs, {}", programs.len(), language.parser.name());
        harness::print_table(&title, &table);
    }
}

fn make_cases(language: &mut Language, programs: &[Program], row: &Row, count: usize) -> Vec<Case> {
    let &Row(_, first, second, _) = row;
    if first == WrongCase && language.ignore_case {
        return Vec::new();
    }
    let mut rng = Rng::with_seed(1);
    let attempts = (0..count * 50).filter_map(|_| {
        programs[rng.usize(..programs.len())].damage(language, first, second, &mut rng)
    });
    attempts.take(count).collect()
}

/// Runs `repair` on the cases, and returns a row of results. A hint is right if it undoes the first
/// error. If that error is a missing token, the right result is no hint.
fn measure(
    language: &mut Language,
    row: &Row,
    cases: &[Case],
    arguments: &Arguments,
) -> Vec<String> {
    let &Row(name, damage, _, position) = row;
    let confidence = match (arguments.has("low"), arguments.has("high")) {
        (true, _) => Confidence::Low,
        (_, true) => Confidence::High,
        _ => Confidence::Medium,
    };
    let (mut right, mut wrong) = (0, 0);
    let (mut all_parses, mut most_parses) = (0, 0);
    for Case { source, fix } in cases {
        let mut parses = 0;
        let hint = language.suggester.hints().at_least(confidence).repair(source, |text| {
            parses += 1;
            language.parser.parse(text).map_err(|offset| match position {
                Position::Offset => offset,
                Position::Line => {
                    text.bytes().take(offset).rposition(|b| b == b'\n').map_or(0, |at| at + 1)
                }
                Position::Unknown => 0,
            })
        });
        let hint = hint.map(|hint| Edit { span: hint.span(), text: hint.to_string() });
        let is_right = match &hint {
            None => damage == MissingToken,
            Some(hint) if language.ignore_case => {
                hint.apply(source).eq_ignore_ascii_case(&fix.apply(source))
            }
            Some(hint) => hint.apply(source) == fix.apply(source),
        };
        right += usize::from(is_right);
        wrong += usize::from(!is_right && hint.is_some());
        all_parses += parses;
        most_parses = most_parses.max(parses);
        if !is_right && arguments.has("misses") {
            let error = language.parser.parse(source).err().unwrap_or(0);
            let distance = error as isize - fix.span.start as isize;
            let hint = hint.map_or("nothing".into(), |hint| excerpt(source, &hint));
            println!(
                "{name}: {}; error at {distance:+}; {parses} parses; got {hint}",
                excerpt(source, fix)
            );
        }
    }
    vec![
        name.into(),
        cases.len().to_string(),
        percent(right, cases.len()),
        percent(wrong, cases.len()),
        format!("{:.1}", all_parses as f64 / cases.len() as f64),
        most_parses.to_string(),
    ]
}

/// Returns the percentage of cases that the language's own compiler gets right. A case counts as
/// right if any of the compiler's hints contains the intended keyword, wherever in the source the
/// hint points. If the error is a missing token, the case counts as right if no hint contains a
/// keyword.
fn measure_compiler(language: &mut Language, row: &Row, cases: &[Case]) -> String {
    let &Row(_, damage, _, position) = row;
    if position != Position::Offset {
        return String::new();
    }
    let right = cases.iter().filter(|case| {
        let mut hints = language.parser.compiler_hints(&case.source);
        hints.retain(|word| language.typos_of(word).is_some());
        match damage {
            MissingToken => hints.is_empty(),
            _ => case.fix.text.split(' ').any(|word| hints.iter().any(|hint| hint == word)),
        }
    });
    percent(right.count(), cases.len())
}

fn percent(part: usize, whole: usize) -> String {
    format!("{:.1}%", 100.0 * part as f64 / whole as f64)
}

/// Shows an edit as `before [old -> new] after`, on one line.
fn excerpt(source: &str, Edit { span, text }: &Edit) -> String {
    let before = &source[source.floor_char_boundary(span.start.saturating_sub(30))..span.start];
    let after = &source[span.end..source.floor_char_boundary(span.end + 30)];
    let line = format!("{before}[{} -> {text}]{after}", &source[span.clone()]);
    line.split_whitespace().collect::<Vec<_>>().join(" ")
}

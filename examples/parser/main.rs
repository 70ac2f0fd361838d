//! Checks programs in a small language, and says which word was misspelt:
//! `cargo run --example parser [FILE...]`. With no file, it checks samples of its own.
//!
//! `parser.rs` is an ordinary parser. All the hints come from the two calls of `hints()` below.

mod parser;

use std::io::{IsTerminal, Write};
use std::ops::Range;
use std::process::ExitCode;

use annotate_snippets::{AnnotationKind, Level, Patch, Renderer, Snippet};
use obst::{Confidence, Suggest};

use parser::{Keyword, SyntaxError, UnknownVariable, parse};

const SAMPLES: [(&str, &str); 4] = [
    ("typo.toy", "let total = 0;\nwhlie total < 10 {\n    total = total + 1;\n}\n"),
    ("space.toy", "let total = 0;\nprinttotal;\n"),
    ("variables.toy", "let count = 3;\nlet done = flase;\nprint cuont;\n"),
    // No keyword is misspelt here, so there is no hint.
    ("operator.toy", "let lot = 2;\nprint lot 3;\n"),
];

struct Diagnostic {
    message: String,
    span: Range<usize>,
    /// The bytes to replace, and their replacement.
    fix: Option<(Range<usize>, String)>,
}

fn check(source: &str) -> Vec<Diagnostic> {
    match parse(source) {
        Err(error) => vec![syntax_error(source, error)],
        Ok(unknown) => unknown.into_iter().map(|each| unknown_variable(source, each)).collect(),
    }
}

/// Builds the diagnostic for a syntax error. The parser often takes a misspelt keyword for a name
/// and fails later, so the error does not say which word is wrong. `repair` finds that word by
/// trying corrections until the program parses.
fn syntax_error(source: &str, error: SyntaxError) -> Diagnostic {
    let hint =
        Keyword::hints().repair(source, |text| parse(text).map(drop).map_err(|e| e.span.start));
    let fix = hint.map(|hint| (hint.span(), hint.to_string()));
    Diagnostic { message: format!("expected {}", error.expected), span: error.span, fix }
}

/// Builds the diagnostic for an unknown variable. The variable's name is certainly wrong, and few
/// words are legal in its place, so even a hint of low confidence is worth giving.
fn unknown_variable(source: &str, variable: UnknownVariable<'_>) -> Diagnostic {
    let UnknownVariable { span, scope, keywords } = variable;
    let word = &source[span.clone()];
    let hint = Keyword::hints()
        .among(|key| keywords.contains(&key))
        .or_names(scope)
        .at_least(Confidence::Low)
        .best(word);
    let fix = hint.map(|hint| (span.clone(), hint.to_string()));
    Diagnostic { message: format!("unknown variable `{word}`"), span, fix }
}

fn render(renderer: &Renderer, path: &str, source: &str, diagnostic: &Diagnostic) -> String {
    let error = Snippet::source(source)
        .path(path)
        .annotation(AnnotationKind::Primary.span(diagnostic.span.clone()));
    let mut report = vec![Level::ERROR.primary_title(&diagnostic.message).element(error)];
    if let Some((span, replacement)) = &diagnostic.fix {
        let fix = Snippet::source(source).path(path).patch(Patch::new(span.clone(), replacement));
        let title = format!("did you mean `{replacement}`?");
        report.push(Level::HELP.secondary_title(title).element(fix));
    }
    renderer.render(&report)
}

/// Prints the diagnostics of one program. Returns `true` if the program has no errors.
fn report(path: &str, source: &str) -> bool {
    let mut output = std::io::stdout();
    let renderer = if output.is_terminal() { Renderer::styled() } else { Renderer::plain() };
    let diagnostics = check(source);
    for diagnostic in &diagnostics {
        // Ignore write errors, so that a closed pipe does not cause a panic.
        _ = writeln!(output, "{}\n", render(&renderer, path, source, diagnostic));
    }
    diagnostics.is_empty()
}

fn main() -> ExitCode {
    let paths: Vec<String> = std::env::args().skip(1).collect();
    if paths.is_empty() {
        for (path, source) in SAMPLES {
            report(path, source);
        }
    }
    let mut all_are_correct = true;
    for path in &paths {
        match std::fs::read_to_string(path) {
            Ok(source) => all_are_correct &= report(path, &source),
            Err(error) => {
                eprintln!("cannot read {path}: {error}");
                all_are_correct = false;
            }
        }
    }
    if all_are_correct { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

#[test]
fn each_sample_gets_its_hints() {
    let hints = SAMPLES.map(|(_, source)| {
        let fixes = check(source).into_iter().map(|diagnostic| match diagnostic.fix {
            Some((span, replacement)) => format!("{} -> {replacement}", &source[span]),
            None => diagnostic.message,
        });
        fixes.collect::<Vec<_>>().join(", ")
    });
    let expected = [
        "whlie -> while",
        "printtotal -> print total",
        "flase -> false, cuont -> count",
        "expected `;`",
    ];
    assert_eq!(hints, expected);
}

#[test]
fn the_readme_shows_the_first_diagnostic() {
    let (path, source) = SAMPLES[0];
    let printed = render(&Renderer::plain(), path, source, &check(source)[0]);
    assert!(
        include_str!("../../README.md").contains(&format!("```text\n{printed}\n```")),
        "{printed}"
    );
}

//! A lexer for Rust that is built on obst's tables. Run it with
//! `cargo run --example lexer [FILE...]`.
//!
//! Without a file, it runs on built-in samples.

mod errors;
mod lexer;
mod tables;

use std::collections::BTreeMap;
use std::error::Error;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use lexer::Kind;

const OWN_SOURCE: [(&str, &str); 2] =
    [("lexer.rs", include_str!("lexer.rs")), ("errors.rs", include_str!("errors.rs"))];
const LINE: &str = "let größe = if n >= 0x10 { n >> 2 } else { 'x' as u32 };";
const MISSPELT: &str = "fn main() {\n    whlie ready() {\n        switch next() {}\n    }\n}\n";

#[derive(Default)]
struct Tally {
    kinds: BTreeMap<Kind, u64>,
    errors: Vec<String>,
}

impl Tally {
    fn add(&mut self, path: &str, source: &str) {
        let mut tokens: Vec<_> =
            lexer::tokens(source).filter(|token| token.kind != Kind::Space).collect();
        for token in &tokens {
            *self.kinds.entry(token.kind).or_default() += 1;
        }
        tokens.retain(|token| token.kind != Kind::Comment);
        self.errors.extend(errors::find(path, source, &tokens));
    }

    fn report(&self) -> String {
        let (mut keywords, mut others) = (Vec::new(), String::new());
        for (kind, &count) in &self.kinds {
            match kind {
                Kind::Keyword(keyword) => keywords.push((count, keyword)),
                _ => others += &format!("{count:8}  {kind:?}\n"),
            }
        }
        keywords.sort_by(|a, b| b.cmp(a));
        let total: u64 = keywords.iter().map(|(count, _)| count).sum();
        let commonest: String = keywords
            .iter()
            .take(8)
            .map(|(count, keyword)| format!("  {keyword} {count}"))
            .collect();
        let expected = tables::Keyword::EXPECTED_COMPARISONS;
        format!(
            "{total:8}  Keyword{commonest}\n{others}\nA word takes {expected:.2} comparisons with keywords.\n"
        )
    }
}

/// Returns the output of a run without arguments: the tokens of a sample line, a summary of this
/// lexer's own source, and suggestions for two typos.
fn demonstration() -> String {
    let mut text = format!("{LINE}\n\n");
    for token in lexer::tokens(LINE).filter(|token| token.kind != Kind::Space).take(9) {
        text += &format!("{:>8}  {:?}\n", token.text, token.kind);
    }
    let (mut own, mut misspelt) = (Tally::default(), Tally::default());
    OWN_SOURCE.iter().for_each(|(name, source)| own.add(name, source));
    misspelt.add("misspelt.rs", MISSPELT);
    format!(
        "{text}       …\n\nThe tokens of the lexer's own source:\n\n{}\nWhat it says of two misspelt keywords:\n\n{}",
        own.report(),
        misspelt.errors.join("\n")
    )
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    let paths: Vec<std::path::PathBuf> = std::env::args_os().skip(1).map(Into::into).collect();
    let mut tally = Tally::default();
    for path in &paths {
        let name = path.display().to_string();
        let source = std::fs::read_to_string(path);
        tally.add(
            &name,
            &source.map_err(|error| format!("{name}: {error}; name UTF-8 files of Rust source"))?,
        );
    }
    for error in &tally.errors {
        let _ = writeln!(std::io::stderr(), "{error}");
    }
    let report = if paths.is_empty() { demonstration() } else { tally.report() };
    match std::io::stdout().write_all(report.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ if tally.errors.is_empty() => Ok(ExitCode::SUCCESS),
        _ => Ok(ExitCode::FAILURE),
    }
}

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

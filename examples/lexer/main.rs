//! Lexes Rust source through obst tables: `cargo run --example lexer [FILE...]`.
//!
//! With no file it lexes its own source, and a few lines with misspelt keywords.

mod errors;
mod lexer;
mod tables;

use std::collections::BTreeMap;
use std::error::Error;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use lexer::Kind;

const EMBEDDED: [(&str, &str); 3] = [
    ("lexer.rs", include_str!("lexer.rs")),
    ("errors.rs", include_str!("errors.rs")),
    (
        "misspelt-on-purpose.rs",
        "fn main() {\n    whlie ready() {\n        switch next() {}\n    }\n}\n",
    ),
];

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
    if paths.is_empty() {
        EMBEDDED.iter().for_each(|(name, source)| tally.add(name, source));
    }
    for error in &tally.errors {
        let _ = writeln!(std::io::stderr(), "{error}");
    }
    match std::io::stdout().write_all(tally.report().as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ if tally.errors.is_empty() || paths.is_empty() => Ok(ExitCode::SUCCESS),
        _ => Ok(ExitCode::FAILURE),
    }
}

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

//! Runs the steps that expand the tables of a file, and adds a location to each diagnostic.

use std::fmt;
use std::path::{Path, PathBuf};

use proc_macro2::{Span, TokenStream};
use syn::spanned::Spanned;

use super::backend::ALLOWED_LINTS;
use super::expansion::Expander;
use super::imports::Imports;
use super::runtime::{self, Calls};
use super::sites;
use super::splice::{Splices, skip_rustfmt};
use crate::report::Report;

const RUNTIME_HEADING: &str = "// What the tables above call. It is copied from obst-runtime (MIT OR Apache-2.0), which documents it.";

pub struct Job<'a> {
    pub text: &'a str,
    /// The file that the text was read from, for messages.
    pub file: Option<&'a Path>,
    /// The folder that the paths of key and profile files are relative to.
    pub root: &'a Path,
    pub header: &'a str,
    pub is_old_rust: bool,
}

/// The output of a [`Generator`](crate::Generator).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The text of a Rust file, for `mod` or `include!`.
    pub source: String,
    /// Every file that was read, for `cargo::rerun-if-changed`.
    pub inputs: Vec<PathBuf>,
    /// The warnings that the macros would have given, each with its location.
    pub warnings: Vec<String>,
}

/// The errors in a file of tables, or in the key and profile files that it names.
///
/// `Debug` prints one error per line, like `Display`, so it reads well when `main` returns it.
#[derive(Clone)]
#[non_exhaustive]
pub struct GenerateError {
    /// One message for each error, with its location.
    pub messages: Vec<String>,
}

impl GenerateError {
    pub(super) fn new(message: String) -> Self {
        Self { messages: vec![message] }
    }
}

impl fmt::Display for GenerateError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.messages.join("\n"))
    }
}

impl fmt::Debug for GenerateError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for GenerateError {}

pub fn run(job: &Job<'_>) -> Result<Generated, GenerateError> {
    let (tokens, file) = job.parse()?;
    let (mut report, mut splices) = (Report::default(), Splices::new(job.text));
    let imports = Imports::read(&file, &mut splices, &mut report);
    let sites = sites::find(&file, &imports, &mut splices, &mut report);
    sites::refuse_uses(tokens, &sites, &splices, &mut report);

    let module = runtime::module_name(sites.first());
    let (root, is_old_rust, calls) = (job.root, job.is_old_rust, Calls::default());
    let mut expander = Expander { root, module: &module, is_old_rust, inputs: Vec::new(), calls };
    for site in &sites {
        match expander.expand(site, splices.depth_at(site.anchor), &mut report) {
            Some(source) if site.is_derive() => splices.insert_after(site.range.end, &source),
            Some(source) => splices.replace(site.range.clone(), &site.with_comments(&source)),
            None => {}
        }
    }
    let [errors, warnings] = report.into_messages();
    if !errors.is_empty() {
        return Err(GenerateError { messages: job.place_all(errors) });
    }
    if sites.is_empty() {
        let place = job.file.map_or("the source".into(), Path::to_string_lossy);
        let message = format!("{place} has no `obst::table!` and no `#[derive(obst::Table)]`");
        return Err(GenerateError::new(message));
    }

    let broken =
        |error| GenerateError::new(format!("the generated source does not parse: {error}"));
    let functions = expander.calls.module_body(is_old_rust).map_err(broken)?;
    let runtime = format!("{RUNTIME_HEADING}\n{ALLOWED_LINTS}\nmod {module} {{\n{functions}}}");
    splices.insert_after(end_of_items(&file), &runtime);
    let source = format!("{}\n{}", job.header, skip_rustfmt(&splices.apply()).map_err(broken)?);
    Ok(Generated { source, inputs: expander.inputs, warnings: job.place_all(warnings) })
}

impl Job<'_> {
    fn parse(&self) -> Result<(TokenStream, syn::File), GenerateError> {
        let error_at = |span, message| GenerateError::new(self.place(span, message));
        let tokens: TokenStream = self.text.parse().map_err(|error: proc_macro2::LexError| {
            let message = "this is not Rust; look for a bracket or quote that has no partner";
            match self.unbalanced_head().filter(|_| self.file.is_none()) {
                Some((index, line)) => {
                    GenerateError::new(format!("line {}, `{line:.80}`: {message}", index + 1))
                }
                None => error_at(error.span(), message),
            }
        })?;
        match syn::parse2(tokens.clone()) {
            Ok(file) => Ok((tokens, file)),
            Err(error) => Err(error_at(error.span(), &format!("this is not Rust: {error}"))),
        }
    }

    /// Finds the line with an unmatched bracket in the `head` given to `TableBuilder::new`. The
    /// lexer's own error would point at the end of the table. Each line should be balanced, apart
    /// from the `{` that opens the entries.
    fn unbalanced_head(&self) -> Option<(usize, &str)> {
        let is_whole = |line: &str| {
            line == "}" || line.strip_suffix('{').unwrap_or(line).parse::<TokenStream>().is_ok()
        };
        let lines = self.text.starts_with("obst::table! {\n").then(|| self.text.lines())?;
        let head = lines.take_while(|line| !line.starts_with("        "));
        head.map(str::trim).enumerate().find(|(_, line)| !is_whole(line))
    }

    fn place_all(&self, messages: Vec<(Span, String)>) -> Vec<String> {
        messages.iter().map(|(span, message)| self.place(*span, message)).collect()
    }

    fn place(&self, span: Span, message: &str) -> String {
        // An error at the end of the input has no span, so report it on the last line.
        let (line, column) = match span.byte_range().end {
            0 if span.source_text().is_none_or(|text| text.is_empty()) => {
                (self.text.lines().count().max(1), 1)
            }
            _ => (span.start().line, span.start().column + 1),
        };
        match self.file {
            Some(file) => format!("{}:{line}:{column}: {message}", file.display()),
            // The source is a string and not a file that the user could open, so quote the line.
            None => {
                let shown = self.text.lines().nth(line - 1).unwrap_or_default().trim();
                let part = span.source_text().filter(|part| !part.is_empty() && part != shown);
                let part = part.as_deref().and_then(|part| part.lines().next());
                let part = part.map_or(String::new(), |part| format!(", at `{part:.40}`"));
                format!("line {line}, `{shown:.80}`{part}: {message}")
            }
        }
    }
}

/// Returns where the last item ends, so that more items can be inserted there. Test modules are
/// ignored, because clippy warns about an item that follows a test module.
fn end_of_items(file: &syn::File) -> usize {
    let is_tests = |item: &&syn::Item| match item {
        syn::Item::Mod(module) => module.attrs.iter().any(sites::is_cfg),
        _ => false,
    };
    let last = file.items.iter().rfind(|item| !is_tests(item)).or(file.items.last());
    last.map_or(0, |item| item.span().byte_range().end)
}

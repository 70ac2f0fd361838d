//! Wraps three parsers that do not use obst. Also collects the hints that CPython and rustc give
//! for a syntax error.
//!
//! Each wrapper returns the offset of the parser's error unchanged, or 0 if the error has no
//! position.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::Value;
use sqlparser::dialect::PostgreSqlDialect;

pub trait Parser {
    fn name(&self) -> String;

    fn parse(&mut self, source: &str) -> Result<(), usize>;

    /// The name of the compiler whose hints are compared with obst's, if there is one.
    fn compiler(&self) -> Option<String> {
        None
    }

    /// Every word that the compiler proposes to insert into `source`.
    fn compiler_hints(&mut self, _source: &str) -> Vec<String> {
        Vec::new()
    }
}

/// A Python process that runs `cpython.py`.
pub struct CPython {
    process: Child,
    answers: BufReader<ChildStdout>,
    version: String,
}

impl CPython {
    /// Starts `$PYTHON`, or else `python3.14`, or else `python3`.
    pub fn start() -> Self {
        let programs = match std::env::var("PYTHON") {
            Ok(program) => vec![program],
            Err(_) => vec!["python3.14".into(), "python3".into()],
        };
        programs.iter().find_map(|program| Self::try_start(program)).unwrap_or_else(|| {
            eprintln!("cannot run {}; name a Python in PYTHON", programs.join(" or "));
            std::process::exit(2)
        })
    }

    fn try_start(program: &str) -> Option<Self> {
        let mut command = Command::new(program);
        command.args(["-c", include_str!("cpython.py")]);
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
        let answers = BufReader::new(process.stdout.take()?);
        let mut python = Self { process, answers, version: String::new() };
        python.version = python.read_line()?;
        Some(python)
    }

    fn read_line(&mut self) -> Option<String> {
        let mut line = String::new();
        self.answers.read_line(&mut line).ok()?;
        line.strip_suffix('\n').map(String::from)
    }

    fn ask(&mut self, request: &str, source: &str) -> String {
        let message = format!("{request} {}\n{source}", source.len());
        let pipe = self.process.stdin.as_mut().expect("the input is a pipe");
        pipe.write_all(message.as_bytes()).expect("Python reads its input");
        self.read_line().expect("Python answers")
    }
}

impl Parser for CPython {
    fn name(&self) -> String {
        format!("CPython {}", self.version)
    }

    fn parse(&mut self, source: &str) -> Result<(), usize> {
        self.ask("parse", source).parse().map_or(Ok(()), Err)
    }

    fn compiler(&self) -> Option<String> {
        let minor: u32 = self.version.strip_prefix("3.")?.parse().ok()?;
        (minor >= 14).then(|| self.name())
    }

    fn compiler_hints(&mut self, source: &str) -> Vec<String> {
        self.ask("hint", source).split_whitespace().map(String::from).collect()
    }
}

pub struct Syn;

impl Parser for Syn {
    fn name(&self) -> String {
        "syn".into()
    }

    fn parse(&mut self, source: &str) -> Result<(), usize> {
        let result = syn::parse_file(source).map(drop);
        let result = result.map_err(|error| error.span().byte_range().start);
        // Without this call, proc-macro2 keeps a copy of every text that it has ever read.
        proc_macro2::extra::invalidate_current_thread_spans();
        result
    }

    fn compiler(&self) -> Option<String> {
        let output = Command::new("rustc").arg("--version").output().ok()?;
        let version = String::from_utf8(output.stdout).ok()?;
        Some(format!("rustc {}", version.split(' ').nth(1)?))
    }

    fn compiler_hints(&mut self, source: &str) -> Vec<String> {
        let mut command = Command::new("rustc");
        command.args(["-", "--edition=2021", "--crate-type=lib", "--error-format=json"]);
        command.arg("--emit=metadata=-").stdout(Stdio::null());
        let mut rustc =
            command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().expect("rustc starts");
        // This attribute makes rustc discard the code after parsing it, so it reports only syntax errors.
        let text = format!("#![cfg(any())] {source}");
        let mut pipe = rustc.stdin.take().expect("the input is a pipe");
        pipe.write_all(text.as_bytes()).expect("rustc reads its input");
        drop(pipe);
        let output = rustc.wait_with_output().expect("rustc ends");

        let list = |value: &Value, field| value[field].as_array().cloned().unwrap_or_default();
        let mut words = Vec::new();
        for line in String::from_utf8_lossy(&output.stderr).lines() {
            let Ok(diagnostic) = serde_json::from_str(line) else { continue };
            for span in list(&diagnostic, "children").iter().flat_map(|help| list(help, "spans")) {
                let replacement = span["suggested_replacement"].as_str().unwrap_or_default();
                words.extend(replacement.split_whitespace().map(String::from));
            }
        }
        words
    }
}

pub struct SqlParser;

impl Parser for SqlParser {
    fn name(&self) -> String {
        "sqlparser".into()
    }

    fn parse(&mut self, source: &str) -> Result<(), usize> {
        let result = sqlparser::parser::Parser::parse_sql(&PostgreSqlDialect {}, source);
        result.map(drop).map_err(|error| offset_in_message(&error.to_string(), source).unwrap_or(0))
    }
}

/// sqlparser gives its position only as text, such as `at Line: 2, Column: 7`.
fn offset_in_message(message: &str, source: &str) -> Option<usize> {
    let (line, column) = message.rsplit_once("Line: ")?.1.split_once(", Column: ")?;
    let lines_before = line.parse::<usize>().ok()?.checked_sub(1)?;
    let line_start: usize = source.split_inclusive('\n').take(lines_before).map(str::len).sum();
    Some(line_start + column.parse::<usize>().ok()?.checked_sub(1)?)
}

//! Compiles many edited or merged copies of generated source at once. Checks that each copy either
//! gives right answers or fails to compile.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::process::Command;

use super::declarations::{Keys, Kind, Shape};
use super::listing::{Listing, Row};
use crate::tools::{Compiler, Scratch};

pub struct File {
    pub shape: Shape,
    /// A description of what was done to the file. It is printed if the test fails.
    pub change: String,
    pub source: String,
    /// The source before the change. The test also looks up this source's keys, because a key that
    /// the change removed must not be found.
    pub original: String,
}

/// Checks that each file either gives right answers, or fails to compile with a message that says
/// to regenerate it. An unchanged file must compile. Returns the number of files that failed to
/// compile.
pub fn check(scratch: &Scratch, compiler: Compiler, files: &[File]) -> usize {
    for (index, file) in files.iter().enumerate() {
        scratch.write(&format!("file_{index}.rs"), &file.source);
    }
    let errors = compile(scratch, compiler, files);
    let mut failures = Vec::new();
    for (index, file) in files.iter().enumerate() {
        let failure = match errors.get(&index) {
            None => wrong_answer(scratch, index, file),
            Some(error) if file.source == file.original => Some(format!("is refused:\n{error}")),
            Some(error) if error.to_lowercase().contains("regenerate") => None,
            // If a variant was deleted, Rust 1.63 reports error E0599 and stops. The advice to
            // regenerate the file comes from a check in a constant, which that compiler never
            // reaches. So accept this error without the advice.
            Some(error) if matches!(compiler, Compiler::Old(_)) && error.contains("E0599") => None,
            Some(error) => Some(format!("does not say to regenerate:\n{error:.600}")),
        };
        if let Some(failure) = failure {
            failures
                .push(format!("file_{index}.rs, {}, of {:?}, {failure}", file.change, file.shape));
        }
    }
    assert!(failures.is_empty(), "in {}:\n{}", scratch.path("").display(), failures.join("\n"));
    errors.len()
}

/// Builds one program from all the files that compile, and returns the errors of the others.
///
/// rustc stops after a phase that has errors, which can hide the errors of another file. So the
/// files with errors are taken out, and the rest are compiled again until no error is left.
fn compile(scratch: &Scratch, compiler: Compiler, files: &[File]) -> BTreeMap<usize, String> {
    let mut errors = BTreeMap::<usize, String>::new();
    loop {
        let remaining = files.iter().enumerate().filter(|(index, _)| !errors.contains_key(index));
        scratch.write("main.rs", &program(remaining));
        let (succeeded, messages) =
            scratch.try_run(compiler.command(), "--edition=2021 -Awarnings main.rs -o program");
        if succeeded {
            return errors;
        }
        let known = errors.len();
        for error in format!("\n{messages}").split("\nerror") {
            if let Some(index) = blamed_file(error) {
                *errors.entry(index).or_default() += &format!("error{}\n", without_source(error));
            }
        }
        assert!(errors.len() > known, "no changed file is to blame for:\n{messages:.3000}");
    }
}

fn blamed_file(error: &str) -> Option<usize> {
    let (_, rest) = error.split_once("--> file_")?;
    rest.split_once(".rs")?.0.parse().ok()
}

/// Removes the quoted source lines from a rustc error. The advice to regenerate the file must be in
/// the message itself, not merely in a nearby line of source.
///
/// The exception is error E0004, a `match` that lacks a variant. The advice normally comes from a
/// check in a constant, but Rust 1.63 stops at E0004 before it evaluates constants. For that case,
/// generated source has the advice in a comment on the line that rustc quotes.
fn without_source(error: &str) -> String {
    if error.starts_with("[E0004]") {
        return error.to_owned();
    }
    let is_quoted = |line: &str| line.trim_start().starts_with(|char: char| char.is_ascii_digit());
    error.lines().filter(|line| !is_quoted(line)).collect::<Vec<_>>().join("\n")
}

/// A program that takes the index of a file, and prints that table's answers to each line of
/// `queries.txt`.
fn program<'a>(files: impl Iterator<Item = (usize, &'a File)>) -> String {
    let (mut modules, mut arms) = (String::new(), String::new());
    for (index, File { shape, .. }) in files {
        let key = if shape.keys == Keys::Words { "line" } else { "line.parse::<u32>().unwrap()" };
        let answers: String = questions(shape)
            .iter()
            .map(|question| format!("print!(\"{{:?}};\", {});", question.expression()))
            .collect();
        modules += &format!("mod file_{index};\n");
        arms += &format!("\"{index}\" => {{ use file_{index}::T; let key = {key}; {answers} }}\n");
    }
    format!(
        "{modules}
        fn main() {{
            let index = std::env::args().nth(1).unwrap();
            for line in std::fs::read_to_string(\"queries.txt\").unwrap().lines() {{
                match index.as_str() {{ {arms} _ => unreachable!() }}
                println!();
            }}
        }}"
    )
}

#[derive(Clone, Copy)]
enum Question {
    Value,
    Position,
    Len,
    /// Calls `longest_prefix` on the query. A key that is shorter than the query counts as no
    /// match.
    WholePrefix,
    /// Looks up a variant, and asks for its `as_str`, which is its first key.
    Spelling,
}

/// Returns the calls with which a table of this shape can be tested. The list depends on which
/// functions and constants the table has.
fn questions(shape: &Shape) -> Vec<Question> {
    let has_values = shape.kind != Kind::Set;
    let has_all = shape.has_all_items();
    let has_words = shape.keys == Keys::Words;
    let questions = [
        (Question::Value, has_values),
        (Question::Position, has_all || !has_values),
        (Question::Len, has_all),
        (Question::WholePrefix, has_all && has_words && has_values),
        (Question::Spelling, has_all && has_words && shape.kind == Kind::Enum),
    ];
    questions.into_iter().filter_map(|(question, applies)| applies.then_some(question)).collect()
}

impl Question {
    fn expression(self) -> &'static str {
        match self {
            Self::Value => "T::lookup(key)",
            Self::Position => "T::position(key)",
            Self::Len => "T::LEN",
            Self::WholePrefix => {
                "T::longest_prefix(key).filter(|found| found.1 == key.len()).map(|found| found.0)"
            }
            Self::Spelling => "T::lookup(key).map(|variant| variant.as_str().to_owned())",
        }
    }

    /// The right answer, as `Debug` prints it, for a query that finds the row at `position`.
    fn answer(self, rows: &[Row], position: Option<usize>) -> String {
        match (self, position) {
            (Self::Len, _) => rows.len().to_string(),
            (_, None) => "None".to_owned(),
            (Self::Position, Some(position)) => format!("Some({position})"),
            (Self::Spelling, Some(position)) => format!("Some({})", rows[position].keys[0]),
            (Self::Value | Self::WholePrefix, Some(position)) => {
                format!("Some({})", rows[position].value.as_ref().unwrap())
            }
        }
    }
}

/// Runs the program on one file's table, and describes its first wrong answer.
fn wrong_answer(scratch: &Scratch, index: usize, file: &File) -> Option<String> {
    let rows = Listing::read(&file.source).rows;
    let original_rows = Listing::read(&file.original).rows;
    let keys = rows.iter().chain(&original_rows).flat_map(Row::all_keys);
    let queries = Vec::from_iter(keys.flat_map(|key| queries_for(key)).collect::<BTreeSet<_>>());
    scratch.write("queries.txt", &queries.join("\n"));
    let mut program = Command::new(scratch.path("program"));
    let output = program.arg(index.to_string()).current_dir(scratch.path("")).output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();

    let find = plain_search(&file.shape, &rows);
    let questions = questions(&file.shape);
    let mut answers = printed.lines();
    queries.iter().find_map(|query| {
        let position = find(query);
        let right: String =
            questions.iter().map(|question| question.answer(&rows, position) + ";").collect();
        let given = answers.next().unwrap_or("nothing");
        (given != right).then(|| format!("answers {query} with {given} and not {right}"))
    })
}

/// Returns the queries that test one key. A word is tried in upper and lower case. A range is tried
/// at both ends and just outside them.
fn queries_for(key: &str) -> Vec<String> {
    match bounds(key) {
        Some((first, last)) => [first - 1, first, last, last + 1].map(|end| end.to_string()).into(),
        None => {
            let word = key.trim_matches('"');
            vec![word.to_owned(), word.to_ascii_uppercase()]
        }
    }
}

fn bounds(key: &str) -> Option<(u32, u32)> {
    let (first, last) = key.split_once("..=").unwrap_or((key, key));
    Some((first.parse().ok()?, last.parse().ok()?))
}

/// Returns the reference search, which finds the position of the first row that has the query as a
/// key.
fn plain_search(shape: &Shape, rows: &[Row]) -> impl Fn(&str) -> Option<usize> {
    let ignores_case = shape.options.contains("ignore_case");
    let fold =
        move |word: &str| if ignores_case { word.to_ascii_lowercase() } else { word.to_owned() };
    let mut positions = HashMap::new();
    for (position, row) in rows.iter().enumerate() {
        for key in row.all_keys() {
            let members = match bounds(key) {
                Some((first, last)) => (first..=last).map(|number| number.to_string()).collect(),
                None => vec![fold(key.trim_matches('"'))],
            };
            for member in members {
                positions.entry(member).or_insert(position);
            }
        }
    }
    move |query| positions.get(&fold(query)).copied()
}

//! A language's keywords, programs and typos, and a lexer that finds the places to damage.

use std::collections::BTreeMap;
use std::ops::Range;

use harness::read_data;
use obst_lcs::Suggester;
use regex_lite::Regex;

use crate::parsers::{CPython, Parser, SqlParser, Syn};

/// One half of the programs and of the typos. `repair` is tuned on one half, and the other half is
/// held out.
#[derive(Clone, Copy)]
pub enum Half {
    Tuning,
    HeldOut,
}

pub struct Language {
    pub parser: Box<dyn Parser>,
    pub suggester: Suggester,
    pub ignore_case: bool,
    pub programs: Vec<String>,
    /// Maps every keyword to its real typos. Only the typos of the chosen `Half` are included.
    pub typos: BTreeMap<String, Vec<String>>,
    token: Regex,
}

impl Language {
    /// Loads the language `name`. If `weighted` is false, the keywords get no frequencies, and SQL
    /// uses sqlparser's full list of keywords.
    pub fn load(name: &str, half: Half, weighted: bool) -> Self {
        let (parser, skipped): (Box<dyn Parser>, _) = match name {
            "python" => (
                Box::new(CPython::start()),
                r#"#[^\n]*|""".*?"""|'''.*?'''|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'"#,
            ),
            "rust" => (
                Box::new(Syn),
                r##"//[^\n]*|/\*.*?\*/|r#".*?"#|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|'\w+"##,
            ),
            _ => (Box::new(SqlParser), r#"--[^\n]*|/\*.*?\*/|'[^']*'|"[^"]*"|\$\$.*?\$\$"#),
        };
        let token = Regex::new(&format!(r"(?s){skipped}|(\w+|[-+*/%<>=!&|^]+|\S)"));
        let ignore_case = name == "sql";

        let keywords = read_data(&format!("workloads/{name}/keywords.tsv"));
        let counts = rows(&keywords).map(|(key, count)| (key, count.parse().expect("a count")));
        let suggester = match (weighted, name) {
            (true, _) => Suggester::new(counts),
            (false, "sql") => Suggester::new(sqlparser::keywords::ALL_KEYWORDS),
            (false, _) => Suggester::new(counts.map(|(key, _)| key)),
        };

        let mut typos: BTreeMap<_, _> =
            rows(&keywords).map(|(key, _)| (key.to_owned(), Vec::new())).collect();
        let real_typos = read_data(&format!("typos/{name}.tsv"));
        for (typo, meant) in rows(&real_typos).skip(half as usize).step_by(2) {
            for keyword in meant.split(',') {
                typos.get_mut(keyword).expect("a keyword").push(typo.to_owned());
            }
        }

        let programs = read_data(&format!("programs/{name}.txt"));
        let programs = programs.split_terminator('\0').skip(half as usize).step_by(2);
        Self {
            parser,
            suggester: if ignore_case { suggester.ignore_case() } else { suggester },
            ignore_case,
            programs: programs.map(String::from).collect(),
            typos,
            token: token.expect("a valid pattern"),
        }
    }

    /// The tokens of `source`, without its comments and strings.
    pub fn tokens(&self, source: &str) -> Vec<Range<usize>> {
        self.token.captures_iter(source).filter_map(|found| Some(found.get(1)?.range())).collect()
    }

    /// The real typos of `word`, or `None` if it is not a keyword.
    pub fn typos_of(&self, word: &str) -> Option<&Vec<String>> {
        if self.ignore_case { self.typos.get(&word.to_lowercase()) } else { self.typos.get(word) }
    }
}

fn rows(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines().map(|line| line.split_once('\t').expect("two columns"))
}

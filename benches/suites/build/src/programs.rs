//! Writes the programs that are built. Each tool gets the same tables, in its own syntax.

use crate::project::benches;

/// A key and its weight, if the table has weights.
pub type Row = (String, Option<u64>);

/// A way to declare a table.
#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    /// The program declares no table. It is the baseline for the other tools.
    Nothing,
    Match,
    Hashify,
    Phf,
    Strum,
    Obst,
    /// The version of obst in the checkout that `OBST_BASELINE` names. It lets one run compare two
    /// versions of obst.
    Baseline,
    /// The program has no table, but it depends on syn. It enables either the features that obst's
    /// macro uses, or syn's feature `full`.
    Syn {
        full: bool,
    },
}

/// A program that prints `answer` when it is given `word`.
pub struct Program {
    pub source: String,
    pub word: String,
    pub answer: String,
}

impl Tool {
    pub fn name(self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Match => "match",
            Self::Hashify => "hashify",
            Self::Phf => "phf",
            Self::Strum => "strum",
            Self::Obst => "obst",
            Self::Baseline => "baseline",
            Self::Syn { full: false } => "syn",
            Self::Syn { full: true } => "syn-full",
        }
    }

    pub fn dependency(self) -> String {
        match self {
            Self::Nothing | Self::Match => String::new(),
            Self::Hashify => "hashify = \"0.3.2\"".into(),
            Self::Phf => "phf = { version = \"0.14\", features = [\"macros\"] }".into(),
            Self::Strum => "strum = { version = \"0.28\", features = [\"derive\"] }".into(),
            Self::Syn { full } => format!(
                "syn = {{ version = '3', default-features = false, features = ['parsing', 'printing', 'proc-macro', {}] }}",
                if full { "'full'" } else { "" }
            ),
            Self::Obst => format!("obst.path = {:?}", benches().join("..")),
            Self::Baseline => format!("obst.path = {:?}", baseline().unwrap_or_default()),
        }
    }

    /// The body of a function that returns the index of `word` among the keys.
    fn lookup(self, rows: &[Row]) -> String {
        let pairs = || each(rows, |index, key, _| format!("{key:?} => {index}"));
        match self {
            Self::Nothing | Self::Syn { .. } => "word.is_empty().then_some(0)".into(),
            Self::Match => format!("Some(match word {{ {} _ => return None }})", pairs()),
            Self::Hashify => {
                format!("hashify::map! {{ word.as_bytes(), u32, {} }}.copied()", pairs())
            }
            Self::Phf => format!(
                "static MAP: phf::Map<&str, u32> = phf::phf_map! {{ {} }}; MAP.get(word).copied()",
                pairs()
            ),
            Self::Strum => format!(
                "#[derive(strum::EnumString)] enum Key {{ {} }} word.parse::<Key>().ok().map(|key| key as u32)",
                each(rows, |index, key, _| format!("#[strum(serialize = {key:?})] K{index}"))
            ),
            Self::Obst | Self::Baseline => format!(
                "obst::table! {{ struct Keys: str => u32 {{ {} }} }} Keys::lookup(word).copied()",
                each(rows, |index, key, weight| match weight {
                    Some(weight) => format!("{key:?}: {weight} => {index}"),
                    None => format!("{key:?} => {index}"),
                })
            ),
        }
    }

    /// A program that has one function for each table, and calls them all.
    pub fn tables(self, tables: &[Vec<Row>]) -> Program {
        program(tables, !matches!(self, Self::Nothing | Self::Syn { .. }), |rows| self.lookup(rows))
    }

    /// Like `tables`, but declares each table as an enum. The program parses a word into a variant,
    /// and prints the variant. The keys must be lower-case words.
    pub fn enums(self, tables: &[Vec<Row>]) -> Program {
        let head = match self {
            Self::Strum => {
                "#[derive(strum::EnumString, strum::Display)] #[strum(serialize_all = \"lowercase\")]"
            }
            _ => "#[derive(obst::Table)] #[obst(rename_all = \"lowercase\", from_str, display)]",
        };
        program(tables, true, |rows| {
            format!(
                "{head} enum Key {{ {} }}
                 let key = word.parse::<Key>().ok()?;
                 (key.to_string() == word).then_some(key as u32)",
                each(rows, |_, key, _| key[..1].to_uppercase() + &key[1..])
            )
        })
    }
}

impl Program {
    /// Adds the option `only(...)`, with `items` in the parentheses, to each obst table in this
    /// program.
    pub fn only(mut self, items: &str) -> Self {
        for head in ["obst::table! {", "#[derive(obst::Table)]"] {
            self.source = self.source.replace(head, &format!("{head} #[obst(only({items}))]"));
        }
        self
    }
}

pub fn baseline() -> Option<String> {
    std::env::var("OBST_BASELINE").ok()
}

fn each(rows: &[Row], entry: impl Fn(usize, &str, Option<u64>) -> String) -> String {
    rows.iter()
        .enumerate()
        .map(|(index, (key, weight))| entry(index, key, *weight) + ",\n")
        .collect()
}

fn program(tables: &[Vec<Row>], finds: bool, body: impl Fn(&[Row]) -> String) -> Program {
    let word = tables[0][tables[0].len() / 2].0.clone();
    let (mut source, mut calls, mut sum) = (String::new(), String::new(), 0);
    for (index, rows) in tables.iter().enumerate() {
        source += &format!("fn lookup_{index}(word: &str) -> Option<u32> {{ {} }}\n", body(rows));
        calls += &format!("sum += lookup_{index}(&word).unwrap_or(0);\n");
        sum += rows.iter().position(|row| finds && row.0 == word).unwrap_or(0);
    }
    Program { source: source + &main_function(&calls), word, answer: sum.to_string() }
}

fn main_function(calls: &str) -> String {
    format!(
        "fn main() {{ let (word, mut sum) = (std::env::args().nth(1).unwrap(), 0);\n{calls} print!(\"{{sum}}\"); }}"
    )
}

/// Returns a program with a table of 800 char ranges. `calls` is the number of functions that
/// search the table.
pub fn ranges(calls: u32) -> Program {
    let start = |index: u32| 0x100 + 60 * index + index * index % 17;
    let range = |index| {
        format!("'\\u{{{:x}}}'..='\\u{{{:x}}}' => {index},\n", start(index), start(index) + 20)
    };
    let entries: String = (0..800).map(range).collect();
    let (mut source, mut body) =
        (format!("obst::table! {{ struct Ranges: char => u32 {{ {entries} }} }}\n"), String::new());
    for call in 1..=calls {
        source += &format!(
            "#[inline(never)] fn call_{call}(word: &str) -> u32 {{ word.chars().map(|char| Ranges::lookup(char).map_or(0, |value| value * {call})).sum() }}\n"
        );
        body += &format!("sum += call_{call}(&word);\n");
    }
    let word = char::from_u32(start(7)).expect("this is a char").to_string();
    Program {
        source: source + &main_function(&body),
        word,
        answer: (7 * calls * (calls + 1) / 2).to_string(),
    }
}

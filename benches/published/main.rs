//! Times published lexers before and after `make.py` has converted them to use obst. Run it with
//! `benches/run published`.

use std::fmt::Debug;
use std::hint::black_box;

use harness::{print_table, race, read_data};

const ROUNDS: usize = 101;

/// One version of a lexer, which gets one row in the results.
struct Row {
    name: &'static str,
    /// Lexes a text and formats its tokens as a string, or returns `None` on an error. Each version
    /// of the lexer has its own token type, so the versions can be compared only through strings.
    tokens: fn(&str) -> Option<String>,
    count: fn(&str) -> usize,
}

fn printed(tokens: Option<impl Debug>) -> Option<String> {
    tokens.map(|tokens| format!("{tokens:?}"))
}

macro_rules! sqlparser {
    ($name:literal, $copy:ident) => {{
        use $copy::{dialect::PostgreSqlDialect, tokenizer::*};
        fn tokens(text: &str) -> Option<Vec<TokenWithSpan>> {
            Tokenizer::new(&PostgreSqlDialect {}, text).tokenize_with_location().ok()
        }
        Row {
            name: $name,
            tokens: |text| printed(tokens(text)),
            count: |text| black_box(tokens(text)).map_or(0, |tokens| tokens.len()),
        }
    }};
}

macro_rules! sqlite3 {
    ($name:literal, $copy:ident) => {{
        use $copy::lexer::{Scanner, sql::*};
        fn scan(text: &str, mut each: impl FnMut((usize, TokenType, usize))) -> Option<()> {
            let mut scanner = Scanner::new(Tokenizer::new());
            while let (start, Some((_, kind)), end) = scanner.scan(text.as_bytes()).ok()? {
                each((start, kind, end));
            }
            Some(())
        }
        Row {
            name: $name,
            tokens: |text| {
                let mut tokens = Vec::new();
                printed(scan(text, |token| tokens.push(token)).map(|()| tokens))
            },
            count: |text| {
                let mut count = 0;
                scan(text, |token| count += black_box(token).2.min(1));
                count
            },
        }
    }};
}

/// Checks that all versions agree on every text, then times them on the texts that lex without
/// error.
fn compare(title: &str, mut texts: Vec<&str>, rows: &[Row]) {
    texts.retain(|text| {
        let expected = (rows[0].tokens)(text);
        for row in &rows[1..] {
            assert!((row.tokens)(text) == expected, "{title}: {} differs on {text}", row.name);
        }
        expected.is_some()
    });
    let bytes: usize = texts.iter().map(|text| text.len()).sum();
    let timed = |row: &Row| {
        let (count, texts) = (row.count, &texts);
        Box::new(move || texts.iter().map(|text| count(text) as u64).sum())
            as Box<dyn FnMut() -> u64>
    };
    let seconds = race(ROUNDS, &mut rows.iter().map(timed).collect::<Vec<_>>());
    let mut table = vec![["", "MB/s", "speed"].map(String::from).to_vec()];
    for (row, own) in rows.iter().zip(&seconds) {
        let (rate, speed) = (bytes as f64 / own / 1e6, seconds[0] / own);
        table.push(vec![row.name.into(), format!("{rate:.0}"), format!("{speed:.2}×")]);
    }
    print_table(&format!("{title}, on {} kB", bytes / 1000), &table);
}

fn main() {
    let text = read_data("sources/sql.txt");
    let files: Vec<_> = text.split_terminator('\0').collect();
    // SQLite's lexer fails on operators that only PostgreSQL has. Splitting the files into
    // paragraphs keeps most of their text usable.
    let paragraphs = files.iter().flat_map(|file| file.split("\n\n")).collect();
    let rows = [
        sqlparser!("as published", sqlparser_original),
        sqlparser!("an unchanged copy", sqlparser_copy),
        sqlparser!("`lookup`", sqlparser_lookup),
        sqlparser!("`lookup` and a byte loop", sqlparser_loop),
        sqlparser!("`lookup` and `span`", sqlparser_span),
        sqlparser!("both, with no weights", sqlparser_unweighted),
    ];
    compare("sqlparser", files, &rows);
    let rows = [
        sqlite3!("as published", sqlite3_original),
        sqlite3!("an unchanged copy", sqlite3_copy),
        sqlite3!("`lookup`", sqlite3_lookup),
        sqlite3!("`lookup` and `span`", sqlite3_span),
        sqlite3!("both, with no weights", sqlite3_unweighted),
    ];
    compare("sqlite3-parser", paragraphs, &rows);
}

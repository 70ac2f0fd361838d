//! The declarations of `tests/ui`, corrected as their diagnostics advise. They must compile with no
//! warning.
#![deny(deprecated)]

use std::borrow::Cow;

use obst::Table;

#[test]
fn options_of_tables() {
    obst::table! {
        #[obst(ignore_case, layout = hashed, misses = 1000)]
        struct Uncased: str => u8 { #[obst(suggest_for = "b")] "else": 40 | "elif": 3 => 1 }
        #[obst(layout = tree, code_budget = 10000)]
        struct Ranges: char { 'a'..='z' | 'A'..='Z', '~'..=char::MAX }
        #[obst(layout = textbook, robust)]
        struct Robust: [u8] { b"if": 0 }
        #[obst(layout = textbook, max_depth = 2)]
        struct Shallow: str { "a", "b" }
        #[obst(ignore_case)]
        struct Accents: str { "größe" | "GRÖßE", "straße" | "STRASSE" }
        #[obst(ignore_case)]
        #[allow(deprecated)]
        struct Folded: str { "größe" }
    }
    assert_eq!((Uncased::lookup("ELIF"), Uncased::suggest("b")), (Some(&1), Some("else")));
    assert!(Ranges::contains('Q') && Robust::contains(b"if") && Shallow::contains("b"));
    assert!(Accents::contains("GrÖße") && Folded::contains(&"GRÖßE".to_lowercase()));
}

#[test]
fn options_of_variants() {
    #[derive(Debug, PartialEq, Table)]
    #[obst(rename_all = "lowercase", ignore_case, misses = 9, names(LEN = COUNT))]
    #[obst(profile = "tests/data/counts.tsv")]
    #[allow(clippy::upper_case_acronyms)]
    enum Token {
        #[obst(key = "if", alias = "x": 3, weight = 2)]
        Twice,
        LEN,
        #[obst(skip, as_str = "a")]
        Name(u8),
        #[obst(other)]
        Other(String),
    }
    assert_eq!(["X", "len"].map(Token::from), [Token::Twice, Token::LEN]);
    assert_eq!((Token::COUNT, Token::Name(1).as_str()), (2, "a"));
}

#[test]
fn conversions_of_words() {
    #[derive(Debug, Table)]
    #[obst(from_str, noun = "mode", list_keys, error = Box<dyn std::error::Error>)]
    enum Mode {
        Quick,
    }
    #[derive(Debug, Table)]
    #[obst(from_str, as_ref)]
    enum Kept<'a> {
        #[obst(other)]
        Other(Cow<'a, str>),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(key_type = str, try_from)]
    #[repr(u8)]
    enum Named {
        One = 1,
    }
    assert!("x".parse::<Mode>().unwrap_err().to_string().starts_with("unknown mode"));
    assert_eq!("x".parse::<Kept>().unwrap().as_ref(), "x");
    assert_eq!(Named::try_from("One"), Ok(Named::One));
}

#[test]
fn conversions_of_numbers() {
    #[derive(Debug, PartialEq, Table)]
    #[obst(key_type = u8, into)]
    #[repr(u8)]
    enum Code {
        #[obst(key = 8)]
        Shifted = 1 << 3,
        #[obst(key = 1, alias = 2..=7)]
        Range,
        #[obst(skip)]
        Skipped = 20,
        #[obst(other)]
        Other(u8),
    }
    #[derive(Debug, Table)]
    #[obst(key_type = u8, try_from, noun = "code")]
    enum Closed {
        Zero,
    }
    assert_eq!([8, 5, 20].map(Code::from), [Code::Shifted, Code::Range, Code::Other(20)]);
    assert_eq!(u8::from(Code::Skipped), 20);
    assert_eq!(Closed::try_from(1).unwrap_err().to_string(), "unknown code `1`");
}

#[test]
fn spellings() {
    #[derive(Table)]
    #[obst(rename_all = "camelCase", serde)]
    enum Replaced {
        #[obst(key = "userID")]
        UserID,
        #[obst(key = "hostId")]
        HostID,
    }
    #[derive(serde::Deserialize, Table)]
    #[serde(rename_all = "lowercase")]
    #[obst(rename_all = "lowercase")]
    enum Beside {
        #[serde(alias = "old")]
        #[obst(key = "new", alias = "old")]
        New,
        #[serde(rename = "+")]
        #[allow(deprecated)]
        Renamed,
        #[serde(other)]
        #[obst(other)]
        Unknown,
    }
    assert_eq!(
        [Replaced::KEYS, Beside::KEYS].concat(),
        ["userID", "hostId", "new", "old", "renamed"]
    );
}

#[test]
fn patterns() {
    #[obst::optimize(ignore_case, profile = "tests/data/counts.tsv")]
    fn kind(token: Option<&str>, mark: char) -> String {
        let number = match token {
            Some(key) => match key {
                #[weight(120)]
                "if" => 1,
                "end" if matches!(mark, 'x' | 'X') => 2,
                other => other.len(),
            },
            None => 0,
        };
        format!("{number}")
    }
    assert_eq!([Some("IF"), Some("End"), None].map(|token| kind(token, 'X')), ["1", "2", "0"]);
}

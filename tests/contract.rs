//! Tests `table!`, `derive(Table)` and `#[optimize]` as the crate's front page shows them.

#[derive(Debug, PartialEq)]
enum Token {
    If,
    Else,
    While,
    Async,
    Name(String),
}

#[derive(Debug, PartialEq)]
enum Kind {
    Lower,
    Other,
}

obst::table! {
    /// Keywords of a small language.
    pub struct Keywords: str => Token {
        "if": 120 => Token::If,
        "else": 40 | "elif": 3 => Token::Else,
        #[obst(suggest_for = "until")]
        "while" => Token::While,
        #[cfg(any())]
        "never" => Token::Missing,
    }

    #[obst(layout = textbook)]
    struct Names: str {
        "Ann": 0.03, "Ben": 0.08, "Cole": 0.12, "Dana": 0.01, "Edna": 0.04, "Fred": 0.05,
        "Gene": 0.22, "Hugo": 0.04, "Irma": 0.06, "Jack": 0.05, "Ken": 0.15, "Lea": 0.09,
        "Mark": 0.02, "Nick": 0.03, "Orrie": 0.01,
    }

    #[obst(keys = "tests/data/sql.tsv", profile = "tests/data/counts.tsv", ignore_case)]
    pub struct Sql: str;

    struct Class: char => Kind { 'a'..='z': 700 => Kind::Lower, '_': 30 => Kind::Other }

    #[obst(layout = hashed)]
    struct Operators: str => u8 { ">" => 1, ">>" => 2, ">>=" => 3 }
}

#[derive(Clone, Copy, Debug, PartialEq, obst::Table)]
#[obst(rename_all = "lowercase", from_str, display)]
enum Keyword {
    #[obst(weight = 120)]
    If,
    #[obst(key = "elif", alias = "elsif")]
    ElseIf,
    While,
    #[obst(skip)]
    Identifier,
}

#[obst::optimize(profile = "tests/data/counts.tsv")]
fn token(word: &str, edition: u32) -> Token {
    match word {
        #[weight(120)]
        "if" => Token::If,
        "async" if edition >= 2018 => Token::Async,
        other => Token::Name(other.to_owned()),
    }
}

#[test]
fn a_table_finds_lists_and_suggests() {
    const ELIF: (Option<&Token>, Option<usize>, bool) =
        (Keywords::lookup("elif"), Keywords::position("elif"), Keywords::contains("elif"));
    assert_eq!(ELIF, (Some(&Token::Else), Some(1), true));
    assert_eq!(Keywords::lookup_bytes(b"while"), Some(&Token::While));
    assert_eq!((Keywords::KEYS, Keywords::LEN), (&["if", "else", "elif", "while"][..], 3));
    assert!(Keywords::entries().eq([
        ("if", &Token::If),
        ("else", &Token::Else),
        ("while", &Token::While)
    ]));
    assert_eq!(Keywords::suggest("whlie"), Some("while"));
    assert_eq!((Keywords::suggest("until"), Keywords::lookup("until")), (Some("while"), None));
}

#[test]
fn the_textbook_tree_costs_what_the_textbook_says() {
    assert!((Names::EXPECTED_COMPARISONS - 2.56).abs() < 1e-12);
    assert_eq!((Names::lookup("Ken"), Names::position("Ken")), (Some("Ken"), Some(10)));
}

#[test]
fn files_ranges_and_prefixes() {
    assert_eq!((Sql::lookup("WHERE"), Sql::lookup("users")), (Some("where"), None));
    assert_eq!(['q', '_', 'Q'].map(Class::lookup), [Some(&Kind::Lower), Some(&Kind::Other), None]);
    assert_eq!(
        [">>=1", ">>1", ">=", "<"].map(Operators::longest_prefix),
        [Some((&3, 3)), Some((&2, 2)), Some((&1, 1)), None]
    );
}

#[test]
fn an_enum_goes_both_ways() {
    const KEY: &str = Keyword::lookup("elsif").unwrap().as_str();
    assert_eq!(KEY, "elif");
    assert_eq!(Keyword::lookup("identifier"), None);
    assert_eq!(format!("{:>3} {}", Keyword::If, Keyword::Identifier), " if identifier");
    assert_eq!("if".parse(), Ok(Keyword::If));
    let error = "whlie".parse::<Keyword>().unwrap_err();
    assert_eq!(error.to_string(), "unknown keyword `whlie`; did you mean `while`?");
}

#[test]
fn a_match_keeps_its_meaning() {
    assert_eq!(token("if", 2015), Token::If);
    assert_eq!(token("async", 2018), Token::Async);
    assert_eq!(token("async", 2015), Token::Name("async".into()));
}

#[test]
fn a_failed_parse_equals_the_error_made_at_once() {
    let long = "x".repeat(100);
    for word in ["whlie", "nothing", &long] {
        let error = obst::lcs::UnknownWord::new(word, Keyword::suggest(word));
        assert_eq!(word.parse::<Keyword>(), Err(error));
    }
    assert_ne!("whlie".parse::<Keyword>(), Err(obst::lcs::UnknownWord::new("whlie", None)));
}

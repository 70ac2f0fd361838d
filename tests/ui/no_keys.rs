//! If `#[optimize]` or `table!` cannot find a key where it needs one, the error says why.

const IF: &str = "if";

macro_rules! if_word {
    () => {
        "if"
    };
}

#[obst::optimize]
fn constants(word: &str) -> bool {
    matches!(word, IF)
}

#[obst::optimize]
fn macros(word: &str) -> bool {
    matches!(word, if_word!())
}

#[obst::optimize]
fn open_range(byte: u8) -> bool {
    matches!(byte, 128..)
}

#[obst::optimize]
fn within_a_macro(word: &str) {
    assert!(matches!(word, "if"));
}

obst::table! {
    struct Wildcard: str => u8 { "if" => 1, _ => 0 }
    struct Variable: char => u8 { 'a' => 1, other => 0 }
    struct Alias: str => u8 { "if" | _ => 1 }
    struct Weighted: str { "if": 3, _: 9 }
    struct Constant: str => u8 { IF => 1 }
}

fn main() {}

enum Token<'a> {
    Ident(&'a str),
    Mark(char),
}

#[obst::optimize]
fn within_a_variant(order: std::cmp::Ordering, token: Token) -> u8 {
    let first = match order {
        std::cmp::Ordering::Less => 1,
        _ => 0,
    };
    match token {
        Token::Mark('+') => 2,
        Token::Ident("if") => 3,
        _ => first,
    }
}

#[obst::optimize]
fn with_a_weight(token: Token) -> u8 {
    match token {
        #[weight(9)]
        Token::Mark('+') => 1,
        _ => 0,
    }
}

#[obst::optimize]
fn within_a_let(token: Token) {
    if let Token::Ident(word @ ("if" | "do")) = token {
        println!("{word}");
    }
}

#[obst::optimize]
fn no_patterns(word: &str) -> bool {
    word == "if"
}

obst::table! {
    struct Uncased: &'static UncasedStr => u8 { UncasedStr::new("a") => 1 }
    struct Unicased: UniCase<&'static str> => u8 { UniCase::ascii("a") => 1 }
    struct Pairs: (u8, u8) => u8 { (1, 2) => 3, (4, 5) => 6 }
    struct Flags: bool => u8 { true => 1 }
}

#[derive(obst::Table)]
#[obst(key_type = (u8, u8))]
enum Pair {
    #[obst(key = (1, 2))]
    A,
}

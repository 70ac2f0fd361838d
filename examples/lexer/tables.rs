//! The lexer's tables: its keywords, its character classes and its operators.

/// Rust's keywords. Their weights come from running `obst count --ext rs --skip comments,strings`
/// on obst's own source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, obst::Table)]
#[obst(rename_all = "lowercase", profile = "lexer/counts.tsv", from_str, display)]
#[rustfmt::skip]
pub enum Keyword {
    As, Async, Await, Break, Const, Continue, Crate, Dyn, Else, Enum, Extern, False,
    #[obst(suggest_for = "function", suggest_for = "def")] Fn,
    For, If, Impl, In,
    #[obst(suggest_for = "var")] Let,
    Loop,
    #[obst(suggest_for = "switch")] Match,
    Mod, Move, Mut, Pub, Ref, Return,
    #[obst(key = "self")] SelfValue,
    #[obst(key = "Self")] SelfType,
    Static, Struct, Super, Trait, True, Type, Unsafe, Use, Where, While,
    // These keywords are reserved for future use.
    Abstract, Become, Box, Do, Final, Gen, Macro, Override, Priv, Try, Typeof, Unsized, Virtual, Yield,
}

/// The kind of token that a character starts.
pub enum Start {
    Word,
    Number,
    Space,
    Text,
    CharOrLifetime,
}

obst::table! {
    pub struct Starts: char => Start {
        'a'..='z': 30 | 'A'..='Z': 6 | '_': 1 => Start::Word,
        '0'..='9': 2 => Start::Number,
        ' ': 25 | '\t'..='\r': 10 => Start::Space,
        '"': 1 => Start::Text,
        '\'': 1 => Start::CharOrLifetime,
    }

    /// The characters that may appear in a name after its first character. The table covers every
    /// writing system, so it has several hundred ranges.
    #[obst(keys = "lexer/word_chars.txt")]
    pub struct WordChars: char;

    /// The characters that Rust treats as white space.
    pub struct Spaces: char { ' ', '\t'..='\r', '\u{85}', '\u{200e}', '\u{200f}', '\u{2028}', '\u{2029}' }

    /// The characters that may end a quoted literal, and the backslash that may escape them.
    pub struct QuotesAndEscapes: u8 { b'"', b'\'', b'\\' }

    /// The operators. The lexer takes the longest one that matches, so that `>>=` is one token.
    pub struct Punctuation: str {
        "(": 90, ")": 90, ",": 60, ".": 60, ";": 35, "{": 30, "}": 30, "::": 25, ":": 20, "=": 20,
        "&": 15, "<": 10, ">": 10, "[": 10, "]": 10, "|": 10, "!": 8, "=>": 6, "->": 6, "#": 4,
        "?", "*", "+", "-", "/", "%", "^", "@", "$", "~", "..", "...", "..=", "&&", "||", "<<", ">>",
        "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "%=", "^=", "&=", "|=", "<<=", ">>=",
    }
}

//! Splits Rust source into tokens.

use obst::Class;

use crate::tables::{Keyword, Punctuation, QuotesAndEscapes, Spaces, Start, Starts, WordChars};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Keyword(Keyword),
    Name,
    RawName,
    Lifetime,
    Number,
    Char,
    Text,
    Punctuation,
    Comment,
    Space,
    /// A literal or a comment that is still open at the end of the file.
    Unclosed,
    /// A character that cannot start any token.
    Stray,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// The offset of the token in the source, in bytes.
    pub offset: usize,
}

pub fn tokens(source: &str) -> impl Iterator<Item = Token<'_>> {
    let mut offset = 0;
    std::iter::from_fn(move || {
        let rest = &source[offset..];
        let (kind, len) = token(rest, rest.chars().next()?).unwrap_or((Kind::Unclosed, rest.len()));
        offset += len;
        Some(Token { kind, text: &rest[..len], offset: offset - len })
    })
}

/// The kind and length of the token at the start of `rest`, or `None` if that token is never
/// closed.
fn token(rest: &str, first: char) -> Option<(Kind, usize)> {
    Some(match Starts::lookup(first) {
        Some(Start::Word) => word(rest)?,
        Some(Start::Number) => (Kind::Number, number(rest)),
        Some(Start::Space) => (Kind::Space, Spaces::span(rest)),
        Some(Start::Text) => (Kind::Text, quoted(rest, b'"')?),
        Some(Start::CharOrLifetime) => match WordChars::span(&rest[1..]) {
            name if name > 0 && !rest[1 + name..].starts_with('\'') => (Kind::Lifetime, 1 + name),
            _ => (Kind::Char, quoted(rest, b'\'')?),
        },
        None if rest.starts_with("//") => (Kind::Comment, rest.find('\n').unwrap_or(rest.len())),
        None if rest.starts_with("/*") => (Kind::Comment, block_comment(rest)?),
        None => match Punctuation::longest_prefix(rest) {
            Some((_, len)) => (Kind::Punctuation, len),
            None if first.is_alphabetic() && WordChars::contains(first) => word(rest)?,
            None if Spaces::contains(first) || first == '\u{feff}' => {
                (Kind::Space, first.len_utf8())
            }
            None => (Kind::Stray, first.len_utf8()),
        },
    })
}

/// Lexes a token that starts like a name: a keyword, a name, or a literal with a prefix.
fn word(rest: &str) -> Option<(Kind, usize)> {
    let (word, after) = rest.split_at(WordChars::span(rest));
    let hashes = after.bytes().take_while(|&byte| byte == b'#').count();
    let (kind, tail) = match (word, after[hashes..].chars().next(), hashes) {
        ("r" | "br" | "cr", Some('"'), _) => {
            let end = format!("\"{}", &after[..hashes]);
            (Kind::Text, after[hashes + 1..].find(&end)? + 2 * end.len())
        }
        ("b" | "c", Some('"'), 0) => (Kind::Text, quoted(after, b'"')?),
        ("b", Some('\''), 0) => (Kind::Char, quoted(after, b'\'')?),
        ("r", _, 1) => (Kind::RawName, 1 + WordChars::span(&after[1..])),
        _ => (Keyword::lookup(word).map_or(Kind::Name, Kind::Keyword), 0),
    };
    Some((kind, word.len() + tail))
}

fn number(rest: &str) -> usize {
    let mut len = WordChars::span(rest);
    for (marks, follows_e) in [(&['.'][..], false), (&['+', '-'], true)] {
        let fits =
            !follows_e || (rest[..len].ends_with(['e', 'E']) && !rest[..len].contains(['x', 's']));
        let digits = rest[len..]
            .strip_prefix(marks)
            .filter(|digits| digits.starts_with(|char: char| char.is_ascii_digit()));
        if let Some(digits) = digits.filter(|_| fits) {
            len += 1 + WordChars::span(digits);
        }
    }
    len
}

fn quoted(rest: &str, quote: u8) -> Option<usize> {
    let (bytes, mut at) = (rest.as_bytes(), 1);
    loop {
        at += QuotesAndEscapes::find_bytes(bytes.get(at..)?)?;
        match bytes[at] {
            b'\\' => at += 2,
            byte if byte == quote => return Some(at + 1),
            _ => at += 1,
        }
    }
}

fn block_comment(rest: &str) -> Option<usize> {
    let (mut len, mut depth) = (2, 1);
    while depth > 0 {
        match rest.as_bytes().get(len..len + 2)? {
            b"/*" => (len, depth) = (len + 2, depth + 1),
            b"*/" => (len, depth) = (len + 2, depth - 1),
            _ => len += 1,
        }
    }
    Some(len)
}

#[test]
fn splits_awkward_source() {
    let source =
        r###"fn r#fn<'a>() { x >>= 1.5e-3; 0..1usize-1; b'\''; r#"a"b"# /* /* */ */ é "open"###;
    let found: Vec<_> = tokens(source).filter(|token| token.kind != Kind::Space).collect();
    let texts: Vec<_> = found.iter().map(|token| token.text).collect();
    let expected = r###"fn|r#fn|<|'a|>|(|)|{|x|>>=|1.5e-3|;|0|..|1usize|-|1|;|b'\''|;|r#"a"b"#|/* /* */ */|é|"open"###;
    assert_eq!(texts.join("|"), expected);
    assert_eq!((found[0].kind, found[1].kind), (Kind::Keyword(Keyword::Fn), Kind::RawName));
    assert_eq!(found.last().unwrap().kind, Kind::Unclosed);
}

#[test]
fn names_may_be_in_any_script() {
    let found: Vec<_> =
        tokens("größe·2+変数e\u{301}→Ⓐ\"\\é\"").map(|token| (token.kind, token.text)).collect();
    let expected = [
        (Kind::Name, "größe·2"),
        (Kind::Punctuation, "+"),
        (Kind::Name, "変数e\u{301}"),
        (Kind::Stray, "→"),
        (Kind::Stray, "Ⓐ"),
        (Kind::Text, "\"\\é\""),
    ];
    assert_eq!(found, expected);
}

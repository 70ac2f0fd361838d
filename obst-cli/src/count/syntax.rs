//! Where comments and string literals start and end, language by language.

use clap::ValueEnum;

/// No decision looks further than this from the byte that prompts it, in either direction.
pub const REACH: usize = 300;
/// The most `#` of a Rust raw string, and a bound on other delimiters.
const LONGEST_FENCE: usize = 255;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Part {
    Comments,
    Strings,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Syntax {
    #[value(alias = "cpp")]
    C,
    Css,
    Go,
    #[value(alias = "xml")]
    Html,
    #[value(aliases = ["csharp", "kotlin", "scala", "swift"])]
    Java,
    #[value(alias = "typescript")]
    Javascript,
    Lua,
    Python,
    Rust,
    Shell,
    Sql,
}

/// A comment or a literal, as seen from its start.
pub struct Span {
    pub part: Part,
    /// How many bytes before the prompting one belong to it, as the `r#` of `r#"` does.
    pub prefix: usize,
    /// The length of the opening, from the prompting byte.
    pub opening: usize,
    /// Empty if the opening is all there is, or the span runs to the end of the line.
    pub closing: Closing,
    pub escapes: bool,
    /// Whether a line end stops it, so that one stray quote cannot swallow a file.
    pub one_line: bool,
    /// Whether `/*` inside it needs a closing of its own.
    pub nests: bool,
}

type Closing = std::borrow::Cow<'static, [u8]>;

impl Span {
    fn new(part: Part, opening: usize, closing: impl Into<Closing>) -> Self {
        let closing = closing.into();
        Self { part, prefix: 0, opening, closing, escapes: false, one_line: false, nests: false }
    }

    fn comment(opening: usize, closing: &'static [u8]) -> Self {
        Self { one_line: closing.is_empty(), ..Self::new(Part::Comments, opening, closing) }
    }

    fn raw(opening: usize, closing: impl Into<Closing>) -> Self {
        Self::new(Part::Strings, opening, closing)
    }

    fn string(quote: &'static [u8]) -> Self {
        Self { escapes: true, ..Self::raw(quote.len(), quote) }
    }

    fn line_string(quote: u8) -> Self {
        Self { one_line: true, ..Self::string(if quote == b'"' { b"\"" } else { b"'" }) }
    }

    /// Takes in the word that ends `before`, if it is one of `prefixes`.
    fn prefixed(self, before: &[u8], prefixes: &str) -> Self {
        let word = last_word(before);
        let known = prefixes.split(' ').any(|prefix| prefix.as_bytes().eq_ignore_ascii_case(word));
        Self { prefix: if known { word.len() } else { 0 }, ..self }
    }
}

impl Syntax {
    pub fn of_extension(extension: &str) -> Option<Self> {
        Some(match extension.to_ascii_lowercase().as_str() {
            "c" | "h" | "cc" | "cpp" | "cxx" | "hh" | "hpp" | "hxx" | "proto" => Self::C,
            "css" => Self::Css,
            "go" => Self::Go,
            "html" | "htm" | "xhtml" | "xml" | "svg" => Self::Html,
            "java" | "cs" | "kt" | "kts" | "scala" | "swift" => Self::Java,
            "js" | "mjs" | "cjs" | "jsx" | "ts" | "mts" | "cts" | "tsx" | "json" => {
                Self::Javascript
            }
            "lua" => Self::Lua,
            "py" | "pyi" => Self::Python,
            "rs" => Self::Rust,
            "sh" | "bash" | "zsh" => Self::Shell,
            "sql" => Self::Sql,
            _ => return None,
        })
    }

    /// The bytes at which [`Self::span`] may find something.
    pub fn prompts(self) -> &'static [u8] {
        match self {
            Self::C | Self::Css | Self::Java | Self::Rust => b"/\"'",
            Self::Go | Self::Javascript => b"/\"'`",
            Self::Html => b"<\"'",
            Self::Lua => b"-[\"'",
            Self::Python | Self::Shell => b"#\"'",
            Self::Sql => b"-/\"'",
        }
    }

    /// The span that starts at `rest`. `before` is the code since the last span.
    pub fn span(self, before: &[u8], rest: &[u8]) -> Option<Span> {
        use Syntax::{C, Css, Go, Html, Java, Javascript, Lua, Python, Rust, Shell, Sql};
        let quote = *rest.first()?;
        Some(match (self, rest) {
            (C | Go | Java | Javascript | Rust, [b'/', b'/', ..]) => Span::comment(2, b""),
            (_, [b'/', b'*', ..]) => Span { nests: self == Rust, ..Span::comment(2, b"*/") },
            (Html, [b'<', b'!', b'-', b'-', ..]) => Span::comment(4, b"-->"),
            (Lua, [b'-', b'-', long @ ..]) => match long_bracket(long) {
                Some(span) => Span { part: Part::Comments, opening: span.opening + 2, ..span },
                None => Span::comment(2, b""),
            },
            (Sql, [b'-', b'-', ..]) => Span::comment(2, b""),
            (Python, [b'#', ..]) => Span::comment(1, b""),
            (Shell, [b'#', ..]) if before.last().is_none_or(|byte| b" \t\r\n;".contains(byte)) => {
                Span::comment(1, b"")
            }

            (Rust, [b'"', ..]) => rust_string(before),
            (Rust, [b'\'', ..]) => rust_char_or_lifetime(rest).prefixed(before, "b"),
            (Python, [b'"', b'"', b'"', ..]) => Span::string(b"\"\"\"").prefixed(before, PYTHON),
            (Python, [b'\'', b'\'', b'\'', ..]) => Span::string(b"'''").prefixed(before, PYTHON),
            (Python, [b'"' | b'\'', ..]) => Span::line_string(quote).prefixed(before, PYTHON),
            (C, [b'"', ..]) if let Some(raw) = cpp_raw_string(before, rest) => raw,
            (C, [b'\'', ..]) if is_inside_number(before) => return None,
            (C, [b'"' | b'\'', ..]) => Span::line_string(quote).prefixed(before, "l u u8"),
            (Java, [b'"', ..]) if before.ends_with(b"@") => Span::raw(1, &b"\""[..]),
            (Java, [b'"', b'"', b'"', ..]) => Span::string(b"\"\"\""),
            (Go, [b'`', ..]) => Span::raw(1, &b"`"[..]),
            (Javascript, [b'`', ..]) => Span::string(b"`"),
            (Javascript, [b'/', ..]) => regex_literal(before, rest)?,
            (Lua, [b'[', ..]) => long_bracket(rest)?,
            // In HTML only an attribute's value is quoted; other quotes are prose.
            (Html, [b'"' | b'\'', ..]) if before.ends_with(b"=") => Span::raw(1, vec![quote]),
            (Shell, _) if before.ends_with(b"\\") => return None,
            (Shell, [b'"', ..]) => Span::string(b"\""),
            (Shell | Sql, [b'"' | b'\'', ..]) => Span::raw(1, vec![quote]),
            (Css | Go | Java | Javascript | Lua, [b'"' | b'\'', ..]) => Span::line_string(quote),
            _ => return None,
        })
    }
}

const PYTHON: &str = "b f r t u br fr rb rf rt tr";

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

fn last_word(before: &[u8]) -> &[u8] {
    let length = before.iter().rev().take_while(|&&byte| is_word_byte(byte)).count();
    &before[before.len() - length..]
}

/// Whether a `'` would be a digit separator, as in `1'000` and `0xFF'FF'FF`.
fn is_inside_number(before: &[u8]) -> bool {
    let token = before.iter().rev().take_while(|&&byte| is_word_byte(byte) || byte == b'\'');
    token.last().is_some_and(u8::is_ascii_digit)
}

fn rust_string(before: &[u8]) -> Span {
    let hashes = before.iter().rev().take(LONGEST_FENCE).take_while(|&&byte| byte == b'#').count();
    match last_word(&before[..before.len() - hashes]) {
        word @ (b"r" | b"br" | b"cr") => {
            let closing = [&b"\""[..], &before[before.len() - hashes..]].concat();
            Span { prefix: word.len() + hashes, ..Span::raw(1, closing) }
        }
        _ => Span::string(b"\"").prefixed(before, "b c"),
    }
}

/// A lifetime goes with the strings: to a lexer, `'static` is not the keyword `static`.
fn rust_char_or_lifetime(rest: &[u8]) -> Span {
    let name = rest[1..].iter().take_while(|&&byte| is_word_byte(byte)).count();
    if name == 0 || rest.get(1 + name) == Some(&b'\'') {
        Span::line_string(b'\'')
    } else {
        Span::raw(1 + name, &b""[..])
    }
}

/// `R"name( ... )name"`
fn cpp_raw_string(before: &[u8], rest: &[u8]) -> Option<Span> {
    let word @ (b"R" | b"LR" | b"uR" | b"UR" | b"u8R") = last_word(before) else { return None };
    let parenthesis = rest.iter().take(18).position(|&byte| byte == b'(')?;
    let closing = [b")", &rest[1..parenthesis], b"\""].concat();
    Some(Span { prefix: word.len(), ..Span::raw(parenthesis + 1, closing) })
}

/// `[==[ ... ]==]`
fn long_bracket(rest: &[u8]) -> Option<Span> {
    let inner = rest.strip_prefix(b"[")?;
    let level = inner.iter().take(LONGEST_FENCE).take_while(|&&byte| byte == b'=').count();
    let closing = || [b"]", &inner[..level], b"]"].concat();
    (inner.get(level) == Some(&b'[')).then(|| Span::raw(level + 2, closing()))
}

/// A `/` starts a regular expression where a value is due, if it is closed on the same line.
fn regex_literal(before: &[u8], rest: &[u8]) -> Option<Span> {
    let before = before.trim_ascii_end();
    if !b"(,=:[!&|?{;".contains(before.last()?)
        && !before.ends_with(b"=>")
        && !matches!(last_word(before), b"return" | b"case" | b"typeof")
    {
        return None;
    }
    let (mut at, mut in_class) = (1, false);
    loop {
        match rest.get(at)? {
            b'\n' | b'\r' => return None,
            b'\\' => at += 1,
            bracket @ (b'[' | b']') => in_class = *bracket == b'[',
            b'/' if !in_class => break,
            _ => {}
        }
        at += 1;
    }
    let flags = rest[at + 1..].iter().take_while(|byte| byte.is_ascii_lowercase()).count();
    Some(Span::raw(at + 1 + flags, &b""[..]))
}

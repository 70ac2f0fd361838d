//! The syntax of comments and string literals in each supported language.
//!
//! Both are called *spans*. A *trigger* is a byte at which a span may start, such as `"` or `/`.

use clap::ValueEnum;

/// The most context that is needed to recognise a comment or string: this many bytes before and
/// after the byte at which it may start.
pub const LOOKAROUND: usize = 300;
/// The most `#`s that a Rust raw string may have. Other delimiters get the same limit.
const MAX_DELIMITER: usize = 255;
/// The most tabs before the end marker of a here-document.
const MAX_INDENT: usize = 40;

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub enum Part {
    #[default]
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
    #[value(alias = "csharp")]
    Java,
    #[value(alias = "typescript")]
    Javascript,
    Kotlin,
    Lua,
    Python,
    Rust,
    Scala,
    Shell,
    Sql,
    Swift,
}

/// A comment or literal that has just started, with the rules for finding its end.
#[derive(Default)]
pub struct Span {
    pub part: Part,
    /// The length of the part before the opening quote, such as the `r#` of `r#"`.
    pub prefix: usize,
    /// The length of the opening delimiter, such as `/*` or `"""`. It does not include `prefix`.
    pub opening: usize,
    /// The closing delimiter. It is empty if the comment or literal runs to the end of the line. It
    /// is also empty if `opening` already covers the whole literal.
    pub closing: Closing,
    pub escapes: bool,
    /// Whether a newline ends the comment or string. If so, a stray quote cannot turn the rest of
    /// the file into one long string.
    pub one_line: bool,
    /// Whether block comments nest.
    pub nests: bool,
    /// Whether `""` is an escaped quote.
    pub doubles: bool,
    /// Whether the closing delimiter must be alone on its line.
    pub own_line: bool,
    pub interpolation: Option<Interpolation>,
    /// For a shell's `<<END`, the word `END`. It marks the end of the here-document that starts on
    /// the next line.
    pub here_document_end: Option<Closing>,
}

/// The brackets around code inside a string, as in `${code}`.
#[derive(Clone, Copy)]
pub struct Interpolation {
    pub opening: &'static [u8],
    pub closing: u8,
}

pub type Closing = std::borrow::Cow<'static, [u8]>;

impl Span {
    fn new(part: Part, opening: usize, closing: impl Into<Closing>) -> Self {
        Self { part, opening, closing: closing.into(), ..Self::default() }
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

    /// The body of a here-document, from the next line up to `end_word`.
    pub fn here_document(end_word: Closing) -> Self {
        Self { own_line: true, ..Self::raw(0, end_word) }
    }

    fn with_interpolation(self, opening: &'static [u8], closing: u8) -> Self {
        Self { interpolation: Some(Interpolation { opening, closing }), ..self }
    }

    /// If `rest` starts with the closing delimiter, returns the delimiter's length.
    pub fn closing_length(&self, rest: &[u8]) -> Option<usize> {
        if !self.own_line {
            return rest.starts_with(&self.closing).then_some(self.closing.len());
        }
        let indent = rest[1..].iter().take(MAX_INDENT).take_while(|&&byte| byte == b'\t').count();
        let after = rest[1 + indent..].strip_prefix(&*self.closing)?;
        matches!(after, [] | [b'\n' | b'\r' | b')', ..]).then_some(rest.len() - after.len())
    }

    /// If the last word of `before` is one of the `prefixes`, that word becomes part of the
    /// literal. An example is the `b` of `b"…"`.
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
            "java" | "cs" => Self::Java,
            "kt" | "kts" => Self::Kotlin,
            "scala" => Self::Scala,
            "swift" => Self::Swift,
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

    /// The bytes at which a comment or string may start in this language.
    pub fn triggers(self) -> &'static [u8] {
        match self {
            Self::C | Self::Css | Self::Java | Self::Rust => b"/\"'",
            Self::Kotlin | Self::Scala | Self::Swift => b"/\"'",
            Self::Go | Self::Javascript => b"/\"'`",
            Self::Html => b"<\"'",
            Self::Lua => b"-[\"'",
            Self::Python => b"#\"'",
            Self::Shell => b"#<\"'",
            Self::Sql => b"-/\"'",
        }
    }

    /// Returns the comment or string that starts at `rest`, if any. `before` is the code between
    /// the previous comment or string and `rest`.
    pub fn span(self, before: &[u8], rest: &[u8]) -> Option<Span> {
        use Syntax::{C, Css, Go, Html, Java, Javascript, Kotlin, Lua};
        use Syntax::{Python, Rust, Scala, Shell, Sql, Swift};
        let quote = *rest.first()?;
        Some(match (self, rest) {
            (C | Go | Java | Javascript | Kotlin | Rust | Scala | Swift, [b'/', b'/', ..]) => {
                Span::comment(2, b"")
            }
            (_, [b'/', b'*', ..]) => Span {
                nests: matches!(self, Kotlin | Rust | Scala | Swift),
                ..Span::comment(2, b"*/")
            },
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
            (Java, [b'"', ..]) if before.ends_with(b"@") || before.ends_with(b"@$") => {
                Span { doubles: true, ..Span::raw(1, &b"\""[..]) }
            }
            (Kotlin, [b'"', b'"', b'"', ..]) => {
                Span::raw(3, &b"\"\"\""[..]).with_interpolation(b"${", b'}')
            }
            (Kotlin, [b'"', ..]) => Span::line_string(quote).with_interpolation(b"${", b'}'),
            (Scala, [b'"', b'"', b'"', ..]) => Span::raw(3, &b"\"\"\""[..]),
            (Swift, [b'"', ..]) => swift_string(before, rest),
            (Java, [b'"', b'"', b'"', ..]) => Span::string(b"\"\"\""),
            (Go, [b'`', ..]) => Span::raw(1, &b"`"[..]),
            (Javascript, [b'`', ..]) => Span::string(b"`").with_interpolation(b"${", b'}'),
            (Javascript, [b'/', ..]) => regex_literal(before, rest)?,
            (Lua, [b'[', ..]) => long_bracket(rest)?,
            // In HTML, a quote starts a string only after the `=` of an attribute. Any other quote
            // is ordinary text.
            (Html, [b'"' | b'\'', ..]) if before.ends_with(b"=") => Span::raw(1, vec![quote]),
            (Shell, _) if trailing(before, b'\\') % 2 == 1 => return None,
            (Shell, [b'<', b'<', after @ ..]) => here_document_start(before, after)?,
            (Shell, [b'"', ..]) => Span::string(b"\"").with_interpolation(b"$(", b')'),
            (Shell, [b'\'', ..]) if before.ends_with(b"$") => {
                Span { prefix: 1, ..Span::string(b"'") }
            }
            (Sql, [b'\'', ..]) if last_word(before).eq_ignore_ascii_case(b"e") => {
                Span::string(b"'").prefixed(before, "e")
            }
            (Shell | Sql, [b'"' | b'\'', ..]) => Span::raw(1, vec![quote]),
            (Css | Go | Java | Javascript | Kotlin | Lua | Scala, [b'"' | b'\'', ..]) => {
                Span::line_string(quote)
            }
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

/// Counts the copies of `wanted` at the end of `before`.
fn trailing(before: &[u8], wanted: u8) -> usize {
    before.iter().rev().take(MAX_DELIMITER).take_while(|&&byte| byte == wanted).count()
}

/// A Swift string, `"…"` or `"""…"""`. It is raw if it is enclosed in `#`s.
fn swift_string(before: &[u8], rest: &[u8]) -> Span {
    let hashes = trailing(before, b'#');
    let span =
        if rest.starts_with(b"\"\"\"") { Span::string(b"\"\"\"") } else { Span::line_string(b'"') };
    if hashes == 0 {
        return span.with_interpolation(b"\\(", b')');
    }
    let closing = [&*span.closing, &before[before.len() - hashes..]].concat();
    Span { prefix: hashes, ..Span::raw(span.opening, closing) }
}

/// Recognises the start of a here-document: `<<END`, `<<-'END'` or `<< \END`. Neither `<<<` nor the
/// shift in `$((a << b))` starts one.
fn here_document_start(before: &[u8], after: &[u8]) -> Option<Span> {
    let line = before.rsplit(|&byte| byte == b'\n').next()?;
    let last = |pair: &[u8]| line.windows(2).rposition(|bytes| bytes == pair);
    if before.ends_with(b"<") || last(b"((") > last(b"))") {
        return None;
    }
    let word = after.strip_prefix(b"-").unwrap_or(after);
    let word = &word[word.iter().take_while(|byte| b" \t".contains(byte)).count()..];
    let (end_word, rest) = match word {
        [quote @ (b'"' | b'\''), quoted @ ..] => {
            let length = quoted.iter().position(|byte| byte == quote)?;
            (&quoted[..length], &quoted[length + 1..])
        }
        _ => {
            let bare = word.strip_prefix(b"\\").unwrap_or(word);
            bare.split_at(bare.iter().position(|byte| b" \t\r\n;|&<>()".contains(byte))?)
        }
    };
    let is_word = (1..=MAX_DELIMITER).contains(&end_word.len()) && !end_word[0].is_ascii_digit();
    let opening = Span::raw(2 + after.len() - rest.len(), &b""[..]);
    is_word.then(|| Span { here_document_end: Some(end_word.to_vec().into()), ..opening })
}

/// Whether a `'` would be a digit separator, as in `1'000` and `0xFF'FF'FF`.
fn is_inside_number(before: &[u8]) -> bool {
    let token = before.iter().rev().take_while(|&&byte| is_word_byte(byte) || byte == b'\'');
    token.last().is_some_and(u8::is_ascii_digit)
}

fn rust_string(before: &[u8]) -> Span {
    let hashes = trailing(before, b'#');
    match last_word(&before[..before.len() - hashes]) {
        word @ (b"r" | b"br" | b"cr") => {
            let closing = [&b"\""[..], &before[before.len() - hashes..]].concat();
            Span { prefix: word.len() + hashes, ..Span::raw(1, closing) }
        }
        _ => Span::string(b"\"").prefixed(before, "b c"),
    }
}

/// Recognises a Rust character literal or lifetime. `--skip strings` removes lifetimes too, so that
/// `'static` is not counted as a use of the keyword `static`.
fn rust_char_or_lifetime(rest: &[u8]) -> Span {
    let name = rest[1..].iter().take_while(|&&byte| is_word_byte(byte)).count();
    if name == 0 || rest.get(1 + name) == Some(&b'\'') {
        Span::line_string(b'\'')
    } else {
        Span::raw(1 + name, &b""[..])
    }
}

/// A C++ raw string: `R"name( ... )name"`.
fn cpp_raw_string(before: &[u8], rest: &[u8]) -> Option<Span> {
    let word @ (b"R" | b"LR" | b"uR" | b"UR" | b"u8R") = last_word(before) else { return None };
    let parenthesis = rest.iter().take(18).position(|&byte| byte == b'(')?;
    let closing = [b")", &rest[1..parenthesis], b"\""].concat();
    Some(Span { prefix: word.len(), ..Span::raw(parenthesis + 1, closing) })
}

/// A Lua long string: `[==[ ... ]==]`.
fn long_bracket(rest: &[u8]) -> Option<Span> {
    let inner = rest.strip_prefix(b"[")?;
    let level = inner.iter().take(MAX_DELIMITER).take_while(|&&byte| byte == b'=').count();
    let closing = || [b"]", &inner[..level], b"]"].concat();
    (inner.get(level) == Some(&b'[')).then(|| Span::raw(level + 2, closing()))
}

/// Recognises a JavaScript regular expression. A `/` starts one if a value is expected there and a
/// closing `/` follows on the same line.
fn regex_literal(before: &[u8], rest: &[u8]) -> Option<Span> {
    let before = before.trim_ascii_end();
    if !b"(,=:[!&|?{;".contains(before.last()?)
        && !before.ends_with(b"=>")
        && !matches!(last_word(before), b"return" | b"case" | b"typeof")
    {
        return None;
    }
    let mut at = 1;
    let mut in_class = false;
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

//! Parses the literals in a macro's input: keys, weights, counts and strings.

use obst_plan::{Key, KeyType, Weight};
use proc_macro2::{Group, Ident, Literal, Span};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Lit, LitInt, Result, Token};

use crate::report::Report;
use crate::tokens::{stringified, take};

/// A key as it was written. [`Self::key`] converts it once the table's key type is known.
#[derive(Clone)]
pub struct KeyLiteral {
    pub span: Span,
    start: Constant,
    /// If the key is a range, its end and whether that end is inclusive.
    end: Option<(Constant, bool)>,
}

#[derive(Clone)]
enum Constant {
    Str(String),
    Bytes(Vec<u8>),
    Char(char),
    Integer { negative: bool, magnitude: Option<u128>, suffix: Option<KeyType> },
    Other,
}

impl Parse for KeyLiteral {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let span = input.span();
        const OPEN: &str = "a range needs a literal at each end, or a limit such as `u8::MAX` \
                            (not of `usize` or `isize`)";
        let open = || Error::new(span, OPEN);
        if input.peek(Token![..]) {
            return Err(open());
        }
        let start = value(input)?;
        let mut end = None;
        if input.peek(Token![..]) {
            let inclusive = input.parse::<Option<Token![..=]>>()?.is_some();
            if !inclusive {
                input.parse::<Token![..]>()?;
            }
            end = Some((value(input).map_err(|_| open())?, inclusive));
        }
        Ok(Self { span, start, end })
    }
}

fn value(input: ParseStream<'_>) -> Result<Constant> {
    let span = input.span();
    let Ok(literal) = input.parse::<Lit>() else {
        return match limit(input) {
            Some(limit) => Ok(limit),
            None => computed_text(input, Wanted::Key).map(Constant::Str),
        };
    };
    let continues =
        input.cursor().punct().is_some_and(|(next, _)| ".+*/%<>&^".contains(next.as_char()));
    if (continues && !input.peek(Token![..])) || input.peek(Token![as]) {
        return Err(Wanted::Key.error(span));
    }
    Ok(match literal {
        Lit::Str(text) => Constant::Str(text.value()),
        Lit::ByteStr(bytes) => Constant::Bytes(bytes.value()),
        Lit::Char(char) => Constant::Char(char.value()),
        Lit::Byte(byte) => Constant::integer(false, byte.value().into(), KeyType::named("u8")),
        Lit::Int(integer) => match (integer.suffix(), KeyType::named(integer.suffix())) {
            ("", suffix) | (_, suffix @ Some(KeyType::Integer { .. })) => Constant::Integer {
                negative: integer.base10_digits().starts_with('-'),
                magnitude: integer.base10_digits().trim_start_matches('-').parse().ok(),
                suffix,
            },
            _ => Constant::Other,
        },
        _ => Constant::Other,
    })
}

/// Parses a limit such as `i128::MIN`. The target-dependent `usize` and `isize` are not accepted.
fn limit(input: ParseStream<'_>) -> Option<Constant> {
    let attempt = input.fork();
    let (name, _, end): (Ident, Token![::], Ident) =
        (attempt.parse().ok()?, attempt.parse().ok()?, attempt.parse().ok()?);
    let key_type =
        KeyType::named(&name.to_string()).filter(|_| name != "usize" && name != "isize")?;
    let (zero, suffix) = (key_type.zero(), Some(key_type));
    let limit = match (key_type, end.to_string().as_str()) {
        (KeyType::Char, "MIN") => Constant::Char(char::MIN),
        (KeyType::Char, "MAX") => Constant::Char(char::MAX),
        (KeyType::Integer { .. }, "MIN") => Constant::integer(true, zero, suffix),
        (KeyType::Integer { .. }, "MAX") => {
            Constant::integer(false, key_type.last() - zero, suffix)
        }
        _ => return None,
    };
    input.advance_to(&attempt);
    Some(limit)
}

/// Returns the type of the first key that has one. As in Rust, integers default to `i32`.
pub fn infer_key_type(keys: &mut dyn Iterator<Item = &KeyLiteral>) -> KeyType {
    let mut bare_integers = None;
    for key in keys {
        match key.key_type() {
            Some(key_type) => return key_type,
            None if key.is_integer() => bare_integers = KeyType::named("i32"),
            None => {}
        }
    }
    bare_integers.unwrap_or(KeyType::Str)
}

impl KeyLiteral {
    /// Returns the literal's own type, or `None` for an integer without a suffix.
    pub fn key_type(&self) -> Option<KeyType> {
        self.start.key_type().or_else(|| self.end.as_ref()?.0.key_type())
    }

    /// Returns the text, if the key is a string or a byte string.
    pub fn word(&self) -> Option<String> {
        match &self.start {
            Constant::Str(text) => Some(text.clone()),
            Constant::Bytes(bytes) => Some(String::from_utf8_lossy(bytes).into_owned()),
            _ => None,
        }
    }

    pub fn is_text(&self) -> bool {
        matches!(self.start, Constant::Str(_) | Constant::Bytes(_))
    }

    pub fn is_range(&self) -> bool {
        self.end.is_some()
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.start, Constant::Integer { .. })
    }

    pub fn key(&self, key_type: KeyType) -> Result<Key> {
        let key = match (&self.start, &self.end) {
            (Constant::Str(text), None) if key_type.is_text() => Ok(Key::Text(text.clone().into())),
            (Constant::Bytes(bytes), None) if key_type == KeyType::Bytes => {
                Ok(Key::Text(bytes.clone()))
            }
            (_, Some(_)) if key_type.is_text() => {
                Err(format!("ranges are for `char` and integer keys, and these are `{key_type}`"))
            }
            (only, None) => only.ordinal(key_type).map(|ordinal| Key::Range(ordinal, ordinal)),
            (start, Some((end, inclusive))) => start
                .ordinal(key_type)
                .and_then(|start| key_type.range(start, end.ordinal(key_type)?, *inclusive)),
        };
        key.map_err(|message| Error::new(self.span, message))
    }
}

impl Constant {
    fn integer(negative: bool, magnitude: u128, suffix: Option<KeyType>) -> Self {
        Self::Integer { negative, magnitude: Some(magnitude), suffix }
    }

    fn key_type(&self) -> Option<KeyType> {
        match *self {
            Self::Str(_) => Some(KeyType::Str),
            Self::Bytes(_) => Some(KeyType::Bytes),
            Self::Char(_) => Some(KeyType::Char),
            Self::Integer { suffix, .. } => suffix,
            Self::Other => None,
        }
    }

    fn ordinal(&self, key_type: KeyType) -> std::result::Result<u128, String> {
        let example = match (self, key_type) {
            (&Self::Char(char), KeyType::Char) => return Ok(char.into()),
            (&Self::Integer { negative, magnitude, suffix }, KeyType::Integer { .. })
                if suffix.is_none_or(|suffix| suffix == key_type) =>
            {
                // `magnitude` is `None` if the literal overflowed `u128`. Use `-u128::MAX` then,
                // which is out of range for every key type.
                return key_type
                    .ordinal(negative || magnitude.is_none(), magnitude.unwrap_or(u128::MAX));
            }
            (_, KeyType::Str) => "\"if\"",
            (_, KeyType::Bytes) => "b\"if\"",
            (_, KeyType::Char) => "'a'",
            (_, KeyType::Integer { .. }) => "12",
        };
        Err(format!("the keys here are `{key_type}`; write this one like `{example}`"))
    }
}

/// Parses a weight. An invalid one is reported and read as 1, so that the table keeps its key.
pub fn weight(input: ParseStream<'_>, report: &mut Report) -> Result<Weight> {
    let span = input.span();
    let weight = match input.parse::<Lit>() {
        Ok(Lit::Int(integer)) => integer.base10_digits().parse(),
        Ok(Lit::Float(float)) => float.base10_digits().parse(),
        Ok(_) => Err(obst_plan::WeightError::NotANumber),
        Err(_) => {
            return Err(Error::new(span, "a weight is a literal number, such as `120` or `0.25`"));
        }
    };
    Ok(report.check(weight.map_err(|error| Error::new(span, error))).unwrap_or(Weight::ONE))
}

pub fn optional_weight(input: ParseStream<'_>, report: &mut Report) -> Result<Weight> {
    if take(input, ':') { weight(input, report) } else { Ok(Weight::ONE) }
}

pub fn count(input: ParseStream<'_>) -> Result<usize> {
    let span = input.span();
    let count = input.parse::<LitInt>().and_then(|count| count.base10_parse());
    count.map_err(|_| Error::new(span, "expected a whole number that is not negative"))
}

pub fn text(input: ParseStream<'_>) -> Result<String> {
    computed_text(input, Wanted::Word)
}

/// What a string is used for. This decides the error message, and whether `env!` is allowed.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Key,
    Word,
    /// A path, the only kind of string that may use `env!`. A path's tokens are passed on to rustc,
    /// which then rebuilds the crate when the variable changes.
    Path,
}

impl Wanted {
    fn error(self, span: Span) -> Error {
        let message = match self {
            Self::Key => {
                "keys must be literals, or `concat!` or `stringify!` of them; \
                 a macro cannot see a constant's value"
            }
            Self::Word => "expected a word in double quotes",
            Self::Path => {
                "expected a path in double quotes, or `concat!(env!(\"OUT_DIR\"), \"/name\")`"
            }
        };
        Error::new(span, message)
    }
}

/// Evaluates a string literal, or a call of `concat!`, `stringify!` or `env!`.
pub fn computed_text(input: ParseStream<'_>, wanted: Wanted) -> Result<String> {
    let span = input.span();
    if let Some(literal) = input.parse::<Option<syn::LitStr>>()? {
        return Ok(literal.value());
    }
    let not_text = || wanted.error(span);
    let (name, arguments) = macro_call(input).map_err(|_| not_text())?;
    let pieces = |input: ParseStream<'_>| {
        let mut pieces = Vec::new();
        while !input.is_empty() {
            pieces.push(piece(input, wanted)?);
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(pieces)
    };
    match name.to_string().as_str() {
        "stringify" => stringified(arguments.stream()).ok_or_else(|| {
            let cause = "rustc may print these tokens with other spaces than they have here";
            Error::new(span, format!("{cause}; write the text in double quotes"))
        }),
        "concat" => Ok(String::from_iter(pieces.parse2(arguments.stream())?)),
        "env" if wanted == Wanted::Path => {
            let names = pieces.parse2(arguments.stream())?;
            let name = names.first().ok_or_else(not_text)?;
            let fix = if name == "OUT_DIR" { "add a `build.rs`" } else { "set it for the build" };
            let message = format!("the environment variable `{name}` is not set; {fix}");
            std::env::var(name).map_err(|_| Error::new(span, message))
        }
        _ => Err(not_text()),
    }
}

/// Parses a macro call. Returns the last segment of its path, and its arguments.
fn macro_call(input: ParseStream<'_>) -> Result<(Ident, Group)> {
    input.parse::<Option<Token![::]>>()?;
    let name = Ident::parse_any(input)?;
    if input.peek(Token![::]) {
        return macro_call(input);
    }
    input.parse::<Token![!]>()?;
    Ok((name, input.parse()?))
}

fn piece(input: ParseStream<'_>, wanted: Wanted) -> Result<String> {
    match input.parse::<Lit>() {
        Ok(Lit::Str(text)) => Ok(text.value()),
        Ok(Lit::Char(char)) => Ok(char.value().into()),
        Ok(Lit::Int(float)) if float.suffix().starts_with('f') => {
            Ok(as_written(&float.token(), float.suffix()))
        }
        Ok(Lit::Int(integer)) => Ok(integer.base10_digits().into()),
        Ok(Lit::Float(float)) => Ok(as_written(&float.token(), float.suffix())),
        Ok(Lit::Bool(flag)) => Ok(flag.value.to_string()),
        Ok(other) => {
            Err(Error::new(other.span(), "`concat!` cannot join bytes; write one literal"))
        }
        Err(_) => computed_text(input, wanted),
    }
}

/// Returns a float as `concat!` prints it: as it was written, without its suffix and underscores.
fn as_written(float: &Literal, suffix: &str) -> String {
    let written = float.to_string();
    written.strip_suffix(suffix).unwrap_or(&written).replace('_', "")
}

//! Keys, weights and paths as they are written.

use obst_plan::{Key, KeyType, Weight};
use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, Lit, LitInt, Macro, Result, Token};

use crate::report::Report;

const NOT_A_LITERAL: &str = "keys must be literals, or `concat!` or `stringify!` of them; a macro cannot see a constant's value";

/// A key before its type is known.
#[derive(Clone)]
pub struct KeyLiteral {
    pub span: Span,
    start: Value,
    /// A range's end, and whether it is included.
    end: Option<(Value, bool)>,
}

#[derive(Clone)]
enum Value {
    Str(String),
    Bytes(Vec<u8>),
    Char(char),
    Integer { negative: bool, magnitude: Option<u128>, suffix: Option<KeyType> },
    Other,
}

impl Parse for KeyLiteral {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let span = input.span();
        let start = value(input)?;
        let mut end = None;
        if input.peek(Token![..]) {
            let inclusive = input.parse::<Option<Token![..=]>>()?.is_some();
            if !inclusive {
                input.parse::<Token![..]>()?;
            }
            let open = |_| Error::new(span, "a range needs a literal at each end");
            end = Some((value(input).map_err(open)?, inclusive));
        }
        Ok(Self { span, start, end })
    }
}

fn value(input: ParseStream<'_>) -> Result<Value> {
    let span = input.span();
    let Ok(literal) = input.parse::<Lit>() else {
        let text = text(input).map_err(|error| {
            if error.to_string().starts_with(NOT_TEXT) {
                Error::new(span, NOT_A_LITERAL)
            } else {
                error
            }
        });
        return text.map(Value::Str);
    };
    Ok(match literal {
        Lit::Str(text) => Value::Str(text.value()),
        Lit::ByteStr(bytes) => Value::Bytes(bytes.value()),
        Lit::Char(char) => Value::Char(char.value()),
        Lit::Byte(byte) => Value::Integer {
            negative: false,
            magnitude: Some(byte.value().into()),
            suffix: KeyType::named("u8"),
        },
        Lit::Int(integer) => match (integer.suffix(), KeyType::named(integer.suffix())) {
            ("", suffix) | (_, suffix @ Some(KeyType::Integer { .. })) => Value::Integer {
                negative: integer.base10_digits().starts_with('-'),
                magnitude: integer.base10_digits().trim_start_matches('-').parse().ok(),
                suffix,
            },
            _ => Value::Other,
        },
        _ => Value::Other,
    })
}

impl KeyLiteral {
    pub fn text(text: String, span: Span) -> Self {
        Self { span, start: Value::Str(text), end: None }
    }

    /// The type that the literal itself shows. An integer without a suffix shows none.
    pub fn key_type(&self) -> Option<KeyType> {
        match self.start {
            Value::Str(_) => Some(KeyType::Str),
            Value::Bytes(_) => Some(KeyType::Bytes),
            Value::Char(_) => Some(KeyType::Char),
            Value::Integer { suffix, .. } => suffix,
            Value::Other => None,
        }
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.start, Value::Integer { .. })
    }

    pub fn key(&self, key_type: KeyType) -> Result<Key> {
        let key = match (&self.start, &self.end) {
            (Value::Str(text), None) if key_type.is_text() => Ok(Key::Text(text.clone().into())),
            (Value::Bytes(bytes), None) if key_type == KeyType::Bytes => {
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

impl Value {
    fn ordinal(&self, key_type: KeyType) -> std::result::Result<u128, String> {
        let example = match (self, key_type) {
            (&Self::Char(char), KeyType::Char) => return Ok(char.into()),
            (&Self::Integer { negative, magnitude, suffix }, KeyType::Integer { .. })
                if suffix.is_none_or(|suffix| suffix == key_type) =>
            {
                // No type holds minus the greatest magnitude, so a literal past it gets that error.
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

/// A number that is no weight is reported and read as 1, so that its key stays in the table.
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

pub fn count(input: ParseStream<'_>) -> Result<usize> {
    let span = input.span();
    let count = input.parse::<LitInt>().and_then(|count| count.base10_parse());
    count.map_err(|_| Error::new(span, "expected a whole number that is not negative"))
}

const NOT_TEXT: &str = "expected a string literal";

/// A string literal, or one of the built-in macros that make one.
pub fn text(input: ParseStream<'_>) -> Result<String> {
    let span = input.span();
    if let Some(literal) = input.parse::<Option<syn::LitStr>>()? {
        return Ok(literal.value());
    }
    let not_text = || Error::new(span, format!("{NOT_TEXT}, or `concat!` or `env!` of them"));
    let call: Macro = input.parse().map_err(|_| not_text())?;
    let name = call.path.segments.last().map(|segment| segment.ident.to_string());
    let arguments = |parser: fn(ParseStream<'_>) -> Result<String>| {
        call.parse_body_with(|input: ParseStream<'_>| {
            Punctuated::<String, Token![,]>::parse_terminated_with(input, parser)
        })
    };
    match name.as_deref() {
        Some("stringify") => Ok(call.tokens.to_string()),
        Some("concat") => Ok(arguments(piece)?.into_iter().collect()),
        Some("env") => {
            let name = arguments(text)?.into_iter().next().ok_or_else(not_text)?;
            std::env::var(&name).map_err(|_| {
                let cure =
                    if name == "OUT_DIR" { "add a `build.rs`" } else { "set it for the build" };
                Error::new(span, format!("the environment variable `{name}` is not set; {cure}"))
            })
        }
        _ => Err(not_text()),
    }
}

/// An argument of `concat!`.
fn piece(input: ParseStream<'_>) -> Result<String> {
    match input.parse::<Lit>() {
        Ok(Lit::Str(text)) => Ok(text.value()),
        Ok(Lit::Char(char)) => Ok(char.value().into()),
        Ok(Lit::Int(integer)) => Ok(integer.base10_digits().into()),
        Ok(Lit::Float(float)) => Ok(float.base10_digits().into()),
        Ok(Lit::Bool(flag)) => Ok(flag.value.to_string()),
        Ok(other) => Err(Error::new(other.span(), "`concat!` cannot join this kind of literal")),
        Err(_) => text(input),
    }
}

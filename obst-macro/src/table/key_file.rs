//! The rows of a key file as entries.

use obst_plan::file::read_keys;
use obst_plan::{Entry, KeyType, Weight};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::Entries;
use crate::emit::scalar_literal;
use crate::keys::{Origin, Spelling};
use crate::options::Settings;
use crate::report::Report;

pub(super) fn read(
    settings: &Settings,
    key_type: KeyType,
    value_type: Option<&TokenStream>,
    report: &mut Report,
) -> Entries {
    let mut entries = Entries::default();
    let Some(file) = &settings.keys else { return entries };
    let column = value_type.map(Column::of);
    for row in file.read(read_keys, report).unwrap_or_default() {
        let origin = Origin { span: file.span, line: Some(row.line) };
        let value = match (&column, &row.value) {
            (Some(column), cell) => column.value(cell.as_deref(), file.span),
            (None, None) => Ok(TokenStream::new()),
            // It may be the tail of a weight such as `1,200`, so it must not pass unseen.
            (None, Some(cell)) => Err(format!(
                "this row has the value {cell:?}, but the table has no value type; \
                 remove the cell, or declare the table as `{key_type} => Type`"
            )),
        };
        match (key_type.parse(&row.key), value) {
            (Ok(key), Ok(value)) => {
                let entry = Entry {
                    key,
                    weight: row.weight.unwrap_or(Weight::ONE),
                    position: entries.values.len(),
                };
                entries.spellings.push(Spelling { entry, origin });
                entries.values.push(value);
            }
            (Err(message), _) | (_, Err(message)) => origin.error(settings, &message, report),
        }
    }
    entries
}

/// How the third column is read, going by how the value type is spelled.
enum Column<'a> {
    Str,
    Bytes,
    Scalar(KeyType),
    Float {
        single: bool,
    },
    Bool,
    /// An enum, or an alias of a number.
    Named(&'a TokenStream),
}

impl<'a> Column<'a> {
    fn of(value_type: &'a TokenStream) -> Self {
        match value_type.to_string().replace(' ', "").as_str() {
            "&'staticstr" => Self::Str,
            "&'static[u8]" => Self::Bytes,
            "bool" => Self::Bool,
            name @ ("f32" | "f64") => Self::Float { single: name == "f32" },
            name => KeyType::named(name)
                .filter(|scalar| !scalar.is_text())
                .map_or(Self::Named(value_type), Self::Scalar),
        }
    }

    fn value(&self, cell: Option<&str>, span: Span) -> Result<TokenStream, String> {
        let cell = cell.ok_or("this row has no value; put one in its third column")?;
        let token = |literal: Literal| Ok(TokenTree::from(literal).into());
        match *self {
            Self::Str => token(Literal::string(cell)),
            Self::Bytes => token(Literal::byte_string(cell.as_bytes())),
            Self::Scalar(scalar) => match scalar.parse(cell).map(|key| key.bounds()) {
                Ok((least, greatest)) if least == greatest => token(scalar_literal(scalar, least)),
                _ => Err(format!(
                    "the value {cell:?} is not a `{scalar}`; correct it, or the table's value type"
                )),
            },
            Self::Float { single } => match cell.parse::<f64>() {
                Ok(value) if single && (value as f32).is_finite() => {
                    token(Literal::f32_unsuffixed(cell.parse().unwrap_or_default()))
                }
                Ok(value) if !single && value.is_finite() => token(Literal::f64_unsuffixed(value)),
                _ => {
                    Err(format!("the value {cell:?} is not a finite number; write it like `-0.25`"))
                }
            },
            Self::Bool => match cell.to_ascii_lowercase().parse::<bool>() {
                Ok(value) => Ok(value.into_token_stream()),
                Err(_) => {
                    Err(format!("the value {cell:?} is not a `bool`; write `true` or `false`"))
                }
            },
            Self::Named(value_type) => named_value(value_type, cell, span),
        }
    }
}

fn named_value(value_type: &TokenStream, cell: &str, span: Span) -> Result<TokenStream, String> {
    if let Ok(integer) = cell.parse::<i128>() {
        return Ok(Literal::i128_unsuffixed(integer).into_token_stream());
    }
    let segment = |name: &str| {
        let mut ident =
            syn::parse::Parser::parse_str(<syn::Ident as syn::ext::IdentExt>::parse_any, name)
                .ok()?;
        ident.set_span(span);
        Some(ident)
    };
    match cell.split("::").map(segment).collect::<Option<Vec<_>>>().as_deref() {
        Some([variant]) => Ok(quote_spanned!(span=> <#value_type>::#variant)),
        Some(path) => Ok(quote!(#(#path)::*)),
        None => {
            Err(format!("the value {cell:?} names no variant; write it like `If` or `Token::If`"))
        }
    }
}

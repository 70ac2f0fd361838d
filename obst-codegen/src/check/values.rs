//! The cells of a key file's value column, as expressions.

use obst_plan::KeyType;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

use super::extremes::Extremes;
use crate::tokens::leaves;

/// How the value column is read, going by how the value type is spelled.
pub enum ValueReader<'a> {
    Str,
    Bytes,
    Scalar(KeyType),
    Float {
        single: bool,
    },
    Bool,
    /// An enum, or an alias of a number.
    Named(&'a TokenStream, Extremes),
}

impl<'a> ValueReader<'a> {
    pub fn of(value_type: &'a TokenStream) -> Self {
        match value_type.to_string().replace(' ', "").as_str() {
            "&'staticstr" => Self::Str,
            "&'static[u8]" => Self::Bytes,
            "bool" => Self::Bool,
            name @ ("f32" | "f64") => Self::Float { single: name == "f32" },
            name => KeyType::named(name)
                .filter(|scalar| !scalar.is_text())
                .map_or(Self::Named(value_type, Extremes::default()), Self::Scalar),
        }
    }

    /// `span` is that of the file's name, and `place` gives that name with the row's line.
    pub fn value(
        &mut self,
        cell: &str,
        span: Span,
        place: &dyn Fn() -> String,
    ) -> Result<TokenStream, String> {
        let token = |literal: Literal| Ok(TokenTree::from(literal).into());
        let misfit = |name: &str| {
            format!("the value {cell:?} is no `{name}`; correct it, or the table's value type")
        };
        match *self {
            Self::Str => token(Literal::string(cell)),
            Self::Bytes => token(Literal::byte_string(cell.as_bytes())),
            Self::Scalar(scalar) => match scalar.parse(cell).map(|key| key.bounds()) {
                Ok((least, greatest)) if least == greatest => token(scalar_literal(scalar, least)),
                _ => Err(misfit(&scalar.to_string())),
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
            Self::Named(value_type, ref mut extremes) => {
                let value = named_value(value_type, cell, span)?;
                let Some(fits) = extremes.check(value_type, cell) else { return Ok(value) };
                let name = value_type.to_string().replace(' ', "");
                let message = format!("{}: {}", place(), misfit(&name));
                let message = message.replace('{', "{{").replace('}', "}}");
                let span = Span::call_site().located_at(span);
                Ok(
                    quote_spanned!(span=> { const _: () = ::core::assert!(#fits, #message); #value }),
                )
            }
        }
    }
}

/// A char or an integer, without a suffix.
fn scalar_literal(key_type: KeyType, ordinal: u128) -> Literal {
    match key_type {
        KeyType::Char => Literal::character(char::from_u32(ordinal as u32).unwrap_or_default()),
        _ if key_type.zero() > 0 => {
            Literal::i128_unsuffixed(ordinal.wrapping_sub(key_type.zero()) as i128)
        }
        _ => Literal::u128_unsuffixed(ordinal),
    }
}

fn named_value(value_type: &TokenStream, cell: &str, file: Span) -> Result<TokenStream, String> {
    // rustc's errors then point at the file's name, and its lints pass over what nobody wrote.
    let span = Span::call_site().located_at(file);
    if let Some(mut number) = number(cell) {
        number.set_span(span);
        return Ok(number.into_token_stream());
    }
    let mut path = Vec::new();
    for name in cell.split("::") {
        path.push(identifier(name, span).ok_or_else(|| no_variant(value_type, cell))?);
    }
    Ok(match &path[..] {
        [variant] => quote_spanned!(span=> <#value_type>::#variant),
        _ => quote_spanned!(span=> #(#path)::*),
    })
}

fn no_variant(value_type: &TokenStream, cell: &str) -> String {
    // Only here, since a type of the user's own may have this name too.
    let fault = match leaves(value_type.clone()).pop() {
        Some(TokenTree::Ident(name)) if name == "String" => {
            "is text, but a constant cannot be a `String`; make the value type `&str`"
        }
        _ => "names no variant; write it like `If` or `Token::If`",
    };
    format!("the value {cell:?} {fault}")
}

fn number(cell: &str) -> Option<Literal> {
    let integer = |name| {
        let wide = KeyType::named(name)?;
        Some(scalar_literal(wide, wide.parse(cell).ok().filter(|key| !key.is_range())?.bounds().0))
    };
    if !cell.trim_start_matches('-').starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    let float = || cell.parse().ok().filter(|&value| f64::is_finite(value));
    integer("i128").or_else(|| integer("u128")).or_else(|| float().map(Literal::f64_unsuffixed))
}

/// The name, made raw in case it is a keyword.
fn identifier(name: &str, span: Span) -> Option<Ident> {
    let name = name.strip_prefix("r#").unwrap_or(name);
    // rustc's lexer reports faults itself, so it is shown only what looks like a name.
    let in_name = |char: char| char.is_alphabetic() || char.is_ascii_digit() || char == '_';
    if !name.chars().all(in_name) || name.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    match name {
        "" | "_" | "Self" => None,
        "crate" | "self" | "super" => Some(Ident::new(name, span)),
        _ if name.is_ascii() => Some(Ident::new_raw(name, span)),
        _ => {
            let mut ident: Ident = syn::parse_str(name).ok()?;
            ident.set_span(span);
            Some(ident)
        }
    }
}

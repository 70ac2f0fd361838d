//! Converts the cells of a key file's value column to Rust expressions.

use obst_plan::KeyType;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::tokens::leaves;

/// How to parse a cell of a key file. The name of the value type decides this, because a macro
/// cannot resolve types.
pub enum ValueReader<'a> {
    Str,
    Bytes,
    Scalar(KeyType),
    F32,
    F64,
    Bool,
    /// Any other type, which is assumed to be an enum or an alias of a numeric type.
    Named(&'a TokenStream, Widths),
}

impl<'a> ValueReader<'a> {
    pub fn of(value_type: &'a TokenStream) -> Self {
        match value_type.to_string().replace(' ', "").as_str() {
            "&'staticstr" => Self::Str,
            "&'static[u8]" => Self::Bytes,
            "bool" => Self::Bool,
            "f32" => Self::F32,
            "f64" => Self::F64,
            name => KeyType::named(name)
                .filter(|scalar| !scalar.is_text())
                .map_or(Self::Named(value_type, Widths::default()), Self::Scalar),
        }
    }

    /// Converts a cell to an expression. For errors, `span` points at the key file's name in the
    /// user's source, and `place` returns the cell's `file:line`.
    pub fn value(
        &mut self,
        cell: &str,
        span: Span,
        place: &dyn Fn() -> String,
    ) -> Result<TokenStream, String> {
        let token = |literal: Literal| Ok(TokenTree::from(literal).into());
        let invalid = |cause: &str| Err(format!("the value {cell:?} {cause}"));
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
            Self::F32 | Self::F64 => match (&*self, cell.parse::<f64>()) {
                (Self::F32, Ok(value)) if (value as f32).is_finite() => {
                    token(Literal::f32_unsuffixed(cell.parse().unwrap_or_default()))
                }
                (Self::F64, Ok(value)) if value.is_finite() => {
                    token(Literal::f64_unsuffixed(value))
                }
                _ => invalid("is not a finite number; write it like `-0.25`"),
            },
            Self::Bool => match cell.to_ascii_lowercase().parse::<bool>() {
                Ok(value) => Ok(value.into_token_stream()),
                Err(_) => invalid("is not a `bool`; write `true` or `false`"),
            },
            Self::Named(value_type, ref mut widths) => {
                // This span makes rustc's errors point at the key file's name, and silences lints.
                let span = Span::call_site().located_at(span);
                let Some((mut number, fits)) = widths.number(value_type, cell) else {
                    return variant(value_type, cell, span).or_else(invalid);
                };
                number.set_span(span);
                let Some(fits) = fits else { return token(number) };
                let name = value_type.to_string().replace(' ', "");
                let message = format!("{}: {}", place(), misfit(&name));
                let message = message.replace('{', "{{").replace('}', "}}");
                let assertion = quote_spanned!(span=> ::core::assert!(#fits, #message));
                Ok(quote_spanned!(span=> { const _: () = #assertion; #number }))
            }
        }
    }
}

fn scalar_literal(key_type: KeyType, ordinal: u128) -> Literal {
    if key_type == KeyType::Char {
        return Literal::character(char::from_u32(ordinal as u32).unwrap_or_default());
    }
    match key_type.zero() {
        0 => Literal::u128_unsuffixed(ordinal),
        zero => Literal::i128_unsuffixed(ordinal.wrapping_sub(zero) as i128),
    }
}

/// The greatest width in bits among the positive, negative and float values read so far.
///
/// A macro cannot see through a type alias, and rustc silently wraps an overflowing literal that a
/// macro wrote. So `const` assertions check that the numbers fit. An assertion for every row would
/// slow the build. Only a number that is wider than all earlier ones of its kind gets one, because
/// any other number fits if the earlier ones do.
#[derive(Default)]
pub struct Widths {
    positive: u32,
    negative: u32,
    float: u32,
}

impl Widths {
    /// Parses a number. If it needs more bits than any earlier number of its kind, also returns an
    /// expression that tests whether the number fits in `ty`.
    fn number(&mut self, ty: &TokenStream, cell: &str) -> Option<(Literal, Option<TokenStream>)> {
        if !cell.trim_start_matches('-').starts_with(|first: char| first.is_ascii_digit()) {
            return None;
        }
        let integer = |name| {
            let wide = KeyType::named(name)?;
            let key = wide.parse(cell).ok().filter(|key| !key.is_range())?;
            Some(key.bounds().0.wrapping_sub(wide.zero()))
        };
        let (literal, record, bits, fits) = if let Some(value) = integer("u128") {
            // Seven bits fit in every integer type, so they need no check.
            let bits = (u128::BITS - value.leading_zeros()).saturating_sub(7);
            let fits = quote!(<#ty>::MAX as ::core::primitive::u128 >= #value);
            (Literal::u128_unsuffixed(value), &mut self.positive, bits, fits)
        } else if let Some(value) = integer("i128").map(|value| value as i128) {
            let bits = i128::BITS - value.leading_ones() + 1;
            let fits = quote!(#value >= <#ty>::MIN as ::core::primitive::i128);
            (Literal::i128_unsuffixed(value), &mut self.negative, bits, fits)
        } else {
            let value = cell.parse::<f64>().ok().filter(|value| value.is_finite())?;
            let bits = if (value as f32).is_finite() { 0 } else { 64 };
            let fits = quote!(::core::mem::size_of::<#ty>() >= 8);
            (Literal::f64_unsuffixed(value), &mut self.float, bits, fits)
        };
        let is_record = bits > *record;
        *record = bits.max(*record);
        Some((literal, is_record.then_some(fits)))
    }
}

/// Converts a cell such as `If` or `Token::If` to a path, or says what is wrong with it.
fn variant(value_type: &TokenStream, cell: &str, span: Span) -> Result<TokenStream, &'static str> {
    let mut path = Vec::new();
    for name in cell.split("::") {
        path.push(identifier(name, span).ok_or_else(|| no_variant(value_type))?);
    }
    Ok(match &path[..] {
        [variant] => quote_spanned!(span=> <#value_type>::#variant),
        _ => quote_spanned!(span=> #(#path)::*),
    })
}

fn no_variant(value_type: &TokenStream) -> &'static str {
    // `String` is rejected as a value type only here, after a cell has failed to parse as a
    // variant. An earlier check would also reject a user's own enum named `String`.
    match leaves(value_type.clone()).pop() {
        Some(TokenTree::Ident(name)) if name == "String" => {
            "is text, but a constant cannot be a `String`; make the value type `&str`"
        }
        _ => "names no variant; write it like `If` or `Token::If`",
    }
}

/// Converts a name to a raw identifier (`r#name`), because the name may be a keyword.
fn identifier(name: &str, span: Span) -> Option<Ident> {
    let name = name.strip_prefix("r#").unwrap_or(name);
    // rustc's lexer would emit its own errors for bad input, so reject such input first.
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

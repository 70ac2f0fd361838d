//! The rows of a key file as entries.

use obst_plan::file::read_keys;
use obst_plan::{Entry, KeyType, Weight};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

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
    let Some(rows) = file.read(read_keys, report) else { return entries };
    if rows.is_empty() {
        report
            .warn(file.span, format!("the key file {} has no rows; add the keys to it", file.name));
    }
    let stray = rows.iter().find_map(|row| Some((row.line, row.value.as_ref()?)));
    // It may be the tail of a weight such as `1,200`, so it must not pass unseen.
    if let (None, Some((line, cell))) = (&column, stray) {
        let message = format!(
            "this row has the value {cell:?}, but the table has no value type; \
             remove the column, or declare the table as `{key_type} => Type`"
        );
        Origin { span: file.span, line: Some(line) }.error(settings, &message, report);
    }
    for row in rows {
        let origin = Origin { span: file.span, line: Some(row.line) };
        let value = match &column {
            Some(column) => column.value(row.value.as_deref(), file.span),
            None => Ok(TokenStream::new()),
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
                    "the value {cell:?} is no `{scalar}`; correct it, or the table's value type"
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

fn named_value(value_type: &TokenStream, cell: &str, file: Span) -> Result<TokenStream, String> {
    // rustc's errors then point at the file's name, and its lints pass over what nobody wrote.
    let span = Span::call_site().located_at(file);
    if let Some(mut number) = number(cell) {
        number.set_span(span);
        return Ok(number.into_token_stream());
    }
    match cell.split("::").map(|name| identifier(name, span)).collect::<Option<Vec<_>>>().as_deref()
    {
        Some([variant]) => Ok(quote_spanned!(span=> <#value_type>::#variant)),
        Some(path) => Ok(quote_spanned!(span=> #(#path)::*)),
        None => {
            Err(format!("the value {cell:?} names no variant; write it like `If` or `Token::If`"))
        }
    }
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

//! Splits the lists inside `#[obst(…)]` into options, and parses the common kinds of value.

use proc_macro2::{Group, Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitBool, LitStr, Result, Token};

use super::attributes::Attribute;
use crate::report::{Report, unknown};
use crate::tokens::split_at_commas;

/// Returns the options of all the `#[obst(…)]` attributes, as one list.
pub fn list_of(attributes: &[Attribute], report: &mut Report) -> Vec<TokenStream> {
    let mut options = Vec::new();
    for attribute @ Attribute { name, meta, .. } in attributes {
        match attribute.list() {
            _ if name != "obst" => {}
            Some(list) => options.append(&mut split_at_commas(list)),
            None => {
                let message = "put the options in parentheses: `#[obst(…)]`";
                report.add(Error::new_spanned(quote!(#(#meta)*), message));
            }
        }
    }
    options
}

pub fn inner_list(
    option: &Ident,
    input: ParseStream<'_>,
    example: &str,
) -> Result<Vec<TokenStream>> {
    if !input.peek(syn::token::Paren) {
        let message = format!("`{option}` takes a list, as in `{option}({example})`");
        return Err(Error::new(option.span(), message));
    }
    Ok(split_at_commas(input.parse::<Group>()?.stream()))
}

pub fn given_twice(option: &Ident, fix: &str) -> Error {
    Error::new(option.span(), format!("`{option}` is given twice; {fix}"))
}

/// A callback that is given an option's name, and parses the rest of that option.
type Reader<'a> = dyn FnMut(&Ident, ParseStream<'_>, &mut Report) -> Result<()> + 'a;

/// Parses each option separately, so that an error in one does not hide errors in the others.
pub fn each_option(options: Vec<TokenStream>, report: &mut Report, read: &mut Reader<'_>) {
    for option in options {
        let one = |input: ParseStream<'_>| {
            let name = Ident::parse_any(input)
                .map_err(|_| input.error("expected the name of an option"))?;
            read(&name, input, report)?;
            if input.is_empty() { Ok(()) } else { Err(input.error("expected `,` between options")) }
        };
        let result = one.parse2(option);
        report.check(result);
    }
}

/// Consumes the `=` after an option's name, and returns `input`, which then starts at the value.
pub fn value_of<'a>(
    name: &Ident,
    input: ParseStream<'a>,
    example: &str,
) -> Result<ParseStream<'a>> {
    if input.parse::<Token![=]>().is_err() || input.is_empty() {
        let message = format!("`{name}` needs a value, as in `{name} = {example}`");
        return Err(Error::new(name.span(), message));
    }
    Ok(input)
}

/// Parses the rest of a boolean option: `= true`, `= false`, or nothing, which means true.
pub fn flag(input: ParseStream<'_>) -> Result<bool> {
    let Some(equals) = input.parse::<Option<Token![=]>>()? else { return Ok(true) };
    let span = if input.is_empty() { equals.span } else { input.span() };
    let value = input.parse::<LitBool>().map(|flag| flag.value);
    value.map_err(|_| Error::new(span, "expected `true` or `false`, or the option's name alone"))
}

/// Parses one of the names in `named`, with or without quotes, and returns its value.
pub fn choice<T: Copy>(input: ParseStream<'_>, noun: &str, named: &[(&str, T)]) -> Result<T> {
    let span = input.span();
    let word = match input.parse::<Option<LitStr>>()? {
        Some(quoted) => quoted.value(),
        None => input.parse::<TokenStream>()?.to_string().replace(' ', ""),
    };
    let mut names = Vec::new();
    for &(name, value) in named {
        if name == word {
            return Ok(value);
        }
        names.push(name);
    }
    Err(Error::new(span, unknown(noun, &word, &names)))
}

//! The lists inside `#[obst(…)]`, option by option.

use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, LitBool, LitStr, Result, Token};

use crate::report::{Report, unknown};
use crate::tokens::through_comma;

/// The lists of the `#[obst(…)]` attributes.
pub fn lists(attributes: &[Attribute], report: &mut Report) -> Vec<TokenStream> {
    let ours = attributes.iter().filter(|attribute| attribute.path().is_ident("obst"));
    let list = |attribute: &Attribute| {
        let bare =
            |_| Error::new_spanned(&attribute.meta, "put the options in parentheses: `#[obst(…)]`");
        Some(report.check(attribute.meta.require_list().map_err(bare))?.tokens.clone())
    };
    ours.filter_map(list).collect()
}

/// Reads what follows the name of one option.
type Reader<'a> = dyn FnMut(&Ident, ParseStream<'_>, &mut Report) -> Result<()> + 'a;

/// Reads each option on its own, so that a fault in one hides none in the others.
pub fn each_option(lists: Vec<TokenStream>, report: &mut Report, read: &mut Reader<'_>) {
    let split = |input: ParseStream<'_>| {
        Ok(std::iter::from_fn(|| (!input.is_empty()).then(|| through_comma(input)))
            .collect::<Vec<_>>())
    };
    let options = lists.into_iter().flat_map(|list| split.parse2(list).unwrap_or_default());
    for option in options.filter(|option| !option.is_empty()) {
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

/// Steps over the `=` in front of a value.
pub fn value_of<'a>(
    name: &Ident,
    input: ParseStream<'a>,
    example: &str,
) -> Result<ParseStream<'a>> {
    if input.parse::<Token![=]>().is_err() || input.is_empty() {
        return Err(Error::new(
            name.span(),
            format!("`{name}` needs a value, as in `{name} = {example}`"),
        ));
    }
    Ok(input)
}

/// An option that is on if it stands alone.
pub fn flag(input: ParseStream<'_>) -> Result<bool> {
    let Some(equals) = input.parse::<Option<Token![=]>>()? else { return Ok(true) };
    let span = if input.is_empty() { equals.span } else { input.span() };
    let value = input.parse::<LitBool>().map(|flag| flag.value);
    value.map_err(|_| Error::new(span, "expected `true` or `false`, or the option's name alone"))
}

/// One of some names, with or without quotes.
pub fn choice<T: Copy>(input: ParseStream<'_>, noun: &str, named: &[(&str, T)]) -> Result<T> {
    let span = input.span();
    let word = match input.parse::<Option<LitStr>>()? {
        Some(quoted) => quoted.value(),
        None => input.parse::<TokenStream>()?.to_string().replace(' ', ""),
    };
    named.iter().find(|(name, _)| *name == word).map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = named.iter().map(|&(name, _)| name).collect();
        Error::new(span, unknown(noun, &word, &names))
    })
}

//! Parses the input of `table!`. After a syntax error, parsing resumes at the next entry or table.

use obst_plan::{KeyType, Weight};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token, token};

use super::attributes::{Attribute, Visibility};
use super::conditions::Conditions;
use super::fragments::keep_precedence;
use super::grammar::{Recognizer, Structs, recognize};
use super::literal::{self, KeyLiteral};
use super::options::{each_option, list_of, value_of};
use super::settings::{self, MacroKind, Settings, not_for_entries};
use crate::report::Report;
use crate::tokens::{is_mark, take};

pub struct Declaration {
    /// The table's attributes, except for `#[obst(…)]`.
    pub attributes: Vec<Attribute>,
    pub settings: Settings,
    pub visibility: Visibility,
    pub name: Ident,
    pub key_type: KeyType,
    pub value_type: Option<TokenStream>,
    pub entries: Vec<WrittenEntry>,
}

pub struct WrittenEntry {
    /// The words of the entry's `suggest_for` options.
    pub stand_ins: Vec<(String, Span)>,
    /// The entry's first key and then its aliases. This is never empty.
    pub keys: Vec<(KeyLiteral, Weight)>,
    /// The span of the `=>`, and the expression after it.
    pub value: Option<(Span, TokenStream)>,
}

/// Returns the path of the crate `obst`, and the tables that no `#[cfg]` removes.
pub fn parse(
    input: TokenStream,
    conditions: &mut Conditions,
    report: &mut Report,
) -> (TokenStream, Vec<Declaration>) {
    let (mut obst, mut tables) = (TokenStream::new(), Vec::new());
    let parser = |input: ParseStream<'_>| {
        obst = input.parse::<TokenTree>()?.into();
        input.parse::<Token![;]>()?;
        while !input.is_empty() {
            let start = input.cursor();
            let table = declaration(input, &obst, conditions, report);
            match report.check(table) {
                Some(table) => tables.extend(table),
                None => skip_declaration(input),
            }
            if input.cursor() == start {
                input.parse::<TokenTree>()?;
            }
        }
        Ok(())
    };
    let result = parser.parse2(input);
    if report.error_count() == 0 {
        report.check(result);
    }
    (obst, tables)
}

fn declaration(
    input: ParseStream<'_>,
    obst: &TokenStream,
    conditions: &mut Conditions,
    report: &mut Report,
) -> Result<Option<Declaration>> {
    let attributes = conditions.apply(Attribute::parse_all(input)?)?;
    let visibility = Visibility::parse(input)?;
    let Ok(keyword) = input.parse::<Token![struct]>() else {
        let example = "struct Name: str => Value { \"key\": 1 => value }";
        return Err(input.error(format!("expected a table, as in `{example}`")));
    };
    let unnamed = |_| Error::new(keyword.span, "expected the table's name after this");
    let name = input.parse().map_err(unnamed)?;
    let (present, mut attributes) = (attributes.is_some(), attributes.unwrap_or_default());
    let settings =
        Settings::parse(MacroKind::Table, list_of(&attributes, report), obst.clone(), report);
    attributes.retain(|attribute| attribute.name != "obst");
    // Declare the table even if its body fails to parse, so that code that uses it still compiles.
    let mut table = Declaration {
        attributes,
        settings,
        visibility,
        name,
        key_type: KeyType::Str,
        value_type: None,
        entries: Vec::new(),
    };
    let result = body(input, &mut table, present, conditions, report);
    if report.check(result).is_none() {
        skip_declaration(input);
    }
    Ok(present.then_some(table))
}

fn body(
    input: ParseStream<'_>,
    table: &mut Declaration,
    is_present: bool,
    conditions: &mut Conditions,
    report: &mut Report,
) -> Result<()> {
    if input.parse::<Token![:]>().is_err() {
        let message = "the key type is missing; write `: str` after this name";
        return Err(Error::new(table.name.span(), message));
    }
    let missing =
        |span, what| Error::new(span, format!("expected the type of the {what} after this"));
    let written =
        recognize(input, &mut |at| at.ty()).map_err(|_| missing(table.name.span(), "keys"))?;
    let key_type = match settings::key_type(&written) {
        Err(_) if !is_present => None,
        result => report.check(result),
    };
    table.key_type = key_type.unwrap_or(KeyType::Str);
    if let Some(arrow) = input.parse::<Option<Token![=>]>>()? {
        let written = recognize(input, &mut |at| at.ty()).map(keep_precedence);
        table.value_type = Some(written.map_err(|_| missing(arrow.spans[0], "values"))?);
    }
    if input.parse::<Option<Token![;]>>()?.is_some() {
        return Ok(());
    }
    if !input.peek(token::Brace) {
        return Err(input.error("expected `=> ValueType`, entries in braces, or `;`"));
    }
    let braced;
    syn::braced!(braced in input);
    if key_type.is_some() {
        table.entries = entries(&braced, conditions, report);
    } else {
        // The key type is invalid, so drop the entries to avoid an error for each of them. First
        // guess a key type from them, so that the code which calls the table still compiles.
        let entries = entries(&braced, conditions, &mut Report::default());
        let mut keys = Vec::new();
        for entry in &entries {
            entry.keys.iter().for_each(|(key, _)| keys.push(key));
        }
        table.key_type = literal::infer_key_type(&mut keys.into_iter());
    }
    input.parse::<Option<Token![;]>>().map(drop)
}

fn entries(
    input: ParseStream<'_>,
    conditions: &mut Conditions,
    report: &mut Report,
) -> Vec<WrittenEntry> {
    let mut entries = Vec::new();
    while !input.is_empty() {
        let attempt = input.fork();
        let entry = entry(&attempt, conditions, report);
        match report.check(entry) {
            Some(entry) => {
                entries.extend(entry);
                input.advance_to(&attempt);
            }
            None => while !take(input, ',') && input.parse::<TokenTree>().is_ok() {},
        }
    }
    entries
}

fn skip_declaration(input: ParseStream<'_>) {
    let begins = || input.peek(Token![struct]) || input.peek(Token![pub]) || input.peek(Token![#]);
    while !begins() && input.parse::<TokenTree>().is_ok() {}
}

fn entry(
    input: ParseStream<'_>,
    conditions: &mut Conditions,
    report: &mut Report,
) -> Result<Option<WrittenEntry>> {
    let attributes = conditions.apply(Attribute::parse_all(input)?)?;
    let mut keys = Vec::with_capacity(1);
    loop {
        refuse_catch_all(input)?;
        keys.push((input.parse()?, literal::optional_weight(input, report)?));
        if !take(input, '|') {
            break;
        }
    }
    let arrow = input.span();
    let value = match input.parse::<Option<Token![=>]>>()? {
        Some(_) if input.is_empty() || input.peek(Token![,]) => {
            return Err(Error::new(arrow, "expected a value after this `=>`"));
        }
        Some(_) => Some((arrow, value(input)?)),
        None => None,
    };
    if !take(input, ',') && !input.is_empty() {
        return Err(input.error("expected `,`; an entry is `\"key\": weight => value,`"));
    }
    let Some(attributes) = attributes else { return Ok(None) };
    Ok(Some(WrittenEntry { stand_ins: stand_ins(&attributes, report), keys, value }))
}

/// Gives a specific error for `_ => 0` and `other => 0`, which users may carry over from a `match`.
fn refuse_catch_all(input: ParseStream<'_>) -> Result<()> {
    if input.cursor().ident().is_none() {
        return Ok(());
    }
    let name = Recognizer::new(input.cursor());
    let is_variable = name.is_name()
        && !name.token().contains(char::is_uppercase)
        && matches!(name.following().token(), "=>" | "if");
    let fix = match name.token() {
        "_" if name.following().is(":") => "give the weight of the misses as `#[obst(misses = …)]`",
        "_" => "remove this, and use `unwrap_or` on the lookup",
        _ if is_variable => "write a key as a literal, or use `unwrap_or` on the lookup",
        _ => return Ok(()),
    };
    Err(input.error(format!("a table has no entry for other keys: a miss is `None`; {fix}")))
}

fn stand_ins(attributes: &[Attribute], report: &mut Report) -> Vec<(String, Span)> {
    let mut words = Vec::new();
    if attributes.is_empty() {
        return words;
    }
    for Attribute { name, meta, .. } in attributes {
        if name != "obst" && name != "doc" {
            let message = "an entry takes only `#[cfg(…)]` and `#[obst(suggest_for = …)]`";
            let ends_path = |token: &TokenTree| {
                matches!(token, TokenTree::Group(_)) || is_mark(Some(token), "=")
            };
            let path = meta.split(ends_path).next().unwrap_or_default();
            report.add(Error::new_spanned(quote::quote!(#(#path)*), message));
        }
    }
    each_option(list_of(attributes, report), report, &mut |name, input, _| {
        if name == "weight" || name == "alias" {
            let message =
                "here weights and aliases follow the key, as in `\"else\": 40 | \"elif\": 3`";
            return Err(Error::new(name.span(), message));
        } else if name != "suggest_for" {
            return Err(not_for_entries(name, &["suggest_for"]));
        }
        let span = value_of(name, input, "\"switch\"")?.span();
        words.push((literal::text(input)?, span));
        Ok(())
    });
    words
}

fn value(input: ParseStream<'_>) -> Result<TokenStream> {
    // Most values are a single literal. Take those directly, since a table may have thousands.
    if let Some((_, rest)) = input.cursor().literal() {
        if rest.eof() || rest.punct().is_some_and(|(punct, _)| punct.as_char() == ',') {
            return Ok(TokenTree::Literal(input.parse()?).into());
        }
    }
    recognize(input, &mut |at| at.expression(Structs::Allowed)).map(keep_precedence)
}

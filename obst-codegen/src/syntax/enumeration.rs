//! An enum under `#[derive(Table)]`.

use obst_plan::Weight;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Error, Generics, Token, Visibility};

use super::attributes::{each_option, lists, value_of};
use super::literal::{self, KeyLiteral};
use super::settings::{FOR_VARIANTS, Settings, Way, not_for_entries};
use crate::report::Report;

pub struct Enumeration {
    pub attributes: Vec<Attribute>,
    pub settings: Settings,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub options: VariantOptions,
}

#[derive(Default)]
pub struct VariantOptions {
    pub key: Option<KeyLiteral>,
    pub weight: Option<Weight>,
    pub aliases: Vec<(KeyLiteral, Weight)>,
    pub stand_ins: Vec<(String, Span)>,
    pub skip: bool,
}

pub fn parse(input: TokenStream, report: &mut Report) -> Option<Enumeration> {
    let DeriveInput { attrs: attributes, vis: visibility, ident: name, generics, data } =
        report.check(syn::parse2(input))?;
    let Data::Enum(data) = data else {
        report.error(
            name.span(),
            "`Table` is derived for enums; for other values, use `obst::table!`",
        );
        return None;
    };
    let settings = Settings::parse(Way::Derive, lists(&attributes, report), quote!(::obst), report);
    let mut variants = Vec::new();
    for variant in data.variants {
        let options = VariantOptions::parse(&variant, report);
        variants.push(Variant { attributes: variant.attrs, name: variant.ident, options });
    }
    if settings.rename_all.is_none() {
        warn_of_strum(&attributes, &["serialize_all"], "rename_all", report);
    }
    Some(Enumeration { attributes, settings, visibility, name, generics, variants })
}

/// Someone who keeps strum for another derive may expect its spellings to count here too.
fn warn_of_strum(attributes: &[Attribute], theirs: &[&str], ours: &str, report: &mut Report) {
    let strums = attributes.iter().filter(|attribute| attribute.path().is_ident("strum"));
    let mut tokens = strums
        .filter_map(|strum| strum.meta.require_list().ok())
        .flat_map(|list| list.tokens.clone());
    if let Some(option) = tokens.find(|token| theirs.contains(&token.to_string().as_str())) {
        report.warn(
            option.span(),
            format!("obst does not read strum's `{option}`; add `#[obst({ours} = …)]`"),
        );
    }
}

impl VariantOptions {
    fn parse(variant: &syn::Variant, report: &mut Report) -> Self {
        let (mut parsed, errors) = (Self::default(), report.error_count());
        each_option(lists(&variant.attrs, report), report, &mut |name, input, report| {
            let twice = |cure| Error::new(name.span(), format!("`{name}` is given twice; {cure}"));
            match name.to_string().as_str() {
                "key" if parsed.key.is_some() => return Err(twice("make the second an `alias`")),
                "weight" if parsed.weight.is_some() => {
                    return Err(twice("an alias takes one as `alias = \"x\": 3`"));
                }
                "key" => parsed.key = Some(value_of(name, input, "\"if\"")?.parse()?),
                "weight" => {
                    parsed.weight = Some(literal::weight(value_of(name, input, "120")?, report)?)
                }
                "alias" => {
                    let key = value_of(name, input, "\"elsif\"")?.parse()?;
                    let weighted = input.parse::<Option<Token![:]>>()?.is_some();
                    parsed.aliases.push((
                        key,
                        if weighted { literal::weight(input, report)? } else { Weight::ONE },
                    ));
                }
                "suggest_for" => {
                    let span = value_of(name, input, "\"switch\"")?.span();
                    parsed.stand_ins.push((literal::text(input)?, span));
                }
                "skip" => parsed.skip = true,
                _ => return Err(not_for_entries(name, &FOR_VARIANTS)),
            }
            Ok(())
        });
        if report.error_count() > errors && (parsed.key.is_none() || !variant.fields.is_empty()) {
            // The faulty option may have been the `key` or the `skip`.
            return Self { skip: true, ..Self::default() };
        }
        let described = parsed.key.is_some()
            || parsed.weight.is_some()
            || !parsed.aliases.is_empty()
            || !parsed.stand_ins.is_empty();
        if parsed.skip && described {
            report.error(
                variant.ident.span(),
                "a skipped variant has no key; remove `skip` or the rest",
            );
        }
        if !parsed.skip && parsed.key.is_none() && parsed.aliases.is_empty() {
            warn_of_strum(&variant.attrs, &["serialize", "to_string"], "key", report);
        }
        if !parsed.skip && !variant.fields.is_empty() {
            report.error(
                variant.ident.span(),
                "a key cannot fill this variant's fields; add `#[obst(skip)]`",
            );
            parsed.skip = true;
        }
        parsed
    }
}

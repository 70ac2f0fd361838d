//! An enum under `#[derive(Table)]`.

use obst_plan::Weight;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Error, Generics, Token, Visibility};

use super::attributes::{each_option, lists, value_of};
use super::catch_all::CatchAll;
use super::derive_input;
use super::discriminant::Discriminant;
use super::literal::{self, KeyLiteral};
use super::settings::{FOR_VARIANTS, MacroKind, Settings, not_for_entries};
use crate::report::Report;

pub struct Enumeration {
    pub attributes: Vec<Attribute>,
    pub settings: Settings,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<Variant>,
    /// It is also among the variants, as a skipped one.
    pub catch_all: Option<CatchAll>,
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub options: VariantOptions,
    /// Written or counted on, unless that takes more than literals.
    pub discriminant: Option<Discriminant>,
    pub writes_discriminant: bool,
}

#[derive(Default)]
pub struct VariantOptions {
    pub key: Option<KeyLiteral>,
    pub weight: Option<Weight>,
    pub aliases: Vec<Alias>,
    pub stand_ins: Vec<(String, Span)>,
    /// Also set for the `other` variant, which has no key either.
    pub skip: bool,
    other: bool,
}

pub struct Alias {
    pub key: KeyLiteral,
    pub weight: Weight,
    pub is_hidden: bool,
}

pub fn parse(input: TokenStream, report: &mut Report) -> Option<Enumeration> {
    let DeriveInput { attrs: attributes, vis: visibility, ident: name, generics, data } =
        report.check(derive_input::parse(input))?;
    let Data::Enum(data) = data else {
        report.error(
            name.span(),
            "`Table` is derived for enums; for other values, use `obst::table!`",
        );
        return None;
    };
    let settings =
        Settings::parse(MacroKind::Derive, lists(&attributes, report), quote!(::obst), report);
    let (mut variants, mut catch_all) = (Vec::new(), None::<CatchAll>);
    let mut counted = Some(Discriminant::ZERO);
    for variant in data.variants {
        let options = VariantOptions::parse(&variant, report);
        match &catch_all {
            _ if !options.other => {}
            Some(CatchAll { variant: first, .. }) => {
                let message = format!("`{first}` already takes all other words; use `skip` here");
                report.error(variant.ident.span(), message);
            }
            None => catch_all = report.check(CatchAll::parse(&variant)),
        }
        let written = variant.discriminant.as_ref().map(|(_, value)| Discriminant::read(value));
        let discriminant = written.unwrap_or(counted);
        counted = discriminant.and_then(Discriminant::successor);
        variants.push(Variant {
            attributes: variant.attrs,
            name: variant.ident,
            options,
            discriminant,
            writes_discriminant: written.is_some(),
        });
    }
    if settings.rename_all.is_none() {
        warn_of_strum(&attributes, &["serialize_all"], "rename_all", report);
    }
    Some(Enumeration { attributes, settings, visibility, name, generics, variants, catch_all })
}

/// Someone who keeps strum for another derive may expect its spellings to count here too.
fn warn_of_strum(attributes: &[Attribute], theirs: &[&str], ours: &str, report: &mut Report) {
    let strums = attributes.iter().filter(|attribute| attribute.path().is_ident("strum"));
    let mut tokens = strums
        .filter_map(|strum| strum.meta.require_list().ok())
        .flat_map(|list| list.tokens.clone());
    if let Some(option) = tokens.find(|token| theirs.contains(&token.to_string().as_str())) {
        let first = report.warning_count();
        report.warn(
            option.span(),
            format!("obst does not read strum's `{option}`; add `#[obst({ours} = …)]`"),
        );
        report.scope_warnings(first, attributes);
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
                option @ ("alias" | "hidden_alias") => {
                    let key = value_of(name, input, "\"elsif\"")?.parse()?;
                    let weight = match input.parse::<Option<Token![:]>>()? {
                        Some(_) => literal::weight(input, report)?,
                        None => Weight::ONE,
                    };
                    parsed.aliases.push(Alias { key, weight, is_hidden: option != "alias" });
                }
                "suggest_for" => {
                    let span = value_of(name, input, "\"switch\"")?.span();
                    parsed.stand_ins.push((literal::text(input)?, span));
                }
                "skip" => parsed.skip = true,
                "other" => parsed.other = true,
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
        if parsed.other && (described || parsed.skip) {
            let cure = match parsed.weight {
                Some(_) => "give the weight of all other words as `misses` on the enum",
                None => "remove `other` or the rest",
            };
            report.error(variant.ident.span(), format!("`other` stands alone; {cure}"));
        } else if parsed.skip && described {
            report.error(
                variant.ident.span(),
                "a skipped variant has no key; remove `skip` or the rest",
            );
        }
        parsed.skip |= parsed.other;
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

//! Parses an enum under `#[derive(Table)]`, with the options and discriminants of its variants.

use obst_plan::{KeyType, Weight};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Lit, Result, token};

use super::attributes::{Attribute, Visibility};
use super::catch_all::CatchAll;
use super::generics::Generics;
use super::grammar::{Structs, recognize};
use super::literal::{self, KeyLiteral};
use super::options::{each_option, given_twice, list_of, value_of};
use super::settings::{FOR_VARIANTS, MacroKind, Settings, not_for_entries};
use crate::report::Report;
use crate::tokens::{is_mark, leaves, take};

pub struct Enumeration {
    pub attributes: Vec<Attribute>,
    pub settings: Settings,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<Variant>,
    /// The variant marked `other`. It is also in `variants`, where it counts as skipped.
    pub catch_all: Option<CatchAll>,
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    /// Whether the variant is written without brackets.
    pub is_unit: bool,
    pub has_fields: bool,
    pub may_need_drop: bool,
    pub options: VariantOptions,
    /// The explicit or implicit discriminant, or `None` if it depends on anything but a literal.
    pub discriminant: Option<Discriminant>,
    pub writes_discriminant: bool,
}

#[derive(Default)]
pub struct VariantOptions {
    pub key: Option<KeyLiteral>,
    pub weight: Option<Weight>,
    pub aliases: Vec<Alias>,
    /// The words of the variant's `suggest_for` options.
    pub stand_ins: Vec<(String, Span)>,
    /// Whether the variant has no key, because it is marked `skip` or `other`.
    pub skip: bool,
    pub other: bool,
    /// The text that a variant without a key prints as, instead of its name.
    pub as_str: Option<String>,
}

pub struct Alias {
    pub key: KeyLiteral,
    pub weight: Weight,
    pub is_hidden: bool,
}

pub fn parse(input: TokenStream, report: &mut Report) -> Option<Enumeration> {
    let parsed = (|input: ParseStream<'_>| enumeration(input, report)).parse2(input);
    report.check(parsed)
}

fn enumeration(input: ParseStream<'_>, report: &mut Report) -> Result<Enumeration> {
    let (attributes, visibility) = (Attribute::parse_all(input)?, Visibility::parse(input)?);
    let (keyword, name) = (Ident::parse_any(input)?, Ident::parse_any(input)?);
    if keyword != "enum" {
        let message = "`Table` is derived for enums; for other values, use `obst::table!`";
        return Err(Error::new(name.span(), message));
    }
    let mut generics = Generics::default();
    if !input.peek(token::Brace) {
        recognize(input, &mut |at| generics.read(at))?;
    }
    let settings =
        Settings::parse(MacroKind::Derive, list_of(&attributes, report), quote!(::obst), report);
    let (variants, catch_all) = (Vec::new(), None);
    let mut enumeration =
        Enumeration { attributes, settings, visibility, name, generics, variants, catch_all };
    let body;
    syn::braced!(body in input);
    while !body.is_empty() {
        enumeration.add_variant(&body, report)?;
    }
    Ok(enumeration)
}

impl Enumeration {
    fn add_variant(&mut self, input: ParseStream<'_>, report: &mut Report) -> Result<()> {
        let (attributes, _) = (Attribute::parse_all(input)?, Visibility::parse(input)?);
        let name = Ident::parse_any(input)?;
        let brackets = input.parse::<Option<Group>>()?;
        let is_unit = brackets.is_none();
        let fields = brackets.filter(|fields| !fields.stream().is_empty());
        let (has_fields, writes_discriminant) = (fields.is_some(), take(input, '='));
        let discriminant = match self.variants.last() {
            _ if writes_discriminant => {
                let written = recognize(input, &mut |at| at.expression(Structs::Allowed))?;
                Discriminant::read(&Vec::from_iter(written))
            }
            Some(previous) => previous.discriminant.and_then(Discriminant::successor),
            None => Some(Discriminant { negative: false, magnitude: 0 }),
        };
        if !take(input, ',') && !input.is_empty() {
            return Err(input.error("expected `,`"));
        }
        let options = match self.settings.has_bad_key_type {
            // The invalid `key_type` has already been reported. Skip the variant to avoid more
            // errors.
            true => VariantOptions { skip: true, ..VariantOptions::default() },
            false => VariantOptions::parse(&attributes, &name, has_fields, report),
        };
        match &self.catch_all {
            _ if !options.other => {}
            Some(CatchAll { variant: first, .. }) => {
                let message = format!("`{first}` already takes all other words; use `skip` here");
                report.error(name.span(), message);
            }
            None => self.catch_all = report.check(CatchAll::parse(&name, fields.as_ref())),
        }
        self.variants.push(Variant {
            attributes,
            name,
            is_unit,
            has_fields,
            may_need_drop: fields.is_some_and(|fields| !is_plain_data(&fields)),
            options,
            discriminant,
            writes_discriminant,
        });
        Ok(())
    }
}

impl Variant {
    /// Returns the variant's `as_str` option, or else its name in the style of `rename_all`.
    pub fn renamed(&self, settings: &Settings) -> String {
        let name = self.name.unraw().to_string();
        let styled = settings.rename_all.map(|style| style.apply(&name));
        self.options.as_str.clone().or(styled).unwrap_or(name)
    }

    /// Returns the variant's key or name, and then its aliases. A numeric key gives an empty list.
    pub fn words(&self, settings: &Settings) -> Vec<String> {
        let key = self.options.key.as_ref();
        let Some(first) = key.map_or_else(|| Some(self.renamed(settings)), KeyLiteral::word) else {
            return Vec::new();
        };
        let mut words = vec![first];
        for alias in &self.options.aliases {
            words.extend(alias.key.word());
        }
        words
    }
}

/// Whether a variant's fields name only primitive types, like `&'a str` or `[u8; 4]`.
fn is_plain_data(fields: &Group) -> bool {
    let tokens = leaves(fields.stream());
    (0..tokens.len()).all(|at| match &tokens[at] {
        TokenTree::Ident(ident) => {
            let is_lifetime = at > 0 && is_mark(tokens.get(at - 1), "'");
            let is_field_name =
                is_mark(tokens.get(at + 1), ":") && !is_mark(tokens.get(at + 2), ":");
            let name = ident.to_string();
            let is_primitive =
                KeyType::named(&name).is_some() || ["bool", "f32", "f64"].contains(&&*name);
            is_lifetime || is_field_name || is_primitive
        }
        _ => true,
    })
}

impl VariantOptions {
    fn parse(
        attributes: &[Attribute],
        name: &Ident,
        has_fields: bool,
        report: &mut Report,
    ) -> Self {
        let (mut parsed, errors) = (Self::default(), report.error_count());
        each_option(list_of(attributes, report), report, &mut |name, input, report| {
            let twice = |fix| given_twice(name, fix);
            let value = |example| value_of(name, input, example);
            match name.to_string().as_str() {
                "key" if parsed.key.is_some() => return Err(twice("make the second an `alias`")),
                "weight" if parsed.weight.is_some() => {
                    return Err(twice("an alias takes one as `alias = \"x\": 3`"));
                }
                "key" => parsed.key = Some(value("\"if\"")?.parse()?),
                "weight" => parsed.weight = Some(literal::weight(value("120")?, report)?),
                option @ ("alias" | "hidden_alias") => {
                    let key = value("\"elsif\"")?.parse()?;
                    let weight = literal::optional_weight(input, report)?;
                    parsed.aliases.push(Alias { key, weight, is_hidden: option != "alias" });
                }
                "suggest_for" => {
                    let span = value("\"switch\"")?.span();
                    parsed.stand_ins.push((literal::text(input)?, span));
                }
                "as_str" if parsed.as_str.is_some() => return Err(twice("remove one")),
                "as_str" => parsed.as_str = Some(literal::text(value("\"wheel\"")?)?),
                "skip" => parsed.skip = true,
                "other" => parsed.other = true,
                _ => return Err(not_for_entries(name, &FOR_VARIANTS)),
            }
            Ok(())
        });
        if report.error_count() > errors && (parsed.key.is_none() || has_fields) {
            // The invalid option may be a misspelt `key` or `skip`. Treat the variant as skipped,
            // so that it causes no further errors.
            return Self { skip: true, ..Self::default() };
        }
        let described = parsed.key.is_some()
            || parsed.weight.is_some()
            || !parsed.aliases.is_empty()
            || !parsed.stand_ins.is_empty();
        let conflict = match parsed {
            Self { other: true, weight: Some(_), .. } => Some(
                "`other` stands alone; give the weight of all other words as `misses` on the enum",
            ),
            Self { other: true, skip, .. } if described || skip => {
                Some("`other` stands alone; remove `other` or the rest")
            }
            Self { other: true, as_str: Some(_), .. } if has_fields => {
                Some("this variant prints as the word that it keeps; remove `as_str`")
            }
            Self { skip: true, .. } if described => {
                Some("a skipped variant has no key; remove `skip` or the rest")
            }
            Self { skip: false, other: false, .. } if has_fields => {
                Some("a key cannot fill this variant's fields; add `#[obst(skip)]`")
            }
            Self { skip: false, other: false, as_str: Some(_), .. } => {
                Some("this variant prints as its key; write `key` for `as_str`, or add `skip`")
            }
            _ => None,
        };
        if let Some(message) = conflict {
            report.error(name.span(), message);
        }
        parsed.skip |= parsed.other || has_fields;
        parsed
    }
}

/// The value of a discriminant, in a form that can hold any integer type.
#[derive(Clone, Copy)]
pub struct Discriminant {
    pub negative: bool,
    pub magnitude: u128,
}

impl Discriminant {
    /// Evaluates an integer literal, possibly negated or in parentheses. Anything else is `None`.
    fn read(written: &[TokenTree]) -> Option<Self> {
        match written {
            [TokenTree::Literal(literal)] => match Lit::new(literal.clone()) {
                Lit::Int(integer) => {
                    let digits = integer.base10_digits();
                    let magnitude = digits.trim_start_matches('-').parse().ok()?;
                    Some(Self { negative: digits.starts_with('-'), magnitude })
                }
                Lit::Byte(byte) => Some(Self { negative: false, magnitude: byte.value().into() }),
                _ => None,
            },
            [TokenTree::Punct(sign), operand @ ..] if sign.as_char() == '-' => {
                let inner = Self::read(operand)?;
                Some(Self { negative: !inner.negative, ..inner })
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                Self::read(&Vec::from_iter(group.stream()))
            }
            _ => None,
        }
    }

    fn successor(self) -> Option<Self> {
        if self.negative && self.magnitude > 0 {
            return Some(Self { negative: true, magnitude: self.magnitude - 1 });
        }
        Some(Self { negative: false, magnitude: self.magnitude.checked_add(1)? })
    }
}

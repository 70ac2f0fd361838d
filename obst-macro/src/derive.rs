//! `#[derive(Table)]`.

use obst_plan::{Entry, KeyType, Weight};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error, Token};

use crate::emit::{self, Values};
use crate::keys::{Keys, Spelling, StandIn};
use crate::literal::{self, KeyLiteral};
use crate::options::{self, Settings, Way, each_option, value_of};
use crate::report::Report;

#[derive(Default)]
struct Variant {
    key: Option<KeyLiteral>,
    weight: Option<Weight>,
    aliases: Vec<(KeyLiteral, Weight)>,
    stand_ins: Vec<(String, Span)>,
    skip: bool,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let Some(input) = report.check(syn::parse2::<DeriveInput>(input)) else {
        return report.into_token_stream();
    };
    let Data::Enum(data) = &input.data else {
        report.error(
            input.ident.span(),
            "`Table` is derived for enums; for other values, use `obst::table!`",
        );
        return report.into_token_stream();
    };
    let settings = Settings::parse(
        Way::Derive,
        options::lists(&input.attrs, &mut report),
        quote!(::obst),
        &mut report,
    );
    let variants: Vec<_> =
        data.variants.iter().map(|variant| Variant::parse(variant, &mut report)).collect();
    let mut written = variants.iter().filter_map(|variant| variant.key.as_ref());
    let key_type = settings.key_type.unwrap_or_else(|| literal::infer_key_type(&mut written));
    if settings.rename_all.is_none() {
        warn_of_strum(&input.attrs, &["serialize_all"], "rename_all", &mut report);
    }
    if settings.noun.is_some() && !settings.from_str {
        report.error(
            settings.span_of("noun"),
            "`noun` words the error of `from_str`; add that option",
        );
    }
    for (wanted, option) in [(settings.from_str, "from_str"), (settings.display, "display")] {
        if wanted && key_type != KeyType::Str {
            report.error(
                settings.span_of(option),
                format!("`{option}` is for `str` keys, and these are `{key_type}`; remove it"),
            );
        }
    }

    let (mut spellings, mut stand_ins) = (Vec::new(), Vec::new());
    let (mut keyed, mut skipped) = (Vec::new(), Vec::new());
    for (variant, ident) in
        variants.into_iter().zip(data.variants.iter().map(|variant| &variant.ident))
    {
        let name = ident.unraw().to_string();
        let name = settings.rename_all.map_or(name.clone(), |style| style.apply(&name));
        let position = keyed.len();
        let own = variant.spellings(&name, ident, key_type, position, &mut report);
        if own.is_empty() {
            skipped.push((ident.clone(), name));
            continue;
        }
        spellings.extend(own);
        stand_ins.extend(variant.stand_ins.into_iter().map(|(word, span)| StandIn {
            word,
            span,
            position,
        }));
        keyed.push(ident.clone());
    }

    let keys = Keys::new(key_type, spellings, stand_ins, &settings, &mut report);
    let values = Values::Variants { keyed, skipped };
    let visibility = settings.visibility.as_ref().unwrap_or(&input.vis);
    let items = emit::items(&input.ident, visibility, &input.generics, &keys, &values, &settings);
    let mut attributes =
        input.attrs.iter().chain(data.variants.iter().flat_map(|variant| &variant.attrs));
    // Only when needed, since an `allow` is an error where the user forbids that lint.
    let allow = attributes
        .any(|attribute| attribute.path().is_ident("deprecated"))
        .then(|| quote!(#[allow(deprecated)]));
    quote!(#report #allow #items)
}

/// Someone who keeps strum for another derive may expect its spellings to count here too.
fn warn_of_strum(attributes: &[syn::Attribute], theirs: &[&str], ours: &str, report: &mut Report) {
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

impl Variant {
    fn parse(variant: &syn::Variant, report: &mut Report) -> Self {
        let (mut parsed, errors) = (Self::default(), report.error_count());
        each_option(options::lists(&variant.attrs, report), report, &mut |name, input, report| {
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
                _ => return Err(options::not_for_entries(name, &options::FOR_VARIANTS)),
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

    fn spellings(
        &self,
        name: &str,
        ident: &Ident,
        key_type: KeyType,
        position: usize,
        report: &mut Report,
    ) -> Vec<Spelling> {
        if self.skip {
            return Vec::new();
        }
        if self.key.is_none() && !key_type.is_text() {
            report.error(
                ident.span(),
                format!(
                    "this variant has no `{key_type}` key; add `#[obst(key = …)]` or `#[obst(skip)]`"
                ),
            );
            return Vec::new();
        }
        let key =
            self.key.clone().unwrap_or_else(|| KeyLiteral::text(name.to_owned(), ident.span()));
        let spell = |(literal, weight): &(KeyLiteral, Weight)| {
            let entry =
                Entry { key: report.check(literal.key(key_type))?, weight: *weight, position };
            Some(Spelling { entry, origin: literal.span.into() })
        };
        [(key, self.weight.unwrap_or(Weight::ONE))]
            .iter()
            .chain(&self.aliases)
            .filter_map(spell)
            .collect()
    }
}

#[test]
fn only_a_strum_spelling_with_no_twin_draws_a_warning() {
    let output = expand(quote! {
        #[strum(serialize_all = "lowercase")]
        enum Operator {
            #[strum(serialize = "+")]
            Add,
            #[strum(to_string = "-")]
            #[obst(key = "-")]
            Subtract,
        }
    });
    let warns = |option| output.to_string().contains(&format!("does not read strum's `{option}`"));
    assert_eq!(["serialize_all", "serialize", "to_string"].map(warns), [true, true, false]);
}

//! The checks of a derived enum.

use obst_plan::{Key, KeyType, Weight, WeightedKey};
use syn::ext::IdentExt;

use super::checked::{Checked, Values, any_deprecated};
use super::conversions;
use super::items::Items;
use super::keys::{Keys, StandIn, WrittenKey};
use crate::report::Report;
use crate::syntax::discriminant::Discriminant;
use crate::syntax::enumeration::{Enumeration, Variant};
use crate::syntax::literal::{self, KeyLiteral};

pub fn check(enumeration: Enumeration, report: &mut Report) -> Checked {
    let Enumeration { attributes, mut settings, visibility, name, generics, variants, catch_all } =
        enumeration;
    let mut literals = variants.iter().filter_map(|variant| variant.options.key.as_ref());
    let key_type = settings.key_type.unwrap_or_else(|| literal::infer_key_type(&mut literals));
    conversions::check(&mut settings, key_type, catch_all.as_ref(), report);
    let has_written_keys = variants.iter().any(|variant| variant.options.key.is_some());
    let items = Items::new(&settings, key_type, true, report);

    let (mut written, mut hidden, mut stand_ins) = (Vec::new(), Vec::new(), Vec::new());
    let (mut keyed, mut skipped) = (Vec::new(), Vec::new());
    let mut deprecated = any_deprecated(&attributes);
    for variant in variants {
        deprecated |= any_deprecated(&variant.attributes);
        let mut renamed = variant.name.unraw().to_string();
        warn_of_hidden_item(&variant, &renamed, &items, report);
        if let Some(style) = settings.rename_all {
            renamed = style.apply(&renamed);
        }
        let (options, position) = (&variant.options, keyed.len());
        let own = own_key(&variant, &renamed, key_type, has_written_keys);
        let Some(key) = report.check(own).flatten() else {
            skipped.push((variant.name, renamed));
            continue;
        };
        let span = options.key.as_ref().map_or(variant.name.span(), |literal| literal.span);
        let weighted = WeightedKey { key, weight: options.weight.unwrap_or(Weight::ONE), position };
        written.push(WrittenKey { weighted, origin: span.into() });
        for alias in &options.aliases {
            if let Some(key) = report.check(alias.key.key(key_type)) {
                hidden.extend(alias.is_hidden.then_some(written.len()));
                let weighted = WeightedKey { key, weight: alias.weight, position };
                written.push(WrittenKey { weighted, origin: alias.key.span.into() });
            }
        }
        for (word, span) in variant.options.stand_ins {
            stand_ins.push(StandIn { word, span, position });
        }
        keyed.push(variant.name);
    }

    let keys = Keys { hidden, ..Keys::new(key_type, written, stand_ins, &settings, report) };
    items.check_suggestions(&settings, &keys, report);
    report.scope_warnings(0, &attributes);
    let values = Values::Variants { keyed, skipped, catch_all };
    let visibility = settings.visibility.clone().unwrap_or(visibility);
    Checked { attributes, deprecated, visibility, name, generics, settings, items, keys, values }
}

/// The variant's first key, unless it is skipped.
fn own_key(
    variant: &Variant,
    renamed: &str,
    key_type: KeyType,
    has_written_keys: bool,
) -> syn::Result<Option<Key>> {
    let span = variant.name.span();
    let missing = |cause: &str| {
        let cure = "add `#[obst(key = …)]` or `#[obst(skip)]`";
        Err(syn::Error::new(span, format!("this variant has no `{key_type}` key{cause}; {cure}")))
    };
    let key = match (&variant.options.key, key_type) {
        _ if variant.options.skip => return Ok(None),
        (Some(literal), _) => literal.key(key_type),
        (None, KeyType::Str | KeyType::Bytes) => {
            KeyLiteral::text(renamed.to_owned(), span).key(key_type)
        }
        (None, KeyType::Char) => missing(""),
        // Among variants with a `key`, one with nothing at all was more likely forgotten.
        (None, _) if has_written_keys && !variant.writes_discriminant => missing(""),
        (None, _) => match variant.discriminant {
            Some(Discriminant { negative, magnitude }) => {
                let ordinal = key_type.ordinal(negative, magnitude);
                let ordinal = ordinal.map_err(|message| syn::Error::new(span, message))?;
                Ok(Key::Range(ordinal, ordinal))
            }
            None if variant.writes_discriminant => missing(", as its discriminant is no literal"),
            None => missing(", as it counts on from a discriminant that is no literal"),
        },
    };
    key.map(Some)
}

/// rustc takes `Enum::NAME` for the variant, and says nothing of an item of the same name.
fn warn_of_hidden_item(variant: &Variant, name: &str, items: &Items, report: &mut Report) {
    if let Some(usual) = items.called(name) {
        let first = report.warning_count();
        let cure =
            format!("give that another name, with `#[obst(names({usual} = …))]` on the enum");
        report.warn(
            variant.name.span(),
            format!("this variant hides the generated `{name}`; {cure}"),
        );
        report.scope_warnings(first, &variant.attributes);
    }
}

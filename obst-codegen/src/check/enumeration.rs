//! The checks of a derived enum.

use obst_plan::{KeyType, Weight, WeightedKey};
use syn::ext::IdentExt;

use super::checked::{Checked, Values, any_deprecated};
use super::keys::{Keys, StandIn, WrittenKey};
use crate::report::Report;
use crate::syntax::enumeration::{Enumeration, Variant};
use crate::syntax::literal::{self, KeyLiteral};
use crate::syntax::settings::Settings;

pub fn check(enumeration: Enumeration, report: &mut Report) -> Checked {
    let Enumeration { attributes, settings, visibility, name, generics, variants } = enumeration;
    let mut literals = variants.iter().filter_map(|variant| variant.options.key.as_ref());
    let key_type = settings.key_type.unwrap_or_else(|| literal::infer_key_type(&mut literals));
    check_settings(&settings, key_type, report);

    let (mut written, mut stand_ins) = (Vec::new(), Vec::new());
    let (mut keyed, mut skipped) = (Vec::new(), Vec::new());
    let mut deprecated = any_deprecated(&attributes);
    for variant in variants {
        deprecated |= any_deprecated(&variant.attributes);
        let renamed = variant.name.unraw().to_string();
        let renamed = settings.rename_all.map_or(renamed.clone(), |style| style.apply(&renamed));
        let position = keyed.len();
        let mut own = keys_of(&variant, &renamed, key_type, position, report);
        if own.is_empty() {
            skipped.push((variant.name, renamed));
            continue;
        }
        written.append(&mut own);
        for (word, span) in variant.options.stand_ins {
            stand_ins.push(StandIn { word, span, position });
        }
        keyed.push(variant.name);
    }

    let keys = Keys::new(key_type, written, stand_ins, &settings, report);
    let values = Values::Variants { keyed, skipped };
    let visibility = settings.visibility.clone().unwrap_or(visibility);
    Checked { attributes, deprecated, visibility, name, generics, settings, keys, values }
}

fn check_settings(settings: &Settings, key_type: KeyType, report: &mut Report) {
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
}

/// The variant's key, then its aliases.
fn keys_of(
    variant: &Variant,
    renamed: &str,
    key_type: KeyType,
    position: usize,
    report: &mut Report,
) -> Vec<WrittenKey> {
    let (options, span) = (&variant.options, variant.name.span());
    if options.skip {
        return Vec::new();
    }
    if options.key.is_none() && !key_type.is_text() {
        let cure = "add `#[obst(key = …)]` or `#[obst(skip)]`";
        report.error(span, format!("this variant has no `{key_type}` key; {cure}"));
        return Vec::new();
    }
    let key = options.key.clone().unwrap_or_else(|| KeyLiteral::text(renamed.to_owned(), span));
    let checked = |(literal, weight): &(KeyLiteral, Weight)| {
        let key = report.check(literal.key(key_type))?;
        let weighted = WeightedKey { key, weight: *weight, position };
        Some(WrittenKey { weighted, origin: literal.span.into() })
    };
    let first = [(key, options.weight.unwrap_or(Weight::ONE))];
    first.iter().chain(&options.aliases).filter_map(checked).collect()
}

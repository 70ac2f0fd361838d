//! Checks an enum under `#[derive(Table)]`, and works out the keys of each variant.

use obst_plan::{Key, KeyType, Weight};
use syn::ext::IdentExt;

use super::checked::{Checked, Keyed, Skipped, Values};
use super::conversions;
use super::items::{Items, Offers};
use super::keys::{Keys, StandIn, WrittenKey};
use super::spellings::warn_of_other_spellings;
use crate::report::Report;
use crate::syntax::attributes::{has, lint_levels};
use crate::syntax::enumeration::{Discriminant, Enumeration, Variant};
use crate::syntax::foreign::ForeignOptions;
use crate::syntax::items::Item;
use crate::syntax::literal;

pub fn check(enumeration: Enumeration, offers: Offers, report: &mut Report) -> Checked {
    let Enumeration { settings, variants, .. } = &enumeration;
    let mut literals = variants.iter().filter_map(|variant| variant.options.key.as_ref());
    let key_type = settings.key_type.unwrap_or_else(|| literal::infer_key_type(&mut literals));
    if key_type.is_text() && report.error_count() == 0 {
        warn_of_other_spellings(&enumeration, report);
        warn_of_repr(&enumeration, report);
    }
    let Enumeration { attributes, mut settings, visibility, name, generics, variants, catch_all } =
        enumeration;
    conversions::check(&mut settings, key_type, catch_all.as_ref(), report);
    let has_written_keys = variants.iter().any(|variant| variant.options.key.is_some());
    let items = Items::new(&settings, key_type, true, offers, report);

    let (mut written, mut stand_ins) = (Vec::new(), Vec::new());
    let (mut keyed, mut skipped, mut entry_attributes) = (Vec::new(), Vec::new(), Vec::new());
    let mut deprecated = has(&attributes, "deprecated");
    for variant in variants {
        deprecated |= has(&variant.attributes, "deprecated");
        warn_of_hidden_item(&variant, &items, report);
        let renamed = variant.renamed(&settings);
        let (options, position) = (&variant.options, keyed.len());
        let own = own_key(&variant, &renamed, key_type, has_written_keys);
        conversions::check_variant(&variant, own.as_ref().ok(), &settings, key_type, report);
        let number = match own {
            Ok(Key::Range(number, _)) if !variant.has_fields => Some(number),
            _ => None,
        };
        let Some(key) = (!options.skip).then(|| report.check(own)).flatten() else {
            let Variant { name, may_need_drop, .. } = variant;
            skipped.push(Skipped { variant: name, word: renamed, number, may_need_drop });
            continue;
        };
        let span = options.key.as_ref().map_or(variant.name.span(), |literal| literal.span);
        written.push(WrittenKey::new(key, options.weight.unwrap_or(Weight::ONE), position, span));
        for alias in &options.aliases {
            if let Some(key) = report.check(alias.key.key(key_type)) {
                let key = WrittenKey::new(key, alias.weight, position, alias.key.span);
                written.push(WrittenKey { is_hidden: alias.is_hidden, ..key });
            }
        }
        for (word, span) in variant.options.stand_ins {
            stand_ins.push(StandIn { word, span, position });
        }
        keyed.push(Keyed { name: variant.name, is_unit: variant.is_unit });
        entry_attributes.push(variant.attributes);
    }

    let levels = |position: usize| lint_levels(&entry_attributes[position]);
    let keys = Keys::new(key_type, written, stand_ins, &settings, &levels, report);
    report.scope_warnings(0, &lint_levels(&attributes));
    let values = Values::Variants { keyed, skipped, catch_all };
    let visibility = settings.visibility.take().unwrap_or(visibility);
    Checked { attributes, deprecated, visibility, name, generics, settings, items, keys, values }
}

/// Returns the variant's first key, or the key that it would have if it were not skipped.
fn own_key(
    variant: &Variant,
    renamed: &str,
    key_type: KeyType,
    has_written_keys: bool,
) -> syn::Result<Key> {
    let span = variant.name.span();
    let missing = |cause: &str| {
        let fix = "add `#[obst(key = …)]` or `#[obst(skip)]`";
        Err(syn::Error::new(span, format!("this variant has no `{key_type}` key{cause}; {fix}")))
    };
    match (&variant.options.key, key_type) {
        (Some(literal), _) => literal.key(key_type),
        (None, KeyType::Str | KeyType::Bytes) => Ok(Key::Text(renamed.into())),
        (None, KeyType::Char) => missing(""),
        // Other variants have the option `key`, so the user probably forgot it on this one.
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
    }
}

/// Warns if a variant has the same name as a generated item. The variant would hide that item.
fn warn_of_hidden_item(variant: &Variant, items: &Items, report: &mut Report) {
    let name = variant.name.unraw().to_string();
    if let Some(usual) = items.named(&name).map(Item::usual_name) {
        let fix = format!("give that another name, with `#[obst(names({usual} = …))]` on the enum");
        let message = format!("this variant hides the generated `{name}`; {fix}");
        report.warn_under(lint_levels(&variant.attributes), variant.name.span(), message);
    }
}

/// Warns if an enum has a `#[repr(u8)]` or similar, and gets string keys without asking for them.
/// Its author probably expects the discriminants to be the keys.
fn warn_of_repr(enumeration: &Enumeration, report: &mut Report) {
    const INTEGERS: [&str; 12] =
        ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
    let Enumeration { attributes, settings, variants, catch_all, .. } = enumeration;
    let reprs = ForeignOptions::of(attributes, "repr");
    let Some((repr, _, span)) = reprs.find(&INTEGERS) else { return };
    let wants_words = settings.key_type.is_some()
        || settings.rename_all.is_some()
        || settings.options.ignore_case
        || settings.from_str
        || settings.display
        || settings.as_ref;
    let has_words =
        |variant: &Variant| variant.options.key.is_some() || variant.words(settings).len() > 1;
    let kept = catch_all.as_ref().and_then(|catch_all| catch_all.field.as_ref());
    if !wants_words
        && !variants.iter().any(has_words)
        && kept.is_none_or(|field| field.field_type.to_string() == *repr)
    {
        let fix =
            format!("add `#[obst(key_type = {repr})]`, or `key_type = str` to keep the names");
        report.warn(*span, format!("the keys are the variants' names, not their numbers; {fix}"));
    }
}

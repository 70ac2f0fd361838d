//! Warns where serde's derive or strum would read or write a variant differently from obst.
//!
//! obst ignores the attributes of those crates, so an enum could silently change its spellings when
//! it moves to obst. This module works out each crate's spellings, and compares them with obst's.

use syn::ext::IdentExt;

use crate::report::Report;
use crate::syntax::attributes::{Attribute, has, lint_levels};
use crate::syntax::enumeration::{Enumeration, Variant};
use crate::syntax::foreign::ForeignOptions;
use crate::syntax::rename::Style;
use crate::syntax::settings::Settings;
use crate::tokens::split_at_commas;

/// Another crate that converts between variants and strings.
struct Rival {
    name: &'static str,
    /// The names of the crate's derive macros that convert a variant to or from a string.
    derives: &'static [&'static str],
    /// The crate's name for the option `rename_all`.
    style_option: &'static str,
    /// The crate's options that change how a single variant is spelled.
    word_options: &'static [&'static str],
    /// Computes a variant's spelling, given the crate's options on the enum and on the variant.
    spell: fn(&ForeignOptions, &ForeignOptions, &Variant, &Settings) -> Spelling,
}

const RIVALS: [Rival; 2] = [
    Rival {
        name: "serde",
        derives: &["Serialize", "Deserialize"],
        style_option: "rename_all",
        word_options: &["rename", "alias", "skip", "other"],
        spell: by_serde,
    },
    Rival {
        name: "strum",
        derives: &["EnumString", "AsRefStr", "IntoStaticStr", "VariantNames", "strum::Display"],
        style_option: "serialize_all",
        word_options: &["serialize", "to_string", "disabled", "default", "ascii_case_insensitive"],
        spell: by_strum,
    },
];

/// The strings that serde or strum would read and write for one variant.
#[derive(Default)]
struct Spelling {
    written: Option<String>,
    read: Vec<String>,
    /// Whether the user set `written` with an attribute of the other crate. If so, a different
    /// spelling in obst gets a warning, even if the user chose that spelling with `key`.
    is_stated: bool,
    is_skipped: bool,
    is_other: bool,
    /// The name of an obst option, such as `display`, that prints the field of the `other` variant
    /// where strum would print the fixed text in `written`.
    gives_field: Option<&'static str>,
    /// Whether the crate ignores case, or `None` if no attribute says.
    ignores_case: Option<bool>,
}

pub fn warn_of_other_spellings(enumeration: &Enumeration, report: &mut Report) {
    let Enumeration { attributes, settings, variants, .. } = enumeration;
    for rival @ &Rival { name, style_option, .. } in &RIVALS {
        let is_used = (name == "serde" && settings.serde)
            || has(attributes, name)
            || variants.iter().any(|variant| has(&variant.attributes, name));
        if !is_used && !is_derived(rival, attributes) {
            continue;
        }
        let (outer, warnings) = (ForeignOptions::of(attributes, name), report.warning_count());
        let unread = |option: &str| format!("obst does not read {name}'s `{option}`");
        for variant in variants {
            let own = ForeignOptions::of(&variant.attributes, name);
            let theirs = (rival.spell)(&outer, &own, variant, settings);
            if let Some(difference) = difference(&theirs, variant, settings) {
                let cause = own.find(rival.word_options).map(|(option, ..)| unread(option) + ": ");
                let message = format!("{}{name} {difference}", cause.unwrap_or_default());
                report.warn_under(lint_levels(&variant.attributes), variant.name.span(), message);
            }
        }
        let Some((option, style, span)) = outer.find(&[style_option]) else { continue };
        let has_warned = report.warning_count() > warnings;
        if has_warned && settings.rename_all.is_none() && Style::named(style).is_some() {
            let message = format!("{}; add `#[obst(rename_all = {style:?})]`", unread(option));
            report.warn(*span, message);
        }
    }
}

/// Whether the enum has one of the other crate's derives. A `#[derive]` attribute above the one
/// with `Table` is missed, because rustc removes it before calling this macro.
fn is_derived(rival: &Rival, attributes: &[Attribute]) -> bool {
    for derive in attributes.iter().filter(|attribute| attribute.name == "derive") {
        for path in split_at_commas(derive.list().unwrap_or_default()) {
            let path = path.to_string().replace(' ', "").replace("_macros::", "::");
            let bare = path.replace(&*format!("{}::", rival.name), "");
            if rival.derives.contains(&&*path) || rival.derives.contains(&&*bare) {
                return true;
            }
        }
    }
    false
}

fn by_serde(
    outer: &ForeignOptions,
    own: &ForeignOptions,
    variant: &Variant,
    settings: &Settings,
) -> Spelling {
    if outer.has(&["untagged"]) || own.has(&["untagged"]) {
        return Spelling::default();
    }
    let name = variant.name.unraw().to_string();
    // If obst implements serde's traits, obst's `rename_all` is meant to replace serde's.
    let replaced = settings.rename_all.filter(|_| settings.serde);
    let word = |rename: &str, rename_all: &str| {
        let style = outer.get(&["rename_all", rename_all]).and_then(Style::named).or(replaced);
        match (own.get(&["rename", rename]), style) {
            (None, Some(style)) => style.apply_as_serde(&name),
            (stated, _) => Some(stated.unwrap_or(&name).to_owned()),
        }
    };
    let is_skipped = own.has(&["skip", "skip_deserializing"]);
    let is_written = !own.has(&["skip", "skip_serializing"]) && !outer.has(&["into"]);
    let mut read = Vec::new();
    if !is_skipped && !outer.has(&["from", "try_from"]) {
        read.extend(word("rename.deserialize", "rename_all.deserialize"));
        read.append(&mut own.all("alias"));
    }
    Spelling {
        written: word("rename.serialize", "rename_all.serialize").filter(|_| is_written),
        read,
        is_stated: own.has(&["rename", "rename.serialize"])
            || outer.has(&["rename_all", "rename_all.serialize"]),
        is_skipped,
        is_other: own.has(&["other"]),
        ..Spelling::default()
    }
}

fn by_strum(
    outer: &ForeignOptions,
    own: &ForeignOptions,
    variant: &Variant,
    settings: &Settings,
) -> Spelling {
    let (is_skipped, is_other) = (own.has(&["disabled"]), own.has(&["default"]));
    // strum prints the field of a `default` variant only in `Display`, and only if the variant has
    // no `to_string` option. Everywhere else, strum gives a fixed text.
    let gives_field = match settings {
        _ if !is_other || !variant.has_fields => None,
        Settings { as_ref: true, .. } => Some("as_ref"),
        Settings { into: true, .. } => Some("into"),
        _ => (settings.display && own.has(&["to_string"])).then_some("display"),
    };
    if is_skipped || (is_other && gives_field.is_none()) || own.has(&["transparent"]) {
        return Spelling { is_skipped, is_other, ..Spelling::default() };
    }
    let mut name = variant.name.to_string();
    if let Some(style) = outer.get(&["serialize_all"]).and_then(Style::named_by_strum) {
        name = style.apply_as_strum(&name);
    }
    let mut read = own.all("serialize");
    read.append(&mut own.all("to_string"));
    let is_stated = !read.is_empty() || outer.has(&["serialize_all", "prefix", "suffix"]);
    let longest = read.iter().max_by_key(|word| word.len()).unwrap_or(&name);
    let word = own.get(&["to_string"]).unwrap_or(longest).to_owned();
    if read.is_empty() {
        read.push(name);
    }
    let affix = |end| outer.get(&[end]).unwrap_or_default();
    let is_template = variant.has_fields && word.contains('{');
    let folding = ["ascii_case_insensitive"];
    Spelling {
        written: (!is_template).then(|| format!("{}{word}{}", affix("prefix"), affix("suffix"))),
        read,
        is_stated,
        is_other,
        gives_field,
        ignores_case: own.get(&folding).or(outer.get(&folding)).map(|flag| flag == "true"),
        ..Spelling::default()
    }
}

/// If the other crate and obst disagree on a variant, describes the difference and how to fix it.
fn difference(theirs: &Spelling, variant: &Variant, settings: &Settings) -> Option<String> {
    let (options, ours) = (&variant.options, variant.words(settings));
    let (printed, ignores_case) = (ours.first()?, settings.options.ignore_case);
    if theirs.is_other && !options.other {
        return Some("gives this variant every unknown word; mark it `#[obst(other)]` only".into());
    } else if theirs.is_skipped && !options.skip {
        let fix = "mark it `#[obst(skip)]` only";
        return Some(format!("never reads this variant, and obst reads {printed:?}; {fix}"));
    } else if options.other && variant.has_fields {
        let (option, word) = theirs.gives_field.zip(theirs.written.as_ref())?;
        return Some(format!(
            "gives {word:?} for this variant, and obst's `{option}` gives the word that it keeps; \
             remove that option and keep strum's derive, or write `#[allow(deprecated)]`"
        ));
    }

    // If the user set obst's spelling explicitly, ignore the other crate's default spelling.
    let is_chosen =
        options.key.is_some() || options.as_str.is_some() || (options.skip && !options.other);
    let written = theirs.written.as_ref().filter(|_| theirs.is_stated || !is_chosen);
    let key = written.unwrap_or(printed);
    let is_found = |word: &str| {
        ours.iter().any(|own| own == word || (ignores_case && own.eq_ignore_ascii_case(word)))
    };
    let option = if options.skip { "as_str" } else { "key" };
    let mut fix = format!("{option} = {key:?}");
    let mut missed = None;
    for alias in &theirs.read {
        if !options.skip && alias != key && Some(alias) != theirs.written.as_ref() {
            fix += &format!(", alias = {alias:?}");
            missed = missed.or((!is_found(alias)).then_some(alias));
        }
    }
    if key != printed {
        let keep = match theirs.is_stated {
            true => "`#[allow(deprecated)]`".to_owned(),
            false => format!("`{option} = {printed:?}`"),
        };
        return Some(format!(
            "writes this variant as {key:?}, and obst as {printed:?}; write `#[obst({fix})]`, or \
             {keep} to keep obst's word"
        ));
    } else if let Some(missed) = missed {
        return Some(format!(
            "reads this variant from {missed:?}, and obst from {printed:?}; write `#[obst({fix})]`"
        ));
    }

    let has_letters =
        ours.iter().any(|word| word.to_ascii_lowercase() != word.to_ascii_uppercase());
    match theirs.ignores_case.filter(|_| has_letters && !options.skip)? {
        same if same == ignores_case => None,
        true => {
            Some(format!("reads {printed:?} in any letter case; add `ignore_case` to the enum"))
        }
        false => Some(format!("reads {printed:?} in this case only; remove `ignore_case`")),
    }
}

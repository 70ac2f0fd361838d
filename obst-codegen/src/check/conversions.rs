//! Checks the options that convert between an enum and its keys, such as `from_str` and `display`.

use obst_plan::{Key, KeyType};

use crate::report::Report;
use crate::syntax::catch_all::CatchAll;
use crate::syntax::enumeration::Variant;
use crate::syntax::settings::Settings;

/// Reports each option that does not suit the enum, and turns it off to avoid follow-up errors.
pub fn check(
    settings: &mut Settings,
    key_type: KeyType,
    catch_all: Option<&CatchAll>,
    report: &mut Report,
) {
    let is_str = key_type == KeyType::Str;
    check_error_options(settings, is_str, catch_all.is_some(), report);
    let field = catch_all.and_then(|catch_all| catch_all.field.as_ref()).filter(|_| is_str);
    let mut errors = Vec::new();
    for (option, is_on) in [
        ("from_str", &mut settings.from_str),
        ("try_from", &mut settings.try_from),
        ("display", &mut settings.display),
        ("as_ref", &mut settings.as_ref),
        ("into", &mut settings.into),
        ("serde", &mut settings.serde),
    ] {
        let message = match option {
            _ if !*is_on => continue,
            "from_str" | "display" | "as_ref" if !is_str => {
                format!("`{option}` is for `str` keys, and these are `{key_type}`; remove it")
            }
            _ if key_type == KeyType::Bytes => {
                format!("`{option}` is not for `[u8]` keys; remove it, or make them `str`")
            }
            "from_str" if catch_all.and_then(CatchAll::needed_lifetime).is_some() => {
                "`FromStr` cannot lend its text to the `other` variant; remove `from_str` and \
                 call `from`, or keep the word in a `Cow` or a `String`"
                    .to_owned()
            }
            "into" if field.is_some_and(|field| !field.is_str) => {
                "the word that the `other` variant keeps is no `&'static str`; write `as_ref` \
                 for `into`"
                    .to_owned()
            }
            _ => continue,
        };
        *is_on = false;
        errors.push((option, message));
    }
    for (option, message) in errors {
        report.error(settings.span_of(option), message);
    }
}

/// Reports the options `noun`, `error` and `list_keys` if they would have no effect. They customise
/// the error for an unknown key, and some enums never return that error.
fn check_error_options(settings: &Settings, is_str: bool, has_other: bool, report: &mut Report) {
    let parser = if is_str { "from_str" } else { "try_from" };
    let has_error_type = settings.from_str || settings.try_from;
    for (option, is_given, is_used, role) in [
        ("noun", settings.noun.is_some(), settings.parses(), "words the error"),
        ("error", settings.error.is_some(), has_error_type, "is the error type"),
        ("list_keys", settings.list_keys, settings.parses(), "words the error"),
    ] {
        if is_given && has_other {
            let cause = "the `other` variant takes every unknown word, so there is no error";
            report.error(settings.span_of(option), format!("{cause}; remove `{option}`"));
        } else if is_given && !is_used {
            let message = format!("`{option}` {role} of `{parser}`; add that option");
            report.error(settings.span_of(option), message);
        }
    }
}

/// Reports a variant that an option such as `into` or `serde` cannot convert to a key. `key` is the
/// variant's first key. For a skipped variant, it is the key that the variant would have had.
pub fn check_variant(
    variant: &Variant,
    key: Option<&Key>,
    settings: &Settings,
    key_type: KeyType,
    report: &mut Report,
) {
    let Variant { options, has_fields, .. } = variant;
    // A skipped variant needs no key under the option `serde`: serialising it is a run-time error.
    let writer = match settings.into {
        true => Some("into"),
        false => (settings.serde && (options.other || !options.skip)).then_some("serde"),
    };
    let message = match (key_type, writer) {
        (KeyType::Str, _) => return,
        _ if options.as_str.is_some() => {
            format!("`as_str` is for `str` keys, and these are `{key_type}`; remove it")
        }
        (KeyType::Bytes, _) if options.other => "`other` is not for `[u8]` keys; use `skip`".into(),
        (KeyType::Bytes, _) | (_, None) => return,
        (_, Some(writer)) if key.is_some_and(Key::is_range) => format!(
            "`{writer}` needs one `{key_type}` for this variant; make that its `key`, and the \
             range an `alias`"
        ),
        (_, Some(writer)) if options.skip && *has_fields && !options.other => format!(
            "`{writer}` has no `{key_type}` for this variant; remove `{writer}`, or make this \
             the `other` variant"
        ),
        (_, Some(writer)) if options.skip && !has_fields && key.is_none() => format!(
            "`{writer}` has no `{key_type}` for this variant; give it a literal discriminant, or \
             make it `other` with a `{key_type}` field"
        ),
        _ => return,
    };
    report.error(variant.name.span(), message);
}

//! The options that turn an enum into its keys and back, and how they combine.

use obst_plan::{Key, KeyType};

use super::items::PARSING;
use crate::report::Report;
use crate::syntax::catch_all::CatchAll;
use crate::syntax::enumeration::Variant;
use crate::syntax::settings::Settings;

pub fn check(
    settings: &mut Settings,
    key_type: KeyType,
    catch_all: Option<&CatchAll>,
    report: &mut Report,
) {
    let (is_str, mut faults) = (key_type == KeyType::Str, Vec::new());
    let parser = if is_str { "from_str" } else { "try_from" };
    let field = catch_all.and_then(|catch_all| catch_all.field.as_ref()).filter(|_| is_str);
    let has_any = |options: &[&str]| options.iter().any(|option| settings.is_on(option));
    for option in
        ["noun", "error", "list_keys", "from_str", "try_from", "display", "as_ref", "into", "serde"]
    {
        let fault = match option {
            _ if !settings.is_on(option) => continue,
            "noun" | "error" | "list_keys" if catch_all.is_some() => {
                let cause = "the `other` variant takes every unknown word, so there is no error";
                format!("{cause}; remove `{option}`")
            }
            "noun" | "list_keys" if !has_any(&PARSING) => {
                format!("`{option}` words the error of `{parser}`; add that option")
            }
            "error" if !has_any(&["from_str", "try_from"]) => {
                format!("`error` is the error type of `{parser}`; add that option")
            }
            "from_str" | "display" | "as_ref" if !is_str => {
                format!("`{option}` is for `str` keys, and these are `{key_type}`; remove it")
            }
            "try_from" | "into" | "serde" if key_type == KeyType::Bytes => {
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
            "from_str" | "try_from" | "serde"
                if is_str && settings.target.is_source() && catch_all.is_none() =>
            {
                let cause =
                    format!("the error of `{option}` suggests a key, which needs the crate obst");
                format!("{cause}; remove it, or add an `other` variant")
            }
            _ => continue,
        };
        faults.push((option, fault));
    }
    for (option, message) in faults {
        report.error(settings.span_of(option), message);
        settings.turn_off(option);
    }
}

/// `key` is the one that the variant has, or would have if it were not skipped.
pub fn check_variant(
    variant: &Variant,
    key: Option<&Key>,
    settings: &Settings,
    key_type: KeyType,
    report: &mut Report,
) {
    let Variant { options, has_fields, .. } = variant;
    // As with words, serde refuses a skipped variant only when it comes to write one.
    let writer = match settings.is_on("into") {
        true => Some("into"),
        false => (settings.is_on("serde") && (options.other || !options.skip)).then_some("serde"),
    };
    let fault = match (key_type, writer) {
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
    report.error(variant.name.span(), fault);
}

//! Tests the warning that obst gives when serde's derive or strum would spell a variant
//! differently. The warning must appear exactly when the spellings differ, and must quote them.
#![allow(deprecated, non_camel_case_types, clippy::upper_case_acronyms)]
#![allow(unreachable_code, reason = "strum writes some for an enum with no word")]

use serde::{Deserialize, Serialize};

include!(concat!(env!("OUT_DIR"), "/names.rs"));

/// Returns the warnings that obst's derive gives for `source`, joined into one string.
fn warnings(source: &str) -> String {
    let code = obst_codegen::expand::derive(source.parse().unwrap()).to_string();
    assert!(!code.contains("compile_error"), "{source}: {code}");
    let messages = code.split("# [deprecated = ").skip(1);
    messages.map(|rest| rest.split("] const").next().unwrap().replace("\\\"", "\"")).collect()
}

fn serde_word(value: impl Serialize) -> Option<String> {
    Some(serde_json::to_value(value).ok()?.as_str()?.to_owned())
}

macro_rules! by_obst {
    ($style:tt $($name:ident)*) => {{
        #[derive(obst::Table)]
        #[obst(rename_all = $style, layout = textbook)]
        enum E { $($name),* }
        [$((stringify!($name), E::$name.as_str())),*]
    }};
}
macro_rules! by_serde {
    ($style:tt $($name:ident)*) => {{
        #[derive(Serialize)]
        #[serde(rename_all = $style)]
        enum E { $($name),* }
        [$(E::$name),*].map(|value| serde_word(value).unwrap())
    }};
}
macro_rules! by_strum {
    ($style:tt $($name:ident)*) => {{
        #[derive(strum::VariantNames)]
        #[strum(serialize_all = $style)]
        #[allow(dead_code)]
        enum E { $($name),* }
        <E as strum::VariantNames>::VARIANTS
    }};
}

/// Returns whether obst's spelling (`ours`) differs from the other crate's (`theirs`). If so,
/// checks that the warning quotes both, and that following its advice silences it.
fn check_name(attributes: &str, name: &str, ours: &str, theirs: &str) -> bool {
    let warned = warnings(&format!("{attributes} enum E {{ {name} }}"));
    if ours == theirs {
        assert_eq!(warned, "", "{attributes} {name}");
        return false;
    }
    let advice = format!("#[obst(key = {theirs:?})]");
    let expected = format!("as {theirs:?}, and obst as {ours:?}; write `{advice}`");
    assert!(warned.contains(&expected), "{attributes} {name}: {warned} lacks {expected}");
    assert_eq!(warnings(&format!("{attributes} enum E {{ {advice} {name} }}")), "");
    true
}

#[test]
fn seeded_names_in_every_shared_style() {
    let mut differences = 0;
    macro_rules! compare {
        ($($style:tt)*) => {$({
            let (serde, strum) = (with_names!(by_serde $style), with_names!(by_strum $style));
            for (at, (name, key)) in with_names!(by_obst $style).into_iter().enumerate() {
                let own = format!("#[obst(rename_all = {:?})]", $style);
                let [replaced, beside, with_strum] = [
                    format!("{own} #[obst(serde)]"),
                    format!("{own} #[serde(rename_all = {:?})]", $style),
                    format!("{own} #[strum(serialize_all = {:?})]", $style),
                ];
                differences += usize::from(check_name(&replaced, name, key, &serde[at]));
                check_name(&beside, name, key, &serde[at]);
                // obst must spell ordinary names exactly as strum does, because a warning is not
                // enough. obst can warn about a difference only while strum's attributes are on the
                // enum, and a user who switches to obst removes them.
                let is_plain = !name.contains(['#', '读', 'Σ']);
                assert!(!check_name(&with_strum, name, key, strum[at]) || !is_plain, "{name}");
                let kept = format!("{replaced} enum E {{ #[obst(key = {key:?})] {name} }}");
                assert_eq!(warnings(&kept), "");
            }
        })*};
    }
    compare!("lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE");
    compare!("kebab-case" "SCREAMING-KEBAB-CASE");
    assert!(differences > 100, "{differences}");
}

#[test]
fn seeded_names_in_the_styles_that_serde_lacks() {
    let names = with_names!(by_obst "Train-Case");
    macro_rules! compare {
        ($($style:tt)*) => {$(
            for ((name, key), theirs) in names.iter().zip(with_names!(by_strum $style)) {
                let own = "#[obst(rename_all = \"Train-Case\", serde)]";
                check_name(&format!("{own} #[strum(serialize_all = {:?})]", $style), name, key, theirs);
            }
        )*};
    }
    compare!("Train-Case" "title_case" "mixed_case" "camel_case" "snek_case" "kebab_case");
    compare!("shouty_snake_case");
}

const WORDS: [&str; 9] = ["UserID", "userid", "USERID", "a", "A", "bb", "p-UserID", "UserID!", "?"];

/// Checks each enum twice. With the attributes before `=>`, obst must warn. Adding the attributes
/// after `=>`, which the warning advises, must silence it.
macro_rules! cases {
    ($rival:ident: $([$(#$outer:tt)*] [$(#$own:tt)*] => [$(#$outer_fix:tt)*] [$(#$own_fix:tt)*],)*) => {$(
        assert!(!$rival!([$(#$outer)*] [$(#$own)*]));
        assert!($rival!([$(#$outer)* $(#$outer_fix)*] [$(#$own)* $(#$own_fix)*]));
    )*};
}

/// Returns whether obst agrees with the other crate: it prints the same word, and accepts every
/// word that the other crate accepts. Also checks that obst warns exactly when they disagree.
macro_rules! agrees {
    ([$($derive:path),*] [$(#$outer:tt)*] [$(#$own:tt)*] $print:expr, $reads:expr) => {{
        #[derive(obst::Table, $($derive),*)]
        $(#$outer)*
        enum E { $(#$own)* UserID }
        let source = stringify!($(#$outer)* enum E { $(#$own)* UserID });
        let takes_all = source.contains("obst(other)");
        let (print, reads): (fn(E) -> Option<String>, fn(&str) -> Option<E>) = ($print, $reads);
        let agrees = print(E::UserID).is_none_or(|word| word == E::UserID.as_str())
            && WORDS.iter().all(|word| reads(word).is_none() || E::contains(word) || takes_all)
            && (WORDS.iter().any(|word| reads(word).is_some()) || E::LEN == 0);
        assert_eq!(warnings(source).is_empty(), agrees, "{source}: {}", warnings(source));
        agrees
    }};
}

#[test]
fn the_attributes_of_serde() {
    macro_rules! serde {
        ($outer:tt $own:tt) => {
            agrees!([Serialize, Deserialize] $outer $own serde_word, |word| {
                serde_json::from_value(word.into()).ok()
            })
        };
    }
    cases! { serde:
        [] [#[serde(rename = "a")]] => [] [#[obst(key = "a")]],
        [] [#[serde(alias = "a", alias = "bb")]] => [] [#[obst(alias = "a", hidden_alias = "bb")]],
        [] [#[serde(alias = "USERID")]] => [#[obst(ignore_case)]] [],
        [] [#[serde(rename(serialize = "a", deserialize = "bb"))]] => [] [#[obst(key = "a", alias = "bb")]],
        [] [#[serde(rename(deserialize = "bb"))]] => [] [#[obst(alias = "bb")]],
        [] [#[serde(skip)]] => [] [#[obst(skip)]],
        [] [#[serde(skip_deserializing)]] => [] [#[obst(skip)]],
        [] [#[serde(other)]] => [] [#[obst(other)]],
        [#[serde(rename_all = "lowercase")]] [] => [#[obst(rename_all = "lowercase")]] [],
        [#[serde(rename_all(deserialize = "UPPERCASE"))]] [] => [] [#[obst(alias = "USERID")]],
        [#[serde(deny_unknown_fields)] #[obst(rename_all = "lowercase")]] [] => [] [#[obst(key = "UserID")]],
    }
    assert!(!serde!([] [#[serde(rename = "a")] #[obst(key = "bb")]]));
}

#[test]
fn the_attributes_of_strum() {
    macro_rules! strum {
        ($outer:tt $own:tt) => {
            agrees!([strum::EnumString, strum::AsRefStr] $outer $own |value| {
                // strum's `as_ref` panics on a disabled variant.
                std::panic::catch_unwind(|| value.as_ref().to_owned()).ok()
            }, |word| word.parse().ok())
        };
    }
    cases! { strum:
        [] [#[strum(serialize = "a")]] => [] [#[obst(key = "a")]],
        [] [#[strum(serialize = "bb", serialize = "a")]] => [] [#[obst(key = "bb", alias = "a")]],
        [] [#[strum(to_string = "a", serialize = "bb")]] => [] [#[obst(key = "a", alias = "bb")]],
        [] [#[strum(disabled)]] => [] [#[obst(skip)]],
        [] [#[strum(ascii_case_insensitive)]] => [#[obst(ignore_case)]] [],
        [#[strum(ascii_case_insensitive)]] [] => [#[obst(ignore_case)]] [],
        [#[strum(prefix = "p-")]] [] => [] [#[obst(key = "p-UserID", alias = "UserID")]],
        [#[strum(suffix = "!")]] [] => [] [#[obst(key = "UserID!", alias = "UserID")]],
    }
    assert!(strum!([] [#[strum(message = "a", props(b = "c"))]]));
}

#[test]
fn what_only_the_source_shows() {
    for (source, expected) in [
        ("enum E { #[strum(default)] #[obst(skip)] A(String) }", "mark it `#[obst(other)]`"),
        ("enum E { #[strum(default)] #[obst(other)] A(String) }", ""),
        ("enum E { #[strum(to_string = \"a\")] #[obst(skip)] A(u8) }", "as_str = \"a\""),
        ("enum E { #[strum(to_string = \"a\")] #[obst(skip, as_str = \"a\")] A(u8) }", ""),
        ("enum E { #[strum(to_string = \"{0}\")] #[obst(skip)] A(u8) }", ""),
        ("#[obst(ignore_case)] enum E { #[strum(ascii_case_insensitive = false)] A }", "remove"),
        ("#[derive(serde::Serialize)] #[obst(rename_all = \"lowercase\")] enum E { A }", "serde"),
        ("#[derive(strum::Display)] #[obst(rename_all = \"lowercase\")] enum E { A }", "strum"),
        ("#[derive(Display, Serialize_repr)] #[obst(rename_all = \"lowercase\")] enum E { A }", ""),
        ("#[serde(untagged)] #[obst(rename_all = \"lowercase\")] enum E { A }", ""),
        (
            "#[serde(into = \"u8\", from = \"u8\")] #[obst(rename_all = \"lowercase\")] enum E { A }",
            "",
        ),
        ("#[obst(key_type = u8)] enum E { #[serde(rename = \"a\")] A }", ""),
    ] {
        let warned = warnings(source);
        assert!(
            warned.contains(expected) && warned.is_empty() == expected.is_empty(),
            "{source}: {warned}"
        );
    }
}

#[test]
fn strum_lists_a_disabled_variant_and_obst_does_not() {
    #[derive(Debug, PartialEq, obst::Table, strum::VariantNames, strum::VariantArray)]
    #[obst(iter)]
    enum Mode {
        Quick,
        #[strum(disabled)]
        #[obst(skip)]
        Hidden,
    }
    assert_eq!(<Mode as strum::VariantNames>::VARIANTS, ["Quick", "Hidden"]);
    assert_eq!(<Mode as strum::VariantArray>::VARIANTS, [Mode::Quick, Mode::Hidden]);
    assert_eq!(Mode::KEYS, ["Quick"]);
    assert!(Mode::iter().eq([Mode::Quick]));
}

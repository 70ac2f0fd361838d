//! Writes the conversions between an enum and its keys: `as_str`, and the standard traits.

use std::fmt::Write;

use obst_plan::{Key, KeyType};
use quote::quote_spanned;
use syn::Lifetime;

use super::context::{Context, Core};
use crate::check::checked::Skipped;
use crate::literals::{primitive, quoted, scalar};
use crate::syntax::catch_all::{CatchAll, WordField};
use crate::syntax::items::Item;
use crate::tokens::identifier;

/// The most keys that an error message lists under the option `list_keys`.
const MAX_LISTED_KEYS: usize = 12;

/// Advice to put in each emitted `match` on the variants. If a user adds a variant to generated
/// source by hand, the `match` becomes incomplete, and rustc's error quotes this advice. Old
/// versions of Rust report no other error.
const ADVICE: &str = "/* If a variant is missing below, regenerate this file. */";

pub fn as_str(cx: &Context<'_>) -> Option<String> {
    let name = cx.item(Item::AsStr)?;
    let str = cx.core.str;
    // The emitted code is `__OBST_KEYS[match …]`, and the arm of a variant with no key returns
    // early. If no variant has a key, omit the indexing, which rustc would call unreachable.
    let (start, exit, end) = match cx.variants.is_empty() {
        true => ("", "", ""),
        false => ("__OBST_KEYS[", "return ", "]"),
    };
    let mut arms = String::new();
    for (variant, entry) in cx.variants.iter().zip(&cx.model.entries) {
        _ = writeln!(arms, "{variant} => {},", entry.first);
    }
    for skipped in cx.model.table.skipped() {
        let (pattern, field) = skipped_pattern(cx, skipped);
        let word = match field {
            Some(WordField { is_str: true, .. }) => "*word".into(),
            Some(_) => format!("::core::convert::AsRef::<{str}>::as_ref(word)"),
            None => quoted(&skipped.word),
        };
        _ = writeln!(arms, "{pattern} => {exit}{word},");
    }
    let field = cx.model.catch_all().and_then(|catch_all| catch_all.field.as_ref());
    let signature = match field {
        None => format!("const fn {name}(&self) -> &'static {str}"),
        Some(WordField { is_str: true, lifetime, .. }) => {
            format!("const fn {name}(&self) -> {}", word_type(cx, lifetime.as_ref()))
        }
        Some(field) => format!("fn {name}(&self) -> &{str} where {}", readable(cx, field)),
    };
    let kept = if field.is_some() { ", or the word that it holds" } else { "" };
    Some(format!(
        "/// The variant's key{kept}. For a skipped variant, this is its name.
        #[inline]
        #[must_use]
        {visibility}{signature} {{
            {start}match *self {ADVICE} {{
                {arms}
            }}{end}
        }}\n",
        visibility = cx.visibility,
    ))
}

/// Returns a pattern for a variant that has no key. If the variant has a field for an unknown word,
/// the pattern binds that field to `word`, and the field is returned too.
fn skipped_pattern<'a>(cx: &Context<'a>, skipped: &Skipped) -> (String, Option<&'a WordField>) {
    let other = cx.model.catch_all().filter(|catch_all| catch_all.variant == skipped.variant);
    let field = other.and_then(|other| other.field.as_ref());
    let fields =
        field.map_or("..".into(), |field| format!("{}: ref word", cx.splice(&field.member)));
    (format!("{}::{} {{ {fields} }}", cx.name, identifier(&skipped.variant)), field)
}

/// An expression that converts the variant in `place` to its integer or char key. A variant with no
/// such key never reaches this code: it causes a compile error, or an error from `serialize`.
pub fn number_of(cx: &Context<'_>, place: &str) -> String {
    let key_type = cx.model.key_type;
    let mut arms = String::new();
    for (variant, entry) in cx.variants.iter().zip(&cx.model.entries) {
        let number = scalar(key_type, entry.keys[0].weighted.key.bounds().0);
        _ = writeln!(arms, "{variant} => {number},");
    }
    for skipped in cx.model.table.skipped() {
        let (pattern, field) = skipped_pattern(cx, skipped);
        let number = match (field, skipped.number) {
            (Some(WordField { span, .. }), _) => cx.splice(
                quote_spanned!(*span=> ::core::convert::Into::into(::core::clone::Clone::clone(word))),
            ),
            (None, Some(number)) => scalar(key_type, number),
            (None, None) => "::core::unreachable!()".into(),
        };
        _ = writeln!(arms, "{pattern} => {number},");
    }
    format!("match {place} {ADVICE} {{\n{arms}}}")
}

pub fn traits(cx: &Context<'_>) -> String {
    let settings = &cx.model.table.settings;
    let Core { str, result, .. } = cx.core;
    let as_str = cx.as_str();
    let mut code = String::new();
    let mut implement =
        |the_trait: &str, bound: String, types: &str, signature: &str, body: &str| {
            let items = format!("{types}\n#[inline]\nfn {signature} {{\n{body}\n}}");
            code += &cx.implement(the_trait, &bound, &items);
        };
    match cx.model.catch_all() {
        _ if cx.model.key_type == KeyType::Bytes => {}
        // With an `other` variant, conversion cannot fail, so implement `From`. The standard
        // library then provides `TryFrom`.
        Some(catch_all) => {
            let lifetime = catch_all.field.as_ref().and_then(|field| field.lifetime.as_ref());
            let word = word_type(cx, lifetime);
            let body = variant_or_other(cx, catch_all, lifetime.is_some());
            let signature = format!("from(word: {word}) -> Self");
            let the_trait = format!("::core::convert::From<{word}>");
            implement(&the_trait, storing_bound(cx, lifetime), "", &signature, &body);
        }
        None if settings.try_from => {
            let word = word_type(cx, None);
            let (error, body) = parse(cx);
            let signature = format!("try_from(word: {word}) -> {result}<Self, {error}>");
            let the_trait = format!("::core::convert::TryFrom<{word}>");
            let types = format!("type Error = {error};");
            implement(&the_trait, String::new(), &types, &signature, &body);
        }
        None => {}
    }
    if settings.from_str {
        let (error, body) = parse(cx);
        let signature = format!("from_str(word: &{str}) -> {result}<Self, {error}>");
        let types = format!("type Err = {error};");
        implement("::core::str::FromStr", storing_bound(cx, None), &types, &signature, &body);
    }
    if settings.display {
        let signature =
            "fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result";
        let body = format!("formatter.pad(self.{as_str}())");
        implement("::core::fmt::Display", reading_bound(cx), "", signature, &body);
    }
    if settings.as_ref {
        let the_trait = format!("::core::convert::AsRef<{str}>");
        let signature = format!("as_ref(&self) -> &{str}");
        implement(&the_trait, reading_bound(cx), "", &signature, &format!("self.{as_str}()"));
    }
    if settings.into {
        code += &into_key(cx);
    }
    code
}

/// Implements `From<Enum>` and `From<&Enum>` for the key type.
fn into_key(cx: &Context<'_>) -> String {
    let enumeration = &cx.self_type;
    let (parameters, clause) = cx.generics("", &reading_bound(cx));
    let borrowed = cx.model.catch_all().and_then(CatchAll::needed_lifetime);
    let is_str = cx.model.key_type == KeyType::Str;
    let key =
        if is_str && borrowed.is_none() { cx.listed.clone() } else { word_type(cx, borrowed) };
    let body = if is_str {
        format!("<{enumeration}>::{}(key)", cx.as_str())
    } else {
        number_of(cx, "*key")
    };
    let implement = |source: &str, body: &str| {
        format!(
            "#[automatically_derived]
            impl{parameters} ::core::convert::From<{source}> for {key}{clause} {{
                #[inline]
                fn from(key: {source}) -> Self {{
                    {body}
                }}
            }}\n"
        )
    };
    implement(&format!("&{enumeration}"), &body)
        + &implement(enumeration, "::core::convert::From::from(&key)")
}

/// The type that the enum is converted from: a reference to a string, or a number.
fn word_type(cx: &Context<'_>, lifetime: Option<&Lifetime>) -> String {
    match lifetime {
        _ if !cx.model.key_type.is_text() => cx.key.clone(),
        Some(lifetime) => format!("&{} {}", cx.splice(lifetime), cx.key),
        None => format!("&{}", cx.key),
    }
}

/// The error type of `from_str` and `try_from`, and an expression for their result.
fn parse(cx: &Context<'_>) -> (String, String) {
    if let Some(catch_all) = cx.model.catch_all() {
        let variant = variant_or_other(cx, catch_all, false);
        return (
            "::core::convert::Infallible".into(),
            format!("{}::Ok({variant})", cx.core.result),
        );
    }
    let own_type = match cx.model.key_type {
        KeyType::Str => "__obst::lcs::UnknownWord".into(),
        _ => format!("{}::UnknownKey<{}>", cx.dialect.runtime, cx.key),
    };
    let Some(error) = &cx.model.table.settings.error else {
        return (own_type, variant_or_error(cx, &unknown(cx)));
    };
    let error = cx.splice(error);
    let converted =
        format!("<{error} as {}<{own_type}>>::from({})", cx.dialect.error_trait, unknown(cx));
    (error, variant_or_error(cx, &converted))
}

/// An expression for the error that `word` is not a key. For string keys, the error holds a
/// suggestion and so needs the crate `obst`. Standalone generated source cannot use that error.
pub fn unknown(cx: &Context<'_>) -> String {
    let settings = &cx.model.table.settings;
    let keys = settings.list_keys.then(|| quoted(list_of_keys(cx)));
    if !cx.model.key_type.is_text() {
        let noun = quoted(settings.noun.as_deref().unwrap_or("value"));
        let keys = keys.as_deref().unwrap_or("\"\"");
        return format!("{}::unknown_key(word, {noun}, {keys})", cx.dialect.runtime);
    }
    let mut error = "__obst_private::unknown_word(word, &__OBST_LEXICON)".to_owned();
    error += if settings.options.ignore_case { ".ignoring_case()" } else { "" };
    error.extend(settings.noun.as_ref().map(|noun| format!(".with_noun({})", quoted(noun))));
    error.extend(keys.map(|keys| format!(".listing(&{keys})")));
    error
}

fn list_of_keys(cx: &Context<'_>) -> String {
    let mut list = String::new();
    for (index, key) in cx.model.listed.iter().enumerate() {
        if index == MAX_LISTED_KEYS {
            return format!("{list} and {} more", cx.model.listed.len() - index);
        }
        let key = match key {
            Key::Text(text) => String::from_utf8_lossy(text).into_owned(),
            number => cx.model.key_type.show(number),
        };
        _ = write!(list, "{}`{key}`", if index == 0 { "" } else { ", " });
    }
    list
}

/// An expression that looks `word` up, and gives its variant or `error` as a `Result`.
pub fn variant_or_error(cx: &Context<'_>, error: &str) -> String {
    let result = cx.core.result;
    search_word(cx, &format!("{result}::Ok({})", cx.value()), &format!("{result}::Err({error})"))
}

/// An expression that looks `word` up, and gives its variant or the `other` variant.
pub fn variant_or_other(cx: &Context<'_>, catch_all: &CatchAll, may_borrow: bool) -> String {
    let field = catch_all.field.as_ref().map_or(String::new(), |field| {
        let member = cx.splice(&field.member);
        let word = cx.splice(quote_spanned!(field.span=> ::core::convert::From::from(word)));
        match field.is_cow && !may_borrow {
            true => format!(" {member}: <{}>::Owned({word}) ", cx.splice(&field.field_type)),
            false => format!(" {member}: {word} "),
        }
    });
    search_word(
        cx,
        &cx.value(),
        &format!("{}::{} {{{field}}}", cx.name, identifier(&catch_all.variant)),
    )
}

fn search_word(cx: &Context<'_>, hit: &str, miss: &str) -> String {
    format!(
        "match search({}) {{\n{}::Some(position) => {hit},\n_ => {miss},\n}}",
        cx.searched("word"),
        cx.core.option
    )
}

/// Returns the `other` variant's field if the enum has type parameters. Only then does the field
/// need trait bounds. In other enums, a bound would just delay the error for a wrong field type.
fn generic_field<'a>(cx: &Context<'a>) -> Option<&'a WordField> {
    cx.model.table.generics.types.first().and(cx.model.catch_all()?.field.as_ref())
}

/// The `where` bound that lets the `other` variant's field be built from an unknown word.
/// `lifetime` is the word's lifetime, or `None` if any lifetime must work.
pub fn storing_bound(cx: &Context<'_>, lifetime: Option<&Lifetime>) -> String {
    let Some(field) = generic_field(cx).filter(|field| !field.is_cow && !field.is_str) else {
        return String::new();
    };
    let field_type = cx.splice(&field.field_type);
    match lifetime.is_none() && cx.model.key_type.is_text() {
        true => format!("{field_type}: for<'obst> ::core::convert::From<&'obst {}>", cx.key),
        false => format!("{field_type}: ::core::convert::From<{}>", word_type(cx, lifetime)),
    }
}

/// The `where` bound that lets an unknown word be read back from the `other` variant's field.
pub fn reading_bound(cx: &Context<'_>) -> String {
    let field = generic_field(cx).filter(|field| !field.is_str);
    field.map_or(String::new(), |field| readable(cx, field))
}

/// The bound for reading `field`. Adding `for<'obst>` makes rustc check the bound only at calls of
/// `as_str`. So an enum whose field is not `AsRef<str>` compiles, but cannot call `as_str`.
fn readable(cx: &Context<'_>, field: &WordField) -> String {
    let field_type = cx.splice(&field.field_type);
    let key = primitive(cx.model.key_type);
    match cx.model.key_type {
        KeyType::Str => format!("for<'obst> {field_type}: ::core::convert::AsRef<{key}>"),
        _ => format!("{field_type}: ::core::clone::Clone + ::core::convert::Into<{key}>"),
    }
}

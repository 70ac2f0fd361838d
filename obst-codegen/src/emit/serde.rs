//! Writes `Serialize` and `Deserialize` for the option `serde`, which stores a variant as its key.
//!
//! The code names the serde crate that the user depends on; obst itself has no such dependency.

use std::fmt::Write;

use obst_plan::Key;
use syn::ext::IdentExt;

use super::context::Context;
use super::conversions::{
    number_of, reading_bound, storing_bound, unknown, variant_or_error, variant_or_other,
};
use crate::check::checked::Skipped;
use crate::literals::quoted;
use crate::syntax::catch_all::CatchAll;
use crate::tokens::identifier;

/// The lifetime of the input that is being deserialised.
const INPUT: &str = "'obst_input";

pub fn traits(cx: &Context<'_>) -> String {
    let settings = &cx.model.table.settings;
    if !settings.serde {
        return String::new();
    }
    let serde = settings.serde_path.as_ref().map_or("::serde".into(), |path| cx.splice(path));
    serialize(cx, &serde) + &deserialize(cx, &serde)
}

fn serialize(cx: &Context<'_>, serde: &str) -> String {
    let result = cx.core.result;
    let mut body = String::new();
    // Serialising a skipped variant is an error, because the output could not be read back.
    for Skipped { variant, .. } in cx.model.table.skipped() {
        if cx.model.catch_all().is_none_or(|catch_all| catch_all.variant != *variant) {
            let path = format!("{}::{}", cx.model.table.name.unraw(), variant.unraw());
            _ = writeln!(
                body,
                "if let Self::{variant} {{ .. }} = *self {{
                    return {result}::Err({serde}::ser::Error::custom({message}));
                }}",
                variant = identifier(variant),
                message = quoted(format!("`{path}` is skipped, so it has no key to serialize")),
            );
        }
    }
    body += &match cx.model.key_type.is_text() {
        true => format!("{serde}::Serializer::serialize_str(serializer, self.{}())", cx.as_str()),
        false => format!(
            "<{} as {serde}::Serialize>::serialize(&{}, serializer)",
            cx.key,
            number_of(cx, "*self")
        ),
    };
    let function = format!(
        "#[inline]
        fn serialize<__S: {serde}::Serializer>(&self, serializer: __S) -> {result}<__S::Ok, __S::Error> {{
            {body}
        }}"
    );
    cx.implement(&format!("{serde}::Serialize"), &reading_bound(cx), &function)
}

fn deserialize(cx: &Context<'_>, serde: &str) -> String {
    let Context { self_type, key, .. } = cx;
    let result = cx.core.result;
    let borrowed = cx.model.catch_all().and_then(CatchAll::needed_lifetime);
    let mut bounds = storing_bound(cx, borrowed);
    if let Some(lifetime) = borrowed {
        let comma = if bounds.is_empty() { "" } else { ", " };
        bounds = format!("{INPUT}: {}{comma}{bounds}", cx.splice(lifetime));
    }
    let (parameters, clause) = cx.generics(INPUT, &bounds);
    let implement = |body: &str| {
        format!(
            "#[automatically_derived]
            impl{parameters} {serde}::Deserialize<{INPUT}> for {self_type}{clause} {{
                #[inline]
                fn deserialize<__D: {serde}::Deserializer<{INPUT}>>(deserializer: __D) -> {result}<Self, __D::Error> {{
                    {body}
                }}
            }}\n"
        )
    };
    if !cx.model.key_type.is_text() {
        let read =
            format!("let word = <{key} as {serde}::Deserialize>::deserialize(deserializer)?;");
        return implement(&format!("{read}\n{}", result_of_word(cx, serde)));
    }
    let expected = match (borrowed, &cx.model.table.settings.noun) {
        (Some(_), _) => "a key, or a string that can be borrowed".to_owned(),
        (None, Some(noun)) => format!("the {noun} as a string"),
        (None, None) => "a string".to_owned(),
    };
    // An enum that borrows from the input can use only `deserialize_str`. It cannot accept an owned
    // string, or an XML or YAML tag.
    let mut request = format!("{serde}::Deserializer::deserialize_str(deserializer, visitor)");
    let mut methods = visit_words(cx, serde, borrowed.is_some());
    let mut seed = String::new();
    if borrowed.is_none() {
        request = request_with_tags(cx, serde, &request_any_length(cx, serde, request));
        methods += &visit_tag(cx, serde);
        seed = text_seed(cx, serde);
    }
    format!(
        "struct __ObstVisitor<__T>(::core::marker::PhantomData<__T>);
        #[automatically_derived]
        impl{parameters} {serde}::de::Visitor<{INPUT}> for __ObstVisitor<{self_type}>{clause} {{
            type Value = {self_type};
            fn expecting(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {{
                ::core::fmt::Formatter::write_str(formatter, {expected})
            }}
            {methods}
        }}
        {seed}{implementation}",
        expected = quoted(expected),
        implementation =
            implement(&format!("let visitor = __ObstVisitor::<Self>(::core::marker::PhantomData);\n{request}")),
    )
}

/// Writes code that calls `deserialize_string` for a binary format, and otherwise runs `usual`.
///
/// Only an enum with an `other` variant needs this. That variant accepts words of any length, but
/// ciborium's `deserialize_str` fails on a word longer than its buffer. A format with no allocator
/// cannot return a `String`, so it runs `usual`. The code assumes that a format has no allocator if
/// its error type has no destructor.
fn request_any_length(cx: &Context<'_>, serde: &str, usual: String) -> String {
    if cx.model.catch_all().is_none() {
        return usual;
    }
    format!(
        "if {serde}::Deserializer::is_human_readable(&deserializer) || !::core::mem::needs_drop::<__D::Error>() {{
            {usual}
        }} else {{
            {serde}::Deserializer::deserialize_string(deserializer, visitor)
        }}"
    )
}

/// Writes a call to the deserializer that also accepts an XML or YAML tag: `<High/>` or `!High`.
///
/// If asked for a string, XML and YAML drop the tag and give an empty word, so they are asked for
/// an enum. Other formats run the code `usual`, because RON and postcard cannot read a string as an
/// enum. No trait tells the formats apart, so the code tests the deserializer's type name.
///
/// A wrapper such as serde_path_to_error has another type name, so it runs `usual`. This is
/// intended. The emitted `visit_enum` tries to read text and ignores any error, and the wrapper
/// would report the path of that ignored error instead of the path of a later, real one.
fn request_with_tags(cx: &Context<'_>, serde: &str, usual: &str) -> String {
    let name = quoted(cx.model.table.name.unraw().to_string());
    let as_enum =
        format!("{serde}::Deserializer::deserialize_enum(deserializer, {name}, &[], visitor)");
    let as_any = format!("{serde}::Deserializer::deserialize_any(deserializer, visitor)");
    // In YAML, `deserialize_enum` fails on an empty string inside another enum. `deserialize_any`
    // reads that string and also passes tags, but it turns the word `1.10` into a number. An
    // `other` variant with a field must accept both `""` and `1.10`, so its enum uses neither call.
    let yaml = match cx.model.catch_all() {
        Some(CatchAll { field: Some(_), .. }) => String::new(),
        _ => format!(
            " else if word.starts_with(\"serde_yaml::de::\") || word.starts_with(\"serde_yaml_ng::de::\") {{\n{}\n}}",
            if reads_yaml_as_any(cx) { &as_any } else { &as_enum }
        ),
    };
    format!(
        "let word = ::core::any::type_name::<__D>();
        let word = word.strip_prefix(\"&mut \").unwrap_or(word);
        if word.starts_with(\"quick_xml::de::\") {{
            {as_enum}
        }}{yaml} else {{
            {usual}
        }}"
    )
}

/// Whether to read YAML with `deserialize_any`, which is needed if `""` is a key. The enum must
/// have no `other` variant, and no key that YAML would take for a number, a boolean or null.
fn reads_yaml_as_any(cx: &Context<'_>) -> bool {
    let is_string = |key: &Key| {
        let Key::Text(key) = key else { return false };
        let literals = ["true", "false", "null"];
        !matches!(key.first(), Some(b'0'..=b'9' | b'+' | b'-' | b'.' | b'~'))
            && !literals.iter().any(|literal| key.eq_ignore_ascii_case(literal.as_bytes()))
    };
    let keys = &cx.model.plan.workload.keys;
    cx.model.catch_all().is_none()
        && keys.contains("")
        && keys.keys.iter().all(|weighted| is_string(&weighted.key))
}

/// Writes `visit_enum`, the visitor's method for a tag.
///
/// The word is the tag's text, as in `<level>warn</level>`, or else the tag itself, as in
/// `<warn/>`. It is an error if the tag is a key and the text is a different word.
fn visit_tag(cx: &Context<'_>, serde: &str) -> String {
    let (option, result, str) = (cx.core.option, cx.core.result, cx.core.str);
    let is_other = cx.model.catch_all().map_or("false".into(), |CatchAll { variant, .. }| {
        let other = format!("{}::{} {{ .. }}", cx.name, identifier(variant));
        format!("::core::matches!(by_tag, {option}::Some({result}::Ok({other})))")
    });
    let name = cx.model.table.name.unraw();
    let conflict = quoted(format!("the tag names a variant of `{name}`, but holds another word"));
    // In the code below, `$text` is the tag that quick-xml reports for bare text. An empty element
    // whose tag is not a key is read as the word `""`. An `Err` in `is_text` is not a failure: it
    // means only that the tag cannot hold text.
    let mut methods = format!(
        "fn visit_enum<__A: {serde}::de::EnumAccess<{INPUT}>>(self, access: __A) -> {result}<Self::Value, __A::Error> {{
            let read_word = |word: &{str}| {option}::Some({serde}::de::Visitor::visit_str(Self(::core::marker::PhantomData), word));
            let (mut by_tag, mut by_text, mut has_tag) = ({option}::None, {option}::None, true);
            let access = access.variant_seed(__ObstText(&mut |word| {{
                has_tag = word != \"$text\";
                by_tag = read_word(if has_tag {{ word }} else {{ \"\" }});
            }}))?.1;
            let is_other = {is_other};
            let is_text = {serde}::de::VariantAccess::newtype_variant_seed(access, __ObstText(&mut |word| {{
                if is_other || !word.is_empty() {{ by_text = read_word(word); }}
            }}));
            match (is_text, by_tag, by_text) {{
                ({result}::Ok(false), _, _) | (_, {option}::None, _) => {result}::Err({serde}::de::Error::invalid_type({serde}::de::Unexpected::Enum, &self)),
                (_, {option}::Some({result}::Ok(by_tag)), {option}::Some(by_text)) if has_tag && !is_other => match by_text {{
                    {result}::Ok(by_text) if ::core::mem::discriminant(&by_text) == ::core::mem::discriminant(&by_tag) => {result}::Ok(by_tag),
                    _ => {result}::Err({serde}::de::Error::custom({conflict})),
                }},
                (_, _, {option}::Some(key)) | (_, {option}::Some(key), {option}::None) => key,
            }}
        }}\n"
    );
    if reads_yaml_as_any(cx) {
        // YAML's `deserialize_any` calls `visit_unit` for a missing value. Read that as `""`.
        _ = writeln!(
            methods,
            "fn visit_unit<__E: {serde}::de::Error>(self) -> {result}<Self::Value, __E> {{
                {serde}::de::Visitor::visit_str(self, \"\")
            }}"
        );
    }
    methods
}

/// Declares a `DeserializeSeed` that passes text to a closure, and returns whether the value was
/// plain text. The closure is `dyn` so that the code for reading text is compiled only once.
fn text_seed(cx: &Context<'_>, serde: &str) -> String {
    let (result, str) = (cx.core.result, cx.core.str);
    format!(
        "struct __ObstText<'obst>(&'obst mut dyn ::core::ops::FnMut(&{str}));
        impl {serde}::de::Visitor<'_> for __ObstText<'_> {{
            type Value = ();
            fn expecting(&self, _: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {{ {result}::Ok(()) }}
            fn visit_unit<__E>(self) -> {result}<(), __E> {{ {result}::Ok(()) }}
            fn visit_str<__E>(self, word: &{str}) -> {result}<(), __E> {{ self.0(word); {result}::Ok(()) }}
        }}
        impl<{INPUT}> {serde}::de::DeserializeSeed<{INPUT}> for __ObstText<'_> {{
            type Value = ::core::primitive::bool;
            fn deserialize<__D: {serde}::Deserializer<{INPUT}>>(self, deserializer: __D) -> {result}<Self::Value, __D::Error> {{
                {result}::Ok(deserializer.deserialize_str(self).is_ok())
            }}
        }}\n"
    )
}

/// Writes the visitor's methods for strings, and for the bytes that some formats pass instead.
fn visit_words(cx: &Context<'_>, serde: &str, borrows: bool) -> String {
    let (result, str) = (cx.core.result, cx.core.str);
    let methods = |visit: &str, lifetime: &str, body: &str| {
        format!(
            "fn {visit}_str<__E: {serde}::de::Error>(self, word: &{lifetime}{str}) -> {result}<Self::Value, __E> {{
                {body}
            }}
            fn {visit}_bytes<__E: {serde}::de::Error>(self, word: &{lifetime}[::core::primitive::u8]) -> {result}<Self::Value, __E> {{
                match ::core::str::from_utf8(word) {{
                    {result}::Ok(word) => {serde}::de::Visitor::{visit}_str(self, word),
                    {result}::Err(_) => {result}::Err({serde}::de::Error::invalid_value({serde}::de::Unexpected::Bytes(word), &self)),
                }}
            }}\n"
        )
    };
    if !borrows {
        return methods("visit", "", &result_of_word(cx, serde));
    }
    let refusal =
        format!("{serde}::de::Error::invalid_type({serde}::de::Unexpected::Str(word), &self)");
    methods("visit", "", &variant_or_error(cx, &refusal))
        + &methods("visit_borrowed", &format!("{INPUT} "), &result_of_word(cx, serde))
}

fn result_of_word(cx: &Context<'_>, serde: &str) -> String {
    match cx.model.catch_all() {
        Some(catch_all) => {
            format!("{}::Ok({})", cx.core.result, variant_or_other(cx, catch_all, false))
        }
        None => variant_or_error(cx, &format!("{serde}::de::Error::custom({})", unknown(cx))),
    }
}

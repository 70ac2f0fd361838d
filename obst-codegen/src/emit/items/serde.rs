//! Emits `Serialize` and `Deserialize` for the option `serde`, which stores a variant as its key.
//!
//! The emitted code names the serde crate that the user depends on; obst itself has no such dependency.

use obst_plan::Key;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;
use syn::ext::IdentExt;

use super::emitter::Emitter;
use crate::check::checked::{Skipped, Values};
use crate::literals::primitive;
use crate::syntax::catch_all::CatchAll;

impl Emitter<'_> {
    pub(super) fn serde_traits(&self) -> Option<TokenStream> {
        let serde = self.settings.serde.as_ref().filter(|_| self.settings.is_on("serde"))?;
        let (serializing, deserializing) = (self.serializing(serde)?, self.deserializing(serde));
        Some(quote!(#serializing #deserializing))
    }

    fn serializing(&self, serde: &TokenStream) -> Option<TokenStream> {
        let Values::Variants { skipped, .. } = self.values else { return None };
        let (as_str, result) = (self.item("as_str"), quote!(::core::result::Result));
        // The name of a skipped variant would not be read back, and its fields would be lost.
        let mut refusals = TokenStream::new();
        for Skipped { variant, .. } in skipped {
            if self.catch_all().is_none_or(|catch_all| catch_all.variant != *variant) {
                let path = format!("{}::{}", self.name.unraw(), variant.unraw());
                let message = format!("`{path}` is skipped, so it has no key to serialize");
                refusals.extend(quote! {
                    if let Self::#variant { .. } = *self {
                        return #result::Err(#serde::ser::Error::custom(#message));
                    }
                });
            }
        }
        let written = if self.key_type.is_text() {
            quote!(#serde::Serializer::serialize_str(serializer, self.#as_str()))
        } else {
            let (key, number) = (primitive(self.key_type), self.number_of(&quote!(*self)));
            quote!(<#key as #serde::Serialize>::serialize(&#number, serializer))
        };
        let items = quote! {
            #[inline]
            fn serialize<__S: #serde::Serializer>(&self, serializer: __S) -> #result<__S::Ok, __S::Error> {
                #refusals
                #written
            }
        };
        Some(self.implement_with(quote!(#serde::Serialize for), None, self.reading_bound(), items))
    }

    fn deserializing(&self, serde: &TokenStream) -> TokenStream {
        let input = Lifetime::new("'obst_input", Span::call_site());
        let borrowed = self.catch_all().and_then(CatchAll::needed_lifetime);
        let outlives = borrowed.map(|lifetime| quote!(#input: #lifetime));
        let bounds: Vec<_> = outlives.into_iter().chain(self.filling_bound(borrowed)).collect();
        let bounds = (!bounds.is_empty()).then(|| quote!(#(#bounds),*));

        let implement = |body: TokenStream| {
            let items = quote! {
                #[inline]
                fn deserialize<__D: #serde::Deserializer<#input>>(deserializer: __D) -> ::core::result::Result<Self, __D::Error> { #body }
            };
            self.implement_with(
                quote!(#serde::Deserialize<#input> for),
                Some(&input),
                bounds.clone(),
                items,
            )
        };
        if !self.key_type.is_text() {
            let (key, answer) = (primitive(self.key_type), self.answer(serde));
            return implement(
                quote!(let word = <#key as #serde::Deserialize>::deserialize(deserializer)?; #answer),
            );
        }

        let (found, visits) = (&self.found_type, self.visits(serde, &input));
        let (parameters, clause) = self.impl_generics(Some(&input), bounds.clone());
        let clause = self.spell_self(clause);
        let expected = match (borrowed, &self.settings.noun) {
            (Some(_), _) => "a key, or a string that can be borrowed".to_owned(),
            (None, Some(noun)) => format!("the {noun} as a string"),
            (None, None) => "a string".to_owned(),
        };
        let (request, tags) = (self.request(serde), self.tags(serde, &input));
        let (visit_enum, text_seed) = tags.unzip();
        let deserialize = implement(
            quote!(let visitor = __ObstVisitor::<Self>(::core::marker::PhantomData); #request),
        );
        quote! {
            struct __ObstVisitor<__T>(::core::marker::PhantomData<__T>);
            #[automatically_derived]
            impl #parameters #serde::de::Visitor<#input> for __ObstVisitor<#found> #clause {
                type Value = #found;
                fn expecting(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    ::core::fmt::Formatter::write_str(formatter, #expected)
                }
                #visits
                #visit_enum
            }
            #text_seed
            #deserialize
        }
    }

    /// The call that asks the format for a word.
    fn request(&self, serde: &TokenStream) -> TokenStream {
        let deserializer = quote!(#serde::Deserializer);
        let mut request = quote!(#deserializer::deserialize_str(deserializer, visitor));
        if self.borrows_unknown_words() {
            return request;
        }
        if self.catch_all().is_some() {
            // An unknown word may have any length, and a binary format such as ciborium lends no
            // more than its buffer holds, so ask for an owned string. The exception is a format
            // built without an allocator, which has no `String` and whose errors own nothing.
            request = quote! {
                if #deserializer::is_human_readable(&deserializer) || !::core::mem::needs_drop::<__D::Error>() { #request }
                else { #deserializer::deserialize_string(deserializer, visitor) }
            };
        }
        self.request_with_tags(serde, &request)
    }

    /// Makes XML and YAML show a bare tag, such as `<High/>` or `!High`. Other formats get `usual`.
    ///
    /// Asked for a string, these two formats drop the tag and give an empty word, so they must be
    /// asked for an enum. Other formats cannot be: RON and postcard would refuse the strings that
    /// obst writes. No trait tells the two groups apart, so this goes by the deserializer's type name.
    ///
    /// A wrapper such as serde_path_to_error hides that name, and gets `usual`. Looking through it
    /// would do harm: `visit_enum` probes for text and ignores the error if there is none, but the
    /// wrapper would record that error's path in place of a later, real one.
    fn request_with_tags(&self, serde: &TokenStream, usual: &TokenStream) -> TokenStream {
        let deserializer = quote!(#serde::Deserializer);
        let name = self.name.unraw().to_string();
        let as_enum = quote!(#deserializer::deserialize_enum(deserializer, #name, &[], visitor));
        // YAML refuses to read an empty string as an enum inside another enum. `deserialize_any` has
        // no such limit and also shows tags, but it turns the word `1.10` into a number. An `other`
        // variant with a field must keep both of those words, so it cannot be shown YAML's tags.
        let keeps_words = self.catch_all().is_some_and(|catch_all| catch_all.field.is_some());
        let yaml = (!keeps_words).then(|| {
            let request = if self.reads_yaml_as_any() {
                quote!(#deserializer::deserialize_any(deserializer, visitor))
            } else {
                as_enum.clone()
            };
            quote!(else if word.starts_with("serde_yaml::de::") || word.starts_with("serde_yaml_ng::de::") { #request })
        });
        quote! {
            let word = ::core::any::type_name::<__D>();
            let word = word.strip_prefix("&mut ").unwrap_or(word);
            if word.starts_with("quick_xml::de::") { #as_enum } #yaml else { #usual }
        }
    }

    /// Whether the empty word is a key, and YAML takes every other word of the enum for a string.
    fn reads_yaml_as_any(&self) -> bool {
        let is_string = |key: &Key| {
            let Key::Text(key) = key else { return false };
            let literals = ["true", "false", "null"];
            !matches!(key.first(), Some(b'0'..=b'9' | b'+' | b'-' | b'.' | b'~'))
                && !literals.iter().any(|literal| key.eq_ignore_ascii_case(literal.as_bytes()))
        };
        let keys = &self.keys.plan.workload.keys;
        self.catch_all().is_none()
            && keys.contains("")
            && keys.keys.iter().all(|weighted| is_string(&weighted.key))
    }

    fn borrows_unknown_words(&self) -> bool {
        self.catch_all().and_then(CatchAll::needed_lifetime).is_some()
    }

    /// The visitor's method for a tag, and the helper type that the method needs.
    ///
    /// The word is the tag's text, as in `<level>warn</level>`, or else the tag itself, as in
    /// `<warn/>`. If the tag is a key and the text is another word, either could be meant: an error.
    fn tags(&self, serde: &TokenStream, input: &Lifetime) -> Option<(TokenStream, TokenStream)> {
        if self.borrows_unknown_words() {
            return None;
        }
        let (Self { str, name, .. }, de) = (self, quote!(#serde::de));
        let (result, option) = (quote!(::core::result::Result), quote!(::core::option::Option));
        let is_other = match self.catch_all() {
            Some(CatchAll { variant, .. }) => {
                quote!(::core::matches!(by_tag, #option::Some(#result::Ok(#name::#variant { .. }))))
            }
            None => quote!(false),
        };
        let conflict =
            format!("the tag names a variant of `{}`, but holds another word", name.unraw());
        // YAML's `deserialize_any` gives a missing value as a unit.
        let visit_unit = self.reads_yaml_as_any().then(|| quote! {
            fn visit_unit<__E: #de::Error>(self) -> #result<Self::Value, __E> { #de::Visitor::visit_str(self, "") }
        });
        let method = quote! {
            #visit_unit
            fn visit_enum<__A: #de::EnumAccess<#input>>(self, access: __A) -> #result<Self::Value, __A::Error> {
                let read_word = |word: &#str| #option::Some(#de::Visitor::visit_str(Self(::core::marker::PhantomData), word));
                let (mut by_tag, mut by_text, mut has_tag) = (#option::None, #option::None, true);
                let access = access.variant_seed(__ObstText(&mut |word| {
                    // `$text` is quick-xml's name for a missing tag.
                    has_tag = word != "$text";
                    by_tag = read_word(if has_tag { word } else { "" });
                }))?.1;
                // The empty word is written as an empty element, whose tag is no key.
                let is_other = #is_other;
                let is_text = #de::VariantAccess::newtype_variant_seed(access, __ObstText(&mut |word| {
                    if is_other || !word.is_empty() { by_text = read_word(word); }
                }));
                // An error in `is_text` says only that the tag has no room for text.
                match (is_text, by_tag, by_text) {
                    (#result::Ok(false), _, _) | (_, #option::None, _) => #result::Err(#de::Error::invalid_type(#de::Unexpected::Enum, &self)),
                    (_, #option::Some(#result::Ok(by_tag)), #option::Some(by_text)) if has_tag && !is_other => match by_text {
                        #result::Ok(by_text) if ::core::mem::discriminant(&by_text) == ::core::mem::discriminant(&by_tag) => #result::Ok(by_tag),
                        _ => #result::Err(#de::Error::custom(#conflict)),
                    },
                    (_, _, #option::Some(key)) | (_, #option::Some(key), #option::None) => key,
                }
            }
        };
        // This seed passes any text to a closure, and returns whether the value was plain text. The
        // closure is `dyn` so that the format's reader is compiled once for both the tag and the text.
        let seed = quote! {
            struct __ObstText<'obst>(&'obst mut dyn ::core::ops::FnMut(&#str));
            impl #de::Visitor<'_> for __ObstText<'_> {
                type Value = ();
                fn expecting(&self, _: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #result::Ok(()) }
                fn visit_unit<__E>(self) -> #result<(), __E> { #result::Ok(()) }
                fn visit_str<__E>(self, word: &#str) -> #result<(), __E> { self.0(word); #result::Ok(()) }
            }
            impl<#input> #de::DeserializeSeed<#input> for __ObstText<'_> {
                type Value = ::core::primitive::bool;
                fn deserialize<__D: #serde::Deserializer<#input>>(self, deserializer: __D) -> #result<Self::Value, __D::Error> {
                    #result::Ok(deserializer.deserialize_str(self).is_ok())
                }
            }
        };
        Some((method, seed))
    }

    /// The visitor's methods for a word, which a format without a string type passes as bytes.
    fn visits(&self, serde: &TokenStream, input: &Lifetime) -> TokenStream {
        let (str, result) = (&self.str, quote!(::core::result::Result));
        let (de, answer) = (quote!(#serde::de), quote!(#result<Self::Value, __E>));
        let methods = |text: TokenStream, bytes: TokenStream, lifetime: Option<&Lifetime>, body| {
            quote! {
                fn #text<__E: #de::Error>(self, word: &#lifetime #str) -> #answer { #body }
                fn #bytes<__E: #de::Error>(self, word: &#lifetime [::core::primitive::u8]) -> #answer {
                    match ::core::str::from_utf8(word) {
                        #result::Ok(word) => #de::Visitor::#text(self, word),
                        #result::Err(_) => #result::Err(#de::Error::invalid_value(#de::Unexpected::Bytes(word), &self)),
                    }
                }
            }
        };
        let transient = |body| methods(quote!(visit_str), quote!(visit_bytes), None, body);
        if !self.borrows_unknown_words() {
            return transient(self.answer(serde));
        }
        let refusal = quote!(#de::Error::invalid_type(#de::Unexpected::Str(word), &self));
        let mut both = transient(self.variant_or_error(&refusal));
        let (text, bytes) = (quote!(visit_borrowed_str), quote!(visit_borrowed_bytes));
        both.extend(methods(text, bytes, Some(input), self.answer(serde)));
        both
    }

    /// An expression for the `Result` of reading `word`.
    fn answer(&self, serde: &TokenStream) -> TokenStream {
        let Some(catch_all) = self.catch_all() else {
            let unknown = self.unknown();
            return self.variant_or_error(&quote!(#serde::de::Error::custom(#unknown)));
        };
        let variant = self.variant_or_catch_all(catch_all, false);
        quote!(::core::result::Result::Ok(#variant))
    }
}

//! `Serialize` and `Deserialize` for an enum, as its keys, with the user's own serde.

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

    /// What the format is asked for: a `str`, unless it gives more for another request.
    ///
    /// serde's derive asks for an enum, but RON and postcard would then refuse the strings that obst
    /// writes. No trait tells what a format can do, so it is known by its type's name.
    fn request(&self, serde: &TokenStream) -> TokenStream {
        let (deserializer, catch_all) = (quote!(#serde::Deserializer), self.catch_all());
        let usual = quote!(#deserializer::deserialize_str(deserializer, visitor));
        if catch_all.and_then(CatchAll::needed_lifetime).is_some() {
            return usual;
        }
        // YAML refuses an empty string as an enum within an enum.
        let may_be_empty = catch_all.is_some_and(|catch_all| catch_all.field.is_some())
            || self.keys.plan.workload.keys.contains("");
        let tagged = ["quick_xml::de::", "serde_yaml::de::", "serde_yaml_ng::de::"];
        let tagged = if may_be_empty { &tagged[..1] } else { &tagged };
        // ciborium lends no more than its buffer holds.
        let long = catch_all.map(|_| quote! {
            else if word.starts_with("ciborium::") { #deserializer::deserialize_string(deserializer, visitor) }
        });
        let name = self.name.unraw().to_string();
        quote! {
            let word = ::core::any::type_name::<__D>();
            let word = word.strip_prefix("&mut ").unwrap_or(word);
            if #(word.starts_with(#tagged))||* { #deserializer::deserialize_enum(deserializer, #name, &[], visitor) }
            #long else { #usual }
        }
    }

    /// The visitor's method for a tag with or without text, as in `<level>warn</level>` and
    /// `<warn/>`, and the type that it needs. The word is the text, or else the tag.
    fn tags(&self, serde: &TokenStream, input: &Lifetime) -> Option<(TokenStream, TokenStream)> {
        if self.catch_all().is_some_and(|catch_all| catch_all.needed_lifetime().is_some()) {
            return None;
        }
        let (Self { str, name, .. }, de) = (self, quote!(#serde::de));
        let (result, option) = (quote!(::core::result::Result), quote!(::core::option::Option));
        // The empty word is written as an empty element, whose tag is no key.
        let is_other = self.catch_all().map(|CatchAll { variant, .. }| {
            quote!(|| ::core::matches!(key, #option::Some(#result::Ok(#name::#variant { .. }))))
        });
        let method = quote! {
            fn visit_enum<__A: #de::EnumAccess<#input>>(self, access: __A) -> #result<Self::Value, __A::Error> {
                let mut key = #option::None;
                let visit = &mut |word: &#str| if key.is_none() || !word.is_empty() #is_other {
                    // quick-xml's name for a missing tag.
                    let word = if key.is_none() && word == "$text" { "" } else { word };
                    key = #option::Some(#de::Visitor::visit_str(Self(::core::marker::PhantomData), word));
                };
                let access = access.variant_seed(__ObstText(visit))?.1;
                // An error here says only that the tag has no room for text.
                match (#de::VariantAccess::newtype_variant_seed(access, __ObstText(visit)), key) {
                    (#result::Ok(true) | #result::Err(_), #option::Some(key)) => key,
                    _ => #result::Err(#de::Error::invalid_type(#de::Unexpected::Enum, &self)),
                }
            }
        };
        // It hands any text to a function, and tells whether there was nothing but text. With `dyn`,
        // the format's reader is compiled once for the tag and the text.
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

    /// The visitor's methods. Formats without a string type of their own hand it bytes.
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
        if self.catch_all().and_then(CatchAll::needed_lifetime).is_none() {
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

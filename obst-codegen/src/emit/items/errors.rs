//! An enum's error for what is no key. That for a word needs the crate `obst`, for its suggestion.

use obst_plan::{Key, KeyType};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::emitter::Emitter;
use crate::literals::primitive;
use crate::syntax::settings::Settings;

/// The most keys that an error lists.
const MOST_LISTED: usize = 12;

impl Emitter<'_> {
    /// The error type of `from_str` and `try_from`, and an expression for their answer.
    pub(super) fn error_and_result(&self) -> (TokenStream, TokenStream) {
        let Settings { obst, error, target, .. } = self.settings;
        if let Some(catch_all) = self.catch_all() {
            let variant = self.variant_or_catch_all(catch_all, false);
            return (
                quote!(::core::convert::Infallible),
                quote!(::core::result::Result::Ok(#variant)),
            );
        }
        let (helpers, key, unknown) = (&self.helpers, primitive(self.key_type), self.unknown());
        let own = match self.key_type {
            KeyType::Str => quote!(#obst::lcs::UnknownWord),
            _ => quote!(#helpers::UnknownKey<#key>),
        };
        let Some((error, span)) = error else { return (own, self.variant_or_error(&unknown)) };
        let converted = match target.is_source() {
            true => quote!(::core::convert::From::from(#unknown)),
            false => {
                quote_spanned!(*span=> <#error as #obst::__private::FromUnknown<#own>>::from(#unknown))
            }
        };
        (error.clone(), self.variant_or_error(&converted))
    }

    /// An expression for the error that `word` is no key.
    pub(super) fn unknown(&self) -> TokenStream {
        let Settings { obst, noun, .. } = self.settings;
        let list = self.settings.is_on("list_keys").then(|| self.list_of_keys());
        if !self.key_type.is_text() {
            let (helpers, list) = (&self.helpers, list.unwrap_or_default());
            let noun = noun.as_deref().unwrap_or("value");
            return quote!(#helpers::unknown_key(word, #noun, #list));
        }
        let (best, noun, list) = (self.best_suggestion(), noun.iter(), list.iter());
        quote!(#obst::__private::unknown_word(word, |word| #best) #(.with_noun(#noun))* #(.listing(&#list))*)
    }

    fn list_of_keys(&self) -> String {
        let mut list = String::new();
        for (at, (_, listed)) in self.listed.iter().enumerate() {
            if at == MOST_LISTED {
                return format!("{list} and {} more", self.listed.len() - at);
            }
            let key = match &listed.key {
                Key::Text(text) => String::from_utf8_lossy(text).into_owned(),
                scalar => self.key_type.show(scalar),
            };
            list += &format!("{}`{key}`", if at == 0 { "" } else { ", " });
        }
        list
    }
}

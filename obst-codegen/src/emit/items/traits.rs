//! The traits of the crate `obst`, which every table implements.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use crate::check::checked::Values;
use crate::literals::{number, primitive};
use crate::syntax::settings::Settings;

impl Emitter<'_> {
    pub(super) fn traits(&self) -> TokenStream {
        let value = self.value_at_position();
        let Self { option, usize, str, settings, .. } = self;
        let (obst, key, found, count) = (
            &settings.obst,
            primitive(self.key_type),
            self.found_type(),
            number(self.firsts.len()),
        );
        let (listed, comparisons) =
            (self.listed_type(), Literal::f64_unsuffixed(self.keys.plan.expected_comparisons()));
        let argument = match self.key_type {
            KeyType::Str => quote!(key.as_bytes()),
            KeyType::Bytes => quote!(key),
            _ => quote!(*key as _),
        };

        let best = self.best_suggestion();
        let suggest = self
            .key_type
            .is_text()
            .then(|| quote!(#[inline] fn suggest(word: &#str) -> #option<&'static #str> { #best }));
        let mut traits = self.implement(
            quote!(#obst::Table for),
            quote! {
                type Key = #key;
                type Listed = #listed;
                const KEYS: &'static [#listed] = __OBST_KEYS;
                const LEN: #usize = #count;
                const EXPECTED_COMPARISONS: ::core::primitive::f64 = #comparisons;
                #[inline]
                fn position(key: &#key) -> #option<#usize> { search(#argument) }
                #suggest
            },
        );
        traits.extend(self.implement(
            quote!(#obst::Lookup<#found> for),
            quote! {
                #[inline]
                fn value_at(position: #usize) -> #option<#found> {
                    if position < #count { #option::Some(#value) } else { #option::None }
                }
            },
        ));
        traits.extend(self.static_lookup(&argument));
        traits
    }

    /// What a `StaticMap` calls. The search is inlined here, so that one call is all that it adds.
    fn static_lookup(&self, argument: &TokenStream) -> TokenStream {
        let Self { option, name, settings: Settings { obst, .. }, .. } = self;
        let (key, lookup) = (primitive(self.key_type), self.item("lookup"));
        let by_lookup = if self.key_type.is_text() {
            quote!(Self::#lookup(key))
        } else {
            quote!(Self::#lookup(*key))
        };
        let (value, body) = match self.values {
            Values::Keys if self.key_type.is_text() => (key.clone(), by_lookup),
            Values::Keys => (self.listed_type(), by_lookup),
            Values::Constants { .. } => (quote!(__ObstValue), by_lookup),
            Values::Variants { keyed, .. } => {
                let variants = quote!(const { &[#(#name::#keyed {}),*] });
                (self.found_type(), quote!(<[Self]>::get(#variants, search(#argument)?)))
            }
        };
        let items = quote! {
            #[inline]
            fn __lookup(key: &#key) -> #option<&'static #value> { #body }
        };
        let lasting = (!self.generics.params.is_empty()).then(|| quote!(Self: 'static));
        self.implement_with(quote!(#obst::StaticLookup<#value> for), None, lasting, items)
    }
}

//! The traits of the crate `obst`. Most of their items have defaults that read one constant.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use super::private::Private;
use crate::check::checked::Values;
use crate::emit::search::search;

/// `StaticMap::get_key` compares a word with so many keys of its entry, at most.
const MOST_COMPARED: usize = 16;

impl Emitter<'_> {
    pub(super) fn traits(&self) -> TokenStream {
        let Self { option, usize, found_type, count, .. } = self;
        let (obst, mut traits) = (&self.settings.obst, TokenStream::new());
        let key = match self.key_type {
            KeyType::Str => quote!(key.as_bytes()),
            KeyType::Bytes => quote!(key),
            _ => quote!(*key as _),
        };
        if self.items.has("Table") {
            traits.extend(self.table_trait(&key));
        }
        if self.items.has("Lookup") {
            let value = self.value();
            let items = quote! {
                #[inline]
                fn value_at(position: #usize) -> #option<#found_type> {
                    if position < #count { #option::Some(#value) } else { #option::None }
                }
            };
            traits.extend(self.implement(quote!(#obst::Lookup<#found_type> for), items));
        }
        if self.items.has("StaticLookup") {
            traits.extend(self.static_lookup(&key));
        }
        traits
    }

    fn table_trait(&self, key: &TokenStream) -> TokenStream {
        let Self { option, usize, listed_type, .. } = self;
        let (obst, key_type) = (&self.settings.obst, &self.key);
        let (keys, position) = (self.key_list(), self.search(key));
        let comparisons = Literal::f64_unsuffixed(self.keys.plan.expected_comparisons());
        let mut firsts = quote!(&[]);
        if self.has_aliases() {
            self.need(Private::Firsts);
            firsts = quote!(&FIRSTS);
        }
        let lexicon = match self.key_type.is_text().then(|| self.lexicon()) {
            Some(lexicon) => quote!(#option::Some(#lexicon)),
            None => quote!(#option::None),
        };
        let items = quote! {
            type Key = #key_type;
            type Listed = #listed_type;
            const __DESCRIPTION: #obst::__private::Description<#listed_type> = #obst::__private::Description {
                keys: &#keys, firsts: #firsts, comparisons: #comparisons, lexicon: #lexicon,
            };
            #[inline]
            fn position(key: &#key_type) -> #option<#usize> { #position }
        };
        self.implement(quote!(#obst::Table for), items)
    }

    /// What a `StaticMap` calls. The search is inlined here, so that one call is all that it adds.
    fn static_lookup(&self, key: &TokenStream) -> TokenStream {
        let Self { option, usize, name, .. } = self;
        let (obst, key_type) = (&self.settings.obst, &self.key);
        let (value, body) = match self.values {
            Values::Keys if self.key_type.is_text() => (key_type.clone(), self.lookup(key)),
            Values::Keys => (self.listed_type.clone(), self.lookup(key)),
            Values::Constants { .. } => (quote!(__ObstValue), self.lookup(key)),
            Values::Variants { keyed, .. } => {
                let (variants, position) =
                    (quote!(const { &[#(#name::#keyed {}),*] }), self.search(key));
                (
                    self.found_type.clone(),
                    quote!(#obst::__private::search::value_at(#variants, #position)),
                )
            }
        };
        let mut items = quote! {
            #[inline]
            fn __lookup(key: &#key_type) -> #option<&'static #value> { #body }
        };
        let ends = self.firsts.iter().skip(1).copied().chain([self.listed.len()]);
        let is_crowded = |(first, end): (&usize, usize)| end - first > MOST_COMPARED;
        if self.has_aliases() && self.firsts.iter().zip(ends).any(is_crowded) {
            let search = self.keys.plan_by_key(&self.firsts).map(|plan| search(&plan, obst));
            items.extend(search.map(|search| {
                quote!(#[inline] fn __index_of(key: &#key_type) -> #option<#usize> { #search search(#key) })
            }));
        }
        let lasting = self.generics.arguments.is_some().then(|| quote!(Self: 'static));
        self.implement_with(quote!(#obst::StaticLookup<#value> for), None, lasting, items)
    }
}

//! The inherent items that tables and enums share.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::emitter::Emitter;
use super::private::Private;
use crate::check::checked::Values;

impl Emitter<'_> {
    pub(super) fn inherent(&self) -> TokenStream {
        let (mut items, key) = (self.listing(), &self.key);
        let byte = self.standard("u8");
        let bytes = quote!(&[#byte]);
        items.extend(match self.key_type {
            KeyType::Str => self.searches("", &quote!(&#key), &quote!(key.as_bytes())),
            KeyType::Bytes => self.searches("", &bytes, &quote!(key)),
            _ => self.searches("", key, &quote!(key as _)),
        });
        let (of_bytes, suggestions) =
            (self.searches("_bytes", &bytes, &quote!(key)), self.suggestions());
        items.extend(Some(quote!(#of_bytes #suggestions)));
        items
    }

    fn listing(&self) -> TokenStream {
        let Self { visibility, usize, count, listed_type, found_type, helpers, .. } = self;
        let mut items = TokenStream::new();
        if let Some(name) = self.items.name("KEYS") {
            let keys = self.key_list();
            items.extend(quote! {
                /// Every key as written, aliases included unless they are hidden.
                #visibility const #name: &'static [#listed_type] = &#keys;
            });
        }
        if let Some(name) = self.items.name("LEN") {
            items.extend(quote! {
                /// The number of entries. Aliases do not count.
                #visibility const #name: #usize = #count;
            });
        }
        if let Some(name) = self.items.name("EXPECTED_COMPARISONS") {
            let comparisons = Literal::f64_unsuffixed(self.keys.plan.expected_comparisons());
            items.extend(quote! {
                /// The comparisons with keys that an average search takes under the given weights.
                #visibility const #name: ::core::primitive::f64 = #comparisons;
            });
        }
        if let Some(name) = self.items.name("entries") {
            let (mut key, value) = (self.first_key(), self.value());
            if self.has_ranges {
                key = quote!(::core::clone::Clone::clone(&#key));
            }
            items.extend(quote! {
                /// Each entry's first key and its value, in written order.
                #[inline]
                #visibility fn #name() -> impl ::core::iter::ExactSizeIterator<Item = (#listed_type, #found_type)>
                    + ::core::iter::DoubleEndedIterator + ::core::clone::Clone
                {
                    #helpers::each(#count, |position| (#key, #value))
                }
            });
        }
        items
    }

    /// The searches whose names end in `suffix`, for a key of type `parameter`.
    fn searches(&self, suffix: &str, parameter: &TokenStream, key: &TokenStream) -> TokenStream {
        let Self { visibility, option, usize, found_type, constness, .. } = self;
        let mut items = TokenStream::new();
        for item in ["lookup", "position", "contains", "longest_prefix"] {
            let Some(name) = self.items.name(&format!("{item}{suffix}")) else { continue };
            let (docs, answer, body) = match item {
                "lookup" if matches!(self.values, Values::Variants { .. }) => (
                    " The variant whose key is `key`.",
                    quote!(#option<#found_type>),
                    self.lookup(key),
                ),
                "lookup" => {
                    (" The value of `key`.", quote!(#option<#found_type>), self.lookup(key))
                }
                "position" => (
                    " The place of the entry for `key` as written, from 0. Aliases share it.",
                    quote!(#option<#usize>),
                    self.search(key),
                ),
                "contains" => {
                    let (position, bool) = (self.search(key), self.standard("bool"));
                    let body = quote!(#option::is_some(&#position));
                    (" Whether `key` is in the table.", quote!(#bool), body)
                }
                _ => {
                    self.need(Private::Prefix);
                    let docs = " The value and the length in bytes of the longest key that `key` starts with.";
                    (docs, quote!(#option<(#found_type, #usize)>), quote!(prefix(#key)))
                }
            };
            items.extend(quote! {
                #[doc = #docs]
                #[inline(always)]
                #[must_use]
                #visibility #constness fn #name(key: #parameter) -> #answer { #body }
            });
        }
        items
    }

    fn suggestions(&self) -> TokenStream {
        let Self { visibility, option, usize, str, .. } = self;
        let (obst, mut items) = (&self.settings.obst, TokenStream::new());
        if let Some(name) = self.items.name("suggest") {
            let best = self.best_suggestion();
            items.extend(quote! {
                /// The key that was probably meant, if one is close to `word`.
                #[inline]
                #[must_use]
                #visibility fn #name(word: &#str) -> #option<&'static #str> { #best }
            });
        }
        if let Some(name) = self.items.name("suggest_top") {
            let (mut most, lexicon) = (format_ident!("N"), self.lexicon());
            while self.generics.types.iter().any(|own| most == own)
                || self.generics.constants.iter().any(|own| most == own)
                || *self.name == most
            {
                most = format_ident!("{most}N");
            }
            items.extend(quote! {
                /// The keys that were most probably meant, best first, with their scores.
                #[inline]
                #[must_use]
                #visibility fn #name<const #most: #usize>(word: &#str) -> #obst::lcs::Suggestions<'static, { #most }> {
                    #obst::__private::Lexicon::top(#lexicon, word)
                }
            });
        }
        items
    }
}

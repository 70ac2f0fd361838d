//! `lookup`, `position` and `contains`.

use obst_plan::KeyType;
use proc_macro2::TokenStream;
use quote::quote;

use super::emitter::Emitter;
use crate::check::checked::Values;
use crate::emit::docs::plan_docs;
use crate::emit::scalars::searched_type;
use crate::literals::{number, primitive};

impl Emitter<'_> {
    pub(super) fn searches(&self) -> TokenStream {
        let key = primitive(self.key_type);
        let bytes = searched_type(KeyType::Bytes);
        match self.key_type {
            KeyType::Str => {
                let (text, bytes) = (
                    self.searches_by("", &quote!(&#key), &quote!(key.as_bytes())),
                    self.searches_by("_bytes", &bytes, &quote!(key)),
                );
                quote!(#text #bytes)
            }
            KeyType::Bytes => self.searches_by("", &bytes, &quote!(key)),
            _ => self.searches_by("", &key, &quote!(key as _)),
        }
    }

    fn searches_by(
        &self,
        suffix: &str,
        parameter: &TokenStream,
        argument: &TokenStream,
    ) -> TokenStream {
        let value = self.value_at_position();
        let Self { visibility, option, usize, .. } = self;
        let [lookup, position, contains] =
            ["lookup", "position", "contains"].map(|name| self.item(&format!("{name}{suffix}")));
        let (found, count) = (self.found_type(), number(self.firsts.len()));
        let obst = &self.settings.obst;
        // A derive cannot add to the enum's own docs.
        let shows_docs = suffix.is_empty() && matches!(self.values, Values::Variants { .. });
        let docs = shows_docs.then(|| plan_docs(&self.keys.plan));
        quote! {
            /// The value of `key`.
            #docs
            #[inline(always)]
            #[must_use]
            #visibility const fn #lookup(key: #parameter) -> #option<#found> {
                match search(#argument) {
                    #option::Some(position) if position < #count => #option::Some(#value),
                    #option::Some(_) => { #obst::__private::search::cold_path(); #option::None }
                    #option::None => #option::None,
                }
            }
            /// The place of the entry for `key` as written, from 0. Aliases share it.
            #[inline(always)]
            #[must_use]
            #visibility const fn #position(key: #parameter) -> #option<#usize> { search(#argument) }
            /// Whether `key` is in the table.
            #[inline(always)]
            #[must_use]
            #visibility const fn #contains(key: #parameter) -> ::core::primitive::bool { #option::is_some(&search(#argument)) }
        }
    }
}

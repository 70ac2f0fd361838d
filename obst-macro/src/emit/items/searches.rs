//! `lookup`, `position`, `contains` and `longest_prefix`.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{Emitter, Values};
use crate::emit::search::searched_type;
use crate::emit::{number, picture, primitive};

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
        let Self { visibility, option, usize, .. } = self;
        let [lookup, position, contains, longest_prefix] =
            ["lookup", "position", "contains", "longest_prefix"]
                .map(|name| self.item(&format!("{name}{suffix}")));
        let (found, count) = (self.found_type(), number(self.firsts.len()));
        // A derive cannot add to the enum's own docs.
        let shows_picture = suffix.is_empty() && matches!(self.values, Values::Variants { .. });
        let picture = shows_picture.then(|| picture(&self.keys.plan));
        let longest_prefix = self.key_type.is_text().then(|| {
            let lengths = self.lengths();
            quote! {
                /// The value and the length in bytes of the longest key that `key` starts with.
                #[inline]
                #[must_use]
                #visibility const fn #longest_prefix(key: #parameter) -> #option<(#found, #usize)> {
                    let mut lengths: &[#usize] = &[#(#lengths),*];
                    while let [len, shorter @ ..] = lengths {
                        if let #option::Some((word, _)) = #argument.split_at_checked(*len) {
                            if let #option::Some(position) = search(word) {
                                return #option::Some((value(position), *len));
                            }
                        }
                        lengths = shorter;
                    }
                    #option::None
                }
            }
        });
        quote! {
            /// The value of `key`.
            #picture
            #[inline(always)]
            #[must_use]
            #visibility const fn #lookup(key: #parameter) -> #option<#found> {
                match search(#argument) {
                    #option::Some(position) if position < #count => #option::Some(value(position)),
                    #option::Some(_) => { ::core::hint::cold_path(); #option::None }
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
            #longest_prefix
        }
    }

    /// The lengths that keys have, longest first.
    fn lengths(&self) -> Vec<Literal> {
        let mut lengths = Vec::new();
        for entry in &self.keys.plan.table.entries {
            let len = entry.key.text().len();
            if lengths.len() <= len {
                lengths.resize(len + 1, false);
            }
            lengths[len] = true;
        }
        (0..lengths.len()).rev().filter(|&len| lengths[len]).map(number).collect()
    }
}

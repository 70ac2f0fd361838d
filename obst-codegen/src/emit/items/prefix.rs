//! `longest_prefix`.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use crate::emit::scalars::searched_type;
use crate::literals::number;

impl Emitter<'_> {
    pub(super) fn prefix_searches(&self) -> TokenStream {
        let (str, bytes) = (&self.str, searched_type(KeyType::Bytes));
        match self.key_type {
            KeyType::Str => {
                let text =
                    self.prefix_search("longest_prefix", &quote!(&#str), &quote!(key.as_bytes()));
                let bytes = self.prefix_search("longest_prefix_bytes", &bytes, &quote!(key));
                quote!(#text #bytes)
            }
            KeyType::Bytes => self.prefix_search("longest_prefix", &bytes, &quote!(key)),
            _ => TokenStream::new(),
        }
    }

    fn prefix_search(
        &self,
        name: &str,
        parameter: &TokenStream,
        argument: &TokenStream,
    ) -> TokenStream {
        let Self { visibility, option, usize, .. } = self;
        let (name, found, lengths) = (self.item(name), self.found_type(), self.lengths());
        quote! {
            /// The value and the length in bytes of the longest key that `key` starts with.
            #[inline]
            #[must_use]
            #visibility const fn #name(key: #parameter) -> #option<(#found, #usize)> {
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
    }

    /// The lengths that keys have, longest first.
    fn lengths(&self) -> Vec<Literal> {
        let mut lengths = Vec::new();
        for weighted in &self.keys.plan.workload.keys.keys {
            let len = weighted.key.text().len();
            if lengths.len() <= len {
                lengths.resize(len + 1, false);
            }
            lengths[len] = true;
        }
        (0..lengths.len()).rev().filter(|&len| lengths[len]).map(number).collect()
    }
}

//! `longest_prefix`.

use obst_plan::{KeyType, PrefixPlan};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use crate::emit::scalars::searched_type;
use crate::literals::number;

impl Emitter<'_> {
    /// The function from a text to the position and the length of its longest key. A position past
    /// the last means that there is none.
    pub(super) fn prefix_walk(&self) -> Option<TokenStream> {
        let workload = &self.keys.plan.workload;
        let plan = self.key_type.is_text().then(|| PrefixPlan::new(workload))?;
        let (usize, obst, bytes) = (&self.usize, &self.settings.obst, searched_type(self.key_type));
        let (size, cells) = (number(plan.cells.len()), Literal::byte_string(&plan.cells));
        let (fold, limit) = (workload.keys.options.ignore_case, number(plan.longest + 1));
        let searches = plan.is_cut.then(|| {
            quote! {
                let mut len = #limit;
                while let Some(word) = trie::candidate(&TRIE.0, &stop, key, len) {
                    len = word.len();
                    if let Some(position) = search(word) {
                        return (position, len);
                    }
                }
            }
        });
        // With a copy of the table's search in it, the function is too large to force on callers.
        let inline = if plan.is_cut { quote!(#[inline]) } else { quote!(#[inline(always)]) };
        Some(quote! {
            #inline
            const fn prefix(key: #bytes) -> (#usize, #usize) {
                use #obst::__private::search::*;
                static TRIE: Aligned<#size> = Aligned(*#cells);
                let stop = trie::descend(&TRIE.0, key, #fold);
                #searches
                trie::longest_key(&TRIE.0, &stop)
            }
        })
    }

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
        let value = self.value_at_position();
        let Self { visibility, option, usize, .. } = self;
        let (name, found, count) = (self.item(name), self.found_type(), number(self.firsts.len()));
        quote! {
            /// The value and the length in bytes of the longest key that `key` starts with.
            #[inline(always)]
            #[must_use]
            #visibility const fn #name(key: #parameter) -> #option<(#found, #usize)> {
                let (position, len) = prefix(#argument);
                if position < #count { #option::Some((#value, len)) } else { #option::None }
            }
        }
    }
}

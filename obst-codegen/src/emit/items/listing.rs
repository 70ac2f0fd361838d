//! From a position to its key and value, and the items that list them all.

use obst_plan::{Key, KeyType};
use proc_macro2::{Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use super::emitter::Emitter;
use crate::check::checked::Values;
use crate::literals::{number, scalar_literal};

impl Emitter<'_> {
    /// `__OBST_KEYS`, and the functions from a position to its first key and to its value.
    pub(super) fn private_items(&self) -> TokenStream {
        let Self { usize, name, .. } = self;
        let (listed, found, keys) = (self.listed_type(), self.found_type(), self.key_list());
        let (data, key_count) = (self.data_keyword(), number(self.listed.len()));
        let first = if self.firsts.len() == self.listed.len() {
            quote!(position)
        } else {
            let firsts = self.firsts.iter().copied().map(number);
            let count = number(self.firsts.len());
            quote!({ #data FIRSTS: &[#usize; #count] = &[#(#firsts),*]; FIRSTS[position] })
        };
        let value = match self.values {
            Values::Keys if self.key_type.is_text() => quote!(*first_key(position)),
            Values::Keys => quote!(first_key(position)),
            Values::Constants { .. } => quote!(&__OBST_VALUES[position]),
            Values::Variants { keyed, .. } => match keyed.split_last() {
                Some((last, others)) => {
                    let positions = (0..others.len()).map(number);
                    quote!(match position { #(#positions => #name::#others {},)* _ => #name::#last {} })
                }
                None => quote!(::core::unreachable!()),
            },
        };
        let (parameters, _, bounds) = self.generics.split_for_impl();
        let signature = self.spell_self(quote!(#parameters(position: #usize) -> #found #bounds));
        quote! {
            #data __OBST_LISTED: [#listed; #key_count] = [#keys];
            const __OBST_KEYS: &[#listed] = &__OBST_LISTED;
            #[inline]
            const fn first_key(position: #usize) -> &'static #listed { &__OBST_KEYS[#first] }
            #[inline(always)]
            const fn value #signature { #value }
        }
    }

    fn key_list(&self) -> TokenStream {
        let mut tokens: Vec<TokenTree> = Vec::with_capacity(2 * self.listed.len());
        for (_, listed) in &self.listed {
            match listed.key {
                Key::Text(ref text) if self.key_type == KeyType::Bytes => {
                    tokens.push(Literal::byte_string(text).into())
                }
                Key::Text(ref text) => {
                    tokens.push(Literal::string(&String::from_utf8_lossy(text)).into())
                }
                Key::Range(least, greatest) => {
                    tokens.push(scalar_literal(self.key_type, least).into());
                    if self.has_ranges {
                        let greatest = scalar_literal(self.key_type, greatest);
                        tokens.extend(quote!(..=#greatest));
                    }
                }
            }
            tokens.push(Punct::new(',', Spacing::Alone).into());
        }
        tokens.into_iter().collect()
    }

    pub(super) fn listing(&self) -> TokenStream {
        let value = self.value_at_position();
        let Self { visibility, usize, .. } = self;
        let [keys, len, expected, entries] =
            ["KEYS", "LEN", "EXPECTED_COMPARISONS", "entries"].map(|name| self.item(name));
        let (listed, found, count) =
            (self.listed_type(), self.found_type(), number(self.firsts.len()));
        let comparisons = Literal::f64_unsuffixed(self.keys.plan.expected_comparisons());
        quote! {
            /// Every key as written, aliases included unless they are hidden.
            #visibility const #keys: &'static [#listed] = __OBST_KEYS;
            /// The number of entries. Aliases do not count.
            #visibility const #len: #usize = #count;
            /// The comparisons with keys that an average search takes under the given weights.
            #visibility const #expected: ::core::primitive::f64 = #comparisons;
            /// Each entry's first key and its value, in written order.
            #[inline]
            #visibility fn #entries() -> impl ::core::iter::ExactSizeIterator<Item = (#listed, #found)>
                + ::core::iter::DoubleEndedIterator + ::core::clone::Clone
            {
                ::core::iter::Iterator::map(0..#count, |position| {
                    (::core::clone::Clone::clone(first_key(position)), #value)
                })
            }
        }
    }
}

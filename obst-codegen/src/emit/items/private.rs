//! The private data and functions of a table, and the expressions that use them.

use obst_plan::{Key, KeyType, PrefixPlan};
use proc_macro2::{Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use super::emitter::Emitter;
use super::lexicon::lexicon;
use crate::check::checked::Values;
use crate::emit::search::Search;
use crate::literals::{number, scalar_literal};

/// A private item. Each needs only those after it.
#[derive(Clone, Copy)]
pub enum Private {
    Prefix,
    Found,
    Variant,
    Search,
    Cells,
    Firsts,
    Keys,
    Lexicon,
}

impl Emitter<'_> {
    pub(super) fn need(&self, item: Private) {
        self.needed.set(self.needed.get() | 1 << item as u8);
    }

    /// Those that the expressions so far have needed.
    pub(super) fn private_items(&self) -> TokenStream {
        let mut items = Vec::new();
        let mut add = |item: Private, write: fn(&Self) -> TokenStream| {
            if self.needed.get() & 1 << item as u8 != 0 {
                items.insert(0, write(self));
            }
        };
        add(Private::Prefix, Self::prefix_function);
        add(Private::Found, Self::found_function);
        add(Private::Variant, Self::variant_function);
        add(Private::Search, |table| {
            let (keys, settings, by_slot) =
                (table.keys, table.settings, table.slot_order.is_some());
            Search::new(&keys.plan, &settings.target, &keys.written, by_slot)
                .function(&settings.obst)
        });
        add(Private::Cells, Self::cell_function);
        add(Private::Firsts, |table| {
            let (usize, count) = (&table.usize, &table.count);
            let firsts = table.firsts.iter().copied().map(number);
            quote!(static FIRSTS: [#usize; #count] = [#(#firsts),*];)
        });
        add(Private::Keys, Self::key_data);
        add(Private::Lexicon, |table| lexicon(table.keys, table.settings));
        items.into_iter().collect()
    }

    /// An expression for the position of `key`.
    pub(super) fn search(&self, key: &TokenStream) -> TokenStream {
        self.need(Private::Search);
        if self.slot_order.is_some() {
            self.need(Private::Cells);
        }
        quote!(search(#key))
    }

    /// An expression for the index of the value of `key`: its position, or its cell.
    fn value_search(&self, key: &TokenStream) -> TokenStream {
        let position = self.search(key);
        if self.slot_order.is_some() { quote!(locate(#key, true)) } else { position }
    }

    /// An expression for what a lookup of `key` finds.
    pub(super) fn lookup(&self, key: &TokenStream) -> TokenStream {
        let (helpers, position) = (&self.helpers, self.value_search(key));
        if let Values::Constants { .. } = self.values {
            let values = self.value_list();
            return quote!(#helpers::value_at(#values, #position));
        }
        self.need(Private::Found);
        quote!(found(#position))
    }

    /// An expression for what a lookup finds at `position`.
    pub(super) fn value(&self) -> TokenStream {
        match self.values {
            Values::Keys if self.key_type.is_text() => self.first_key(),
            Values::Keys => {
                let key = self.first_key();
                quote!(&#key)
            }
            Values::Constants { .. } if self.slot_order.is_some() => {
                self.need(Private::Cells);
                quote!(&__OBST_VALUES[cell_of(position)])
            }
            Values::Constants { .. } => quote!(&__OBST_VALUES[position]),
            // Rust 1.85 warns of the code after a call that gives an enum with no variants.
            Values::Variants { keyed, .. } if keyed.is_empty() => {
                let option = &self.option;
                quote!(match #option::None { #option::Some(key) => key, #option::None => ::core::unreachable!() })
            }
            Values::Variants { .. } => {
                self.need(Private::Variant);
                quote!(value(position))
            }
        }
    }

    /// An expression for the elements of `KEYS`.
    pub(super) fn key_list(&self) -> TokenStream {
        // Generated source has them in its list of entries.
        if !self.settings.target.is_source() {
            self.need(Private::Keys);
        }
        quote!(__OBST_KEYS)
    }

    /// An expression for the first key of the entry at `position`.
    pub(super) fn first_key(&self) -> TokenStream {
        let keys = self.key_list();
        if !self.has_aliases() {
            quote!(#keys[position])
        } else if self.settings.target.is_source() {
            quote!(__OBST_ENTRIES[position][0])
        } else {
            self.need(Private::Firsts);
            quote!(#keys[FIRSTS[position]])
        }
    }

    /// An expression for a reference to the table's lexicon.
    pub(super) fn lexicon(&self) -> TokenStream {
        self.need(Private::Lexicon);
        quote!(&__OBST_LEXICON)
    }

    /// An expression for the key that `word` probably means.
    pub(super) fn best_suggestion(&self) -> TokenStream {
        let (obst, lexicon) = (&self.settings.obst, self.lexicon());
        quote!(#obst::__private::Lexicon::best(#lexicon, word))
    }

    /// The head of a private function, which has the enum's generics.
    fn signature(
        &self,
        name: TokenStream,
        parameter: TokenStream,
        answer: TokenStream,
    ) -> TokenStream {
        let ((generics, bounds), constness) = (self.impl_generics(None, None), &self.constness);
        let signature = quote!(#constness fn #name #generics(#parameter) -> #answer #bounds);
        if self.generics.is_empty() { signature } else { self.spell_self(signature) }
    }

    /// As the helper `value_at`, for values that are in no array of their own.
    fn found_function(&self) -> TokenStream {
        let (Self { option, usize, found_type, helpers, count, .. }, value) = (self, self.value());
        let signature = self.signature(
            quote!(found),
            quote!(position: #option<#usize>),
            quote!(#option<#found_type>),
        );
        quote! {
            #[inline(always)]
            #signature {
                match position {
                    #option::Some(position) if position < #count => #option::Some(#value),
                    #option::Some(_) => { #helpers::cold_path(); #option::None }
                    #option::None => #option::None,
                }
            }
        }
    }

    fn variant_function(&self) -> TokenStream {
        let (Self { name, usize, found_type, .. }, Values::Variants { keyed, .. }) =
            (self, self.values)
        else {
            return TokenStream::new();
        };
        let (last, others) = (keyed.last(), &keyed[..keyed.len().saturating_sub(1)]);
        let positions = (0..others.len()).map(number);
        let signature = self.signature(quote!(value), quote!(position: #usize), found_type.clone());
        quote! {
            #[inline(always)]
            #signature { match position { #(#positions => #name::#others {},)* _ => #name::#last {} } }
        }
    }

    fn cell_function(&self) -> TokenStream {
        let (Self { usize, helpers, .. }, Some(order)) = (self, &self.slot_order) else {
            return TokenStream::new();
        };
        let (len, cells) = (number(order.cells.len()), Literal::byte_string(&order.cells));
        quote! {
            #[inline(always)]
            const fn cell_of(position: #usize) -> #usize {
                static ORDER: #helpers::Aligned<#len> = #helpers::Aligned(*#cells);
                #helpers::read::<4>(&ORDER.0, 4 * position) as #usize
            }
        }
    }

    /// A `static`, since each crate that used a `const` would store the keys again.
    fn key_data(&self) -> TokenStream {
        let mut keys: Vec<TokenTree> = Vec::with_capacity(2 * self.listed.len());
        for (_, listed) in &self.listed {
            match listed.key {
                Key::Text(ref text) if self.key_type == KeyType::Bytes => {
                    keys.push(Literal::byte_string(text).into())
                }
                Key::Text(ref text) => {
                    keys.push(Literal::string(&String::from_utf8_lossy(text)).into())
                }
                Key::Range(least, greatest) => {
                    keys.push(scalar_literal(self.key_type, least).into());
                    if self.has_ranges {
                        let greatest = scalar_literal(self.key_type, greatest);
                        keys.extend(quote!(..=#greatest));
                    }
                }
            }
            keys.push(Punct::new(',', Spacing::Alone).into());
        }
        let (listed_type, count) = (&self.listed_type, number(self.listed.len()));
        let keys: TokenStream = keys.into_iter().collect();
        quote!(static __OBST_KEYS: [#listed_type; #count] = [#keys];)
    }

    /// `longest_prefix`: a walk down the trie, and below a state that is cut, the table's search.
    fn prefix_function(&self) -> TokenStream {
        let Self { option, usize, found_type, helpers, .. } = self;
        let (workload, word) = (&self.keys.plan.workload, quote!(word));
        // Where the values are in slot order, the trie holds their cells.
        let (plan, value, count) = match &self.slot_order {
            Some(order) => (
                PrefixPlan::answering(workload, &|position| order.cell_of(position)),
                quote!(&__OBST_VALUES[position]),
                number(order.positions.len()),
            ),
            None => (PrefixPlan::new(workload), self.value(), self.count.clone()),
        };
        let fold = workload.keys.options.ignore_case;
        let (size, trie) = (number(plan.nodes.len()), [plan.nodes, plan.records].concat());
        let (len, trie) = (number(trie.len()), Literal::byte_string(&trie));
        let mut inline = quote!(#[inline(always)]);
        let mut longest = quote!(#helpers::longest_in_trie(&TRIE.0, #size, key, #fold));
        if plan.needs_search {
            let (first_limit, search) = (number(plan.longest + 1), self.value_search(&word));
            let lengths = plan.long_lengths.iter().copied().map(number);
            let limit = match plan.long_lengths[..] {
                [] => quote!(len),
                _ => quote!(next_limit(&[#(#lengths),*], key, len)),
            };
            // With a copy of the table's search in it, the function is too large to force on callers.
            inline = quote!(#[inline]);
            longest = quote!({
                use #helpers::*;
                let (stop, mut len) = (descend(&TRIE.0, key, #fold), #first_limit);
                loop {
                    let word = match candidate(&TRIE.0, &stop, key, #limit) {
                        Some(word) => word,
                        None => break longest_key(&TRIE.0, &stop),
                    };
                    len = word.len();
                    if let Some(position) = #search { break (position, len); }
                }
            });
        }
        let (byte, answer) = (self.standard("u8"), quote!(#option<(#found_type, #usize)>));
        let signature = self.signature(quote!(prefix), quote!(key: &[#byte]), answer);
        quote! {
            #inline
            #signature {
                static TRIE: #helpers::Aligned<#len> = #helpers::Aligned(*#trie);
                let (position, len) = #longest;
                if position < #count { #option::Some((#value, len)) } else { #option::None }
            }
        }
    }
}

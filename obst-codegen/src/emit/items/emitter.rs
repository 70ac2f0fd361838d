//! What every item of a table needs: names, types and paths.

use std::cell::Cell;

use obst_plan::{KeyType, WeightedKey};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::Lifetime;

use super::storage::are_literals;
use crate::check::checked::{Checked, Values};
use crate::check::items::Items;
use crate::check::keys::Keys;
use crate::emit::search::slot_order::SlotOrder;
use crate::emit::standard::{Standard, may_be_standard};
use crate::literals::{number, primitive};
use crate::syntax::catch_all::CatchAll;
use crate::syntax::generics::Generics;
use crate::syntax::settings::Settings;
use crate::syntax::visibility::Visibility;
use crate::tokens::regroup;

pub struct Emitter<'a> {
    pub name: &'a Ident,
    pub visibility: TokenStream,
    pub is_public: bool,
    pub generics: &'a Generics,
    pub items: &'a Items,
    pub keys: &'a Keys,
    pub values: &'a Values,
    pub settings: &'a Settings,
    pub key_type: KeyType,
    /// The elements of `KEYS`, with their indices among the written keys.
    pub listed: Vec<(usize, &'a WeightedKey)>,
    /// Whether any of them is a range.
    pub has_ranges: bool,
    /// For each entry, the index in `KEYS` of its first key.
    pub firsts: Vec<usize>,
    /// The number of entries.
    pub count: Literal,
    pub slot_order: Option<SlotOrder>,
    pub are_literals: bool,
    /// A bit for each private item that the code so far uses.
    pub needed: Cell<u8>,
    /// `key_type` as tokens.
    pub key: TokenStream,
    /// The type of an element of `KEYS`.
    pub listed_type: TokenStream,
    /// The type of what a lookup finds.
    pub found_type: TokenStream,
    pub constness: Option<TokenStream>,
    /// Paths that the user's scope cannot change.
    pub helpers: TokenStream,
    pub option: Standard,
    pub usize: Standard,
    pub str: Standard,
}

impl<'a> Emitter<'a> {
    pub fn new(table: &'a Checked) -> Self {
        let Checked { name, generics, keys, values, settings, .. } = table;
        let (listed, mut firsts, mut has_ranges) = (keys.listed(), Vec::new(), false);
        for (index, (_, weighted)) in listed.iter().enumerate() {
            has_ranges |= weighted.key.is_range();
            if index == 0 || listed[index - 1].1.position != weighted.position {
                firsts.push(index);
            }
        }
        let (key_type, target) = (keys.plan.workload.keys.key_type, &settings.target);
        // The short names would shadow the user's in a type or a bound of theirs.
        let is_in_scope = generics.is_empty()
            && settings.error.is_none()
            && !matches!(values, Values::Variants { catch_all: Some(_), .. })
            && !may_be_standard(name);
        let (str, arguments) = (Standard { name: "str", is_in_scope }, &generics.arguments);
        let key = if key_type == KeyType::Str { quote!(#str) } else { primitive(key_type) };
        let listed_type = match key_type {
            KeyType::Str | KeyType::Bytes => quote!(&'static #key),
            _ if has_ranges => quote!(::core::ops::RangeInclusive<#key>),
            _ => key.clone(),
        };
        let found_type = match values {
            Values::Keys if key_type.is_text() => listed_type.clone(),
            Values::Keys => quote!(&'static #listed_type),
            Values::Constants { .. } => quote!(&'static __ObstValue),
            Values::Variants { .. } => quote!(#name #arguments),
        };
        // Generated source keeps each value beside its key.
        let may_reorder = matches!(values, Values::Constants { .. })
            && firsts.len() == keys.plan.workload.keys.keys.len()
            && !target.is_source();
        Self {
            name,
            visibility: table.visibility.to_token_stream(),
            is_public: matches!(table.visibility, Visibility::Public),
            generics,
            items: &table.items,
            keys,
            values,
            settings,
            key_type,
            count: number(firsts.len()),
            listed,
            has_ranges,
            firsts,
            slot_order: may_reorder.then(|| SlotOrder::new(&keys.plan)).flatten(),
            are_literals: are_literals(values),
            needed: Cell::new(0),
            key,
            listed_type,
            found_type,
            constness: target.constness(),
            helpers: target.helpers(&settings.obst),
            option: Standard { name: "Option", is_in_scope },
            usize: Standard { name: "usize", is_in_scope },
            str,
        }
    }

    pub fn standard(&self, name: &'static str) -> Standard {
        Standard { name, ..self.option }
    }

    pub fn implement(&self, trait_for: TokenStream, items: TokenStream) -> TokenStream {
        self.implement_with(trait_for, None, None, items)
    }

    /// An `impl` that may have a lifetime and bounds beside those of the type.
    pub fn implement_with(
        &self,
        trait_for: TokenStream,
        lifetime: Option<&Lifetime>,
        bounds: Option<TokenStream>,
        items: TokenStream,
    ) -> TokenStream {
        let (name, arguments) = (self.name, &self.generics.arguments);
        let (parameters, bounds) = self.impl_generics(lifetime, bounds);
        let marker = (!trait_for.is_empty()).then(|| quote!(#[automatically_derived]));
        quote!(#marker impl #parameters #trait_for #name #arguments #bounds { #items })
    }

    /// The type's parameters and its `where` clause, each with an addition.
    pub fn impl_generics(
        &self,
        lifetime: Option<&Lifetime>,
        bounds: Option<TokenStream>,
    ) -> (TokenStream, TokenStream) {
        let Generics { parameters, arguments, predicates, .. } = self.generics;
        let parameters = match (lifetime, arguments) {
            (None, None) => TokenStream::new(),
            (None, Some(_)) => quote!(<#parameters>),
            (Some(lifetime), _) => quote!(<#lifetime, #parameters>),
        };
        let clause = match (bounds, predicates) {
            (None, None) => TokenStream::new(),
            (None, Some(own)) => quote!(where #own),
            (Some(bounds), own) => quote!(where #bounds, #own),
        };
        (parameters, clause)
    }

    /// The name of an item that an option needs, and which is therefore kept.
    pub fn item(&self, usual: &str) -> Ident {
        self.items.name(usual).cloned().unwrap_or_else(|| Ident::new(usual, Span::call_site()))
    }

    /// Whether any entry has several keys in `KEYS`.
    pub fn has_aliases(&self) -> bool {
        self.firsts.len() < self.listed.len()
    }

    pub fn catch_all(&self) -> Option<&'a CatchAll> {
        match self.values {
            Values::Variants { catch_all, .. } => catch_all.as_ref(),
            _ => None,
        }
    }

    /// Writes the enum's type out where it is called `Self`, for use outside its `impl`s.
    pub fn spell_self(&self, tokens: TokenStream) -> TokenStream {
        let mut spelled = TokenStream::new();
        for token in tokens {
            match token {
                TokenTree::Ident(ident) if ident == "Self" => {
                    self.found_type.to_tokens(&mut spelled)
                }
                TokenTree::Group(group) => {
                    spelled.append(regroup(&group, self.spell_self(group.stream())))
                }
                other => spelled.append(other),
            }
        }
        spelled
    }
}

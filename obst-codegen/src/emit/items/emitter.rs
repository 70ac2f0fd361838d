//! What every item of a table needs: names, types and paths.

use obst_plan::{KeyType, WeightedKey};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{GenericParam, Generics, Lifetime, LifetimeParam};

use crate::check::checked::{Checked, Values};
use crate::check::keys::Keys;
use crate::literals::primitive;
use crate::syntax::catch_all::CatchAll;
use crate::syntax::settings::Settings;
use crate::tokens::{as_generated, regroup};

pub struct Emitter<'a> {
    pub name: &'a Ident,
    pub visibility: TokenStream,
    pub is_public: bool,
    pub generics: &'a Generics,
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
    /// Paths that the user's scope cannot change.
    pub option: TokenStream,
    pub usize: TokenStream,
    pub str: TokenStream,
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
        Self {
            name,
            visibility: as_generated(&table.visibility),
            is_public: matches!(table.visibility, syn::Visibility::Public(_)),
            generics,
            keys,
            values,
            settings,
            key_type: keys.plan.workload.keys.key_type,
            listed,
            has_ranges,
            firsts,
            option: quote!(::core::option::Option),
            usize: quote!(::core::primitive::usize),
            str: quote!(::core::primitive::str),
        }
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
        let (name, arguments) = (self.name, self.generics.split_for_impl().1);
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
        let mut generics = self.generics.clone();
        // With the user's span, a lifetime that a bound makes `'static` would draw a lint.
        for parameter in generics.lifetimes_mut() {
            parameter.lifetime.set_span(Span::call_site());
        }
        if let Some(lifetime) = lifetime {
            generics.params.insert(0, GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        }
        let (parameters, _, clause) = generics.split_for_impl();
        let clause = match bounds {
            Some(bounds) => {
                let own = clause.map(|clause| &clause.predicates);
                quote!(where #bounds, #own)
            }
            None => quote!(#clause),
        };
        (quote!(#parameters), clause)
    }

    /// The name of a generated item.
    pub fn item(&self, usual: &str) -> Ident {
        let renamed = self.settings.names.iter().find(|(name, _)| *name == usual);
        let mut name =
            renamed.map_or_else(|| Ident::new(usual, Span::call_site()), |(_, name)| name.clone());
        name.set_span(Span::call_site());
        name
    }

    /// The type of an element of `KEYS`.
    pub fn listed_type(&self) -> TokenStream {
        let key = primitive(self.key_type);
        match self.key_type {
            KeyType::Str | KeyType::Bytes => quote!(&'static #key),
            _ if self.has_ranges => quote!(::core::ops::RangeInclusive<#key>),
            _ => key,
        }
    }

    /// The type of what a lookup finds.
    pub fn found_type(&self) -> TokenStream {
        let (name, arguments, listed) =
            (self.name, self.generics.split_for_impl().1, self.listed_type());
        match self.values {
            Values::Keys if self.key_type.is_text() => listed,
            Values::Keys => quote!(&'static #listed),
            Values::Constants { .. } => quote!(&'static __ObstValue),
            Values::Variants { .. } => quote!(#name #arguments),
        }
    }

    /// What a lookup finds at `position`. Rust 1.85 warns of the code after a call that gives an
    /// enum with no variants, so for such an enum this is no call.
    pub fn value_at_position(&self) -> TokenStream {
        let Self { option, .. } = self;
        match self.values {
            Values::Variants { keyed, skipped, .. } if keyed.is_empty() && skipped.is_empty() => {
                quote! {
                    match #option::None { #option::Some(key) => key, #option::None => ::core::unreachable!() }
                }
            }
            _ => quote!(value(position)),
        }
    }

    pub fn catch_all(&self) -> Option<&'a CatchAll> {
        match self.values {
            Values::Variants { catch_all, .. } => catch_all.as_ref(),
            _ => None,
        }
    }

    /// Writes the enum's type out where it is called `Self`, for use outside its `impl`s.
    pub fn spell_self(&self, tokens: TokenStream) -> TokenStream {
        let spell = |token| match token {
            TokenTree::Ident(ident) if ident == "Self" => self.found_type(),
            TokenTree::Group(group) => regroup(&group, self.spell_self(group.stream())).into(),
            other => other.into(),
        };
        tokens.into_iter().flat_map(spell).collect()
    }
}

//! The items of a table or a derived enum.

mod listing;
mod searches;
mod suggestions;
mod traits;

use obst_plan::KeyType;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Generics, Visibility};

use super::search::search;
use super::{as_generated, primitive};
use crate::keys::{Keys, trackers};
use crate::options::Settings;

/// What the option `names` can rename.
pub const ITEM_NAMES: [&str; 15] = [
    "KEYS",
    "LEN",
    "EXPECTED_COMPARISONS",
    "lookup",
    "position",
    "contains",
    "entries",
    "longest_prefix",
    "lookup_bytes",
    "position_bytes",
    "contains_bytes",
    "longest_prefix_bytes",
    "suggest",
    "suggest_top",
    "as_str",
];

/// What a lookup gives.
pub enum Values {
    /// The entry's first key.
    Keys,
    Constants {
        value_type: TokenStream,
        values: Vec<TokenStream>,
    },
    /// The variant of each entry, and the others with their names.
    Variants {
        keyed: Vec<Ident>,
        skipped: Vec<(Ident, String)>,
    },
}

struct Emitter<'a> {
    name: &'a Ident,
    visibility: TokenStream,
    generics: &'a Generics,
    keys: &'a Keys,
    values: &'a Values,
    settings: &'a Settings,
    key_type: KeyType,
    has_ranges: bool,
    /// For each entry, the index of its first key.
    firsts: Vec<usize>,
    /// Paths that the user's scope cannot change.
    option: TokenStream,
    usize: TokenStream,
    str: TokenStream,
}

pub fn items(
    name: &Ident,
    visibility: &Visibility,
    generics: &Generics,
    keys: &Keys,
    values: &Values,
    settings: &Settings,
) -> TokenStream {
    let emitter = Emitter {
        name,
        visibility: as_generated(visibility),
        generics,
        keys,
        values,
        settings,
        key_type: keys.plan.table.key_type,
        has_ranges: keys.spellings.iter().any(|spelling| spelling.entry.key.is_range()),
        firsts: keys.firsts(),
        option: quote!(::core::option::Option),
        usize: quote!(::core::primitive::usize),
        str: quote!(::core::primitive::str),
    };
    emitter.all()
}

impl Emitter<'_> {
    fn all(&self) -> TokenStream {
        let obst = &self.settings.obst;
        let (trackers, search) = (trackers(self.settings), search(&self.keys.plan, obst));
        // The user's tokens stay outside the block that shadows the user's names.
        let values = match self.values {
            Values::Constants { value_type, values } => {
                quote! {
                    type __ObstValue = #value_type;
                    const __OBST_VALUES: &[__ObstValue] = &[#(#values),*];
                }
            }
            _ => TokenStream::new(),
        };
        let (private, lexicon, traits) = (self.private_items(), self.lexicon(), self.traits());
        let inherent = [
            self.listing(),
            self.searches(),
            self.suggestions(),
            self.as_str().unwrap_or_default(),
        ];
        let inherent = self.implement(quote!(), quote!(#(#inherent)*));
        quote! {
            const _: () = {
                #trackers
                #values
                const _: () = {
                    use #obst::__private::locals::*;
                    #search
                    #private
                    #lexicon
                    #[allow(clippy::same_name_method)]
                    #inherent
                    #traits
                };
            };
        }
    }

    fn implement(&self, trait_for: TokenStream, items: TokenStream) -> TokenStream {
        let (name, (parameters, arguments, bounds)) = (self.name, self.generics.split_for_impl());
        let marker = (!trait_for.is_empty()).then(|| quote!(#[automatically_derived]));
        quote!(#marker impl #parameters #trait_for #name #arguments #bounds { #items })
    }

    /// The name of a generated item.
    fn item(&self, usual: &str) -> Ident {
        let renamed = self.settings.names.iter().find(|(name, _)| *name == usual);
        let mut name =
            renamed.map_or_else(|| Ident::new(usual, Span::call_site()), |(_, name)| name.clone());
        name.set_span(Span::call_site());
        name
    }

    /// The type of an element of `KEYS`.
    fn listed_type(&self) -> TokenStream {
        let key = primitive(self.key_type);
        match self.key_type {
            KeyType::Str | KeyType::Bytes => quote!(&'static #key),
            _ if self.has_ranges => quote!(::core::ops::RangeInclusive<#key>),
            _ => key,
        }
    }

    /// The type of what a lookup finds.
    fn found_type(&self) -> TokenStream {
        let (name, arguments, listed) =
            (self.name, self.generics.split_for_impl().1, self.listed_type());
        match self.values {
            Values::Keys if self.key_type.is_text() => listed,
            Values::Keys => quote!(&'static #listed),
            Values::Constants { .. } => quote!(&'static __ObstValue),
            Values::Variants { .. } => quote!(#name #arguments),
        }
    }
}

//! The items of a table or a derived enum.

use obst_plan::{Key, KeyType};
use proc_macro2::{Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Generics, Visibility};

use super::lexicon::lexicon;
use super::search::{search, searched_type};
use super::{as_generated, number, picture, primitive, scalar_literal};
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
        // The user's expressions stay outside the block that shadows the user's names.
        let values = match self.values {
            Values::Constants { value_type, values } => {
                quote!(const __OBST_VALUES: &[#value_type] = &[#(#values),*];)
            }
            _ => TokenStream::new(),
        };
        let (private, traits) = (self.private_items(), self.traits());
        let inherent = [self.listing(), self.searches(), self.suggestions(), self.key_of_variant()];
        let inherent = self.implement(quote!(), quote!(#(#inherent)*));
        quote! {
            const _: () = {
                #trackers
                #values
                const _: () = {
                    use #obst::__private::locals::*;
                    #search
                    #private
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
            Values::Constants { value_type, .. } => quote!(&'static (#value_type)),
            Values::Variants { .. } => quote!(#name #arguments),
        }
    }

    fn key_list(&self) -> TokenStream {
        let mut tokens: Vec<TokenTree> = Vec::with_capacity(2 * self.keys.spellings.len());
        for spelling in &self.keys.spellings {
            match spelling.entry.key {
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

    /// `__OBST_KEYS`, and the functions from a position to its first key and to its value.
    fn private_items(&self) -> TokenStream {
        let Self { usize, name, .. } = self;
        let (listed, found, keys) = (self.listed_type(), self.found_type(), self.key_list());
        let first = if self.firsts.len() == self.keys.spellings.len() {
            quote!(position)
        } else {
            let firsts = self.firsts.iter().copied().map(number);
            quote!({ const FIRSTS: &[#usize] = &[#(#firsts),*]; FIRSTS[position] })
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
        quote! {
            const __OBST_KEYS: &[#listed] = &[#keys];
            #[inline]
            const fn first_key(position: #usize) -> &'static #listed { &__OBST_KEYS[#first] }
            #[inline(always)]
            const fn value #parameters(position: #usize) -> #found #bounds { #value }
        }
    }

    fn listing(&self) -> TokenStream {
        let Self { visibility, usize, .. } = self;
        let [keys, len, expected, entries] =
            ["KEYS", "LEN", "EXPECTED_COMPARISONS", "entries"].map(|name| self.item(name));
        let (listed, found, count) =
            (self.listed_type(), self.found_type(), number(self.firsts.len()));
        let comparisons = Literal::f64_unsuffixed(self.keys.plan.expected_comparisons());
        quote! {
            /// Every key as written, aliases included.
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
                    (::core::clone::Clone::clone(first_key(position)), value(position))
                })
            }
        }
    }

    fn searches(&self) -> TokenStream {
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
            #visibility const fn #contains(key: #parameter) -> ::core::primitive::bool { search(#argument).is_some() }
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

    fn suggestions(&self) -> TokenStream {
        if !self.key_type.is_text() {
            return TokenStream::new();
        }
        let Self { visibility, option, usize, str, .. } = self;
        let (obst, suggest, suggest_top) =
            (&self.settings.obst, self.item("suggest"), self.item("suggest_top"));
        quote! {
            /// The key that was probably meant, if one is close to `word`.
            #[inline]
            #[must_use]
            #visibility fn #suggest(word: &#str) -> #option<&'static #str> { __OBST_LEXICON.best(word) }
            /// The keys that were most probably meant, best first, with their scores.
            #[inline]
            #[must_use]
            #visibility fn #suggest_top<const OBST_MOST: #usize>(word: &#str) -> #obst::lcs::Suggestions<'static, OBST_MOST> {
                __OBST_LEXICON.top(word)
            }
        }
    }

    fn key_of_variant(&self) -> TokenStream {
        let (Values::Variants { keyed, skipped }, KeyType::Str) = (self.values, self.key_type)
        else {
            return TokenStream::new();
        };
        let Self { visibility, str, .. } = self;
        let as_str = self.item("as_str");
        let keys = self
            .firsts
            .iter()
            .map(|&first| String::from_utf8_lossy(self.keys.spellings[first].entry.key.text()));
        let (others, names): (Vec<_>, Vec<_>) =
            skipped.iter().map(|(variant, name)| (variant, name)).unzip();
        quote! {
            /// The variant's key; for a skipped variant, its name.
            #[inline]
            #[must_use]
            #visibility const fn #as_str(&self) -> &'static #str {
                match *self { #(Self::#keyed { .. } => #keys,)* #(Self::#others { .. } => #names,)* }
            }
        }
    }

    fn traits(&self) -> TokenStream {
        let Self { option, usize, str, settings, .. } = self;
        let (obst, key, found, count) = (
            &settings.obst,
            primitive(self.key_type),
            self.found_type(),
            number(self.firsts.len()),
        );
        let (listed, comparisons) =
            (self.listed_type(), Literal::f64_unsuffixed(self.keys.plan.expected_comparisons()));
        let argument = match self.key_type {
            KeyType::Str => quote!(key.as_bytes()),
            KeyType::Bytes => quote!(key),
            _ => quote!(*key as _),
        };
        let mut traits = TokenStream::new();
        let suggest = self.key_type.is_text().then(|| {
            let lexicon = lexicon(self.keys, obst);
            traits.extend(quote!(const __OBST_LEXICON: #obst::__private::Lexicon<'static> = #lexicon;));
            quote!(#[inline] fn suggest(word: &#str) -> #option<&'static #str> { __OBST_LEXICON.best(word) })
        });
        traits.extend(self.implement(
            quote!(#obst::Table for),
            quote! {
                type Key = #key;
                type Listed = #listed;
                const KEYS: &'static [#listed] = __OBST_KEYS;
                const LEN: #usize = #count;
                const EXPECTED_COMPARISONS: ::core::primitive::f64 = #comparisons;
                #[inline]
                fn position(key: &#key) -> #option<#usize> { search(#argument) }
                #suggest
            },
        ));
        traits.extend(self.implement(
            quote!(#obst::Lookup<#found> for),
            quote! {
                #[inline]
                fn value_at(position: #usize) -> #option<#found> {
                    if position < #count { #option::Some(value(position)) } else { #option::None }
                }
            },
        ));
        if self.key_type == KeyType::Str {
            traits.extend(settings.from_str.then(|| self.parsing()));
            traits.extend(settings.display.then(|| self.printing()));
        }
        traits
    }

    fn parsing(&self) -> TokenStream {
        let Self { option, str, settings: Settings { obst, noun, .. }, .. } = self;
        let (error, result, noun) =
            (quote!(#obst::UnknownWord), quote!(::core::result::Result), noun.iter());
        let items = quote! {
            type Err = #error;
            #[inline]
            fn from_str(word: &#str) -> #result<Self, #error> {
                match search(word.as_bytes()) {
                    #option::Some(position) => #result::Ok(value(position)),
                    #option::None => #result::Err(#error::new(word, __OBST_LEXICON.best(word)) #(.with_noun(#noun))*),
                }
            }
        };
        self.implement(quote!(::core::str::FromStr for), items)
    }

    fn printing(&self) -> TokenStream {
        let as_str = self.item("as_str").into_token_stream();
        let items = quote! {
            #[inline]
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                formatter.pad(Self::#as_str(self))
            }
        };
        self.implement(quote!(::core::fmt::Display for), items)
    }
}

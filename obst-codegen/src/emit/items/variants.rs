//! The options `iter`, `as_ref` and `into` of an enum.

use obst_plan::KeyType;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;

use super::emitter::Emitter;
use crate::check::checked::{Skipped, Values};
use crate::literals::scalar_literal;
use crate::syntax::catch_all::{CatchAll, WordField};

impl Emitter<'_> {
    pub(super) fn iter(&self) -> Option<TokenStream> {
        let value = self.settings.is_on("iter").then(|| self.value())?;
        let Self { visibility, found_type, count, usize, .. } = self;
        Some(quote! {
            /// The variants that have a key, in written order.
            #[inline]
            #visibility fn iter() -> impl ::core::iter::ExactSizeIterator<Item = #found_type>
                + ::core::iter::DoubleEndedIterator + ::core::clone::Clone
            {
                ::core::iter::Iterator::map(0..#count, |position: #usize| #value)
            }
        })
    }

    pub(super) fn lending(&self) -> TokenStream {
        let (str, as_str) = (&self.str, self.item("as_str"));
        let items = quote!(#[inline] fn as_ref(&self) -> &#str { self.#as_str() });
        self.implement_with(
            quote!(::core::convert::AsRef<#str> for),
            None,
            self.reading_bound(),
            items,
        )
    }

    /// `From` the enum, and from a reference to it.
    pub(super) fn giving(&self) -> TokenStream {
        let (enumeration, as_str) = (&self.found_type, self.item("as_str"));
        let (parameters, clause) = self.impl_generics(None, self.reading_bound());
        let kept = self.catch_all().and_then(CatchAll::needed_lifetime);
        let lifetime = kept.cloned().unwrap_or_else(|| Lifetime::new("'static", Span::call_site()));
        let (word_type, clause) = (self.word_type(Some(&lifetime)), self.spell_self(clause));
        let body = match self.key_type {
            KeyType::Str => quote!(<#enumeration>::#as_str(key)),
            _ => self.number_of(&quote!(*key)),
        };
        let from = quote!(::core::convert::From);
        quote! {
            #[automatically_derived]
            impl #parameters #from<&#enumeration> for #word_type #clause {
                #[inline]
                fn from(key: &#enumeration) -> Self { #body }
            }
            #[automatically_derived]
            impl #parameters #from<#enumeration> for #word_type #clause {
                #[inline]
                fn from(key: #enumeration) -> Self { #from::from(&key) }
            }
        }
    }

    /// An expression for the integer or char of the variant in `place`. One that has none has been
    /// refused before, by the checks or by `serialize`.
    pub(super) fn number_of(&self, place: &TokenStream) -> TokenStream {
        let Values::Variants { keyed, skipped, .. } = self.values else {
            return TokenStream::new();
        };
        let (name, literal) = (self.name, |ordinal| scalar_literal(self.key_type, ordinal));
        let numbers = self.firsts.iter().map(|&first| literal(self.listed[first].1.key.bounds().0));
        let mut arms = quote!(#(#name::#keyed { .. } => #numbers,)*);
        for Skipped { variant, number, .. } in skipped {
            let other = self.catch_all().filter(|catch_all| catch_all.variant == *variant);
            arms.extend(match (other.and_then(|other| other.field.as_ref()), number.map(literal)) {
                (Some(WordField { member, span, .. }), _) => {
                    let kept = quote_spanned!(*span=> ::core::convert::Into::into(::core::clone::Clone::clone(word)));
                    quote!(#name::#variant { #member: ref word } => #kept,)
                }
                (None, Some(number)) => quote!(#name::#variant { .. } => #number,),
                (None, None) => quote!(#name::#variant { .. } => ::core::unreachable!(),),
            });
        }
        quote!(match #place { #arms })
    }
}

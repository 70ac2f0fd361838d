//! From an enum to its keys and back: `as_str`, `iter`, and the standard traits.
//!
//! Only the error for an unknown word needs the crate `obst`.

use obst_plan::{Key, KeyType};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;

use super::emitter::Emitter;
use crate::check::checked::{Skipped, Values};
use crate::literals::{number, primitive, scalar_literal};
use crate::syntax::catch_all::{CatchAll, WordField};
use crate::syntax::settings::Settings;

/// The most keys that an error lists.
const MOST_LISTED: usize = 12;

impl Emitter<'_> {
    pub(super) fn as_str(&self) -> Option<TokenStream> {
        let (Values::Variants { keyed, skipped, .. }, KeyType::Str) = (self.values, self.key_type)
        else {
            return None;
        };
        let (Self { visibility, str, .. }, as_str) = (self, self.items.name("as_str")?);
        let keeper = self.catch_all().and_then(|all| Some((&all.variant, all.field.as_ref()?)));
        // With no key, an index around the `match` would be unreachable, and give a warning.
        let exit = (!keyed.is_empty()).then(|| quote!(return));
        let indexes = self.firsts.iter().copied().map(number);
        let mut arms = quote!(#(Self::#keyed { .. } => #indexes,)*);
        for Skipped { variant, word: name, .. } in skipped {
            arms.extend(match keeper {
                Some((keeper, WordField { member, is_str, .. })) if keeper == variant => {
                    let word = match is_str {
                        true => quote!(*word),
                        false => quote!(::core::convert::AsRef::<#str>::as_ref(word)),
                    };
                    quote!(Self::#variant { #member: ref word } => #exit #word,)
                }
                _ => {
                    let name = Literal::string(name);
                    quote!(Self::#variant { .. } => #exit #name,)
                }
            });
        }
        let mut body = quote!(match *self { #arms });
        if !keyed.is_empty() {
            let keys = self.key_list();
            body = quote!(#keys[#body]);
        }

        let signature = match keeper {
            None => quote!(const fn #as_str(&self) -> &'static #str),
            Some((_, WordField { is_str: true, lifetime, .. })) => {
                quote!(const fn #as_str(&self) -> &#lifetime #str)
            }
            Some((_, field)) => {
                let readable = self.readable(field);
                quote!(fn #as_str(&self) -> &#str where #readable)
            }
        };
        let docs = match keeper {
            None => " The variant's key; for a skipped variant, its name.",
            Some(_) => {
                " The variant's key, or the word that it keeps; for a skipped variant, its name."
            }
        };
        Some(quote! {
            #[doc = #docs]
            #[inline]
            #[must_use]
            #visibility #signature { #body }
        })
    }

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

    pub(super) fn conversions(&self) -> TokenStream {
        let (mut traits, is_on) = (TokenStream::new(), |option| self.settings.is_on(option));
        match self.catch_all() {
            _ if self.key_type == KeyType::Bytes => return traits,
            // `TryFrom` comes with `From`.
            Some(catch_all) => traits.extend(self.converting(catch_all)),
            None => traits.extend(is_on("try_from").then(|| self.trying())),
        }
        traits.extend(is_on("from_str").then(|| self.parsing()));
        traits.extend(is_on("display").then(|| self.printing()));
        traits.extend(is_on("as_ref").then(|| self.lending()));
        traits.extend(is_on("into").then(|| self.giving()));
        traits
    }

    /// The type that a variant is made from.
    fn word_type(&self, lifetime: Option<&Lifetime>) -> TokenStream {
        let key = primitive(self.key_type);
        if self.key_type.is_text() { quote!(&#lifetime #key) } else { key }
    }

    fn converting(&self, catch_all: &CatchAll) -> TokenStream {
        let lifetime = catch_all.field.as_ref().and_then(|field| field.lifetime.as_ref());
        let body = self.variant_or_catch_all(catch_all, lifetime.is_some());
        let word_type = self.word_type(lifetime);
        self.implement_with(
            quote!(::core::convert::From<#word_type> for),
            None,
            self.filling_bound(lifetime),
            quote!(#[inline] fn from(word: #word_type) -> Self { #body }),
        )
    }

    fn trying(&self) -> TokenStream {
        let (word_type, (error, body)) = (self.word_type(None), self.error_and_result());
        let items = quote! {
            type Error = #error;
            #[inline]
            fn try_from(word: #word_type) -> ::core::result::Result<Self, #error> { #body }
        };
        self.implement(quote!(::core::convert::TryFrom<#word_type> for), items)
    }

    fn parsing(&self) -> TokenStream {
        let (str, (error, body)) = (&self.str, self.error_and_result());
        let items = quote! {
            type Err = #error;
            #[inline]
            fn from_str(word: &#str) -> ::core::result::Result<Self, #error> { #body }
        };
        self.implement_with(quote!(::core::str::FromStr for), None, self.filling_bound(None), items)
    }

    /// The error type of `from_str` and `try_from`, and an expression for their answer.
    fn error_and_result(&self) -> (TokenStream, TokenStream) {
        let Settings { obst, error, target, .. } = self.settings;
        if let Some(catch_all) = self.catch_all() {
            let variant = self.variant_or_catch_all(catch_all, false);
            return (
                quote!(::core::convert::Infallible),
                quote!(::core::result::Result::Ok(#variant)),
            );
        }
        let (helpers, key, unknown) = (&self.helpers, primitive(self.key_type), self.unknown());
        let own = match self.key_type {
            KeyType::Str => quote!(#obst::lcs::UnknownWord),
            _ => quote!(#helpers::UnknownKey<#key>),
        };
        let Some((error, span)) = error else { return (own, self.variant_or_error(&unknown)) };
        let converted = match target.is_source() {
            true => quote!(::core::convert::From::from(#unknown)),
            false => {
                quote_spanned!(*span=> <#error as #obst::__private::FromUnknown<#own>>::from(#unknown))
            }
        };
        (error.clone(), self.variant_or_error(&converted))
    }

    fn printing(&self) -> TokenStream {
        let as_str = self.item("as_str");
        let items = quote! {
            #[inline]
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                formatter.pad(self.#as_str())
            }
        };
        self.implement_with(quote!(::core::fmt::Display for), None, self.reading_bound(), items)
    }

    fn lending(&self) -> TokenStream {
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
    fn giving(&self) -> TokenStream {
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

    /// An expression for the error that `word` is no key.
    pub(super) fn unknown(&self) -> TokenStream {
        let Settings { obst, noun, .. } = self.settings;
        let list = self.settings.is_on("list_keys").then(|| self.list_of_keys());
        if !self.key_type.is_text() {
            let (helpers, list) = (&self.helpers, list.unwrap_or_default());
            let noun = noun.as_deref().unwrap_or("value");
            return quote!(#helpers::unknown_key(word, #noun, #list));
        }
        let (best, noun, list) = (self.best_suggestion(), noun.iter(), list.iter());
        quote!(#obst::__private::unknown_word(word, |word| #best) #(.with_noun(#noun))* #(.listing(&#list))*)
    }

    fn list_of_keys(&self) -> String {
        let mut list = String::new();
        for (at, (_, listed)) in self.listed.iter().enumerate() {
            if at == MOST_LISTED {
                return format!("{list} and {} more", self.listed.len() - at);
            }
            let key = match &listed.key {
                Key::Text(text) => String::from_utf8_lossy(text).into_owned(),
                scalar => self.key_type.show(scalar),
            };
            list += &format!("{}`{key}`", if at == 0 { "" } else { ", " });
        }
        list
    }

    /// An expression for the position of `word`.
    fn position_of_word(&self) -> TokenStream {
        self.search(&if self.key_type.is_text() {
            quote!(word.as_bytes())
        } else {
            quote!(word as _)
        })
    }

    /// An expression for the `Result` of looking `word` up.
    pub(super) fn variant_or_error(&self, error: &TokenStream) -> TokenStream {
        let (position, value) = (self.position_of_word(), self.value());
        let (option, result) = (&self.option, quote!(::core::result::Result));
        quote! {
            match #position {
                #option::Some(position) => #result::Ok(#value),
                #option::None => #result::Err(#error),
            }
        }
    }

    /// An expression for the variant that `word` stands for.
    pub(super) fn variant_or_catch_all(
        &self,
        catch_all: &CatchAll,
        may_borrow: bool,
    ) -> TokenStream {
        let (Self { name, option, .. }, variant) = (self, &catch_all.variant);
        let field = catch_all.field.as_ref().map(|field| {
            let WordField { member, field_type, span, .. } = field;
            let converted = quote_spanned!(*span=> ::core::convert::From::from(word));
            match field.is_cow && !may_borrow {
                true => quote!(#member: <#field_type>::Owned(#converted)),
                false => quote!(#member: #converted),
            }
        });
        let (position, value) = (self.position_of_word(), self.value());
        quote! {
            match #position {
                #option::Some(position) => #value,
                #option::None => #name::#variant { #field },
            }
        }
    }

    /// The field that keeps the word, if its type may depend on the enum's. Any other type is
    /// checked where it is used, which reports a fault at once and not at some later call.
    fn generic_field(&self) -> Option<&WordField> {
        self.generics.type_params().next().and(self.catch_all()?.field.as_ref())
    }

    /// The bound under which the field can be made of a word with this lifetime, or with any.
    pub(super) fn filling_bound(&self, lifetime: Option<&Lifetime>) -> Option<TokenStream> {
        let field = self.generic_field().filter(|field| !field.is_cow && !field.is_str)?;
        let (field_type, any) = (&field.field_type, Lifetime::new("'obst", Span::call_site()));
        let (word_type, binder) = (
            self.word_type(lifetime.or(Some(&any))),
            (lifetime.is_none() && self.key_type.is_text()).then(|| quote!(for<#any>)),
        );
        Some(quote!(#field_type: #binder ::core::convert::From<#word_type>))
    }

    /// The bound under which the field gives the word back.
    pub(super) fn reading_bound(&self) -> Option<TokenStream> {
        self.generic_field().filter(|field| !field.is_str).map(|field| self.readable(field))
    }

    /// The `for` defers the check to each call, so an enum whose field cannot give the word back
    /// only goes without `as_str`.
    fn readable(&self, field: &WordField) -> TokenStream {
        let (field_type, key) = (&field.field_type, primitive(self.key_type));
        match self.key_type {
            KeyType::Str => quote!(for<'obst> #field_type: ::core::convert::AsRef<#key>),
            _ => quote!(#field_type: ::core::clone::Clone + ::core::convert::Into<#key>),
        }
    }
}

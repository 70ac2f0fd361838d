//! From an enum with `str` keys to text and back: `as_str`, `Display`, `From` and `FromStr`.
//!
//! Only the error for an unknown word needs the crate `obst`.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;

use super::emitter::Emitter;
use crate::check::checked::Values;
use crate::literals::number;
use crate::syntax::catch_all::{CatchAll, WordField};
use crate::syntax::settings::Settings;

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
        for (variant, name) in skipped {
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

    pub(super) fn conversions(&self) -> TokenStream {
        let mut traits = TokenStream::new();
        if self.key_type == KeyType::Str {
            traits.extend(self.catch_all().map(|catch_all| self.converting(catch_all)));
            traits.extend(self.settings.from_str.then(|| self.parsing()));
            traits.extend(self.settings.display.then(|| self.printing()));
        }
        traits
    }

    fn converting(&self, catch_all: &CatchAll) -> TokenStream {
        let lifetime = catch_all.field.as_ref().and_then(|field| field.lifetime.as_ref());
        let (str, body) = (&self.str, self.variant_or_catch_all(catch_all, lifetime.is_some()));
        self.implement_with(
            quote!(::core::convert::From<&#lifetime #str> for),
            None,
            self.filling_bound(lifetime),
            quote!(#[inline] fn from(word: &#lifetime #str) -> Self { #body }),
        )
    }

    fn parsing(&self) -> TokenStream {
        let Self { str, settings: Settings { obst, error, .. }, .. } = self;
        let (result, unknown) = (quote!(::core::result::Result), self.unknown_word());
        let (error, body) = match (self.catch_all(), error) {
            (Some(catch_all), _) => {
                let variant = self.variant_or_catch_all(catch_all, false);
                (quote!(::core::convert::Infallible), quote!(#result::Ok(#variant)))
            }
            (None, Some((error, span))) => {
                let converted = quote_spanned!(*span=> <#error as ::core::convert::From<#obst::lcs::UnknownWord>>::from(#unknown));
                (error.clone(), self.variant_or_error(&converted))
            }
            (None, None) => (quote!(#obst::lcs::UnknownWord), self.variant_or_error(&unknown)),
        };
        let items = quote! {
            type Err = #error;
            #[inline]
            fn from_str(word: &#str) -> #result<Self, #error> { #body }
        };
        self.implement_with(quote!(::core::str::FromStr for), None, self.filling_bound(None), items)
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

    /// An expression for the `UnknownWord` that `word` is.
    pub(super) fn unknown_word(&self) -> TokenStream {
        let (obst, noun) = (&self.settings.obst, self.settings.noun.iter());
        let best = self.best_suggestion();
        quote!(#obst::__private::unknown_word(word, |word| #best) #(.with_noun(#noun))*)
    }

    /// An expression for the `Result` of looking `word` up.
    pub(super) fn variant_or_error(&self, error: &TokenStream) -> TokenStream {
        let (position, value) = (self.search(&quote!(word.as_bytes())), self.value());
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
        let (position, value) = (self.search(&quote!(word.as_bytes())), self.value());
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
        let (field_type, str) = (&field.field_type, &self.str);
        Some(match lifetime {
            Some(lifetime) => quote!(#field_type: ::core::convert::From<&#lifetime #str>),
            None => quote!(#field_type: for<'obst> ::core::convert::From<&'obst #str>),
        })
    }

    /// The bound under which `as_str` can be called.
    pub(super) fn reading_bound(&self) -> Option<TokenStream> {
        self.generic_field().filter(|field| !field.is_str).map(|field| self.readable(field))
    }

    /// The `for` defers the check to each call, so an enum whose field cannot give the word back
    /// only goes without `as_str`.
    fn readable(&self, field: &WordField) -> TokenStream {
        let (field_type, str) = (&field.field_type, &self.str);
        quote!(for<'obst> #field_type: ::core::convert::AsRef<#str>)
    }
}

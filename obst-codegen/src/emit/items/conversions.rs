//! From an enum to its keys and back: `as_str`, and the traits that print and parse.

use obst_plan::KeyType;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;

use super::emitter::Emitter;
use crate::check::checked::{Skipped, Values};
use crate::literals::{number, primitive};
use crate::syntax::catch_all::{CatchAll, WordField};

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
        let (enumeration, indexes) = (self.name, self.firsts.iter().copied().map(number));
        let mut arms = quote!(#(#enumeration::#keyed { .. } => #indexes,)*);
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
    pub(super) fn word_type(&self, lifetime: Option<&Lifetime>) -> TokenStream {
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
        let (str, result, (error, body)) =
            (&self.str, self.standard("Result"), self.error_and_result());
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
        let (option, result) = (&self.option, self.standard("Result"));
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
        self.generics.types.first().and(self.catch_all()?.field.as_ref())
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

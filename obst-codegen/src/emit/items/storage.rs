//! Where a table's values are kept, so that a program holds each once.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::emitter::Emitter;
use crate::check::checked::Values;
use crate::literals::number;

impl Emitter<'_> {
    /// `__ObstValue`. A named type may have a lifetime that the user left out and that no macro can
    /// see. rustdoc would print the way round that in every signature, so it is spared it.
    fn value_alias(&self, value_type: &TokenStream) -> TokenStream {
        let plain = quote!(type __ObstValue = #value_type;);
        if !value_type.to_string().contains(char::is_uppercase) {
            return plain;
        }
        let obst = &self.settings.obst;
        let elided = quote! {
            type __ObstValue = <fn(&'static ()) -> #value_type as #obst::__private::storage::Returns>::Output;
        };
        if self.is_public { quote!(#[cfg(doc)] #plain #[cfg(not(doc))] #elided) } else { elided }
    }

    /// An expression for a reference to the values.
    pub(super) fn value_list(&self) -> TokenStream {
        match self.settings.target.is_source() {
            true => quote!(__OBST_VALUES),
            false if self.are_literals => quote!(&__OBST_VALUES),
            false => quote!(*__OBST_VALUES),
        }
    }

    /// The type `__ObstValue`, and `__OBST_VALUES`, which is indexed by position or by cell.
    pub(super) fn stored_values(&self) -> Option<TokenStream> {
        let Values::Constants { value_type, values } = self.values else { return None };
        let values = match &self.slot_order {
            Some(order) => order.positions.iter().map(|&position| &values[position]).collect(),
            None => Vec::from_iter(values),
        };
        let (obst, count) = (&self.settings.obst, number(values.len()));
        let (array, values) = (quote!([__ObstValue; #count]), quote!([#(#values),*]));
        let alias = self.value_alias(value_type);
        if self.are_literals {
            return Some(quote!(#alias static __OBST_VALUES: #array = #values;));
        }
        Some(quote! {
            #alias
            const __OBST_WRITTEN: &#array = &#values;
            const __OBST_VALUES: &&#array = {
                use #obst::__private::storage::*;
                // rust-analyzer cannot follow this as an expression in a type, or through an alias.
                const OBST_IS_SYNC: bool = SyncProbe::<__ObstValue>::OBST_IS_SYNC;
                static HELD: &<Storage<OBST_IS_SYNC> as Holds<#array>>::Held = Storage::<OBST_IS_SYNC>::hold(__OBST_WRITTEN);
                Storage::<OBST_IS_SYNC>::choose(&HELD, &__OBST_WRITTEN)
            };
        })
    }
}

/// Whether the values are all literals that are `Sync`, so that a plain `static` can hold them. That
/// is the quicker to compile. A string could be coerced to a pointer, unless its type is a reference
/// to `str`.
pub fn are_literals(values: &Values) -> bool {
    let Values::Constants { value_type, values } = values else { return false };
    let is_str = value_type.to_string().replace(' ', "") == "&'staticstr";
    let is_literal = |value: &TokenStream| match &Vec::from_iter(value.clone())[..] {
        [TokenTree::Literal(only)] => is_str || !only.to_string().contains('"'),
        _ => false,
    };
    !values.is_empty() && values.iter().all(is_literal)
}

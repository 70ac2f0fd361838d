//! Where a table's values are kept, so that a program holds each once.

use proc_macro2::TokenStream;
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

    /// The type `__ObstValue`, and `__OBST_VALUES`, which is indexed by position or by cell.
    pub(super) fn stored_values(&self) -> Option<TokenStream> {
        let Values::Constants { value_type, values } = self.values else { return None };
        let values = match &self.slot_order {
            Some(order) => order.positions.iter().map(|&position| &values[position]).collect(),
            None => Vec::from_iter(values),
        };
        let (obst, count) = (&self.settings.obst, number(values.len()));
        let (array, values) = (quote!([__ObstValue; #count]), quote!(&[#(#values),*]));
        let alias = self.value_alias(value_type);
        Some(quote! {
            #alias
            const __OBST_WRITTEN: &#array = #values;
            const __OBST_VALUES: &&#array = {
                use #obst::__private::storage::*;
                type Chosen = Storage<{ SyncProbe::<__ObstValue>::OBST_IS_SYNC }>;
                static HELD: &<Chosen as Holds<#array>>::Held = Chosen::hold(__OBST_WRITTEN);
                Chosen::choose(&HELD, &__OBST_WRITTEN)
            };
        })
    }
}

//! The items of a table or a derived enum.

mod class;
mod conversions;
mod emitter;
mod listing;
mod prefix;
mod searches;
mod serde;
mod storage;
mod suggestions;
mod traits;

use proc_macro2::TokenStream;
use quote::quote;

use self::emitter::Emitter;
use super::search::search;
use crate::check::checked::Checked;

pub fn items(table: &Checked) -> TokenStream {
    let (emitter, obst) = (Emitter::new(table), &table.settings.obst);
    let (trackers, search) = (table.settings.trackers(), search(&table.keys.plan, obst));
    // The user's tokens stay outside the block that shadows the user's names.
    let values = emitter.stored_values();
    let mut private = emitter.private_items();
    private.extend(emitter.prefix_walk());
    let mut inherent = vec![emitter.listing(), emitter.searches(), emitter.prefix_searches()];
    let mut traits = emitter.conversions();
    traits.extend(emitter.serde_traits());
    traits.extend(emitter.class());
    // All that needs the crate `obst`, but for the options that `check` refuses without it.
    if !table.settings.target.is_source() {
        private.extend(emitter.lexicon());
        inherent.push(emitter.suggestions());
        traits.extend(emitter.traits());
    }
    inherent.extend(emitter.as_str());
    let inherent = emitter.implement(quote!(), quote!(#(#inherent)*));
    quote! {
        const _: () = {
            #trackers
            #values
            const _: () = {
                use #obst::__private::locals::*;
                #search
                #private
                #[allow(clippy::same_name_method)]
                #inherent
                #traits
            };
        };
    }
}

//! The items of a table or a derived enum.

mod emitter;
mod listing;
mod prefix;
mod searches;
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
    let (private, lexicon, traits) = (emitter.private_items(), emitter.lexicon(), emitter.traits());
    let inherent = [
        emitter.listing(),
        emitter.searches(),
        emitter.prefix_searches(),
        emitter.suggestions(),
        emitter.as_str().unwrap_or_default(),
    ];
    let inherent = emitter.implement(quote!(), quote!(#(#inherent)*));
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

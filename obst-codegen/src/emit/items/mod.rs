//! The items of a table or a derived enum.
//!
//! A table is its search, its data, and items of one line that join the two. rustc takes far longer
//! over a function than the macro does, so each is written only if a kept item calls it.

mod class;
mod conversions;
mod emitter;
mod errors;
mod inherent;
mod lexicon;
mod private;
mod serde;
mod storage;
mod traits;
mod variants;

use proc_macro2::TokenStream;
use quote::quote;

use self::emitter::Emitter;
use crate::check::checked::Checked;

pub fn items(table: &Checked) -> TokenStream {
    let (emitter, settings) = (Emitter::new(table), &table.settings);
    let (class, scans) = emitter.class();
    let mut inherent = emitter.inherent();
    inherent.extend([scans].into_iter().chain(emitter.as_str()).chain(emitter.iter()));
    let inherent = emitter.implement(quote!(), inherent);
    let mut traits = emitter.conversions();
    traits.extend(emitter.serde_traits());
    traits.extend([class, emitter.traits()]);
    let private = emitter.private_items();

    // The user's values stay outside the block that shadows the user's names.
    let (outer, inner) = if settings.target.is_source() {
        // The list of entries is text, which `generate` puts here.
        (quote!(obst_entries! {}), quote!(#private #inherent #traits))
    } else {
        let (obst, trackers, values) =
            (&settings.obst, settings.trackers(), emitter.stored_values());
        let inherent = quote!(#[allow(clippy::same_name_method)] #inherent);
        (
            quote!(#trackers #values),
            quote!(use #obst::__private::locals::*; #private #inherent #traits),
        )
    };
    quote!(const _: () = { #outer const _: () = { #inner }; };)
}

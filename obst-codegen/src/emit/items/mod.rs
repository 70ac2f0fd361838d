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
    let (own, as_str, iter) = (emitter.inherent(), emitter.as_str(), emitter.iter());
    let mut inherent = emitter.implement(quote!(), quote!(#own #scans #as_str #iter));
    let (conversions, serde, traits) =
        (emitter.conversions(), emitter.serde_traits(), emitter.traits());
    let traits = quote!(#conversions #serde #class #traits);
    let private = emitter.private_items();

    let (obst, is_short) = (&settings.obst, emitter.option.is_in_scope);
    let (values, head) = if settings.target.is_source() {
        // The list of entries is text, which `generate` puts here.
        let short = quote!(
            use ::core::{option::Option, primitive::*, result::Result};
        );
        (quote!(obst_entries! {}), is_short.then_some(short))
    } else {
        let (trackers, values) = (settings.trackers(), emitter.stored_values());
        let names = if is_short { quote!(short) } else { quote!(locals) };
        inherent = quote!(#[allow(clippy::same_name_method)] #inherent);
        (quote!(#trackers #values), Some(quote!(use #obst::__private::#names::*;)))
    };
    // The user's values stay outside the block that shadows the user's names.
    quote!(const _: () = { #values const _: () = { #head #private #inherent #traits }; };)
}

//! A hash as code: the choice of a band, and the probe of its table.

use obst_plan::data::Slots;
use obst_plan::{Hash, HashTable};
use obst_runtime::search::placement::{Placement, Scheme};
use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::text_hash::TextHash;
use proc_macro2::TokenStream;
use quote::quote;

use crate::literals::number;

/// A band with less than this part of the busiest one's searches is kept out of its way.
const RARE: f64 = 0.2;

/// An expression that runs the probe of the band that `key` is in. The busiest is tested first.
pub fn by_length(bands: &[HashTable], slots: &[Slots], probes: Vec<TokenStream>) -> TokenStream {
    let busiest = slots.iter().fold(0.0, |most, slots| slots.share.max(most));
    let mut arms = Vec::new();
    for (index, probe) in probes.into_iter().enumerate() {
        let (least, share) = (bands[index].hash.least(), slots[index].share);
        let (start, end) =
            (number(least), bands.get(index + 1).map(|next| number(next.hash.least() - 1)));
        let test = match end {
            None if least == 0 => return probe,
            None => quote!(key.len() >= #start),
            Some(end) => quote!(::core::matches!(key.len(), #start..=#end)),
        };
        let hint = (share < RARE * busiest).then(|| quote!(cold_path();));
        arms.insert(
            if share == busiest { 0 } else { arms.len() },
            quote!(if #test { #hint #probe } else),
        );
    }
    quote!(#(#arms)* { None })
}

/// An expression that searches one table, given its buckets and slots.
pub fn probe(hash: &Hash, walks: bool, data: TokenStream, ordinal: &TokenStream) -> TokenStream {
    let Placement { scheme, seed, squares, buckets, slots } = hash.placement();
    let scheme = match scheme {
        Scheme::Direct => quote!(Direct),
        Scheme::Indexed => quote!(Indexed),
        Scheme::Piloted => quote!(Piloted),
    };
    let shared = quote! {
        walks: #walks,
        placement: Placement {
            scheme: Scheme::#scheme,
            seed: #seed,
            squares: #squares,
            buckets: #buckets,
            slots: #slots,
        },
    };
    match *hash {
        Hash::Text(TextHash { least, words, hashed_words, fold, plain, positions, .. }) => {
            let hash = quote! {
                TextHash {
                    least: #least,
                    words: #words,
                    hashed_words: #hashed_words,
                    fold: #fold,
                    plain: #plain,
                    positions: #positions,
                    #shared
                }
            };
            quote!(TextHash::find(&#hash, #data, &COLD.0, key))
        }
        Hash::Scalar(ScalarHash { positions, .. }, width) => {
            let (hash, width) =
                (quote!(ScalarHash { positions: #positions, #shared }), number(width));
            quote!(ScalarHash::find::<#width>(&#hash, #data, &COLD.0, #ordinal as u128))
        }
    }
}

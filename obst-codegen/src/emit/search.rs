//! The search function: its data, and its front step.

use obst_plan::{Key, Plan, Split, data};
use obst_runtime::search::hash::Hash;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::scalars::{key_pattern, ordinal, searched_type};
use super::tree::Trees;
use crate::literals::number;

/// Within its caller, a leaf jumps straight to what the caller does for that key, which is worth a
/// tenth to a quarter of the time. Larger forests are left to the optimiser's judgement, since a
/// copy at every call would slow the build.
const MOST_INLINED_NODES: usize = 256;

/// `const fn search(key) -> Option<usize>`. The name `key` must be free where this goes.
pub fn search(plan: &Plan, obst: &TokenStream) -> TokenStream {
    let Some(forest) = plan.forests.first() else {
        let searched = searched_type(plan.workload.keys.key_type);
        return quote!(const fn search(_: #searched) -> ::core::option::Option<::core::primitive::usize> { ::core::option::Option::None });
    };
    let mut records = Vec::new();
    let (split, shards) = (&forest.partition.split, &forest.partition.shards);
    let mut trees = Trees { plan, forest, records: &mut records };
    let mut statics = TokenStream::new();
    let mut declare = |name: &str, bytes: &[u8]| {
        let (name, len, bytes) =
            (format_ident!("{name}"), number(bytes.len()), Literal::byte_string(bytes));
        statics.extend(quote!(static #name: Aligned<#len> = Aligned(*#bytes);));
    };
    let key_type = plan.workload.keys.key_type;
    let ordinal = ordinal(key_type);

    let hot = &forest.hot;
    let forest = match split {
        Split::None => shards.first().map_or(quote!(None), |_| trees.tree(0)),
        Split::Length => {
            trees.by_length(forest.lengths.as_ref().and_then(|lengths| lengths.root()))
        }
        &Split::Window { least, greatest } => {
            declare("CELLS", &data::cells(plan, forest, least, greatest));
            let (values, least) = (
                key_pattern(key_type, &Key::Range(least, greatest)),
                Literal::u128_unsuffixed(least),
            );
            let others = shards
                .first()
                .filter(|shard| shard.label == 0)
                .map_or(quote!(None), |_| trees.tree(0));
            quote! {
                match key {
                    #values => window::position(&CELLS.0, (#ordinal - #least) as usize),
                    _ => #others,
                }
            }
        }
        Split::Hash { hash, pilots } => {
            declare("PILOTS", pilots);
            declare("SLOTS", &data::slots(plan, forest, hash, trees.records));
            let hash = hash_literal(hash);
            let bytes =
                if key_type.is_text() { quote!(key) } else { quote!(&#ordinal.to_le_bytes()) };
            quote!(Hash::find(&#hash, &PILOTS.0, &SLOTS.0, &COLD.0, #bytes))
        }
    };
    if matches!(split, Split::Hash { .. }) || !trees.records.is_empty() {
        declare("COLD", trees.records);
    }
    let sieve = plan.sieve.as_ref().map(|sieve| {
        declare("SIEVE", &sieve.masks);
        let width = number(sieve.width);
        quote!(if !sieve::passes::<#width>(&SIEVE.0, key) { return None; })
    });

    let searched = searched_type(key_type);
    let answer = quote!(::core::option::Option<::core::primitive::usize>);
    let (forest, apart) = if hot.iter().filter(|&&hot| hot).count() > MOST_INLINED_NODES {
        (
            quote!(trees(key)),
            quote!(#[inline] const fn trees(key: #searched) -> #answer { #forest }),
        )
    } else {
        (forest, TokenStream::new())
    };
    quote! {
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: #searched) -> #answer {
            use #obst::__private::search::*;
            #statics
            #apart
            #sieve
            #forest
        }
    }
}

fn hash_literal(hash: &Hash) -> TokenStream {
    let Hash {
        words,
        hashed_words,
        short_is_rare,
        long_is_rare,
        multiplier,
        slots,
        buckets,
        positions,
        fold,
    } = hash;
    quote! {
        Hash {
            words: #words,
            hashed_words: #hashed_words,
            short_is_rare: #short_is_rare,
            long_is_rare: #long_is_rare,
            multiplier: #multiplier,
            slots: #slots,
            buckets: #buckets,
            positions: #positions,
            fold: #fold,
        }
    }
}

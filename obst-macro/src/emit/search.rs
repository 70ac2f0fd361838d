//! The search function: its data, and its front step.

use obst_plan::{Key, KeyType, Plan, Split};
use obst_runtime::search::hash::Hash;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::tree::{Trees, key_pattern};
use super::{number, primitive};

/// Within its caller, a leaf jumps straight to what the caller does for that key, which is worth a
/// tenth to a quarter of the time. Larger forests are left to the optimiser's judgement, since a
/// copy at every call would slow the build.
const MOST_INLINED_NODES: usize = 256;

/// The type that `search` takes: bytes for strings, and 64 bits for `usize` on every target.
pub fn searched_type(key_type: KeyType) -> TokenStream {
    match key_type {
        KeyType::Str | KeyType::Bytes => quote!(&[::core::primitive::u8]),
        KeyType::Char => primitive(key_type),
        KeyType::Integer { signed, bits, .. } => {
            let name = format_ident!("{}{bits}", if signed { 'i' } else { 'u' });
            quote!(::core::primitive::#name)
        }
    }
}

/// `const fn search(key) -> Option<usize>`. The name `key` must be free where this goes.
pub fn search(plan: &Plan, obst: &TokenStream) -> TokenStream {
    let mut trees = Trees::new(plan);
    let mut statics = TokenStream::new();
    let mut declare = |name: &str, bytes: &[u8]| {
        let (name, len, bytes) =
            (format_ident!("{name}"), number(bytes.len()), Literal::byte_string(bytes));
        statics.extend(quote!(static #name: Aligned<#len> = Aligned(*#bytes);));
    };
    let key_type = plan.table.key_type;
    let ordinal = ordinal(key_type);

    let forest = match &plan.split {
        Split::None => plan.trees.first().map_or(quote!(None), |tree| trees.tree(tree)),
        Split::Length => trees.by_length(plan.first_length),
        &Split::Window { least, greatest } => {
            declare("CELLS", &plan.write_window());
            let (values, least) = (
                key_pattern(key_type, &Key::Range(least, greatest)),
                Literal::u128_unsuffixed(least),
            );
            let others = plan
                .trees
                .first()
                .filter(|tree| tree.branch == 0)
                .map_or(quote!(None), |tree| trees.tree(tree));
            quote! {
                match key {
                    #values => window::position(&CELLS.0, (#ordinal - #least) as usize),
                    _ => #others,
                }
            }
        }
        Split::Hash { hash, pilots } => {
            declare("PILOTS", pilots);
            declare("SLOTS", &plan.write_slots(hash, &mut trees.records));
            let hash = hash_literal(hash);
            let bytes =
                if key_type.is_text() { quote!(key) } else { quote!(&#ordinal.to_le_bytes()) };
            quote!(Hash::find(&#hash, &PILOTS.0, &SLOTS.0, &COLD.0, #bytes))
        }
    };
    if matches!(plan.split, Split::Hash { .. }) || !trees.records.is_empty() {
        declare("COLD", &trees.records);
    }
    let sieve = plan.sieve.as_ref().map(|sieve| {
        declare("SIEVE", &sieve.masks);
        let width = number(sieve.width);
        quote!(if !sieve::passes::<#width>(&SIEVE.0, key) { return None; })
    });

    let searched = searched_type(key_type);
    let answer = quote!(::core::option::Option<::core::primitive::usize>);
    let (forest, apart) = if plan.nodes.iter().filter(|node| node.hot).count() > MOST_INLINED_NODES
    {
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

/// The ordinal of `key`, in the unsigned type of its width.
pub fn ordinal(key_type: KeyType) -> TokenStream {
    let unsigned = format_ident!("u{}", 8 * key_type.width());
    match key_type {
        KeyType::Integer { signed: true, .. } => {
            let sign = Literal::u128_unsuffixed(key_type.zero());
            quote!((key as #unsigned ^ #sign))
        }
        KeyType::Integer { .. } => quote!(key),
        _ => quote!((key as #unsigned)),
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

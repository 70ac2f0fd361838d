//! The search function: its data, and its front step.

use obst_plan::{DirectTable, Forest, Key, Plan, Sieve, Split, data};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::hash;
use super::scalars::{key_pattern, ordinal, searched_type};
use super::tree::Trees;
use crate::literals::number;

/// Within its caller, a leaf jumps straight to what the caller does for that key, which is worth a
/// tenth to a quarter of the time. Larger forests are left to the optimiser's judgement, since a
/// copy at every call would slow the build.
const MOST_INLINED_NODES: usize = 256;

/// `const fn search(key) -> Option<usize>`. The name `key` must be free where this goes.
pub fn search(plan: &Plan, obst: &TokenStream) -> TokenStream {
    let mut data = Data::default();
    let (mut body, mut nodes) = (quote!(None), 0);
    for (index, forest) in plan.forests().enumerate() {
        let step = data.step(plan, forest);
        nodes += forest.hot.iter().filter(|&&hot| hot).count();
        body = match index {
            0 => step,
            _ => quote!(match #body { Some(position) => Some(position), None => #step }),
        };
    }
    if let Some(table) = plan.direct() {
        body = data.direct(plan, table, body);
    }
    let records = std::mem::take(&mut data.records);
    if data.hashes || !records.is_empty() {
        data.declare("COLD", &records);
    }
    let sieve = plan.sieve.as_ref().map(|sieve| data.sieve(sieve));

    let searched = searched_type(plan.workload.keys.key_type);
    let answer = quote!(::core::option::Option<::core::primitive::usize>);
    let mut items = data.items;
    if nodes > MOST_INLINED_NODES {
        items.extend(quote!(#[inline] const fn trees(key: #searched) -> #answer { #body }));
        body = quote!(trees(key));
    }
    quote! {
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        const fn search(key: #searched) -> #answer {
            use #obst::__private::search::*;
            #items
            #sieve
            #body
        }
    }
}

/// The data of a search, as it is gathered.
#[derive(Default)]
struct Data {
    items: TokenStream,
    /// The nodes that are not code.
    records: Vec<u8>,
    hashes: bool,
}

impl Data {
    /// Returns an expression for the bytes.
    fn declare(&mut self, name: &str, bytes: &[u8]) -> TokenStream {
        let (name, len) = (format_ident!("{name}"), number(bytes.len()));
        let bytes = Literal::byte_string(bytes);
        self.items.extend(quote!(static #name: Aligned<#len> = Aligned(*#bytes);));
        quote!(&#name.0)
    }

    /// The masks are integers, not bytes, so that a debug build too reads each in one step.
    fn sieve(&mut self, sieve: &Sieve) -> TokenStream {
        let (mask, len) = (format_ident!("u{}", sieve.groups), number(sieve.masks.len()));
        let masks = sieve.masks.iter().map(|&mask| Literal::u64_unsuffixed(mask));
        self.items.extend(quote!(static SIEVE: [#mask; #len] = [#(#masks),*];));
        quote! {
            match sieve::rows(key) {
                Some(rows) if SIEVE[rows[3]] & SIEVE[rows[0]] & SIEVE[rows[2]] & SIEVE[rows[1]] != 0 => {}
                _ => return None,
            }
        }
    }

    /// An expression that reads a direct table, or is `others` outside its window.
    fn direct(&mut self, plan: &Plan, table: &DirectTable, others: TokenStream) -> TokenStream {
        let key_type = plan.workload.keys.key_type;
        let cells = self.declare("CELLS", &data::cells(plan, table));
        let values = key_pattern(key_type, &Key::Range(table.least, table.greatest));
        let (ordinal, least) = (ordinal(key_type), Literal::u128_unsuffixed(table.least));
        quote! {
            match key {
                #values => window::position(#cells, (#ordinal - #least) as usize),
                _ => #others,
            }
        }
    }

    /// An expression that searches one forest.
    fn step(&mut self, plan: &Plan, forest: &Forest) -> TokenStream {
        let (key_type, first) = (plan.workload.keys.key_type, forest.partition.shards.first());
        let ordinal = ordinal(key_type);
        let mut trees = Trees { plan, forest, records: &mut self.records };
        match &forest.partition.split {
            Split::None => first.map_or(quote!(None), |_| trees.tree(0)),
            Split::Length => {
                trees.by_length(forest.lengths.as_ref().and_then(|lengths| lengths.root()))
            }
            Split::Hash(bands) => {
                let slots = data::slots(plan, forest, bands, &mut self.records);
                self.hashes = true;
                let mut probes = Vec::new();
                for (index, (band, slots)) in bands.iter().zip(&slots).enumerate() {
                    let buckets = self.declare(&format!("BUCKETS_{index}"), &band.buckets);
                    let bytes = self.declare(&format!("SLOTS_{index}"), &slots.bytes);
                    probes.push(hash::probe(
                        &band.hash,
                        slots.walks,
                        quote!(#buckets, #bytes),
                        &ordinal,
                    ));
                }
                hash::by_length(bands, &slots, probes)
            }
        }
    }
}

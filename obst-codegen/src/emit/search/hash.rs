//! A hash as code: the choice of a range, and the probe of its table.
//!
//! A probe is written out step by step, so that it calls only the helpers that its table needs and
//! a debug build tests no parameter.

use obst_plan::data::{self, Slots};
use obst_plan::{Forest, Hash, KeyType, PerfectHash};
use obst_runtime::search::placement::{Placement, Scheme};
use obst_runtime::search::slot::{SHARED, SLOT_POSITIONS, WALK};
use obst_runtime::search::text_hash::TextHash;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Search;
use crate::emit::scalars::ordinal;
use crate::literals::{hex, number};

/// A length range with less than this part of the busiest one's searches is kept out of its way.
const RARE: f64 = 0.2;

/// Where a probe finds the data of its table.
pub enum Stored {
    Bytes {
        slots: TokenStream,
        buckets: Option<TokenStream>,
    },
    /// The name of a `HashTable` that the compiler fills.
    #[cfg_attr(not(feature = "generate"), allow(dead_code))]
    Filled(Ident),
}

impl Search<'_> {
    /// An expression that probes the length range that `key` is in. The busiest is tested first.
    pub(super) fn hash(&mut self, forest: &Forest, tables: &[PerfectHash]) -> TokenStream {
        let earlier_records = self.records.len();
        let all_slots = data::slots(self.plan, forest, tables, &mut self.records);
        #[cfg(feature = "generate")]
        let filled = self.filled(forest, tables, &all_slots);
        #[cfg(not(feature = "generate"))]
        let filled: Option<Vec<Ident>> = None;
        if filled.is_some() {
            self.records.truncate(earlier_records);
        }

        let busiest = all_slots.iter().fold(0.0, |most, slots| slots.share.max(most));
        let mut arms = Vec::new();
        for (range, (table, slots)) in tables.iter().zip(&all_slots).enumerate() {
            let stored = match &filled {
                Some(names) => Stored::Filled(names[range].clone()),
                None => Stored::Bytes {
                    buckets: (!table.buckets.is_empty())
                        .then(|| self.declare(&format!("BUCKETS_{range}"), &table.buckets)),
                    slots: self.declare(&format!("SLOTS_{range}"), &slots.bytes),
                },
            };
            let probe = self.probe(&table.hash, slots, &stored);
            let Some(test) = length_test(tables, range) else { return quote!(({ #probe })) };
            let hint = (slots.share < RARE * busiest).then(|| quote!(cold_path();));
            let at = if slots.share == busiest { 0 } else { arms.len() };
            arms.insert(at, quote!(if #test { #hint #probe } else));
        }
        quote!(#(#arms)* { None })
    }

    /// Statements that end in what one table finds.
    fn probe(&self, hash: &Hash, slots: &Slots, stored: &Stored) -> TokenStream {
        let (set, placement) = (&self.plan.workload.keys, hash.placement());
        let (key_type, fold) = (set.key_type, set.options.ignore_case);
        let (size, count) = (number(hash.slot_size()), number(placement.slots));
        let positions = set.positions();
        let field = |width: usize, offset: usize| match stored {
            Stored::Bytes { slots, .. } => {
                let (width, offset) =
                    (number(width), (offset > 0).then(|| number(offset)).into_iter());
                quote!(read::<#width>(#slots, #size * slot #(+ #offset)*))
            }
            Stored::Filled(table) if width == 4 => quote!(#table.slots[slot].tail as u64),
            Stored::Filled(table) => {
                let index = number(offset / 8);
                quote!(#table.slots[slot].key[#index])
            }
        };
        let tail = field(4, hash.slot_size() - 4);
        let walk_text = || {
            let (root, positions) = (field(4, 0), number(positions));
            quote!(in_slot(&COLD.0, #root, key, #fold, #positions))
        };

        // What a slot of one key is compared with, and what it then gives.
        let limit = number(positions.min(SLOT_POSITIONS));
        let (mut tests, mut found) = match (hash, stored) {
            (Hash::Text(text), _) if text.chunks > 0 => {
                let same = (0..text.chunks).map(|index| {
                    let (stored, member) = (field(8, 8 * index), number(index));
                    let is_read = index < text.hashed_chunks;
                    let chunk = if is_read { quote!(chunks.#member) } else { chunk(text, index) };
                    quote!(#chunk == #stored)
                });
                (same.collect::<Vec<_>>(), quote!(checked(#tail ^ length_tag(key), #limit)))
            }
            (Hash::Text(_), Stored::Bytes { .. }) => (vec![], walk_text()),
            (Hash::Text(_), Stored::Filled(table)) => (
                vec![quote!(equal(key, #table.slots[slot].key, #fold))],
                quote!(checked(#tail, #limit)),
            ),
            (&Hash::Scalar(_, width), _) => {
                let (ordinal, width) = (ordinal(key_type), number(width));
                let same = match stored {
                    Stored::Bytes { slots, .. } => {
                        quote!(#ordinal as u128 == read_ordinal::<#width>(#slots, #size * slot))
                    }
                    Stored::Filled(table) => quote!(#ordinal == #table.slots[slot].key),
                };
                (vec![same], quote!(checked(#tail, #limit)))
            }
        };
        if hash.keys_out_of_line() && slots.is_shared {
            found = self.reordered(found);
        } else if self.by_slot {
            let first = number(slots.first);
            found =
                quote!(match #found { Some(_) if by_slot => Some(#first + slot), found => found });
        }
        // The optimiser cannot see that a bucket names a slot, and would check each read.
        if let Scheme::Indexed = placement.scheme {
            tests.insert(0, quote!(slot < #count));
        }
        if !tests.is_empty() {
            found = quote!(if #(#tests)&&* { #found } else { None });
        }

        if slots.is_shared && !hash.keys_out_of_line() {
            let (is_tree, walk) = match *hash {
                Hash::Text(_) => {
                    let shared = hex(SHARED);
                    (quote!(#tail == #shared), walk_text())
                }
                Hash::Scalar(_, width) => {
                    let (ordinal, width, bit) = (ordinal(key_type), number(width), hex(WALK));
                    (
                        quote!(::core::matches!(#tail, #bit..=0xffff_fffe)),
                        quote!(by_ordinal::<#width>(&COLD.0, (#tail - #bit) as u32, #ordinal as u128)),
                    )
                }
            };
            let walk = self.reordered(walk);
            found =
                quote!(match #found { None if #is_tree => { cold_path(); #walk } found => found });
        }
        let (hashing, slot) =
            (hashing(hash, key_type, chunk, quote!(whole_digest)), slot(&placement, stored));
        quote!(#hashing let slot = #slot; #found)
    }
}

/// The condition under which `key` is in a range, unless every word is.
pub fn length_test(tables: &[PerfectHash], range: usize) -> Option<TokenStream> {
    let (min_len, next) = (tables[range].hash.min_len(), tables.get(range + 1));
    let start = number(min_len);
    match next.map(|next| number(next.hash.min_len() - 1)) {
        None => (min_len > 0).then(|| quote!(key.len() >= #start)),
        Some(end) => Some(quote!(::core::matches!(key.len(), #start..=#end))),
    }
}

/// Statements that give `key` its `hash`, and a string the `chunks` that go into it.
pub fn hashing(
    hash: &Hash,
    key_type: KeyType,
    chunk: fn(&TextHash, usize) -> TokenStream,
    whole_digest: TokenStream,
) -> TokenStream {
    let mut chunks = None;
    let mut digest = match hash {
        Hash::Scalar(..) => {
            let ordinal = ordinal(key_type);
            quote!(ordinal_digest(#ordinal as u128))
        }
        Hash::Text(TextHash { chunks: 0, fold, .. }) => quote!(#whole_digest(key, #fold)),
        Hash::Text(text) => {
            let count = text.hashed_chunks;
            let all = (0..count).map(|index| chunk(text, index));
            chunks = Some(quote!(let chunks = (#(#all,)*);));
            let mut digest = match count {
                1 => quote!((chunks.0, key.len() as u64)),
                _ => quote!((chunks.0, with_length(chunks.1, key))),
            };
            for index in (2..count).step_by(2) {
                let (first, second) = (number(index), number(index + 1));
                let second = if index + 1 < count { quote!(chunks.#second) } else { quote!(0) };
                digest = quote!(absorb(#digest, (chunks.#first, #second)));
            }
            digest
        }
    };
    let Placement { seed, premix, .. } = hash.placement();
    if premix {
        digest = quote!(premixed(#digest));
    }
    let seed = hex(seed);
    quote!(#chunks let hash = mix(#seed, #digest);)
}

/// The slot of `hash`.
pub fn slot(placement: &Placement, stored: &Stored) -> TokenStream {
    let (slots, count) = (number(placement.slots), number(placement.buckets));
    match (placement.scheme, stored) {
        (Scheme::Direct, _) => quote!(fastrange(hash32(hash), #slots)),
        (Scheme::Indexed, Stored::Bytes { buckets, .. }) => {
            quote!((#buckets)[fastrange(hash32(hash), #count)] as usize)
        }
        (Scheme::Indexed, Stored::Filled(table)) => {
            quote!(#table.buckets[fastrange(hash32(hash), #count)] as usize)
        }
        (Scheme::Piloted, Stored::Bytes { buckets, .. }) => {
            quote!(fastrange(displaced(hash, read::<4>(#buckets, 4 * bucket(hash, #count)) as u32), #slots))
        }
        (Scheme::Piloted, Stored::Filled(table)) => {
            quote!(fastrange(displaced(hash, #table.buckets[bucket(hash, #count)]), #slots))
        }
    }
}

/// One chunk of the fingerprint of `key`, by the quickest reader for the length range.
fn chunk(hash: &TextHash, index: usize) -> TokenStream {
    let end = number(8 * index + if hash.min_len < 8 { 4 } else { 0 });
    let chunk = match (hash.min_len, index) {
        (..2, 0) => quote!(ends_of_any(key)),
        (..4, 0) => quote!(ends_of_two(key)),
        (..8, 0) => quote!(ends(key)),
        (..8, _) => quote!(clamped(or_zeros::<8>(key), #end)),
        (_, 0) => quote!(read_before::<8>(key, key.len())),
        (min_len, _) if 8 * index <= min_len => quote!(read_before::<8>(key, #end)),
        _ => quote!(clamped(key, #end)),
    };
    folded(hash, chunk)
}

pub fn folded(hash: &TextHash, chunk: TokenStream) -> TokenStream {
    match (hash.fold, hash.simple_fold) {
        (false, _) => chunk,
        (true, false) => quote!(lower(#chunk)),
        (true, true) => quote!(lower_simple(#chunk)),
    }
}

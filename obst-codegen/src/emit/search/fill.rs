//! Hash tables that the compiler fills from the list of keys, for generated source.
//!
//! As bytes, the slots would spell every key again, and one more key would move them all.

use obst_plan::data::Slots;
use obst_plan::{Forest, Hash, Key, KeyType, PerfectHash};
use obst_runtime::search::placement::{Placement, SCATTER, Scheme};
use obst_runtime::search::text_hash::TextHash;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::Search;
use super::hash::{Stored, folded, hashing, length_test, slot};
use crate::emit::scalars::{key_pattern, ordinal, searched_type};
use crate::literals::number;

/// So few bytes take fewer lines than the code that would make them.
const MOST_PLAIN_BYTES: usize = 320;
/// Rust 1.63 gives up on a constant after a million steps, so a large table is filled in parts.
/// A key takes under 25 steps for each byte that is read of it, and 150 more.
const STEPS: usize = 900_000;
/// Its product with `SCATTER` is 1.
const GATHER: u32 = 0x144C_BC89;
const _: () = assert!(GATHER.wrapping_mul(SCATTER) == 1);

impl Search<'_> {
    /// Declares a table for each length range and returns their names, unless the slots must stay bytes.
    pub(super) fn filled(
        &mut self,
        forest: &Forest,
        tables: &[PerfectHash],
        slots: &[Slots],
    ) -> Option<Vec<Ident>> {
        let set = &self.plan.workload.keys;
        let bytes: usize = tables
            .iter()
            .zip(slots)
            .map(|(table, slots)| table.buckets.len() + slots.bytes.len())
            .sum();
        let apart = tables.iter().find(|table| table.hash.keys_out_of_line());
        // `equal` wants its key in lower case.
        let is_unfolded = |text: &[u8]| {
            apart.is_some_and(|table| text.len() >= table.hash.min_len())
                && set.options.ignore_case
                && text.iter().any(u8::is_ascii_uppercase)
        };
        let mut texts = self.written.iter().map(|written| written.weighted.key.text());
        if !self.target.is_source()
            || (bytes <= MOST_PLAIN_BYTES && apart.is_none())
            || set.has_ranges()
            || slots.iter().any(|slots| slots.is_shared)
            || texts.any(|text| is_unfolded(text) || 25 * text.len() > STEPS)
        {
            return None;
        }
        let others = self.keys_outside(forest);
        let is_hashed = (!others.is_empty()).then(|| quote!(!::core::matches!(key, #(#others)|*)));
        let fill = |(range, table): (usize, &PerfectHash)| {
            let tests = length_test(tables, range).into_iter().chain(is_hashed.clone()).collect();
            self.fill(range, table, tests)
        };
        Some(tables.iter().enumerate().map(fill).collect())
    }

    /// Patterns for the written keys that an earlier step finds.
    fn keys_outside(&self, forest: &Forest) -> Vec<TokenStream> {
        let set = &self.plan.workload.keys;
        let mut is_hashed = vec![false; set.keys.len()];
        forest.partition.members.iter().for_each(|member| is_hashed[member.key] = true);
        let pattern = |key: &Key| {
            let folded = match key {
                Key::Text(text) if set.options.ignore_case => &Key::Text(text.to_ascii_lowercase()),
                _ => key,
            };
            let index = set.keys.binary_search_by(|known| known.key.cmp(folded)).ok()?;
            let text = Literal::byte_string(key.text());
            let is_text = set.key_type.is_text();
            (!is_hashed[index])
                .then(|| if is_text { quote!(#text) } else { key_pattern(set.key_type, key) })
        };
        self.written.iter().filter_map(|written| pattern(&written.weighted.key)).collect()
    }

    /// Declares the table of one range, for the keys that pass `tests`.
    fn fill(&mut self, range: usize, table: &PerfectHash, tests: Vec<TokenStream>) -> Ident {
        let (set, hash) = (&self.plan.workload.keys, &table.hash);
        let (key_type, placement) = (set.key_type, hash.placement());
        let (slots, buckets) = (number(placement.slots), number(placement.buckets));
        let (stored_type, vacant, stored, tag) = match hash {
            Hash::Text(TextHash { chunks: 0, .. }) => {
                (quote!(&'static [u8]), quote!(b""), quote!(key), None)
            }
            Hash::Text(text) => {
                let (count, tag) = (number(text.chunks), Some(quote!(| length_tag(key) as u32)));
                let chunks = (0..text.chunks).map(|index| match number(index) {
                    member if index < text.hashed_chunks => quote!(chunks.#member),
                    _ => plain_chunk(text, index),
                });
                (quote!([u64; #count]), quote!([0; #count]), quote!([#(#chunks),*]), tag)
            }
            Hash::Scalar(_, width) => {
                let unsigned = format_ident!("u{}", 8 * width);
                (quote!(#unsigned), quote!(0), ordinal(key_type), None)
            }
        };
        let (bucket_type, first_buckets, slot) = match placement.scheme {
            Scheme::Indexed => {
                let slot = quote!(table.len; table.buckets[fastrange(hash32(hash), #buckets)] = slot as u8; table.len += 1);
                (quote!(u8), quote!([0; #buckets]), slot)
            }
            _ => (
                quote!(u32),
                pilots(table),
                slot(&placement, &Stored::Filled(format_ident!("table"))),
            ),
        };
        let hashing = hashing(hash, key_type, plain_chunk, quote!(plain_digest));
        let mut store = quote! {
            #hashing
            let slot = #slot;
            table.slots[slot] = Slot { key: #stored, tail: position as u32 #tag };
        };
        if !tests.is_empty() {
            store = quote!(if #(#tests)&&* { #store });
        }

        let searched = searched_type(key_type);
        let key = match key_type {
            KeyType::Str => quote!(.as_bytes()),
            KeyType::Bytes => quote!(),
            _ => quote!(as #searched),
        };
        let each_key = if self.written.len() == set.positions() {
            quote!(let key = __OBST_KEYS[position] #key; #store)
        } else {
            quote! {
                let mut keys = __OBST_ENTRIES[position];
                while let [key, rest @ ..] = keys { let key = (*key) #key; #store keys = rest; }
            }
        };
        let [name, table_type, vacant_slot, fill] =
            ["HASH_", "Hash", "VACANT_", "fill_"].map(|name| format_ident!("{name}{range}"));
        self.items.extend(quote! {
            #[comment = " A perfect hash: a word is compared with the key in one slot. The compiler fills the"]
            #[comment = " slots from the entries above, in parts if one constant would take it too many steps."]
            type #table_type = HashTable<#stored_type, #bucket_type, #slots, #buckets>;
            const #vacant_slot: Slot<#stored_type> = Slot { key: #vacant, tail: u32::MAX };
            const fn #fill(mut table: #table_type, mut position: usize, end: usize) -> #table_type {
                while position < end { #each_key position += 1; }
                table
            }
        });
        let mut so_far =
            quote!(HashTable { slots: [#vacant_slot; #slots], buckets: #first_buckets, len: 0 });
        let parts = self.parts(hash, &placement);
        for (index, bounds) in parts.windows(2).enumerate() {
            let (start, end) = (number(bounds[0]), number(bounds[1]));
            let is_last = index + 2 == parts.len();
            let part =
                if is_last { name.clone() } else { format_ident!("{name}_TO_{}", bounds[1]) };
            let keyword = if is_last { quote!(static) } else { quote!(const) };
            self.items.extend(quote!(#keyword #part: #table_type = #fill(#so_far, #start, #end);));
            so_far = quote!(#part);
        }
        name
    }

    /// The positions at which the parts of the filling start, and the end of the last.
    fn parts(&self, hash: &Hash, placement: &Placement) -> Vec<usize> {
        let (mut bounds, mut steps) = (vec![0], 10 * placement.buckets);
        for written in self.written {
            let (key, position) = (&written.weighted.key, written.weighted.position);
            let read = if hash.keys_out_of_line() { key.text().len() } else { hash.slot_size() };
            steps += 150 + 25 * read;
            if steps > STEPS && bounds.last() != Some(&position) {
                bounds.push(position);
                steps = 150 + 25 * read;
            }
        }
        bounds.push(self.plan.workload.keys.positions());
        bounds
    }
}

fn plain_chunk(hash: &TextHash, index: usize) -> TokenStream {
    let (min_len, index) = (number(hash.min_len), number(index));
    folded(hash, quote!(plain_chunk(key, #min_len, #index)))
}

/// Most pilots are small multiples of `SCATTER`, so their factors are the shorter to write.
fn pilots(table: &PerfectHash) -> TokenStream {
    let factor = |bytes: &[u8]| {
        let pilot = u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
        Literal::u32_unsuffixed(pilot.wrapping_mul(GATHER))
    };
    let factors = table.buckets.chunks_exact(4).map(factor);
    if table.buckets.is_empty() { quote!([]) } else { quote!(scattered([#(#factors),*])) }
}

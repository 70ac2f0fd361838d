//! Writes a lookup in a perfect hash. Each range of key lengths has its own hash table, so the code
//! first picks a table by length, and then probes it.
//!
//! A probe is written out as a few calls, and not as one generic runtime function. That way,
//! generated source holds only the functions that its table needs, and a debug build tests no
//! parameters at run time.

use std::fmt::Write;

use obst_plan::data;
use obst_plan::{Forest, Hash, KeyType, PerfectHash};
use obst_runtime::search::placement::{Placement, Scheme};
use obst_runtime::search::slot::{SHARED, SLOT_POSITIONS, WALK};
use obst_runtime::search::text_hash::TextHash;

use super::{Search, ordinal};

/// A range of key lengths is marked cold if it is searched less than `RARE` times as often as the
/// most searched range.
const RARE: f64 = 0.2;

/// How the emitted code stores a hash table.
pub enum Stored {
    /// The byte strings `SLOTS_n` and `BUCKETS_n`, where `n` is the number in this variant.
    Bytes(usize),
    /// A `HashTable` with this name, which the user's compiler fills at compile time.
    Filled(String),
}

impl Search<'_> {
    /// Writes a `match` on the length of `key`, with the most used arm first. Each arm probes the
    /// hash table for its range of lengths.
    pub(super) fn hash(&mut self, forest: &Forest, tables: &[PerfectHash]) -> String {
        let earlier_records = self.records.len();
        let all_slots = data::slots(self.plan, forest, tables, &mut self.records);
        let filled = self.backend.hash_tables(forest, tables, &all_slots);
        if let Some(declarations) = &filled {
            self.statics += declarations;
            self.records.truncate(earlier_records);
        }
        let busiest = all_slots.iter().fold(0.0, |most, slots| slots.share.max(most));
        let mut arms = String::new();
        let mut first_slot = 0;
        for (range, (table, slots)) in tables.iter().zip(&all_slots).enumerate() {
            let mut stored = Stored::Filled(format!("HASH_{range}"));
            if filled.is_none() {
                stored = Stored::Bytes(range);
                if !table.buckets.is_empty() {
                    self.declare(&format!("BUCKETS_{range}"), &table.buckets);
                }
                self.declare(&format!("SLOTS_{range}"), &slots.bytes);
            }
            let probe = self.probe(&table.hash, slots.is_shared, &stored, first_slot);
            first_slot += table.hash.placement().slots;
            let Some(lengths) = lengths(tables, range) else { return probe };
            let hint = if slots.share < RARE * busiest { "cold_path();\n" } else { "" };
            let at = if slots.share == busiest { 0 } else { arms.len() };
            arms.insert_str(at, &format!("{lengths} => {{\n{hint}{probe}\n}}\n"));
        }
        format!("match key.len() {{\n{arms}_ => None,\n}}")
    }

    /// Hashes `key` and compares it with the key in its slot. If `is_shared`, some slots point to a
    /// tree of keys that collide. `first_slot` is the number of slots in the earlier length ranges.
    fn probe(&self, hash: &Hash, is_shared: bool, stored: &Stored, first_slot: usize) -> String {
        let set = &self.plan.workload.keys;
        let (key_type, fold) = (set.key_type, set.options.ignore_case);
        let placement = hash.placement();
        let size = hash.slot_size();
        let field = |width: usize, offset: usize| match stored {
            Stored::Bytes(range) => {
                format!("field::<{width}>(&SLOTS_{range}.0, {size}, slot, {offset})")
            }
            Stored::Filled(table) if width == 4 => format!("{table}.slots[slot].tail as u64"),
            Stored::Filled(table) => format!("{table}.slots[slot].key[{}]", offset / 8),
        };
        let tail = field(4, size - 4);
        let positions = set.positions();
        let limit = positions.min(SLOT_POSITIONS as usize);
        let walk_text = || format!("in_slot(&COLD.0, {}, key, {fold}, {positions})", field(4, 0));

        let mut conditions = Vec::new();
        // This test lets the optimiser drop the bounds check from each read of the slot.
        if let Scheme::Indexed = placement.scheme {
            conditions.push(format!("slot < {}", placement.slots));
        }
        let mut found = format!("checked({tail}, {limit})");
        match (hash, stored) {
            (Hash::Text(text), _) if text.chunks > 0 => {
                for (index, chunk) in chunks(text, fast_chunk).iter().enumerate() {
                    conditions.push(format!("{chunk} == {}", field(8, 8 * index)));
                }
                found = format!("checked({tail} ^ length_tag(key), {limit})");
            }
            (Hash::Text(_), Stored::Bytes(_)) => found = walk_text(),
            (Hash::Text(_), Stored::Filled(table)) => {
                conditions.push(format!("equal(key, {table}.slots[slot].key, {fold})"))
            }
            (Hash::Scalar(_, width), Stored::Bytes(range)) => conditions.push(format!(
                "{} as u128 == read_ordinal::<{width}>(&SLOTS_{range}.0, {size} * slot)",
                ordinal(key_type)
            )),
            (Hash::Scalar(..), Stored::Filled(table)) => {
                conditions.push(format!("{} == {table}.slots[slot].key", ordinal(key_type)))
            }
        }
        if self.by_slot {
            found = format!(
                "match {found} {{ Some(_) if by_slot => Some({first_slot} + slot), found => found }}"
            );
        }
        if !conditions.is_empty() {
            found = format!("if {} {{\n{found}\n}} else {{\nNone\n}}", conditions.join("\n&& "));
        }
        if is_shared && !hash.keys_out_of_line() {
            let (is_tree, walk) = match hash {
                Hash::Text(_) => (format!("{tail} == {SHARED:#x}"), walk_text()),
                Hash::Scalar(_, width) => (
                    format!("::core::matches!({tail}, {WALK:#x}..=0xffff_fffe)"),
                    format!(
                        "by_ordinal::<{width}>(&COLD.0, ({tail} - {WALK:#x}) as u32, {} as u128)",
                        ordinal(key_type)
                    ),
                ),
            };
            found = format!(
                "match {found} {{\nNone if {is_tree} => {{\ncold_path();\n{walk}\n}}\nfound => found,\n}}"
            );
        }
        let hashing = hashing(hash, key_type, fast_chunk, "whole_digest");
        format!("{hashing}\nlet slot = {};\n{found}", slot(&placement, stored))
    }
}

/// A pattern for the key lengths that `tables[range]` covers, or `None` if it covers every length.
pub fn lengths(tables: &[PerfectHash], range: usize) -> Option<String> {
    let shortest = tables[range].hash.min_len();
    match tables.get(range + 1) {
        Some(next) => Some(format!("{shortest}..={}", next.hash.min_len() - 1)),
        None => (shortest > 0).then(|| format!("{shortest}..")),
    }
}

/// Writes the expression that reads one chunk of `key`, before its case is folded.
pub type ChunkReader = fn(&TextHash, usize) -> String;

/// Writes statements that compute the variable `hash` from `key`. For a string key, they also keep
/// the hashed pieces of the key in the tuple `chunks`.
pub fn hashing(hash: &Hash, key_type: KeyType, read: ChunkReader, long_digest: &str) -> String {
    let mut code = String::new();
    let mut digest = match hash {
        Hash::Scalar(..) => format!("ordinal_digest({} as u128)", ordinal(key_type)),
        Hash::Text(TextHash { chunks: 0, fold, .. }) => format!("{long_digest}(key, {fold})"),
        Hash::Text(text) => {
            let reads = (0..text.hashed_chunks).map(|index| folded(text, read(text, index)));
            _ = writeln!(code, "let chunks = ({},);", Vec::from_iter(reads).join(", "));
            match &chunks(text, read)[..text.hashed_chunks] {
                [only] => format!("chunk_digest({only}, key)"),
                several => format!("text_digest(&[{}], key)", several.join(", ")),
            }
        }
    };
    let Placement { seed, premix, .. } = hash.placement();
    if premix {
        digest = format!("premixed({digest})");
    }
    format!("{code}let hash = mix({seed:#x}, {digest});")
}

/// An expression for each chunk of `key`. The chunks that were hashed are not read a second time.
pub fn chunks(hash: &TextHash, read: ChunkReader) -> Vec<String> {
    let chunk = |index| match index < hash.hashed_chunks {
        true => format!("chunks.{index}"),
        false => folded(hash, read(hash, index)),
    };
    (0..hash.chunks).map(chunk).collect()
}

pub fn slot(&Placement { scheme, slots, buckets, .. }: &Placement, stored: &Stored) -> String {
    let index = format!("direct_slot(hash, {buckets})");
    let bucket = format!("bucket(hash, {buckets})");
    match (scheme, stored) {
        (Scheme::Direct, _) => format!("direct_slot(hash, {slots})"),
        (Scheme::Indexed, Stored::Bytes(range)) => format!("BUCKETS_{range}.0[{index}] as usize"),
        (Scheme::Indexed, Stored::Filled(table)) => format!("{table}.buckets[{index}] as usize"),
        (Scheme::Piloted, Stored::Bytes(range)) => {
            format!(
                "piloted_slot(hash, field::<4>(&BUCKETS_{range}.0, 4, {bucket}, 0) as u32, {slots})"
            )
        }
        (Scheme::Piloted, Stored::Filled(table)) => {
            format!("piloted_slot(hash, {table}.buckets[{bucket}], {slots})")
        }
    }
}

/// Writes a read of one chunk of `key`, using the fastest function that suits the shortest key.
fn fast_chunk(hash: &TextHash, index: usize) -> String {
    let end = 8 * index + if hash.min_len < 8 { 4 } else { 0 };
    match (hash.min_len, index) {
        (..2, 0) => "ends_of_any(key)".into(),
        (..4, 0) => "ends_of_two(key)".into(),
        (..8, 0) => "ends(key)".into(),
        (..8, _) => format!("clamped(or_zeros::<8>(key), {end})"),
        (_, 0) => "read_before::<8>(key, key.len())".into(),
        (min_len, _) if 8 * index <= min_len => format!("read_before::<8>(key, {end})"),
        _ => format!("clamped(key, {end})"),
    }
}

fn folded(hash: &TextHash, chunk: String) -> String {
    match (hash.fold, hash.simple_fold) {
        (false, _) => chunk,
        (true, false) => format!("lower({chunk})"),
        (true, true) => format!("lower_simple({chunk})"),
    }
}

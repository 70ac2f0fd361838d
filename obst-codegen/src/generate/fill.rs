//! Writes hash tables that the compiler fills from the list of entries.
//!
//! If the slots were written out as bytes, they would repeat every key, and adding one key would
//! change all of their lines.

use std::fmt::Write;

use obst_plan::data::Slots;
use obst_plan::{Forest, Hash, InPlacePlan, Key, KeyType, PerfectHash};
use obst_runtime::search::placement::{Placement, SCATTER, Scheme};
use obst_runtime::search::text_hash::TextHash;

use crate::emit::context::Core;
use crate::emit::list;
use crate::emit::search::hash::{Stored, chunks, hashing, lengths, slot};
use crate::emit::search::{ordinal, searched_type};
use crate::literals;
use crate::model::{Entry, Model};

/// A hash table of up to this many bytes is shorter as a byte string than as code that fills it.
const MAX_PLAIN_BYTES: usize = 320;
/// Rust 1.63 gives up on a constant after a million steps, so a large table is filled in parts.
/// A key takes at most 150 steps, plus 25 for each of its bytes that is read.
const STEPS: usize = 900_000;
/// The inverse of `SCATTER`, modulo 2³².
const GATHER: u32 = 0x144C_BC89;
const _: () = assert!(GATHER.wrapping_mul(SCATTER) == 1);

/// Declares a table for each length range, or returns `None` if the slots must be written as bytes.
pub fn hash_tables(
    model: &Model<'_>,
    forest: &Forest,
    tables: &[PerfectHash],
    slots: &[Slots],
) -> Option<String> {
    let set = &model.plan.workload.keys;
    let bytes: usize = tables
        .iter()
        .zip(slots)
        .map(|(table, slots)| table.buckets.len() + slots.bytes.len())
        .sum();
    let long_keys = tables.iter().find(|table| table.hash.keys_out_of_line());
    // The compiler would copy a long key into the table just as the user wrote it. `ignore_case`
    // needs stored keys in lower case, so a long key with a capital forces the byte-string form.
    let is_unfolded = |text: &[u8]| {
        long_keys.is_some_and(|table| text.len() >= table.hash.min_len())
            && set.options.ignore_case
            && text.iter().any(u8::is_ascii_uppercase)
    };
    let mut texts = model.table.keys.written.iter().map(|written| written.weighted.key.text());
    if (bytes <= MAX_PLAIN_BYTES && long_keys.is_none())
        || set.has_ranges()
        || slots.iter().any(|slots| slots.is_shared)
        || texts.any(|text| is_unfolded(text) || 25 * text.len() > STEPS)
    {
        return None;
    }
    let others = keys_outside(model, forest);
    let is_hashed =
        (!others.is_empty()).then(|| format!("!::core::matches!(key, {})", others.join(" | ")));
    let mut code = String::from(
        "// A perfect hash: a word is compared with the key in one slot. The compiler fills the
        // slots from the entries above, in parts if one constant would take too many steps.\n",
    );
    for (range, table) in tables.iter().enumerate() {
        let has_length =
            lengths(tables, range).map(|lengths| format!("::core::matches!(key.len(), {lengths})"));
        code += &fill(
            model,
            range,
            table,
            &Vec::from_iter(has_length.into_iter().chain(is_hashed.clone())),
        );
    }
    Some(code)
}

/// Patterns for the keys that are not in the hash, because an earlier step of the search finds them.
fn keys_outside(model: &Model<'_>, forest: &Forest) -> Vec<String> {
    let set = &model.plan.workload.keys;
    let mut is_hashed = vec![false; set.keys.len()];
    forest.partition.members.iter().for_each(|member| is_hashed[member.key] = true);
    let searched_as = if set.key_type.is_text() { KeyType::Bytes } else { set.key_type };
    let pattern = |key: &Key| {
        let folded = match key {
            Key::Text(text) if set.options.ignore_case => &Key::Text(text.to_ascii_lowercase()),
            _ => key,
        };
        let index = set.keys.binary_search_by(|known| known.key.cmp(folded)).ok()?;
        (!is_hashed[index]).then(|| literals::key(searched_as, key, false))
    };
    model.table.keys.written.iter().filter_map(|written| pattern(&written.weighted.key)).collect()
}

/// Declares the table of one length range, which holds the keys that meet all `conditions`.
fn fill(model: &Model<'_>, range: usize, table: &PerfectHash, conditions: &[String]) -> String {
    let hash = &table.hash;
    let placement = hash.placement();
    let Placement { slots, buckets, .. } = placement;
    let (stored_type, empty, stored, tag) = match hash {
        Hash::Text(TextHash { chunks: 0, .. }) => {
            ("&'static [u8]".into(), "b\"\"".into(), "key".into(), "")
        }
        Hash::Text(text) => (
            format!("[u64; {}]", text.chunks),
            format!("[0; {}]", text.chunks),
            format!("[{}]", list(&chunks(text, plain_chunk))),
            " | length_tag(key) as u32",
        ),
        Hash::Scalar(_, width) => {
            (format!("u{}", 8 * width), "0".into(), ordinal(model.key_type), "")
        }
    };
    let (bucket_type, first_buckets, slot) = match placement.scheme {
        Scheme::Indexed => (
            "u8",
            format!("[0; {buckets}]"),
            format!(
                "table.len;\ntable.buckets[direct_slot(hash, {buckets})] = slot as u8;\ntable.len += 1"
            ),
        ),
        scheme => (
            "u32",
            match scheme {
                Scheme::Direct => "[]".into(),
                _ => format!("scattered([{}])", pilot_factors(&table.buckets)),
            },
            slot(&placement, &Stored::Filled("table".into())),
        ),
    };
    let mut store = format!(
        "{hashing}
        let slot = {slot};
        table.slots[slot] = Slot {{
            key: {stored},
            tail: position as u32{tag},
        }};",
        hashing = hashing(hash, model.key_type, plain_chunk, "plain_digest"),
    );
    if !conditions.is_empty() {
        store = format!("if {} {{\n{store}\n}}", conditions.join(" && "));
    }
    let store_entry = for_each_key(model, &store);
    let mut code = format!(
        "type Hash{range} = HashTable<{stored_type}, {bucket_type}, {slots}, {buckets}>;
        const EMPTY_{range}: Slot<{stored_type}> = Slot {{ key: {empty}, tail: u32::MAX }};
        const fn fill_{range}(mut table: Hash{range}, mut position: usize, end: usize) -> Hash{range} {{
            while position < end {{
                {store_entry}
                position += 1;
            }}
            table
        }}\n"
    );
    let mut so_far = format!(
        "HashTable {{\nslots: [EMPTY_{range}; {slots}],\nbuckets: {first_buckets},\nlen: 0,\n}}"
    );
    let entry_steps = steps_of_entries(model, &|len| {
        150 + 25 * if hash.keys_out_of_line() { len } else { hash.slot_size() }
    });
    let mut start = 0;
    for end in ends_of_parts(10 * buckets, &entry_steps) {
        let (keyword, name) = match end == model.entries.len() {
            true => ("static", format!("HASH_{range}")),
            false => ("const", format!("HASH_{range}_TO_{end}")),
        };
        _ = writeln!(
            code,
            "{keyword} {name}: Hash{range} = fill_{range}({so_far}, {start}, {end});"
        );
        (so_far, start) = (name, end);
    }
    code
}

/// Statements that run `store` with each `key` of the entry at `position`.
fn for_each_key(model: &Model<'_>, store: &str) -> String {
    let conversion = match model.key_type {
        KeyType::Str => ".as_bytes()".into(),
        KeyType::Bytes => String::new(),
        number => format!(" as {}", searched_type(number, Core::FULL_PATHS)),
    };
    match model.table.keys.written.len() == model.entries.len() {
        true => format!("let key = __OBST_KEYS[position]{conversion};\n{store}"),
        false => format!(
            "let mut keys = __OBST_ENTRIES[position];
            while let [key, rest @ ..] = keys {{
                let key = (*key){conversion};
                {store}
                keys = rest;
            }}"
        ),
    }
}

/// The steps that the compiler takes to insert each entry. `key_steps` gives the steps for one key
/// of a given length.
fn steps_of_entries(model: &Model<'_>, key_steps: &dyn Fn(usize) -> usize) -> Vec<usize> {
    let steps = |entry: &Entry<'_>| {
        entry.keys.iter().map(|key| key_steps(key.weighted.key.text().len())).sum()
    };
    model.entries.iter().map(steps).collect()
}

/// Splits the entries into parts, each small enough for one constant to insert into a hash table.
/// Returns the position at which each part ends. The first part also takes `setup_steps`.
fn ends_of_parts(setup_steps: usize, entry_steps: &[usize]) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut steps = setup_steps;
    for (position, &added) in entry_steps.iter().enumerate() {
        if steps + added > STEPS && position > 0 {
            ends.push(position);
            steps = 0;
        }
        steps += added;
    }
    ends.push(entry_steps.len());
    ends
}

fn plain_chunk(hash: &TextHash, index: usize) -> String {
    format!("plain_chunk(key, {}, {index})", hash.min_len)
}

/// Lists the pilots, the numbers that steer each bucket's keys to free slots. Most pilots are small
/// multiples of `SCATTER`, so each is divided by `SCATTER` to keep the source short.
fn pilot_factors(pilots: &[u8]) -> String {
    let factor = |bytes: &[u8]| {
        u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]])
            .wrapping_mul(GATHER)
            .to_string()
    };
    list(&Vec::from_iter(pilots.chunks_exact(4).map(factor)))
}

/// Inverts `buckets`, which maps each bucket to a slot. The inverse is shorter, because most
/// buckets are empty. Empty buckets map to slot 0, so the entry for slot 0 may be an empty bucket.
fn bucket_of_each_slot(buckets: &[u8]) -> String {
    let mut listed = vec![String::new(); buckets.iter().max().map_or(0, |&last| last as usize + 1)];
    for (bucket, &slot) in buckets.iter().enumerate() {
        listed[slot as usize] = bucket.to_string();
    }
    list(&listed)
}

/// Declares the data that `lookup_in` searches, as a constant that computes the same bytes as
/// `InPlacePlan::data`. Returns `None` if the data must be written as a byte string instead.
pub fn in_place_data(model: &Model<'_>, plan: &InPlacePlan, size: usize) -> Option<String> {
    let hash = &plan.hash;
    let width = 8 * hash.chunks;
    let entry_steps = steps_of_entries(model, &|len| 400 + 60 * len + 15 * hash.slot_size());
    if size <= MAX_PLAIN_BYTES
        || 10 * plan.buckets.len() > STEPS
        || entry_steps.iter().any(|&steps| steps > STEPS)
    {
        return None;
    }
    let mut store = format!(
        "let start = InPlaceHash::key_offset(&HASH, &data, key);
        let slot = InPlaceHash::key_slot(&HASH, key, position, free);
        let mut at = 0;
        while at < {slot_size} {{
            data[start + at] = (slot[at / 8] >> (8 * (at % 8))) as u8;
            at += 1;
        }}",
        slot_size = hash.slot_size(),
    );
    let has_long_keys = hash.max_len > width;
    if has_long_keys {
        let lowered = if hash.fold { ".to_ascii_lowercase()" } else { "" };
        _ = write!(
            store,
            "\nlet mut at = 0;
            while key.len() > {width} && at < key.len() {{
                data[free] = key[at]{lowered};
                (at, free) = (at + 1, free + 1);
            }}"
        );
    }
    let mut code = format!(
        "// The compiler fills the slots from the entries above, in parts if one constant would take
        // too many steps. Long keys are stored from the offset `free` on.
        const SIZE: usize = {size};
        type Filling = ([u8; SIZE], usize);
        const fn fill((mut data, {free}): Filling, mut position: usize, end: usize) -> Filling {{
            while position < end {{
                {store_entry}
                position += 1;
            }}
            (data, free)
        }}
        const PART_0: Filling = (InPlaceHash::empty_data(&HASH, &[{numbers}]), {long_keys});\n",
        free = if has_long_keys { "mut free" } else { "free" },
        store_entry = for_each_key(model, &store),
        long_keys = hash.buckets_offset() + plan.buckets.len(),
        numbers = match hash.placement.scheme {
            Scheme::Indexed => bucket_of_each_slot(&plan.buckets),
            _ => pilot_factors(&plan.buckets),
        },
    );
    let mut start = 0;
    for (part, end) in ends_of_parts(0, &entry_steps).into_iter().enumerate() {
        code += &if end < model.entries.len() {
            format!("const PART_{}: Filling = fill(PART_{part}, {start}, {end});\n", part + 1)
        } else {
            format!(
                "static DATA: Aligned<SIZE> = Aligned(fill(PART_{part}, {start}, HASH.positions).0);"
            )
        };
        start = end;
    }
    Some(code)
}

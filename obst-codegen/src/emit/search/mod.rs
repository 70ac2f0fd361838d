//! Writes a table's plan as the function `search`, which maps a key to its position.

pub mod hash;
mod tree;

use std::fmt::Write;

use obst_plan::{DirectTable, Forest, Key, KeyType, Plan, Prefilter, Split, data};

use self::tree::Trees;
use super::context::Core;
use super::{Backend, Dialect, INLINE_IN_RELEASE, static_bytes};
use crate::literals;

/// A search tree with at most this many branches is inlined. Each leaf can then jump straight to
/// the caller's code for its key, which saves 10% to 25% of a lookup's time. Each inlined copy of a
/// larger tree would add tenths of a second to a release build.
const MAX_INLINED_BRANCHES: usize = 128;

/// Writes `fn search(key) -> Option<usize>`, which returns the key's position.
///
/// `by_slot` means that the values are stored in the order of the hash table's slots. The search
/// then goes in `fn locate`, which takes a flag: true to return the index of the key's value, and
/// false to return the key's position.
pub fn function(plan: &Plan, by_slot: bool, backend: &dyn Backend, core: Core) -> String {
    let statics = width_check(plan);
    let mut search = Search { plan, by_slot, backend, statics, records: Vec::new() };
    let to_index =
        if by_slot { "Some(position) if by_slot => Some(value_index(position)),\n" } else { "" };
    let steps = plan.forests().map(|forest| search.forest(forest));
    let body = steps.reduce(|first, second| {
        let (first, second) = (expression(first), expression(second));
        format!("match {first} {{\nNone => {second},\n{to_index}found => found,\n}}")
    });
    let mut body = body.unwrap_or_else(|| "None".into());
    if let Some(table) = plan.direct() {
        body = search.direct(table, body);
    }
    if let Some(prefilter) = &plan.prefilter {
        body = search.prefilter(prefilter) + &body;
    }
    if !search.records.is_empty() {
        let records = std::mem::take(&mut search.records);
        search.declare("COLD", &records);
    }
    let Core { option, usize, bool, .. } = core;
    let Dialect { constness, runtime, .. } = backend.dialect();
    let key = format!("key: {}", searched_type(plan.workload.keys.key_type, core));
    let function = |signature: String, body: &str| {
        format!(
            "{INLINE_IN_RELEASE}
            {constness}fn {signature} -> {option}<{usize}> {{
                {body}
            }}\n"
        )
    };
    let body = format!("use {runtime}::*;\n{}{body}", search.statics);
    if !by_slot {
        return function(format!("search({key})"), &body);
    }
    function(format!("locate({key}, by_slot: {bool})"), &body)
        + &function(format!("search({key})"), "locate(key, false)")
}

/// Writes a search as source text. Its methods each write one step, as the body of a block.
struct Search<'a> {
    plan: &'a Plan,
    by_slot: bool,
    backend: &'a dyn Backend,
    /// The declarations of the arrays that the emitted search reads.
    statics: String,
    /// The tree nodes that are stored as data and not as code.
    records: Vec<u8>,
}

impl Search<'_> {
    fn declare(&mut self, name: &str, bytes: &[u8]) {
        self.statics += &static_bytes(self.backend, "Aligned", name, bytes);
    }

    fn prefilter(&mut self, prefilter: &Prefilter) -> String {
        let width = prefilter.mask_bits / 8;
        let size = width * prefilter.masks.len();
        let masks = self.backend.prefilter_masks(prefilter);
        _ = writeln!(self.statics, "static PREFILTER: Aligned<{size}> = Aligned({masks});");
        format!("if is_filtered_out::<{width}>(&PREFILTER.0, key) {{\nreturn None;\n}}\n")
    }

    /// Writes an array lookup for keys in the array's range. Any other key runs the code `others`.
    fn direct(&mut self, table: &DirectTable, others: String) -> String {
        let key_type = self.plan.workload.keys.key_type;
        self.declare("DIRECT", &data::direct_slots(self.plan, table));
        format!(
            "match key {{
                {range} => in_window(&DIRECT.0, ({ordinal} - {least}) as usize),
                _ => {others},
            }}",
            range = literals::key(key_type, &Key::Range(table.least, table.greatest), false),
            ordinal = ordinal(key_type),
            least = table.least,
            others = expression(others),
        )
    }

    fn forest(&mut self, forest: &Forest) -> String {
        let Self { plan, backend, .. } = *self;
        let mut trees = Trees { plan, backend, forest, records: &mut self.records };
        let body = match &forest.partition.split {
            Split::Hash(tables) => return self.hash(forest, tables),
            _ if forest.partition.groups.is_empty() => "None".into(),
            Split::None => trees.tree(0),
            Split::Length => {
                let root = forest.lengths.as_ref().and_then(|lengths| lengths.root());
                format!("let len = key.len();\n{}", trees.by_length(root))
            }
        };
        // With range keys, a tree node takes two comparisons: one for each end of its range.
        let branches = 1 + usize::from(plan.workload.keys.has_ranges());
        if branches * forest.hot.iter().filter(|&&hot| hot).count() <= MAX_INLINED_BRANCHES {
            return body;
        }
        format!(
            "{{
                {constness}fn trees(key: {searched}) -> Option<usize> {{
                    {body}
                }}
                trees(key)
            }}",
            constness = backend.dialect().constness,
            searched = searched_type(plan.workload.keys.key_type, Core::FULL_PATHS),
        )
    }
}

/// Turns the body of a block into an expression, adding braces only if it has statements.
fn expression(body: String) -> String {
    if body.starts_with("let ") { format!("{{\n{body}\n}}") } else { body }
}

/// The type that `search` takes. Strings are searched as bytes, and `usize` as 64 bits on every target.
pub fn searched_type(key_type: KeyType, core: Core) -> String {
    match key_type {
        KeyType::Str | KeyType::Bytes => format!("&[{}]", core.u8),
        KeyType::Char => literals::primitive(key_type),
        KeyType::Integer { signed, bits, .. } => {
            format!("::core::primitive::{}{bits}", if signed { 'i' } else { 'u' })
        }
    }
}

/// An expression that maps `key` to its ordinal, an unsigned integer that sorts as the keys do.
pub fn ordinal(key_type: KeyType) -> String {
    let bits = 8 * key_type.width();
    match key_type {
        KeyType::Integer { signed: true, .. } => format!("(key as u{bits} ^ {})", key_type.zero()),
        KeyType::Integer { .. } => "key".into(),
        _ => format!("(key as u{bits})"),
    }
}

/// Keys of type `usize` and `isize` are planned as 64 bits wide. These assertions stop the build if
/// the smallest or the largest key does not fit on the target.
fn width_check(plan: &Plan) -> String {
    let (key_type, keys) = (plan.workload.keys.key_type, &plan.workload.keys.keys);
    let mut checks = String::new();
    let (KeyType::Integer { name: name @ ("usize" | "isize"), .. }, Some(first), Some(last)) =
        (key_type, keys.first(), keys.last())
    else {
        return checks;
    };
    for ordinal in [first.key.bounds().0, last.key.bounds().1] {
        // `usize` and `isize` have at least 16 bits on every target, so a small key needs no check.
        if ordinal.abs_diff(key_type.zero()) > i16::MAX as u128 {
            _ = writeln!(
                checks,
                "const _: () = {{
                    let key: {wide} = {key};
                    ::core::assert!(
                        key as ::core::primitive::{name} as {wide} == key,
                        \"the key {key} does not fit in this target's `{name}`; use a key type of 64 bits\",
                    );
                }};",
                key = literals::scalar(key_type, ordinal),
                wide = searched_type(key_type, Core::FULL_PATHS),
            );
        }
    }
    checks
}

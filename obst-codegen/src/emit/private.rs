//! Writes the private functions that a table's public items call.

use std::fmt::Write;

use obst_plan::PrefixPlan;

use super::context::{Context, Core};
use super::{in_place, list, search, static_bytes};

pub fn functions(cx: &Context<'_>) -> String {
    let needs = &cx.model.needs;
    let mut code = String::new();
    if needs.search {
        let by_slot = cx.model.value_indices.is_some();
        code += &search::function(cx.model.plan, by_slot, cx.backend, cx.core);
    }
    if let Some(indices) = &cx.model.value_indices {
        code += &value_index(cx, indices);
    }
    if let Some(plan) = &cx.model.table.keys.in_place {
        code += &in_place::search(cx, plan);
    }
    if needs.variant {
        code += &variant(cx);
    }
    if needs.found {
        code += &found(cx);
    }
    if let Some(plan) = &needs.prefix {
        code += &prefix(cx, plan);
    }
    code
}

/// Writes a function that has the same generic parameters as the table's type.
fn function(cx: &Context<'_>, name: &str, parameter: &str, output: &str, body: &str) -> String {
    let (parameters, clause) = cx.generics("", "");
    let constness = cx.dialect.constness;
    format!("{constness}fn {name}{parameters}({parameter}) -> {output}{clause} {{\n{body}\n}}\n")
}

/// A pattern for all valid positions, such as `0..=9`. It compiles faster than a test with `<`.
fn positions(cx: &Context<'_>) -> String {
    match cx.model.entries.len() {
        0 => "_ if false".into(),
        count => format!("0..={}", count - 1),
    }
}

/// Writes `fn value_index`, which maps an entry's position to the index of its value. It is needed
/// if the values are stored in the order of the hash table's slots.
fn value_index(cx: &Context<'_>, indices: &[usize]) -> String {
    let bytes = Vec::from_iter(indices.iter().flat_map(|&index| (index as u32).to_le_bytes()));
    let (runtime, usize) = (&cx.dialect.runtime, cx.core.usize);
    let indices = static_bytes(cx.backend, &format!("{runtime}::Aligned"), "INDICES", &bytes);
    let body = format!("{indices}{runtime}::field::<4>(&INDICES.0, 4, position, 0) as {usize}");
    "#[inline(always)]\n".to_owned()
        + &function(cx, "value_index", &format!("position: {usize}"), usize, &body)
}

fn variant(cx: &Context<'_>) -> String {
    let mut body = String::from("match position {\n");
    for (position, variant) in cx.variants.iter().enumerate() {
        _ = match position + 1 < cx.variants.len() {
            true => writeln!(body, "{position} => {variant},"),
            false => write!(body, "_ => {variant},\n}}"),
        };
    }
    let parameter = format!("position: {}", cx.core.usize);
    "#[inline(always)]\n".to_owned() + &function(cx, "variant", &parameter, &cx.found, &body)
}

/// Writes `fn found`, which maps an optional position to the key or variant that a lookup returns.
fn found(cx: &Context<'_>) -> String {
    let Core { option, usize, .. } = cx.core;
    let runtime = &cx.dialect.runtime;
    let body = format!(
        "match position {{
            {option}::Some(position) => match position {{
                {positions} => {option}::Some({value}),
                _ => {{ {runtime}::cold_path(); {option}::None }}
            }},
            _ => {option}::None,
        }}",
        positions = positions(cx),
        value = cx.value(),
    );
    let parameter = format!("position: {option}<{usize}>");
    let output = format!("{option}<{}>", cx.found);
    "#[inline(always)]\n".to_owned() + &function(cx, "found", &parameter, &output, &body)
}

/// Writes the function behind `longest_prefix`, which walks down a trie. A large trie omits its
/// deeper levels. To find longer keys, the function calls `search` on each prefix, longest first.
fn prefix(cx: &Context<'_>, plan: &PrefixPlan) -> String {
    let Core { option, usize, u8, .. } = cx.core;
    let runtime = &cx.dialect.runtime;
    let fold = cx.model.plan.workload.keys.options.ignore_case;
    let mut inline = "#[inline(always)]\n";
    let mut longest =
        format!("{runtime}::longest_in_trie(&TRIE.0, {}, key, {fold})", plan.nodes.len());
    if plan.needs_search {
        let limit = match Vec::from_iter(plan.long_lengths.iter().map(usize::to_string))[..] {
            [] => "len".into(),
            ref lengths => format!("next_limit(&[{}], key, len)", list(lengths)),
        };
        // The emitted function contains the whole search, so it is too large for `inline(always)`.
        inline = "#[inline]\n";
        longest = format!(
            "{{
                use {runtime}::*;
                let stop = descend(&TRIE.0, key, {fold});
                let mut len = {first_limit};
                loop {{
                    let word = match candidate(&TRIE.0, &stop, key, {limit}) {{
                        Some(word) => word,
                        None => break longest_key(&TRIE.0, &stop),
                    }};
                    len = word.len();
                    if let Some(position) = search(word) {{ break (position, len); }}
                }}
            }}",
            first_limit = plan.longest + 1,
        );
    }
    let trie = [&plan.nodes[..], &plan.records].concat();
    let trie = static_bytes(cx.backend, &format!("{runtime}::Aligned"), "TRIE", &trie);
    let body = format!(
        "{trie}let (position, len) = {longest};
        match position {{
            {positions} => {option}::Some(({value}, len)),
            _ => {option}::None,
        }}",
        positions = positions(cx),
        value = cx.value(),
    );
    let output = format!("{option}<({}, {usize})>", cx.found);
    inline.to_owned() + &function(cx, "prefix", &format!("key: &[{u8}]"), &output, &body)
}

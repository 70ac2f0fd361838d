//! Writes the inherent constants and functions that both back ends offer.

use std::fmt::Write;

use obst_plan::KeyType;

use super::context::{Context, Core};
use super::{conversions, in_place};

use crate::syntax::items::Item;

pub fn items(cx: &Context<'_>) -> String {
    let mut code = listings(cx);
    let bytes = format!("&[{}]", cx.core.u8);
    let parameter = match cx.model.key_type {
        KeyType::Str => format!("&{}", cx.key),
        KeyType::Bytes => bytes.clone(),
        _ => cx.key.clone(),
    };
    let by_key = [Item::Lookup, Item::Position, Item::Contains, Item::LongestPrefix];
    let by_bytes =
        [Item::LookupBytes, Item::PositionBytes, Item::ContainsBytes, Item::LongestPrefixBytes];
    code += &searches(cx, by_key, &parameter, &cx.searched("key"));
    code += &searches(cx, by_bytes, &bytes, "key");
    code += &in_place::item(cx);
    code + &conversions::as_str(cx).unwrap_or_default()
}

/// The items that list or count the entries.
fn listings(cx: &Context<'_>) -> String {
    let Context { visibility, listed, found, core: Core { usize, .. }, .. } = cx;
    let count = cx.model.entries.len();
    let mut code = String::new();
    if let Some(name) = cx.item(Item::Keys) {
        _ = writeln!(
            code,
            "/// Every key as written, aliases included unless they are hidden.
            {visibility}const {name}: &'static [{listed}] = &__OBST_KEYS;"
        );
    }
    if let Some(name) = cx.item(Item::Len) {
        _ = writeln!(
            code,
            "/// The number of entries. Aliases do not count.
            {visibility}const {name}: {usize} = {count};"
        );
    }
    if let Some(name) = cx.item(Item::ExpectedComparisons) {
        _ = writeln!(
            code,
            "/// How many keys an average search compares with, under the given weights.
            {visibility}const {name}: ::core::primitive::f64 = {:?};",
            cx.model.plan.expected_comparisons()
        );
    }
    // The iterator's type is spelled out, because rustc is slow to check an `impl Iterator`.
    let mut iterator = |docs: &str, name: &str, item_type: &str, item: &str| {
        _ = writeln!(
            code,
            "/// {docs}
            #[inline]
            {visibility}fn {name}() -> ::core::iter::Map<::core::ops::Range<{usize}>, fn({usize}) -> {item_type}> {{
                {runtime}::each({count}, |position| {item})
            }}",
            runtime = cx.dialect.runtime,
        );
    };
    if let Some(name) = cx.item(Item::Entries) {
        let entry = match cx.model.lists_ranges {
            true => format!("(::core::clone::Clone::clone(&{}), {})", cx.first_key(), cx.value()),
            false => format!("({}, {})", cx.first_key(), cx.value()),
        };
        let docs = "Iterates over each entry's first key and its value, in written order.";
        iterator(docs, name, &format!("({listed}, {found})"), &entry);
    }
    if cx.model.table.settings.iter {
        let docs = "Iterates over the variants that have a key, in written order.";
        iterator(docs, "iter", found, &cx.value());
    }
    code
}

/// Writes `lookup`, `position`, `contains` and `longest_prefix`, or their byte versions. Each takes
/// a `key` of the type `parameter`, and passes the expression `argument` to `search`.
fn searches(cx: &Context<'_>, items: [Item; 4], parameter: &str, argument: &str) -> String {
    let Context { visibility, found, core: Core { option, usize, bool, .. }, .. } = cx;
    let mut code = String::new();
    let mut function = |item: Item, docs: &str, output: &str, body: &str| {
        let Some(name) = cx.item(item) else { return };
        _ = writeln!(
            code,
            "/// {docs}\n#[inline(always)]\n#[must_use]\n\
             {visibility}{constness}fn {name}(key: {parameter}) -> {output} {{\n{body}\n}}",
            constness = cx.dialect.constness,
        );
    };
    let [lookup, position, contains, longest_prefix] = items;
    let search = format!("search({argument})");
    let is_enum = cx.model.table.is_enum();
    let docs = if is_enum { "The variant whose key is `key`." } else { "The value of `key`." };
    function(lookup, docs, &format!("{option}<{found}>"), &cx.lookup(argument));
    let docs = "The index of the entry for `key`, in written order. Aliases share one index.";
    function(position, docs, &format!("{option}<{usize}>"), &search);
    let docs = "Whether `key` is in the table.";
    function(contains, docs, bool, &format!("{option}::is_some(&{search})"));
    let docs = "The value and the length in bytes of the longest key that `key` starts with.";
    let output = format!("{option}<({found}, {usize})>");
    function(longest_prefix, docs, &output, &format!("prefix({argument})"));
    code
}

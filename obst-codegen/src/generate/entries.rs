//! Writes a table's entries as a reviewer wants to read them: one to a line, with the value beside
//! the key.
//!
//! A small `macro_rules!` splits that list into an array of keys and an array of values, so that a
//! program which never lists the keys does not hold them.
//!
//! The search is right only for the keys that it was planned for, in their order. So the macro also
//! joins the keys into one string, and a constant compares that string's checksum with the expected
//! one. A list that was edited or merged then fails to compile. The checksum omits the values,
//! because they can be changed safely.

use std::fmt::Write;

use obst_runtime::search::checksum::{CHECKSUM_BYTES, checksum};

use super::print;
use crate::check::checked::Values;
use crate::literals::{self, primitive, quoted};
use crate::model::Model;

/// The checksum reads only whole blocks of eight bytes, so its input is padded with this.
const PADDING: &str = "-------";
const PART_BYTES: usize = CHECKSUM_BYTES as usize;

/// Declares the table's data, indented by `depth` levels. `code` is the rest of the table's source.
pub fn entries(model: &Model<'_>, runtime: &str, code: &str, depth: usize) -> String {
    let name = &model.table.name;
    let cause =
        format!("the entries of `{name}` were edited or merged, so its search is out of date");
    let message = quoted(format!("{cause}; change the input and regenerate this file"));
    let values = values(model);
    // The search code names an enum's variants, so the checksum covers their names too. It omits
    // them if a name has a combining accent, because rustc's normalisation may change that name.
    let sums_values =
        model.table.is_enum() && values.iter().all(|name| !quoted(name).contains('\\'));

    let mut lines = Vec::new();
    // `text` must equal the string that the emitted macro builds from the list.
    let mut text = String::new();
    for (position, entry) in model.entries.iter().enumerate() {
        let (mut listed, mut hidden) = (Vec::new(), Vec::new());
        for key in entry.keys {
            let spelled = literals::key(model.key_type, &key.weighted.key, model.lists_ranges);
            if key.is_hidden { &mut hidden } else { &mut listed }.push(spelled);
        }
        text.extend(listed.iter().map(|key| format!("{key}|")));
        text.extend(hidden.iter().map(|key| format!("~{key}")));
        _ = write!(text, "{};", if sums_values { &values[position] } else { "" });
        let keys =
            hidden.iter().fold(listed.join(" | "), |keys, key| format!("{keys} hidden {key}"));
        let value = values.get(position).map_or(String::new(), |value| format!(" => {value}"));
        lines.push(format!("{keys}{value},"));
    }
    print::indented(&(the_macro(model, sums_values, &message) + "obst_entries! {"), depth)
        + &print::lines(&lines, depth + 1)
        + &print::indented(
            &format!("}}\n{}", guard(&(text + PADDING), runtime, code, &message)),
            depth + 1,
        )
}

/// Returns the source text of each entry's value or variant.
fn values(model: &Model<'_>) -> Vec<String> {
    match &model.table.values {
        Values::Keys => Vec::new(),
        Values::Variants { keyed, .. } => {
            keyed.iter().map(|keyed| keyed.name.to_string()).collect()
        }
        Values::Constants { values, .. } => {
            let mut texts = Vec::new();
            for (entry, value) in model.entries.iter().zip(values) {
                let text = match entry.keys[0].origin.line {
                    Some(_) => print::tokens(value.clone()),
                    None => print::as_written(value.clone()),
                };
                // Before edition 2024, `$value:expr` does not match a bare `const` block.
                let is_block = text.split([' ', '\n', '{']).next() == Some("const");
                texts.push(if is_block { format!("({text})") } else { text });
            }
            texts
        }
    }
}

/// Defines the macro `obst_entries`, which turns a list of entries into arrays of keys and values.
fn the_macro(model: &Model<'_>, sums_values: bool, message: &str) -> String {
    let listed = match primitive(model.key_type) {
        text if model.key_type.is_text() => format!("&{text}"),
        number if model.lists_ranges => format!("::core::ops::RangeInclusive<{number}>"),
        number => number,
    };
    // `pattern` matches one entry, and `summed` gives that entry's text as arguments of `concat!`.
    let mut pattern = String::from("$key:literal");
    let mut summed = String::from("stringify!($key),");
    let mut key = "$key";
    if model.lists_ranges {
        pattern += " ..= $last:literal";
        summed += r#" "..=", stringify!($last),"#;
        key = "$key..=$last";
    }
    summed += r#" "|","#;
    let mut arrays = format!("const __OBST_KEYS: &[{listed}] = &[$({key}),*];");
    let key_count = model.table.keys.written.len();
    if key_count > model.entries.len() {
        pattern = format!("$({pattern})|+");
        summed = format!("$({summed})+");
        let mut hidden = "";
        if key_count > model.listed.len() {
            pattern += " $(hidden $hidden:literal $(..= $hidden_last:literal)?)*";
            summed += r#" $("~", stringify!($hidden), $("..=", stringify!($hidden_last),)?)*"#;
            // The array needs the hidden aliases only to fill a hash table, and a table with range
            // keys is never filled that way.
            hidden = if model.plan.workload.keys.has_ranges() { "" } else { " $($hidden,)*" };
        }
        arrays = format!(
            "const __OBST_KEYS: &[{listed}] = &[$($({key},)+)*];
            const __OBST_ENTRIES: &[&[{listed}]] = &[$(&[$({key},)+{hidden}]),*];"
        );
    }
    let mut head = String::new();
    if let Values::Constants { value_type, .. } = &model.table.values {
        // The `#[allow]` silences a warning that, before edition 2024, `$value:expr` does not match
        // `const { … }`. That is harmless here, because such values are written in parentheses.
        head = format!("type __ObstValue = {};\n", print::tokens(value_type.clone()));
        head += "#[allow(unknown_lints, edition_2024_expr_fragment_specifier)]";
        pattern += " => $value:expr";
        arrays += "\nconst __OBST_VALUES: &[__ObstValue] = &[$($value),*];";
    } else if model.table.is_enum() {
        pattern += " => $variant:ident";
        summed += if sums_values { " stringify!($variant)," } else { "" };
    }
    let summed = summed.replace("stringify!", "::core::stringify!");
    format!(
        r#"{head}
        macro_rules! obst_entries {{
            ($({pattern},)*) => {{
                {arrays}
                const __OBST_TEXT: &[::core::primitive::u8] = ::core::concat!($({summed} ";",)* "{PADDING}").as_bytes();
            }};
            ($($edited:tt)*) => {{ ::core::compile_error!({message}); }};
        }}
        "#
    )
}

/// Writes the constant that compares the entries' checksum with the expected one.
///
/// The checksum is seeded with a checksum of `code`, so any change to the search changes this
/// constant. Git therefore reports a conflict here if two branches change the same table's search.
fn guard(text: &str, runtime: &str, code: &str, message: &str) -> String {
    let sum = |text: &str, start: u128| {
        text.as_bytes().chunks(PART_BYTES).fold(start, |sum, part| checksum((part, sum)).1)
    };
    let start = sum(&print::indented(code, 0), 1);
    let expected = sum(text, start);
    let mut parts = String::new();
    let mut state = format!("(__OBST_TEXT, {start:#x})");
    for part in 0..text.len() / PART_BYTES {
        let state_type = "(&[::core::primitive::u8], ::core::primitive::u128)";
        parts +=
            &format!("const __OBST_SUM_{part}: {state_type} = {runtime}::checksum({state});\n");
        state = format!("__OBST_SUM_{part}");
    }
    format!(
        "{parts}// If a merge conflicts here, regenerate this file. Picking a side can mix two searches.
        const _: () = if {runtime}::checksum({state}).1 != {expected:#x} {{
            ::core::panic!({message})
        }};"
    )
}

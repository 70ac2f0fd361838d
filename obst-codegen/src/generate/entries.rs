//! Writes a table's entries as a reviewer wants to read them: one to a line, with the value beside
//! the key.
//!
//! A small `macro_rules!` splits that list into an array of keys and an array of values, so that a
//! program which never lists the keys does not hold them.
//!
//! The search is right only for the keys that it was planned for, in their order. So the macro also
//! joins the keys into one string, and a constant compares that string's checksum with the expected
//! one. A list that was edited or merged then fails to compile. Values are not summed, because they
//! can be changed safely.

use obst_runtime::search::checksum::{CHECKSUM_BYTES, checksum};

use super::print;
use crate::check::checked::Values;
use crate::literals::{self, primitive, quoted};
use crate::model::{Entry, Model};

/// The checksum reads whole blocks of eight bytes, so this is added to the end of its text.
const PADDING: &str = "-------";

/// The lines that declare the table's data. `code` is the rest of the table's source.
pub fn entries(model: &Model<'_>, runtime: &str, code: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut rule = Rule::for_keys(model);
    let mut values = Vec::new();
    let mut sums_values = false;
    match &model.table.values {
        Values::Keys => {}
        Values::Constants { value_type, values: constants } => {
            lines.push(format!("type __ObstValue = {};", print::tokens(value_type.clone())));
            // This lint is about `const` blocks, which are put in parentheses below.
            lines.push("#[allow(unknown_lints, edition_2024_expr_fragment_specifier)]".into());
            rule.pattern += " => $value:expr";
            rule.items.push("const __OBST_VALUES: &[__ObstValue] = &[$($value),*];".into());
            for (entry, value) in model.entries.iter().zip(constants) {
                let is_from_file = entry.keys[0].origin.line.is_some();
                let text =
                    if is_from_file { print::tokens } else { print::as_written }(value.clone());
                let is_const_block = value
                    .clone()
                    .into_iter()
                    .next()
                    .is_some_and(|first| first.to_string() == "const");
                values.push(if is_const_block { format!("({text})") } else { text });
            }
        }
        Values::Variants { keyed, .. } => {
            rule.pattern += " => $variant:ident";
            values.extend(keyed.iter().map(|variant| variant.name.to_string()));
            // The code names the variants itself, so they must not change either. But rustc composes
            // the combining accents of a name, which would change its checksum.
            sums_values = values.iter().all(|name| !quoted(name).contains('\\'));
            rule.summed += if sums_values { " stringify!($variant)," } else { "" };
        }
    }
    let message = quoted(format!(
        "the entries of `{}` were edited or merged, so its search is out of date; change the input and regenerate this file",
        model.table.name
    ));
    let Rule { pattern, items, summed } = rule;
    lines.extend(["macro_rules! obst_entries {".into(), format!("    ($({pattern},)*) => {{")]);
    lines.extend(items.iter().map(|item| format!("        {item}")));
    lines.extend([
        format!(
            "        const __OBST_TEXT: &[::core::primitive::u8] = ::core::concat!($({} \";\",)* \"{PADDING}\").as_bytes();",
            summed.replace("stringify!", "::core::stringify!")
        ),
        "    };".into(),
        format!("    ($($edited:tt)*) => {{ ::core::compile_error!({message}); }};"),
        "}".into(),
        "obst_entries! {".into(),
    ]);
    let mut text = String::new();
    for (position, entry) in model.entries.iter().enumerate() {
        let keys = keys_of(model, entry, &mut text);
        let value = values.get(position).map_or(String::new(), |value| format!(" => {value}"));
        lines.push(format!("    {keys}{value},"));
        text += if sums_values { &values[position] } else { "" };
        text.push(';');
    }
    lines.push("}".into());
    lines.extend(guard(&(text + PADDING), runtime, code, &message));
    lines
}

/// The one rule of the macro `obst_entries`.
struct Rule {
    /// What one entry looks like.
    pattern: String,
    items: Vec<String>,
    /// The arguments of `concat!` that give one entry's text for the checksum.
    summed: String,
}

impl Rule {
    fn for_keys(model: &Model<'_>) -> Self {
        let set = &model.plan.workload.keys;
        let listed = match primitive(model.key_type) {
            text if model.key_type.is_text() => format!("&{text}"),
            number if model.lists_ranges => format!("::core::ops::RangeInclusive<{number}>"),
            number => number,
        };
        let (pattern, key, summed) = match model.lists_ranges {
            true => (
                "$key:literal ..= $last:literal",
                "$key..=$last",
                "stringify!($key), \"..=\", stringify!($last), \"|\",",
            ),
            false => ("$key:literal", "$key", "stringify!($key), \"|\","),
        };
        let written = &model.table.keys.written;
        if written.len() == model.entries.len() {
            let keys = format!("const __OBST_KEYS: &[{listed}] = &[$({key}),*];");
            return Self { pattern: pattern.into(), items: vec![keys], summed: summed.into() };
        }
        let mut rule = Self {
            pattern: format!("$({pattern})|+"),
            items: Vec::new(),
            summed: format!("$({summed})+"),
        };
        let mut all = format!("$({key},)+");
        if written.len() > model.listed.len() {
            rule.pattern += " $(hidden $hidden:literal $(..= $hidden_last:literal)?)*";
            rule.summed +=
                " $(\"~\", stringify!($hidden), $(\"..=\", stringify!($hidden_last),)?)*";
            // Hidden keys are needed only to fill a hash table, and a table with ranges has none.
            all += if set.has_ranges() { "" } else { " $($hidden,)*" };
        }
        rule.items.push(format!("const __OBST_KEYS: &[{listed}] = &[$($({key},)+)*];"));
        rule.items.push(format!("const __OBST_ENTRIES: &[&[{listed}]] = &[$(&[{all}]),*];"));
        rule
    }
}

/// Returns an entry's keys as the list shows them, and adds to `summed` what the macro makes of them.
fn keys_of(model: &Model<'_>, entry: &Entry<'_>, summed: &mut String) -> String {
    let spell = |is_hidden: bool| {
        let keys = entry.keys.iter().filter(move |key| key.is_hidden == is_hidden);

        Vec::from_iter(
            keys.map(|key| literals::key(model.key_type, &key.weighted.key, model.lists_ranges)),
        )
    };
    let (listed, hidden) = (spell(false), spell(true));
    summed.extend(listed.iter().map(|key| format!("{key}|")));
    summed.extend(hidden.iter().map(|key| format!("~{key}")));
    hidden.iter().fold(listed.join(" | "), |line, key| format!("{line} hidden {key}"))
}

/// The constant that checks the entries' text.
///
/// The sum starts from a checksum of `code`. So any change to the search changes this line, and git
/// reports a conflict here whenever two branches have changed the same table's search.
fn guard(text: &str, runtime: &str, code: &str, message: &str) -> Vec<String> {
    let sum = |text: &str, start: u128| {
        text.as_bytes().chunks(CHECKSUM_BYTES).fold(start, |sum, part| checksum((part, sum)).1)
    };
    let start = sum(code, 1);
    let mut lines = Vec::new();
    let mut state = format!("(__OBST_TEXT, {start:#x})");
    for part in 0..text.len() / CHECKSUM_BYTES {
        lines.push(format!("const __OBST_SUM_{part}: (&[::core::primitive::u8], ::core::primitive::u128) = {runtime}::checksum({state});"));
        state = format!("__OBST_SUM_{part}");
    }
    lines.extend([
        "// If a merge conflicts here, do not pick a side: regenerate this file.".into(),
        format!("const _: () = if {runtime}::checksum({state}).1 != {:#x} {{", sum(text, start)),
        format!("    ::core::panic!({message})"),
        "};".into(),
    ]);
    lines
}

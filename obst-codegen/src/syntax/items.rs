//! The options `only` and `names`, which choose a table's items and rename them.

use proc_macro2::Ident;
use syn::parse::ParseStream;
use syn::{Error, Result};

use super::options::{each_option, given_twice, inner_list, value_of};
use crate::report::{Report, unknown};

/// Every item that a table can have: inherent ones, then scans, then traits.
pub const ITEMS: [&str; 23] = [
    "KEYS",
    "LEN",
    "EXPECTED_COMPARISONS",
    "lookup",
    "position",
    "contains",
    "entries",
    "longest_prefix",
    "lookup_bytes",
    "position_bytes",
    "contains_bytes",
    "longest_prefix_bytes",
    "suggest",
    "suggest_top",
    "as_str",
    "span",
    "find",
    "span_bytes",
    "find_bytes",
    "Table",
    "Lookup",
    "StaticLookup",
    "Class",
];
const INHERENT: &[&str] = ITEMS.split_at(15).0;
const RENAMABLE: &[&str] = ITEMS.split_at(19).0;
pub const TRAITS: &[&str] = ITEMS.split_at(RENAMABLE.len()).1;
/// The functions of the trait `Class`, which are inherent in generated source.
pub const SCANS: &[&str] = RENAMABLE.split_at(INHERENT.len()).1;

/// An item's usual name, with the name that stands for it in an option.
pub type Named = (&'static str, Ident);

/// `only(lookup, contains)`
pub fn only(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<Vec<Named>> {
    let mut items = Vec::new();
    each_option(inner_list(option, input, "lookup, contains")?, report, &mut |item, _, _| {
        items.push((usual_name(item, &ITEMS, &items)?, item.clone()));
        Ok(())
    });
    Ok(items)
}

/// `names(as_str = key)`
pub fn names(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<Vec<Named>> {
    let mut names = Vec::new();
    each_option(inner_list(option, input, "as_str = key")?, report, &mut |item, input, _| {
        let usual = usual_name(item, RENAMABLE, &names)?;
        let name: Ident = value_of(item, input, "other_name")?.parse()?;
        if INHERENT.iter().any(|usual| name == usual) || names.iter().any(|taken| taken.1 == name) {
            return Err(Error::new(name.span(), format!("`{name}` is taken; choose another name")));
        }
        names.push((usual, name));
        Ok(())
    });
    Ok(names)
}

fn usual_name(item: &Ident, known: &[&'static str], earlier: &[Named]) -> Result<&'static str> {
    let message = match known.iter().find(|usual| item == usual) {
        Some(usual) if earlier.iter().all(|(other, _)| other != usual) => return Ok(usual),
        Some(_) => return Err(given_twice(item, "remove one")),
        None if item == "StaticMap" => {
            "a `StaticMap` needs the item `StaticLookup`; name that".into()
        }
        None => unknown("item", &item.to_string(), known),
    };
    Err(Error::new(item.span(), message))
}

//! Lists the items that a table can have, and parses the options `only` and `names`.

use proc_macro2::Ident;
use syn::parse::ParseStream;
use syn::{Error, Result};

use super::options::{each_option, given_twice, inner_list, value_of};
use crate::report::{Report, unknown};

/// Declares `Item`, and `ITEMS`, which pairs each item with its default name.
macro_rules! items {
    ($($item:ident = $name:literal,)*) => {
        /// A public item of a table. The variants must stay in this order: the inherent items that
        /// a table has by default, the methods of `Class`, `lookup_in`, and the traits.
        #[derive(Clone, Copy, PartialEq, PartialOrd)]
        pub enum Item { $($item,)* }

        pub const ITEMS: &[(Item, &str)] = &[$((Item::$item, $name),)*];
    };
}

items! {
    Keys = "KEYS",
    Len = "LEN",
    ExpectedComparisons = "EXPECTED_COMPARISONS",
    Lookup = "lookup",
    Position = "position",
    Contains = "contains",
    Entries = "entries",
    LongestPrefix = "longest_prefix",
    LookupBytes = "lookup_bytes",
    PositionBytes = "position_bytes",
    ContainsBytes = "contains_bytes",
    LongestPrefixBytes = "longest_prefix_bytes",
    Suggest = "suggest",
    SuggestTop = "suggest_top",
    AsStr = "as_str",
    Span = "span",
    Find = "find",
    SpanBytes = "span_bytes",
    FindBytes = "find_bytes",
    LookupIn = "lookup_in",
    TableTrait = "Table",
    LookupTrait = "Lookup",
    StaticLookup = "StaticLookup",
    ClassTrait = "Class",
}

impl Item {
    pub fn usual_name(self) -> &'static str {
        ITEMS[self as usize].1
    }

    pub fn is_scan(self) -> bool {
        matches!(self, Self::Span | Self::Find | Self::SpanBytes | Self::FindBytes)
    }

    pub fn is_trait(self) -> bool {
        self >= Self::TableTrait
    }
}

pub type ItemList = Vec<(Item, Ident)>;

/// Parses `only(lookup, contains)`. Each item is returned with the word that names it.
pub fn only(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<ItemList> {
    let mut items = Vec::new();
    each_option(inner_list(option, input, "lookup, contains")?, report, &mut |word, _, _| {
        items.push((item_named(word, ITEMS, &items)?, word.clone()));
        Ok(())
    });
    Ok(items)
}

/// Parses `names(as_str = key)`. Each item is returned with its new name.
pub fn names(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<ItemList> {
    let mut names = Vec::new();
    each_option(inner_list(option, input, "as_str = key")?, report, &mut |word, input, _| {
        let item = item_named(word, &ITEMS[..Item::TableTrait as usize], &names)?;
        let name: Ident = value_of(word, input, "other_name")?.parse()?;
        // `lookup_in` is a free name, since a table gets that item only from an option.
        let inherent = &ITEMS[..Item::Span as usize];
        let is_inherent = inherent.iter().any(|usual| name == usual.1 && usual.0 != Item::LookupIn);
        if is_inherent || names.iter().any(|taken| taken.1 == name) {
            return Err(Error::new(name.span(), format!("`{name}` is taken; choose another name")));
        }
        names.push((item, name));
        Ok(())
    });
    Ok(names)
}

fn item_named(word: &Ident, known: &[(Item, &str)], earlier: &[(Item, Ident)]) -> Result<Item> {
    let text = word.to_string();
    let message = match known.iter().find(|usual| text == usual.1) {
        Some(&(item, _)) if earlier.iter().all(|other| other.0 != item) => return Ok(item),
        Some(_) => return Err(given_twice(word, "remove one")),
        None if text == "StaticMap" => {
            "a `StaticMap` needs the item `StaticLookup`; name that".into()
        }
        None => unknown("item", &text, &Vec::from_iter(known.iter().map(|usual| usual.1))),
    };
    Err(Error::new(word.span(), message))
}

//! Decides which public items a table gets, and under what names.

use obst_plan::KeyType;

use crate::report::Report;
use crate::syntax::items::{ITEMS, Item};
use crate::syntax::settings::Settings;
use crate::tokens::identifier;

const NEEDS_IN_PLACE: &str = "`lookup_in` needs the option `in_place`; add that option";

/// Whether a back end can emit an item. The `bool` argument is true if the user renamed the item.
pub type Offers = fn(Item, bool) -> bool;

/// The name of each item, indexed by [`Item`], or `None` if the table does not have that item.
pub struct Items(Vec<Option<String>>);

impl Items {
    pub fn new(
        settings: &Settings,
        key_type: KeyType,
        is_enum: bool,
        offers: Offers,
        report: &mut Report,
    ) -> Self {
        let mut is_kept = [settings.only.is_none(); ITEMS.len()];
        is_kept[Item::LookupIn as usize] = settings.in_place;
        for (item, word) in settings.only.iter().flatten() {
            is_kept[*item as usize] = true;
            implied(*item).iter().for_each(|&implied| is_kept[implied as usize] = true);
            if let Some(cause) = unsuitable(*item, key_type, is_enum) {
                report.error(word.span(), format!("`{word}` {cause}; remove it"));
            } else if *item == Item::LookupIn && !settings.in_place {
                report.error(word.span(), NEEDS_IN_PLACE);
            }
        }
        let printing = [
            ("display", settings.display),
            ("serde", settings.serde),
            ("as_ref", settings.as_ref),
            ("into", settings.into),
        ];
        let printing = printing.iter().find(|(_, is_on)| *is_on).map(|(option, _)| *option);

        let mut names = vec![None; ITEMS.len()];
        for &(item, usual) in ITEMS {
            let renamed = settings.names.iter().find(|(renamed, _)| *renamed == item);
            if unsuitable(item, key_type, is_enum).is_some() || !offers(item, renamed.is_some()) {
                continue;
            }
            if !is_kept[item as usize] {
                let needed_by =
                    printing.filter(|_| item == Item::AsStr).or(renamed.map(|_| "names"));
                let Some(option) = needed_by else { continue };
                let message = match item {
                    Item::LookupIn => NEEDS_IN_PLACE.into(),
                    _ => left_out(option, usual),
                };
                report.error(settings.span_of(option), message);
            }
            names[item as usize] = Some(renamed.map_or(usual.into(), |(_, name)| identifier(name)));
        }
        Self(names)
    }

    pub fn name(&self, item: Item) -> Option<&str> {
        self.0[item as usize].as_deref()
    }

    pub fn has(&self, item: Item) -> bool {
        self.0[item as usize].is_some()
    }

    pub fn named(&self, name: &str) -> Option<Item> {
        let mut index = 0;
        while index < ITEMS.len() && !ITEMS[index].0.is_trait() {
            if matches!(&self.0[index], Some(own) if own == name || own.strip_prefix("r#") == Some(name))
            {
                return Some(ITEMS[index].0);
            }
            index += 1;
        }
        None
    }
}

pub fn left_out(option: &str, item: &str) -> String {
    format!("`{option}` needs the item `{item}`, which `only` leaves out; add it to that list")
}

/// Returns the other items that a table must have if it has `item`, such as a trait's supertrait.
fn implied(item: Item) -> &'static [Item] {
    match item {
        Item::LookupTrait | Item::StaticLookup => &[Item::TableTrait],
        Item::ClassTrait => {
            &[Item::TableTrait, Item::Span, Item::Find, Item::SpanBytes, Item::FindBytes]
        }
        _ if item.is_scan() => &[Item::TableTrait, Item::ClassTrait],
        _ => &[],
    }
}

/// If this kind of table cannot have the item, returns the reason.
fn unsuitable(item: Item, key_type: KeyType, is_enum: bool) -> Option<&'static str> {
    use Item::*;
    match item {
        Span | Find | SpanBytes | FindBytes | ClassTrait => match key_type {
            KeyType::Char | KeyType::Integer { name: "u8", .. } => None,
            _ => Some("is for `char` and `u8` keys"),
        },
        Suggest | SuggestTop | LongestPrefix | LookupIn => {
            (!key_type.is_text()).then_some("is for `str` and `[u8]` keys")
        }
        AsStr if !is_enum => Some("is for enums"),
        AsStr | LookupBytes | PositionBytes | ContainsBytes | LongestPrefixBytes => {
            (key_type != KeyType::Str).then_some("is for `str` keys")
        }
        _ => None,
    }
}

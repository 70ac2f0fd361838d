//! The edits that a person might make to the entries of a generated file.

use fastrand::Rng;

use super::declarations::{Keys, Kind, Shape};
use super::listing::{Listing, Row};

#[derive(Clone, Copy, Debug)]
pub enum Edit {
    InsertAtTop,
    Append,
    Delete,
    DeleteLast,
    /// Deletes an entry of an enum, and its variant too.
    DeleteWithVariant,
    AddAlias,
    ReplaceKey,
    /// Changes one letter in the middle of the longest word, or the end of a number or range.
    ChangeKeySlightly,
    CapitaliseKey,
    SwapEntries,
    SwapValues,
    /// Moves an entry's last alias to the front of the next entry. The keys stay in the same order.
    MoveAlias,
    ReplaceHiddenAlias,
    /// Swaps two variants in the definition of the enum, and leaves the entries alone.
    SwapVariants,
}

impl Edit {
    pub const ALL: [Self; 14] = [
        Self::InsertAtTop,
        Self::Append,
        Self::Delete,
        Self::DeleteLast,
        Self::DeleteWithVariant,
        Self::AddAlias,
        Self::ReplaceKey,
        Self::ChangeKeySlightly,
        Self::CapitaliseKey,
        Self::SwapEntries,
        Self::SwapValues,
        Self::MoveAlias,
        Self::ReplaceHiddenAlias,
        Self::SwapVariants,
    ];

    /// Returns a copy of `original` with this edit applied, or `None` if the edit makes no sense
    /// for this table.
    pub fn apply(self, rng: &mut Rng, shape: &Shape, original: &Listing) -> Option<Listing> {
        let mut edited = original.clone();
        let Listing { rows, variants } = &mut edited;
        let new_key = shape.key(rng, 4 * shape.size);
        let first = rng.usize(..rows.len() - 1);
        let second = rng.usize(first + 1..rows.len());
        match self {
            Self::InsertAtTop => rows.insert(0, new_row(shape, new_key, variants)),
            Self::Append => rows.push(new_row(shape, new_key, variants)),
            Self::Delete => _ = rows.remove(first),
            Self::DeleteLast => _ = rows.pop(),
            Self::DeleteWithVariant if variants.is_empty() => {}
            Self::DeleteWithVariant => {
                rows.remove(first);
                variants.remove(first);
            }
            Self::AddAlias => rows[second].keys.push(new_key),
            Self::ReplaceKey => rows[second].keys[0] = new_key,
            Self::ChangeKeySlightly => {
                let keys = rows.iter_mut().flat_map(|row| &mut row.keys);
                let key = keys.max_by_key(|key| key.len())?;
                *key = changed_slightly(shape, key);
            }
            Self::CapitaliseKey => rows[first].keys[0].make_ascii_uppercase(),
            Self::SwapEntries => rows.swap(first, second),
            Self::SwapValues => {
                let (head, tail) = rows.split_at_mut(second);
                std::mem::swap(&mut head[first].value, &mut tail[0].value);
            }
            Self::MoveAlias => {
                let from = rows.iter().position(|row| row.keys.len() > 1)?;
                let alias = rows[from].keys.pop()?;
                rows[from + 1].keys.insert(0, alias);
            }
            Self::ReplaceHiddenAlias => {
                *rows.iter_mut().find_map(|row| row.hidden.first_mut())? = new_key;
            }
            Self::SwapVariants if variants.is_empty() => {}
            Self::SwapVariants => variants.swap(first, second),
        }
        (edited != *original).then_some(edited)
    }
}

/// The row for a new key. An enum also gains the variant that the row names.
fn new_row(shape: &Shape, key: String, variants: &mut Vec<String>) -> Row {
    let value = match shape.kind {
        Kind::Map => Some(shape.size.to_string()),
        Kind::Set => None,
        Kind::Enum => {
            variants.push("Added".to_owned());
            Some("Added".to_owned())
        }
    };
    Row { keys: vec![key], hidden: Vec::new(), value }
}

fn changed_slightly(shape: &Shape, key: &str) -> String {
    if shape.keys == Keys::Words {
        let middle = key.len() / 2;
        return format!("{}_{}", &key[..middle], &key[middle + 1..]);
    }
    let last = key.rsplit("..=").next().unwrap();
    format!("{}{}", key.strip_suffix(last).unwrap(), last.parse::<u32>().unwrap() + 1)
}

//! Writing out a choice of columns, ready for the user to copy.

use super::places::{ABSENT, Places};
use crate::faults::shown;
use crate::options::{Advice, ReadOptions};
use crate::rows::Row;
use crate::strings::contains;

pub const ROLES: [&str; 3] = ["key", "weight", "value"];

/// The option or the flags that choose these places: by name if the header allows, else by number.
pub fn spell(places: Places, header: Option<&Row<'_>>, options: &ReadOptions) -> String {
    let is_macro = options.advice == Advice::MacroOption;
    let (mut text, columns) = (String::new(), places.each());
    for index in 0..3 {
        let (role, column) = (ROLES[index], columns[index]);
        if column == ABSENT {
            continue;
        }
        if !text.is_empty() {
            text += if is_macro { ", " } else { " " };
        }
        let label = match header.and_then(|header| usable_name(header, column)) {
            None => format!("{}", column + 1),
            Some(name) if is_macro || contains(name, |char| !is_plain(char)) => {
                format!("\"{name}\"")
            }
            Some(name) => name.to_owned(),
        };
        text += &if is_macro {
            format!("{role} = {label}")
        } else {
            format!("--{role}-column {label}")
        };
    }
    match options.advice {
        Advice::MacroOption => format!("`columns({text})`"),
        Advice::Flags => format!("`{text}`"),
        Advice::Conversion => format!("`obst count --top all --add FILE {text}` to convert it"),
    }
}

fn is_plain(char: char) -> bool {
    char.is_alphanumeric() || char == '_'
}

/// The column's name, unless it is shared, or would need escapes in Rust or in a shell.
fn usable_name<'a>(header: &Row<'a>, column: usize) -> Option<&'a str> {
    let name = header.cell(column).text;
    for other in 0..header.cells().len() {
        if other != column && header.cell(other).text == name {
            return None;
        }
    }
    let needs_escape = |char: char| char.is_control() || "\"\\$`!".contains(char);
    let is_usable = contains(name, char::is_alphabetic) && !name.starts_with("-");
    if is_usable && name.len() <= 60 && !contains(name, needs_escape) { Some(name) } else { None }
}

/// The first few of these columns, as in ``1 `rank`, 2 `lemma` ``.
pub fn list(columns: &[usize], row: &Row<'_>) -> String {
    const MOST: usize = 20;
    let mut text = String::new();
    for &column in &columns[..columns.len().min(MOST)] {
        let comma = if text.is_empty() { "" } else { ", " };
        text += &format!("{comma}{} {}", column + 1, shown(row.cell(column).text));
    }
    if columns.len() > MOST { text + ", …" } else { text }
}

pub fn list_all(row: &Row<'_>) -> String {
    let mut columns = Vec::new();
    for column in 0..row.cells().len() {
        columns.push(column);
    }
    list(&columns, row)
}

//! Warns if a key file seems to be source code. Without this check, a line such as
//! `WORD("if", T_IF)` would be accepted as a row with two comma-separated cells.

use super::dialect::Dialect;
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::number::whole;
use crate::rows::Row;
use crate::slices::{count, first, most};
use crate::strings::{cut_first, cut_last, has, has_byte};

pub fn check(dialect: &Dialect<'_>, diagnostics: &mut Diagnostics) {
    if dialect.source.is_from_obst_count {
        return;
    }
    let rows = dialect.body();
    let key = |row: &Row<'_>| {
        let cell = row.at(dialect.roles.key);
        if cell.quoted { String::new() } else { cell.text.into() }
    };
    let find = |test: &dyn Fn(&Row<'_>) -> bool| first(rows.len(), |index| test(&rows[index]));
    let is_cut_open = |row: &Row<'_>| splits_brackets(&key(row), row.text);
    let suspect = if most(rows, is_cut_open) {
        find(&is_cut_open)
    } else if let Some(name) = rows.last().and_then(|row| macro_name(row.text)) {
        let is_call = |row: &Row<'_>| macro_name(&key(row)) == Some(name);
        if rows.len() > 1 && most(rows, is_call) { find(&is_call) } else { None }
    } else if most(rows, |row| numbered_token(row.text).is_some()) {
        find(&|row| !key(row).is_empty() && numbered_token(row.text).is_some_and(is_single_quoted))
    } else if count(rows, |row| is_single_quoted(&key(row))) > 0 {
        find(&|row| splits_single_quotes(&key(row), row.text, dialect.separator.0))
    } else {
        None
    };
    let Some(index) = suspect else { return };
    let message = format!(
        "{} was read as a key, but this file looks like source code, not like rows of keys; write \
         one key on each line, without the code around it, or put the keys in double quotes if \
         they are meant",
        Excerpt(&key(&rows[index]))
    );
    diagnostics.warn_of_root_cause(rows[index].line, message);
}

/// Whether the separator split a pair of brackets, leaving a key such as `WORD("fetch"` or
/// `{"auto"`.
fn splits_brackets(key: &str, line: &str) -> bool {
    let splits = |[open, close]: [u8; 2]| {
        has_byte(key, open) != has_byte(key, close) && has_byte(line, open) && has_byte(line, close)
    };
    has(key, char::is_alphanumeric) && (splits(*b"()") || splits(*b"{}") || splits(*b"[]"))
}

/// Whether the separator stands inside a string in single quotes, as in `',',4`.
fn splits_single_quotes(key: &str, line: &str, separator: u8) -> bool {
    let Some(rest) = line.trim_ascii().strip_prefix("'") else { return false };
    let (inside, after) = cut_first(rest, "'");
    key.starts_with("'")
        && key.len() <= inside.len()
        && after.as_bytes().first() == Some(&separator)
}

/// The macro's name, if the text is a call of a C macro such as `KEYWORD(auto)`.
fn macro_name(text: &str) -> Option<&str> {
    let (name, arguments) = cut_first(text.trim_ascii(), "(");
    let is_name = !name.is_empty() && !has(name, |char| !matches!(char, 'A'..='Z' | '_'));
    (is_name && has(arguments, char::is_alphabetic) && has_byte(arguments, b')')).then_some(name)
}

/// Returns the token if the line looks like one from an ANTLR token file, such as `NAME=9` or
/// `'in'=7`.
fn numbered_token(line: &str) -> Option<&str> {
    let (token, number) = cut_last(line.trim_ascii(), "=");
    (!token.is_empty() && whole(number).is_some()).then_some(token)
}

fn is_single_quoted(text: &str) -> bool {
    matches!(text.as_bytes(), [b'\'', _, .., b'\''])
}

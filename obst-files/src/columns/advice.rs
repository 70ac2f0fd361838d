//! Builds the advice in messages: which columns to choose, in a form that the user can copy.

use super::assign::{Ambiguity, assign};
use super::content::{Content, could_be_weights};
use super::dialect::Dialect;
use super::roles::{Role, Roles};
use super::sheet::{Record, Sheet};
use super::{fit, header};
use crate::diagnostics::Excerpt;
use crate::number::{is_number, readings};
use crate::options::{Advice, Column, Columns, Kind, ReadOptions};
use crate::rows::Row;
use crate::separator::{SPACES, Separator, TAB};
use crate::slices::{all, count, first};
use crate::strings::{any_of, has, has_byte};

/// Returns the text that a user would write to choose these columns, either as a macro option or as
/// command-line flags.
pub fn choice_of(roles: Roles, dialect: &Dialect<'_>) -> String {
    choice_with_header(dialect.header_row(), roles, dialect.separator, dialect)
}

/// Like [`choice_of`], but takes the columns' names from `header`. The result also names the
/// separator if automatic detection would pick a different one, or would be unsure.
pub fn choice_with_header(
    header: Option<&Row<'_>>,
    roles: Roles,
    separator: Separator,
    dialect: &Dialect<'_>,
) -> String {
    let column = |place: Option<usize>| Some(label(header, place?));
    let (key, weight, value) = (column(roles.key), column(roles.weight), column(roles.value));
    let columns = Columns { key, weight, value, separator: None };
    let mut options = ReadOptions { columns, ..*dialect.options };
    let (found, rival) = fit::best(dialect.source, dialect.kind, &options);
    if found.separator != separator || rival.is_some() {
        options.columns.separator = Some(separator);
    }
    options.choice_as_written()
}

impl ReadOptions {
    /// Formats `self.columns` as the user would write it: as a macro option or as flags.
    pub(crate) fn choice_as_written(&self) -> String {
        let Columns { key, weight, value, separator } = &self.columns;
        let is_macro = matches!(self.advice, Advice::MacroOption);
        let (mut text, gap) = (String::new(), if is_macro { ", " } else { " " });
        for (role, column) in &[("key", key), ("weight", weight), ("value", value)] {
            let label = match column {
                None => continue,
                Some(Column::Number(number)) => format!("{number}"),
                Some(Column::Name(name)) if !is_macro && !has(name, needs_quotes) => name.clone(),
                Some(Column::Name(name)) => format!("{name:?}"),
            };
            text += &match is_macro {
                true => format!("{gap}{role} = {label}"),
                false => format!("{gap}--{role}-column {label}"),
            };
        }
        if let Some(separator) = separator {
            let name = if is_macro { "separator =" } else { "--separator" };
            text += &format!("{gap}{name} \"{}\"", separator.typed());
        }
        let text = text.trim_start_matches(any_of(gap));
        match self.advice {
            Advice::MacroOption => format!("`columns({text})`"),
            Advice::Flags => format!("`{text}`"),
            Advice::Conversion => format!("`obst count --top all --add FILE {text}` to convert it"),
        }
    }
}

fn needs_quotes(char: char) -> bool {
    !char.is_alphanumeric() && char != '_'
}

/// Refers to a column by its name, or by its number if the name is not unique or would need escapes
/// in Rust or in a shell.
fn label(header: Option<&Row<'_>>, column: usize) -> Column {
    let Some(header) = header else { return Column::Number(column + 1) };
    let name = header.cell(column).text;
    let is_usable = count(header.cells(), |cell| cell.text == name) == 1
        && has(name, char::is_alphabetic)
        && !has(name, char::is_control)
        && !name.contains(any_of("\"\\$`!"))
        && !name.starts_with("-")
        && name.len() <= 60;
    if is_usable { Column::Name(name.into()) } else { Column::Number(column + 1) }
}

/// Lists a row's columns for a message, as in ``1 `rank`, 2 `lemma` ``. If the argument `only` is
/// `Some`, the list is limited to the columns in it.
pub fn list(row: &Row<'_>, only: Option<&[usize]>) -> String {
    const MOST: usize = 20;
    let (mut text, length) = (String::new(), only.map_or(row.cells().len(), <[usize]>::len));
    for index in 0..length.min(MOST) {
        let column = only.map_or(index, |only| only[index]);
        let comma = if index == 0 { "" } else { ", " };
        text += &format!("{comma}{} {}", column + 1, Excerpt(row.cell(column).text));
    }
    if length > MOST { text + ", …" } else { text }
}

/// The first column that is not yet the key, weight or value column and could hold weights. A
/// column of row numbers is skipped.
pub fn free_numbers(body: &[Row<'_>], roles: Roles, width: usize) -> Option<usize> {
    first(width, |column| {
        roles.is_free(column)
            && Content::of(body, column) == Content::Numbers
            && could_be_weights(body, column)
    })
}

/// Returns advice that suggests the most likely columns. It is used when a file's first row does
/// not fit the columns that were tried.
pub fn likely_columns(dialect: &Dialect<'_>) -> String {
    let [top, rest @ ..] = &dialect.sample[dialect.header.unwrap_or(0)..] else {
        return String::new();
    };
    let by_name = || likely_under(Some(top), rest, top.cells().len(), dialect);
    let by_number = || likely_under(None, &dialect.sample, top.cells().len(), dialect);
    if top.width == 1 && dialect.options.needs_values {
        if !all(&dialect.sample, |row| has_byte(row.text.trim_ascii(), b' ')) {
            return "give each key its value, under a header such as `key,value`".into();
        }
        let choice = choice_with_header(None, Roles::new(0, None, Some(1)), SPACES, dialect);
        format!("choose the columns, as in {choice}")
    } else if dialect.header.is_some() {
        format!("choose among the columns {}, as in {}", list(top, None), by_name())
    } else if top.has_number() || top.width == 1 {
        format!("choose the columns, as in {}", by_number())
    } else if rest.is_empty() && top.width > 2 {
        "if these are many keys on one line, write one on each line".into()
    } else {
        format!(
            "if this is a header row, choose its columns by name, as in {}, and if not by number, \
             as in {}",
            by_name(),
            by_number()
        )
    }
}

fn likely_under(
    header: Option<&Row<'_>>,
    body: &[Row<'_>],
    width: usize,
    dialect: &Dialect<'_>,
) -> String {
    let (options, no_header) = (dialect.options, Row::default());
    let header_row = header.unwrap_or(&no_header);
    let (mut roles, ambiguity) = assign(Roles::default(), width, header_row, body, options);
    if let (Some(Ambiguity { role: Role::Key, columns, .. }), Some(_)) = (ambiguity, header) {
        roles.key = Some(columns[0]);
    }
    if roles.key.is_none() {
        roles = Roles { key: roles.value.or(Some(0)), value: None, ..roles };
    }
    let fits_weights = |&column: &usize| {
        roles.key != Some(column) && (body.is_empty() || could_be_weights(body, column))
    };
    roles.weight = roles.weight.filter(fits_weights);
    if roles.weight.is_none() && (width > 2 || !options.needs_values) {
        roles.weight = free_numbers(body, roles, width);
    }
    if !options.needs_values {
        roles.value = None;
    } else if roles.value.is_none() {
        roles.value = first(width, |column| roles.is_free(column)).or(roles.weight);
    }
    choice_with_header(header, roles, dialect.separator, dialect)
}

/// Appends advice to `cause`, an error message about a weight that cannot be parsed. The advice
/// suggests how to correct the row, or which other columns to choose.
pub fn for_weight(sheet: &Sheet<'_>, record: &Record<'_>, cause: String) -> String {
    let (dialect, top, weight) = (&sheet.dialect, &sheet.records[0], record.weight.text);
    // If a header or the user named the weight column, one bad weight does not mean that the column
    // is wrong. In that case, suggest other columns only if the weight column holds mostly text.
    let is_text = |column| Content::of(dialect.body(), column) == Content::Text;
    let suspects_columns = record.line == top.line
        && (dialect.is_guessed() || dialect.roles.weight.is_some_and(is_text));
    let quote_spaces = "put a key that holds a space in double quotes";
    let hint = if is_number(weight) {
        if dialect.kind == Kind::Profile || !matches!(readings(weight), [Err(_), Err(_)]) {
            return cause;
        }
        let values = Roles { weight: None, value: dialect.roles.weight, ..dialect.roles };
        &format!("or if the column holds values, choose {}", choice_of(values, dialect))
    } else if suspects_columns && dialect.is_guessed() && header::lacks_key(&dialect.sample[0]) {
        let choice = likely_under(dialect.sample.first(), &dialect.sample[1..], 2, dialect);
        return format!(
            "no column of this header is a key; add one named `key`, or choose {choice}"
        );
    } else if suspects_columns && dialect.separator == SPACES {
        &format!("{quote_spaces}, or {}", likely_columns(dialect))
    } else if suspects_columns {
        &likely_columns(dialect)
    } else if !dialect.is_guessed() || !top.weight.text.is_empty() && !is_number(top.weight.text) {
        return cause;
    } else if is_number(record.key.text) {
        "if the weights come first, say so in a header row: `weight`, `key`"
    } else if dialect.separator == SPACES {
        quote_spaces
    } else {
        "a header row names the columns `key`, `weight` or `value` and has no data above it, \
         and a key that holds the separator goes in double quotes"
    };
    format!("{cause}; {hint}")
}

/// Returns the macro option or the flags with which each whole line is read as one key.
pub fn choice_of_whole_lines(dialect: &Dialect<'_>) -> String {
    choice_with_header(None, Roles::LIST, TAB, dialect)
}

//! Reports rows that are valid but probably do not mean what they say, such as a title that would
//! be read as a key.
//!
//! A key in double quotes is never reported, because the quotes show that it is meant as a key.

use super::advice::choice_of_whole_lines;
use super::lists::is_name;
use super::sheet::{Record, Sheet};
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::number::is_number;
use crate::options::Kind;
use crate::separator::{COMMA, SPACES};
use crate::slices::{all, count};
use crate::strings::{any_of, cut_last, has, has_byte, has_part};

pub fn check(sheet: &Sheet<'_>, diagnostics: &mut Diagnostics) {
    let Sheet { dialect, records, .. } = sheet;
    let lone_keys = count(records, Record::has_only_key);
    if let [first, second, ..] = &records[..] {
        check_fence(sheet, diagnostics);
        if dialect.is_guessed()
            && (dialect.separator == SPACES || lone_keys == records.len())
            && all(records, is_assignment)
        {
            let message = "the rows seem to be `key: weight` or `key=weight`; separate the columns \
                with a tab, a comma, a semicolon or spaces, or put the keys in double quotes";
            diagnostics.error(first.line, message.into());
        }
        if dialect.header.is_none() && first.has_only_key() && !first.key.quoted {
            check_title(sheet, [first, second], lone_keys, diagnostics);
        }
    }
    if lone_keys > 0 {
        check_lone_keys(sheet, lone_keys, diagnostics);
    }
    if dialect.is_guessed() && sheet.has_values() {
        check_third_cells(sheet, diagnostics);
    }
}

/// Reports a file that is still inside a Markdown code fence, as text copied from a README or a
/// chat may be.
fn check_fence(sheet: &Sheet<'_>, diagnostics: &mut Diagnostics) {
    let last = &sheet.records[sheet.records.len() - 1];
    let is_fence = last.key.text == "```" && !last.key.quoted && last.has_only_key();
    if is_fence && sheet.dialect.source.text.trim_ascii().starts_with("```") {
        let message = "the file is inside a Markdown code fence; delete its first and last line";
        diagnostics.error(last.line, message.into());
    }
}

fn is_assignment(record: &Record<'_>) -> bool {
    let (name, number) = cut_last(record.key.text, ":=");
    let is_word = has(name, char::is_alphabetic) && !name.ends_with("..");
    !record.key.quoted
        && is_word
        && if record.has_only_key() { is_number(number) } else { number.is_empty() }
}

/// Reports a first row that may be a title. In a file without a header, a title looks exactly like
/// a key that has no weight.
fn check_title(
    sheet: &Sheet<'_>,
    [first, second]: [&Record<'_>; 2],
    lone_keys: usize,
    diagnostics: &mut Diagnostics,
) {
    let (key, rest) = (first.key.text, &sheet.records[1..]);
    let has_capital =
        |record: &Record<'_>| record.key.text.chars().next().is_some_and(char::is_uppercase);
    let stands_out = has_capital(first) && all(rest, |record| !has_capital(record));
    let lower = key.to_ascii_lowercase();
    let last_word = cut_last(lower.trim_end_matches(any_of("s:")), " ").1;
    let names_keys = has_capital(first) && matches!(last_word, "key" | "keyword" | "word");
    let is_title = if lone_keys < sheet.records.len() {
        let is_only_phrase = has_byte(key, b' ') && all(rest, |it| !has_byte(it.key.text, b' '));
        (lone_keys == 1 || is_only_phrase)
            && (stands_out || names_keys || has_byte(key, b' ') || second.line > first.line + 1)
    } else {
        stands_out && names_keys
    };
    let is_section = matches!(key.as_bytes(), [b'[', _, _, _, .., b']'])
        && has(key, char::is_lowercase)
        && is_name(&key[1..key.len() - 1]);
    let fix = "delete a title or put `# ` before it, and put a key in double quotes";
    if is_title || key.starts_with("sep=") {
        diagnostics.error(first.line, format!("{} may be a title or a key; {fix}", Excerpt(key)));
    } else if is_section && !second.key.text.starts_with("[") && !sheet.dialect.is_chosen() {
        let cause = "was read as a key, but may be the title of a section, as in an INI file";
        diagnostics.warn(first.line, format!("{} {cause}; {fix}", Excerpt(key)));
    }
}

/// Checks the rows that have only a key. `lone_keys` is their number.
fn check_lone_keys(sheet: &Sheet<'_>, lone_keys: usize, diagnostics: &mut Diagnostics) {
    let Sheet { dialect, records, .. } = sheet;
    let has_counts =
        lone_keys < records.len() || dialect.header.is_some() && dialect.roles.weight.is_some();
    // If most rows have only a key, the row `utf 8` is ambiguous. It may be the key `utf 8`, or the
    // key `utf` with the weight 8.
    let mostly_list =
        dialect.is_guessed() && dialect.separator == SPACES && 2 * lone_keys > records.len();
    let (is_chosen, mut comment) = (dialect.is_chosen(), None);
    for record in records {
        let (line, key, is_plain) = (record.line, record.key.text, !record.key.quoted);
        if diagnostics.is_full_at(line) {
            break;
        } else if !record.has_only_key() {
            if mostly_list && is_plain && is_number(record.weight.text) {
                diagnostics
                    .error(line, one_cell_or_two(sheet, &format!("{key} {}", record.weight.text)));
            }
        } else if is_plain && !is_chosen && hides_weight(key) {
            diagnostics.error(line, one_cell_or_two(sheet, key));
        } else if is_plain && key.len() > 7 && key.starts_with("<<<<<<< ") {
            diagnostics.error(line, "the file has a merge conflict; resolve it".into());
        } else if has_counts && dialect.kind == Kind::Profile {
            diagnostics.error(
                line,
                format!("{} has no count; give it one, or delete the row", Excerpt(key)),
            );
        } else if is_plain && !is_chosen && comment.is_none() && has_foreign_comment(key) {
            comment = Some(record);
        }
    }
    if let Some(Record { line, key, .. }) = comment {
        let message = format!(
            "{} was read as a key, but seems to hold a comment; start a comment with `# `, and put \
             a key in double quotes",
            Excerpt(key.text)
        );
        diagnostics.warn(*line, message);
    }
    if let Some(line) = sheet.lone_separator {
        let message = "the separator alone may be a key or an empty row; \
            put a key in double quotes, and delete an empty row";
        diagnostics.error(line, message.into());
    }
}

/// Whether a key ends in a separator and a number, as `if;120` does in a file separated by commas.
fn hides_weight(key: &str) -> bool {
    let [.., b'0'..=b'9' | b'%' | b'|'] = key.as_bytes() else { return false };
    let (before, after) = cut_last(key.trim_end_matches(any_of(" |")), " \t,;|");
    !before.is_empty() && is_number(after)
}

/// Whether a key contains a comment in the style of INI files, Lisp, TeX or HTML.
fn has_foreign_comment(key: &str) -> bool {
    let starts =
        matches!(key.as_bytes(), [b';', ..] | [b'%', b' ', ..] | [b'<', b'!', b'-', b'-', ..]);
    has_byte(key, b' ') && (starts || has_part(key, " ; ")) && has(key, char::is_alphabetic)
}

fn one_cell_or_two(sheet: &Sheet<'_>, text: &str) -> String {
    format!(
        "{} may be one key, or a key and its weight; put the key in double quotes, and use one \
         separator throughout: a tab, a comma, a semicolon or spaces. If each line is a key, \
         choose {}",
        Excerpt(text),
        choice_of_whole_lines(&sheet.dialect)
    )
}

/// Reports a row whose third cell may not be a real cell. In `if,1,200`, the `200` may be the rest
/// of the weight 1,200. In a profile, a row may also have three cells because its word contains the
/// separator.
fn check_third_cells(Sheet { dialect, records, .. }: &Sheet<'_>, diagnostics: &mut Diagnostics) {
    let is_profile = dialect.kind == Kind::Profile;
    let may_split_numbers = dialect.separator == COMMA
        && (is_profile || !all(records, |record| !record.value.text.is_empty()));
    for record in records {
        let (weight, value) = (record.weight.text, record.value.text);
        if value.is_empty() {
            continue;
        }
        if may_split_numbers && !record.value.quoted && is_number(&format!("{weight},{value}")) {
            let message = format!(
                "`{weight},{value}` may be one weight or two cells; put a weight that holds a \
                 comma in double quotes, or name every column in a header row"
            );
            diagnostics.error(record.line, message);
        } else if is_profile
            && (weight.is_empty() || dialect.separator == SPACES && is_number(weight))
        {
            let message = "a row of a profile is a word and its count; put a word that holds \
                the separator in double quotes, or name every column in a header row";
            diagnostics.error(record.line, message.into());
        }
    }
}

//! Checks a file that was read as a plain list, with one key on each line. It looks for signs that
//! the lines hold more than one key, or more than just a key.
//!
//! One odd line proves little, because a key may contain spaces, as `New York` does. So a sign is
//! reported only if most lines show it.

use super::advice::{choice_of_whole_lines, choice_with_header};
use super::dialect::Dialect;
use super::roles::Roles;
use super::sheet::{Record, Sheet};
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::limits::SAMPLE_ROWS;
use crate::separator::SPACES;
use crate::slices::{all, count, first};
use crate::strings::{cut_first, has, has_part};

pub fn check(Sheet { dialect, records, .. }: &Sheet<'_>, diagnostics: &mut Diagnostics) {
    let records = &records[..records.len().min(SAMPLE_ROWS)];
    if records.is_empty() || !dialect.is_guessed() || !all(records, Record::has_only_key) {
        return;
    }
    let (line, key) = (records[0].line, Excerpt(records[0].key.text));
    if is_aligned(records) {
        report_aligned(records, dialect, diagnostics);
    } else if is_running_text(records) {
        let message = format!(
            "{key} was read as one key, but may be many on one line; write one key on each line, \
             or choose {} if each line is one",
            choice_of_whole_lines(dialect)
        );
        diagnostics.warn(line, message);
    } else if let Some(form) = shared_form(records) {
        let message = format!(
            "{key} was read as one key, but the lines seem to be {form}; keep only the keys, or \
             put them in double quotes if they are meant"
        );
        diagnostics.warn(line, message);
    }
}

/// Refuses a list whose lines seem to have two columns. The message suggests choices of columns,
/// but leaves out any choice with which the file could not be read.
fn report_aligned(records: &[Record<'_>], dialect: &Dialect<'_>, diagnostics: &mut Diagnostics) {
    let options = dialect.options;
    let rows = Dialect::new(dialect.source, SPACES, dialect.kind, options).sample;
    let pairs = || choice_with_header(None, Roles::new(0, None, Some(1)), SPACES, dialect);
    let fix = if all(&rows, |row| row.width == rows[0].width) {
        let keys = choice_with_header(None, Roles::LIST, SPACES, dialect);
        format!("for two columns choose {}, for the keys alone {keys}", pairs())
    } else if options.refuses_values {
        "for the keys alone, delete the rest of each line".into()
    } else if options.needs_values || !all(&rows, |row| row.width <= 2) {
        "for two columns, put a comma between each key and its value, under the header \
         `key,value`"
            .into()
    } else {
        format!("for two columns choose {}, for the keys alone delete the second", pairs())
    };
    let has_gap = |index: usize| has_part(records[index].key.text, "  ");
    let record = &records[first(records.len(), has_gap).unwrap_or(0)];
    let message = format!(
        "{} may be one key, or a key and its value; {fix}, and put a key with a run of spaces in \
         double quotes",
        Excerpt(record.key.text)
    );
    diagnostics.error(record.line, message);
}

/// Counts the unquoted keys that pass `test`.
fn count_keys(records: &[Record<'_>], test: &dyn Fn(&str) -> bool) -> usize {
    count(records, |record| !record.key.quoted && test(record.key.text))
}

fn after_first_word(key: &str) -> &str {
    cut_first(key, " ").1.trim_ascii_start()
}

/// Whether the lines look like columns that are aligned with spaces. They do if most lines contain
/// two consecutive spaces. They also do if any line contains two consecutive spaces, and the second
/// word starts at the same offset in every line.
fn is_aligned(records: &[Record<'_>]) -> bool {
    let second_word = |key: &str| key.len() - after_first_word(key).len();
    let start = second_word(records[0].key.text);
    let lined_up = count_keys(records, &|key| start < key.len() && second_word(key) == start);
    let gapped = count_keys(records, &|key| has_part(key, "  "));
    2 * gapped > records.len() || gapped > 0 && lined_up == records.len()
}

/// Whether the file seems to have many keys on each line. This is true of a one-line file with at
/// least three words. It is true of a longer file if every line but the last has at least six
/// words.
fn is_running_text(records: &[Record<'_>]) -> bool {
    let (full, least) = match records {
        [full @ .., _] if !full.is_empty() => (full, 6),
        _ => (records, 3),
    };
    count_keys(full, &|key| words(key) >= least) == full.len()
}

/// Counts the words in a key, to detect a line that holds several keys. Returns 0 for a capitalised
/// key, which is probably one name or one sentence.
fn words(mut key: &str) -> usize {
    if let [b'A'..=b'Z', b'a'..=b'z', ..] = key.as_bytes() {
        return 0;
    }
    let mut count = 0;
    while !key.is_empty() {
        (key, count) = (after_first_word(key), count + 1);
    }
    count
}

/// Whether the text could be the name of a section or a setting in an INI file.
pub fn is_name(text: &str) -> bool {
    has(text, char::is_alphabetic)
        && !has(text, |it| !it.is_alphanumeric() && !matches!(it, '_' | '-' | '.' | ' '))
}

/// The name of another format that the lines resemble, for use in a message.
fn shared_form(records: &[Record<'_>]) -> Option<&'static str> {
    let all = |test: &dyn Fn(&str) -> bool| {
        records.len() > 1 && count_keys(records, test) == records.len()
    };
    let has_sign = |sign| all(&|key| cut_first(after_first_word(key), " ").0 == sign);
    let settings = count_keys(records, &|key| {
        let (name, value) = cut_first(key, "=");
        is_name(name) && !value.is_empty()
    });
    let sections = count_keys(records, &|key| matches!(key.as_bytes(), [b'[', .., b']']));
    let is_yaml_pair = |key: &str| {
        let (name, value) = cut_first(key, " ");
        name.ends_with(":") && !value.is_empty() && !has(name, char::is_uppercase)
    };
    if has_sign("=>") || has_sign("->") || has_sign("=") || has_sign("|") {
        Some("pairs of a key and a value")
    } else if settings >= sections && settings + sections > records.len().max(2) / 2 {
        Some("settings, as in an INI or TOML file")
    } else if all(&is_yaml_pair) {
        Some("a YAML map")
    } else if all(&|key| key.starts_with("- ") || key.ends_with(":"))
        && !all(&|key| key.ends_with(":"))
        || all(&|key| key.starts_with("* "))
    {
        Some("a YAML or Markdown list")
    } else if all(&|key| matches!(key.as_bytes(), [b'\'', _, _, .., b'\''])) {
        Some("strings in single quotes")
    } else {
        None
    }
}

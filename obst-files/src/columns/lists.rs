//! A list of bare keys whose lines seem to hold more than a key.
//!
//! A key may have spaces in it, as `New York` has, so only what most lines share is evidence.

use super::places::{ABSENT, Places};
use super::sheet::{Record, Sheet};
use super::spelling::spell;
use crate::faults::{Faults, shown};
use crate::limits::SAMPLE_ROWS;
use crate::strings::{contains, cut_first, has_text, trim_start};

pub fn check(sheet: &Sheet<'_>, faults: &mut Faults) {
    let records = &sheet.records[..sheet.records.len().min(SAMPLE_ROWS)];
    let Some(first) = records.first() else { return };
    for record in records {
        if !record.is_bare() {
            return;
        }
    }
    let choose = |places| spell(Places::of(places), None, sheet.options);
    let (line, key) = (first.line, shown(first.key.text));
    if is_aligned(records) {
        let message = format!(
            "{key} may be one key, or a key and its value; for two columns choose {}, and put a \
             key with a run of spaces in double quotes",
            choose([0, ABSENT, 1])
        );
        faults.add(line, &message);
    } else if is_running_text(records) {
        let message = format!(
            "{key} was read as one key, but may be many on one line; write one key on each line, \
             or choose {} if each line is one",
            choose([0, ABSENT, ABSENT])
        );
        faults.warn(line, &message);
    } else if let Some(form) = shared_form(records) {
        let message = format!(
            "{key} was read as one key, but the lines seem to be {form}; keep only the keys, or \
             put them in double quotes if they are meant"
        );
        faults.warn(line, &message);
    }
}

/// How many of the keys that are not in quotes pass a test.
fn count(records: &[Record<'_>], test: &dyn Fn(&str) -> bool) -> usize {
    let mut count = 0;
    for record in records {
        count += usize::from(!record.key.quoted && test(record.key.text));
    }
    count
}

/// Whether runs of spaces part most of the lines, or line up their second words.
fn is_aligned(records: &[Record<'_>]) -> bool {
    let second_word = |key: &str| key.len() - trim_start(cut_first(key, " ").1, " ").len();
    let start = second_word(records[0].key.text);
    let lined_up = count(records, &|key| start < key.len() && second_word(key) == start);
    let gapped = count(records, &|key| has_text(key, "  "));
    2 * gapped > records.len() || gapped > 0 && lined_up == records.len()
}

/// Whether the file is one line of three words or more, or wraps after six or more on each line.
fn is_running_text(records: &[Record<'_>]) -> bool {
    let (full, least) = match records {
        [full @ .., _] if !full.is_empty() => (full, 6),
        _ => (records, 3),
    };
    count(full, &|key| words(key) >= least) == full.len()
}

/// 0 for a name or a sentence, which starts with a capital.
fn words(mut key: &str) -> usize {
    if let [b'A'..=b'Z', b'a'..=b'z', ..] = key.as_bytes() {
        return 0;
    }
    let mut count = 0;
    while !key.is_empty() {
        (key, count) = (trim_start(cut_first(key, " ").1, " "), count + 1);
    }
    count
}

/// What all the lines look like, if not like keys.
fn shared_form(records: &[Record<'_>]) -> Option<&'static str> {
    let all =
        |test: &dyn Fn(&str) -> bool| records.len() > 1 && count(records, test) == records.len();
    for sign in ["=>", "->", "=", "|"] {
        if all(&|key| cut_first(trim_start(cut_first(key, " ").1, " "), " ").0 == sign) {
            return Some("pairs of a key and a value");
        }
    }
    let is_yaml_pair = |key: &str| {
        let (name, value) = cut_first(key, " ");
        name.ends_with(":") && !value.is_empty() && !contains(name, char::is_uppercase)
    };
    if all(&is_yaml_pair) {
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

//! Refuses files in other formats, such as JSON, whose lines would otherwise be read as keys.
//!
//! One symbol proves nothing, since `[`, `%%` and `|` are valid keys. The test for each format
//! therefore looks for a combination of signs that a real key file would not have.

use super::reader::Source;
use crate::diagnostics::Diagnostics;
use crate::limits::SAMPLE_ROWS;
use crate::options::Kind;
use crate::strings::{any_of, cut_first, cut_last, digits, has, has_byte, has_part};

pub fn check(source: Source<'_>, kind: Kind, diagnostics: &mut Diagnostics) {
    let text = source.text.trim_ascii();
    let (form, fix) = if is_json(text) || is_json(assigned(text)) {
        ("JSON, or a list in source code", "write one key on each line, as `jq -r '.[]'` does")
    } else if text.starts_with("<?xml version") || is_html(text) {
        ("XML or HTML", "export the keys as CSV, or write one on each line")
    } else if is_gperf(source, kind) {
        ("a gperf or lex file", "keep only the keywords, which follow the first `%%`")
    } else if is_drawn_table(source) {
        ("a table drawn by psql, another SQL shell or Markdown", "export it as CSV (`psql --csv`)")
    } else if is_hunspell(source) {
        (
            "a Hunspell dictionary, which starts with its number of words",
            "expand it with `unmunch`, or delete the first line and each `/` with its flags",
        )
    } else {
        return;
    };
    let message = format!(
        "this seems to be {form}, not rows of keys; {fix}, or put the keys in double quotes if \
         they are meant"
    );
    diagnostics.error(1, message);
}

/// The right side of an assignment such as `KEYWORDS = ["if", "else"];`.
fn assigned(text: &str) -> &str {
    let (name, _) = cut_first(cut_first(text, "\r\n").0, "=");
    text.get(name.len() + 1..).unwrap_or_default().trim_matches(any_of(" &;"))
}

fn is_json(text: &str) -> bool {
    let ([b'[' | b'{', ..], [.., b']' | b'}']) = (text.as_bytes(), text.as_bytes()) else {
        return false;
    };
    let inner = text.trim_start_matches(any_of("[{ \t\r\n"));
    let quote = match inner.as_bytes() {
        [b'"', ..] => "\"",
        [b'\'', ..] => "'",
        _ => return has_byte(text, b',') && is_made_of(text, "[]0123456789-., \t\r\n"),
    };
    // In JSON, the first string is followed by `:`, `]` or another item. In a row such as `"a",1`,
    // it is followed by a weight.
    let (string, after) = cut_first(&inner[1..], quote);
    let is_inline = cut_first(text, "\r\n").0.len() > text.len() - inner.len();
    !has(string, char::is_control)
        && match after.trim_ascii_start().as_bytes() {
            [b':', ..] => true,
            [b',', rest @ ..] => is_inline || matches!(rest.trim_ascii_start(), [b'"' | b'\'', ..]),
            [b']'] => is_inline || text[..text.len() - inner.len()].ends_with("  "),
            _ => false,
        }
}

fn is_html(text: &str) -> bool {
    (text.starts_with("<!DOCTYPE html") || text.starts_with("<!doctype html"))
        && text.ends_with("</html>")
        && has_part(text, "=\"")
}

/// Whether the file looks like input for gperf or lex. Such input has a declaration, and later a
/// `%%` line. Two `%%` lines with no declaration also count, unless the file is read as a profile.
fn is_gperf(source: Source<'_>, kind: Kind) -> bool {
    let mut declared = false;
    for (number, line) in source.lines() {
        let line = line.trim_ascii();
        if line == "%%" && declared {
            return true;
        } else if !declared && number > SAMPLE_ROWS {
            break;
        }
        declared = declared || is_declaration(line) || line == "%%" && kind == Kind::Keys;
    }
    false
}

fn is_declaration(line: &str) -> bool {
    let (word, rest) = cut_first(line, " =");
    match word {
        "#include" => rest.starts_with("<") || rest.starts_with("\""),
        "struct" => has_byte(rest, b'{') || rest.ends_with(";"),
        "/*" | "%define" | "%language" | "%option" => has(rest, char::is_alphabetic),
        "%struct-type" | "%readonly-tables" | "%ignore-case" | "%compare-lengths" => true,
        "%compare-strncmp" | "%global-table" | "%includes" | "%7bit" | "%pic" => true,
        _ => false,
    }
}

/// Whether the file is a table drawn with a ruled line such as `-----+---`. The ruled line must be
/// below a row such as `if | 120`, or the file must end with a row count such as psql's `(2 rows)`.
fn is_drawn_table(source: Source<'_>) -> bool {
    let last = cut_last(source.text.trim_ascii_end(), "\r\n").1;
    let counts_rows = last.starts_with("(") && (last.ends_with(" rows)") || last == "(1 row)");
    let (mut lines, mut above) = (source.lines(), "");
    while let Some((..=SAMPLE_ROWS, line)) = lines.next() {
        let is_rule = is_made_of(line, "-+|:= ─┼├┤│")
            && (has_part(line, "--") && line.len() > 3 || has_part(line, "──"));
        let has_joint = line.contains(any_of("|│+┼"));
        let below_cells =
            has_joint && above.contains(any_of("|│")) && has(above, char::is_alphanumeric);
        if is_rule && (counts_rows || below_cells) {
            return true;
        }
        above = line;
    }
    false
}

fn is_made_of(text: &str, set: &str) -> bool {
    text.trim_start_matches(any_of(set)).is_empty()
}

/// Whether the file looks like a Hunspell dictionary, which is a number followed by a list of
/// words. Either the number must equal the number of words, or enough words must have flags, as
/// `work/AB` does.
fn is_hunspell(source: Source<'_>) -> bool {
    let mut lines = source.lines();
    let Some((_, first)) = lines.next() else { return false };
    let Ok(stated) = first.trim_ascii().parse::<u64>() else { return false };
    let (mut words, mut numbers, mut flagged) = (0, 0, 0);
    for (_, line) in lines {
        let (word, flags) = cut_first(line, "/");
        if digits(line.as_bytes()) > 0 {
            numbers += 1;
        } else if !line.is_empty() {
            words += 1;
            // A Hunspell word may end in a slash and flags, as in `work/AB`. The `plain` of
            // `text/plain` and the `1.1` of `HTTP/1.1` must not be taken for such flags.
            let are_flags = matches!(flags.as_bytes(), [b'A'..=b'Z' | b'0'..=b'9', ..] | [_] | [_, _])
                && !has_byte(flags, b'.');
            flagged += u64::from(are_flags && !word.is_empty());
        }
    }
    let is_count = stated > 2 && stated == words + numbers;
    words > numbers && (is_count || 10 * flagged > words && (flagged > 1 || stated <= 2 * words))
}

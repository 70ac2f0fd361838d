//! Parses weights as people write them: `1200`, `1,200`, `1 200`, `1.2e3`, `0,25`, `25%`.

use obst_plan::{Weight, WeightError};

use crate::strings::{any_of, digits};

/// Parses a cell twice: first with a point as the decimal mark, and then with a comma.
pub fn readings(text: &str) -> [Result<Weight, WeightError>; 2] {
    [read_with(text, '.', ','), read_with(text, ',', '.')]
}

fn read_with(text: &str, decimal_mark: char, group_mark: char) -> Result<Weight, WeightError> {
    let (text, percent) = match text.strip_suffix("%") {
        Some(rest) => (rest.trim_end_matches(any_of(" \u{A0}\u{202F}")), true),
        None => (text, false),
    };
    let (mut plain, mut marks) = (String::new(), 0);
    // `group` counts the digits of the current digit group. It is `None` after the integer part.
    let mut group = Some(0);
    for char in text.chars() {
        let groups = char == group_mark
            || matches!(char, ' ' | '\'' | '_' | '’' | '\u{A0}' | '\u{2009}' | '\u{202F}');
        match (group, char) {
            (Some(digits), '0'..='9') => group = Some(digits + 1),
            (Some(0), '+' | '-') if plain.is_empty() => {}
            // Between two group marks, two digits are allowed as well as three, as in the Indian
            // 12,34,567.
            (Some(digits @ 1..=3), _) if groups && (marks == 0 || digits > 1) => {
                if plain.starts_with("0") {
                    return Err(WeightError::NotANumber);
                }
                (group, marks) = (Some(0), marks + 1);
                continue;
            }
            _ if groups => return Err(WeightError::NotANumber),
            (Some(0), ',') => return Err(WeightError::NotANumber),
            (Some(digits), _) if marks > 0 && digits != 3 => return Err(WeightError::NotANumber),
            _ => group = None,
        }
        plain.push(if char == decimal_mark { '.' } else { char });
    }
    if marks > 0 && group.is_some_and(|digits| digits != 3) {
        return Err(WeightError::NotANumber);
    }
    let weight: Weight = plain.parse()?;
    Ok(if percent { Weight::from_units(weight.units() / 100) } else { weight })
}

/// The fast path for the common case: a cell of up to 19 digits and nothing else.
pub fn whole(text: &str) -> Option<u64> {
    let bytes = text.as_bytes();
    let (mut value, mut at, length) = (0, 0, bytes.len());
    if length == 0 || length > 19 {
        return None;
    }
    while at < length {
        let digit @ b'0'..=b'9' = bytes[at] else { return None };
        value = value * 10 + (digit - b'0') as u64;
        at += 1;
    }
    Some(value)
}

/// Whether the text is meant as a number, even one that is negative or too large.
pub fn is_number(text: &str) -> bool {
    let [b'0'..=b'9' | b'.' | b'+' | b'-', ..] = text.as_bytes() else { return false };
    whole(text).is_some() || readings(text) != [Err(WeightError::NotANumber); 2]
}

/// Formats a weight so that it reads back unchanged. `1.125` could be taken for 1125, so it is
/// written as `1.1250`.
pub fn unambiguous(weight: Weight) -> String {
    let text = weight.to_string();
    if let [.., b'.', _, _, _] = text.as_bytes() { text + "0" } else { text }
}

/// Whether the space between `before` and `after` lies inside a number: `1 200`, `25 %`.
pub fn continues(before: &[u8], after: &[u8]) -> bool {
    let ([b'0'..=b'9', ..], [.., b'0'..=b'9']) = (before, before) else { return false };
    match after {
        [b'%'] | [b'%', ..=b' ', ..] => true,
        [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', rest @ ..] if before.len() < 30 => {
            let first = digits(before);
            matches!(rest, [] | [..=b' ' | b'.' | b',', ..])
                && before[0] != b'0'
                && first <= 3
                && before.get(first).is_none_or(|&byte| byte == b' ')
        }
        _ => false,
    }
}

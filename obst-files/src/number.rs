//! Weights as people write them: `1200`, `1,200`, `1 200`, `1.2e3`, `0,25`, `25%`.

use super::records::Record;
use super::shown;
use super::text::{cut_first, cut_last, digits, trim_end};
use obst_plan::{Weight, WeightError};

/// What a cell means if the decimal mark is a point, and if it is a comma.
fn readings(text: &str) -> [Result<Weight, WeightError>; 2] {
    [read_with(text, '.', ','), read_with(text, ',', '.')]
}

fn read_with(text: &str, decimal_mark: char, group_mark: char) -> Result<Weight, WeightError> {
    let (text, percent) = match text.strip_suffix("%") {
        Some(rest) => (trim_end(rest, " \u{A0}\u{202F}"), true),
        None => (text, false),
    };
    let (mut plain, mut marks) = (String::new(), 0);
    // The digits since the start or the last group mark, until the whole part ends.
    let mut group = Some(0);
    for char in text.chars() {
        let groups = char == group_mark
            || matches!(char, ' ' | '\'' | '_' | '’' | '\u{A0}' | '\u{2009}' | '\u{202F}');
        match (group, char) {
            (Some(digits), '0'..='9') => group = Some(digits + 1),
            (Some(0), '+' | '-') if plain.is_empty() => {}
            // Groups of two are the Indian way: 12,34,567.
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

/// The common case, quickly: up to 19 digits and nothing else.
fn whole(text: &str) -> Option<u64> {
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
pub(super) fn is_number(text: &str) -> bool {
    let [b'0'..=b'9' | b'.' | b'+' | b'-', ..] = text.as_bytes() else { return false };
    whole(text).is_some() || readings(text) != [Err(WeightError::NotANumber); 2]
}

/// Whether the space between `before` and `after` lies inside a number: `1 200`, `25 %`.
pub(super) fn continues(before: &[u8], after: &[u8]) -> bool {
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

/// Reads the weights of one file, whose plain cases settle what `1,200` and `1.200` mean.
pub(super) struct WeightReader<'a> {
    records: &'a [Record<'a>],
    separator: u8,
    habits: Option<Habits>,
}

/// What the numbers of a file that have only one reading show.
#[derive(Clone, Copy, Default)]
struct Habits {
    decimal_point: bool,
    decimal_comma: bool,
    /// As in `0,125`. A `0,25` is too little to overrule the usual meaning of `1,200`.
    long_decimal_comma: bool,
    no_mark: bool,
}

impl<'a> WeightReader<'a> {
    pub fn new(records: &'a [Record<'a>], separator: u8) -> Self {
        Self { records, separator, habits: None }
    }

    pub fn read(&mut self, text: &str) -> Result<Weight, String> {
        if let Some(count) = whole(text) {
            return Ok(count.into());
        }
        // With three places, the point might group thousands.
        let (units, places) = cut_first(text, ".");
        if let (Some(units), Some(fraction), 1 | 2 | 4..=18) =
            (whole(units), whole(places), places.len())
        {
            let step = Weight::ONE.units() / 10_u64.pow(places.len() as u32) as u128;
            return Ok(Weight::from_units(Weight::from(units).units() + fraction as u128 * step));
        }
        match readings(text) {
            [Ok(point), Ok(comma)] if point != comma => self.choose(text, point, comma),
            [Ok(weight), _] | [_, Ok(weight)] => Ok(weight),
            [Err(WeightError::NotANumber), Err(error)] | [Err(error), _] => {
                Err(format!("cannot read {}: {error}", shown(text)))
            }
        }
    }

    fn choose(&mut self, text: &str, point: Weight, comma: Weight) -> Result<Weight, String> {
        let habits = *self.habits.get_or_insert_with(|| habits(self.records));
        let has_comma = text.contains(',');
        match (habits.decimal_point, habits.decimal_comma) {
            (true, false) => return Ok(point),
            (false, true) if !has_comma || habits.long_decimal_comma => return Ok(comma),
            // Where every weight is like `1.200`, both readings give the same proportions.
            (false, false) if has_comma || !habits.no_mark || self.separator == b',' => {
                return Ok(point);
            }
            _ => {}
        }
        let (small, large) = (point.min(comma), point.max(comma));
        let places = cut_first(&small.to_string(), ".").1.len();
        let padding = if places == 3 { "0" } else { "" };
        Err(format!(
            "{} is ambiguous: its mark may group thousands or be a decimal mark; \
             write `{large}` or `{small}{padding}`",
            shown(text)
        ))
    }
}

fn habits(records: &[Record<'_>]) -> Habits {
    let mut habits = Habits::default();
    for record in records {
        let text = record.weight.text;
        if !text.contains(',') && !text.contains('.') {
            habits.no_mark |= !text.is_empty();
            continue;
        }
        match readings(text) {
            [Ok(_), Err(_)] => habits.decimal_point = true,
            [Err(_), Ok(_)] => {
                habits.decimal_comma = true;
                let places = cut_last(text, ",").1;
                habits.long_decimal_comma |= text.contains('.') || digits(places.as_bytes()) >= 3;
            }
            _ => {}
        }
    }
    habits
}

//! Parses the weights, and decides whether `1,200` and `1.200` mean 1200 or 1.2.

use obst_plan::{Weight, WeightError};

use crate::columns::{Record, Sheet};
use crate::diagnostics::Excerpt;
use crate::number::{readings, unambiguous, whole};
use crate::separator::COMMA;
use crate::strings::{cut_first, cut_last, digits, has_byte};

/// The number formats that appear among a file's unambiguous weights.
#[derive(Default)]
pub struct NumberFormats {
    decimal_point: bool,
    decimal_comma: bool,
    /// Whether some weight has a decimal comma with at least three digits after it (`0,125`), or
    /// with digit groups before it (`1.234,5`). Only then is `1,200` read as 1.2.
    long_decimal_comma: bool,
    /// Whether some weight has neither a point nor a comma.
    no_mark: bool,
}

/// Parses one weight. If the weight is ambiguous, like `1,200`, the formats of the file's other
/// weights decide. `known` caches those formats for later calls.
pub fn read(
    text: &str,
    sheet: &Sheet<'_>,
    known: &mut Option<NumberFormats>,
) -> Result<Weight, String> {
    if let Some(count) = whole(text) {
        return Ok(count.into());
    }
    // This is a fast path for plain decimals such as `0.25`. It does not handle exactly three
    // digits after the point, because `1.200` might mean 1200.
    let (units, places) = cut_first(text, ".");
    if let (Some(units), Some(fraction), 1 | 2 | 4..=18) =
        (whole(units), whole(places), places.len())
    {
        let step = Weight::ONE.units() / 10_u64.pow(places.len() as u32) as u128;
        return Ok(Weight::from_units(Weight::from(units).units() + fraction as u128 * step));
    }
    let (point, comma) = match readings(text) {
        [Ok(point), Ok(comma)] if point != comma => (point, comma),
        [Ok(weight), _] | [_, Ok(weight)] => return Ok(weight),
        [Err(WeightError::NotANumber), Err(error)] | [Err(error), _] => {
            return Err(format!("cannot read {}: {error}", Excerpt(text)));
        }
    };
    let formats = known.get_or_insert_with(|| formats(&sheet.records));
    let has_comma = has_byte(text, b',');
    match (formats.decimal_point, formats.decimal_comma) {
        (true, false) => Ok(point),
        (false, true) if !has_comma || formats.long_decimal_comma => Ok(comma),
        // If every weight looks like `1.200`, it does not matter whether that means 1.2 or 1200.
        // Only the ratios between the weights matter, and they are the same either way.
        (false, false) if has_comma || !formats.no_mark || sheet.dialect.separator == COMMA => {
            Ok(point)
        }
        _ => Err(format!(
            "{} is ambiguous: its mark may group thousands or be a decimal mark; write `{}` or `{}`",
            Excerpt(text),
            point.max(comma),
            unambiguous(point.min(comma))
        )),
    }
}

fn formats(records: &[Record<'_>]) -> NumberFormats {
    let mut formats = NumberFormats::default();
    for record in records {
        let text = record.weight.text;
        if !has_byte(text, b',') && !has_byte(text, b'.') {
            formats.no_mark |= !text.is_empty();
            continue;
        }
        match readings(text) {
            [Ok(_), Err(_)] => formats.decimal_point = true,
            [Err(_), Ok(_)] => {
                formats.decimal_comma = true;
                let places = cut_last(text, ",").1;
                formats.long_decimal_comma |=
                    has_byte(text, b'.') || digits(places.as_bytes()) >= 3;
            }
            _ => {}
        }
    }
    formats
}

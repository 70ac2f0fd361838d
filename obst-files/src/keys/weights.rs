//! From the cells of the weight column to weights.

use obst_plan::{Weight, WeightError};

use crate::columns::{Record, Sheet};
use crate::faults::Shown;
use crate::number::{readings, unambiguous, whole};
use crate::separator::COMMA;
use crate::strings::{cut_first, cut_last, digits, has_byte};

/// What the numbers of a file that have only one reading show.
#[derive(Default)]
pub struct Habits {
    decimal_point: bool,
    decimal_comma: bool,
    /// As in `0,125`. A `0,25` is too little to overrule the usual meaning of `1,200`.
    long_decimal_comma: bool,
    no_mark: bool,
}

/// Reads a weight. The sheet's plain cases settle what `1,200` and `1.200` mean, and `known` keeps
/// what they show for the next call.
pub fn read(text: &str, sheet: &Sheet<'_>, known: &mut Option<Habits>) -> Result<Weight, String> {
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
    let (point, comma) = match readings(text) {
        [Ok(point), Ok(comma)] if point != comma => (point, comma),
        [Ok(weight), _] | [_, Ok(weight)] => return Ok(weight),
        [Err(WeightError::NotANumber), Err(error)] | [Err(error), _] => {
            return Err(format!("cannot read {}: {error}", Shown(text)));
        }
    };
    let habits = known.get_or_insert_with(|| habits(&sheet.records));
    let has_comma = has_byte(text, b',');
    match (habits.decimal_point, habits.decimal_comma) {
        (true, false) => Ok(point),
        (false, true) if !has_comma || habits.long_decimal_comma => Ok(comma),
        // Where every weight is like `1.200`, both readings give the same proportions.
        (false, false) if has_comma || !habits.no_mark || sheet.dialect.separator == COMMA => {
            Ok(point)
        }
        _ => Err(format!(
            "{} is ambiguous: its mark may group thousands or be a decimal mark; write `{}` or `{}`",
            Shown(text),
            point.max(comma),
            unambiguous(point.min(comma))
        )),
    }
}

fn habits(records: &[Record<'_>]) -> Habits {
    let mut habits = Habits::default();
    for record in records {
        let text = record.weight.text;
        if !has_byte(text, b',') && !has_byte(text, b'.') {
            habits.no_mark |= !text.is_empty();
            continue;
        }
        match readings(text) {
            [Ok(_), Err(_)] => habits.decimal_point = true,
            [Err(_), Ok(_)] => {
                habits.decimal_comma = true;
                let places = cut_last(text, ",").1;
                habits.long_decimal_comma |= has_byte(text, b'.') || digits(places.as_bytes()) >= 3;
            }
            _ => {}
        }
    }
    habits
}

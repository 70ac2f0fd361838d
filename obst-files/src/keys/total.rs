//! A last row that adds up the others.

use obst_plan::Weight;

use super::file::KeyRow;
use crate::columns::Sheet;
use crate::faults::{Faults, Shown};
use crate::strings::any_of;

/// Whether this key, in the last row and without quotes, may be taken for the sum of the others.
pub fn names_total(key: &str) -> bool {
    matches!(
        key.trim_end_matches(any_of(":")),
        "Total" | "TOTAL" | "Totals" | "Sum" | "SUM" | "Grand Total" | "Grand total"
    )
}

/// A spreadsheet's last row may be the sum of the others.
pub fn check_total(sheet: &Sheet<'_>, rows: &[KeyRow], faults: &mut Faults) {
    let [others @ .., last] = rows else { return };
    if others.len() < 2 || !names_total(&last.key) || sheet.records[others.len()].key.quoted {
        return;
    }
    let mut sum = Weight::ZERO;
    for row in others {
        sum += row.weight.unwrap_or(Weight::ZERO);
    }
    // The cells may be rounded for show.
    if sum > Weight::ZERO
        && last.weight.is_some_and(|total| total.units().abs_diff(sum.units()) <= sum.units() / 200)
    {
        let message = format!(
            "{} may be the total of the rows above or a key; \
             delete a total, and put a key in double quotes",
            Shown(&last.key)
        );
        faults.add(last.line, message);
    }
}

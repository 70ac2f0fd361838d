//! Refuses a last row that is the total of the others, as spreadsheets often have.

use obst_plan::Weight;

use super::file::KeyRow;
use crate::columns::Sheet;
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::strings::any_of;

/// Whether this key is a word such as `Total`. If such a key is in the last row and has no quotes,
/// the reader may take that row for a spreadsheet's sum of the other rows.
pub fn names_total(key: &str) -> bool {
    matches!(
        key.trim_end_matches(any_of(":")),
        "Total" | "TOTAL" | "Totals" | "Sum" | "SUM" | "Grand Total" | "Grand total"
    )
}

pub fn check_total(sheet: &Sheet<'_>, rows: &[KeyRow], diagnostics: &mut Diagnostics) {
    let [others @ .., last] = rows else { return };
    if others.len() < 2 || !names_total(&last.key) || sheet.records[others.len()].key.quoted {
        return;
    }
    let mut sum = Weight::ZERO;
    for row in others {
        sum += row.weight.unwrap_or(Weight::ZERO);
    }
    // Allow an error of 0.5%, because a spreadsheet may have rounded the cells.
    if sum > Weight::ZERO
        && last.weight.is_some_and(|total| total.units().abs_diff(sum.units()) <= sum.units() / 200)
    {
        let message = format!(
            "{} may be the total of the rows above or a key; \
             delete a total, and put a key in double quotes",
            Excerpt(&last.key)
        );
        diagnostics.error(last.line, message);
    }
}

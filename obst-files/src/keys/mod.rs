//! Step 5: from records to keys and weights.

mod entries;
mod escapes;
mod key_rows;
mod profile;
mod total;
mod weights;

pub use entries::entries;
pub use escapes::{escape, needs_escapes};
pub use key_rows::KeyRow;
pub use profile::add_up;
pub use total::names_total;

use crate::columns::Sheet;
use crate::faults::Faults;

pub fn read(sheet: &Sheet<'_>, faults: &mut Faults) -> Vec<KeyRow> {
    let rows = key_rows::read(sheet, faults);
    total::check_total(sheet, &rows, faults);
    rows
}

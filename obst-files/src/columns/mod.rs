//! Step 4: from rows of cells to a sheet of records, in which each cell has a role.
//!
//! The first rows decide the `layout`: the separator, the `header`, and the `places` of the keys,
//! weights and values, which `roles` finds by `names` and by a `sample` of each column. `collect`
//! reads all the rows by that layout. `order`, `doubts` and `lists` then look at the whole.

mod candidate;
mod choices;
mod collect;
mod doubts;
mod hash_keys;
mod header;
mod layout;
mod lists;
mod names;
mod order;
mod places;
mod roles;
mod sample;
mod score;
mod sheet;
mod spelling;
mod uniq;

pub use sheet::{Reading, Record, Sheet, UsedColumn};

use self::layout::Layout;
use self::places::Places;
use crate::faults::{Faults, FileError};
use crate::limits::MAX_ROWS;
use crate::options::{Kind, ReadOptions};
use crate::rows::{SPACES, Source};

/// Errors in single rows stay in `faults`, so that the next step can add its own.
pub fn read<'a>(
    source: Source<'a>,
    kind: Kind,
    options: &'a ReadOptions,
    faults: &mut Faults,
) -> Result<Sheet<'a>, Vec<FileError>> {
    let is_open = !options.columns.any() && source.separator.is_none();
    if let Some(records) = if is_open { uniq::read(source) } else { None } {
        let layout = Layout::plain(SPACES, Places::of([1, 0, 2]));
        let sheet = Sheet { records, ..Sheet::new(kind, options, layout) };
        check_size(&sheet, faults)?;
        return Ok(sheet);
    }
    let layout = layout::detect(source, kind, options, faults);
    faults.check()?;
    let mut sheet = Sheet::new(kind, options, layout);
    collect::records(source, &mut sheet, faults);
    check_size(&sheet, faults)?;

    let Places { weight, value, .. } = sheet.layout.places;
    if sheet.layout.separator == SPACES && kind == Kind::Keys && value == weight.wrapping_add(1) {
        order::part_values_from_weights(&mut sheet, faults);
    }
    if sheet.is_guessed() {
        order::settle(&mut sheet, faults);
    }
    doubts::check(source.text, &sheet, faults);
    if sheet.is_guessed() {
        lists::check(&sheet, faults);
    }
    Ok(sheet)
}

fn check_size(sheet: &Sheet<'_>, faults: &mut Faults) -> Result<(), Vec<FileError>> {
    let Some(record) = sheet.records.get(MAX_ROWS) else { return Ok(()) };
    let message = format!("a file may have at most {MAX_ROWS} rows; drop its rarest words");
    faults.add(record.line, &message);
    faults.check()
}

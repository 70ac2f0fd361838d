//! Step 4: from rows of cells to a sheet of records, in which each cell has a role.
//!
//! The first rows decide the `dialect`: the separator, by its `fit`; the `header`; and the `places`
//! of the keys, weights and values, which `roles` finds by their `names` and `content`. `collect`
//! reads all the rows in that dialect. `order`, `ambiguous` and `lists` then look at the whole.

pub mod advice;
mod ambiguous;
mod collect;
mod content;
mod dialect;
mod fit;
mod hash_keys;
mod header;
mod lists;
mod names;
mod order;
mod places;
mod review;
mod roles;
mod sheet;
mod short_rows;
mod source_code;
mod uniq;

pub use places::Places;
pub use sheet::{Reading, Record, Sheet};

use self::dialect::Dialect;
use crate::faults::{Faults, FileError};
use crate::limits::MAX_ROWS;
use crate::options::{Kind, ReadOptions};
use crate::rows::Source;
use crate::separator::SPACES;

/// Errors in single rows stay in `faults`, so that the next step can add its own.
pub fn read<'a>(
    source: Source<'a>,
    kind: Kind,
    options: &'a ReadOptions,
    faults: &mut Faults,
) -> Result<Sheet<'a>, Vec<FileError>> {
    let is_open = options.columns.is_empty() && source.hint.is_none();
    if let Some(records) = if is_open { uniq::read(source) } else { None } {
        let mut dialect = Dialect::new(source, SPACES, kind, options);
        dialect.places = Places::WEIGHT_FIRST;
        let sheet = Sheet { records, ..Sheet::new(dialect) };
        check_size(&sheet, faults)?;
        return Ok(sheet);
    }
    let (dialect, rival) = fit::best(source, kind, options);
    source_code::check(&dialect, faults);
    review::check(&dialect, rival, faults);
    faults.check()?;
    let mut sheet = Sheet::new(dialect);
    collect::records(&mut sheet, faults);
    check_size(&sheet, faults)?;
    order::settle(&mut sheet, faults);
    ambiguous::check(&sheet, faults);
    lists::check(&sheet, faults);
    Ok(sheet)
}

fn check_size(sheet: &Sheet<'_>, faults: &mut Faults) -> Result<(), Vec<FileError>> {
    let Some(record) = sheet.records.get(MAX_ROWS) else { return Ok(()) };
    let message = format!("a file may have at most {MAX_ROWS} rows; drop its rarest words");
    faults.add(record.line, message);
    faults.check()
}

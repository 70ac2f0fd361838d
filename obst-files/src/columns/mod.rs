//! Step 4: decides which cells are keys, weights and values, and turns the rows into records.
//!
//! A sample of the first rows decides how the file is read, which is called its `dialect`. `fit`
//! chooses the separator, and `header` finds the header row. `assign` finds the key, weight and
//! value columns, with the help of `names` and `content`. `review` and `source_code` report
//! problems with the dialect. `collect` then reads all the rows. Finally `order`, `ambiguous` and
//! `lists` check the records as a whole.

pub mod advice;
mod ambiguous;
mod assign;
mod collect;
mod content;
mod dialect;
mod fit;
mod hash_keys;
mod header;
mod lists;
mod names;
mod order;
mod review;
mod roles;
mod sheet;
mod short_rows;
mod source_code;
mod uniq;

pub use roles::Roles;
pub use sheet::{Reading, Record, Sheet};

use self::dialect::Dialect;
use crate::diagnostics::{Diagnostics, FileError};
use crate::limits::MAX_ROWS;
use crate::options::{Kind, ReadOptions};
use crate::rows::Source;
use crate::separator::SPACES;

/// Reads the records. An error in a single row is added to `diagnostics` and does not stop the
/// reading. The user then sees these errors together with those of the next step.
pub fn read<'a>(
    source: Source<'a>,
    kind: Kind,
    options: &'a ReadOptions,
    diagnostics: &mut Diagnostics,
) -> Result<Sheet<'a>, Vec<FileError>> {
    let is_open = options.columns.is_empty() && source.declared_separator.is_none();
    if let Some(records) = if is_open { uniq::read(source) } else { None } {
        let mut dialect = Dialect::new(source, SPACES, kind, options);
        dialect.roles = Roles::WEIGHT_FIRST;
        let sheet = Sheet { records, ..Sheet::new(dialect) };
        check_size(&sheet, diagnostics)?;
        return Ok(sheet);
    }
    let (dialect, rival) = fit::best(source, kind, options);
    source_code::check(&dialect, diagnostics);
    review::check(&dialect, rival, diagnostics);
    diagnostics.check()?;
    let mut sheet = Sheet::new(dialect);
    collect::records(&mut sheet, diagnostics);
    check_size(&sheet, diagnostics)?;
    order::settle(&mut sheet, diagnostics);
    ambiguous::check(&sheet, diagnostics);
    lists::check(&sheet, diagnostics);
    Ok(sheet)
}

fn check_size(sheet: &Sheet<'_>, diagnostics: &mut Diagnostics) -> Result<(), Vec<FileError>> {
    let Some(record) = sheet.records.get(MAX_ROWS) else { return Ok(()) };
    let message = format!("a file may have at most {MAX_ROWS} rows; drop its rarest words");
    diagnostics.error(record.line, message);
    diagnostics.check()
}

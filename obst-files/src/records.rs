//! From rows of cells to keys, weights and values.

use super::cells::{Cell, Row, SPACES, Scanner};
use super::header::{ABSENT, Columns};
use super::number::{WeightReader, is_number};
use super::separator::{self, Layout};
use super::text::cut_last;
use super::{Contents, Faults, KeyRow, Kind, MAX_ROWS, comments, doubts, profile, shown, uniq};
use obst_plan::Weight;

/// A row whose cells have their roles, but are still text.
#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub line: usize,
    pub key: Cell<'a>,
    pub weight: Cell<'a>,
    pub value: Cell<'a>,
}

impl Record<'_> {
    pub fn is_bare(&self) -> bool {
        self.weight.text.is_empty() && self.value.text.is_empty()
    }
}

/// The records of a file, and how they were found.
pub(super) struct Sheet<'a> {
    pub kind: Kind,
    pub separator: u8,
    pub headed: bool,
    pub records: Vec<Record<'a>>,
    /// Whether a row starts with a space.
    pub indented: bool,
    /// The first line of one separator and nothing else.
    pub lone_separator: Option<usize>,
    dropped: Weight,
}

pub(super) fn read(text: &str, kind: Kind, faults: &mut Faults) -> Contents {
    let nothing = Contents { rows: Vec::new(), dropped: Weight::ZERO };
    let marked = profile::is_marked(text, faults);
    if !faults.errors.is_empty() {
        return nothing;
    }
    let mut sheet = Sheet {
        kind,
        separator: SPACES,
        headed: true,
        records: Vec::new(),
        indented: false,
        lone_separator: None,
        dropped: Weight::ZERO,
    };
    if let Some(records) = uniq::read(text) {
        sheet.records = records;
    } else {
        sheet.scan(text, marked, faults);
        if sheet.records.len() <= MAX_ROWS {
            sheet.settle_columns(faults);
            doubts::check_fence(text, &sheet, faults);
            doubts::check(&sheet, faults);
        }
    }
    if let Some(record) = sheet.records.get(MAX_ROWS) {
        let message = format!("a file may have at most {MAX_ROWS} rows; drop its rarest words");
        faults.add(record.line, &message);
        return nothing;
    }
    let rows = sheet.rows(faults);
    doubts::check_total(&sheet, &rows, faults);
    Contents { rows, dropped: sheet.dropped }
}

impl<'a> Sheet<'a> {
    fn scan(&mut self, text: &'a str, marked: bool, faults: &mut Faults) {
        let Layout { separator, header } = separator::detect(text, marked);
        (self.separator, self.headed) = (separator, header.is_some());
        let (header, mut columns) = header.unwrap_or((Row::default(), Columns::UNNAMED));
        if self.kind == Kind::Profile && self.headed {
            // A profile has no values, so the column of that name can only hold counts.
            if columns.weight == ABSENT {
                columns.weight = columns.value;
            }
            columns.value = ABSENT;
        }
        let (mut comment_lines, mut hashes) = (Vec::new(), false);
        let mut scanner = Scanner::new(text, separator, marked);
        let mut row = Row::default();
        while scanner.next(&mut row) && self.records.len() <= MAX_ROWS {
            let first = row.text.as_bytes().first().copied();
            let is_note = matches!(first, Some(b'#' | b'"'))
                && profile::read_note(&row, &mut self.dropped, faults);
            if row.comment || is_note {
                comment_lines.push(row.line);
            } else if row.cells.is_empty() {
                if separator > SPACES && row.text.trim_ascii().as_bytes() == [separator] {
                    self.lone_separator.get_or_insert(row.line);
                }
            } else if row.line > header.line && !repeats(&row, &header, columns) {
                self.indented |= first == Some(b' ');
                if let Some(record) = self.record(&row, columns, faults) {
                    hashes |= matches!(record.key.text.as_bytes(), [b'#', ..]);
                    self.records.push(record);
                }
            }
        }
        if hashes && columns.key == 0 {
            let context = comments::Context { separator, comment_lines: &comment_lines };
            comments::remove(&mut self.records, &context, faults);
        }
        if separator == SPACES
            && self.kind == Kind::Keys
            && columns.value == columns.weight.wrapping_add(1)
        {
            self.part_values_from_weights(faults);
        }
    }

    fn record(&self, row: &Row<'a>, columns: Columns, faults: &mut Faults) -> Option<Record<'a>> {
        let (key, weight) = (row.cell(columns.key), row.cell(columns.weight));
        if row.cells.len() > columns.width {
            let prose = self.separator == SPACES || !is_number(weight.text);
            if !(prose && row.text.trim_ascii().starts_with("#")) {
                let message = format!(
                    "the row has {} cells, but the file has {} columns; put a cell that holds \
                     the separator in double quotes, or name every column in a header row",
                    row.cells.len(),
                    columns.width
                );
                faults.add(row.line, &message);
            }
            return None;
        }
        if let Some(fault) = row.fault {
            faults.add(row.line, fault);
            return None;
        }
        if key.text.is_empty() && !key.quoted {
            faults.add(row.line, NO_KEY);
            return None;
        }
        Some(Record { line: row.line, key, weight, value: row.cell(columns.value) })
    }

    /// Between spaces, `if 1 200` has the weight 1200, unless the file's rows have values.
    fn part_values_from_weights(&mut self, faults: &mut Faults) {
        let (mut valued, mut unvalued, mut open) = (self.headed, false, None);
        for record in &self.records {
            if !record.value.text.is_empty() || record.value.quoted {
                valued = true;
            } else if record.weight.quoted || !record.weight.text.contains(' ') {
                unvalued = true;
            } else {
                open = open.or(Some(record));
            }
        }
        let Some(&Record { line, weight, .. }) = open else { return };
        // Nobody gives every key the value `%`.
        if valued == unvalued && (valued || !weight.text.ends_with("%")) {
            let message = format!(
                "{} may be one weight, or a weight and a value; \
                 leave the space out of a weight, or separate the columns with tabs",
                shown(weight.text)
            );
            faults.add(line, &message);
        } else if valued {
            for record in &mut self.records {
                if record.value.text.is_empty() && record.weight.text.contains(' ') {
                    (record.weight.text, record.value.text) = cut_last(record.weight.text, " ");
                }
            }
        }
    }

    /// Without a header, the cells themselves show whether the columns are in the usual places.
    fn settle_columns(&mut self, faults: &mut Faults) {
        if self.headed {
            return;
        }
        if self.separator == b'\t' && self.is_aligned_with_tabs() {
            for record in &mut self.records {
                if record.weight.text.is_empty() {
                    std::mem::swap(&mut record.weight, &mut record.value);
                }
            }
        }
        let mut words = 0;
        for record in &self.records {
            if !is_number(record.key.text) || record.weight.text.is_empty() {
                return;
            }
            words += usize::from(!is_number(record.weight.text));
        }
        // A few words among numbers may as well be mistyped weights, and are reported as such.
        if 2 * words + usize::from(self.separator == SPACES) > self.records.len() && words > 0 {
            for record in &mut self.records {
                std::mem::swap(&mut record.key, &mut record.weight);
            }
        } else if words == 0
            && self.separator == SPACES
            && self.indented
            && self.records.first().is_some_and(|first| first.value.text.is_empty())
        {
            faults.add(self.records[0].line, WHICH_FIRST);
        }
    }

    /// Whether short keys are followed by two tabs, so that their weights only seem to be values.
    fn is_aligned_with_tabs(&self) -> bool {
        let (mut shifted, mut in_place) = (false, self.kind == Kind::Profile);
        for record in &self.records {
            if record.value.text.is_empty() {
                in_place |= !record.weight.text.is_empty();
            } else if record.weight.text.is_empty() && is_number(record.value.text) {
                shifted = true;
            } else {
                return false;
            }
        }
        shifted && in_place
    }

    fn rows(&self, faults: &mut Faults) -> Vec<KeyRow> {
        let mut reader = WeightReader::new(&self.records, self.separator);
        let mut rows = Vec::with_capacity(self.records.len());
        for record in &self.records {
            let mut weight = None;
            if !record.weight.text.is_empty() {
                match reader.read(record.weight.text) {
                    Ok(read) => weight = Some(read),
                    Err(cause) => faults.add(record.line, &(cause + self.hint(record, rows.len()))),
                }
            }
            let value =
                if record.value.text.is_empty() { None } else { Some(record.value.unescaped()) };
            rows.push(KeyRow { line: record.line, key: record.key.unescaped(), weight, value });
        }
        rows
    }

    /// What else a row may have meant, whose weight is no number.
    fn hint(&self, record: &Record<'_>, index: usize) -> &'static str {
        if self.headed || is_number(record.weight.text) {
            ""
        } else if is_number(record.key.text) {
            "; if the weights come first, say so in a header row: `weight`, `key`"
        } else if self.separator == SPACES && index > 0 {
            "; put a key that holds a space in double quotes"
        } else {
            "; a header row names the columns `key`, `weight` or `value` and has no data above \
             it, and a key that holds the separator goes in double quotes"
        }
    }
}

/// Whether the row is the header again, as where two files were joined.
fn repeats(row: &Row<'_>, header: &Row<'_>, columns: Columns) -> bool {
    header.line > 0 && columns.weight != ABSENT && row.text == header.text
}

const NO_KEY: &str =
    "the row has no key; put a key that is empty, a space or the separator in double quotes";
const WHICH_FIRST: &str = "both columns are numbers, so either may be the keys; \
    add a header row: `key weight` or `weight key`";

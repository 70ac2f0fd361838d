//! Splits text into rows and cells, and handles line ends, padding and quotes.

use crate::limits::MAX_COLUMNS;
use crate::number::{self, is_number};
use crate::separator::{SPACES, Separator};
use crate::slices::all;
use crate::strings::{any_of, cut_first, cut_last, has_byte, line_ends};

/// A file's text, with the metadata from its first line.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    /// Whether `obst count` wrote the file. If so, every `"` that belongs to a word is inside
    /// quotes.
    pub is_from_obst_count: bool,
    /// The separator that a first line such as `sep=;` declares. That line is not read as a row.
    pub declared_separator: Option<Separator>,
}

impl<'a> Source<'a> {
    pub fn plain(text: &'a str) -> Self {
        Self { text, is_from_obst_count: false, declared_separator: None }
    }

    /// Each line with its number, not split into cells.
    pub fn lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        let mut reader = RowReader::new(self, SPACES);
        std::iter::from_fn(move || {
            let start = reader.start_row()?;
            reader.at = reader.line_end();
            Some((reader.line, reader.end_row(start)))
        })
    }
}

/// A cell without its padding and its outer quotes.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub quoted: bool,
}

impl Cell<'_> {
    pub const EMPTY: Self = Self { text: "", quoted: false };

    /// Whether the cell is absent or blank. A quoted empty cell, `""`, is not missing.
    pub fn is_missing(self) -> bool {
        self.text.is_empty() && !self.quoted
    }

    /// The text, with each `""` inside a quoted cell turned into `"`.
    pub fn unescaped(self) -> String {
        let (mut text, mut rest) = (String::new(), self.text);
        while self.quoted && has_byte(rest, b'"') {
            let length = cut_first(rest, "\"").0.len();
            text += &rest[..length + 1];
            rest = &rest[length + 2..];
        }
        text + rest
    }
}

#[derive(Clone, Default)]
pub struct Row<'a> {
    pub line: usize,
    /// The row as written.
    pub text: &'a str,
    cells: Vec<Cell<'a>>,
    /// The number of cells, not counting empty ones at the end. It is 0 for a comment.
    pub width: usize,
    /// Whether the row is `#`, a space and some text.
    pub comment: bool,
    /// Why the row is malformed, if it is.
    pub error: Option<&'static str>,
}

impl<'a> Row<'a> {
    pub fn cells(&self) -> &[Cell<'a>] {
        &self.cells[..self.width.min(MAX_COLUMNS)]
    }

    /// Whether the row has a cell in this column, even an empty one.
    pub fn has_cell(&self, column: usize) -> bool {
        column < self.cells.len()
    }

    pub fn cell(&self, column: usize) -> Cell<'a> {
        if column < self.cells.len() { self.cells[column] } else { Cell::EMPTY }
    }

    /// The cell in `column`, or an empty cell if `column` is `None`.
    pub fn at(&self, column: Option<usize>) -> Cell<'a> {
        if let Some(column) = column { self.cell(column) } else { Cell::EMPTY }
    }

    pub fn has_number(&self) -> bool {
        !all(self.cells(), |cell| !is_number(cell.text))
    }
}

pub struct RowReader<'a> {
    text: &'a str,
    bytes: &'a [u8],
    at: usize,
    line: usize,
    separator: u8,
    /// Whether the file is known to follow CSV's quoting rules, as the output of `obst count` does.
    strict: bool,
}

impl<'a> RowReader<'a> {
    pub fn new(source: Source<'a>, Separator(separator): Separator) -> Self {
        let (text, strict) = (source.text, source.is_from_obst_count);
        let mut reader = Self { text, bytes: text.as_bytes(), at: 0, line: 1, separator, strict };
        if source.declared_separator.is_some() {
            reader.at = reader.line_end();
            reader.end_row(0);
        }
        reader
    }

    /// Fills `row` with the next row, or returns false at the end.
    pub fn next(&mut self, row: &mut Row<'a>) -> bool {
        let Some(start) = self.start_row() else { return false };
        row.cells.clear();
        row.width = 0;
        row.line = self.line;
        row.error = None;
        self.skip_padding();
        row.comment = self.byte(self.at) == b'#'
            && is_plain_comment(&self.text[self.at..self.line_end()], self.separator);
        if row.comment {
            self.at = self.line_end();
        } else {
            self.split(row);
        }
        row.text = self.end_row(start);
        true
    }

    fn start_row(&mut self) -> Option<usize> {
        // Where files were concatenated, a byte-order mark may start any line.
        while self.byte(self.at) == 0xEF && self.text[self.at..].starts_with("\u{FEFF}") {
            self.at += 3;
        }
        if self.at < self.bytes.len() { Some(self.at) } else { None }
    }

    fn end_row(&mut self, start: usize) -> &'a str {
        let text = &self.text[start..self.at];
        let is_pair = self.byte(self.at) == b'\r' && self.byte(self.at + 1) == b'\n';
        self.at += if is_pair { 2 } else { 1 };
        self.line += 1;
        text
    }

    fn split(&mut self, row: &mut Row<'a>) {
        let (mut column, mut filled) = (0, 0);
        loop {
            let quoted = if self.byte(self.at) == b'"' { self.quoted(row) } else { None };
            let cell = quoted.unwrap_or_else(|| self.unquoted(row, column));
            if column < MAX_COLUMNS {
                row.cells.push(cell);
            }
            column += 1;
            if !cell.text.is_empty() {
                filled = column;
            }
            self.skip_padding();
            if let b'\n' | b'\r' = self.byte(self.at) {
                break;
            }
            if self.separator != b' ' {
                self.at += 1;
                self.skip_padding();
            }
        }
        // `""` alone is the empty key, but `"",""` is an empty row.
        row.width = if column == 1 && row.cells[0].quoted { 1 } else { filled };
    }

    fn unquoted(&mut self, row: &mut Row<'a>, column: usize) -> Cell<'a> {
        let (bytes, separator, start) = (self.bytes, self.separator, self.at);
        let (mut at, length) = (start, bytes.len());
        while at < length {
            let byte = bytes[at];
            if byte <= b' ' {
                if byte == b'\n' || byte == b'\r' || byte == separator {
                    let joins = byte == b' ' && column > 0;
                    if !(joins && number::continues(&bytes[start..at], &bytes[at + 1..])) {
                        break;
                    }
                } else if byte == b'\t' && separator == b' ' {
                    break;
                } else if byte != b' ' && byte != b'\t' {
                    row.error = Some(CONTROL);
                }
            } else if byte == separator {
                break;
            }
            at += 1;
        }
        self.at = at;
        let mut text = &self.text[start..at];
        if at > start && (bytes[at - 1] <= b' ' || bytes[at - 1] == 0xA0) {
            text = text.trim_end_matches(any_of(" \t\u{A0}"));
        }
        Cell { text, quoted: false }
    }

    /// Reads a quoted cell. Returns `None` if the `"` at the cursor is only an ordinary character.
    fn quoted(&mut self, row: &mut Row<'a>) -> Option<Cell<'a>> {
        let open = self.at;
        let alone = self.ends_cell(open + 1);
        let mut close = open + 1;
        while close < self.bytes.len()
            && (self.bytes[close] != b'"' || self.byte(close + 1) == b'"')
        {
            close += if self.bytes[close] == b'"' { 2 } else { 1 };
        }
        if close >= self.bytes.len() || !self.ends_cell(close + 1) {
            // An unclosed quote is an error if the separator is a comma or a semicolon. Lists and
            // tab-separated files are often written with no quoting at all, so there the `"` is an
            // ordinary character.
            if !alone && matches!(self.separator, b',' | b';') {
                row.error = Some(UNCLOSED);
            }
            return None;
        }
        let text = &self.text[open + 1..close];
        let breaks = line_ends(text.as_bytes());
        if !self.strict && (alone || breaks > 0) {
            let ends_row = matches!(self.byte(close + 1), b'\n' | b'\r');
            let unrelated_quotes = match (breaks, row.cells.is_empty()) {
                (0, true) => is_number(text.trim_matches(any_of(" \t,;"))),
                (0, false) => false,
                (_, true) => {
                    ends_row
                        || self.separator != b' ' && has_byte(text, self.separator)
                        || is_number(cut_last(cut_first(text, "\r\n").0, " \t").1)
                }
                // The opening `"` is not in the row's first cell, and the closing `"` is on a later
                // line. If the opening quote is alone in its cell, the two quotes are probably
                // unrelated characters. They are still a pair if they enclose only white space and
                // the closing quote ends its line. If that quote were read as ordinary text, it
                // would form a row by itself, with too few columns.
                (_, false) => alone && !(ends_row && text.trim_ascii().is_empty()),
            };
            if unrelated_quotes {
                return None;
            }
        }
        self.line += breaks;
        self.at = close + 1;
        Some(Cell { text, quoted: true })
    }

    /// Whether only padding lies between `at` and the end of a cell.
    fn ends_cell(&self, at: usize) -> bool {
        let end = self.after_padding(at);
        let byte = self.byte(end);
        byte == b'\n'
            || byte == b'\r'
            || byte == self.separator
            || self.separator == b' ' && end > at
    }

    fn skip_padding(&mut self) {
        self.at = self.after_padding(self.at);
    }

    fn after_padding(&self, mut at: usize) -> usize {
        while at < self.bytes.len() {
            match self.bytes[at] {
                b' ' => at += 1,
                b'\t' if self.separator != b'\t' => at += 1,
                0xC2 if self.byte(at + 1) == 0xA0 => at += 2,
                _ => break,
            }
        }
        at
    }

    fn line_end(&self) -> usize {
        let mut at = self.at;
        while !matches!(self.byte(at), b'\n' | b'\r') {
            at += 1;
        }
        at
    }

    /// The byte at `at`. Past the end of the text it is a line feed, which ends every loop.
    #[inline(always)]
    fn byte(&self, at: usize) -> u8 {
        if at < self.bytes.len() { self.bytes[at] } else { b'\n' }
    }
}

const CONTROL: &str = "the row holds a control character, such as a NUL or a colour code; \
    remove it, or put the cell in double quotes if it belongs there";
const UNCLOSED: &str = "a quoted cell does not end at its closing quote; \
    close it, and write each `\"` inside it as `\"\"`";

/// Whether a line that starts with `#` is certainly a comment. If not, `columns::hash_keys` decides
/// later whether the line is a comment or a key.
fn is_plain_comment(line: &str, separator: u8) -> bool {
    let rest = line.trim_start_matches(any_of("#"));
    let text = rest.trim_ascii();
    if !rest.starts_with(any_of(" \t")) || text.is_empty() {
        return false;
    }
    if separator == b' ' {
        !is_number(cut_first(text, " \t").0)
    } else {
        rest.trim_start_matches(any_of(" ")).as_bytes()[0] != separator
    }
}

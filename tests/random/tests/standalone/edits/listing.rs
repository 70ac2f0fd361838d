//! Reads and rewrites the list of entries in generated source, as a person with an editor would.

use std::ops::Range;

/// One line of the list, such as `"if" | "elif" hidden "elsif" => If,`.
#[derive(Clone, PartialEq)]
pub struct Row {
    pub keys: Vec<String>,
    pub hidden: Vec<String>,
    pub value: Option<String>,
}

impl Row {
    fn parse(line: &str) -> Self {
        let line = line.trim().strip_suffix(',').expect("an entry ends with a comma");
        let (keys, value) = match line.split_once(" => ") {
            Some((keys, value)) => (keys, Some(value.to_owned())),
            None => (line, None),
        };
        let mut parts = keys.split(" hidden ");
        let keys = parts.next().unwrap().split(" | ").map(String::from).collect();
        Self { keys, hidden: parts.map(String::from).collect(), value }
    }

    fn line(&self) -> String {
        let hidden: String = self.hidden.iter().map(|key| format!(" hidden {key}")).collect();
        let value = self.value.as_ref().map_or(String::new(), |value| format!(" => {value}"));
        format!("        {}{hidden}{value},\n", self.keys.join(" | "))
    }

    pub fn all_keys(&self) -> impl Iterator<Item = &String> {
        self.keys.iter().chain(&self.hidden)
    }
}

/// The parts of a generated file that a person is likely to edit.
#[derive(Clone, PartialEq)]
pub struct Listing {
    pub rows: Vec<Row>,
    /// The variants in the definition of the enum. A `table!` has none.
    pub variants: Vec<String>,
}

const ROWS: &str = "obst_entries! {\n";
const VARIANTS: &str = "pub enum T {";

impl Listing {
    pub fn read(source: &str) -> Self {
        let rows = block(source, ROWS).expect("the source lists its entries");
        let variants = block(source, VARIANTS).map_or("", |variants| &source[variants]);
        let variants = variants.split(',').map(str::trim).filter(|name| !name.is_empty());
        Self {
            rows: source[rows].trim().lines().map(Row::parse).collect(),
            variants: variants.map(String::from).collect(),
        }
    }

    /// Returns a copy of the generated file `source`, with its entries and variants replaced by
    /// those in `self`.
    pub fn write(&self, source: &str) -> String {
        let mut source = source.to_owned();
        let rows: String = self.rows.iter().map(Row::line).collect();
        source.replace_range(block(&source, ROWS).unwrap(), &format!("{rows}    "));
        if let Some(variants) = block(&source, VARIANTS) {
            source.replace_range(variants, &self.variants.join(", "));
        }
        source
    }
}

/// The text between `opening` and the next closing brace.
fn block(source: &str, opening: &str) -> Option<Range<usize>> {
    let start = source.find(opening)? + opening.len();
    Some(start..start + source[start..].find('}')?)
}

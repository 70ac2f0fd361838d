//! Writes a program with random tables of every key type in every layout. The program checks its
//! tables with `sources/oracle.rs`.

use fastrand::Rng;
use obst_codegen::{TableBuilder, ToKeyLiteral};
use obst_plan::Layout;

use crate::words::{self, Key};

/// The key types to test. String types are listed several times so that they get more tables,
/// because the planner has more kinds of search for strings than for other types.
const KEY_TYPES: [&str; 19] = [
    "str", "[u8]", "str", "[u8]", "str", "str", "char", "u8", "u16", "u32", "u64", "u128", "usize",
    "i8", "i16", "i32", "i64", "i128", "isize",
];

/// Tables whose options force one kind of search, whatever the random seed is. Each row has a key
/// type, the table's options, and a runtime function that the generated search must call.
pub const FORCED: [(&str, &str, &str); 7] = [
    ("str", "layout = hashed", "length_tag("),
    ("str", "layout = tree, misses = 1000000000000", "is_filtered_out::<"),
    ("str", "layout = tree, code_budget = 0", "by_packed("),
    ("str", "layout = textbook, code_budget = 0", "by_text("),
    ("u32", "layout = hashed", "ordinal_digest("),
    ("u32", "layout = textbook, code_budget = 0", "by_ordinal::<"),
    ("u8", "layout = tree", "in_window("),
];

/// Returns the program's source and the number of its tables. The tables of [`FORCED`] come first.
pub fn program(seed: u64) -> (String, usize) {
    let (mut source, mut calls, tables) = (String::new(), String::new(), tables(seed));
    for (index, Table { declaration, check }) in tables.iter().enumerate() {
        source +=
            &format!("mod case_{index} {{\n{declaration}\npub fn check() {{ {check}; }}\n}}\n");
        calls += &format!("case_{index}::check();\nprintln!(\"case_{index} agrees\");\n");
    }
    (format!("#[macro_use]\nmod oracle;\n{source}fn main() {{\n{calls}}}\n"), tables.len())
}

fn tables(seed: u64) -> Vec<Table> {
    let rng = &mut Rng::with_seed(seed);
    let mut tables = forced_tables(rng);
    for (layout, _) in Layout::NAMED {
        tables.extend(KEY_TYPES.map(|key_type| Table::random(rng, layout, key_type)));
    }
    tables
}

pub fn forced_tables(rng: &mut Rng) -> Vec<Table> {
    let table = |(key_type, options, _)| {
        let key = |index: u8| match key_type {
            "str" => {
                let start: String = (0..rng.u8(..12)).map(|_| rng.lowercase()).collect();
                Key::Text(format!("{start}{index}").into_bytes())
            }
            _ => {
                let step = if key_type == "u8" { 2 } else { 1 << 20 };
                let ordinal = u128::from(index) * step + rng.u128(..step);
                Key::Range(ordinal, ordinal)
            }
        };
        let keys: Vec<_> = (0..60).map(key).collect();
        Table::of(rng, key_type, &keys, options, false)
    };
    FORCED.map(table).into()
}

/// The source of a table `T`, and of a statement that checks it.
pub struct Table {
    pub declaration: String,
    check: String,
}

impl Table {
    fn random(rng: &mut Rng, layout: &str, key_type: &str) -> Self {
        let (is_text, size) =
            (matches!(key_type, "str" | "[u8]"), rng.choice([0, 1, 3, 8, 20, 60, 300]).unwrap());
        let (ignore_case, ranges) = (is_text && rng.bool(), layout != "hashed" && rng.bool());
        let keys = match is_text {
            true => words::texts(rng, size, key_type == "str", ignore_case),
            false => words::scalars(rng, size, key_type, ranges),
        };
        let budget = rng.choice(["", "", ", code_budget = 0", ", code_budget = 5"]).unwrap();
        let misses = rng.choice(["", ", misses = 0", ", misses = 1000000"]).unwrap();
        Self::of(rng, key_type, &keys, &format!("layout = {layout}{budget}{misses}"), ignore_case)
    }

    /// Gives the keys random weights, and declares them either as a `table!` or as an enum.
    fn of(rng: &mut Rng, key_type: &str, keys: &[Key], options: &str, ignore_case: bool) -> Self {
        let is_text = matches!(key_type, "str" | "[u8]");
        let options = format!("{options}, ignore_case = {ignore_case}, in_place = {is_text}");
        let mut table =
            TableBuilder::new(format!("#[obst({options})] pub struct T: {key_type} => usize"));
        let (mut variants, mut rows, spread) = (String::new(), String::new(), rng.u8(1..30));
        // The planner treats a table with no weights differently, so some tables get no weights.
        let is_weighted = rng.u8(..4) > 0;
        for (position, key) in keys.iter().enumerate() {
            let (key, weight) = (Spelled { key, key_type }, 1u64 << rng.u8(..spread));
            let mut options = format!("key = {}", key.to_key_literal());
            table.entry(&key, position);
            if is_weighted {
                table.weight(weight);
                options += &format!(", weight = {weight}");
            }
            variants += &format!("#[obst({options})] V{position},\n");
            rows += &format!("{},\n", key.row());
        }
        if is_text {
            variants += "#[obst(skip)] Miss";
        }
        let (declaration, number, miss) = match rng.bool() && !keys.is_empty() {
            true => (
                format!(
                    "#[derive(obst::Table)] #[obst(key_type = {key_type}, {options})] pub enum T {{ {variants} }}"
                ),
                "value as usize",
                "T::Miss",
            ),
            false => (table.to_string(), "*value", "&usize::MAX"),
        };
        let check = match key_type {
            "str" => {
                format!("check_texts!(lookup_bytes longest_prefix_bytes, {miss}, {ignore_case}")
            }
            "[u8]" => format!("check_texts!(lookup longest_prefix, {miss}, {ignore_case}"),
            "char" | "u8" => format!("check_class!({key_type}"),
            _ => format!("check_scalars!({key_type}"),
        };
        Self { declaration, check: format!("{check}, |value| {number}, [{rows}])") }
    }
}

struct Spelled<'a> {
    key: &'a Key,
    key_type: &'a str,
}

impl Spelled<'_> {
    fn scalar(&self, ordinal: u128) -> String {
        let zero = words::last_ordinal(self.key_type) / 2 + 1;
        match &self.key_type[..1] {
            "c" => char::from_u32(ordinal as u32).unwrap().to_key_literal(),
            "i" => (ordinal.wrapping_sub(zero) as i128).to_key_literal(),
            _ => ordinal.to_key_literal(),
        }
    }

    /// The key in the form that `sources/oracle.rs` expects: bytes, or a pair of bounds.
    fn row(&self) -> String {
        match *self.key {
            Key::Text(ref text) => text.to_key_literal(),
            Key::Range(least, greatest) => {
                format!("({}, {})", self.scalar(least), self.scalar(greatest))
            }
        }
    }
}

impl ToKeyLiteral for Spelled<'_> {
    fn to_key_literal(&self) -> String {
        match *self.key {
            Key::Text(ref text) if self.key_type == "str" => {
                std::str::from_utf8(text).unwrap().to_key_literal()
            }
            Key::Text(ref text) => text.to_key_literal(),
            Key::Range(least, greatest) if least == greatest => self.scalar(least),
            Key::Range(least, greatest) => {
                format!("{}..={}", self.scalar(least), self.scalar(greatest))
            }
        }
    }
}

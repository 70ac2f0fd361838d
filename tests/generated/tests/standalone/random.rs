//! A program of random tables, of every key type in every layout. `sources/oracle.rs` checks them.

use fastrand::Rng;
use obst_codegen::{TableBuilder, ToKeyLiteral};
use obst_plan::Layout;

use crate::words::{self, Key};

/// Strings have more kinds of plan than the others, so they come up more often.
const KEY_TYPES: [&str; 19] = [
    "str", "[u8]", "str", "[u8]", "str", "str", "char", "u8", "u16", "u32", "u64", "u128", "usize",
    "i8", "i16", "i32", "i64", "i128", "isize",
];

/// The source, and the number of its tables.
pub fn program(seed: u64, rounds: usize) -> (String, usize) {
    let rng = &mut Rng::with_seed(seed + rounds as u64);
    let (mut source, mut calls, mut count) = (String::new(), String::new(), 0);
    for (layout, _) in Layout::NAMED.repeat(rounds) {
        for key_type in KEY_TYPES {
            let Table { declaration, check } = Table::new(rng, layout, key_type);
            source +=
                &format!("mod case_{count} {{\n{declaration}\npub fn check() {{ {check}; }}\n}}\n");
            calls += &format!("case_{count}::check();\nprintln!(\"case_{count} agrees\");\n");
            count += 1;
        }
    }
    (format!("#[macro_use]\nmod oracle;\n{source}fn main() {{\n{calls}}}\n"), count)
}

/// The source of a table `T`, and of a statement that checks it.
pub struct Table {
    pub declaration: String,
    check: String,
}

impl Table {
    pub fn new(rng: &mut Rng, layout: &str, key_type: &str) -> Self {
        let (is_text, size) =
            (matches!(key_type, "str" | "[u8]"), rng.choice([0, 1, 3, 8, 20, 60, 300]).unwrap());
        let (ignore_case, ranges) = (is_text && rng.bool(), layout != "hashed" && rng.bool());
        let keys = match is_text {
            true => words::texts(rng, size, key_type == "str", ignore_case),
            false => words::scalars(rng, size, key_type, ranges),
        };
        let budget = rng.choice(["", "", ", code_budget = 0", ", code_budget = 5"]).unwrap();
        let misses = rng.choice(["", ", misses = 0", ", misses = 1000000"]).unwrap();
        let options = format!("layout = {layout}, ignore_case = {ignore_case}{budget}{misses}");

        let mut table =
            TableBuilder::new(format!("#[obst({options})] pub struct T: {key_type} => usize"));
        let (mut variants, mut rows, spread) = (String::new(), String::new(), rng.u8(1..30));
        for (position, key) in keys.iter().enumerate() {
            let (key, weight) = (Spelled { key, key_type }, 1u64 << rng.u8(..spread));
            table.entry(&key, position).weight(weight);
            variants += &format!(
                "#[obst(key = {}, weight = {weight})] V{position},\n",
                key.to_key_literal()
            );
            rows += &format!("{},\n", key.row());
        }
        let (declaration, number) = match rng.bool() && !keys.is_empty() {
            true => (
                format!(
                    "#[derive(obst::Table)] #[obst(key_type = {key_type}, {options})] pub enum T {{ {variants} }}"
                ),
                "value as usize",
            ),
            false => (table.to_string(), "*value"),
        };
        let check = match key_type {
            "str" => format!("check_texts!(lookup_bytes longest_prefix_bytes, {ignore_case}"),
            "[u8]" => format!("check_texts!(lookup longest_prefix, {ignore_case}"),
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

    /// The key as the oracle takes it: bytes, or a pair of bounds.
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

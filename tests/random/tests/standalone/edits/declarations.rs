//! Declares tables as a user would. The tests edit and merge the source that is generated from
//! them.

use fastrand::Rng;
use obst_codegen::Generator;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A `table!` with values.
    Map,
    /// A `table!` of keys alone.
    Set,
    Enum,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keys {
    Words,
    Integers,
    Ranges,
}

/// The description of a test table, apart from its entries.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub kind: Kind,
    pub keys: Keys,
    pub size: usize,
    pub has_aliases: bool,
    pub options: &'static str,
}

const fn shape(
    kind: Kind,
    keys: Keys,
    size: usize,
    has_aliases: bool,
    options: &'static str,
) -> Shape {
    Shape { kind, keys, size, has_aliases, options }
}

pub const SMALL: [Shape; 12] = [
    shape(Kind::Map, Keys::Words, 3, false, "only(lookup)"),
    shape(Kind::Map, Keys::Words, 26, false, "only(lookup), layout = hashed"),
    shape(Kind::Map, Keys::Words, 20, true, "only(lookup), layout = hashed, ignore_case"),
    shape(Kind::Map, Keys::Words, 6, true, "layout = tree, ignore_case"),
    shape(Kind::Map, Keys::Integers, 40, true, "only(lookup), layout = hashed"),
    shape(Kind::Map, Keys::Ranges, 8, true, "layout = tree"),
    shape(Kind::Set, Keys::Words, 12, false, "only(position), layout = textbook, code_budget = 0"),
    shape(Kind::Set, Keys::Integers, 5, false, "layout = hashed"),
    shape(Kind::Enum, Keys::Words, 4, false, "layout = tree"),
    shape(Kind::Enum, Keys::Words, 20, true, "layout = hashed"),
    shape(Kind::Enum, Keys::Integers, 30, false, "only(lookup), layout = hashed"),
    shape(Kind::Enum, Keys::Ranges, 7, true, "only(lookup)"),
];

pub const LARGE: [Shape; 4] = [
    shape(Kind::Map, Keys::Words, 220, false, "only(lookup)"),
    shape(Kind::Enum, Keys::Words, 200, true, "only(lookup), layout = tree"),
    shape(Kind::Map, Keys::Integers, 600, false, "layout = hashed"),
    shape(Kind::Map, Keys::Words, 3000, false, "only(lookup), layout = hashed"),
];

#[derive(Clone)]
pub struct Entry {
    /// The entry's keys as Rust source. Each is a literal, or a range between two literals.
    pub keys: Vec<String>,
    pub weight: u32,
    /// In a `table!`, this is the entry's value. In an enum, it is the number in the variant's
    /// name.
    pub id: usize,
}

impl Shape {
    pub fn has_all_items(&self) -> bool {
        !self.options.contains("only(")
    }

    /// A random key. Keys with different `id`s never overlap.
    pub fn key(&self, rng: &mut Rng, id: usize) -> String {
        // Multiplying by an odd number permutes the ids, so that the keys are not in order.
        let start = (id * 40_503 % 65_536) * 1000 + rng.usize(10..500);
        match self.keys {
            Keys::Words => {
                let len = if rng.u8(..16) == 0 { 40 } else { rng.usize(1..8) };
                let letters: String = (0..len).map(|_| rng.lowercase()).collect();
                format!("\"{letters}{id}\"")
            }
            Keys::Integers => start.to_string(),
            Keys::Ranges => format!("{start}..={}", start + rng.usize(..400)),
        }
    }

    /// A random entry. Its keys have the ids from `4 * id` to `4 * id + 2`.
    pub fn entry(&self, rng: &mut Rng, id: usize) -> Entry {
        let count = if self.has_aliases { 1 + id % 3 } else { 1 };
        let keys = (0..count).map(|alias| self.key(rng, 4 * id + alias)).collect();
        Entry { keys, weight: 1, id }
    }

    pub fn entries(&self, rng: &mut Rng) -> Vec<Entry> {
        (0..self.size).map(|id| self.entry(rng, id)).collect()
    }

    /// The generated source of a table `T` with these entries.
    pub fn generate(&self, entries: &[Entry], rust_version: &str) -> String {
        let key_type = if self.keys == Keys::Words { "str" } else { "u32" };
        let options = self.options;
        let body: String = entries.iter().map(|entry| self.declare(entry)).collect();
        let declaration = match self.kind {
            Kind::Map => format!(
                "obst::table! {{ #[obst({options})] pub struct T: {key_type} => u32 {{ {body} }} }}"
            ),
            Kind::Set => {
                format!(
                    "obst::table! {{ #[obst({options})] pub struct T: {key_type} {{ {body} }} }}"
                )
            }
            Kind::Enum => format!(
                "#[derive(Debug, obst::Table)] #[obst(key_type = {key_type}, {options})]
                pub enum T {{ {body} }}"
            ),
        };
        let generator = Generator::new().rust_version(rust_version).unwrap();
        generator.generate(declaration).unwrap().source
    }

    fn declare(&self, Entry { keys, weight, id }: &Entry) -> String {
        let aliases = keys[1..].iter();
        if self.kind == Kind::Enum {
            let options = aliases.zip(["alias", "hidden_alias"]);
            let aliases: String =
                options.map(|(key, option)| format!(", {option} = {key}")).collect();
            return format!("#[obst(key = {}, weight = {weight}{aliases})] V{id},\n", keys[0]);
        }
        let aliases: String = aliases.map(|key| format!(" | {key}")).collect();
        let value = if self.kind == Kind::Map { format!(" => {id}") } else { String::new() };
        format!("{}: {weight}{aliases}{value},\n", keys[0])
    }
}

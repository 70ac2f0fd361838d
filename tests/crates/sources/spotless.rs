obst::table! {
    /// A public table whose values have a private type.
    pub struct Words: str => Kind { "if": 9 | "a key of more than thirty-two bytes" => Kind::If, "else" | "" => Kind::Else }

    #[obst(keys = "keys.tsv", profile = "counts.tsv", layout = hashed, ignore_case, in_place)]
    pub struct Filed: [u8] => Kind;

    #[obst(layout = textbook, code_budget = 1)]
    pub struct Textbook: str { "a", "b", #[cfg(not(test))] "\u{202e}" }

    pub struct Window: char { 'a'..='z', '0', '1', '2', '\u{1F600}' }

    #[obst(code_budget = 1)]
    pub struct Signed: isize { -1, 0, 70_000 }

    pub struct Every: u8 { 0..=99, 100, 101, 102..=255 }

    #[obst(layout = hashed)]
    pub struct Wide: u128 { 0, u128::MAX }

    pub struct Empty: str => Never {}

    struct Unused: str { "a" }

    pub(crate) struct UnusedInCrate: u8 { 1 }
}

/// A constant that `strings` uses as a pattern.
const END: &str = "end";

/// The type of the tables' values.
#[derive(Debug)]
enum Kind {
    /// The value for `else`.
    Else,
    /// The value for `if`.
    If,
}

/// An enum that derives its table.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(from_str, display, in_place, noun = "word", profile = "counts.tsv")]
#[non_exhaustive]
pub enum Keyword {
    /// A variant with an alias.
    #[obst(alias = "elif")]
    Else,
    /// A variant with no options.
    If,
    /// A variant that holds data and has no key.
    #[obst(skip)]
    Name(u8),
}

/// An enum that every word can be parsed into.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(from_str, display, in_place)]
#[non_exhaustive]
pub enum Open<Text> {
    /// A variant with a hidden alias.
    #[obst(hidden_alias = "elif")]
    Else,
    /// The variant for any word that is not a key.
    #[obst(other)]
    Other(Text),
}

/// An enum with no variants.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(from_str, display)]
#[non_exhaustive]
pub enum Never {}

/// Matches on a string, and declares two tables inside an optimised function.
#[obst::optimize(profile = "counts.tsv")]
#[inline]
#[must_use]
pub fn strings(word: &str) -> usize {
    /// An enum that is declared inside a function.
    #[derive(obst::Table)]
    enum Derived {
        /// The only variant.
        If,
    }

    obst::table! { struct Local: str { "if", #[cfg(not(test))] "do" } }

    match word {
        "if" | "do" => Local::LEN,
        key @ ("in" | "as") => key.len(),
        "for" | END | "while" | "" => 2,
        "else" if Derived::suggest(word).is_some() => 1,
        other => other.len(),
    }
}

/// Matches every byte value without a wildcard arm.
#[obst::optimize]
#[inline]
#[must_use]
pub const fn exhaustive(byte: u8) -> u8 {
    match byte {
        0 => 1,
        small @ 1..=9 => small,
        10..=255 => 0,
    }
}

/// Matches on a char and on a byte slice.
#[obst::optimize]
#[inline]
#[must_use]
pub fn others(first: Option<char>, bytes: &[u8]) -> u8 {
    match first.unwrap_or_default() {
        #[weight(2)]
        'a' | 'b' => match bytes {
            b"a" => 1,
            b"b" => 4,
            _ => 2,
        },
        'c' => 3,
        _ => 0,
    }
}

/// This function could be `const` if it did not match on a string.
#[obst::optimize]
#[inline]
#[must_use]
pub fn nearly_const(word: &str, byte: u8) -> u8 {
    match word {
        "if" => 1,
        concat!("d", "o") | "for" => 2,
        _ => match byte {
            #[weight(2)]
            0..=b' ' | b'a' => 3,
            _ => 0,
        },
    }
}

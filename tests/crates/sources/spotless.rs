obst::table! {
    /// Public, with values of a private type.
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

/// A constant as a pattern.
const END: &str = "end";

/// A value.
#[derive(Debug)]
enum Kind {
    /// One.
    Else,
    /// Another.
    If,
}

/// A derived table.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(from_str, display, in_place, noun = "word", profile = "counts.tsv")]
#[non_exhaustive]
pub enum Keyword {
    /// With an alias.
    #[obst(alias = "elif")]
    Else,
    /// Plain.
    If,
    /// With data.
    #[obst(skip)]
    Name(u8),
}

/// A derived table that takes any word.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(from_str, display, in_place)]
#[non_exhaustive]
pub enum Open<Text> {
    /// With a hidden alias.
    #[obst(hidden_alias = "elif")]
    Else,
    /// The rest.
    #[obst(other)]
    Other(Text),
}

/// A derived table of nothing.
#[derive(Clone, Copy, Debug, obst::Table)]
#[obst(from_str, display)]
#[non_exhaustive]
pub enum Never {}

/// Strings, and tables inside a function.
#[obst::optimize(profile = "counts.tsv")]
#[inline]
#[must_use]
pub fn strings(word: &str) -> usize {
    /// Local.
    #[derive(obst::Table)]
    enum Derived {
        /// One.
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

/// Every byte, with no wildcard.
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

/// Chars and bytes.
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

/// Nothing but its strings keeps this function from being `const`.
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

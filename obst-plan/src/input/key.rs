//! Keys and key types, and how keys are parsed from files and printed.

use std::fmt;

/// The type of a table's keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// `str`
    Str,
    /// `[u8]`
    Bytes,
    /// `char`
    Char,
    /// An integer type. `usize` and `isize` count as 64 bits wide on every machine.
    Integer {
        /// The type's name in Rust.
        name: &'static str,
        /// Whether it has negative values.
        signed: bool,
        /// Its width in bits.
        bits: u32,
    },
}

/// A key, or a word that is searched for.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    /// A `str` or `[u8]`.
    Text(Vec<u8>),
    /// An inclusive range of chars or integers; a single value has equal bounds. The bounds are
    /// *ordinals*: distances from the type's smallest value, so that every type sorts as unsigned.
    Range(u128, u128),
}

const INTEGERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

impl KeyType {
    /// Returns the key type that has this name in Rust.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "str" => Some(Self::Str),
            "[u8]" => Some(Self::Bytes),
            "char" => Some(Self::Char),
            _ => INTEGERS.into_iter().find(|&integer| integer == name).map(|name| Self::Integer {
                name,
                signed: name.starts_with('i'),
                bits: name[1..].parse().unwrap_or(64),
            }),
        }
    }

    /// Whether the keys are strings.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Str | Self::Bytes)
    }

    /// The size in bytes of a char or integer key.
    pub fn width(self) -> usize {
        match self {
            Self::Integer { bits, .. } => bits as usize / 8,
            _ => 4,
        }
    }

    /// The ordinal of the value 0, which is its distance from the type's smallest value. For
    /// example, it is 128 for `i8` and 0 for `u8`.
    pub fn zero(self) -> u128 {
        match self {
            Self::Integer { signed: true, bits, .. } => 1 << (bits - 1),
            _ => 0,
        }
    }

    /// The greatest ordinal: the distance from the type's smallest value to its greatest.
    pub fn last(self) -> u128 {
        match self {
            Self::Integer { bits, .. } => u128::MAX >> (128 - bits),
            _ => char::MAX.into(),
        }
    }

    /// Returns an integer's ordinal, which is its distance from the type's smallest value. Returns
    /// an error message if the integer does not fit in this type.
    pub fn ordinal(self, negative: bool, magnitude: u128) -> Result<u128, String> {
        let zero = self.zero();
        let ordinal =
            if negative { zero.checked_sub(magnitude) } else { zero.checked_add(magnitude) };
        ordinal.filter(|&ordinal| ordinal <= self.last()).ok_or_else(|| {
            let least = self.show_ordinal(0);
            let greatest = self.show_ordinal(self.last());
            format!("this key does not fit in `{self}`, which holds {least} to {greatest}")
        })
    }

    /// Returns the key for `start..end` or `start..=end`, or an error message if the range is
    /// empty.
    pub fn range(self, start: u128, end: u128, inclusive: bool) -> Result<Key, String> {
        let last = match (inclusive, self, end) {
            (true, ..) => Some(end),
            (false, Self::Char, 0xE000) => Some(0xD7FF),
            (false, ..) => end.checked_sub(1),
        };
        let last = last.filter(|&last| start <= last);
        last.map(|last| Key::Range(start, last))
            .ok_or_else(|| "this range is empty; put its least value first".to_owned())
    }

    /// Parses a key from a cell of a file.
    ///
    /// - A string is taken as it is.
    /// - A char is written as itself or as `U+0041`.
    /// - An integer is written as in Rust or as `U+0041`.
    /// - A range is `a..=z`, or `U+0041..U+005A`, which includes its end.
    pub fn parse(self, text: &str) -> Result<Key, String> {
        if self.is_text() {
            return Ok(Key::Text(text.into()));
        }
        let after_first = text.chars().next().map_or(0, char::len_utf8);
        let Some(dots) = text[after_first..].find("..").map(|at| at + after_first) else {
            return self.parse_ordinal(text).map(|ordinal| Key::Range(ordinal, ordinal));
        };
        let start = &text[..dots];
        let end = &text[dots + 2..];
        let (end, inclusive) = match end.strip_prefix('=') {
            Some(end) if !end.is_empty() => (end, true),
            _ => (end, end.starts_with("U+")),
        };
        self.range(self.parse_ordinal(start)?, self.parse_ordinal(end)?, inclusive)
    }

    fn parse_ordinal(self, text: &str) -> Result<u128, String> {
        if self == Self::Char {
            let code = |hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?);
            let char = text.parse().ok().or_else(|| code(text.strip_prefix("U+")?));
            return char.map(u128::from).ok_or_else(|| {
                format!("{text:?} is not a char; write one as `a` or `U+0061`, a range as `a..=z`")
            });
        }
        let digits = text.strip_prefix('-').unwrap_or(text).replace('_', "");
        let magnitude = match digits.split_at_checked(2) {
            Some(("0x" | "0X" | "U+", digits)) => u128::from_str_radix(digits, 16),
            Some(("0o", digits)) => u128::from_str_radix(digits, 8),
            Some(("0b", digits)) => u128::from_str_radix(digits, 2),
            _ => digits.parse(),
        };
        let magnitude = magnitude.map_err(|_| {
            format!("{text:?} is not a `{self}`; write one as `12` or `0xFF`, a range as `1..=9`")
        })?;
        self.ordinal(text.starts_with('-'), magnitude)
    }

    /// Formats a key as a Rust literal, on one line and with control characters escaped.
    pub fn show(self, key: &Key) -> String {
        match *key {
            Key::Text(ref text) => match std::str::from_utf8(text) {
                Ok(text) => format!("{text:?}"),
                Err(_) => format!("b\"{}\"", text.escape_ascii()),
            },
            Key::Range(least, greatest) if least == greatest => self.show_ordinal(least),
            Key::Range(least, greatest) => {
                format!("{}..={}", self.show_ordinal(least), self.show_ordinal(greatest))
            }
        }
    }

    /// Formats a char or integer as a Rust literal.
    pub fn show_ordinal(self, ordinal: u128) -> String {
        match (self, char::from_u32(ordinal as u32)) {
            (Self::Char, Some(char)) => format!("{char:?}"),
            _ if ordinal < self.zero() => format!("-{}", self.zero() - ordinal),
            _ => (ordinal - self.zero()).to_string(),
        }
    }
}

impl fmt::Display for KeyType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Str => "str",
            Self::Bytes => "[u8]",
            Self::Char => "char",
            Self::Integer { name, .. } => name,
        })
    }
}

impl Key {
    /// The bytes of a string key. Empty for a char or integer.
    pub fn text(&self) -> &[u8] {
        match self {
            Self::Text(text) => text,
            Self::Range(..) => &[],
        }
    }

    /// The first and last ordinal of a char, integer or range. Both are zero for a string.
    pub fn bounds(&self) -> (u128, u128) {
        match *self {
            Self::Text(_) => (0, 0),
            Self::Range(least, greatest) => (least, greatest),
        }
    }

    /// Whether this key covers more than one char or integer.
    pub fn is_range(&self) -> bool {
        matches!(self, Self::Range(least, greatest) if least != greatest)
    }

    /// Compares `word` with this key. Every value inside a range counts as equal to the range.
    pub(crate) fn side_of(&self, word: &Self) -> std::cmp::Ordering {
        match (self, word) {
            (&Self::Range(least, greatest), &Self::Range(value, _)) => {
                value.cmp(&value.clamp(least, greatest))
            }
            _ => word.text().cmp(self.text()),
        }
    }
}

//! The separator between the cells of a row.

use std::fmt;
use std::str::FromStr;

/// A tab, an ASCII punctuation character or a space. The space stands for any run of spaces and
/// tabs.
///
/// ```
/// let separator: obst_files::Separator = ";".parse().unwrap();
/// assert_eq!(separator.to_string(), "semicolons");
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Separator(pub(crate) u8);

pub const TAB: Separator = Separator(b'\t');
pub const SEMICOLON: Separator = Separator(b';');
pub const COMMA: Separator = Separator(b',');
pub const SPACES: Separator = Separator(b' ');

impl Separator {
    /// The separator as the user types it in a Rust string, in a shell's double quotes, or after
    /// `sep=`.
    pub(crate) fn typed(self) -> String {
        if self == TAB { "\\t".into() } else { char::from(self.0).into() }
    }
}

impl FromStr for Separator {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match *text.as_bytes() {
            [b'\t'] | [b'\\', b't'] => Ok(TAB),
            [b'"' | b'#'] => Err("`\"` and `#` cannot separate cells"),
            [sign] if sign == b' ' || sign.is_ascii_punctuation() => Ok(Self(sign)),
            _ => {
                Err(r#"a separator is one sign, such as ";", or "\t" for tabs, or " " for spaces"#)
            }
        }
    }
}

/// Writes the separator's name in the plural, such as "commas".
impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            TAB => "tabs",
            SEMICOLON => "semicolons",
            COMMA => "commas",
            SPACES => "spaces",
            Self(sign) => return write!(f, "`{}`", char::from(sign)),
        })
    }
}

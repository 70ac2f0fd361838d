//! The value of a variant's discriminant, where a macro can know it.

use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

/// An integer of any type.
#[derive(Clone, Copy)]
pub struct Discriminant {
    pub negative: bool,
    pub magnitude: u128,
}

impl Discriminant {
    /// That of a first variant that has none written.
    pub const ZERO: Self = Self { negative: false, magnitude: 0 };

    /// Nothing if `written` is more than a literal.
    pub fn read(written: &[TokenTree]) -> Option<Self> {
        match written {
            [TokenTree::Literal(literal)] => match Lit::new(literal.clone()) {
                Lit::Int(integer) => {
                    let digits = integer.base10_digits();
                    let magnitude = digits.trim_start_matches('-').parse().ok()?;
                    Some(Self { negative: digits.starts_with('-'), magnitude })
                }
                Lit::Byte(byte) => Some(Self { negative: false, magnitude: byte.value().into() }),
                _ => None,
            },
            [TokenTree::Punct(sign), operand @ ..] if sign.as_char() == '-' => {
                let inner = Self::read(operand)?;
                Some(Self { negative: !inner.negative, ..inner })
            }
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                Self::read(&Vec::from_iter(group.stream()))
            }
            _ => None,
        }
    }

    /// That of the next variant, if it has none written.
    pub fn successor(self) -> Option<Self> {
        if self.negative && self.magnitude > 0 {
            return Some(Self { negative: true, magnitude: self.magnitude - 1 });
        }
        Some(Self { negative: false, magnitude: self.magnitude.checked_add(1)? })
    }
}

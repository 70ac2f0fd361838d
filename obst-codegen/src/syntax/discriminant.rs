//! The value of a variant's discriminant, where a macro can know it.

use syn::{Expr, ExprGroup, ExprLit, ExprParen, ExprUnary, Lit, UnOp};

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
    pub fn read(written: &Expr) -> Option<Self> {
        match written {
            Expr::Lit(ExprLit { lit: Lit::Int(integer), .. }) => {
                let digits = integer.base10_digits();
                let magnitude = digits.trim_start_matches('-').parse().ok()?;
                Some(Self { negative: digits.starts_with('-'), magnitude })
            }
            Expr::Lit(ExprLit { lit: Lit::Byte(byte), .. }) => {
                Some(Self { negative: false, magnitude: byte.value().into() })
            }
            Expr::Unary(ExprUnary { op: UnOp::Neg(_), expr, .. }) => {
                let inner = Self::read(expr)?;
                Some(Self { negative: !inner.negative, ..inner })
            }
            Expr::Group(ExprGroup { expr, .. }) | Expr::Paren(ExprParen { expr, .. }) => {
                Self::read(expr)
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

//! Has rustc check that a key file's numbers fit a value type that is an alias.
//!
//! A macro cannot see through an alias, and rustc wraps a literal that a macro wrote without a
//! word. A check of every row would slow the build. But the first number that does not fit needs
//! more bits than any of its sign before it, so only such numbers are checked.

use obst_plan::KeyType;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The most bits that a number of each kind has needed so far.
#[derive(Default)]
pub struct Extremes {
    positive: u32,
    negative: u32,
    float: u32,
}

impl Extremes {
    /// A condition that holds if the number in `cell` fits, unless an earlier one covers it.
    pub fn check(&mut self, value_type: &TokenStream, cell: &str) -> Option<TokenStream> {
        if !cell.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
            return None;
        }
        let ordinal = |name| {
            let wide = KeyType::named(name)?;
            Some(wide.parse(cell).ok()?.bounds().0.wrapping_sub(wide.zero()))
        };
        let (most, bits, fits) = if let Some(value) = ordinal("u128") {
            let literal = Literal::u128_suffixed(value);
            // Every type holds seven bits.
            let bits = (u128::BITS - value.leading_zeros()).saturating_sub(7);
            (
                &mut self.positive,
                bits,
                quote!(<#value_type>::MAX as ::core::primitive::u128 >= #literal),
            )
        } else if let Some(value) = ordinal("i128") {
            let literal = Literal::i128_suffixed(value as i128);
            let bits = u128::BITS - value.leading_ones() + 1;
            (
                &mut self.negative,
                bits,
                quote!(#literal >= <#value_type>::MIN as ::core::primitive::i128),
            )
        } else {
            let bits = if (cell.parse::<f64>().ok()? as f32).is_finite() { 0 } else { 64 };
            (&mut self.float, bits, quote!(::core::mem::size_of::<#value_type>() >= 8))
        };
        (bits > std::mem::replace(most, bits.max(*most))).then_some(fits)
    }
}

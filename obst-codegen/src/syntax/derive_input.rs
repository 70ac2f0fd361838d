//! The input of the derive, whatever constants its types hold.
//!
//! Without its feature `full`, syn refuses a type such as `[u8; if WIDE { 8 } else { 4 }]`. Only
//! the field of a skipped variant can have one, so the constant's value does not matter here.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::DeriveInput;

use crate::tokens::{is_mark, regroup};

pub fn parse(input: TokenStream) -> syn::Result<DeriveInput> {
    syn::parse2(input.clone()).or_else(|_| syn::parse2(without_constants(input)))
}

/// Puts 0 for the length of each array, and for each generic argument in braces.
fn without_constants(tokens: TokenStream) -> TokenStream {
    let mut tokens = Vec::from_iter(tokens);
    for at in 0..tokens.len() {
        let TokenTree::Group(group) = &tokens[at] else { continue };
        let is_argument =
            is_mark(tokens.get(at.wrapping_sub(1)), "<,") && is_mark(tokens.get(at + 1), ">,");
        let mut inner = Vec::from_iter(without_constants(group.stream()));
        let constant = match group.delimiter() {
            Delimiter::Bracket => (1..inner.len()).find(|&at| is_mark(inner.get(at - 1), ";")),
            Delimiter::Brace if is_argument => Some(0),
            _ => None,
        };
        if let Some(start) = constant {
            inner.splice(start.., quote!(0));
        }
        tokens[at] = regroup(group, inner.into_iter().collect());
    }
    tokens.into_iter().collect()
}

//! A plan as code.
//!
//! The output must work in any scope. So it names everything by a full path or through a glob
//! import that shadows the user's names, calls by its path any method that a user's trait could
//! stand in for, and keeps its own items in anonymous constants.
//!
//! A user's `#![forbid]` rejects an `#[allow]`, and nearly all lints keep quiet about tokens with
//! the macro's own span anyway. So a lint is allowed only where it would otherwise fire.

mod items;

mod paired;
mod search;
mod tree;

use obst_plan::{KeyType, Plan};
use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

pub use items::{ITEM_NAMES, Values, items};
pub use paired::paired_search;

/// As much of a tree as fits in an editor's hover.
const PICTURE_LINES: usize = 64;

/// The plan and its costs, as the end of a doc comment.
pub fn picture(plan: &Plan) -> TokenStream {
    let front =
        plan.describe_front().map_or(String::new(), |front| format!(" It begins with {front}."));
    let mut lines = vec![
        String::new(),
        format!(
            "A search takes {:.2} comparisons on average and {} at most.",
            plan.expected_comparisons(),
            plan.worst_comparisons()
        ),
        String::new(),
        format!(
            "The layout is `{}`.{front} Each key has its weight beside it:",
            plan.table.options.layout
        ),
        String::new(),
        "```text".to_owned(),
    ];
    lines.extend(plan.outline(PICTURE_LINES));
    lines.push("```".to_owned());
    let text = format!(" {}", lines.join("\n "));
    quote!(#[doc = #text])
}

/// The same tokens, marked as the macro's own so that lints pass over the item that they begin.
pub fn as_generated(visibility: &syn::Visibility) -> TokenStream {
    let mark = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            let inner = if group.delimiter() == proc_macro2::Delimiter::None {
                syn::parse2(group.stream())
                    .map_or_else(|_| group.stream(), |inner| as_generated(&inner))
            } else {
                group.stream()
            };
            token = Group::new(group.delimiter(), inner).into();
        }
        token.set_span(Span::call_site());
        token
    };
    visibility.to_token_stream().into_iter().map(mark).collect()
}

/// A char or an integer without a suffix.
pub fn scalar_literal(key_type: KeyType, ordinal: u128) -> Literal {
    match key_type {
        KeyType::Char => Literal::character(char::from_u32(ordinal as u32).unwrap_or_default()),
        _ if key_type.zero() > 0 => {
            Literal::i128_unsuffixed(ordinal.wrapping_sub(key_type.zero()) as i128)
        }
        _ => Literal::u128_unsuffixed(ordinal),
    }
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// The type itself, by a path that no user's item can shadow.
fn primitive(key_type: KeyType) -> TokenStream {
    match key_type {
        KeyType::Bytes => quote!([::core::primitive::u8]),
        _ => {
            let name = quote::format_ident!("{key_type}");
            quote!(::core::primitive::#name)
        }
    }
}

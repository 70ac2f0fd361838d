//! Helpers for raw tokens.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::TokenStreamExt;
use syn::buffer::Cursor;
use syn::parse::ParseStream;

/// The tokens from one cursor up to another.
pub fn between(mut start: Cursor<'_>, end: Cursor<'_>) -> TokenStream {
    let mut tokens = TokenStream::new();
    while start < end {
        let Some((token, rest)) = start.token_tree() else { break };
        tokens.append(token);
        start = rest;
    }
    tokens
}

/// The parts between commas that are not empty.
pub fn split_at_commas(tokens: TokenStream) -> Vec<TokenStream> {
    let (mut parts, mut part) = (Vec::new(), None::<TokenStream>);
    for token in tokens {
        match is_mark(Some(&token), ",") {
            true => parts.extend(part.take()),
            false => part.get_or_insert_default().append(token),
        }
    }
    parts.extend(part);
    parts
}

/// A group like `group` around other tokens.
pub fn regroup(group: &Group, tokens: TokenStream) -> Group {
    let mut copy = Group::new(group.delimiter(), tokens);
    copy.set_span(group.span());
    copy
}

/// The tokens at any depth, without the brackets.
pub fn leaves(tokens: TokenStream) -> Vec<TokenTree> {
    let mut all = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => all.append(&mut leaves(group.stream())),
            leaf => all.push(leaf),
        }
    }
    all
}

/// Whether the token is one of the punctuation `marks`.
pub fn is_mark(token: Option<&TokenTree>, marks: &str) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if marks.contains(punct.as_char()))
}

/// Takes a punctuation mark if it is next.
pub fn take(input: ParseStream<'_>, mark: char) -> bool {
    let step = input.step(|cursor| match cursor.punct() {
        Some((punct, rest)) if punct.as_char() == mark => Ok((true, rest)),
        _ => Ok((false, *cursor)),
    });
    step.unwrap_or(false)
}

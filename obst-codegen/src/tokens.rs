//! Helpers for raw tokens.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Token;
use syn::buffer::Cursor;
use syn::parse::ParseStream;

/// The tokens from one cursor up to another.
pub fn between(mut start: Cursor<'_>, end: Cursor<'_>) -> TokenStream {
    let mut tokens = Vec::new();
    while let Some((token, rest)) = start.token_tree().filter(|_| start < end) {
        tokens.push(token);
        start = rest;
    }
    tokens.into_iter().collect()
}

/// Takes the tokens up to the next comma, and the comma.
pub fn through_comma(input: ParseStream<'_>) -> TokenStream {
    let start = input.cursor();
    while !input.peek(Token![,]) && input.parse::<TokenTree>().is_ok() {}
    let tokens = between(start, input.cursor());
    let _ = input.parse::<Option<Token![,]>>();
    tokens
}

/// A group like `group` around other tokens.
pub fn regroup(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut copy = Group::new(group.delimiter(), tokens);
    copy.set_span(group.span());
    copy.into()
}

/// The lint attributes among `attributes`, for an item that is generated beside theirs. A copy of
/// an `expect` would have to be met again, so it becomes an `allow`.
pub fn lint_levels(attributes: &[syn::Attribute]) -> TokenStream {
    let mut levels = TokenStream::new();
    for attribute in attributes {
        let syn::Meta::List(syn::MetaList { path, tokens: lints, .. }) = &attribute.meta else {
            continue;
        };
        if path.is_ident("expect") {
            levels.extend(quote::quote!(#[allow(#lints)]));
        } else if ["allow", "warn", "deny", "forbid"].iter().any(|level| path.is_ident(level)) {
            attribute.to_tokens(&mut levels);
        }
    }
    levels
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

/// The tokens at any depth, without the brackets.
pub fn leaves(tokens: TokenStream) -> Vec<TokenTree> {
    let mut all = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => all.extend(leaves(group.stream())),
            leaf => all.push(leaf),
        }
    }
    all
}

/// Whether the token is one of the punctuation `marks`.
pub fn is_mark(token: Option<&TokenTree>, marks: &str) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if marks.contains(punct.as_char()))
}

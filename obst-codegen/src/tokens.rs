//! Helpers for raw tokens.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::buffer::Cursor;
use syn::parse::ParseStream;
use syn::{Expr, Token};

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

/// Puts parentheses around the `$x:expr` fragments that need them.
///
/// rustc ignores the invisible brackets around a fragment once it has been through a procedural
/// macro, which would turn `$x * 2` with `1 + 1` into 3.
pub fn keep_precedence(tokens: TokenStream) -> TokenStream {
    parenthesized(tokens.clone()).unwrap_or(tokens)
}

/// Nothing if no fragment needs them: tokens that are rebuilt lose their spacing in `stringify!`.
fn parenthesized(tokens: TokenStream) -> Option<TokenStream> {
    let mut tokens: Vec<_> = tokens.into_iter().collect();
    let mut changed = false;
    for at in 0..tokens.len() {
        let (TokenTree::Group(group), after) = (&tokens[at], tokens.get(at + 1)) else { continue };
        let inner = parenthesized(group.stream());
        let binds_loosely = group.delimiter() == Delimiter::None
            && is_operand(&tokens[..at], after)
            && match syn::parse2(group.stream()) {
                Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Closure(_) | Expr::Range(_)) => true,
                Ok(Expr::Unary(_) | Expr::Reference(_)) => is_postfix(after) || has_braces(group),
                // `$f()` calls the field, not a method of its name.
                Ok(Expr::Field(_)) if matches!(after, Some(TokenTree::Group(call)) if call.delimiter() == Delimiter::Parenthesis) => {
                    true
                }
                // The braces of a struct would end the head of an `if` or a `match`.
                Ok(Expr::Struct(_) | Expr::Field(_) | Expr::MethodCall(_) | Expr::Index(_)) => {
                    has_braces(group)
                }
                // In `x as $t < y`, the `<` does not begin generic arguments.
                _ => {
                    matches!(tokens[..at].last(), Some(TokenTree::Ident(word)) if word == "as")
                        && is_mark(after, '<')
                }
            };
        tokens[at] = match inner {
            _ if binds_loosely => {
                let mut enclosed =
                    Group::new(Delimiter::Parenthesis, inner.unwrap_or_else(|| group.stream()));
                enclosed.set_span(Span::call_site().located_at(group.span()));
                enclosed.into()
            }
            Some(inner) => regroup(group, inner),
            None => continue,
        };
        changed = true;
    }
    changed.then(|| tokens.into_iter().collect())
}

/// Whether a fragment has a neighbour that could take a part of it. One that stands alone is left
/// as it is, since `stringify!` would show the parentheses.
fn is_operand(before: &[TokenTree], after: Option<&TokenTree>) -> bool {
    let separates = |token| Option::is_none(&token) || is_mark(token, ',') || is_mark(token, ';');
    let joined = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
    // A lone `=` and `=>` bind more loosely than any fragment.
    let follows_assignment = match before {
        [.., first, last] if joined(first) => is_mark(Some(first), '=') && is_mark(Some(last), '>'),
        _ => is_mark(before.last(), '='),
    };
    !((separates(before.last()) || follows_assignment) && separates(after))
}

fn is_mark(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

fn has_braces(fragment: &Group) -> bool {
    let is_braced =
        |token| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    fragment.stream().into_iter().any(is_braced)
}

fn is_postfix(token: Option<&TokenTree>) -> bool {
    match token {
        Some(TokenTree::Punct(punct)) => {
            punct.as_char() == '?' || (punct.as_char() == '.' && punct.spacing() == Spacing::Alone)
        }
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Bracket | Delimiter::Parenthesis)
        }
        _ => false,
    }
}

//! Helper functions for token streams.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote};
use syn::buffer::Cursor;
use syn::parse::ParseStream;

pub fn lex(text: &str) -> TokenStream {
    // Call rustc's lexer directly. proc-macro2 would first run its own, which is slow unoptimised.
    let tokens = match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().ok().map(TokenStream::from),
        false => text.parse().ok(),
    };
    tokens.unwrap_or_else(
        || quote!(::core::compile_error!("obst wrote invalid code; please report this");),
    )
}

/// Returns an identifier as text. `gen` becomes `r#gen`, because it is a keyword in edition 2024.
pub fn identifier(ident: &Ident) -> String {
    let name = ident.to_string();
    if name == "gen" { "r#gen".into() } else { name }
}

/// Returns what `stringify!` would give for the tokens, or `None` if obst cannot be sure.
pub fn stringified(tokens: TokenStream) -> Option<String> {
    #[cfg(feature = "generate")]
    if !proc_macro::is_available() {
        return spaced_as_written(tokens);
    }
    Some(tokens.to_string())
}

/// Imitates `stringify!`, which prints one space wherever the source has whitespace. Returns `None`
/// if Rust versions disagree on whether to keep some space, such as one before a comma.
#[cfg(feature = "generate")]
fn spaced_as_written(tokens: TokenStream) -> Option<String> {
    use proc_macro2::{Delimiter, Spacing};
    let mut text = String::new();
    let mut previous: Option<TokenTree> = None;
    for token in tokens {
        if previous.as_ref().is_some_and(|previous| previous.span().end() != token.span().start()) {
            let is_doubtful = match &token {
                TokenTree::Punct(mark) => {
                    mark.spacing() == Spacing::Alone && is_mark(Some(&token), ",;.")
                }
                TokenTree::Group(group) => {
                    group.delimiter() == Delimiter::Parenthesis
                        && matches!(previous, Some(TokenTree::Ident(_)))
                }
                _ => false,
            };
            if is_doubtful || (is_mark(previous.as_ref(), ".$#") && !text.ends_with("..")) {
                return None;
            }
            text.push(' ');
        }
        text += &match &token {
            TokenTree::Group(group) => {
                match (group.delimiter(), spaced_as_written(group.stream())?) {
                    (Delimiter::Parenthesis, inner) => format!("({inner})"),
                    (Delimiter::Bracket, inner) => format!("[{inner}]"),
                    (_, inner) => group
                        .span()
                        .source_text()
                        .filter(|text| *text == format!("{{ {inner} }}"))?,
                }
            }
            leaf => leaf.to_string(),
        };
        previous = Some(token);
    }
    Some(text)
}

pub fn between(mut start: Cursor<'_>, end: Cursor<'_>) -> TokenStream {
    let mut tokens = TokenStream::new();
    while start < end {
        let Some((token, rest)) = start.token_tree() else { break };
        tokens.append(token);
        start = rest;
    }
    tokens
}

/// Splits the tokens at commas, and drops the empty parts.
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

pub fn is_mark(token: Option<&TokenTree>, marks: &str) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if marks.contains(punct.as_char()))
}

pub fn take(input: ParseStream<'_>, mark: char) -> bool {
    let step = input.step(|cursor| match cursor.punct() {
        Some((punct, rest)) if punct.as_char() == mark => Ok((true, rest)),
        _ => Ok((false, *cursor)),
    });
    step.unwrap_or(false)
}

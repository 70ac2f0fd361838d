//! Keeps the fragments of a `macro_rules!` whole.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::buffer::TokenBuffer;

use super::grammar::{END, Recognizer, Structs};
use crate::tokens::{is_mark, regroup};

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
        let comes_apart = group.delimiter() == Delimiter::None
            && is_operand(&tokens[..at], after)
            && comes_apart(inner.clone().unwrap_or_else(|| group.stream()), &tokens[..at], after);
        tokens[at] = match inner {
            _ if comes_apart => {
                let mut enclosed =
                    Group::new(Delimiter::Parenthesis, inner.unwrap_or_else(|| group.stream()));
                enclosed.set_span(Span::call_site().located_at(group.span()));
                enclosed.into()
            }
            Some(inner) => regroup(group, inner).into(),
            None => continue,
        };
        changed = true;
    }
    changed.then(|| tokens.into_iter().collect())
}

/// Whether a fragment has a neighbour that could take a part of it. One that stands alone is left
/// as it is, since `stringify!` would show the parentheses.
fn is_operand(before: &[TokenTree], after: Option<&TokenTree>) -> bool {
    let separates = |token| Option::is_none(&token) || is_mark(token, ",;");
    // A lone `=` and `=>` bind more loosely than any fragment.
    let follows_assignment = match before {
        [.., TokenTree::Punct(first), last] if first.spacing() == Spacing::Joint => {
            first.as_char() == '=' && is_mark(Some(last), ">")
        }
        _ => is_mark(before.last(), "="),
    };
    !((separates(before.last()) || follows_assignment) && separates(after))
}

/// Whether the fragment, written out between its neighbours, would be read in another way.
fn comes_apart(fragment: TokenStream, before: &[TokenTree], after: Option<&TokenTree>) -> bool {
    // In `x as $t < y`, the `<` does not begin generic arguments.
    if matches!(before.last(), Some(TokenTree::Ident(word)) if word == "as") {
        return is_mark(after, "<");
    }
    let buffer = TokenBuffer::new2(fragment);
    let mut start = Recognizer::new(buffer.begin()).within_fragments();
    if start.is("dyn") {
        start.skip_to(&["+"]);
        return start.is("+");
    }
    let spans_all = |structs| {
        let mut end = start.clone();
        end.expression(structs).is_ok() && end.is(END)
    };
    if start.is("let") || !spans_all(Structs::Allowed) {
        return false;
    }
    // The braces of a struct would end the head of an `if` or a `match`.
    if !spans_all(Structs::Barred) || has_loose_operator(&start) {
        return true;
    }
    let is_call =
        matches!(after, Some(TokenTree::Group(call)) if call.delimiter() == Delimiter::Parenthesis);
    match start.token() {
        "*" | "-" | "!" | "&" => is_postfix(after),
        // At the start of a statement, these end it.
        "if" | "match" | "unsafe" => is_postfix(after) || is_mark(after, "+-*/%^&|<>!="),
        // `$f()` calls the field, not a method of its name.
        _ => is_call && ends_in_field(start),
    }
}

/// Whether an expression has an operator that binds more loosely than a prefix does.
fn has_loose_operator(start: &Recognizer<'_>) -> bool {
    let mut at = start.clone();
    while matches!(at.token(), "*" | "-" | "!" | "&" | "mut" | "async") {
        at.step();
    }
    let takes_the_rest = matches!(at.token(), "|" | "move" | ".." | "..=" | "return" | "break");
    let mut cast = at.clone();
    let is_whole = at.operand(Structs::Allowed).is_ok() && {
        cast = at.clone();
        at.suffixes().is_ok() && at.is(END)
    };
    cast.skip_to(&["as"]);
    takes_the_rest || !is_whole || cast.is("as")
}

fn ends_in_field(mut at: Recognizer<'_>) -> bool {
    at.skip_to(&["."]);
    while at.take(".") {
        if at.following().is(END) {
            return true;
        }
        at.skip_to(&["."]);
    }
    false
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

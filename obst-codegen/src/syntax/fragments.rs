//! Preserves operator precedence in input that comes from a `macro_rules!` macro.
//!
//! rustc wraps a fragment such as `$x:expr` in invisible brackets, but ignores them once they have
//! passed through a procedural macro. With `$x` bound to `1 + 1`, `$x * 2` would then give 3.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::buffer::TokenBuffer;

use super::grammar::{END, Recognizer, Structs};
use crate::tokens::{is_mark, regroup};

/// Puts real parentheses around the fragments that need them.
pub fn keep_precedence(tokens: TokenStream) -> TokenStream {
    parenthesized(tokens.clone()).unwrap_or(tokens)
}

/// Adds the parentheses, or returns `None` if none are needed. The caller then keeps the original
/// tokens, because rebuilt ones lose their spacing in `stringify!`.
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

/// Whether a `macro_rules!` fragment is next to a token that could bind to part of it. A fragment
/// that stands alone gets no parentheses, because `stringify!` would show them.
fn is_operand(before: &[TokenTree], after: Option<&TokenTree>) -> bool {
    let separates = |token| Option::is_none(&token) || is_mark(token, ",;");
    // `=` and `=>` have the lowest precedence, so a fragment after them needs no parentheses.
    let follows_assignment = match before {
        [.., TokenTree::Punct(first), last] if first.spacing() == Spacing::Joint => {
            first.as_char() == '=' && is_mark(Some(last), ">")
        }
        _ => is_mark(before.last(), "="),
    };
    !((separates(before.last()) || follows_assignment) && separates(after))
}

/// Whether the `macro_rules!` fragment would parse differently without its invisible brackets.
fn comes_apart(fragment: TokenStream, before: &[TokenTree], after: Option<&TokenTree>) -> bool {
    // In `x as $t < y`, the `<` would be read as the start of generic arguments.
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
    // The braces of a struct literal would be read as the body of an enclosing `if` or `match`.
    if !spans_all(Structs::Barred) || has_loose_operator(&start) {
        return true;
    }
    let is_call =
        matches!(after, Some(TokenTree::Group(call)) if call.delimiter() == Delimiter::Parenthesis);
    match start.token() {
        "*" | "-" | "!" | "&" => is_postfix(after),
        // At the start of a statement, a block expression ends at its closing brace.
        "if" | "match" | "unsafe" => is_postfix(after) || is_mark(after, "+-*/%^&|<>!="),
        // With `$f` bound to `a.b`, `$f()` must call the field `b`, not a method of that name.
        _ => is_call && ends_in_field(start),
    }
}

/// Whether an expression has an operator of lower precedence than the prefix operators.
fn has_loose_operator(start: &Recognizer<'_>) -> bool {
    let mut at = start.clone();
    while matches!(at.token(), "*" | "-" | "!" | "&" | "mut" | "async") {
        at.step();
    }
    let takes_the_rest = matches!(at.token(), "|" | "move" | ".." | "..=" | "return" | "break");
    if takes_the_rest || at.operand(Structs::Allowed).is_err() {
        return true;
    }
    let mut cast = at.clone();
    cast.skip_to(&["as"]);
    cast.is("as") || at.suffixes().is_err() || !at.is(END)
}

fn ends_in_field(mut at: Recognizer<'_>) -> bool {
    while !at.is(END) && !at.following().following().is(END) {
        at.step();
    }
    at.is(".") && !at.following().is(END)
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

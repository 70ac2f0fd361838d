//! Fills in the elided lifetimes of a table's value type.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::tokens::{is_mark, leaves, regroup};

/// Writes the elided lifetimes of `&str`, `Name<'_>` and `Cow<str>` as `'static`, which is what
/// they mean in a `static`. Lifetimes inside a function type, such as `fn(&str)`, stay elided.
pub fn with_static_lifetimes(tokens: TokenStream) -> TokenStream {
    const FUNCTIONS: [&str; 4] = ["fn", "Fn", "FnMut", "FnOnce"];
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mark = |at: usize| match tokens.get(at) {
        Some(TokenTree::Punct(punct)) => punct.as_char(),
        _ => ' ',
    };
    let mut spelled = TokenStream::new();
    // Inside a function signature, this holds the number of unclosed `<`. Outside, it is `None`.
    let mut signature = None::<usize>;
    for (at, token) in tokens.iter().enumerate() {
        if mark(at) == ';' {
            // An array's length follows. Copy it unchanged, because `&` is an operator there.
            spelled.extend(tokens[at..].iter().cloned());
            break;
        }
        let before = mark(at.wrapping_sub(1));
        signature = match (signature, token) {
            (Some(depth), _) if mark(at) == '<' => Some(depth + 1),
            (Some(depth), _) if mark(at) == '>' && before != '-' => depth.checked_sub(1),
            (Some(0), _) if mark(at) == ',' => None,
            (None, TokenTree::Ident(name)) if FUNCTIONS.iter().any(|word| name == word) => Some(0),
            _ => signature,
        };
        spelled.extend(match token {
            _ if signature.is_some() => token.clone().into(),
            TokenTree::Punct(_) if mark(at) == '&' && !is_lifetime(tokens.get(at + 1)) => {
                quote!(&'static)
            }
            _ if mark(at) == '<' && opens_cow(&tokens, at) => quote!(<'static,),
            TokenTree::Ident(name) if before == '\'' && name == "_" => quote!(static),
            // Recurse into a group, unless it is a const argument in braces. Braces after a `!` are
            // the input of a macro, and may hold types.
            TokenTree::Group(group) if group.delimiter() != Delimiter::Brace || before == '!' => {
                regroup(group, with_static_lifetimes(group.stream())).into_token_stream()
            }
            _ => TokenStream::from(token.clone()),
        });
    }
    spelled
}

/// Whether a lifetime starts at this token, which may be a `$l:lifetime` fragment.
fn is_lifetime(token: Option<&TokenTree>) -> bool {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
            is_mark(leaves(group.stream()).first(), "'")
        }
        _ => is_mark(token, "'"),
    }
}

/// Whether the `<` at the index `at` belongs to `Cow<str>` or `Cow<[T]>`.
fn opens_cow(tokens: &[TokenTree], at: usize) -> bool {
    let text = |at: usize| tokens.get(at).map(ToString::to_string).unwrap_or_default();
    text(at.wrapping_sub(1)) == "Cow" && (text(at + 1) == "str" || text(at + 1).starts_with('['))
}

//! An arm's pattern as a list of alternatives.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Expr, Pat, PatIdent};

use crate::syntax::literal::KeyLiteral;
use crate::tokens::regroup;

/// One side of an or-pattern.
pub struct Alternative {
    /// The `name @` in front of it, outermost first.
    bindings: Vec<PatIdent>,
    pattern: Pat,
    /// Its key, if it is a literal or a range of them.
    pub key: Option<KeyLiteral>,
}

pub fn alternatives(pattern: &Pat) -> Vec<Alternative> {
    match pattern {
        Pat::Or(or) => or.cases.iter().flat_map(alternatives).collect(),
        Pat::Paren(paren) => alternatives(&paren.pat),
        Pat::Ident(binding @ PatIdent { subpat: Some((_, inner)), .. }) => {
            let mut inner = alternatives(inner);
            for alternative in &mut inner {
                alternative.bindings.insert(0, PatIdent { subpat: None, ..binding.clone() });
            }
            inner
        }
        _ => {
            let literal = match pattern {
                // Only rustc knows what a name means here, even one such as `u8::MAX`.
                Pat::Range(range) => [&range.start, &range.end]
                    .iter()
                    .all(|end| matches!(end.as_deref(), Some(Expr::Lit(_)))),
                _ => matches!(pattern, Pat::Lit(_) | Pat::Macro(_)),
            };
            let key = literal
                .then(|| syn::parse2::<KeyLiteral>(pattern.to_token_stream()).ok())
                .flatten();
            let key = key.filter(|key| key.key_type().is_some() || key.is_integer());
            vec![Alternative { bindings: Vec::new(), pattern: pattern.clone(), key }]
        }
    }
}

/// The pattern for the pair of position and value. Each key takes the next of `positions`; an
/// alternative with none tests the value as it did.
pub fn paired_pattern(
    alternatives: &[Alternative],
    positions: &mut dyn Iterator<Item = Option<usize>>,
) -> TokenStream {
    let prefix = |Alternative { bindings, .. }: &Alternative| quote!(#(#bindings @)*);
    // Clippy asks for nested alternatives. Those that bind the same may be taken in any order.
    let alike = alternatives
        .windows(2)
        .all(|pair| prefix(&pair[0]).to_string() == prefix(&pair[1]).to_string());
    let mut pairs = Vec::new();
    for group in alternatives.chunks(if alike { alternatives.len().max(1) } else { 1 }) {
        let (mut found, mut tests, bindings) = (Vec::new(), Vec::new(), &group[0].bindings);
        for alternative in group {
            match alternative.key.as_ref().and_then(|_| positions.next()?) {
                Some(position) => found.push(Literal::usize_unsuffixed(position)),
                None => tests.push(&alternative.pattern),
            }
        }
        if !found.is_empty() {
            let value = if bindings.is_empty() { quote!(_) } else { quote!(#(#bindings)@*) };
            pairs.push(quote!((::core::option::Option::Some(#(#found)|*), #value)));
        }
        match tests.len() {
            0 => {}
            1 => pairs.push(quote!((_, #(#bindings @)* #(#tests)*))),
            _ => pairs.push(quote!((_, #(#bindings @)* (#(#tests)|*)))),
        }
    }
    quote!(#(#pairs)|*)
}

impl Alternative {
    /// Where it borrows the scrutinee's own place, which a copy of the value cannot stand in for.
    pub fn borrows(&self) -> Option<Span> {
        let bare = match &self.pattern {
            Pat::Ident(binding) => Some(binding),
            _ => None,
        };
        self.bindings
            .iter()
            .chain(bare)
            .find_map(|binding| binding.by_ref)
            .map(|by_ref| by_ref.span)
    }

    /// Whether it is `_` or a variable. A name with a capital is taken for a constant.
    pub fn matches_all(&self) -> bool {
        match &self.pattern {
            Pat::Ident(binding) => !binding.ident.to_string().contains(char::is_uppercase),
            other => matches!(other, Pat::Wild(_)),
        }
    }

    /// The test alone, with its names marked as generated, so that a variable may go unused.
    pub fn test(&self) -> TokenStream {
        with_generated_names(self.pattern.to_token_stream())
    }
}

fn with_generated_names(pattern: TokenStream) -> TokenStream {
    let mark = |token| match token {
        // `$crate` is the one name of an item whose meaning lies in its span.
        TokenTree::Ident(mut ident) if ident != "$crate" => {
            ident.set_span(Span::call_site().located_at(ident.span()));
            ident.into()
        }
        TokenTree::Group(group) => regroup(&group, with_generated_names(group.stream())),
        other => other,
    };
    pattern.into_iter().map(mark).collect::<TokenStream>()
}

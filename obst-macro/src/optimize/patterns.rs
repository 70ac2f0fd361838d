//! An arm's pattern as a list of alternatives.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Pat, PatIdent};

use crate::literal::KeyLiteral;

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
            let literal = matches!(pattern, Pat::Lit(_) | Pat::Range(_) | Pat::Macro(_));
            let key = literal
                .then(|| syn::parse2::<KeyLiteral>(pattern.to_token_stream()).ok())
                .flatten();
            let key = key.filter(|key| key.key_type().is_some() || key.is_integer());
            vec![Alternative { bindings: Vec::new(), pattern: pattern.clone(), key }]
        }
    }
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

    /// The pattern for the pair of position and value. With no position it tests as it did.
    pub fn paired(&self, position: Option<usize>) -> TokenStream {
        let (bindings, pattern) = (&self.bindings, &self.pattern);
        match position.map(proc_macro2::Literal::usize_unsuffixed) {
            Some(position) if bindings.is_empty() => {
                quote!((::core::option::Option::Some(#position), _))
            }
            Some(position) => quote!((::core::option::Option::Some(#position), #(#bindings)@*)),
            None => quote!((_, #(#bindings @)* #pattern)),
        }
    }

    /// The test alone, with any name that is left marked as generated, so that it may go unused.
    pub fn test(&self) -> TokenStream {
        match &self.pattern {
            Pat::Ident(PatIdent { ident, .. }) => {
                let mut ident = ident.clone();
                ident.set_span(Span::call_site().located_at(ident.span()));
                ident.into_token_stream()
            }
            other => other.to_token_stream(),
        }
    }
}

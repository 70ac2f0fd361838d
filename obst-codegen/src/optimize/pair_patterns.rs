//! The patterns of an optimised `match`: those for the pair, and the old ones for rustc to check.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::function::Arm;
use super::pattern::{Alternative, TestKind, Wrapper};
use crate::tokens::{leaves, regroup};

/// How the pair differs from `(position, value)`.
#[derive(Clone, Copy)]
pub struct PairShape {
    /// Whether it holds a reference to the scrutinee. That may be a `&mut`, which the arms could no
    /// longer use if the pair took it.
    pub borrows: bool,
    /// Whether a constant follows, which says if every `concat!` and `stringify!` gives the text
    /// that it was taken for. If not, they are matched as written.
    pub has_verdict: bool,
}

impl PairShape {
    pub fn pair(
        self,
        position: TokenStream,
        value: TokenStream,
        verdict: TokenStream,
    ) -> TokenStream {
        if self.has_verdict {
            quote!((#position, #value, #verdict))
        } else {
            quote!((#position, #value))
        }
    }

    /// Each key takes the next of `positions`; an alternative with none tests the value as it did.
    pub fn pattern(
        self,
        alternatives: &[Alternative],
        positions: &mut std::slice::Iter<'_, Option<usize>>,
    ) -> TokenStream {
        // Clippy asks for nested alternatives. Those that bind the same may be taken in any order.
        let prefix = |one: &Alternative| wrapped(&one.wrappers, quote!(_)).to_string();
        let alike = alternatives.windows(2).all(|two| prefix(&two[0]) == prefix(&two[1]));
        let mut pairs = Vec::new();
        for group in alternatives.chunks(if alike { alternatives.len().max(1) } else { 1 }) {
            let (mut found, mut tests, wrappers) = (Vec::new(), Vec::new(), &group[0].wrappers);
            for alternative in group {
                let is_computed = matches!(alternative.kind, TestKind::Computed(_));
                match alternative.key().and_then(|_| *positions.next()?) {
                    Some(position) if self.has_verdict && is_computed => {
                        pairs.push(self.by_position(&[position], wrappers, quote!(true)));
                        pairs.push(self.by_value(&[alternative], wrappers, quote!(false)));
                    }
                    Some(position) => found.push(position),
                    None => tests.push(alternative),
                }
            }
            if !found.is_empty() {
                pairs.push(self.by_position(&found, wrappers, quote!(_)));
            }
            if !tests.is_empty() {
                pairs.push(self.by_value(&tests, wrappers, quote!(_)));
            }
        }
        quote!(#(#pairs)|*)
    }

    fn by_position(
        self,
        found: &[usize],
        wrappers: &[Wrapper],
        verdict: TokenStream,
    ) -> TokenStream {
        let found = found.iter().copied().map(proc_macro2::Literal::usize_unsuffixed);
        self.pair(quote!(::core::option::Option::Some(#(#found)|*)), bindings(wrappers), verdict)
    }

    fn by_value(
        self,
        alternatives: &[&Alternative],
        wrappers: &[Wrapper],
        verdict: TokenStream,
    ) -> TokenStream {
        // Lints on ranges would misjudge these few, and see them all in the old arms.
        let test = |one: &&Alternative| {
            if one.is_range() { marked(one.test.clone(), |_| true) } else { one.test.clone() }
        };
        let tests = alternatives.iter().map(test);
        let tests = match (alternatives, wrappers.last()) {
            ([only], _) if !only.is_range() => quote!(#(#tests)*),
            // Lints pass over a binding that ends in a token of the macro's.
            (_, Some(Wrapper::Binding(name))) => quote_spanned!(name.span()=> (#(#tests)|*)),
            _ => quote!((#(#tests)|*)),
        };
        let value = wrapped(wrappers, tests);
        self.pair(quote!(_), if self.borrows { quote!(&(#value)) } else { value }, verdict)
    }
}

fn wrapped(wrappers: &[Wrapper], test: TokenStream) -> TokenStream {
    match wrappers {
        [] => test,
        // Without parentheses, `&` and `mut name` would read as `&mut`.
        [outer @ .., Wrapper::Reference(reference)] => wrapped(outer, quote!(#reference (#test))),
        [outer @ .., Wrapper::Binding(binding)] => wrapped(outer, quote!(#binding @ #test)),
    }
}

/// The test within the references of `wrappers`, without their bindings.
pub fn references(wrappers: &[Wrapper], test: TokenStream) -> TokenStream {
    match wrappers {
        [] => test,
        [outer @ .., Wrapper::Reference(reference)] => {
            references(outer, quote!(#reference (#test)))
        }
        [outer @ .., Wrapper::Binding(_)] => references(outer, test),
    }
}

/// A pattern that binds what `wrappers` bind, and tests nothing.
fn bindings(wrappers: &[Wrapper]) -> TokenStream {
    match wrappers {
        [] => quote!(_),
        [outer @ .., Wrapper::Reference(_)] => bindings(outer),
        [outer @ .., Wrapper::Binding(innermost)] => wrapped(outer, quote!(#innermost)),
    }
}

/// An arm's pattern as written, with a body that only keeps its variables from going unused.
pub fn old_arm(arm: &Arm) -> TokenStream {
    let attributes = arm.allowances();
    let (pattern, uses) = match variable_uses(&arm.alternatives) {
        Some(uses) => (arm.pattern.clone(), uses),
        None => (marked(arm.pattern.clone(), is_name), TokenStream::new()),
    };
    let guard = (!arm.guard.is_empty()).then(|| quote!(if false));
    // With the arm's own end, rustc's advice to add an arm shows the right place.
    let end = arm.written_body.clone().into_iter().last();
    let end = end.map_or_else(Span::call_site, |last| last.span());
    quote_spanned!(end=> #attributes #pattern #guard => { #uses })
}

/// A statement for each variable of a pattern. Nothing if some may lie deeper within it.
fn variable_uses(alternatives: &[Alternative]) -> Option<TokenStream> {
    if alternatives.iter().any(|one| matches!(one.kind, TestKind::Other | TestKind::OtherMacro)) {
        return None;
    }
    // All alternatives bind the same.
    let Alternative { wrappers, kind, test, .. } = alternatives.first()?;
    let mut names = Vec::new();
    for wrapper in wrappers {
        if let Wrapper::Binding(name) = wrapper {
            names.push(name);
        }
    }
    // A lone name with a capital may still be a variable.
    let is_lone_name = matches!(kind, TestKind::Named) && test.clone().into_iter().count() == 1;
    names.extend((is_lone_name || matches!(kind, TestKind::Variable)).then_some(test));
    let mut uses = TokenStream::new();
    for binding in names {
        let words = leaves(binding.clone());
        let (name, modes) = words.split_last()?;
        let is_mutable = matches!(modes, [only] if only.to_string() == "mut");
        uses.extend(if is_mutable { quote!(let _ = &mut #name;) } else { quote!(let _ = &#name;) });
    }
    Some(uses)
}

fn is_name(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident != "_")
}

/// The pattern with some tokens marked as the macro's own, so that lints pass over them.
pub fn marked(pattern: TokenStream, marks: fn(&TokenTree) -> bool) -> TokenStream {
    let mut tokens = Vec::from_iter(pattern);
    for token in &mut tokens {
        match token {
            TokenTree::Group(group) => *group = regroup(group, marked(group.stream(), marks)),
            // `$crate` is the one name of an item whose meaning lies in its span.
            TokenTree::Ident(ident) if ident == "$crate" => {}
            _ if marks(token) => token.set_span(Span::call_site().located_at(token.span())),
            _ => {}
        }
    }
    tokens.into_iter().collect()
}

//! Builds the patterns of an optimised `match`: new ones for the `(position, value)` pair that
//! `paired` describes, and copies of the original ones for rustc to check.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::function::Arm;
use super::pattern::{Alternative, TestKind, Wrapper};
use crate::tokens::{leaves, regroup};

/// How the tuple that an optimised `match` tests differs from a plain `(position, value)`.
#[derive(Clone, Copy)]
pub struct PairShape {
    /// Whether the pair holds a reference to the scrutinee. This is needed if the scrutinee may be
    /// a `&mut`, because moving that into the pair would stop the arms from using it.
    pub borrows: bool,
    /// Whether the tuple has a third element, the *verdict*. The verdict is a constant that is true
    /// if every key written with `concat!` or `stringify!` expanded to the text that obst expected.
    /// If the verdict is false, those keys are matched by their original patterns.
    pub has_verdict: bool,
}

impl PairShape {
    pub fn pair(self, found: TokenStream, value: TokenStream, verdict: TokenStream) -> TokenStream {
        let verdict = self.has_verdict.then(|| quote!(, #verdict));
        quote!((#found, #value #verdict))
    }

    /// Rewrites one arm's pattern to match a `(position, value)` pair. Each key becomes the next
    /// number from `positions`. An alternative that has no position is matched against the value.
    pub fn pattern(
        self,
        alternatives: &[Alternative],
        positions: &mut std::slice::Iter<'_, Option<usize>>,
    ) -> TokenStream {
        // Merge `Some(1) | Some(2)` into `Some(1 | 2)`, as clippy prefers. Merging can reorder the
        // alternatives, so it is done only if they all have the same bindings.
        let prefix = |one: &Alternative| wrapped(&one.wrappers, quote!(_)).to_string();
        let alike = alternatives.windows(2).all(|two| prefix(&two[0]) == prefix(&two[1]));
        let mut pairs = Vec::new();
        for group in alternatives.chunks(if alike { alternatives.len().max(1) } else { 1 }) {
            let mut found = Vec::new();
            let mut tests = Vec::new();
            let wrappers = &group[0].wrappers;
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

    fn by_position(self, found: &[usize], around: &[Wrapper], verdict: TokenStream) -> TokenStream {
        let found = found.iter().copied().map(proc_macro2::Literal::usize_unsuffixed);
        self.pair(quote!(::core::option::Option::Some(#(#found)|*)), bindings(around), verdict)
    }

    fn by_value(
        self,
        alternatives: &[&Alternative],
        wrappers: &[Wrapper],
        verdict: TokenStream,
    ) -> TokenStream {
        // Hide range patterns from lints. The rewritten `match` omits some ranges, so a lint could
        // misjudge the rest. Lints still see every range in the copies of the original arms.
        let test = |one: &&Alternative| {
            if one.is_range() { marked(one.test.clone(), |_| true) } else { one.test.clone() }
        };
        let tests = alternatives.iter().map(test);
        let tests = match (alternatives, wrappers.last()) {
            ([only], _) if !only.is_range() => quote!(#(#tests)*),
            // Give the parentheses the user's span, because lints ignore a binding whose last token
            // comes from a macro.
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

/// Wraps `test` in the `&`s of `wrappers`, leaving out their bindings.
pub fn references(wrappers: &[Wrapper], test: TokenStream) -> TokenStream {
    wrappers.iter().rfold(test, |inner, wrapper| match wrapper {
        Wrapper::Reference(reference) => quote!(#reference (#inner)),
        Wrapper::Binding(_) => inner,
    })
}

/// A pattern that has the bindings of `wrappers`, and matches anything.
fn bindings(wrappers: &[Wrapper]) -> TokenStream {
    match wrappers {
        [] => quote!(_),
        [outer @ .., Wrapper::Reference(_)] => bindings(outer),
        [outer @ .., Wrapper::Binding(innermost)] => wrapped(outer, quote!(#innermost)),
    }
}

/// Copies an arm with its original pattern. The copy's body does nothing but use the pattern's
/// variables, so that rustc does not call them unused.
pub fn old_arm(arm: &Arm) -> TokenStream {
    let attributes = arm.allowances();
    let (pattern, uses) = match variable_uses(&arm.alternatives) {
        Some(uses) => (arm.pattern.clone(), uses),
        None => (marked(arm.pattern.clone(), is_name), TokenStream::new()),
    };
    let guard = (!arm.guard.is_empty()).then(|| quote!(if false));
    // Use the span of the original arm's end, so that rustc's advice to add an arm points there.
    let end = arm.written_body.clone().into_iter().last();
    let end = end.map_or_else(Span::call_site, |last| last.span());
    quote_spanned!(end=> #attributes #pattern #guard => { #uses })
}

/// Returns statements that use each variable of a pattern. Returns `None` for a pattern such as
/// `Some(x)`, because obst does not parse its variables.
fn variable_uses(alternatives: &[Alternative]) -> Option<TokenStream> {
    if alternatives.iter().any(|one| matches!(one.kind, TestKind::Other | TestKind::OtherMacro)) {
        return None;
    }
    // All alternatives bind the same variables, so the first is enough.
    let Alternative { wrappers, kind, test, .. } = alternatives.first()?;
    let mut names = Vec::new();
    for wrapper in wrappers {
        if let Wrapper::Binding(name) = wrapper {
            names.push(name);
        }
    }
    // A lone name such as `Foo` looks like a constant, but it may be a variable.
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

/// Gives some tokens of a pattern the macro's own span, so that lints ignore them.
pub fn marked(pattern: TokenStream, marks: fn(&TokenTree) -> bool) -> TokenStream {
    let mut tokens = Vec::from_iter(pattern);
    for token in &mut tokens {
        match token {
            TokenTree::Group(group) => *group = regroup(group, marked(group.stream(), marks)),
            // `$crate` must keep its span, which determines the crate that it refers to.
            TokenTree::Ident(ident) if ident == "$crate" => {}
            _ if marks(token) => token.set_span(Span::call_site().located_at(token.span())),
            _ => {}
        }
    }
    tokens.into_iter().collect()
}

//! Turns a `match` on a value into a `match` on the pair of its position and the value.
//!
//! ```text
//! match word {                     match (search(word), word) {
//!     "if" => a,                       (Some(0), _) => a,
//!     k @ "do" if g => b,              (Some(1), k) if g => b,
//!     other => c,                      (_, other) => c,
//! }                                }
//! ```
//!
//! The arms keep their order, guards and bodies, and the scrutinee its temporaries, so the meaning
//! stays. The optimiser then threads each leaf of the search straight to its arm.

use obst_plan::KeyType;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::scalars::searched_type;
use super::search::search;
use crate::check::arms::PlannedMatch;
use crate::literals::{number, primitive};
use crate::syntax::function::{Arm, ArmAttribute, Match, Notation, Piece};
use crate::syntax::pattern::{Alternative, TestKind, Wrapper};
use crate::tokens::regroup;

pub struct PairedMatch<'a> {
    found: &'a Match,
    planned: &'a PlannedMatch,
    obst: &'a TokenStream,
    key_type: KeyType,
    /// Whether no key shows its type, which is then some integer's.
    is_bare: bool,
    /// Whether the pair holds a reference to the scrutinee. That may be a `&mut`, which the arms
    /// could no longer use if the pair took it. Arms that bind or test it need the value itself.
    borrows: bool,
    /// The second of the pair. A fault in its type is reported at the scrutinee.
    value: Ident,
}

impl<'a> PairedMatch<'a> {
    pub fn new(found: &'a Match, planned: &'a PlannedMatch, obst: &'a TokenStream) -> Self {
        let key_type = planned.plan.workload.keys.key_type;
        let is_bare =
            found.alternatives().filter_map(Alternative::key).all(|key| key.key_type().is_none());
        let ignores_value = |alternative: &Alternative| {
            alternative.wrappers.is_empty()
                && matches!(alternative.kind, TestKind::Key(_) | TestKind::Wildcard)
        };
        let borrows = !key_type.is_text()
            && found.variable.is_some()
            && found.alternatives().all(ignores_value)
            && !planned.positions.contains(&None);
        let start = match found.scrutinee.first() {
            Some(Piece::Verbatim(tokens)) => tokens.clone().into_iter().next(),
            _ => None,
        };
        let start = start.map_or(found.span, |first| first.span());
        let value = Ident::new("__obst_value", Span::call_site().located_at(start));
        Self { found, planned, obst, key_type, is_bare, borrows, value }
    }

    /// The pair.
    ///
    /// The old scrutinee is still that of a `match`, so it is evaluated once, keeps its type, and
    /// its temporaries live as long as before. It stays outside the block that shadows the user's
    /// names.
    pub fn scrutinee(&self, mut written: TokenStream) -> TokenStream {
        let Self { obst, value, .. } = self;
        if self.borrows {
            written = quote!(&#written);
        } else if matches!(self.found.notation, Notation::Call { .. }) {
            // Here the braces of a struct need parentheses, which they did not as an argument.
            written = quote!((#written));
        }
        let (search, key) = (search(&self.planned.plan, obst), self.key());
        let mut search = quote!({ use #obst::__private::locals::*; #search search });
        let checks = self.macro_checks();
        if !checks.is_empty() {
            search = quote!({ #checks #search });
        }
        quote! {
            (match #written {
                #value => ((#search)(#key), #value),
            })
        }
    }

    /// The value as the search takes it. This also tells rustc what the old patterns told it of the
    /// value's type, before it comes to a guard or a body that needs to know.
    fn key(&self) -> TokenStream {
        let Self { obst, value, key_type, .. } = self;
        let searched = searched_type(*key_type);
        let keyed = self.found.alternatives().filter(|alternative| alternative.key().is_some());
        let depth = keyed.map(Alternative::depth).max().unwrap_or(0);
        let stars = vec![quote!(*); depth + usize::from(self.borrows)];
        let place = quote!(#(#stars)* #value);
        match key_type {
            KeyType::Str if self.found.may_be_const => {
                quote!(::core::primitive::str::as_bytes(#place))
            }
            // Strings cannot be matched in a `const fn`, so clippy must not advise one.
            KeyType::Str => {
                quote!(<::core::primitive::str as ::core::convert::AsRef<[::core::primitive::u8]>>::as_ref(#place))
            }
            KeyType::Bytes => place,
            // A literal also matches a reference. With its type known, a coercion looks through any.
            _ if !self.is_bare => {
                let exact = primitive(*key_type);
                quote!(*::core::convert::identity::<&#exact>(&#place) as #searched)
            }
            _ => {
                // Without its type, that takes a trait, which a `const fn` cannot call.
                let widened = if self.found.may_be_const {
                    quote!(#place as #searched)
                } else {
                    quote!(#obst::__private::Widen::<#searched>::widen(&#place))
                };
                quote!({ let (0 | _) = #place; #widened })
            }
        }
    }

    /// A user's macro can hide a standard one of its name. These constants have rustc confirm that
    /// each call means what it was taken for.
    fn macro_checks(&self) -> TokenStream {
        let check = |span: Span, holds: TokenStream| {
            let message = "`#[optimize]` took this for the standard macro of its name, but it is \
                           another; call it by a path, as in `self::name!(…)`";
            let span = Span::call_site().located_at(span);
            quote_spanned!(span=> const _: () = ::core::assert!(#holds, #message);)
        };
        let mut checks = TokenStream::new();
        if let Notation::Call { callee } = &self.found.notation {
            checks.extend(check(self.found.span, quote!(#callee(0, 0) && !#callee(0, 1))));
        }
        let keyed = self.found.alternatives().filter(|alternative| alternative.key().is_some());
        for (Alternative { kind, test, span, .. }, key) in keyed.zip(&self.planned.keys) {
            if let TestKind::Computed(_) = kind {
                let text = Literal::byte_string(key.text());
                let holds =
                    quote!(::core::matches!(::core::primitive::str::as_bytes(#test), #text));
                checks.extend(check(*span, holds));
            }
        }
        checks
    }

    /// The pattern of each arm.
    pub fn patterns(&self) -> Vec<TokenStream> {
        let mut positions = self.planned.positions.iter();
        self.found.arms.iter().map(|arm| pattern(&arm.alternatives, &mut positions)).collect()
    }

    /// An arm that is never reached. It holds the old patterns, so that rustc still checks their
    /// types, that they cover every value, and that each can be reached.
    pub fn exhaustiveness_check(&self) -> Option<TokenStream> {
        let Self { found, value, .. } = self;
        let is_call = matches!(found.notation, Notation::Call { .. });
        let takes_the_rest = |arm: &Arm| {
            arm.guard.is_empty()
                && !arm.is_conditional()
                && arm.alternatives.iter().any(Alternative::matches_all)
        };
        // rustc takes long over many strings, so those are repeated only where it may find a fault.
        let rest = found.arms.iter().position(takes_the_rest);
        if self.key_type.is_text() && (is_call || rest == Some(found.arms.len() - 1)) {
            return None;
        }
        let mut old_arms: TokenStream = found.arms.iter().map(old_arm).collect();
        if is_call {
            old_arms.extend(quote!(_ => {}));
        }
        let star = self.borrows.then(|| quote_spanned!(value.span()=> *));
        Some(quote! {
            #[deny(overflowing_literals)]
            (_, #value) => {
                match #star #value { #old_arms }
                ::core::unreachable!()
            }
        })
    }
}

/// Each key takes the next of `positions`; an alternative with none tests the value as it did.
fn pattern(
    alternatives: &[Alternative],
    positions: &mut std::slice::Iter<'_, Option<usize>>,
) -> TokenStream {
    // Clippy asks for nested alternatives. Those that bind the same may be taken in any order.
    let prefix = |alternative: &Alternative| wrapped(&alternative.wrappers, quote!(_)).to_string();
    let alike = alternatives.windows(2).all(|pair| prefix(&pair[0]) == prefix(&pair[1]));
    let mut pairs = Vec::new();
    for group in alternatives.chunks(if alike { alternatives.len().max(1) } else { 1 }) {
        let (mut found, mut tests, wrappers) = (Vec::new(), Vec::new(), &group[0].wrappers);
        for alternative in group {
            match alternative.key().and_then(|_| *positions.next()?) {
                Some(position) => found.push(number(position)),
                None => tests.push(&alternative.test),
            }
        }
        if !found.is_empty() {
            let value = bindings(wrappers);
            pairs.push(quote!((::core::option::Option::Some(#(#found)|*), #value)));
        }
        if !tests.is_empty() {
            let is_plain = tests.len() == 1 && group[0].depth() == 0;
            let tests = if is_plain { quote!(#(#tests)*) } else { quote!((#(#tests)|*)) };
            let value = wrapped(wrappers, tests);
            pairs.push(quote!((_, #value)));
        }
    }
    quote!(#(#pairs)|*)
}

fn wrapped(wrappers: &[Wrapper], test: TokenStream) -> TokenStream {
    let mut tokens = TokenStream::new();
    for wrapper in wrappers {
        tokens.extend(match wrapper {
            Wrapper::Reference(reference) => reference.clone(),
            Wrapper::Binding(binding) => quote!(#binding @),
        });
    }
    quote!(#tokens #test)
}

/// A pattern that binds what `wrappers` bind, and tests nothing.
fn bindings(wrappers: &[Wrapper]) -> TokenStream {
    match wrappers {
        [] => quote!(_),
        [outer @ .., Wrapper::Reference(_)] => bindings(outer),
        [outer @ .., Wrapper::Binding(innermost)] => wrapped(outer, quote!(#innermost)),
    }
}

/// An arm's tests alone, with their names marked as generated, so that a variable may go unused.
fn old_arm(arm: &Arm) -> TokenStream {
    let mut attributes = TokenStream::new();
    for attribute in &arm.attributes {
        match attribute {
            ArmAttribute::Condition(whole) => attributes.extend(whole.clone()),
            ArmAttribute::Allowed { lints, .. } => attributes.extend(quote!(#[allow #lints])),
            ArmAttribute::Other(_) => {}
        }
    }
    let mut tests = Vec::new();
    for alternative in &arm.alternatives {
        let mut test = with_generated_names(alternative.test.clone());
        for wrapper in alternative.wrappers.iter().rev() {
            if let Wrapper::Reference(reference) = wrapper {
                test = quote!(#reference (#test));
            }
        }
        tests.push(test);
    }
    let guard = (!arm.guard.is_empty()).then(|| quote!(if false));
    // With the arm's own end, rustc's advice to add an arm shows the right place.
    let end = arm.written_body.clone().into_iter().last();
    let end = end.map_or_else(Span::call_site, |last| last.span());
    quote_spanned!(end=> #attributes #(#tests)|* #guard => {})
}

fn with_generated_names(pattern: TokenStream) -> TokenStream {
    let mark = |token| match token {
        // `$crate` is the one name of an item whose meaning lies in its span.
        TokenTree::Ident(mut ident) if ident != "$crate" && ident != "_" => {
            ident.set_span(Span::call_site().located_at(ident.span()));
            ident.into()
        }
        TokenTree::Group(group) => regroup(&group, with_generated_names(group.stream())),
        other => other,
    };
    pattern.into_iter().map(mark).collect::<TokenStream>()
}

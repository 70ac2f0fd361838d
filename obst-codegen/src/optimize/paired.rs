//! Rewrites a `match` on a value as a `match` on a pair: the search's result, and the value.
//!
//! ```text
//! match word {                     match (search(word), word) {
//!     "if" => a,                       (Some(0), _) => a,
//!     k @ "do" if g => b,              (Some(1), k) if g => b,
//!     other => c,                      (_, other) => c,
//! }                                }
//! ```
//!
//! The arms keep their order, guards and bodies, and the scrutinee keeps its temporaries, so the
//! behaviour does not change. The optimiser's jump threading then connects each leaf of the search
//! directly to its arm.

use obst_plan::KeyType;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::arms::PlannedMatch;
use super::function::{Arm, Match, Notation, ScrutineeKind};
use super::pair_patterns::{PairShape, marked, old_arm, references};
use super::pattern::{Alternative, TestKind};
use crate::emit::context::Core;
use crate::emit::search::searched_type;
use crate::literals::primitive;
use crate::macros::search;
use crate::tokens::lex;

pub struct PairedMatch<'a> {
    written: &'a Match,
    planned: &'a PlannedMatch,
    obst: &'a TokenStream,
    key_type: KeyType,
    shape: PairShape,
    /// The positions of the keys in the arms that have not been rewritten yet.
    positions: std::slice::Iter<'a, Option<usize>>,
    /// The variable for the pair's second element. It has the scrutinee's location, so that type
    /// errors are reported there.
    value: Ident,
}

impl<'a> PairedMatch<'a> {
    pub fn new(written: &'a Match, planned: &'a PlannedMatch, obst: &'a TokenStream) -> Self {
        let key_type = planned.plan.workload.keys.key_type;
        let is_computed = |keyed: &Alternative| matches!(keyed.kind, TestKind::Computed(_));
        let may_be_unique = !key_type.is_text() || written.keyed().any(|keyed| keyed.depth() > 0);
        let shape = PairShape {
            // Borrow the scrutinee only if it is a variable. A field might belong to a
            // `#[repr(packed)]` struct, whose fields cannot be borrowed.
            borrows: may_be_unique
                && written.scrutinee_kind == ScrutineeKind::Variable
                && !written.alternatives().any(Alternative::may_bind),
            has_verdict: !planned.ignores_case && written.keyed().any(is_computed),
        };
        let start = written.written_scrutinee.clone().into_iter().next();
        let start = start.map_or(written.span, |first| first.span());
        let value = Ident::new("__obst_value", Span::call_site().located_at(start));
        Self { written, planned, obst, key_type, shape, positions: planned.positions.iter(), value }
    }

    /// Returns the expression for the pair `(search(value), value)`.
    ///
    /// An inner `match` binds the original scrutinee. That way the scrutinee is evaluated once and
    /// keeps its type, and its temporaries live as long as before. The scrutinee stays outside the
    /// search's block, because that block shadows some of the user's names.
    pub fn scrutinee(&self, mut old: TokenStream) -> TokenStream {
        let Self { obst, value, .. } = self;
        if self.shape.borrows {
            old = quote!(&#old);
        } else if let Some(reborrowed) = self.reborrowed(&old) {
            old = reborrowed;
        } else if matches!(self.written.notation, Notation::Call { .. }) {
            // A struct literal is valid as a macro argument, but needs parentheses after `match`.
            old = quote!((#old));
        }
        let search = search(&self.planned.plan, obst);
        let key = self.key();
        let mut search = quote!({ #search search });
        let assertions = self.macro_assertions();
        if !assertions.is_empty() {
            search = quote!({ #assertions #search });
        }
        let verdict = self.shape.has_verdict.then(|| {
            let checks = self.computed_key_checks().into_iter().map(|(_, holds)| holds);
            let all = vec![quote!(true); checks.len()];
            quote!(, const { ::core::matches!([#(#checks),*], [#(#all),*]) })
        });
        quote!((match #old { #value => ((#search)(#key), #value #verdict), }))
    }

    /// If the scrutinee is a variable or field that may hold a `&mut`, passes it through a method
    /// call. A method's receiver is reborrowed instead of moved, so the arms can still use it.
    fn reborrowed(&self, place: &TokenStream) -> Option<TokenStream> {
        let Self { written, obst, .. } = self;
        let kind = written.scrutinee_kind;
        if kind == ScrutineeKind::Other || self.key_type.is_text() || written.may_be_const {
            return None;
        }
        // A method call needs a known receiver type, but a closure parameter's type may come only
        // from the patterns. So first match the receiver against one pattern, to infer its type.
        let first = written.keyed().next()?;
        let pattern = references(&first.wrappers, marked(first.test.clone(), |_| true));
        let hint = (kind == ScrutineeKind::Variable).then(|| quote!(let (#pattern | _) = #place;));
        let import = quote!(use #obst::__private::scalars::Reborrow as _;);
        Some(quote!({ #import #hint #place.__obst_reborrow() }))
    }

    /// Writes the search's argument, converted from the matched value. The original patterns helped
    /// rustc infer the value's type, so the conversion must imply the same type.
    fn key(&self) -> TokenStream {
        let whole = self.place();
        let Some(deepest) = self.written.keyed().max_by_key(|keyed| keyed.depth()) else {
            return whole;
        };
        let stars = vec![quote!(*); deepest.depth()];
        let key = self.converted(quote!(#(#stars)* #whole));
        if stars.is_empty() {
            return key;
        }
        let pattern = references(&deepest.wrappers, quote!(_));
        quote!({ let #pattern = #whole; #key })
    }

    /// An expression for the scrutinee's value, read from the pair's second element.
    fn place(&self) -> TokenStream {
        let value = &self.value;
        if self.shape.borrows { quote_spanned!(value.span()=> *#value) } else { quote!(#value) }
    }

    fn converted(&self, place: TokenStream) -> TokenStream {
        let Self { obst, key_type, written, .. } = self;
        let searched = lex(&searched_type(*key_type, Core::FULL_PATHS));
        let exact = lex(&primitive(*key_type));
        let shows_type = written.keys().any(|key| key.key_type().is_some());
        match key_type {
            KeyType::Str if written.may_be_const => quote!(#exact::as_bytes(#place)),
            // Use `as_ref` because it is not `const`. With the `const` method `as_bytes`, clippy
            // would suggest making the user's function a `const fn`. That is bad advice, because
            // the original `match` on strings is not allowed in a `const fn`.
            KeyType::Str => {
                quote!(<#exact as ::core::convert::AsRef<[::core::primitive::u8]>>::as_ref(#place))
            }
            KeyType::Bytes => place,
            // The value may be behind references, which a literal pattern would see through. The
            // key type is known here, so deref coercion can remove them.
            _ if shows_type => quote!(*::core::convert::identity::<&#exact>(&#place) as #searched),
            _ => {
                let scalars = quote!(#obst::__private::scalars);
                let widened = if written.may_be_const {
                    quote!(#scalars::Reader::of(&#place).read(&#place) as #searched)
                } else {
                    quote!(#scalars::Widen::<#searched>::widen(&#place))
                };
                quote!({ let (0 | _) = #place; #widened })
            }
        }
    }

    /// Returns a test for each `concat!` or `stringify!` key: does it expand to the text that obst
    /// expected?
    fn computed_key_checks(&self) -> Vec<(Span, TokenStream)> {
        let mut checks = Vec::new();
        for Alternative { kind, test, span, .. } in self.written.alternatives() {
            if let TestKind::Computed(key) = kind {
                let text = Literal::byte_string(key.word().unwrap_or_default().as_bytes());
                let bytes = quote!(::core::primitive::str::as_bytes(#test));
                checks.push((*span, quote!(::core::matches!(#bytes, #text))));
            }
        }
        checks
    }

    /// Asserts at compile time that `matches!`, `concat!` and `stringify!` act like the standard
    /// macros. A user's macro could shadow one of them, and make the rewrite wrong.
    fn macro_assertions(&self) -> TokenStream {
        let mut checks = if self.shape.has_verdict { vec![] } else { self.computed_key_checks() };
        if let Notation::Call { callee } = &self.written.notation {
            checks.push((self.written.span, quote!(#callee(0, 0) && !#callee(0, 1))));
        }
        let message = "`#[optimize]` took this for the standard macro of its name, but it is \
                       another; give that one another name";
        let mut assertions = TokenStream::new();
        for (span, holds) in &checks {
            let span = Span::call_site().located_at(*span);
            let assertion = quote_spanned!(span=> const _: () = ::core::assert!(#holds, #message););
            assertions.extend(assertion);
        }
        assertions
    }

    /// Rewrites the pattern of the next arm. Arms must be passed in order.
    pub fn pattern(&mut self, arm: &Arm) -> TokenStream {
        self.shape.pattern(&arm.alternatives, &mut self.positions)
    }

    /// Returns an unreachable arm that contains the original patterns, so that rustc still checks
    /// their types, exhaustiveness and reachability.
    pub fn exhaustiveness_check(&self) -> Option<TokenStream> {
        let Self { written, value, .. } = self;
        let is_call = matches!(written.notation, Notation::Call { .. });
        let takes_the_rest = |arm: &Arm| {
            arm.guard.is_empty()
                && !arm.is_conditional()
                && arm.alternatives.iter().any(Alternative::matches_all)
        };
        // rustc is slow to check many string patterns, so do not copy the arms if they are clearly
        // exhaustive: in a `matches!`, or if the last arm is the only catch-all.
        let rest = written.arms.iter().position(takes_the_rest);
        if self.key_type.is_text() && (is_call || rest == Some(written.arms.len() - 1)) {
            return None;
        }
        let old_arms = written.arms.iter().map(old_arm);
        let rest = is_call.then(|| quote!(_ => {}));
        let pair = self.shape.pair(quote!(_), quote!(#value), quote!(_));
        let place = self.place();
        Some(quote! {
            #[deny(overflowing_literals)]
            #pair => {
                match #place { #(#old_arms)* #rest }
                ::core::unreachable!()
            }
        })
    }
}

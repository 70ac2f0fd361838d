//! Turns one `match` into a `match` on the pair of a key's position and the value.
//!
//! ```text
//! match word {                     match search(word) {
//!     "if" => a,                       (Some(0), _) => a,
//!     k @ "do" if g => b,              (Some(1), k) if g => b,
//!     other => c,                      (_, other) => c,
//! }                                }
//! ```
//!
//! The arms keep their order, guards and bodies, and the scrutinee its temporaries, so the meaning
//! stays. The optimiser then threads each leaf of the search straight to its arm.

use obst_plan::{KeySet, KeyType, Plan, Weight, WeightedKey};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Arm, Attribute, Pat};

use super::Optimizer;
use super::patterns::{Alternative, alternatives, paired_pattern};
use crate::check::keys::{self, WrittenKey};
use crate::emit::paired::paired_search;
use crate::syntax::literal::{self, KeyLiteral};

/// An arm, taken apart.
struct Parts {
    arm: Arm,
    /// With the span of its attribute.
    weight: Option<(Weight, Span)>,
    alternatives: Vec<Alternative>,
    /// With its `if`.
    guard: Option<TokenStream>,
}

impl Parts {
    fn keys(&self) -> impl Iterator<Item = &KeyLiteral> {
        self.alternatives.iter().filter_map(|alternative| alternative.key.as_ref())
    }

    fn takes_the_rest(&self) -> bool {
        self.guard.is_none()
            && self.conditions().next().is_none()
            && self.alternatives.iter().any(Alternative::matches_all)
    }

    fn conditions(&self) -> impl Iterator<Item = &Attribute> {
        self.arm.attrs.iter().filter(|attribute| {
            attribute.path().is_ident("cfg") || attribute.path().is_ident("cfg_attr")
        })
    }
}

impl Optimizer {
    /// The new scrutinee and arms.
    pub(super) fn rewrite(
        &mut self,
        scrutinee: TokenStream,
        arms: Vec<Arm>,
    ) -> (TokenStream, TokenStream) {
        let arms: Vec<Parts> = arms.into_iter().map(|arm| self.take_apart(arm)).collect();
        let Some((plan, positions)) = self.plan(&arms) else {
            return (
                scrutinee,
                arms.iter().flat_map(|parts| parts.arm.to_token_stream()).collect(),
            );
        };
        // A fault of the scrutinee is reported where it stands.
        let start =
            scrutinee.clone().into_iter().next().map_or_else(Span::call_site, |first| first.span());
        let value = Ident::new("__obst_value", Span::call_site().located_at(start));
        let mut positions = positions.into_iter();
        let mut paired = TokenStream::new();
        for Parts { arm: Arm { attrs, fat_arrow_token, body, .. }, alternatives, guard, .. } in
            &arms
        {
            let pattern = paired_pattern(alternatives, &mut positions);
            paired.extend(quote!(#(#attrs)* #pattern #guard #fat_arrow_token #body,));
        }
        // rustc takes long over many strings, so those are repeated only where they must be.
        if !plan.workload.keys.key_type.is_text() || !arms.iter().any(Parts::takes_the_rest) {
            paired.extend(exhaustiveness_check(&arms, &value));
        }
        (paired_search(&plan, &self.settings.obst, scrutinee, &value, self.in_const_fn), paired)
    }

    fn take_apart(&mut self, mut arm: Arm) -> Parts {
        let mut weight = None;
        let is_ours = |attribute: &Attribute| {
            ["weight", "obst"].iter().any(|name| attribute.path().is_ident(name))
        };
        let ours: Vec<_>;
        (ours, arm.attrs) = arm.attrs.into_iter().partition(is_ours);
        for attribute in ours {
            let span = attribute.path().span();
            if attribute.path().is_ident("obst") || attribute.meta.require_list().is_err() {
                self.report.error(span, "write an arm's weight as `#[weight(120)]`");
            } else if weight.is_some() {
                self.report.error(span, "`weight` is given twice; remove one");
            } else {
                let read = attribute.parse_args_with(|input: ParseStream<'_>| {
                    literal::weight(input, &mut self.report)
                });
                weight = Some((self.report.check(read).unwrap_or(Weight::ONE), span));
            }
        }
        let (alternatives, guard) = match &arm.pat {
            Pat::Guard(syn::PatGuard { pat, if_token, guard, .. }) => {
                (alternatives(pat), Some(quote!(#if_token #guard)))
            }
            pattern => (alternatives(pattern), None),
        };
        Parts { arm, weight, alternatives, guard }
    }

    /// The plan, and the position of each key in written order; nothing if the `match` stays.
    fn plan(&mut self, arms: &[Parts]) -> Option<(Plan, Vec<Option<usize>>)> {
        let weighted = arms.iter().find_map(|parts| parts.weight);
        let Some(key_type) = key_type(arms) else {
            let (_, span) = weighted?;
            self.matches_found += 1;
            self.report.error(
                span,
                "`#[weight]` is for a `match` whose patterns are string, char or integer \
                 literals; remove it",
            );
            return None;
        };
        if !key_type.is_text() && weighted.is_none() && !self.takes_scalars {
            return None;
        }
        self.matches_found += 1;
        if let Some(span) =
            arms.iter().flat_map(|parts| &parts.alternatives).find_map(Alternative::borrows)
        {
            self.left_alone(span, "a `match` with a `ref` binding is not optimised; bind by value");
            return None;
        }
        // A literal that wraps around has a value that depends on a type which a macro cannot see.
        if self.literals_may_wrap && !key_type.is_text() {
            self.profile_used = true;
            return None;
        }
        let (table, positions) = self.table(key_type, arms)?;
        let plan = keys::plan(table, self.profile.as_ref(), &self.settings, &mut self.report);
        self.profile_used |= plan.workload.profiled;
        Some((plan, positions))
    }

    fn table(&mut self, key_type: KeyType, arms: &[Parts]) -> Option<(KeySet, Vec<Option<usize>>)> {
        let (mut spellings, mut owners) = (Vec::new(), Vec::new());
        let mut options = self.settings.options.clone();
        // Another `match` of the function may be the one that the option is meant for.
        options.ignore_case &= key_type.is_text() || self.takes_scalars;
        for parts in arms {
            let count = parts.keys().count();
            if let (0, Some((weight, _))) = (count, parts.weight) {
                *options.misses.get_or_insert_default() += weight;
            }
            for literal in parts.keys() {
                // A key of another type is left for rustc to report, as it did before.
                let key = literal.key(key_type).ok()?;
                let weight =
                    parts.weight.map_or(Weight::ONE, |(weight, _)| weight.shared_by(count));
                let weighted = WeightedKey { key, weight, position: spellings.len() };
                spellings.push(WrittenKey { weighted, origin: literal.span.into() });
                owners.push(parts);
            }
        }

        let entries = spellings.iter().map(|spelling| spelling.weighted.clone()).collect();
        let (mut table, clashes) = KeySet::new(key_type, options, entries);
        let mut positions: Vec<_> = (0..spellings.len()).map(Some).collect();
        let mut repeated = vec![Weight::ZERO; spellings.len()];
        for clash in clashes {
            let (first, second) = (&spellings[clash.first], &spellings[clash.second]);
            // A range that overlaps another is legal in a `match`, and stays a plain pattern.
            let same = key_type.is_text() || first.weighted.key == second.weighted.key;
            positions[clash.second] = same.then_some(clash.first);
            let (earlier, later) = (owners[clash.first], owners[clash.second]);
            if same {
                repeated[clash.first] += second.weighted.weight;
                if earlier.guard.is_none()
                    && earlier.conditions().chain(later.conditions()).next().is_none()
                {
                    keys::report_clash(&table, first, second, &self.settings, &mut self.report);
                }
            }
        }
        table.keys.iter_mut().for_each(|key| key.weight += repeated[key.position]);
        Some((table, positions))
    }
}

/// A macro cannot see the type of bare integers, so they are searched in one that holds them all.
fn key_type(arms: &[Parts]) -> Option<KeyType> {
    let keys = || arms.iter().flat_map(Parts::keys);
    keys().next()?;
    let mut widest = ["i128", "u128"].into_iter().filter_map(KeyType::named);
    keys()
        .find_map(KeyLiteral::key_type)
        .or_else(|| widest.find(|&wide| keys().all(|key| key.key(wide).is_ok())))
}

/// An arm that is never reached. It holds the old patterns, so that rustc still checks their types
/// and that they cover every value, which it cannot see from positions.
fn exhaustiveness_check(arms: &[Parts], value: &Ident) -> TokenStream {
    let old_arms = arms.iter().map(|parts| {
        let (conditions, tests) =
            (parts.conditions(), parts.alternatives.iter().map(Alternative::test));
        let levels = parts
            .arm
            .attrs
            .iter()
            .filter(|level| level.path().is_ident("allow") || level.path().is_ident("expect"));
        let allowed = levels.filter_map(|level| Some(&level.meta.require_list().ok()?.tokens));
        let allowed = quote!(#(#[allow(#allowed)])*);
        let guard = parts.guard.as_ref().map(|_| quote!(if false));
        // With the arm's own end, rustc's advice to add an arm shows the right place.
        let end = parts.arm.body.to_token_stream().into_iter().last();
        let end = end.map_or_else(Span::call_site, |last| last.span());
        quote_spanned!(end=> #(#conditions)* #allowed #(#tests)|* #guard => {})
    });
    quote! {
        #[deny(overflowing_literals)]
        (_, #value) => {
            match #value { #(#old_arms)* }
            ::core::unreachable!()
        }
    }
}

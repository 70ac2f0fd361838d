//! Rebuilds a function under `#[optimize]`, with a search in place of each planned `match`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::arms::Plans;
use super::function::{Function, Notation, Piece};
use super::paired::PairedMatch;
use crate::report::Report;
use crate::tokens::regroup;

pub fn function(function: &Function, plans: &Plans, report: &Report) -> TokenStream {
    let Function { settings, head, braces, inner_attributes, body, .. } = function;
    let trackers = settings.trackers();
    let body = Assembler { function, plans }.code(body);
    // Put the extra items in the body. The function may be a method, and its `impl` block could not
    // hold them.
    let body = regroup(braces, quote!(#inner_attributes #trackers #report #body));
    quote!(#head #body)
}

struct Assembler<'a> {
    function: &'a Function,
    plans: &'a Plans,
}

impl Assembler<'_> {
    fn code(&self, code: &[Piece]) -> TokenStream {
        let mut tokens = TokenStream::new();
        for piece in code {
            tokens.extend(match piece {
                Piece::Verbatim(verbatim) => verbatim.clone(),
                Piece::Group(group, inner) => regroup(group, self.code(inner)).into_token_stream(),
                &Piece::Match(index) => self.one_match(index),
            });
        }
        tokens
    }

    fn one_match(&self, index: usize) -> TokenStream {
        let written = &self.function.findings.matches[index];
        let mut scrutinee = self.code(&written.scrutinee);
        let obst = &self.function.settings.obst;
        let mut paired =
            self.plans[index].as_ref().map(|planned| PairedMatch::new(written, planned, obst));
        let mut arms = TokenStream::new();
        let mut last_arm = None;
        if let Some(paired) = &paired {
            scrutinee = paired.scrutinee(scrutinee);
            last_arm = paired.exhaustiveness_check();
        }
        for arm in &written.arms {
            let pattern =
                paired.as_mut().map_or_else(|| arm.pattern.clone(), |paired| paired.pattern(arm));
            for attribute in &arm.attributes {
                // Turn `expect` into `allow`: the rewritten pattern may no longer trigger the lint.
                match paired.is_some() && attribute.is_allowance() {
                    true => arms.extend(attribute.as_allow()),
                    false => attribute.to_tokens(&mut arms),
                }
            }
            let guard = self.code(&arm.guard);
            let arrow = &arm.arrow;
            let body = self.code(&arm.body);
            let comma = (!arrow.is_empty()).then(|| quote!(,));
            arms.extend(quote!(#pattern #guard #arrow #body #comma));
        }
        match &written.notation {
            Notation::Keyword { keyword, inner_attributes } => {
                let braces = regroup(&written.brackets, quote!(#inner_attributes #arms #last_arm));
                quote!(#keyword #scrutinee #braces)
            }
            Notation::Call { .. } if paired.is_some() => {
                quote!((match #scrutinee { #arms => true, _ => false, #last_arm }))
            }
            Notation::Call { callee } => {
                let arguments = regroup(&written.brackets, quote!(#scrutinee, #arms));
                quote!(#callee #arguments)
            }
        }
    }
}

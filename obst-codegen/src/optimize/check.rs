//! Decides which `match`es of a function are optimised, and explains the problem if none is.

use obst_plan::{KeyType, Profile};
use proc_macro2::{Span, TokenTree};
use syn::Lit;

use super::arms::{self, PlannedMatch};
use super::function::{Findings, Function, Match, Owner};
use super::pattern::{Alternative, TestKind};
use super::unfolded::warn_of_unfolded;
use crate::check::{files, keys};
use crate::report::Report;
use crate::tokens::leaves;

const OUT_OF_REACH: &str = "`#[optimize]` does not reach into a macro call, a nested item or a \
                            `const` block; move this `match` out";

/// Returns a plan for each `match` of the function, or `None` for one that stays as written.
pub fn check(function: &Function, report: &mut Report) -> Vec<Option<PlannedMatch>> {
    let Function { settings, findings, .. } = function;
    let mut key_types = Vec::new();
    let mut is_targeted = false;
    for written in &findings.matches {
        let key_type = arms::key_type(written).filter(|_| written.owner == Owner::Function);
        is_targeted |= key_type.is_some_and(KeyType::is_text)
            || (written.owner == Owner::Function && first_weight(written).is_some());
        key_types.push(key_type);
    }
    let first_type = key_types.iter().flatten().next().copied().unwrap_or(KeyType::Str);
    let profile = files::profile(first_type, settings, report);
    let mut checker = Checker { function, profile, report, is_targeted, has_skipped_match: false };
    let mut plans = Vec::new();
    for (written, &key_type) in findings.matches.iter().zip(&key_types) {
        plans.push(checker.plan(written, key_type));
    }
    let unreadable = findings.unreadable.iter().rfind(|(_, owner)| *owner == Owner::Function);
    if let Some(&(span, _)) = unreadable {
        let message = "obst cannot read this `match`, so it is not optimised; simplify its arms";
        checker.leave_alone(span, message);
    }

    let Checker { profile, has_skipped_match, .. } = checker;
    if !is_targeted && key_types.iter().all(Option::is_none) && unreadable.is_none() {
        let (span, message) = why_none_is_optimised(findings);
        report.error(span, message);
    } else if profile.is_some()
        && !has_skipped_match
        && !plans.iter().flatten().any(|planned| planned.plan.workload.profiled)
    {
        keys::warn_of_unused_profile(settings, report);
    }
    if settings.options.ignore_case && report.error_count() == 0 {
        warn_of_unfolded(findings, &plans, report);
    }
    plans
}

struct Checker<'a> {
    function: &'a Function,
    profile: Option<Profile>,
    report: &'a mut Report,
    /// Whether some `match` in the function has string keys or a `#[weight]`. If so, a `match` on
    /// chars or integers is optimised only if it has a `#[weight]` itself.
    is_targeted: bool,
    /// Whether some `match` was left unchanged. If so, an unused profile gets no warning, because
    /// it may have been meant for that `match`.
    has_skipped_match: bool,
}

impl Checker<'_> {
    fn plan(&mut self, written: &Match, key_type: Option<KeyType>) -> Option<PlannedMatch> {
        let weight = first_weight(written);
        let Some(key_type) = key_type else {
            let weight = weight?;
            if written.owner == Owner::Other {
                self.report.warn(weight, format!("{OUT_OF_REACH}, or remove the weight"));
            } else if let Some((_, span, fix)) = written.alternatives().find_map(nested_literal) {
                self.report.error(span, format!("{fix}, or remove the weights"));
            } else {
                let message = "`#[weight]` is for a `match` whose patterns are string, char or \
                               integer literals; remove it";
                self.report.error(weight, message);
            }
            return None;
        };
        if !key_type.is_text() && weight.is_none() && self.is_targeted {
            return None;
        }
        if let Some(span) = written.alternatives().find_map(|alternative| alternative.by_ref) {
            let message = "a `match` with a `ref` binding is not optimised; bind by value";
            self.leave_alone(span, message);
            return None;
        }
        // An overflowing literal wraps to fit its type, which a macro cannot see. Skip the `match`.
        if self.function.literals_may_wrap && !key_type.is_text() {
            self.has_skipped_match = true;
            return None;
        }
        let settings = &self.function.settings;
        let mut options = settings.options.clone();
        // `ignore_case` is normally an error for char or integer keys. Ignore the option for this
        // `match` if the user may have meant it for another `match` in the function.
        options.ignore_case &= key_type.is_text() || !self.is_targeted;
        arms::plan(written, key_type, options, self.profile.as_ref(), settings, self.report)
    }

    /// Warns that a `match` cannot be optimised. With `ignore_case` this is an error, because the
    /// unchanged `match` would be case-sensitive.
    fn leave_alone(&mut self, span: Span, message: &str) {
        self.has_skipped_match = true;
        if self.function.settings.options.ignore_case {
            self.report.error(span, format!("{message}, or `ignore_case` cannot apply"));
        } else {
            self.report.warn(span, message);
        }
    }
}

fn first_weight(written: &Match) -> Option<Span> {
    written.arms.iter().find_map(|arm| Some(arm.weight?.1))
}

/// The kinds of pattern that a user may have mistaken for a key, most likely first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Suspect {
    NestedString,
    OutOfReach,
    Constant,
    NestedScalar,
    Variant,
}

/// Finds a literal inside a pattern such as `Token::Ident("if")`. Returns its span, and advice on
/// how to make it a key.
fn nested_literal(alternative: &Alternative) -> Option<(Suspect, Span, String)> {
    if !matches!(alternative.kind, TestKind::Other) {
        return None;
    }
    let found = |leaf| {
        let TokenTree::Literal(literal) = leaf else { return None };
        let suspect = match Lit::new(literal.clone()) {
            Lit::Str(_) | Lit::ByteStr(_) => Suspect::NestedString,
            Lit::Char(_) | Lit::Byte(_) | Lit::Int(_) => Suspect::NestedScalar,
            _ => return None,
        };
        let message = format!(
            "a key must be an arm's whole pattern; put a variable in place of {literal}, and \
             match on it within the arm, as in `=> match key {{ {literal} => …, _ => … }}`"
        );
        Some((suspect, literal.span(), message))
    };
    let all = leaves(alternative.test.clone()).into_iter().filter_map(found);
    all.min_by_key(|found| found.0)
}

/// Builds the error for a function with nothing to optimise. The error points at the pattern that
/// the user most likely took for a key.
fn why_none_is_optimised(findings: &Findings) -> (Span, String) {
    let mut suspects = Vec::new();
    for written in &findings.matches {
        if written.owner == Owner::Other {
            if written.keys().next().is_some() {
                suspects.push((Suspect::OutOfReach, written.span, OUT_OF_REACH.into()));
            }
            continue;
        }
        // If another arm is a pattern like `Some(x)`, this `match` is on an enum. Its plain names
        // are then variants, which the user would not expect to be keys.
        let is_on_enum = written.alternatives().any(|other| matches!(other.kind, TestKind::Other));
        for alternative in written.alternatives() {
            suspects.extend(nested_literal(alternative));
            let cause = match alternative.kind {
                _ if is_on_enum => continue,
                TestKind::Named => "a macro cannot see the value of a constant or a variant",
                TestKind::OtherMacro => "a macro cannot see what another macro expands to",
                TestKind::OtherRange => "this range lacks a literal at one end",
                _ => continue,
            };
            let is_variant = matches!(alternative.kind, TestKind::Named)
                && alternative.test.to_string().ends_with(char::is_lowercase);
            let suspect = if is_variant { Suspect::Variant } else { Suspect::Constant };
            let fix = "write the patterns as literals";
            let message = format!("{cause}, so `#[optimize]` finds no keys here; {fix}");
            suspects.push((suspect, alternative.span, message));
        }
    }
    for lone in &findings.lone_patterns {
        lone.alternatives.iter().for_each(|one| suspects.extend(nested_literal(one)));
    }
    let none = "this function has no `match` on string, char or integer literals; write one";
    let (span, message) = match suspects.into_iter().min_by_key(|found| found.0) {
        Some((_, span, message)) => (span, message),
        None => (Span::call_site(), none.to_owned()),
    };
    (span, format!("{message}, or remove the attribute"))
}

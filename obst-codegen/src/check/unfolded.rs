//! Under `ignore_case`, a warning at each pattern whose letter case still counts.

use syn::Lit;
use syn::buffer::TokenBuffer;

use super::arms::PlannedMatch;
use crate::report::Report;
use crate::syntax::function::{Findings, Match, Owner};
use crate::syntax::grammar::{END, Recognizer};
use crate::syntax::pattern::{Alternative, TestKind};

const MOVE_OUT: &str = "move its `match` out of the macro call, nested item or `const` block";
const MAKE_WHOLE: &str = "make it the whole pattern of an arm, or of a `matches!`";
const WRITE_OUT: &str = "write it as a string literal";

pub fn warn_of_unfolded(found: &Findings, plans: &[Option<PlannedMatch>], report: &mut Report) {
    let mut folded: Vec<&Match> = Vec::new();
    let mut others: Vec<&Match> = Vec::new();
    for (found, planned) in found.matches.iter().zip(plans) {
        let folds =
            planned.as_ref().is_some_and(|planned| planned.plan.workload.keys.options.ignore_case);
        if folds { folded.push(found) } else { others.push(found) }
    }
    for found in &folded {
        for alternative in found.alternatives().filter(|alternative| alternative.key().is_none()) {
            warn_of(alternative, Subject::Text, WRITE_OUT, report);
        }
    }
    for other in others {
        let is_folded_elsewhere =
            other.variable.is_some() && folded.iter().any(|found| found.variable == other.variable);
        let has_scalars =
            other.alternatives().filter_map(Alternative::key).any(|key| !key.is_text());
        let subject = if is_folded_elsewhere { Subject::Text } else { Subject::Unknown };
        let cure = if other.owner == Owner::Other { MOVE_OUT } else { MAKE_WHOLE };
        for alternative in other.alternatives().filter(|_| !has_scalars) {
            warn_of(alternative, subject, cure, report);
        }
    }
    for alternative in &found.other_patterns {
        warn_of(alternative, Subject::Unknown, MAKE_WHOLE, report);
    }
    for &(span, _) in &found.unreadable {
        report.warn(span, format!("`ignore_case` does not apply here; {MOVE_OUT}"));
    }
}

/// What a pattern is matched against.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    /// A string, so that a constant is one too, and a byte is a part of one.
    Text,
    Unknown,
}

fn warn_of(alternative: &Alternative, subject: Subject, cure: &str, report: &mut Report) {
    if subject == Subject::Text && matches!(alternative.kind, TestKind::Named) {
        let message = format!("`ignore_case` does not apply to a constant; {WRITE_OUT}");
        report.warn(alternative.span, message);
    }
    let test = TokenBuffer::new2(alternative.test.clone());
    warn_within(Recognizer::new(test.begin()), subject, cure, report);
}

fn warn_within(mut at: Recognizer<'_>, subject: Subject, cure: &str, report: &mut Report) {
    while !at.is(END) {
        let here = at.clone();
        at.step();
        if at.macro_arguments() {
            let message =
                format!("`ignore_case` does not apply to what this macro gives; {WRITE_OUT}");
            report.warn(here.span(), message);
        } else if let Some((_, inside)) = here.group() {
            warn_within(inside, subject, cure, report);
        } else if let Some((literal, _)) = here.cursor.literal() {
            let text = match Lit::new(literal) {
                Lit::Str(text) => text.value().into_bytes(),
                Lit::ByteStr(bytes) => bytes.value(),
                Lit::CStr(text) => text.value().into_bytes(),
                Lit::Byte(byte) if subject == Subject::Text => vec![byte.value()],
                _ => Vec::new(),
            };
            if text.iter().any(u8::is_ascii_alphabetic) {
                report.warn(
                    here.span(),
                    format!("`ignore_case` does not apply to this literal; {cure}"),
                );
            }
        }
    }
}

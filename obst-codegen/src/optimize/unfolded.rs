//! With `ignore_case`, warns about each pattern that stays case-sensitive because it is not a key.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use syn::Lit;
use syn::buffer::TokenBuffer;

use super::arms::Plans;
use super::function::{Findings, Match, Owner};
use super::pattern::{Alternative, TestKind};
use crate::report::Report;
use crate::syntax::grammar::{END, Recognizer};
use crate::tokens::leaves;

const MOVE_OUT: &str = "move its `match` out of the macro call, nested item or `const` block";
const MAKE_WHOLE: &str = "make it the whole pattern of an arm, or of a `matches!`";
const WRITE_OUT: &str = "write the string as a literal";

pub fn warn_of_unfolded(findings: &Findings, plans: &Plans, report: &mut Report) {
    let folds = |index: usize| plans[index].as_ref().is_some_and(|planned| planned.ignores_case);
    let mut strings = Vec::new();
    for (index, written) in findings.matches.iter().enumerate() {
        if folds(index) {
            strings.append(&mut variables(&written.written_scrutinee));
        }
    }

    for (index, written) in findings.matches.iter().enumerate() {
        let fix = if written.owner == Owner::Other { MOVE_OUT } else { MAKE_WHOLE };
        let subject = match written.keys().next() {
            Some(key) if key.is_text() => Subject::String,
            Some(_) => Subject::Other,
            None => Subject::of(&written.written_scrutinee, &strings),
        };
        let letters = &letters(&mut written.alternatives());
        for (at, arm) in written.arms.iter().enumerate() {
            let mut patterns = Patterns { subject, fix, letters, levels: arm.allowances(), report };
            for alternative in &arm.alternatives {
                if !folds(index) || alternative.key().is_none() {
                    patterns.warn_of(alternative, can_be_variable(written, at));
                }
            }
        }
    }
    for lone in &findings.lone_patterns {
        let subject = Subject::of(&lone.scrutinee, &strings);
        let letters = &letters(&mut lone.alternatives.iter());
        let levels = TokenStream::new();
        let mut patterns = Patterns { subject, fix: MAKE_WHOLE, letters, levels, report };
        for alternative in &lone.alternatives {
            patterns.warn_of(alternative, true);
        }
    }
    for &(span, _) in &findings.unreadable {
        report.warn(span, format!("`ignore_case` does not apply here; {MOVE_OUT}"));
    }
}

/// A guess at the type of a scrutinee. A macro cannot see types, so this guess is the only way to
/// tell a string constant from a variant or a number.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    String,
    /// An expression that shares a variable with the scrutinee of a case-insensitive `match`, such
    /// as `Some(word)`.
    Related,
    Other,
}

impl Subject {
    /// Classifies a scrutinee. `strings` names the variables that case-insensitive `match`es test.
    fn of(scrutinee: &TokenStream, strings: &[String]) -> Self {
        let is_related = variables(scrutinee).iter().any(|name| strings.contains(name));
        if is_related { Self::Related } else { Self::Other }
    }
}

/// The variables in an expression. `self.field` counts as a variable.
fn variables(expression: &TokenStream) -> Vec<String> {
    let buffer = TokenBuffer::new2(expression.clone());
    let mut names = Vec::new();
    let mut pending = vec![Recognizer::new(buffer.begin())];
    while let Some(mut at) = pending.pop() {
        let mut is_member = false;
        while !at.is(END) {
            let next = at.following();
            pending.extend(at.group().map(|(_, inside)| inside));
            if at.is("self") && next.is(".") {
                names.push(format!("self.{}", next.following().token()));
            } else if at.is_name() && !is_member && !matches!(next.token(), "(" | "::" | "!") {
                names.push(at.token().to_owned());
            }
            is_member = matches!(at.token(), "." | "::" | "as");
            at = next;
        }
    }
    names
}

/// The patterns of one arm, or one pattern that stands alone.
struct Patterns<'a> {
    subject: Subject,
    /// The advice to give for a string literal that stays case-sensitive.
    fix: &'a str,
    /// The char and byte literals of the whole `match` that are letters.
    letters: &'a [u8],
    levels: TokenStream,
    report: &'a mut Report,
}

impl Patterns<'_> {
    fn warn_of(&mut self, alternative: &Alternative, can_be_variable: bool) {
        let is_constant = match alternative.kind {
            TestKind::Named => self.subject == Subject::String,
            TestKind::Variable => self.subject != Subject::Other && !can_be_variable,
            _ => false,
        };
        if is_constant {
            return self.warn(alternative.span, "a constant", WRITE_OUT);
        }
        let test = TokenBuffer::new2(alternative.test.clone());
        self.warn_within(Recognizer::new(test.begin()));
    }

    fn warn_within(&mut self, mut at: Recognizer<'_>) {
        while !at.is(END) {
            let here = at.clone();
            at.step();
            if at.macro_arguments() {
                self.warn(here.span(), "what this macro gives", WRITE_OUT);
            } else if let Some((_, inside)) = here.group() {
                self.warn_within(inside);
            } else if let Some((literal, _)) = here.cursor.literal() {
                self.warn_of_literal(literal);
            } else if self.subject != Subject::Other && ends_constant(&here, &at) {
                self.warn(here.span(), "a constant", WRITE_OUT);
            }
        }
    }

    fn warn_of_literal(&mut self, literal: Literal) {
        let span = literal.span();
        let literal = Lit::new(literal);
        let text = match &literal {
            Lit::Str(text) => text.value().into_bytes(),
            Lit::ByteStr(bytes) => bytes.value(),
            _ => Vec::new(),
        };
        if text.iter().any(u8::is_ascii_alphabetic) {
            self.warn(span, "this literal", self.fix);
        } else if letter(&literal).is_some_and(|letter| !self.letters.contains(&(letter ^ 0x20))) {
            self.warn(span, "a char or a byte", "give this letter in both cases");
        }
    }

    fn warn(&mut self, span: Span, what: &str, fix: &str) {
        let message = format!("`ignore_case` does not apply to {what}; {fix}");
        self.report.warn_under(self.levels.clone(), span, message);
    }
}

/// Whether `word` is in upper case like a constant, and is the last segment of a path.
fn ends_constant(word: &Recognizer<'_>, next: &Recognizer<'_>) -> bool {
    let name = word.token();
    let is_upper_case = word.is_name() && name.len() > 1 && !name.contains(char::is_lowercase);
    is_upper_case && name.starts_with(char::is_uppercase) && !next.is_group() && !next.is("::")
}

/// Whether a lower-case name in arm `index` could be a variable. It is taken for a constant if
/// another `|` alternative binds nothing, or if a variable would make later arms unreachable.
fn can_be_variable(written: &Match, index: usize) -> bool {
    let arm = &written.arms[index];
    let may_fail = !arm.guard.is_empty() || arm.is_conditional();
    let may_bind = |one: &Alternative| one.may_bind() || matches!(one.kind, TestKind::Named);
    (may_fail || index + 1 == written.arms.len()) && arm.alternatives.iter().all(may_bind)
}

fn letters(alternatives: &mut dyn Iterator<Item = &Alternative>) -> Vec<u8> {
    let mut letters = Vec::new();
    for alternative in alternatives {
        for token in leaves(alternative.test.clone()) {
            if let TokenTree::Literal(literal) = token {
                letters.extend(letter(&Lit::new(literal)));
            }
        }
    }
    letters
}

fn letter(literal: &Lit) -> Option<u8> {
    let byte = match literal {
        Lit::Char(char) => u8::try_from(char.value()).ok()?,
        Lit::Byte(byte) => byte.value(),
        _ => return None,
    };
    byte.is_ascii_alphabetic().then_some(byte)
}

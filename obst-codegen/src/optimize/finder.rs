//! Finds the `match`es in a function by scanning its tokens, without building a syntax tree.
//!
//! `match` is a reserved word, so it always starts a `match` expression. The scanner must find
//! where each part of that expression ends. It must also tell the function's own code from nested
//! items and macro calls. For both, it treats a token as a keyword only where Rust's grammar allows
//! that keyword. For example, an item can start only where a statement can.

use obst_plan::Weight;
use proc_macro2::{Delimiter, Span, TokenStream};
use quote::quote;
use syn::buffer::TokenBuffer;
use syn::parse::{ParseStream, Parser};

use super::function::{
    Arm, Code, Findings, Function, LonePattern, Match, Notation, Owner, Piece, ScrutineeKind,
};
use super::pattern::{alternatives, calls_standard};
use crate::report::Report;
use crate::syntax::attributes::Attribute;
use crate::syntax::fragments::keep_precedence;
use crate::syntax::grammar::{END, FRAGMENT, LITERAL, Recognizer, Structs};
use crate::syntax::literal;
use crate::syntax::settings::{MacroKind, Settings};
use crate::tokens::split_at_commas;

pub fn parse(options: TokenStream, item: TokenStream, report: &mut Report) -> Option<Function> {
    let settings =
        Settings::parse(MacroKind::Optimize, split_at_commas(options), quote!(::obst), report);
    let Some((head, is_const, braces)) = head_and_body(keep_precedence(item.clone())) else {
        let message = "`#[optimize]` goes on a function or method that has a body";
        report.error(Span::call_site(), message);
        return None;
    };
    let buffer = TokenBuffer::new2(braces.stream());
    let mut start = Recognizer::new(buffer.begin());
    let inner_attributes = inner_attributes(&mut start);
    let mut finder = Finder { findings: Findings::default(), own_macros: Vec::new(), report };
    let context = Context { owner: Owner::Function, may_be_const: is_const };
    let body = finder.code(&start, None, Delimiter::Brace, context);
    let literals_may_wrap = item.to_string().contains("overflowing_literals");
    let findings = finder.findings;
    Some(Function { settings, head, braces, inner_attributes, body, findings, literals_may_wrap })
}

/// Splits a function into its signature, whether it is `const`, and its body.
fn head_and_body(item: TokenStream) -> Option<(TokenStream, bool, proc_macro2::Group)> {
    let buffer = TokenBuffer::new2(item);
    let mut at = Recognizer::new(buffer.begin());
    let mut head = TokenStream::new();
    let mut is_function = false;
    let mut is_const = false;
    while !at.is(END) {
        let next = at.following();
        match at.group().filter(|_| next.is(END)) {
            // The function or its body may be a `macro_rules!` fragment, in an invisible group.
            Some((group, inside)) if group.delimiter() == Delimiter::None => at = inside,
            Some((body, _)) => {
                return (is_function && at.is("{")).then_some((head, is_const, body));
            }
            None => {
                is_const |= at.is("const") && !is_function;
                is_function |= at.is("fn");
                head.extend(at.up_to(&next));
                at = next;
            }
        }
    }
    None
}

fn inner_attributes(at: &mut Recognizer<'_>) -> TokenStream {
    let start = at.clone();
    while at.following().is("!") && at.attribute().is_some() {}
    start.up_to(at)
}

struct Finder<'r> {
    findings: Findings,
    /// The names of the macros that the function has defined so far.
    own_macros: Vec<String>,
    report: &'r mut Report,
}

#[derive(Clone, Copy)]
struct Context {
    owner: Owner,
    may_be_const: bool,
}

/// The positions at which the parts of an arm start, and at which the arm ends.
struct ArmPlaces<'a> {
    attributes: Recognizer<'a>,
    guard: Recognizer<'a>,
    arrow: Recognizer<'a>,
    end: Recognizer<'a>,
}

impl Finder<'_> {
    /// Scans the code from `start` to `end`, or to the end of the enclosing group if `end` is
    /// `None`. `within` is that group's delimiter.
    fn code(
        &mut self,
        start: &Recognizer<'_>,
        end: Option<&Recognizer<'_>>,
        within: Delimiter,
        mut context: Context,
    ) -> Code {
        let mut code = Code::new();
        let mut at = start.clone();
        let mut copied = start.clone();
        let has_statements = matches!(within, Delimiter::Brace | Delimiter::None);
        let mut starts_statement = has_statements;
        let mut previous = start.clone();
        let mut optimizes_itself = false;
        while !at.is(END) && end.is_none_or(|end| at.cursor < end.cursor) {
            let here = at.clone();
            let mut piece = None;
            if let Some(mut inside) = at.attribute() {
                // Remove the `#[weight]`s of a `match` that could not be parsed, or rustc would
                // report them as unknown attributes.
                if inside.is("weight") && !self.findings.unreadable.is_empty() {
                    code.push(Piece::Verbatim(copied.up_to(&here)));
                    copied = at.clone();
                }
                optimizes_itself |= inside.path().is_ok_and(|last| last.is("optimize"));
                continue;
            } else if starts_statement && at.item() {
                if here.is("macro_rules") {
                    self.own_macros.push(here.following().following().token().to_owned());
                }
                if !std::mem::take(&mut optimizes_itself) {
                    self.look_into(&here, &at, context);
                }
                continue;
            } else if at.is("const") && at.following().is("{") {
                at = at.following().following();
                self.look_into(&here, &at, context);
            } else if at.is("match") {
                piece = self.match_expression(&mut at, context);
                if piece.is_none() {
                    self.findings.unreadable.push((here.span(), context.owner));
                    at = here.following();
                }
            } else if let Some((group, inside)) = at.group() {
                at.step();
                // Braces may be a const generic argument, as in `f::<{ N }>` or `T<A, { N }, B>`.
                let is_argument = here.is("{")
                    && matches!(previous.token(), "<" | "," | "=")
                    && matches!(at.token(), ">" | ",");
                let may_be_const = context.may_be_const || is_argument;
                let context = Context { may_be_const, ..context };
                let inner = self.code(&inside, None, group.delimiter(), context);
                piece = (inner.len() > 1).then_some(Piece::Group(group, inner));
            } else if let Some(name) = macro_call(&mut at) {
                piece = self.macro_call(&here, &name, context);
            } else {
                if here.is("let") {
                    self.note_let(at.clone());
                }
                // In `[x; n]`, the length `n` is a constant.
                context.may_be_const |= within == Delimiter::Bracket && here.is(";");
            }
            if let Some(piece) = piece {
                code.push(Piece::Verbatim(copied.up_to(&here)));
                code.push(piece);
                copied = at.clone();
            }
            starts_statement = has_statements && ends_statement(&here, &at);
            previous = here;
        }
        code.push(Piece::Verbatim(copied.up_to(&at)));
        code
    }

    /// Records the pattern of a `let`. `at` is the start of the pattern.
    fn note_let(&mut self, mut at: Recognizer<'_>) {
        let alternatives = alternatives(&mut at, &["=", ":", ";"], &[]);
        if !alternatives.iter().all(|one| one.matches_all()) && at.take("=") {
            let start = at.clone();
            // The expression after the `=` ends no later than the next `{`, `else` or `;`.
            at.skip_to(&["{", "else", ";"]);
            let scrutinee = start.up_to(&at);
            self.findings.lone_patterns.push(LonePattern { scrutinee, alternatives });
        }
    }

    /// Records the patterns in a nested item or `const` block, for diagnostics only.
    fn look_into(&mut self, start: &Recognizer<'_>, end: &Recognizer<'_>, context: Context) {
        let context = Context { owner: Owner::Other, ..context };
        self.expression(&start.following(), end, context);
    }

    fn expression(&mut self, from: &Recognizer<'_>, to: &Recognizer<'_>, context: Context) -> Code {
        self.code(from, Some(to), Delimiter::Parenthesis, context)
    }

    fn match_expression(&mut self, at: &mut Recognizer<'_>, context: Context) -> Option<Piece> {
        let keyword = at.clone();
        let scrutinee = at.following();
        at.step();
        at.expression(Structs::Barred).ok()?;
        let braces = at.clone();
        at.expect("{").ok()?;
        let (brackets, mut inside) = braces.group()?;
        let inner_attributes = inner_attributes(&mut inside);
        // Find the ends of all arms first, so that a `match` is recorded completely or not at all.
        let mut places = Vec::new();
        while !inside.is(END) {
            let attributes = inside.clone();
            inside.skip_to(&["if", "=>"]);
            let guard = inside.clone();
            inside.skip_to(&["=>"]);
            let arrow = inside.clone();
            inside.expect("=>").ok()?;
            places.push(ArmPlaces { attributes, guard, arrow, end: inside.arm_body().ok()? });
        }
        let notation = Notation::Keyword { keyword: keyword.up_to(&scrutinee), inner_attributes };
        let head = [&keyword, &scrutinee, &braces];
        Some(self.add_match(notation, brackets, head, &places, context))
    }

    /// Handles a macro call, which may be a `matches!`. `name` is the last segment of the macro's
    /// path.
    fn macro_call(
        &mut self,
        call: &Recognizer<'_>,
        name: &Recognizer<'_>,
        context: Context,
    ) -> Option<Piece> {
        let arguments = name.following().following();
        let (brackets, scrutinee) = arguments.group()?;
        let mut comma = scrutinee.clone();
        if name.token().ends_with("matches")
            && comma.expression(Structs::Allowed).is_ok()
            && comma.is(",")
        {
            let mut guard = comma.following();
            guard.skip_pattern(&["if", ","]);
            let mut end = guard.clone();
            let is_whole = (!end.take("if") || end.expression(Structs::Allowed).is_ok())
                && (end.is(END) || (end.is(",") && end.following().is(END)));
            if is_whole && calls_standard(call, "matches", &self.own_macros) {
                let arm =
                    ArmPlaces { attributes: comma.following(), guard, arrow: end.clone(), end };
                let notation = Notation::Call { callee: call.up_to(&arguments) };
                let head = [call, &scrutinee, &comma];
                return Some(self.add_match(notation, brackets, head, &[arm], context));
            }
            self.findings.lone_patterns.push(LonePattern {
                scrutinee: scrutinee.up_to(&comma),
                alternatives: alternatives(&mut comma.following(), &["if", ","], &[]),
            });
        }
        self.code(&scrutinee, None, Delimiter::Brace, Context { owner: Owner::Other, ..context });
        None
    }

    fn add_match(
        &mut self,
        notation: Notation,
        brackets: proc_macro2::Group,
        [start, scrutinee, scrutinee_end]: [&Recognizer<'_>; 3],
        places: &[ArmPlaces<'_>],
        context: Context,
    ) -> Piece {
        let written_scrutinee = scrutinee.up_to(scrutinee_end);
        let scrutinee_kind = scrutinee_kind(scrutinee.clone(), Some(scrutinee_end));
        let scrutinee = self.expression(scrutinee, scrutinee_end, context);
        let mut arms = Vec::with_capacity(places.len());
        for places in places {
            arms.push(self.arm(places, context));
        }
        let span = start.span();
        let Context { owner, may_be_const } = context;
        self.findings.matches.push(Match {
            span,
            owner,
            may_be_const,
            notation,
            brackets,
            scrutinee,
            written_scrutinee,
            scrutinee_kind,
            arms,
        });
        Piece::Match(self.findings.matches.len() - 1)
    }

    fn arm(&mut self, places: &ArmPlaces<'_>, context: Context) -> Arm {
        let ArmPlaces { guard, arrow, end, .. } = places;
        let (written, pattern) = Attribute::read_all(places.attributes.cursor);
        let mut at = Recognizer::new(pattern);
        let mut attributes = Vec::new();
        let mut weight = None;
        for attribute in written {
            match attribute.name.as_str() {
                "weight" | "obst" => self.weight(&attribute, &mut weight, context.owner),
                _ => attributes.push(attribute),
            }
        }
        let has_guard = guard.is("if");
        let body = if arrow.is("=>") { arrow.following() } else { end.clone() };
        Arm {
            attributes,
            weight,
            pattern: at.up_to(guard),
            alternatives: alternatives(&mut at, &["if", "=>", ","], &self.own_macros),
            guard: if has_guard { self.expression(guard, arrow, context) } else { Code::new() },
            arrow: arrow.up_to(&body),
            body: self.expression(&body, end, context),
            written_body: body.up_to(end),
        }
    }

    fn weight(&mut self, attribute: &Attribute, weight: &mut Option<(Weight, Span)>, owner: Owner) {
        let span = attribute.meta[0].span();
        match attribute.list().filter(|_| attribute.name == "weight") {
            _ if owner == Owner::Other => *weight = Some((Weight::ONE, span)),
            None => self.report.error(span, "write an arm's weight as `#[weight(120)]`"),
            Some(_) if weight.is_some() => {
                self.report.error(span, "`weight` is given twice; remove one");
            }
            Some(number) => {
                let read = |input: ParseStream<'_>| literal::weight(input, self.report);
                let read = read.parse2(number);
                *weight = Some((self.report.check(read).unwrap_or(Weight::ONE), span));
            }
        }
    }
}

/// If `at` is a macro call, steps over it and returns the last segment of its path. Otherwise steps
/// over one token.
fn macro_call<'a>(at: &mut Recognizer<'a>) -> Option<Recognizer<'a>> {
    let mut name = if at.is("::") { at.following() } else { at.clone() };
    let mut ahead = name.following();
    while ahead.is("::") && name.is_name() {
        name = ahead.following();
        ahead = name.following();
    }
    if ahead.is("!") && name.is_name() && ahead.macro_arguments() {
        *at = ahead;
        return Some(name);
    }
    at.step();
    None
}

/// Classifies the scrutinee that runs from `at` to `end`, or to the end of its group.
fn scrutinee_kind(mut at: Recognizer<'_>, end: Option<&Recognizer<'_>>) -> ScrutineeKind {
    let mut kind = match at.group().filter(|_| at.is("(") || at.is(FRAGMENT)) {
        Some((_, inside)) => scrutinee_kind(inside, None),
        None if at.is_name() && !at.token().contains(char::is_uppercase) => ScrutineeKind::Variable,
        None => ScrutineeKind::Other,
    };
    at.step();
    while kind != ScrutineeKind::Other && at.take(".") && (at.is_name() || at.is(LITERAL)) {
        kind = ScrutineeKind::Field;
        at.step();
    }
    let is_whole = end.map_or(at.is(END), |end| at.cursor == end.cursor);
    if is_whole { kind } else { ScrutineeKind::Other }
}

/// Whether a statement can begin after the tokens from `start` up to `end`.
fn ends_statement(start: &Recognizer<'_>, end: &Recognizer<'_>) -> bool {
    let mut last = start.clone();
    while last.following().cursor < end.cursor {
        last.step();
    }
    matches!(last.token(), ";" | "{" | FRAGMENT)
}

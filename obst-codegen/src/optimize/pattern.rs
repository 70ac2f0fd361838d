//! Splits a pattern into its `|` alternatives, and classifies each of them.

use proc_macro2::{Span, TokenStream, TokenTree};

use crate::syntax::grammar::{END, FRAGMENT, Recognizer};
use crate::syntax::literal::KeyLiteral;
use crate::tokens::leaves;

/// One alternative of an or-pattern. In `k @ &"if"`, the *wrappers* are `k @` and `&`, and the
/// *test* is `"if"`.
pub struct Alternative {
    /// The wrappers, outermost first.
    pub wrappers: Vec<Wrapper>,
    pub test: TokenStream,
    pub span: Span,
    pub kind: TestKind,
    /// The span of a `ref` that binds the whole scrutinee. The rewritten `match` works on a copy of
    /// the value, so it cannot preserve such a binding.
    pub by_ref: Option<Span>,
}

#[derive(Clone)]
pub enum Wrapper {
    /// `&` or `&mut`.
    Reference(TokenStream),
    /// `name @`, without the `@`.
    Binding(TokenStream),
}

pub enum TestKind {
    /// A literal, or a range of them.
    Key(KeyLiteral),
    /// A call of `concat!` or `stringify!`, with the text that the standard macro would give.
    Computed(KeyLiteral),
    Wildcard,
    Variable,
    /// A constant or a variant. A lone identifier counts as `Named` if it has a capital letter.
    Named,
    /// A range that is not a key, because an end is missing or is a name. A macro cannot find the
    /// value of a name, not even of `u8::MAX`.
    OtherRange,
    OtherMacro,
    /// A tuple, a struct, a slice, a float or a `bool`.
    Other,
}

impl Alternative {
    pub fn key(&self) -> Option<&KeyLiteral> {
        match &self.kind {
            TestKind::Key(key) | TestKind::Computed(key) => Some(key),
            _ => None,
        }
    }

    pub fn matches_all(&self) -> bool {
        matches!(self.kind, TestKind::Wildcard | TestKind::Variable)
    }

    pub fn is_range(&self) -> bool {
        matches!(self.kind, TestKind::OtherRange) || self.key().is_some_and(KeyLiteral::is_range)
    }

    pub fn may_bind(&self) -> bool {
        matches!(self.kind, TestKind::Variable | TestKind::OtherMacro | TestKind::Other)
            || self.wrappers.iter().any(|wrapper| matches!(wrapper, Wrapper::Binding(_)))
    }

    /// The number of explicit `&`s in the pattern.
    pub fn depth(&self) -> usize {
        self.wrappers.iter().filter(|wrapper| matches!(wrapper, Wrapper::Reference(_))).count()
    }
}

/// Reads a pattern that ends at the first of `stops`. `own_macros` are the macros that the function
/// defines, which shadow standard macros of the same name.
pub fn alternatives(
    at: &mut Recognizer<'_>,
    stops: &[&str],
    own_macros: &[String],
) -> Vec<Alternative> {
    let mut list = Alternatives { found: Vec::new(), own_macros };
    list.read(at, &[stops, &["|"]].concat(), &[], None);
    list.found
}

/// Whether `call` invokes the standard library's `name!`, as far as its path shows.
pub fn calls_standard(call: &Recognizer<'_>, name: &str, own_macros: &[String]) -> bool {
    let mut at = call.clone();
    at.take("::");
    let is_qualified = (at.take("std") || at.take("core")) && at.take("::");
    let is_hidden = !call.is(name) || own_macros.iter().any(|own| own == name);
    (is_qualified || !is_hidden) && at.take(name) && at.macro_arguments()
}

struct Alternatives<'a> {
    found: Vec<Alternative>,
    own_macros: &'a [String],
}

impl Alternatives<'_> {
    fn read(
        &mut self,
        at: &mut Recognizer<'_>,
        stops: &[&str],
        outer: &[Wrapper],
        outer_ref: Option<Span>,
    ) {
        at.take("|");
        loop {
            let mut wrappers = outer.to_vec();
            let mut by_ref = outer_ref;
            let mut start;
            loop {
                start = at.clone();
                let is_own_place =
                    wrappers.iter().all(|outer| matches!(outer, Wrapper::Binding(_)));
                if at.take("&") {
                    at.take("mut");
                    wrappers.push(Wrapper::Reference(start.up_to(at)));
                    continue;
                }
                if at.take("ref") && is_own_place {
                    by_ref = by_ref.or(Some(start.span()));
                }
                at.take("mut");
                if !at.following().is("@") {
                    break;
                }
                at.step();
                wrappers.push(Wrapper::Binding(start.up_to(at)));
                at.step();
            }
            at.skip_pattern(stops);
            match enclosed(&start, at) {
                Some(mut inside) => self.read(&mut inside, &["|"], &wrappers, by_ref),
                None => {
                    let test = start.up_to(at);
                    let span = start.span();
                    let kind = self.kind(&start, at, &test);
                    self.found.push(Alternative { wrappers, test, span, kind, by_ref });
                }
            }
            if !at.take("|") {
                return;
            }
        }
    }

    fn kind(&self, start: &Recognizer<'_>, end: &Recognizer<'_>, test: &TokenStream) -> TestKind {
        let key = || {
            let key = syn::parse2::<KeyLiteral>(test.clone()).ok()?;
            (key.key_type().is_some() || key.is_integer()).then_some(key)
        };
        let has_word = leaves(test.clone()).iter().any(|leaf| matches!(leaf, TokenTree::Ident(_)));
        if let Some(key) = (!has_word).then(key).flatten() {
            return TestKind::Key(key);
        }
        let mut at = start.clone();
        while at.cursor < end.cursor && !at.token().starts_with("..") {
            at.step();
        }
        if at.cursor < end.cursor {
            return TestKind::OtherRange;
        }
        at = start.clone();
        if at.is("_") {
            return TestKind::Wildcard;
        } else if at.is("ref") || at.is("mut") {
            return TestKind::Variable;
        } else if !at.starts_path() || at.path().is_err() {
            return TestKind::Other;
        }
        let calls = |name| calls_standard(start, name, self.own_macros);
        if at.macro_arguments() {
            let key = (calls("concat") || calls("stringify")).then(key).flatten();
            key.map_or(TestKind::OtherMacro, TestKind::Computed)
        } else if at.cursor != end.cursor {
            TestKind::Other
        } else if start.following().cursor == end.cursor
            && !start.token().contains(char::is_uppercase)
        {
            TestKind::Variable
        } else {
            TestKind::Named
        }
    }
}

/// If the tokens from `start` to `end` are just a pattern in parentheses or in a macro fragment,
/// returns the start of that inner pattern.
fn enclosed<'a>(start: &Recognizer<'a>, end: &Recognizer<'a>) -> Option<Recognizer<'a>> {
    let is_whole = (start.is("(") || start.is(FRAGMENT)) && start.following().cursor == end.cursor;
    let (_, inside) = start.group().filter(|_| is_whole)?;
    let mut comma = inside.clone();
    comma.skip_pattern(&[","]);
    let is_tuple =
        comma.is(",") || inside.is(END) || (inside.is("..") && inside.following().is(END));
    (start.is(FRAGMENT) || !is_tuple).then_some(inside)
}

//! The parsed form of a function under `#[optimize]`. Its `match`es are taken apart, and everything
//! else is kept as tokens.

use obst_plan::Weight;
use proc_macro2::{Group, Span, TokenStream};
use quote::ToTokens;

use super::pattern::Alternative;
use crate::syntax::attributes::Attribute;
use crate::syntax::literal::KeyLiteral;
use crate::syntax::settings::Settings;

pub struct Function {
    pub settings: Settings,
    /// The attributes and signature: everything before the body.
    pub head: TokenStream,
    pub braces: Group,
    pub inner_attributes: TokenStream,
    pub body: Code,
    pub findings: Findings,
    /// Whether the function mentions the lint `overflowing_literals`.
    pub literals_may_wrap: bool,
}

/// All patterns that were found in a function, at any depth.
#[derive(Default)]
pub struct Findings {
    /// The `match`es. An inner `match` comes before the one that contains it.
    pub matches: Vec<Match>,
    /// The patterns of `let`, and of macros such as `assert_matches!`.
    pub lone_patterns: Vec<LonePattern>,
    /// The `match`es that could not be parsed. Either they have a syntax error that rustc will
    /// report, or they use newer syntax than obst knows.
    pub unreadable: Vec<(Span, Owner)>,
}

/// A pattern outside any `match`.
pub struct LonePattern {
    pub scrutinee: TokenStream,
    pub alternatives: Vec<Alternative>,
}

pub type Code = Vec<Piece>;

pub enum Piece {
    /// Tokens that contain no `match` to rewrite.
    Verbatim(TokenStream),
    Group(Group, Code),
    /// A `match`, as an index into `Findings::matches`.
    Match(usize),
}

/// Whether some code belongs directly to the function, and so may be rewritten.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Owner {
    Function,
    /// Code inside a macro call, a nested item or a `const` block. It is never rewritten.
    Other,
}

/// A `match` or a `matches!`.
pub struct Match {
    pub span: Span,
    pub owner: Owner,
    /// Whether the `match` may run at compile time, where only a `const fn` can be called.
    pub may_be_const: bool,
    pub notation: Notation,
    /// The braces around the arms, or the brackets of the call.
    pub brackets: Group,
    pub scrutinee: Code,
    pub written_scrutinee: TokenStream,
    pub scrutinee_kind: ScrutineeKind,
    /// The arms. A `matches!` call counts as one arm that has no body.
    pub arms: Vec<Arm>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ScrutineeKind {
    Variable,
    /// A field of a variable, such as `a.b` or `a.b.c`.
    Field,
    Other,
}

pub enum Notation {
    /// A `match` expression.
    Keyword { keyword: TokenStream, inner_attributes: TokenStream },
    /// A call of `matches!`. `callee` is its path and the `!`.
    Call { callee: TokenStream },
}

pub struct Arm {
    /// The arm's attributes, except for `#[weight]`.
    pub attributes: Vec<Attribute>,
    /// The arm's weight, and the span of its attribute.
    pub weight: Option<(Weight, Span)>,
    pub pattern: TokenStream,
    pub alternatives: Vec<Alternative>,
    /// The guard, including its `if`. Empty if there is none.
    pub guard: Code,
    pub arrow: TokenStream,
    pub body: Code,
    pub written_body: TokenStream,
}

impl Match {
    pub fn alternatives(&self) -> std::vec::IntoIter<&Alternative> {
        let mut all = Vec::new();
        for arm in &self.arms {
            all.extend(&arm.alternatives);
        }
        all.into_iter()
    }

    pub fn keyed(&self) -> impl Iterator<Item = &Alternative> {
        self.alternatives().filter(|alternative| alternative.key().is_some())
    }

    pub fn keys(&self) -> impl Iterator<Item = &KeyLiteral> {
        self.alternatives().filter_map(Alternative::key)
    }
}

impl Arm {
    /// The arm's `#[allow]` and `#[cfg]` attributes, to put on code that is generated for the arm.
    pub fn allowances(&self) -> TokenStream {
        let mut allowances = TokenStream::new();
        for attribute in &self.attributes {
            if attribute.is_allowance() {
                allowances.extend(attribute.as_allow());
            } else if attribute.is_condition() {
                attribute.to_tokens(&mut allowances);
            }
        }
        allowances
    }

    pub fn is_conditional(&self) -> bool {
        self.attributes.iter().any(Attribute::is_condition)
    }
}

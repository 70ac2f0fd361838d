//! A function under `#[optimize]`, with its `match`es taken apart and all else as it was.

use obst_plan::Weight;
use proc_macro2::{Group, Span, TokenStream};
use quote::ToTokens;

use super::pattern::Alternative;
use crate::syntax::attributes::Attribute;
use crate::syntax::literal::KeyLiteral;
use crate::syntax::settings::Settings;

pub struct Function {
    pub settings: Settings,
    /// All that comes before the body.
    pub head: TokenStream,
    pub braces: Group,
    pub inner_attributes: TokenStream,
    pub body: Code,
    pub findings: Findings,
    /// Whether it mentions the lint `overflowing_literals`.
    pub literals_may_wrap: bool,
}

/// The patterns of a function, at any depth.
#[derive(Default)]
pub struct Findings {
    /// Each comes after those within it.
    pub matches: Vec<Match>,
    /// Those of `let`, and of macros such as `assert_matches!`.
    pub lone_patterns: Vec<LonePattern>,
    /// `match`es that could not be read: rustc is about to say why, or their syntax is new.
    pub unreadable: Vec<(Span, Owner)>,
}

/// A pattern that is no arm's.
pub struct LonePattern {
    pub scrutinee: TokenStream,
    pub alternatives: Vec<Alternative>,
}

pub type Code = Vec<Piece>;

pub enum Piece {
    /// Tokens with no `match` of the function's own in them.
    Verbatim(TokenStream),
    Group(Group, Code),
    /// By its index in `Findings::matches`.
    Match(usize),
}

/// Whose code some tokens are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Owner {
    Function,
    /// A macro call, a nested item or a `const` block, which stays as written.
    Other,
}

/// A `match` or a `matches!`.
pub struct Match {
    pub span: Span,
    pub owner: Owner,
    /// Whether it may be evaluated at compile time, where only a `const fn` can be called.
    pub may_be_const: bool,
    pub notation: Notation,
    /// The braces around the arms, or the brackets of the call.
    pub brackets: Group,
    pub scrutinee: Code,
    pub written_scrutinee: TokenStream,
    pub scrutinee_kind: ScrutineeKind,
    /// A `matches!` has one, with no body.
    pub arms: Vec<Arm>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ScrutineeKind {
    Variable,
    /// A field of a variable, at any depth.
    Field,
    Other,
}

pub enum Notation {
    Keyword {
        keyword: TokenStream,
        inner_attributes: TokenStream,
    },
    /// With the path of `matches` and its `!`.
    Call {
        callee: TokenStream,
    },
}

pub struct Arm {
    /// Apart from `#[weight]`.
    pub attributes: Vec<Attribute>,
    /// With the span of its attribute.
    pub weight: Option<(Weight, Span)>,
    pub pattern: TokenStream,
    pub alternatives: Vec<Alternative>,
    /// With its `if`; empty if there is none.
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

    /// The alternatives that are keys.
    pub fn keyed(&self) -> impl Iterator<Item = &Alternative> {
        self.alternatives().filter(|alternative| alternative.key().is_some())
    }

    pub fn keys(&self) -> impl Iterator<Item = &KeyLiteral> {
        self.alternatives().filter_map(Alternative::key)
    }
}

impl Arm {
    /// What puts other code under the arm's own `#[allow]`s and `#[cfg]`s.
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

//! Checks that the finder and the recognizer agree with syn's syntax tree.

mod random;

use std::ops::Range;
use std::path::Path;

use fastrand::Rng;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::buffer::TokenBuffer;
use syn::parse::ParseStream;
use syn::visit::{self, Visit};
use syn::{Expr, Pat, Token};

use super::finder;
use super::function::Owner;
use super::pattern::TestKind;
use crate::report::Report;
use crate::syntax::grammar::{Recognizer, Structs};
use crate::tokens::leaves;

#[derive(Debug, PartialEq)]
struct MatchOutline {
    scrutinee: Range<usize>,
    arms: Vec<ArmOutline>,
}

#[derive(Debug, PartialEq)]
struct ArmOutline {
    /// Each alternative's range in the source, and whether it is a key.
    alternatives: Vec<(Range<usize>, bool)>,
    has_guard: bool,
    body: Range<usize>,
}

/// The range of the source that the tokens cover. Tokens that syn inserts when printing are
/// ignored.
fn extent(tokens: impl ToTokens) -> Range<usize> {
    let mut ranges = Vec::new();
    for token in tokens.into_token_stream() {
        ranges.push(match token {
            TokenTree::Group(group) if group.span().byte_range().is_empty() => {
                extent(group.stream())
            }
            other => other.span().byte_range(),
        });
    }
    ranges
        .into_iter()
        .filter(|range| !range.is_empty())
        .reduce(|a, b| a.start..b.end)
        .unwrap_or(0..0)
}

fn by_finder(function: TokenStream) -> Vec<MatchOutline> {
    let parsed =
        finder::parse(TokenStream::new(), function.clone(), &mut Report::default()).unwrap();
    let findings = parsed.findings;
    if let Some((span, _)) = findings.unreadable.iter().find(|(_, owner)| *owner == Owner::Function)
    {
        panic!(
            "the `match` at {:?} is unreadable in {}",
            span.start(),
            syn::spanned::Spanned::span(&function).source_text().unwrap()
        );
    }
    let mut outlines = Vec::new();
    for written in findings.matches.iter().filter(|written| written.owner == Owner::Function) {
        let arms = written.arms.iter().map(|arm| ArmOutline {
            alternatives: Vec::from_iter(arm.alternatives.iter().map(|alternative| {
                (extent(&alternative.test), matches!(alternative.kind, TestKind::Key(_)))
            })),
            has_guard: !arm.guard.is_empty(),
            body: extent(&arm.written_body),
        });
        let scrutinee = extent(&written.written_scrutinee);
        outlines.push(MatchOutline { scrutinee, arms: arms.collect() });
    }
    outlines
}

/// Uses syn to collect the function's own `match`es, inner ones first.
#[derive(Default)]
struct BySyn {
    outlines: Vec<MatchOutline>,
    /// Whether syn failed to parse the arguments of some `matches!`.
    is_faulty: bool,
}

impl Visit<'_> for BySyn {
    fn visit_item(&mut self, _: &syn::Item) {}

    fn visit_expr_const(&mut self, _: &syn::ExprConst) {}

    /// Skips the pattern. A `match` there can only be a generic argument, and is not optimised.
    fn visit_arm(&mut self, arm: &syn::Arm) {
        if let Pat::Guard(guarded) = &arm.pat {
            self.visit_expr(&guarded.guard);
        }
        self.visit_expr(&arm.body);
    }

    fn visit_expr_match(&mut self, written: &syn::ExprMatch) {
        visit::visit_expr_match(self, written);
        let arms = written.arms.iter().map(|arm| {
            let (pattern, has_guard) = match &arm.pat {
                Pat::Guard(guarded) => (&*guarded.pat, true),
                pattern => (pattern, false),
            };
            ArmOutline { alternatives: alternatives(pattern), has_guard, body: extent(&arm.body) }
        });
        self.outlines.push(MatchOutline { scrutinee: extent(&written.expr), arms: arms.collect() });
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let path = call.path.to_token_stream().to_string().replace(' ', "");
        let arguments = |input: ParseStream<'_>| {
            let (scrutinee, _): (Expr, Token![,]) = (input.parse()?, input.parse()?);
            let pattern = Pat::parse_multi_with_leading_vert(input)?;
            let guard = input.parse::<Option<Token![if]>>()?.map(|_| input.parse::<Expr>());
            input.parse::<Option<Token![,]>>()?;
            Ok((scrutinee, pattern, guard.transpose()?))
        };
        if ["matches", "std::matches", "core::matches"].contains(&path.trim_start_matches("::")) {
            let Ok((scrutinee, pattern, guard)) = call.parse_body_with(arguments) else {
                self.is_faulty = true;
                return;
            };
            [&scrutinee].into_iter().chain(&guard).for_each(|inner| self.visit_expr(inner));
            let alternatives = alternatives(&pattern);
            let has_guard = guard.is_some();
            let arms = vec![ArmOutline { alternatives, has_guard, body: 0..0 }];
            self.outlines.push(MatchOutline { scrutinee: extent(scrutinee), arms });
        }
    }
}

fn alternatives(pattern: &Pat) -> Vec<(Range<usize>, bool)> {
    let is_key = |end: &syn::Lit| !matches!(end, syn::Lit::Bool(_) | syn::Lit::Float(_));
    let is_key = match pattern {
        Pat::Or(or) => return or.cases.iter().flat_map(alternatives).collect(),
        Pat::Paren(syn::PatParen { pat, .. })
        | Pat::Reference(syn::PatReference { pat, .. })
        | Pat::Ident(syn::PatIdent { subpat: Some((_, pat)), .. }) => return alternatives(pat),
        Pat::Lit(literal) => is_key(&literal.lit),
        Pat::Range(range) => [&range.start, &range.end]
            .iter()
            .all(|end| matches!(end.as_deref(), Some(Expr::Lit(end)) if is_key(&end.lit))),
        _ => false,
    };
    vec![(extent(pattern), is_key)]
}

#[derive(Default)]
struct Comparer<'a> {
    source: &'a str,
    matches: usize,
}

impl Comparer<'_> {
    fn compare_function(&mut self, function: &dyn ToTokens, body: &syn::Block) {
        let mut by_syn = BySyn::default();
        by_syn.visit_block(body);
        if by_syn.is_faulty {
            return;
        }
        let text = &self.source[extent(function)];
        let ours = by_finder(function.to_token_stream());
        let odd = ours.iter().zip(&by_syn.outlines).find(|(ours, syns)| ours != syns);
        assert!(ours == by_syn.outlines, "{odd:?} in {text}");
        self.matches += by_syn.outlines.len();
    }

    /// Checks that the recognizer stops at a comma after `tokens`, as it must in a `table!`.
    fn compare_end(&self, tokens: &dyn ToTokens, step: fn(&mut Recognizer<'_>) -> syn::Result<()>) {
        let buffer = TokenBuffer::new2(quote::quote!(#tokens, next));
        let mut at = Recognizer::new(buffer.begin());
        let ends = step(&mut at).is_ok() && at.is(",") && at.following().is("next");
        assert!(ends, "the end of {}", tokens.to_token_stream());
    }
}

impl Visit<'_> for Comparer<'_> {
    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.compare_function(function, &function.block);
        visit::visit_item_fn(self, function);
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.compare_function(method, &method.block);
        visit::visit_impl_item_fn(self, method);
    }

    fn visit_local_init(&mut self, init: &syn::LocalInit) {
        self.compare_end(&init.expr, |at| at.expression(Structs::Allowed));
        visit::visit_local_init(self, init);
    }

    fn visit_pat_type(&mut self, typed: &syn::PatType) {
        if !leaves(typed.ty.to_token_stream()).iter().any(|leaf| leaf.to_string() == "+") {
            self.compare_end(&typed.ty, |at| at.ty());
        }
        visit::visit_pat_type(self, typed);
    }
}

/// Returns the number of `match`es compared, or `None` if syn cannot parse the source.
fn compare(source: &str) -> Option<usize> {
    let mut comparer = Comparer { source, matches: 0 };
    comparer.visit_file(&syn::parse_str(source).ok()?);
    Some(comparer.matches)
}

fn compare_folder(folder: &Path) -> usize {
    let mut matches = 0;
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_name().unwrap().to_string_lossy();
        if path.is_dir() && name != "target" && !name.starts_with('.') {
            matches += compare_folder(&path);
        } else if name.ends_with(".rs") {
            let source = std::fs::read_to_string(&path).unwrap_or_default();
            matches += compare(&source).unwrap_or(0);
        }
    }
    matches
}

/// Set `SOURCES=folder` to run this test on other code, such as cargo's registry.
#[test]
#[ignore = "slow; .ci/run runs it"]
fn on_this_repository() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let is_unpacked = package.join("Cargo.toml.orig").exists();
    let own = if is_unpacked { package } else { package.parent().unwrap() };
    let folder = std::env::var_os("SOURCES").map_or(own.into(), std::path::PathBuf::from);
    let matches = compare_folder(&folder);
    println!("{matches} `match`es agree");
    assert!(matches > 100);
}

#[test]
fn on_random_functions() {
    let rng = &mut Rng::with_seed(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let matches: usize = (0..2000).filter_map(|_| compare(&random::function(rng))).sum();
    println!("{matches} `match`es agree");
    assert!(matches > 2000);
}

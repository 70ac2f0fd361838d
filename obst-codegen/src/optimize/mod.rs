//! `#[optimize]`: finds the `match`es of a function.
//!
//! This works on tokens, not on syn's tree, because the feature of syn that visits a tree would
//! lengthen every user's build.

mod patterns;
mod rewrite;

use obst_plan::Profile;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::{Arm, Expr, Token};

use crate::check::keys;
use crate::report::Report;
use crate::syntax::settings::{Settings, Way};
use crate::tokens::{between, keep_precedence, regroup};

struct Optimizer {
    settings: Settings,
    profile: Option<Profile>,
    report: Report,
    in_const_fn: bool,
    /// Whether a `match` on chars or integers is taken even without a `#[weight]`.
    takes_scalars: bool,
    literals_may_wrap: bool,
    matches_found: usize,
    profile_used: bool,
    /// A `match` that could not be read: rustc is about to say why, or its syntax is newer than syn.
    unreadable: Option<Span>,
}

pub fn expand(options: TokenStream, function: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let settings = Settings::parse(Way::Optimize, vec![options], quote!(::obst), &mut report);
    let mut head: Vec<TokenTree> = flattened(function.clone());
    let has = |word: &str| {
        head.iter().position(|token| matches!(token, TokenTree::Ident(ident) if ident == word))
    };
    let (fn_at, const_at) = (has("fn"), has("const"));
    let body = match head.pop() {
        Some(TokenTree::Group(body))
            if fn_at.is_some() && body.delimiter() != Delimiter::Bracket =>
        {
            body
        }
        _ => {
            report.error(
                Span::call_site(),
                "`#[optimize]` goes on a function or method that has a body",
            );
            return quote!(#function #report);
        }
    };

    let mut optimizer = Optimizer {
        profile: keys::profile(&settings, &mut report),
        settings,
        report,
        in_const_fn: const_at.is_some() && const_at < fn_at,
        takes_scalars: false,
        literals_may_wrap: function.to_string().contains("overflowing_literals"),
        matches_found: 0,
        profile_used: false,
        unreadable: None,
    };
    let statements = keep_precedence(body.stream());
    let mut rewritten = optimizer.scan(statements.clone());
    if optimizer.matches_found == 0 {
        optimizer.takes_scalars = true;
        rewritten = optimizer.scan(statements);
    }

    if let Some(span) = optimizer.unreadable {
        optimizer.left_alone(
            span,
            "obst cannot read this `match`, so it is not optimised; simplify its arms",
        );
    }
    let Optimizer { settings, mut report, matches_found, profile_used, unreadable, .. } = optimizer;
    if matches_found == 0 && unreadable.is_none() {
        let message = "this function has no `match` whose whole patterns are string, char or integer \
                       literals; move one out of any `Some(…)`, tuple, macro call or nested item, or \
                       remove the attribute";
        report.error(Span::call_site(), message);
    } else if !profile_used {
        keys::warn_of_unused_profile(&settings, &mut report);
    }
    // A method has no room for items beside it, so these go into the body.
    let trackers = settings.trackers();
    let (inner_attributes, rest) = split_inner_attributes(rewritten);
    let body = regroup(&body, quote!(#inner_attributes #trackers #report #rest));
    quote!(#(#head)* #body)
}

/// The tokens of a function, with a `$body:block` opened up.
fn flattened(function: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<_> = function.into_iter().collect();
    while let Some(TokenTree::Group(group)) = tokens.last().filter(
        |last| matches!(last, TokenTree::Group(group) if group.delimiter() == Delimiter::None),
    ) {
        let inner = group.stream();
        tokens.pop();
        tokens.extend(inner);
    }
    tokens
}

fn split_inner_attributes(body: TokenStream) -> (TokenStream, TokenStream) {
    let split = |input: ParseStream<'_>| {
        let attributes = syn::Attribute::parse_inner(input)?;
        Ok((quote!(#(#attributes)*), input.parse()?))
    };
    split.parse2(body.clone()).unwrap_or((TokenStream::new(), body))
}

impl Optimizer {
    /// A `match` that stays as it was is only slower, unless it was meant to ignore case.
    fn left_alone(&mut self, span: Span, message: &str) {
        self.profile_used = true;
        if self.settings.options.ignore_case {
            self.report.error(span, format!("{message}, or `ignore_case` cannot apply"));
        } else {
            self.report.warn(span, message);
        }
    }

    fn scan(&mut self, tokens: TokenStream) -> TokenStream {
        (|input: ParseStream<'_>| self.scan_stream(input)).parse2(tokens.clone()).unwrap_or(tokens)
    }

    fn scan_stream(&mut self, input: ParseStream<'_>) -> syn::Result<TokenStream> {
        let (mut output, mut colons, mut after_name) = (TokenStream::new(), 0, false);
        while !input.is_empty() {
            // The tail of another path, as in `other::matches!`, is not the standard macro.
            let in_path = colons >= 2 || (after_name && input.peek(Token![::]));
            colons = if input.peek(Token![:]) { colons + 1 } else { 0 };
            after_name = input.peek(syn::Ident)
                || input.peek(Token![crate])
                || input.peek(Token![super])
                || input.peek(Token![self]);
            let (start, attempt) = (input.cursor(), input.fork());
            if let Some((TokenTree::Group(group), _)) = start.token_tree() {
                input.parse::<TokenTree>()?;
                output.extend([regroup(&group, self.scan(group.stream()))]);
            } else if let Some(Ok(rewritten)) =
                input.peek(Token![match]).then(|| self.take_match(&attempt))
            {
                input.advance_to(&attempt);
                output.extend(rewritten);
            } else if let Some(rewritten) =
                (!in_path).then(|| self.take_matches_call(&attempt)).flatten()
            {
                input.advance_to(&attempt);
                output.extend(rewritten);
            } else if self.unreadable.is_none() || !skip_weight(input) {
                if input.peek(Token![match]) {
                    self.unreadable = Some(input.span());
                }
                if !skip_foreign(input) {
                    input.parse::<TokenTree>()?;
                }
                output.extend(between(start, input.cursor()));
            }
        }
        Ok(output)
    }

    /// `matches!(…)` as the `match` that it stands for, if that is one to optimise.
    fn take_matches_call(&mut self, input: ParseStream<'_>) -> Option<TokenStream> {
        let starts =
            |(word, _): &(Ident, _)| ["matches", "std", "core"].iter().any(|start| word == start);
        if !input.peek(Token![::]) {
            input.cursor().ident().filter(starts)?;
        }
        let call: syn::Macro = input.parse().ok()?;
        let path = call.path.to_token_stream().to_string().replace(' ', "");
        if !["matches", "std::matches", "core::matches", "::std::matches", "::core::matches"]
            .contains(&&*path)
        {
            return None;
        }
        let arguments = |input: ParseStream<'_>| {
            let start = input.cursor();
            input.parse::<Expr>()?;
            let scrutinee = between(start, input.cursor());
            input.parse::<Token![,]>()?;
            let mut pattern = Vec::from_iter(input.parse::<TokenStream>()?);
            if pattern.last().is_some_and(|last| last.to_string() == ",") {
                pattern.pop();
            }
            Ok(quote!((match (#scrutinee) { #(#pattern)* => true, _ => false })))
        };
        let written_out = call.parse_body_with(arguments).ok()?;
        let found_before = self.matches_found;
        Some(self.scan(written_out)).filter(|_| self.matches_found > found_before)
    }

    fn take_match(&mut self, input: ParseStream<'_>) -> syn::Result<TokenStream> {
        let keyword: Token![match] = input.parse()?;
        let start = input.cursor();
        Expr::parse_without_eager_brace(input)?;
        let scrutinee = between(start, input.cursor());
        let braces: proc_macro2::Group = input.parse()?;
        let (inner_attributes, written) = split_inner_attributes(braces.stream());
        let arms = |input: ParseStream<'_>| {
            std::iter::from_fn(|| (!input.is_empty()).then(|| input.parse()))
                .collect::<syn::Result<Vec<Arm>>>()
        };
        let mut arms = arms.parse2(written)?;

        let scrutinee = self.scan(scrutinee);
        for arm in &mut arms {
            *arm.body = Expr::Verbatim(self.scan(arm.body.to_token_stream()));
            if let syn::Pat::Guard(guarded) = &mut arm.pat {
                *guarded.guard = Expr::Verbatim(self.scan(guarded.guard.to_token_stream()));
            }
        }
        let (scrutinee, arms) = self.rewrite(scrutinee, arms);
        let braces = regroup(&braces, quote!(#inner_attributes #arms));
        Ok(quote!(#keyword #scrutinee #braces))
    }
}

/// Steps over a `#[weight(…)]`, which rustc would not know.
fn skip_weight(input: ParseStream<'_>) -> bool {
    let weight = || {
        let (_, rest) = input.cursor().punct().filter(|(mark, _)| mark.as_char() == '#')?;
        rest.group(Delimiter::Bracket)?.0.ident().filter(|(name, _)| name == "weight")
    };
    weight().is_some()
        && input.parse::<TokenTree>().and_then(|_| input.parse::<TokenTree>()).is_ok()
}

/// Steps over what is not this function's own code: a macro call, a nested item, a `const` block.
fn skip_foreign(input: ParseStream<'_>) -> bool {
    let attempt = input.fork();
    let starts_item = ["fn", "const", "static", "impl", "trait", "mod", "macro_rules"];
    let skipped = match input.cursor().ident() {
        Some((word, _)) if word == "const" && input.peek2(syn::token::Brace) => {
            attempt.parse::<syn::ExprConst>().is_ok()
        }
        Some((word, _)) if starts_item.iter().any(|start| word == start) => {
            attempt.parse::<syn::Item>().is_ok()
        }
        Some(_) => {
            input.peek(syn::Ident)
                && input.peek2(Token![!])
                && attempt.parse::<syn::Macro>().is_ok()
        }
        None => false,
    };
    if skipped {
        input.advance_to(&attempt);
    }
    skipped
}

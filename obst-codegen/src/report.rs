//! Collects the errors and warnings of one expansion, and builds the message for an unknown name.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// Errors beyond this number are only counted, so that a bad file cannot flood the terminal.
const MAX_ERRORS: usize = 50;

#[derive(Default)]
pub struct Report {
    errors: Vec<syn::Error>,
    /// Each warning's span and message, and the lint attributes that apply to it, outermost first.
    warnings: Vec<(Span, String, TokenStream)>,
}

impl Report {
    pub fn error(&mut self, span: Span, message: impl Display) {
        self.add(syn::Error::new(span, message));
    }

    pub fn warn(&mut self, span: Span, message: impl Display) {
        self.warn_under(TokenStream::new(), span, message);
    }

    /// Adds a warning that is governed by the lint attributes `levels`, such as an `#[allow]`.
    pub fn warn_under(&mut self, levels: TokenStream, span: Span, message: impl Display) {
        self.warnings.push((span, message.to_string(), levels));
    }

    /// Applies an item's lint attributes, `outer`, to the warnings in `warnings[first..]`.
    pub fn scope_warnings(&mut self, first: usize, outer: &TokenStream) {
        for (.., inner) in &mut self.warnings[first..] {
            *inner = quote!(#outer #inner);
        }
    }

    pub fn warning_count(&self) -> usize {
        self.warnings.len()
    }

    pub fn check<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.add(error)).ok()
    }

    /// Inserts an error in source order, because the steps do not find the errors in that order.
    pub fn add(&mut self, error: syn::Error) {
        let own = place(error.span());
        let shown = &self.errors[..self.errors.len().min(MAX_ERRORS)];
        let later = shown.iter().position(|other| place(other.span()) > own);
        self.errors.insert(later.unwrap_or(self.errors.len()), error);
    }

    pub fn error_count(&self) -> usize {
        self.errors.len()
    }

    #[cfg(feature = "generate")]
    pub fn into_messages(self) -> [Vec<(Span, String)>; 2] {
        let errors = self.shown_errors().into_iter().map(|error| (error.span(), error.to_string()));
        let warnings = self.warnings.into_iter().map(|(span, message, _)| (span, message));
        [errors.collect(), warnings.collect()]
    }

    fn shown_errors(&self) -> Vec<syn::Error> {
        let mut shown = self.errors[..self.errors.len().min(MAX_ERRORS)].to_vec();
        if let Some(next) = self.errors.get(MAX_ERRORS) {
            let message = format!("and {} more errors", self.errors.len() - MAX_ERRORS);
            shown.push(syn::Error::new(next.span(), message));
        }
        shown
    }
}

impl ToTokens for Report {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for error in &self.shown_errors() {
            tokens.extend(error.to_compile_error());
        }
        // Stable Rust gives a macro no way to warn. So emit code that uses a deprecated item.
        for (span, message, levels) in &self.warnings {
            let used = quote_spanned!(*span=> OBST_WARNING);
            tokens.extend(quote! {
                #levels
                const _: () = {
                    #[deprecated = #message]
                    const OBST_WARNING: () = ();
                    #used
                };
            });
        }
    }
}

/// Returns the span's line and column. A macro can read them only with Rust 1.88 or later.
#[allow(unstable_name_collisions, clippy::incompatible_msrv)]
pub fn place(span: Span) -> Option<(usize, usize)> {
    /// Fallbacks for older compilers, where `Span::line` and `Span::column` are unstable.
    #[allow(dead_code)]
    trait Unplaced {
        fn line(&self) -> usize {
            0
        }
        fn column(&self) -> usize {
            0
        }
    }
    impl Unplaced for proc_macro::Span {}

    let place = match proc_macro::is_available() {
        true => (span.unwrap().line(), span.unwrap().column()),
        #[cfg(feature = "generate")]
        false => (span.start().line, span.start().column + 1),
        #[cfg(not(feature = "generate"))]
        false => return None,
    };
    // rust-analyzer reports line 1, column 1 for every token. No macro's input really starts there.
    (place > (1, 1)).then_some(place)
}

/// Pairs of an option's name in another crate, such as strum or serde, and its name in obst.
const FOREIGN_NAMES: [(&str, &str); 12] = [
    ("alternatives", "alias"),
    ("ascii_case_insensitive", "ignore_case"),
    ("case_insensitive", "ignore_case"),
    ("catch_all", "other"),
    ("default", "other"),
    ("disabled", "skip"),
    ("error_type", "error"),
    ("parse_err_ty", "error"),
    ("rename", "key"),
    ("serialize", "key"),
    ("serialize_all", "rename_all"),
    ("to_string", "key"),
];

/// Returns the error message for a `word` that is not in `known`, with a suggestion if possible.
pub fn unknown(noun: &str, word: &str, known: &[&str]) -> String {
    match closest(word, known) {
        Some(meant) => format!("unknown {noun} `{word}`; did you mean `{meant}`?"),
        None => format!("unknown {noun} `{word}`; expected one of `{}`", known.join("`, `")),
    }
}

/// Returns the known word with the least edit distance from `word`, if any is close. `obst_lcs`
/// ranks better, but as a dependency of the macro it would lengthen every user's build.
fn closest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let most_edits = if word.len() < 6 { 1 } else { 2 };
    for edits in 0..=most_edits {
        for &ours in known {
            if ours != word && are_within(word.as_bytes(), ours.as_bytes(), edits) {
                return Some(ours);
            }
        }
        for &(theirs, ours) in &FOREIGN_NAMES {
            if known.contains(&ours) && are_within(word.as_bytes(), theirs.as_bytes(), edits) {
                return Some(ours);
            }
        }
    }
    None
}

/// Whether the words differ by at most `edits` insertions, deletions, substitutions and swaps.
fn are_within(a: &[u8], b: &[u8], edits: usize) -> bool {
    let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) else { return a.len() + b.len() <= edits };
    if x.eq_ignore_ascii_case(y) {
        return are_within(a_rest, b_rest, edits);
    }
    let Some(edits) = edits.checked_sub(1) else { return false };
    let is_swap = a_rest.first() == Some(y) && b_rest.first() == Some(x);
    is_swap && are_within(&a_rest[1..], &b_rest[1..], edits)
        || are_within(a_rest, b_rest, edits)
        || are_within(a_rest, b, edits)
        || are_within(a, b_rest, edits)
}

#[cfg(feature = "generate")]
#[test]
fn the_first_place_of_a_file_is_taken_for_no_place() {
    let tokens: TokenStream = "a b".parse().unwrap();
    assert!(tokens.into_iter().map(|token| place(token.span())).eq([None, Some((1, 3))]));
}

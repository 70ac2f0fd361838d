//! What each macro does. Not a stable interface.

use proc_macro2::TokenStream;
use quote::quote;

use crate::optimize::{self, assemble, finder};
use crate::report::Report;
use crate::syntax::conditions::Conditions;
use crate::{check, emit, syntax};

/// `table!`. `answers` says which `#[cfg]`s hold, if rustc has been asked.
pub fn table(input: TokenStream, answers: Option<TokenStream>) -> TokenStream {
    let (mut report, mut conditions) = (Report::default(), Conditions::new(answers));
    let (obst, declarations) = syntax::table::parse(input.clone(), &mut conditions, &mut report);
    if let Some(question) = conditions.question(&obst, &input) {
        return question;
    }
    let mut tables = TokenStream::new();
    for declaration in declarations {
        let checked = check::table::check(declaration, &mut report);
        tables.extend(emit::declaration::with_struct(&checked));
    }
    quote!(#report #tables)
}

/// `#[derive(Table)]`.
pub fn derive(input: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let items = syntax::enumeration::parse(input, &mut report).map(|enumeration| {
        emit::declaration::for_enum(&check::enumeration::check(enumeration, &mut report))
    });
    quote!(#report #items)
}

/// `#[optimize]`.
pub fn optimize(options: TokenStream, function: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let Some(parsed) = finder::parse(options, function.clone(), &mut report) else {
        // In place of an expression, rustc takes only one.
        let is_match =
            function.clone().into_iter().next().is_some_and(|first| first.to_string() == "match");
        return if is_match { quote!({ #report #function }) } else { quote!(#function #report) };
    };
    let plans = optimize::check::check(&parsed, &mut report);
    assemble::function(&parsed, &plans, &report)
}

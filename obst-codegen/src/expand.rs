//! The body of each macro. This is not a stable interface.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::Model;
use crate::optimize::{self, assemble, finder};
use crate::report::Report;
use crate::syntax::conditions::Conditions;
use crate::{check, macros, syntax};

/// Expands `table!`. An input with `#[cfg]`s is expanded twice. The second time, `answers` says
/// which of those conditions are true.
pub fn table(input: TokenStream, answers: Option<TokenStream>) -> TokenStream {
    let mut report = Report::default();
    let mut conditions = Conditions::new(answers);
    let (obst, declarations) = syntax::table::parse(input.clone(), &mut conditions, &mut report);
    if let Some(question) = conditions.question(&obst, &input) {
        return question;
    }
    let mut tables = TokenStream::new();
    for declaration in declarations {
        let table = check::table::check(declaration, macros::offers, &mut report);
        table.check_suggestion_options(&mut report);
        let model = Model::new(&table).with_values_in_slot_order();
        tables.extend([macros::declare_struct(&table), macros::items(&model)]);
    }
    quote!(#report #tables)
}

/// Expands `#[derive(Table)]`.
pub fn derive(input: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let items = syntax::enumeration::parse(input, &mut report).map(|enumeration| {
        let table = check::enumeration::check(enumeration, macros::offers, &mut report);
        table.check_suggestion_options(&mut report);
        macros::items(&Model::new(&table))
    });
    quote!(#report #items)
}

/// Expands `#[optimize]`.
pub fn optimize(options: TokenStream, function: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let Some(parsed) = finder::parse(options, function.clone(), &mut report) else {
        // An attribute on an expression must expand to one expression, so the errors go in a block.
        let is_match =
            function.clone().into_iter().next().is_some_and(|first| first.to_string() == "match");
        return if is_match { quote!({ #report #function }) } else { quote!(#function #report) };
    };
    let plans = optimize::check::check(&parsed, &mut report);
    assemble::function(&parsed, &plans, &report)
}

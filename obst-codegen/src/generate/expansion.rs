//! Checks one table as the macros would, and has the source back end write it.

use std::path::{Path, PathBuf};

use obst_plan::KeyType;
use proc_macro2::Ident;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;

use super::backend::{self, Source};
use super::imports::needs_crate;
use super::runtime::Calls;
use super::sites::Site;
use crate::check::checked::{Checked, Values};
use crate::model::Model;
use crate::report::Report;
use crate::syntax::attributes::Attribute;
use crate::syntax::conditions::Conditions;
use crate::syntax::settings::Settings;
use crate::{check, syntax};

pub struct Expander<'a> {
    /// The folder that the paths of key and profile files are relative to.
    pub root: &'a Path,
    /// The name of the module that the runtime functions are copied into.
    pub module: &'a Ident,
    pub is_old_rust: bool,
    /// The key and profile files that have been read.
    pub inputs: Vec<PathBuf>,
    pub calls: Calls,
}

impl Expander<'_> {
    /// Returns the table's source, indented by `depth` levels, or `None` after any error.
    pub fn expand(&mut self, site: &Site, depth: usize, report: &mut Report) -> Option<String> {
        let table =
            if site.is_derive() { self.derive(site, report) } else { self.table(site, report) }?;
        refuse_what_needs_the_crate(&table, report);
        if let Values::Constants { values, .. } = &table.values {
            // Report a syntax error here. rustc would report it only in the generated file.
            for value in values {
                if let Err(error) = syn::parse2::<syn::Expr>(value.clone()) {
                    report
                        .error(value.span(), format!("a value of this table is not Rust: {error}"));
                }
            }
        }
        if report.error_count() > 0 {
            return None;
        }
        let model = Model::new(&table);
        let runtime = "super::".repeat(site.modules.len()) + &self.module.to_string();
        let items = Source::new(&model, runtime, self.is_old_rust).items(depth);
        report.check(self.calls.add(&items, &table.name))?;
        Some(if site.is_derive() { items } else { backend::declare_struct(&table, depth) + &items })
    }

    fn derive(&mut self, site: &Site, report: &mut Report) -> Option<Checked> {
        let mut enumeration = syntax::enumeration::parse(site.tokens.clone(), report)?;
        self.locate_files(&mut enumeration.settings);
        Some(check::enumeration::check(enumeration, backend::offers, report))
    }

    /// Parses and checks a `table!`. Its `cfg`s and `cfg_attr`s bypass the parser and are copied to
    /// the output, where the user's rustc evaluates them.
    fn table(&mut self, site: &Site, report: &mut Report) -> Option<Checked> {
        let head = |input: ParseStream<'_>| {
            let (undecided, plain): (Vec<_>, Vec<_>) =
                Attribute::parse_all(input)?.into_iter().partition(Attribute::is_condition);
            let rest: proc_macro2::TokenStream = input.parse()?;
            Ok((undecided, quote!(obst; #(#plain)* #rest)))
        };
        let Site { cfgs, tokens, .. } = site;
        let (undecided, input) = report.check(head.parse2(quote!(#(#cfgs)* #tokens)))?;
        let mut declaration =
            syntax::table::parse(input, &mut Conditions::new(None), report).1.pop()?;
        self.locate_files(&mut declaration.settings);
        let mut table = check::table::check(declaration, backend::offers, report);
        table.attributes.extend(undecided);
        Some(table)
    }

    fn locate_files(&mut self, settings: &mut Settings) {
        for file in settings.keys.iter_mut().chain(&mut settings.profile) {
            file.path = self.root.join(&file.name);
            if !self.inputs.contains(&file.path) {
                self.inputs.push(file.path.clone());
            }
        }
    }
}

/// Reports the options and items that involve a suggestion or one of obst's traits.
fn refuse_what_needs_the_crate(table: &Checked, report: &mut Report) {
    let settings = &table.settings;
    if settings.suggest_partial {
        report.error(settings.span_of("suggest_partial"), needs_crate("`suggest_partial`"));
    }
    for stand_in in &table.keys.stand_ins {
        report.error(stand_in.span, needs_crate("`suggest_for`"));
    }
    for (item, word) in settings.only.iter().flatten() {
        if !backend::offers(*item, false) {
            report.error(word.span(), needs_crate(&format!("`{word}`")));
        }
    }
    let suggests =
        table.keys.plan.workload.keys.key_type == KeyType::Str && table.catch_all().is_none();
    for (option, is_on) in [
        ("from_str", settings.from_str),
        ("try_from", settings.try_from),
        ("serde", settings.serde),
    ] {
        if is_on && suggests {
            let cause =
                format!("the error of `{option}` suggests a key, which needs the crate obst");
            report.error(
                settings.span_of(option),
                format!("{cause}; remove it, or add an `other` variant"),
            );
        }
    }
}

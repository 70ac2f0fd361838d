//! One table as source, by the steps that the macros take.

use std::path::{Path, PathBuf};

use proc_macro2::Ident;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;

use super::helpers::Calls;
use super::imports::needs_crate;
use super::sites::Site;
use super::{entries, print};
use crate::check::checked::Checked;
use crate::report::Report;
use crate::syntax::attributes::Attribute;
use crate::syntax::conditions::Conditions;
use crate::syntax::settings::Settings;
use crate::target::Target;
use crate::{check, emit, syntax};

pub struct Expander<'a> {
    /// Where the paths of key and profile files start.
    pub root: &'a Path,
    /// The name of the helpers' module.
    pub module: &'a Ident,
    pub is_old_rust: bool,
    /// The key and profile files so far.
    pub inputs: Vec<PathBuf>,
    pub calls: Calls<'a>,
}

impl Expander<'_> {
    /// The items, indented by `depth` levels. Nothing after an error.
    pub fn expand(&mut self, site: &Site, depth: usize, report: &mut Report) -> Option<String> {
        let table =
            if site.is_derive() { self.derive(site, report) } else { self.table(site, report) }?;
        if table.settings.suggest_partial {
            report
                .error(table.settings.span_of("suggest_partial"), needs_crate("`suggest_partial`"));
        }
        for stand_in in &table.keys.stand_ins {
            report.error(stand_in.span, needs_crate("`suggest_for`"));
        }
        if report.error_count() > 0 {
            return None;
        }
        let place = site.name.as_ref().map_or_else(|| site.tokens.span(), Ident::span);
        let fault =
            |error| report.error(place, format!("a value of this table is not Rust: {error}"));
        self.print(&table, site.is_derive(), depth).map_err(fault).ok()
    }

    fn print(&mut self, table: &Checked, is_derive: bool, depth: usize) -> syn::Result<String> {
        let emit =
            if is_derive { emit::declaration::for_enum } else { emit::declaration::with_struct };
        let mut printed = Vec::new();
        for item in syn::parse2::<syn::File>(emit(table))?.items {
            self.calls.add(&item);
            printed.push(print::item(item, depth));
        }
        let entries = entries::entries(table, depth + 1)?;
        let items = print::without_spare_braces(&printed.pop().unwrap_or_default());
        let items = items.replacen(entries::PLACE, &entries, 1);
        Ok(printed.iter().map(|item| format!("{item}\n")).collect::<String>() + &items)
    }

    fn derive(&mut self, site: &Site, report: &mut Report) -> Option<Checked> {
        let mut enumeration = syntax::enumeration::parse(site.tokens.clone(), report)?;
        self.detach(site, &mut enumeration.settings);
        Some(check::enumeration::check(enumeration, report))
    }

    /// The table's `cfg`s and `cfg_attr`s pass by the parser, for the user's rustc to decide.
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
        self.detach(site, &mut declaration.settings);
        let mut table = check::table::check(declaration, report);
        table.attributes.extend(undecided);
        Some(table)
    }

    /// Frees a table from the crate, and from the environment of a cargo build.
    fn detach(&mut self, site: &Site, settings: &mut Settings) {
        let (outward, module) = (site.modules.iter().map(|_| quote!(super::)), self.module);
        let helpers = quote!(#(#outward)* #module);
        settings.target = Target::Source { helpers, is_old_rust: self.is_old_rust };
        for file in settings.keys.iter_mut().chain(&mut settings.profile) {
            file.path = self.root.join(&file.name);
            if !self.inputs.contains(&file.path) {
                self.inputs.push(file.path.clone());
            }
        }
    }
}

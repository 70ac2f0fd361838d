//! One table as items that name the copied helpers where the macro's would name the crate.

use std::path::{Path, PathBuf};

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Attribute, Item};

use super::helpers::allowed_lints;
use super::imports::needs_crate;
use super::sites::{Site, is_cfg, is_mark, is_word};
use crate::check::checked::Checked;
use crate::report::Report;
use crate::syntax::conditions::Conditions;
use crate::syntax::settings::Settings;
use crate::tokens::regroup;
use crate::{check, emit, syntax};

pub type Expansion = Vec<Item>;

/// Stands for the crate in what the emitter writes.
const CRATE: &str = "__obst_crate";

pub struct Expander<'a> {
    /// Where the paths of key and profile files start.
    pub root: &'a Path,
    /// The name of the helpers' module.
    pub module: &'a Ident,
    /// The key and profile files so far.
    pub inputs: Vec<PathBuf>,
}

impl Expander<'_> {
    /// Empty after an error.
    pub fn expand(&mut self, site: &Site, report: &mut Report) -> Expansion {
        let mut conditional = site.cfgs.clone();
        let tokens = if site.is_derive() {
            self.derive(site, report)
        } else {
            self.table(site, &mut conditional, report)
        };
        if report.error_count() > 0 {
            return Vec::new();
        }
        let (outward, module) = (site.modules.iter().map(|_| quote!(super::)), self.module);
        let place = site.name.as_ref().map_or_else(|| site.tokens.span(), Ident::span);
        let parsed = redirect(tokens, &quote!(#(#outward)* #module::prelude))
            .ok_or_else(|| needs_crate("an option of this table"))
            .and_then(|tokens| {
                syn::parse2::<syn::File>(tokens)
                    .map_err(|error| format!("a value of this table is not Rust: {error}"))
            });
        let mut items = match parsed {
            Ok(file) => file.items,
            Err(message) => {
                report.error(place, message);
                Vec::new()
            }
        };
        items.iter_mut().for_each(|item| add_attributes(item, &conditional));
        items
    }

    fn derive(&mut self, site: &Site, report: &mut Report) -> TokenStream {
        let Some(mut enumeration) = syntax::enumeration::parse(site.tokens.clone(), report) else {
            return TokenStream::new();
        };
        self.detach(&mut enumeration.settings);
        let checked = check::enumeration::check(enumeration, report);
        refuse_suggestions(&checked, report);
        emit::declaration::for_enum(&checked)
    }

    /// Moves the table's `cfg`s and `cfg_attr`s to `conditional`, for the user's rustc to decide.
    fn table(
        &mut self,
        site: &Site,
        conditional: &mut Vec<Attribute>,
        report: &mut Report,
    ) -> TokenStream {
        let mut head = |input: ParseStream<'_>| {
            let (undecided, plain): (Vec<_>, Vec<_>) = Attribute::parse_outer(input)?
                .into_iter()
                .partition(|attribute| is_cfg(attribute) || attribute.path().is_ident("cfg_attr"));
            conditional.extend(undecided);
            let rest: TokenStream = input.parse()?;
            Ok(quote!(obst; #(#plain)* #rest))
        };
        let input = report.check((&mut head).parse2(site.tokens.clone()));
        let Some(input) = input else { return TokenStream::new() };
        let mut tokens = TokenStream::new();
        for mut declaration in syntax::table::parse(input, &mut Conditions::new(None), report).1 {
            self.detach(&mut declaration.settings);
            let checked = check::table::check(declaration, report);
            refuse_suggestions(&checked, report);
            tokens.extend(emit::declaration::with_struct(&checked));
        }
        tokens
    }

    /// Frees a table from the crate, and from the environment of a cargo build.
    fn detach(&mut self, settings: &mut Settings) {
        settings.target = crate::target::Target::Source { helpers: quote!(), is_old_rust: false };
        settings.obst = Ident::new(CRATE, Span::call_site()).into_token_stream();
        for file in settings.keys.iter_mut().chain(&mut settings.profile) {
            file.path = self.root.join(&file.name);
            if !self.inputs.contains(&file.path) {
                self.inputs.push(file.path.clone());
            }
        }
    }
}

fn refuse_suggestions(table: &Checked, report: &mut Report) {
    if table.settings.suggest_partial {
        report.error(table.settings.span_of("suggest_partial"), needs_crate("`suggest_partial`"));
    }
    for stand_in in &table.keys.stand_ins {
        report.error(stand_in.span, needs_crate("`suggest_for`"));
    }
}

/// Puts `prelude` for the crate's own path to it. Nothing if the tokens use more of the crate.
fn redirect(tokens: TokenStream, prelude: &TokenStream) -> Option<TokenStream> {
    let (mut rest, mut result) = (tokens.into_iter(), Vec::new());
    while let Some(token) = rest.next() {
        match token {
            TokenTree::Group(group) => {
                result.push(regroup(&group, redirect(group.stream(), prelude)?))
            }
            TokenTree::Ident(ident) if ident == CRATE => {
                // `::__private::name` is six tokens.
                let name = rest.nth(5)?;
                if is_word(&name, "search") {
                    result.extend(prelude.clone());
                } else if is_word(&name, "locals") {
                    // That `use` only guards against constants that have lower-case names.
                    result.pop();
                    rest.find(|token| is_mark(token, ';'));
                } else {
                    return None;
                }
            }
            other => result.push(other),
        }
    }
    Some(result.into_iter().collect())
}

/// Lints pass over what a macro writes, but not over the same code in a file.
fn add_attributes(item: &mut Item, conditional: &[Attribute]) {
    match item {
        Item::Struct(table) => {
            table.attrs.extend_from_slice(conditional);
            table.attrs.push(syn::parse_quote! {
                #[allow(dead_code, missing_copy_implementations, missing_debug_implementations, unreachable_pub)]
            });
            table.attrs.push(
                syn::parse_quote!(#[allow(clippy::pedantic, clippy::nursery, clippy::restriction)]),
            );
        }
        Item::Const(items) => {
            items.attrs.extend(conditional.iter().filter(|attribute| is_cfg(attribute)).cloned());
            items.attrs.extend(allowed_lints());
        }
        _ => {}
    }
}

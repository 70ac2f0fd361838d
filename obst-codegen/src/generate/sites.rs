//! The places in a file where tables are declared.

use std::ops::Range;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Token};

use super::imports::Imports;
use super::splice::Splices;
use crate::report::Report;
use crate::tokens::is_mark;

/// One table of a `table!`, or an enum that derives `Table`.
pub struct Site {
    /// Its tokens, with its attributes.
    pub tokens: TokenStream,
    /// Missing only in a table that is half typed.
    pub name: Option<Ident>,
    /// The modules around it, outermost first.
    pub modules: Vec<Ident>,
    /// The `#[cfg]`s of the enum or of the macro's call, which the generated items need too.
    pub cfgs: Vec<Attribute>,
    /// An enum's text, or the part of the macro's call that this table replaces.
    pub range: Range<usize>,
    /// A byte on the line whose indentation the generated items take.
    pub anchor: usize,
    /// For a table of a `table!`, the comments in front of it, and whether it is the first.
    in_macro: Option<(String, bool)>,
}

impl Site {
    pub fn is_derive(&self) -> bool {
        self.in_macro.is_none()
    }

    /// The text that replaces `range`.
    pub fn with_comments(&self, source: &str) -> String {
        let Some((comments, is_first)) = &self.in_macro else { return source.to_owned() };
        let indent = &source[..source.len() - source.trim_start().len()];
        let comments = comments.trim().lines().map(|line| format!("{indent}{}\n", line.trim()));
        let text = comments.collect::<String>() + source.trim_end();
        if *is_first { text.trim_start().to_owned() } else { format!("\n\n{text}") }
    }
}

/// Also takes the derives and their attributes out of the text.
pub fn find(
    file: &syn::File,
    imports: &Imports,
    splices: &mut Splices<'_>,
    report: &mut Report,
) -> Vec<Site> {
    let mut finder =
        SiteFinder { imports, splices, report, modules: Vec::new(), sites: Vec::new() };
    finder.visit_file(file);
    finder.sites
}

fn is_cfg(attribute: &Attribute) -> bool {
    attribute.path().is_ident("cfg")
}

struct SiteFinder<'a, 'text> {
    imports: &'a Imports,
    splices: &'a mut Splices<'text>,
    report: &'a mut Report,
    modules: Vec<Ident>,
    sites: Vec<Site>,
}

impl Visit<'_> for SiteFinder<'_, '_> {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        self.modules.push(module.ident.clone());
        visit::visit_item_mod(self, module);
        self.modules.pop();
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        self.call(&item.mac, &item.attrs, item);
    }

    fn visit_stmt_macro(&mut self, statement: &syn::StmtMacro) {
        self.call(&statement.mac, &statement.attrs, statement);
    }

    fn visit_item_struct(&mut self, item: &syn::ItemStruct) {
        // The derive itself says that it is for enums.
        self.derive(&item.attrs, &item.ident, item);
    }

    fn visit_item_enum(&mut self, item: &syn::ItemEnum) {
        if !self.derive(&item.attrs, &item.ident, item) {
            return;
        }
        let of_variants = || item.variants.iter().flat_map(|variant| &variant.attrs);
        for attribute in item.attrs.iter().chain(of_variants()) {
            if attribute.path().is_ident("obst") {
                self.splices.remove(attribute.span().byte_range());
            }
        }
        for cfg in of_variants().filter(|attribute| is_cfg(attribute)) {
            self.report.error(cfg.span(), CONDITIONAL_KEY);
        }
    }
}

const CONDITIONAL_KEY: &str = "a generated table is planned once, so its keys cannot depend on a \
                               `cfg`; write a table for each case, with the `#[cfg]` on the whole of it";

impl SiteFinder<'_, '_> {
    fn site(&self, tokens: TokenStream, attributes: &[Attribute], range: Range<usize>) -> Site {
        let cfgs = attributes.iter().filter(|attribute| is_cfg(attribute)).cloned().collect();
        let (modules, anchor) = (self.modules.clone(), range.start);
        Site { tokens, name: None, modules, cfgs, range, anchor, in_macro: None }
    }

    /// Whether the item derives `Table`.
    fn derive(&mut self, attributes: &[Attribute], name: &Ident, item: &dyn ToTokens) -> bool {
        let text = self.splices.text;
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("derive")) {
            let parser = Punctuated::<syn::Path, Token![,]>::parse_terminated;
            let paths = attribute.parse_args_with(parser).unwrap_or_default();
            let others = paths.iter().filter(|path| !self.imports.means(path, "Table"));
            let others: Vec<_> = others.map(|path| &text[path.span().byte_range()]).collect();
            let range = attribute.span().byte_range();
            match others.len() {
                all if all == paths.len() => continue,
                0 => self.splices.remove(range),
                _ => self.splices.replace(range, &format!("#[derive({})]", others.join(", "))),
            }
            let site = self.site(item.to_token_stream(), attributes, item.span().byte_range());
            self.sites.push(Site { name: Some(name.clone()), ..site });
            return true;
        }
        false
    }

    fn call(&mut self, call: &syn::Macro, attributes: &[Attribute], item: &dyn ToTokens) {
        if !self.imports.means(&call.path, "table") {
            return;
        }
        let (whole, tables) = (item.span().byte_range(), split(call.tokens.clone()));
        if tables.is_empty() {
            self.splices.remove(whole.clone());
        }
        let (mut start, mut gap) = (whole.start, call.delimiter.span().open().byte_range().end);
        for (index, tokens) in tables.iter().enumerate() {
            self.refuse_conditional_entries(tokens);
            let after_keyword = tokens.iter().skip_while(|token| !is_word(token, "struct")).nth(1);
            let name = after_keyword.and_then(|name| syn::parse2(name.clone().into()).ok());
            let tokens: TokenStream = tokens.iter().cloned().collect();
            let own = tokens.span().byte_range();
            let end = if index + 1 == tables.len() { whole.end } else { own.end };
            let in_macro = Some((self.splices.text[gap..own.start].to_owned(), index == 0));
            let site = self.site(tokens, attributes, start..end);
            self.sites.push(Site { name, in_macro, anchor: whole.start, ..site });
            (start, gap) = (end, own.end);
        }
    }

    fn refuse_conditional_entries(&mut self, table: &[TokenTree]) {
        let entries = table.iter().rev().find_map(|token| inside(token, Delimiter::Brace));
        let entries = entries.unwrap_or_default();
        for pair in entries.windows(2).filter(|pair| is_mark(Some(&pair[0]), "#")) {
            let attribute = inside(&pair[1], Delimiter::Bracket).unwrap_or_default();
            if attribute
                .first()
                .is_some_and(|name| is_word(name, "cfg") || is_word(name, "cfg_attr"))
            {
                self.report.error(pair[0].span(), CONDITIONAL_KEY);
            }
        }
    }
}

/// The tables of one `table!`. Each ends in its entries or a `;`.
fn split(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let mut tables: Vec<Vec<TokenTree>> = Vec::new();
    let mut may_end = false;
    for token in tokens {
        let begins =
            is_mark(Some(&token), "#") || is_word(&token, "pub") || is_word(&token, "struct");
        let ends = is_mark(Some(&token), ";")
            || matches!(&token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        match tables.last_mut() {
            Some(table) if !(may_end && begins) => table.push(token),
            _ => tables.push(vec![token]),
        }
        may_end = ends;
    }
    tables
}

fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

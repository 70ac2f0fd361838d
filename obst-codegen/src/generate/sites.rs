//! Finds the tables that a file declares, and reports any other use of obst in it.

use std::ops::Range;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Token};

use super::imports::{Imports, needs_crate};
use super::splice::Splices;
use crate::report::Report;
use crate::tokens::is_mark;

/// One table of a `table!`, or an enum that derives `Table`.
pub struct Site {
    /// The tokens of the table or enum, including its attributes.
    pub tokens: TokenStream,
    /// The table's name, or `None` after a syntax error.
    pub name: Option<Ident>,
    /// The enclosing modules, outermost first.
    pub modules: Vec<Ident>,
    /// The `#[cfg]`s of the enum or of the macro's call, which the generated items need too.
    pub cfgs: Vec<Attribute>,
    /// The byte range of the enum, or of the part of the macro call that this table replaces.
    pub range: Range<usize>,
    /// A byte offset in the source. The generated items are indented like the line at this offset.
    pub anchor: usize,
    /// For a table in a `table!`, the comments before it, and whether it is the call's first table.
    in_macro: Option<(String, bool)>,
}

impl Site {
    pub fn is_derive(&self) -> bool {
        self.in_macro.is_none()
    }

    /// Returns the replacement for `range`: the user's comments, and then the generated `source`.
    pub fn with_comments(&self, source: &str) -> String {
        let Some((comments, is_first)) = &self.in_macro else { return source.to_owned() };
        let indent = &source[..source.len() - source.trim_start().len()];
        let comments = comments.trim().lines().map(|line| format!("{indent}{}\n", line.trim()));
        let text = comments.collect::<String>() + source.trim_end();
        if *is_first { text.trim_start().to_owned() } else { format!("\n\n{text}") }
    }
}

/// Returns the file's tables. Also removes `derive(Table)` and `#[obst(…)]` from its enums.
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

pub fn is_cfg(attribute: &Attribute) -> bool {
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
        // Record a struct too, so that the derive's parser reports that it needs an enum.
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

    /// Records the item if it derives `Table`, and returns whether it does.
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
            let is_condition = |name| is_word(name, "cfg") || is_word(name, "cfg_attr");
            if attribute.first().is_some_and(is_condition) {
                self.report.error(pair[0].span(), CONDITIONAL_KEY);
            }
        }
    }
}

/// Splits the input of one `table!` into its tables. Each table ends with braces or a `;`.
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
    let TokenTree::Group(group) = token else { return None };
    (group.delimiter() == delimiter).then(|| group.stream().into_iter().collect())
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// Reports each use of obst that would remain in the output, where it could not compile. This scans
/// tokens instead of the syntax tree, so that it also sees inside macro calls.
pub fn refuse_uses(
    tokens: TokenStream,
    sites: &[Site],
    splices: &Splices<'_>,
    report: &mut Report,
) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let is_colon = |token| is_mark(Some(token), ":");
    for at in 0..tokens.len() {
        match &tokens[at..] {
            [TokenTree::Group(group), ..] => refuse_uses(group.stream(), sites, splices, report),
            [name, TokenTree::Group(list), ..] if is_word(name, "cfg_attr") => {
                let mut rest = list.stream().into_iter().skip_while(|one| !is_mark(Some(one), ","));
                if rest.any(|token| is_word(&token, "obst")) {
                    report.error(name.span(), CONDITIONAL_OPTION);
                }
            }
            [krate, a, b, item, ..] if is_word(krate, "obst") && is_colon(a) && is_colon(b) => {
                let start = krate.span().byte_range().start;
                let is_call = |site: &Site| !site.is_derive() && site.range.contains(&start);
                let is_expanded = is_word(item, "table") && sites.iter().any(is_call);
                if !is_expanded && !splices.is_changed(start) {
                    report.error(krate.span(), why_refused(item));
                }
            }
            [table, colon, _, item, ..] if is_colon(colon) && suggests(table, item, sites) => {
                // Warn instead of failing, because the user may have written their own `suggest`.
                report.warn(item.span(), needs_crate(&format!("`{table}::{item}`")));
            }
            _ => {}
        }
    }
}

fn suggests(table: &TokenTree, item: &TokenTree, sites: &[Site]) -> bool {
    let mut names = sites.iter().filter_map(|site| site.name.as_ref());
    (is_word(item, "suggest") || is_word(item, "suggest_top"))
        && names.any(|name| is_word(table, &name.to_string()))
}

const CONDITIONAL_OPTION: &str = "a generated table is planned once, so its options cannot depend on \
                                  a `cfg`; write a table for each case, with a `#[cfg]` on the whole of it";

fn why_refused(item: &TokenTree) -> String {
    match item.to_string().as_str() {
        "table" => "a `table!` is expanded only where it stands as an item, not inside another macro; move it out".to_owned(),
        "optimize" => "`#[optimize]` is not expanded; write the `match` as a `table!`, or remove the attribute".to_owned(),
        "Table" => format!(
            "`Table` is expanded only in a plain `#[derive(…)]` outside any macro, and {}",
            needs_crate("the trait")
        ),
        name => needs_crate(&format!("`obst::{name}`")),
    }
}

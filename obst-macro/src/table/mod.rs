//! `table!`.

mod conditions;
mod key_file;
mod syntax;

use obst_plan::{Entry, KeyType};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Generics};

use crate::emit::{self, Values};
use crate::keys::{Keys, Spelling, StandIn};
use crate::literal;
use crate::options::{self, Settings, Way, each_option, value_of};
use crate::report::{Report, unknown};
use conditions::Conditions;
use syntax::{Declaration, WrittenEntry};

/// A table's entries so far.
#[derive(Default)]
struct Entries {
    spellings: Vec<Spelling>,
    stand_ins: Vec<StandIn>,
    /// One for each entry; empty in a table of keys alone.
    values: Vec<TokenStream>,
}

pub fn expand(input: TokenStream, answers: Option<TokenStream>) -> TokenStream {
    let mut report = Report::default();
    let mut conditions = Conditions::new(answers);
    let (obst, declarations) = syntax::parse(input.clone(), &mut conditions, &mut report);
    if let Some(question) = conditions.question(&obst, &input) {
        return question;
    }
    let tables: TokenStream =
        declarations.into_iter().map(|table| expand_one(table, &obst, &mut report)).collect();
    quote!(#report #tables)
}

fn expand_one(table: Declaration, obst: &TokenStream, report: &mut Report) -> TokenStream {
    let settings = Settings::parse(
        Way::Table,
        options::lists(&table.attributes, report),
        obst.clone(),
        report,
    );
    let guess =
        || table.entries.iter().flat_map(|entry| &entry.keys).find_map(|(key, _)| key.key_type());
    let key_type =
        table.key_type.as_ref().and_then(|written| report.check(options::key_type(written)));
    let key_type = key_type.or_else(guess).unwrap_or(KeyType::Str);
    let value_type =
        table.value_type.as_ref().map(|written| with_static_lifetimes(written.to_token_stream()));

    let mut entries = key_file::read(&settings, key_type, value_type.as_ref(), report);
    for entry in table.entries {
        entries.add(entry, key_type, value_type.is_some(), report);
    }
    let keys = Keys::new(key_type, entries.spellings, entries.stand_ins, &settings, report);
    let values = match value_type {
        Some(value_type) => Values::Constants { value_type, values: entries.values },
        None => Values::Keys,
    };

    let Declaration { attributes, visibility, name, .. } = table;
    let attributes = attributes.iter().filter(|attribute| !attribute.path().is_ident("obst"));
    let lints = ["allow", "warn", "deny", "forbid"];
    let lint_levels = attributes
        .clone()
        .filter(|attribute| lints.iter().any(|level| attribute.path().is_ident(level)));
    let deprecated = attributes.clone().any(|attribute| attribute.path().is_ident("deprecated"));
    let allow = deprecated.then(|| quote!(#[allow(deprecated)]));
    let picture = emit::picture(&keys.plan);
    let items = emit::items(&name, &visibility, &Generics::default(), &keys, &values, &settings);
    let visibility = emit::as_generated(&visibility);
    quote! {
        #(#attributes)*
        #picture
        #visibility struct #name;
        #(#lint_levels)*
        #allow
        #items
    }
}

impl Entries {
    fn add(
        &mut self,
        entry: WrittenEntry,
        key_type: KeyType,
        has_values: bool,
        report: &mut Report,
    ) {
        let (position, first) = (self.values.len(), self.spellings.len());
        for (literal, weight) in &entry.keys {
            if let Some(key) = report.check(literal.key(key_type)) {
                let entry = Entry { key, weight: *weight, position };
                self.spellings.push(Spelling { entry, origin: literal.span.into() });
            }
        }
        match (&entry.value, has_values) {
            (None, true) => {
                report.error(entry.keys[0].0.span, "this key has no value; add `=> value`");
                self.spellings.truncate(first);
            }
            (Some((arrow, _)), false) => {
                report.error(
                    *arrow,
                    format!("this table has no value type; declare it as `{key_type} => Type`"),
                );
            }
            _ => {}
        }
        if self.spellings.len() == first {
            return;
        }
        self.values.push(entry.value.map(|(_, value)| value).unwrap_or_default());
        if !entry.attributes.is_empty() {
            self.read_attributes(&entry.attributes, position, report);
        }
    }

    fn read_attributes(
        &mut self,
        attributes: &[syn::Attribute],
        position: usize,
        report: &mut Report,
    ) {
        for path in attributes.iter().map(syn::Attribute::path) {
            if !path.is_ident("obst") && !path.is_ident("doc") {
                let message = "an entry takes only `#[cfg(…)]` and `#[obst(suggest_for = …)]`";
                report.check::<()>(Err(Error::new_spanned(path, message)));
            }
        }
        each_option(options::lists(attributes, report), report, &mut |name, input, _| {
            if name != "suggest_for" {
                return Err(Error::new(
                    name.span(),
                    unknown("option", &name.to_string(), &["suggest_for"]),
                ));
            }
            let span = value_of(name, input, "\"switch\"")?.span();
            self.stand_ins.push(StandIn { word: literal::text(input)?, span, position });
            Ok(())
        });
    }
}

/// Spells `&str` as `&'static str`, as a `const` would take it. References in the signature of a
/// function type keep their own meaning.
fn with_static_lifetimes(tokens: TokenStream) -> TokenStream {
    let mut spelled = TokenStream::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let has_lifetime =
            matches!(tokens.peek(), Some(TokenTree::Punct(next)) if next.as_char() == '\'');
        match &token {
            TokenTree::Punct(punct) if punct.as_char() == '&' && !has_lifetime => {
                spelled.extend(quote!(&'static))
            }
            TokenTree::Group(group) => {
                spelled
                    .extend([crate::tokens::regroup(group, with_static_lifetimes(group.stream()))]);
            }
            TokenTree::Ident(ident)
                if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|name| ident == name) =>
            {
                spelled.extend([token].into_iter().chain(tokens.by_ref()));
            }
            _ => spelled.extend([token]),
        }
    }
    spelled
}

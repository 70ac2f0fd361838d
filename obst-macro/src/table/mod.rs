//! `table!`.

mod conditions;
mod key_file;
mod lifetimes;
mod syntax;

use obst_plan::{Entry, KeyType};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Generics};

use crate::emit::{self, Values};
use crate::keys::{Keys, Spelling, StandIn};
use crate::literal;
use crate::options::{self, Settings, Way, each_option, value_of};
use crate::report::Report;
use conditions::Conditions;
use lifetimes::with_static_lifetimes;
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
    let mut written = table.entries.iter().flat_map(|entry| &entry.keys).map(|(key, _)| key);
    let key_type =
        table.key_type.as_ref().and_then(|written| report.check(options::key_type(written)));
    let key_type = key_type.unwrap_or_else(|| literal::infer_key_type(&mut written));
    let value_type =
        table.value_type.as_ref().map(|written| with_static_lifetimes(written.to_token_stream()));

    let mut entries = key_file::read(&settings, key_type, value_type.as_ref(), report);
    if let (None, Some((arrow, _))) =
        (&value_type, table.entries.iter().find_map(|entry| entry.value.as_ref()))
    {
        report.error(
            *arrow,
            format!("this table has no value type; declare it as `{key_type} => Type`"),
        );
    }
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
    let sealed = attributes.clone().any(|attribute| attribute.path().is_ident("non_exhaustive"));
    let exported = matches!(visibility, syn::Visibility::Public(_));
    let exhaustive = (exported && !sealed).then(|| quote!(#[allow(clippy::exhaustive_structs)]));
    let picture = emit::picture(&keys.plan);
    let items = emit::items(&name, &visibility, &Generics::default(), &keys, &values, &settings);
    let visibility = emit::as_generated(&visibility);
    quote! {
        #(#attributes)*
        #picture
        #exhaustive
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
        if has_values && entry.value.is_none() {
            report.error(entry.keys[0].0.span, "this key has no value; add `=> value`");
            self.spellings.truncate(first);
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
            if name == "weight" || name == "alias" {
                let message =
                    "here weights and aliases follow the key, as in `\"else\": 40 | \"elif\": 3`";
                return Err(Error::new(name.span(), message));
            } else if name != "suggest_for" {
                return Err(options::not_for_entries(name, &["suggest_for"]));
            }
            let span = value_of(name, input, "\"switch\"")?.span();
            self.stand_ins.push(StandIn { word: literal::text(input)?, span, position });
            Ok(())
        });
    }
}

//! Reads other crates' attributes, such as `#[serde(…)]`. Errors in them are left to those crates.

use proc_macro2::{Span, TokenStream};
use syn::{Lit, Token};

use super::attributes::Attribute;
use super::options::{each_option, inner_list};
use crate::report::Report;
use crate::tokens::split_at_commas;

/// One crate's options on an enum or a variant, each as a name, a value and a span. A flag has the
/// value `true`. A nested option such as `rename(serialize = …)` is named `rename.serialize`.
pub struct ForeignOptions(Vec<(String, String, Span)>);

impl ForeignOptions {
    pub fn of(attributes: &[Attribute], name: &str) -> Self {
        let mut options = Self(Vec::new());
        for attribute in attributes.iter().filter(|attribute| attribute.name == name) {
            options.read(split_at_commas(attribute.list().unwrap_or_default()), "");
        }
        options
    }

    fn read(&mut self, list: Vec<TokenStream>, outer: &str) {
        each_option(list, &mut Report::default(), &mut |name, input, _| {
            if let Ok(inner) = inner_list(name, input, "") {
                self.read(inner, &format!("{name}."));
                return Ok(());
            }
            let value = match input.parse::<Option<Token![=]>>()?.map(|_| input.parse()) {
                Some(Ok(Lit::Str(text))) => text.value(),
                Some(Ok(Lit::Bool(flag))) => flag.value.to_string(),
                _ => "true".to_owned(),
            };
            self.0.push((format!("{outer}{name}"), value, name.span()));
            Ok(())
        });
    }

    /// Returns every value that is given for an option, in written order.
    pub fn all(&self, name: &str) -> Vec<String> {
        self.0.iter().filter(|option| option.0 == name).map(|option| option.1.clone()).collect()
    }

    /// Returns the first option that has one of `names`.
    pub fn find(&self, names: &[&str]) -> Option<&(String, String, Span)> {
        self.0.iter().find(|option| names.contains(&&*option.0))
    }

    pub fn get(&self, names: &[&str]) -> Option<&str> {
        self.find(names).map(|option| &*option.1)
    }

    pub fn has(&self, names: &[&str]) -> bool {
        self.find(names).is_some()
    }
}

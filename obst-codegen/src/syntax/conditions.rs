//! Evaluates `#[cfg]` and `#[cfg_attr]` inside `table!`.
//!
//! The plan depends on which keys exist, but a macro cannot evaluate a condition. So a table with
//! conditions is expanded in two passes. The first pass numbers the conditions, and emits a dummy
//! item with `#[cfg_attr(condition, holds(number))]` for each. rustc evaluates those attributes,
//! and then calls the second pass, which reads the `holds` attributes that remain.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::buffer::TokenBuffer;
use syn::{Error, Result};

use super::attributes::Attribute;
use crate::tokens::split_at_commas;

pub struct Conditions {
    /// The distinct `cfg` conditions, in order of first appearance. A table with conditions is
    /// expanded twice, and both passes see the same order.
    seen: Vec<(String, TokenStream)>,
    /// The indices of the true conditions, or `None` if rustc has not evaluated them yet.
    holding: Option<Vec<usize>>,
}

impl Conditions {
    pub fn new(answers: Option<TokenStream>) -> Self {
        let read = |item| {
            let (answers, _) = Attribute::read_all(TokenBuffer::new2(item).begin());
            answers.iter().filter_map(|answer| answer.list()?.to_string().parse().ok()).collect()
        };
        Self { seen: Vec::new(), holding: answers.map(read) }
    }

    /// If there are conditions to evaluate, returns a dummy item that makes rustc evaluate them and
    /// then expand the table a second time.
    pub fn question(&self, obst: &TokenStream, input: &TokenStream) -> Option<TokenStream> {
        let conditions = self.seen.iter().map(|(_, condition)| condition);
        let indices = (0..self.seen.len()).map(Literal::usize_unsuffixed);
        (self.holding.is_none() && !self.seen.is_empty()).then(|| {
            quote! {
                #[#obst::__private::configured_table(#input)]
                #(#[cfg_attr(#conditions, holds(#indices))])*
                const _: () = ();
            }
        })
    }

    /// Returns the attributes that remain, or `None` if a false `cfg` removes their table or entry.
    pub fn apply(&mut self, attributes: Vec<Attribute>) -> Result<Option<Vec<Attribute>>> {
        let (mut kept, mut is_present) = (Vec::new(), true);
        for attribute in attributes {
            is_present &= self.resolve(attribute, true, &mut kept)?;
        }
        Ok(is_present.then_some(kept))
    }

    /// Adds the attribute's expansion to `kept`, and returns `false` if it contains a false `cfg`.
    /// Conditions are recorded even inside a `cfg_attr` that does not apply, because both passes
    /// must give them the same numbers.
    fn resolve(
        &mut self,
        attribute: Attribute,
        applies: bool,
        kept: &mut Vec<Attribute>,
    ) -> Result<bool> {
        if !attribute.is_condition() {
            if applies {
                kept.push(attribute);
            }
            return Ok(true);
        }
        let name = &attribute.name;
        let parts = split_at_commas(attribute.list().unwrap_or_default());
        match &parts[..] {
            [condition] if name == "cfg" => Ok(self.holds(condition) || !applies),
            [condition, inner @ ..] if name == "cfg_attr" => {
                let (applies, mut is_present) = (self.holds(condition) && applies, true);
                for meta in inner {
                    is_present &= self.resolve(attribute.with_meta(meta.clone()), applies, kept)?;
                }
                Ok(is_present)
            }
            _ => {
                let message = format!("expected one condition in parentheses: `{name}(…)`");
                Err(Error::new(attribute.meta[0].span(), message))
            }
        }
    }

    fn holds(&mut self, condition: &TokenStream) -> bool {
        let text = condition.to_string();
        let index = self.seen.iter().position(|(seen, _)| *seen == text).unwrap_or_else(|| {
            self.seen.push((text, condition.clone()));
            self.seen.len() - 1
        });
        self.holding.as_ref().is_none_or(|holding| holding.contains(&index))
    }
}

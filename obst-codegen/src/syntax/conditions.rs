//! `#[cfg]` and `#[cfg_attr]` inside `table!`.
//!
//! A macro cannot tell whether a condition holds, and the plan depends on which keys there are.
//! So the first pass only lists the conditions, and emits an item with a `cfg_attr` for each.
//! rustc resolves those, then calls the second pass with the ones that are left.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::buffer::TokenBuffer;
use syn::{Error, Result};

use super::attributes::Attribute;
use crate::tokens::split_at_commas;

pub struct Conditions {
    /// In the order in which they are first met, which is the same in both passes.
    seen: Vec<(String, TokenStream)>,
    /// In the second pass, the indices of those that hold.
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

    /// The item that brings on the second pass, if one is needed.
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

    /// The attributes that remain, or nothing if a `cfg` removes the thing that they are on.
    pub fn apply(&mut self, attributes: Vec<Attribute>) -> Result<Option<Vec<Attribute>>> {
        let (mut kept, mut is_present) = (Vec::new(), true);
        for attribute in attributes {
            is_present &= self.resolve(attribute, true, &mut kept)?;
        }
        Ok(is_present.then_some(kept))
    }

    /// Whether the attribute leaves the thing that it is on. Conditions are noted even within a
    /// `cfg_attr` that does not apply, so that both passes count alike.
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
        let (name, parts) =
            (&attribute.name, split_at_commas(attribute.list().unwrap_or_default()));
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

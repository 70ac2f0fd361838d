//! `#[cfg]` and `#[cfg_attr]` inside `table!`.
//!
//! A macro cannot tell whether a condition holds, and the plan depends on which keys there are.
//! So the first pass only lists the conditions, and emits an item with a `cfg_attr` for each.
//! rustc resolves those, then calls the second pass with the ones that are left.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, LitInt, Meta, Result, Token};

use crate::tokens::through_comma;

pub struct Conditions {
    /// In the order in which they are first met, which is the same in both passes.
    seen: Vec<(String, TokenStream)>,
    /// In the second pass, the indices of those that hold.
    holding: Option<Vec<usize>>,
}

impl Conditions {
    pub fn new(answers: Option<TokenStream>) -> Self {
        let read = |input: ParseStream<'_>| {
            let attributes = Attribute::parse_outer(input)?;
            input.parse::<TokenStream>()?;
            attributes.iter().map(|answer| answer.parse_args::<LitInt>()?.base10_parse()).collect()
        };
        Self {
            seen: Vec::new(),
            holding: answers.map(|item| read.parse2(item).unwrap_or_default()),
        }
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
        let (mut kept, mut present) = (Vec::new(), true);
        let mut pending: Vec<_> =
            attributes.into_iter().rev().map(|attribute| (attribute, true)).collect();
        while let Some((attribute, applies)) = pending.pop() {
            if attribute.path().is_ident("cfg") {
                present &= self.holds(attribute.meta.require_list()?.tokens.clone()) || !applies;
            } else if attribute.path().is_ident("cfg_attr") {
                let (condition, inner) = attribute.parse_args_with(|input: ParseStream<'_>| {
                    Ok((
                        through_comma(input),
                        Punctuated::<Meta, Token![,]>::parse_terminated(input)?,
                    ))
                })?;
                let applies = self.holds(condition) && applies;
                pending.extend(
                    inner
                        .into_iter()
                        .rev()
                        .map(|meta| (Attribute { meta, ..attribute.clone() }, applies)),
                );
            } else if applies {
                kept.push(attribute);
            }
        }
        Ok(present.then_some(kept))
    }

    fn holds(&mut self, condition: TokenStream) -> bool {
        let condition = (|input: ParseStream<'_>| Ok(through_comma(input)))
            .parse2(condition.clone())
            .unwrap_or(condition);
        let text = condition.to_string();
        let index = self.seen.iter().position(|(seen, _)| *seen == text).unwrap_or_else(|| {
            self.seen.push((text, condition));
            self.seen.len() - 1
        });
        self.holding.as_ref().is_none_or(|holding| holding.contains(&index))
    }
}

//! Parses the variant marked `#[obst(other)]`, which an enum uses for every unknown word.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::buffer::TokenBuffer;
use syn::{Error, Lifetime, Result};

use super::grammar::{END, LABEL, Recognizer};
use crate::tokens::leaves;

pub struct CatchAll {
    pub variant: Ident,
    /// The field that stores the unknown word, if the variant has one.
    pub field: Option<WordField>,
}

pub struct WordField {
    /// The field's name, or `0` in a tuple variant.
    pub member: TokenStream,
    pub field_type: TokenStream,
    /// The span for type errors. It points at the field's type, but has the macro's hygiene.
    pub span: Span,
    /// The lifetime for which the field borrows the word, if it does.
    pub lifetime: Option<Lifetime>,
    pub is_str: bool,
    /// Whether the field is a `Cow`, which can copy a word that is too short-lived to borrow.
    pub is_cow: bool,
}

impl CatchAll {
    pub fn parse(variant: &Ident, fields: Option<&Group>) -> Result<Self> {
        let Some(fields) = fields else {
            return Ok(Self { variant: variant.clone(), field: None });
        };
        let buffer = TokenBuffer::new2(fields.stream());
        let mut at = Recognizer::new(buffer.begin());
        let field = WordField::read(&mut at, fields.delimiter() == Delimiter::Brace);
        if at.take(",") && !at.is(END) {
            let message =
                "the `other` variant has one field for the word, or none; remove the rest";
            return Err(Error::new(variant.span(), message));
        }
        Ok(Self { variant: variant.clone(), field: Some(field) })
    }

    /// Returns the lifetime that a word must have to be stored in the variant.
    pub fn needed_lifetime(&self) -> Option<&Lifetime> {
        self.field.as_ref().filter(|field| !field.is_cow)?.lifetime.as_ref()
    }
}

impl WordField {
    fn read(at: &mut Recognizer<'_>, is_named: bool) -> Self {
        while at.attribute().is_some() || at.take("pub") {}
        let mut member = quote!(0);
        if is_named {
            member = at.up_to(&at.following());
            *at = at.following().following();
        }
        let start = at.clone();
        at.skip_pattern(&[","]);
        let buffer = TokenBuffer::new2(start.up_to(at));
        let mut written = Recognizer::new(buffer.begin()).within_fragments();
        let (field_type, span) = (written.cursor.token_stream(), written.span());
        let is_reference = written.take("&");
        while written.take(LABEL) || written.take("mut") {}
        let name = written.path().unwrap_or(written);
        let (is_str, is_cow) = (is_reference && name.is("str"), !is_reference && name.is("Cow"));
        // A `Cow<'static, str>` is meant to own its text, so it does not count as borrowing.
        let lifetime = first_lifetime(field_type.clone())
            .filter(|lifetime| !is_cow || lifetime.ident != "static");
        let span = Span::call_site().located_at(span);
        Self { member, field_type, span, lifetime, is_str, is_cow }
    }
}

fn first_lifetime(tokens: TokenStream) -> Option<Lifetime> {
    leaves(tokens).windows(2).find_map(|pair| match pair {
        [TokenTree::Punct(mark), TokenTree::Ident(ident)] if mark.as_char() == '\'' => {
            Some(Lifetime { apostrophe: mark.span(), ident: ident.clone() })
        }
        _ => None,
    })
}

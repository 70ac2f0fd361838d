//! The variant under `#[obst(other)]`, which stands for every word that is no key.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::buffer::TokenBuffer;
use syn::{Error, Lifetime, Result};

use super::grammar::{END, LABEL, Recognizer};

pub struct CatchAll {
    pub variant: Ident,
    /// Nothing for a variant that drops the word.
    pub field: Option<WordField>,
}

/// The field that keeps the word.
pub struct WordField {
    /// Its name, or `0`.
    pub member: TokenStream,
    pub field_type: TokenStream,
    /// For errors about the type, under the macro's own hygiene.
    pub span: Span,
    /// For how long it borrows the word, if it does.
    pub lifetime: Option<Lifetime>,
    /// Whether it is a `&str`.
    pub is_str: bool,
    /// Whether it is a `Cow`, which can copy a word that it may not borrow.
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

    /// The lifetime that a word must have for the variant to be made of it.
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
        // A `Cow<'static, str>` is there to own its text.
        let lifetime = first_lifetime(field_type.clone())
            .filter(|lifetime| !is_cow || lifetime.ident != "static");
        let span = Span::call_site().located_at(span);
        Self { member, field_type, span, lifetime, is_str, is_cow }
    }
}

fn first_lifetime(tokens: TokenStream) -> Option<Lifetime> {
    let mut apostrophe = None;
    for token in tokens {
        match (token, apostrophe) {
            (TokenTree::Ident(ident), Some(apostrophe)) => {
                return Some(Lifetime { apostrophe, ident });
            }
            (TokenTree::Punct(mark), _) if mark.as_char() == '\'' => apostrophe = Some(mark.span()),
            (TokenTree::Group(group), _) => {
                if let Some(lifetime) = first_lifetime(group.stream()) {
                    return Some(lifetime);
                }
            }
            _ => {}
        }
    }
    None
}

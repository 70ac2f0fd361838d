//! The variant under `#[obst(other)]`, which stands for every word that is no key.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Error, Lifetime, Member, Result, Type};

pub struct CatchAll {
    pub variant: Ident,
    /// Nothing for a variant that drops the word.
    pub field: Option<WordField>,
}

/// The field that keeps the word.
pub struct WordField {
    pub member: Member,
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
    pub fn parse(variant: &syn::Variant) -> Result<Self> {
        if variant.fields.len() > 1 {
            let message =
                "the `other` variant has one field for the word, or none; remove the rest";
            return Err(Error::new(variant.ident.span(), message));
        }
        let field = variant.fields.iter().next().map(WordField::of);
        Ok(Self { variant: variant.ident.clone(), field })
    }

    /// The lifetime that a word must have for the variant to be made of it.
    pub fn needed_lifetime(&self) -> Option<&Lifetime> {
        self.field.as_ref().filter(|field| !field.is_cow)?.lifetime.as_ref()
    }
}

impl WordField {
    fn of(field: &syn::Field) -> Self {
        let mut written = &field.ty;
        while let Type::Group(group) = written {
            written = &group.elem;
        }
        let is_str = matches!(written, Type::Reference(to) if is_named(&to.elem, "str"));
        let (field_type, is_cow) = (written.to_token_stream(), is_named(written, "Cow"));
        let start = field_type.clone().into_iter().next().map(|token| token.span());
        // A `Cow<'static, str>` is there to own its text.
        let lifetime = first_lifetime(field_type.clone())
            .filter(|lifetime| !is_cow || lifetime.ident != "static");
        Self {
            member: field.ident.clone().map_or_else(|| Member::from(0), Member::Named),
            span: Span::call_site().located_at(start.unwrap_or_else(Span::call_site)),
            field_type,
            lifetime,
            is_str,
            is_cow,
        }
    }
}

fn is_named(written: &Type, name: &str) -> bool {
    matches!(written, Type::Path(named) if named.path.segments.last().is_some_and(|last| last.ident == name))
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

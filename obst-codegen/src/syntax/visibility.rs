//! Parses a visibility, such as `pub` or `pub(crate)`.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{Result, Token};

pub enum Visibility {
    Private,
    Public,
    /// This holds the tokens inside the parentheses of `pub(…)`.
    Restricted(TokenStream),
}

impl Visibility {
    pub fn parse(input: ParseStream<'_>) -> Result<Self> {
        if input.cursor().group(Delimiter::None).is_some_and(|(inside, ..)| inside.eof()) {
            // Skip an empty `$vis` fragment of a `macro_rules!` macro.
            input.parse::<TokenTree>()?;
        }
        if input.parse::<Token![pub]>().is_err() {
            return Ok(Self::Private);
        }
        let scope = input.cursor().group(Delimiter::Parenthesis);
        let word = scope.and_then(|(inside, ..)| Some(inside.ident()?.0.to_string()));
        Ok(match word.as_deref() {
            Some("crate" | "self" | "super" | "in") => {
                Self::Restricted(input.parse::<Group>()?.stream())
            }
            _ => Self::Public,
        })
    }
}

/// The tokens get the macro's span, so that lints treat the item as generated code and ignore it.
impl ToTokens for Visibility {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Private => {}
            Self::Public => tokens.extend(quote!(pub)),
            Self::Restricted(scope) => tokens.extend(quote!(pub(#scope))),
        }
    }
}

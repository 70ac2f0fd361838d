//! Outer attributes.

use proc_macro2::{Delimiter, Group, Punct, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::buffer::Cursor;
use syn::parse::ParseStream;

use crate::tokens::{is_mark, regroup};

pub struct Attribute {
    pound: Punct,
    brackets: Group,
    /// Empty if its path is more than one word.
    pub name: String,
    /// What stands in the brackets, with any fragments opened.
    pub meta: Vec<TokenTree>,
}

impl Attribute {
    /// The attributes at `cursor`, and the place after them.
    pub fn read_all(mut cursor: Cursor<'_>) -> (Vec<Self>, Cursor<'_>) {
        let mut all = Vec::new();
        while let Some((pound, rest)) = cursor.punct() {
            match rest.token_tree() {
                Some((TokenTree::Group(brackets), rest))
                    if pound.as_char() == '#' && brackets.delimiter() == Delimiter::Bracket =>
                {
                    all.push(Self::new(pound, brackets));
                    cursor = rest;
                }
                _ => break,
            }
        }
        (all, cursor)
    }

    pub fn parse_all(input: ParseStream<'_>) -> syn::Result<Vec<Self>> {
        input.step(|cursor| Ok(Self::read_all(*cursor)))
    }

    fn new(pound: Punct, brackets: Group) -> Self {
        let mut meta = Vec::from_iter(brackets.stream());
        while let Some(TokenTree::Group(fragment)) = meta.first() {
            if fragment.delimiter() != Delimiter::None {
                break;
            }
            let mut opened = Vec::from_iter(fragment.stream());
            opened.extend_from_slice(&meta[1..]);
            meta = opened;
        }
        let name = match meta.first() {
            Some(TokenTree::Ident(name)) if !is_mark(meta.get(1), ":") => name.to_string(),
            _ => String::new(),
        };
        Self { pound, brackets, name, meta }
    }

    /// Another attribute in the place of this one.
    pub fn with_meta(&self, meta: TokenStream) -> Self {
        Self::new(self.pound.clone(), regroup(&self.brackets, meta))
    }

    /// What stands in the parentheses after the name.
    pub fn list(&self) -> Option<TokenStream> {
        if let [_, TokenTree::Group(list)] = &self.meta[..] { Some(list.stream()) } else { None }
    }

    /// An `allow` of the lints that this names.
    pub fn as_allow(&self) -> TokenStream {
        let lints = self.meta.get(1);
        quote!(#[allow #lints])
    }

    /// The attribute as it goes on a table's struct. obst's warnings are emitted beside the struct
    /// and not inside it, so they could never fulfil an `expect(deprecated)`. That becomes an `allow`.
    pub fn for_struct(&self) -> TokenStream {
        let is_deprecated = |lint| matches!(lint, TokenTree::Ident(name) if name == "deprecated");
        match self.list().filter(|_| self.name == "expect") {
            Some(lints) if lints.clone().into_iter().any(is_deprecated) => self.as_allow(),
            _ => self.to_token_stream(),
        }
    }

    /// A copy of the attribute if it sets the level of some lints. A copy of an `expect` would have
    /// to be fulfilled a second time, so it becomes an `allow`.
    pub fn as_lint_level(&self) -> Option<TokenStream> {
        match self.name.as_str() {
            _ if self.meta.len() != 2 => None,
            "expect" => Some(self.as_allow()),
            "allow" | "warn" | "deny" | "forbid" => Some(self.to_token_stream()),
            _ => None,
        }
    }

    pub fn is_condition(&self) -> bool {
        self.name == "cfg" || self.name == "cfg_attr"
    }

    pub fn is_allowance(&self) -> bool {
        self.name == "allow" || self.name == "expect"
    }
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(self.pound.clone());
        tokens.append(self.brackets.clone());
    }
}

pub fn has(attributes: &[Attribute], name: &str) -> bool {
    attributes.iter().any(|attribute| attribute.name == name)
}

/// The lint attributes among `attributes`, for an item that is generated beside the one they are on.
pub fn lint_levels(attributes: &[Attribute]) -> TokenStream {
    let mut levels = TokenStream::new();
    for attribute in attributes {
        levels.extend(attribute.as_lint_level());
    }
    levels
}

//! Parses what comes before an item: its attributes and its visibility.

use proc_macro2::{Delimiter, Group, Punct, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::buffer::Cursor;
use syn::parse::ParseStream;
use syn::{Result, Token};

use crate::tokens::{is_mark, regroup};

pub struct Attribute {
    pound: Punct,
    brackets: Group,
    /// The attribute's name, such as `cfg`. It is empty if the path has several segments.
    pub name: String,
    /// The tokens in the brackets. A leading `macro_rules!` fragment is replaced by its contents.
    pub meta: Vec<TokenTree>,
}

impl Attribute {
    /// Returns the attributes that start at `cursor`, and the position after them.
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

    pub fn parse_all(input: ParseStream<'_>) -> Result<Vec<Self>> {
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

    pub fn with_meta(&self, meta: TokenStream) -> Self {
        Self::new(self.pound.clone(), regroup(&self.brackets, meta))
    }

    pub fn list(&self) -> Option<TokenStream> {
        if let [_, TokenTree::Group(list)] = &self.meta[..] { Some(list.stream()) } else { None }
    }

    /// Returns an `#[allow]` of the lints that this attribute names.
    pub fn as_allow(&self) -> TokenStream {
        let lints = self.meta.get(1);
        quote!(#[allow #lints])
    }

    /// Returns the attribute for a table's struct, with `expect(deprecated)` turned into `allow`.
    /// obst warns by emitting a use of a deprecated item. That use is outside the struct, so an
    /// `expect` on the struct would never be fulfilled.
    pub fn for_struct(&self) -> TokenStream {
        let is_deprecated = |lint| matches!(lint, TokenTree::Ident(name) if name == "deprecated");
        match self.list().filter(|_| self.name == "expect") {
            Some(lints) if lints.clone().into_iter().any(is_deprecated) => self.as_allow(),
            _ => self.to_token_stream(),
        }
    }

    /// Copies the attribute if it sets a lint level. `expect` becomes `allow`, because rustc would
    /// warn about each copy of an `expect` under which the lint does not fire.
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

/// Copies the attributes that set a lint level, for use on a generated item.
pub fn lint_levels(attributes: &[Attribute]) -> TokenStream {
    let mut levels = TokenStream::new();
    for attribute in attributes {
        levels.extend(attribute.as_lint_level());
    }
    levels
}

pub enum Visibility {
    Private,
    Public,
    /// `pub(…)`, with the tokens inside the parentheses.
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

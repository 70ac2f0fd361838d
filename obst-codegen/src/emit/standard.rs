//! The names from `core` that most items have in their signatures.

use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt};

/// Whether a type's name could be one of those that are brought into scope.
pub fn may_be_standard(name: &Ident) -> bool {
    let name = name.to_string();
    name == "Option" || name == "Result" || name.starts_with(char::is_lowercase)
}

/// `Option`, `Result` or a primitive type, by its full path unless it is in scope. rustc takes
/// its time over each segment of a path, and the macro over each stream of tokens that it splices.
#[derive(Clone, Copy)]
pub struct Standard {
    pub name: &'static str,
    pub is_in_scope: bool,
}

impl ToTokens for Standard {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        if !self.is_in_scope {
            let module = match self.name {
                "Option" => "option",
                "Result" => "result",
                _ => "primitive",
            };
            for segment in [None, Some("core"), Some(module)] {
                tokens.append_all(segment.map(|name| Ident::new(name, Span::call_site())));
                tokens.append(Punct::new(':', Spacing::Joint));
                tokens.append(Punct::new(':', Spacing::Alone));
            }
        }
        tokens.append(Ident::new(self.name, Span::call_site()));
    }
}

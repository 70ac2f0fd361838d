//! Parses an enum's generic parameters and `where` clause, which the generated `impl`s repeat.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Result;

use super::grammar::{END, Recognizer};

#[derive(Default)]
pub struct Generics {
    /// The parameters with their bounds but without their defaults, each followed by a comma.
    pub parameters: TokenStream,
    /// The parameters' names in angle brackets, such as `<'a, T>`, if there are any.
    pub arguments: Option<TokenStream>,
    pub types: Vec<String>,
    pub constants: Vec<String>,
    /// The `where` clause, without its keyword.
    pub predicates: Option<TokenStream>,
}

impl Generics {
    /// Reads everything between an enum's name and its braces.
    pub fn read(&mut self, at: &mut Recognizer<'_>) -> Result<()> {
        let mut names = Vec::new();
        if at.take("<") {
            while !at.is(">") && !at.is(END) {
                names.push(self.parameter(at));
            }
            at.expect(">")?;
        }
        self.arguments = (!names.is_empty()).then(|| quote!(<#(#names),*>));
        if at.take("where") {
            let start = at.clone();
            while !at.following().is(END) {
                at.step();
            }
            self.predicates = Some(start.up_to(at));
        }
        Ok(())
    }

    /// Reads the next parameter, and returns its name.
    fn parameter(&mut self, at: &mut Recognizer<'_>) -> TokenStream {
        let start = at.clone();
        while at.attribute().is_some() {}
        let is_constant = at.take("const");
        let (before, bounds) = (start.up_to(at), at.following());
        let name = at.up_to(&bounds);
        let mut declared = name.clone();
        if let Some((mut lifetime, _)) = at.cursor.lifetime() {
            // The macro's span silences a lint that would fire on a parameter like `'a: 'static`.
            lifetime.set_span(Span::call_site());
            declared = quote!(#lifetime);
        } else {
            if is_constant { &mut self.constants } else { &mut self.types }.push(name.to_string());
        }
        at.step();
        at.skip_pattern(&["=", ",", ">"]);
        let bounds = bounds.up_to(at);
        self.parameters.extend(quote!(#before #declared #bounds,));
        at.skip_pattern(&[",", ">"]);
        at.take(",");
        name
    }

    pub fn is_empty(&self) -> bool {
        self.arguments.is_none() && self.predicates.is_none()
    }
}

//! The generic parameters of an enum, and its `where` clause.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Result;

use super::grammar::{END, Recognizer};

#[derive(Default)]
pub struct Generics {
    /// Each with a comma, and without its default.
    pub parameters: TokenStream,
    /// What follows the enum's name in a type: nothing, or the parameters' names in angle brackets.
    pub arguments: Option<TokenStream>,
    /// The names of the type parameters.
    pub types: Vec<String>,
    /// The names of the `const` parameters.
    pub constants: Vec<String>,
    /// What follows `where`.
    pub predicates: Option<TokenStream>,
}

impl Generics {
    /// Reads all between an enum's name and its braces.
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

    /// Adds the parameter that is next, and gives its name.
    fn parameter(&mut self, at: &mut Recognizer<'_>) -> TokenStream {
        let start = at.clone();
        while at.attribute().is_some() {}
        let is_constant = at.take("const");
        let (before, bounds) = (start.up_to(at), at.following());
        let name = at.up_to(&bounds);
        let mut declared = name.clone();
        if let Some((mut lifetime, _)) = at.cursor.lifetime() {
            // With the user's span, a lifetime that a bound makes `'static` would trip a lint.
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

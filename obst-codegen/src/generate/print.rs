//! Items as text that a person can read.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Expr, Item, Lit, Meta, parse_quote};

/// The characters of a long byte string that go on one line.
const DATA_WIDTH: usize = 80;

/// The items, indented by `depth` levels.
pub fn items(items: Vec<Item>, depth: usize) -> String {
    let printed: Vec<_> = items.into_iter().map(|item| print_item(item, depth)).collect();
    wrap_data(&printed.join("\n"))
}

fn print_item(mut item: Item, depth: usize) -> String {
    Polish.visit_item_mut(&mut item);
    // The printer indents, since only it can tell a line of code from one of a string.
    for _ in 0..depth {
        let mut around: syn::ItemMod = parse_quote!(
            mod around {}
        );
        around.content = Some((Default::default(), vec![item]));
        item = Item::Mod(around);
    }
    let file = syn::File { items: vec![item], ..parse_quote!() };
    let text = prettyplease::unparse(&file);
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    lines[depth..lines.len() - depth].concat()
}

/// Respells what the emitter wrote for rustc alone.
struct Polish;

impl VisitMut for Polish {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        for attribute in std::mem::take(attributes) {
            match generated_doc(&attribute) {
                Some(doc) => {
                    for line in doc.split('\n').map(escape_rare_chars) {
                        // The first blank line only parts these docs from any of the user's.
                        if !(line.is_empty() && attributes.is_empty()) {
                            attributes.push(parse_quote!(#[doc = #line]));
                        }
                    }
                }
                None => attributes.push(attribute),
            }
        }
    }

    /// In a file, a doc comment on an arm draws a warning.
    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        visit_mut::visit_arm_mut(self, arm);
        for attribute in &mut arm.attrs {
            match &mut attribute.meta {
                Meta::NameValue(doc) if doc.path.is_ident("doc") => {
                    doc.path = parse_quote!(comment)
                }
                _ => {}
            }
        }
    }

    fn visit_lit_mut(&mut self, literal: &mut Lit) {
        let token = match literal {
            Lit::Str(text) if is_generated(text.span()) => text.token(),
            Lit::Char(char) if is_generated(char.span()) => char.token(),
            _ => return,
        };
        let spelling = token.to_string();
        if !spelling.is_ascii() {
            *literal = Lit::new(escape_rare_chars(&spelling).parse().unwrap_or(token));
        }
    }

    /// A variant from a key file is raw in case it is a keyword, which no capitalised name can be.
    fn visit_ident_mut(&mut self, ident: &mut Ident) {
        if ident
            .to_string()
            .strip_prefix("r#")
            .is_some_and(|name| name.starts_with(char::is_uppercase))
        {
            *ident = ident.unraw();
        }
    }
}

fn is_generated(span: Span) -> bool {
    span.byte_range().is_empty()
}

fn generated_doc(attribute: &Attribute) -> Option<String> {
    match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. })
            if attribute.path().is_ident("doc") && is_generated(text.span()) =>
        {
            Some(text.value())
        }
        _ => None,
    }
}

/// Which chars `{:?}` escapes depends on the Unicode version of the Rust that built obst. Escaping
/// all but a fixed few gives the same bytes with any.
fn escape_rare_chars(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for char in text.chars() {
        match char {
            // Latin, Greek and Cyrillic, and what the picture of a tree is drawn with.
            '\0'..='\u{4ff}' | '\u{2500}'..='\u{257f}' | '…' => escaped.push(char),
            _ => escaped.extend(char.escape_unicode()),
        }
    }
    escaped
}

/// Breaks long byte strings into lines.
fn wrap_data(text: &str) -> String {
    let mut literals = Vec::new();
    long_byte_strings(text.parse().unwrap_or_default(), &mut literals);
    let (mut wrapped, mut done) = (String::new(), 0);
    for literal in literals {
        let range = literal.span().byte_range();
        let line = text[..range.start].rsplit('\n').next().unwrap_or_default();
        let indent = &line[..line.len() - line.trim_start().len()];
        wrapped += &text[done..range.start];
        let bytes = match Lit::new(literal) {
            Lit::ByteStr(bytes) => bytes.value(),
            _ => Vec::new(),
        };
        wrapped += "b\"";
        let mut column = 0;
        for byte in bytes {
            if column >= DATA_WIDTH {
                wrapped += &format!("\\\n{indent}  ");
                column = 0;
            }
            let before = wrapped.len();
            match byte {
                0 => wrapped += "\\0",
                // A space at the start of a line would be skipped with the indentation.
                b' ' => wrapped += "\\x20",
                _ => wrapped.extend(byte.escape_ascii().map(char::from)),
            }
            column += wrapped.len() - before;
        }
        wrapped.push('"');
        done = range.end;
    }
    wrapped + &text[done..]
}

fn long_byte_strings(tokens: TokenStream, found: &mut Vec<Literal>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => long_byte_strings(group.stream(), found),
            TokenTree::Literal(literal) => {
                let spelling = literal.to_string();
                if spelling.starts_with("b\"") && spelling.len() > DATA_WIDTH {
                    found.push(literal);
                }
            }
            _ => {}
        }
    }
}

//! Items as text that a person can read.

use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{Expr, Item, Lit, parse_quote};

use crate::literals::escaped;

/// The characters of a long byte string that go on one line.
const DATA_WIDTH: usize = 80;

/// The item, indented by `depth` levels.
pub fn item(mut item: Item, depth: usize) -> String {
    Spelling.visit_item_mut(&mut item);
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
    wrap_data(&lines[depth..lines.len() - depth].concat())
}

/// The expression, for a line that is indented by `depth` levels.
pub fn expression(expression: Expr, depth: usize) -> String {
    let text = item(parse_quote!(const _: () = #expression;), depth);
    let text = text.split_once('=').map_or("", |(_, text)| text.trim());
    text.strip_suffix(';').unwrap_or(text).to_owned()
}

/// Takes away the braces that the printer puts round a `match` in an arm, as rustfmt would. They
/// would double the depth of a tree.
pub fn without_spare_braces(text: &str) -> String {
    let (mut lines, mut result) = (text.lines().peekable(), String::new());
    // The indentation of each arm so far that has lost its braces.
    let mut arms: Vec<usize> = Vec::new();
    let indent_of = |line: &str| line.len() - line.trim_start().len();
    while let Some(line) = lines.next() {
        let (indent, dedent) = (indent_of(line), indent_of(line).min(4 * arms.len()));
        if arms.last() == Some(&indent) {
            arms.pop();
            result.insert(result.len() - 1, ',');
            continue;
        }
        let is_match =
            |next: &&str| line.ends_with("=> {") && next.trim_start().starts_with("match ");
        match lines.next_if(is_match) {
            Some(inner) => {
                result += &format!("{}{}\n", &line[dedent..line.len() - 1], inner.trim_start());
                arms.push(indent);
            }
            None => result += &format!("{}\n", &line[dedent..]),
        }
    }
    result
}

/// Spells the literals and names that came from a key file as a person would.
struct Spelling;

impl VisitMut for Spelling {
    fn visit_lit_mut(&mut self, literal: &mut Lit) {
        let is_made = literal.span().byte_range().is_empty();
        let spelled = match literal {
            Lit::Str(text) if is_made => escaped(&text.value(), '"'),
            Lit::Char(char) if is_made => escaped(&char.value().to_string(), '\''),
            _ => return,
        };
        if let Ok(token) = spelled.parse() {
            *literal = Lit::new(token);
        }
    }

    /// A variant is raw in case it is a keyword, which no capitalised name can be.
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

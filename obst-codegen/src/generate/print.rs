//! Lays out code so that a person can read it.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::Lit;
use syn::spanned::Spanned;

use crate::literals::escaped;
use crate::tokens::is_mark;

const DATA_WIDTH: usize = 80;

/// Joins the pieces with newlines, and indents the first line of each. A piece's later lines are
/// not indented, because they may be inside one of the user's string literals.
pub fn lines(pieces: &[String], depth: usize) -> String {
    pieces.iter().map(|piece| format!("{}{piece}\n", "    ".repeat(depth))).collect()
}

/// Indents the code that `emit` wrote. A line that ends with an opening bracket adds a level, and a
/// line that starts with a closing bracket removes one.
pub fn indented(code: &str, mut depth: usize) -> String {
    let mut text = String::new();
    for line in code.lines().map(str::trim_ascii).filter(|line| !line.is_empty()) {
        depth = depth.saturating_sub(line.starts_with(['}', ']', ')']).into());
        let is_continued = line.starts_with("&& ") || text.ends_with("\\\n");
        text += &"    ".repeat(depth + usize::from(is_continued));
        text += line;
        text.push('\n');
        depth += usize::from(line.ends_with(['{', '[', '(']));
    }
    text
}

pub fn byte_string(bytes: &[u8]) -> String {
    let mut text = String::from("b\"");
    let mut line_start = 0;
    for &byte in bytes {
        if text.len() - line_start >= DATA_WIDTH {
            text += "\\\n";
            line_start = text.len();
        }
        match byte {
            0 => text += "\\0",
            // Escape these bytes at the start of a line. rustc would skip a space there, and the
            // function `indented` would take a bracket for the end of a block.
            b' ' | b'}' | b']' | b')' if line_start == text.len() => {
                text += &format!("\\x{byte:02x}")
            }
            _ => text.extend(byte.escape_ascii().map(char::from)),
        }
    }
    text + "\""
}

/// The user's own text for tokens that come unchanged from the input.
pub fn as_written(written: TokenStream) -> String {
    let text = written.span().source_text().filter(|text| !text.is_empty());
    text.unwrap_or_else(|| tokens(written))
}

/// Prints a type or a short expression that obst built, on one line.
pub fn tokens(stream: TokenStream) -> String {
    let mut text = String::new();
    let mut previous = None;
    for token in stream {
        if previous.as_ref().is_some_and(|previous| needs_space(&text, previous, &token)) {
            text.push(' ');
        }
        text += &match &token {
            TokenTree::Group(group) => match (group.delimiter(), tokens(group.stream())) {
                (Delimiter::Parenthesis, inner) => format!("({inner})"),
                (Delimiter::Bracket, inner) => format!("[{inner}]"),
                (Delimiter::Brace, inner) => format!("{{ {inner} }}"),
                (Delimiter::None, inner) => inner,
            },
            TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                Lit::Str(string) => escaped(&string.value(), '"'),
                Lit::Char(char) => escaped(&char.value().to_string(), '\''),
                _ => literal.to_string(),
            },
            // A variant from a key file arrives as `r#Name`. A capitalised name needs no `r#`.
            leaf => match leaf.to_string().strip_prefix("r#") {
                Some(name) if name.starts_with(char::is_uppercase) => name.into(),
                _ => leaf.to_string(),
            },
        };
        previous = Some(token);
    }
    text
}

/// Whether to put a space between two tokens. The space is omitted only if the source had none, or
/// if the two tokens cannot merge into one.
fn needs_space(text: &str, previous: &TokenTree, next: &TokenTree) -> bool {
    let (before, after) = (previous.span().byte_range(), next.span().byte_range());
    let is_attached = (!before.is_empty() && before.end == after.start)
        || is_mark(Some(next), ",;")
        || match (previous, next) {
            (TokenTree::Punct(mark), _) if mark.spacing() == Spacing::Joint => true,
            (TokenTree::Punct(_), TokenTree::Punct(_)) => {
                (text.ends_with(['&', '<']) && is_mark(Some(next), "'"))
                    || (text.ends_with('>') && is_mark(Some(next), ":"))
            }
            (TokenTree::Punct(_), _) => {
                text.ends_with(['&', '<', '!', '#']) || text.ends_with("::") || text == "-"
            }
            (TokenTree::Ident(_), TokenTree::Group(group)) => {
                group.delimiter() == Delimiter::Parenthesis
            }
            (TokenTree::Ident(word), TokenTree::Punct(_)) => {
                word != "as" && is_mark(Some(next), ":<>!")
            }
            _ => false,
        };
    !is_attached
}

//! Finds errors in the source, and reports them as a compiler would.

use crate::lexer::{Kind, Token};
use crate::tables::Keyword;

/// Returns a message for each error. `tokens` must not include spaces or comments.
pub fn find(path: &str, source: &str, tokens: &[Token<'_>]) -> Vec<String> {
    let error = |(index, token): (usize, &Token<'_>)| {
        let message = match token.kind {
            Kind::Unclosed => "this is never closed".to_owned(),
            Kind::Stray => format!("{:?} starts no token", token.text),
            Kind::Name if must_be_keyword(tokens, index) => {
                let unknown = token.text.parse::<Keyword>().err()?;
                unknown.suggestion().map(|_| unknown.to_string())?
            }
            _ => return None,
        };
        Some(render(path, source, token, &message))
    };
    tokens.iter().enumerate().filter_map(error).collect()
}

/// Whether the name at `index` must be a misspelt keyword, like `lett` in `lett x`. The main clue
/// is the next token. Outside macros, a real name is never followed directly by another name or by
/// a literal. Only a few keywords, such as `as` and `in`, can follow a name.
fn must_be_keyword(tokens: &[Token<'_>], index: usize) -> bool {
    use Keyword::{As, Else, For, If, In, Where};
    let names_follow = ["$", "#", ":", "struct", "enum", "trait", "fn", "mod", "type", "as"];
    let is_name = tokens[..index].last().is_some_and(|before| names_follow.contains(&before.text));
    let starts_operand = |next: &Token<'_>| match next.kind {
        Kind::Keyword(keyword) => !matches!(keyword, As | Else | For | If | In | Where),
        kind => matches!(kind, Kind::Name | Kind::Number | Kind::Text),
    };
    let weak_keyword = matches!(tokens[index].text, "auto" | "default" | "raw" | "safe" | "union");
    !is_name && !weak_keyword && tokens.get(index + 1).is_some_and(starts_operand)
}

fn render(path: &str, source: &str, token: &Token<'_>, message: &str) -> String {
    let start = source[..token.offset].rfind('\n').map_or(0, |end| end + 1);
    let number = (source[..start].matches('\n').count() + 1).to_string();
    let line = source[start..].lines().next().unwrap_or_default().replace(char::is_control, " ");
    let column = source[start..token.offset].chars().count();
    let carets = "^".repeat(token.text.lines().next().map_or(1, |text| text.chars().count()));
    let (gutter, indent) = (" ".repeat(number.len()), " ".repeat(column));
    format!(
        "error: {message}\n{gutter}--> {path}:{number}:{}\n{gutter} |\n{number} | {line}\n{gutter} | {indent}{carets}\n",
        column + 1
    )
}

#[test]
fn points_at_a_misspelt_keyword() {
    let source = "let whale = 1;\n  whlie whale {}";
    let tokens: Vec<_> =
        crate::lexer::tokens(source).filter(|token| token.kind != Kind::Space).collect();
    let expected = "error: unknown keyword `whlie`; did you mean `while`?\n --> a.rs:2:3\n  |\n2 |   whlie whale {}\n  |   ^^^^^\n";
    assert_eq!(find("a.rs", source, &tokens), [expected]);
}

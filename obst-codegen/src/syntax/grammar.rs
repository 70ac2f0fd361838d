//! Finds where a Rust expression, type or item ends, without building a syntax tree.
//!
//! syn's full parser could do this, but compiling it would lengthen every user's build. Finding an
//! end is much simpler than parsing, because the compiler has already matched the brackets. This
//! scanner follows Rust's grammar from left to right, and steps over each bracketed group as one
//! token. The tests compare its results with syn's.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::buffer::Cursor;
use syn::parse::ParseStream;
use syn::{Error, Result};

use crate::tokens::between;

pub const END: &str = "";
pub const LITERAL: &str = "\"";
/// The text that stands for any label or lifetime token.
pub const LABEL: &str = "'";
/// A fragment: the tokens that `macro_rules!` substituted for a `$name`, in invisible brackets.
pub const FRAGMENT: &str = "$name";

/// A position in a token stream, with the next token. Clone it to look ahead.
#[derive(Clone)]
pub struct Recognizer<'a> {
    pub cursor: Cursor<'a>,
    /// The next token's text, a group's opening bracket, or a constant such as `END` or `LITERAL`.
    token: String,
    rest: Cursor<'a>,
}

/// Whether `Name { … }` can be a struct literal. In the head of an `if` or a `match`, it cannot.
#[derive(Clone, Copy, PartialEq)]
pub enum Structs {
    Allowed,
    Barred,
}

/// Consumes and returns the tokens of `input` that `read` steps over.
pub fn recognize(
    input: ParseStream<'_>,
    read: &mut dyn FnMut(&mut Recognizer<'_>) -> Result<()>,
) -> Result<TokenStream> {
    input.step(|start| {
        let mut end = Recognizer::new(*start);
        read(&mut end)?;
        Ok((between(*start, end.cursor), end.cursor))
    })
}

impl<'a> Recognizer<'a> {
    pub fn new(cursor: Cursor<'a>) -> Self {
        let (token, rest) = match cursor.token_tree() {
            None => (END.to_owned(), cursor),
            Some((TokenTree::Ident(word), rest)) => (word.to_string(), rest),
            Some((TokenTree::Literal(_), rest)) => (LITERAL.to_owned(), rest),
            Some((TokenTree::Group(group), rest)) => (opening(&group).to_owned(), rest),
            Some((TokenTree::Punct(_), _)) => marks(cursor),
        };
        Self { cursor, token, rest }
    }

    pub fn token(&self) -> &str {
        &self.token
    }

    pub fn is(&self, token: &str) -> bool {
        self.token == token
    }

    pub fn is_name(&self) -> bool {
        const KEYWORDS: &str = "_ as async await become break const continue dyn else enum extern \
            false fn for if impl in let loop match mod move mut pub ref return static struct trait \
            true type unsafe use where while yield";
        self.is_word() && !KEYWORDS.split(' ').any(|keyword| self.is(keyword))
    }

    fn is_word(&self) -> bool {
        self.token.chars().next().is_some_and(|first| !first.is_ascii_punctuation() || first == '_')
            || self.is("$crate")
    }

    pub fn is_group(&self) -> bool {
        matches!(self.token(), "(" | "[" | "{")
    }

    pub fn span(&self) -> Span {
        self.cursor.span()
    }

    pub fn following(&self) -> Self {
        Self::new(self.rest)
    }

    /// If a group is next, returns it and the position of its first token.
    pub fn group(&self) -> Option<(Group, Self)> {
        match (self.cursor.token_tree()?, self.cursor.any_group()?) {
            ((TokenTree::Group(group), _), (inside, ..)) => Some((group, Self::new(inside))),
            _ => None,
        }
    }

    /// If only a `macro_rules!` fragment remains, moves inside it. Repeats for nested fragments.
    pub fn within_fragments(self) -> Self {
        match self.group() {
            Some((_, inside)) if self.is(FRAGMENT) && self.following().is(END) => {
                inside.within_fragments()
            }
            _ => self,
        }
    }

    pub fn up_to(&self, end: &Self) -> TokenStream {
        between(self.cursor, end.cursor)
    }

    pub fn step(&mut self) {
        *self = self.following();
    }

    pub fn take(&mut self, token: &str) -> bool {
        let is_next = self.is(token);
        if is_next {
            self.step();
        }
        is_next
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.take(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    fn expected(&self, what: &str) -> Error {
        Error::new(self.span(), format!("expected {what}"))
    }

    pub fn skip_to(&mut self, stops: &[&str]) {
        while !self.is(END) && !stops.contains(&self.token()) {
            self.step();
        }
    }

    /// Like `skip_to`, but ignores any stop inside `<…>`. In a pattern, `<` is never a comparison.
    pub fn skip_pattern(&mut self, stops: &[&str]) {
        while !self.is(END) && !stops.contains(&self.token()) {
            if !self.is("<") || self.angle_brackets().is_err() {
                self.step();
            }
        }
    }

    fn skip_past(&mut self, stop: &str) -> Result<()> {
        self.skip_to(&[stop]);
        self.expect(stop)
    }

    /// Steps over an attribute if one is next, and returns the position inside its brackets.
    pub fn attribute(&mut self) -> Option<Self> {
        let mut ahead = self.is("#").then(|| self.following())?;
        ahead.take("!");
        let (_, inside) = ahead.group().filter(|_| ahead.is("["))?;
        *self = ahead.following();
        Some(inside)
    }

    pub fn expression(&mut self, structs: Structs) -> Result<()> {
        loop {
            self.operand(structs)?;
            self.suffixes()?;
            if !self.operator() {
                return Ok(());
            }
        }
    }

    /// Steps over the body of a `match` arm and its comma. Returns the position of the body's end.
    pub fn arm_body(&mut self) -> Result<Self> {
        while self.attribute().is_some() {}
        // If the body starts with a block, it ends with that block, unless a `.` or `?` follows.
        let mut ahead = self.clone();
        let ends_itself = ahead.block_like() && !ahead.is(".") && !ahead.is("?");
        let is_fragment_operand = self.is(FRAGMENT) && self.clone().ends_at_comma();
        if ends_itself && !is_fragment_operand {
            *self = ahead;
        } else {
            self.expression(Structs::Allowed)?;
            if !self.is(",") && !self.is(END) {
                return Err(self.expected("`,`"));
            }
        }
        let end = self.clone();
        self.take(",");
        Ok(end)
    }

    fn ends_at_comma(&mut self) -> bool {
        self.expression(Structs::Allowed).is_ok() && (self.is(",") || self.is(END))
    }

    /// Steps over a block, an `if`, a `match` or a loop, if one is next.
    pub fn block_like(&mut self) -> bool {
        match self.token() {
            "{" | "if" | "match" | "while" | "for" | "loop" | "unsafe" | "const" | LABEL => {
                !self.is_binder() && self.operand(Structs::Allowed).is_ok()
            }
            FRAGMENT => {
                let whole = |(_, mut inside): (_, Self)| inside.block_like() && inside.is(END);
                self.group().is_some_and(whole) && self.take(FRAGMENT)
            }
            _ => false,
        }
    }

    /// Whether the `for<'a>` of a closure is next.
    fn is_binder(&self) -> bool {
        self.is("for")
            && self.following().is("<")
            && matches!(self.following().following().token(), LABEL | ">")
    }

    /// Steps over any prefixes, and the operand that they apply to.
    pub fn operand(&mut self, structs: Structs) -> Result<()> {
        loop {
            match self.token() {
                "#" if self.clone().attribute().is_some() => drop(self.attribute()),
                // A `$` can occur inside a `macro_rules!` definition.
                "*" | "-" | "!" | "$" | "move" | "static" | "async" | "const" | "unsafe"
                | "loop" => {
                    self.step();
                }
                "&" => {
                    self.step();
                    if self.is("raw") && matches!(self.following().token(), "const" | "mut") {
                        self.step();
                    }
                    self.take("mut");
                }
                "let" => {
                    self.skip_pattern(&["="]);
                    self.expect("=")?;
                }
                LABEL => self.skip_past(":")?,
                "for" if self.is_binder() => self.skip_past(">")?,
                "|" => {
                    self.step();
                    self.skip_past("|")?;
                    if self.take("->") {
                        self.ty()?;
                        return self.expect("{");
                    }
                }
                "continue" => {
                    self.step();
                    self.take(LABEL);
                    return Ok(());
                }
                ".." | "..=" | "return" | "break" | "yield" | "become" => {
                    let (is_range, is_break) = (self.token.starts_with('.'), self.is("break"));
                    self.step();
                    if self.is(LABEL) && !self.following().is(":") {
                        self.step();
                    }
                    let ends_head = self.is("{") && structs == Structs::Barred;
                    if !self.starts_operand() || (ends_head && (is_range || is_break)) {
                        return Ok(());
                    } else if !is_range {
                        return self.expression(Structs::Allowed);
                    }
                }
                "if" => return self.conditional(),
                "while" | "match" => {
                    self.step();
                    return self.head_and_block();
                }
                "for" => {
                    self.skip_past("in")?;
                    return self.head_and_block();
                }
                "(" | "[" | "{" | LITERAL | "true" | "false" | "_" => {
                    self.step();
                    return Ok(());
                }
                _ if self.starts_path() => {
                    self.path()?;
                    if !self.macro_arguments() && structs == Structs::Allowed {
                        self.take("{");
                    }
                    return Ok(());
                }
                _ => return Err(self.expected("an expression")),
            }
        }
    }

    fn starts_operand(&self) -> bool {
        let marks = ["#", "*", "-", "!", "$", "&", "|", "..", "..=", LABEL, LITERAL];
        (self.is_word() && !self.is("as") && !self.is("else"))
            || self.is_group()
            || self.starts_path()
            || marks.contains(&self.token())
    }

    pub fn starts_path(&self) -> bool {
        matches!(self.token(), "<" | "::" | FRAGMENT) || self.is_name()
    }

    fn conditional(&mut self) -> Result<()> {
        while self.take("if") {
            self.head_and_block()?;
            if !self.take("else") {
                return Ok(());
            }
        }
        self.expect("{")
    }

    fn head_and_block(&mut self) -> Result<()> {
        self.expression(Structs::Barred)?;
        self.expect("{")
    }

    pub fn suffixes(&mut self) -> Result<()> {
        loop {
            if self.take(".") {
                if !self.take(LITERAL) && !self.take("await") {
                    self.path()?;
                }
            } else if self.take("as") {
                self.ty()?;
            } else if !self.take("?") && !self.take("(") && !self.take("[") {
                return Ok(());
            }
        }
    }

    /// Steps over a binary operator, and returns whether there was one. `..` and `..=` are left for
    /// `operand` to read as prefixes, because the end of a range is optional.
    pub fn operator(&mut self) -> bool {
        match self.token() {
            ".." | "..=" => return true,
            "<" | ">" | "&" | "|" => {
                let is_joint =
                    self.cursor.punct().is_some_and(|(mark, _)| mark.spacing() == Spacing::Joint);
                let first = self.token.clone();
                self.step();
                if is_joint && self.token.starts_with(&first) {
                    self.step();
                }
            }
            "+" | "-" | "*" | "/" | "%" | "^" | "=" | "<=" | "!=" => self.step(),
            _ => return false,
        }
        self.take("=");
        true
    }

    /// Steps over a path in an expression or a pattern, and returns the position of its last name.
    pub fn path(&mut self) -> Result<Self> {
        let mut last = self.clone();
        if self.is("<") {
            self.angle_brackets()?;
        } else if !self.is("::") {
            self.segment()?;
        }
        while self.take("::") {
            if self.is("<") {
                self.angle_brackets()?;
            } else {
                last = self.clone();
                self.segment()?;
            }
        }
        Ok(last)
    }

    pub fn segment(&mut self) -> Result<()> {
        self.take("$");
        if !self.is_name() && !self.is(FRAGMENT) {
            return Err(self.expected("identifier"));
        }
        self.step();
        Ok(())
    }

    /// Steps over the `!(…)` of a macro call, if that is next.
    pub fn macro_arguments(&mut self) -> bool {
        let is_call = self.is("!") && self.following().is_group();
        if is_call {
            *self = self.following().following();
        }
        is_call
    }

    fn angle_brackets(&mut self) -> Result<()> {
        self.expect("<")?;
        let mut open = 1;
        while open > 0 {
            self.skip_to(&["<", ">"]);
            if self.take("<") {
                open += 1;
            } else {
                self.expect(">")?;
                open -= 1;
            }
        }
        Ok(())
    }

    /// Steps over a type that has no `+` outside brackets.
    pub fn ty(&mut self) -> Result<()> {
        loop {
            match self.token() {
                "&" | "*" | "const" | "mut" | "dyn" | "impl" | "unsafe" | "extern" | LABEL
                | LITERAL => self.step(),
                "for" => self.skip_past(">")?,
                "(" | "[" | "!" | "_" => {
                    self.step();
                    return Ok(());
                }
                // A `macro_rules!` fragment is a whole type, so a `<` after it is a comparison.
                FRAGMENT if !self.following().is("::") => {
                    self.step();
                    return Ok(());
                }
                _ => {
                    if !self.take("fn") {
                        self.type_path()?;
                    }
                    if self.macro_arguments() || !self.take("(") || !self.take("->") {
                        return Ok(());
                    }
                }
            }
        }
    }

    fn type_path(&mut self) -> Result<()> {
        self.path()?;
        while self.is("<") {
            self.angle_brackets()?;
            if !self.is("::") {
                break;
            }
            self.path()?;
        }
        Ok(())
    }

    /// Steps over an item if one is next. Call this only at the start of a statement.
    pub fn item(&mut self) -> bool {
        let mut ahead = self.clone();
        let is_item = loop {
            let next = ahead.following();
            let is_named = next.is_name() || next.is("_") || next.is("mut") || next.is("$");
            match ahead.token() {
                "pub" if next.is("(") => ahead = next.following(),
                "extern" if next.is(LITERAL) || next.is(FRAGMENT) => {
                    ahead = next.following();
                    if ahead.take("{") {
                        break true;
                    }
                }
                "extern" if next.is("{") || next.is("crate") => break ahead.rest_of_item(),
                "const" | "static" | "type" if is_named => break ahead.skip_past(";").is_ok(),
                "use" => break ahead.skip_past(";").is_ok(),
                "fn" | "struct" | "enum" | "union" | "trait" | "mod" if is_named => {
                    break ahead.rest_of_item();
                }
                "impl" => break ahead.rest_of_item(),
                "macro_rules" if next.is("!") && next.following().is_word() => {
                    ahead = next.following().following();
                    break ahead.take("{") || ahead.skip_past(";").is_ok();
                }
                "pub" | "const" | "async" | "unsafe" | "extern" => ahead = next,
                _ => break false,
            }
        };
        if is_item {
            *self = ahead;
        }
        is_item
    }

    /// Steps past the first `;` or braces that are not within generic or macro arguments.
    fn rest_of_item(&mut self) -> bool {
        while !self.take(";") && !self.take("{") {
            if self.is("<") {
                if self.angle_brackets().is_err() {
                    return false;
                }
            } else if self.is(END) {
                return false;
            } else {
                let is_name = self.is_name();
                self.step();
                if is_name {
                    self.macro_arguments();
                }
            }
        }
        true
    }
}

/// Returns a group's opening bracket. A `$block`, `$vis` or `$lifetime` fragment is classified as
/// if its contents had been written out.
fn opening(group: &Group) -> &'static str {
    match group.delimiter() {
        Delimiter::Parenthesis => "(",
        Delimiter::Bracket => "[",
        Delimiter::Brace => "{",
        Delimiter::None => {
            let mut tokens = group.stream().into_iter();
            match (tokens.next(), tokens.count()) {
                (None, _) => "pub",
                (Some(TokenTree::Ident(word)), 0 | 1) if word == "pub" => "pub",
                (Some(TokenTree::Group(only)), 0) if opening(&only) == "{" => "{",
                (Some(TokenTree::Punct(mark)), 1) if mark.as_char() == '\'' => LABEL,
                _ => FRAGMENT,
            }
        }
    }
}

/// Reads the punctuation at `cursor`. Joins characters into one token only if they would be misread
/// separately. For example, the `>` of `->` is not a closing bracket.
fn marks(cursor: Cursor<'_>) -> (String, Cursor<'_>) {
    const JOINED: [&str; 8] = ["::", "->", "=>", "<=", "!=", "..", "..=", "..."];
    if let Some((_, rest)) = cursor.lifetime() {
        return (LABEL.to_owned(), rest);
    }
    let (mut text, mut rest) = (String::new(), cursor);
    while let Some((TokenTree::Punct(mark), after)) = rest.token_tree() {
        text.push(mark.as_char());
        if text.len() > 1 && !JOINED.contains(&text.as_str()) {
            text.pop();
            break;
        }
        rest = after;
        if mark.spacing() == Spacing::Alone {
            break;
        }
    }
    (text, rest)
}

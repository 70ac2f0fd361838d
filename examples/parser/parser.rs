//! A recursive descent parser for a small language. It gives no hints itself.
//!
//! ```text
//! statement  = "let" name "=" expression ";" | name "=" expression ";" | "print" expression ";"
//!            | "while" expression block | "if" expression block ["else" block]
//! block      = "{" {statement} "}"
//! expression = operand {("+" | "-" | "*" | "/" | "<" | ">" | "and" | "or") operand}
//! operand    = {"not"} (number | name | "true" | "false" | "(" expression ")")
//! ```

use std::ops::Range;

/// The maximum nesting depth of blocks and parentheses. The limit prevents a stack overflow.
const DEEPEST: usize = 200;

#[derive(Clone, Copy, PartialEq, obst::Table)]
#[obst(rename_all = "lowercase")]
pub enum Keyword {
    #[obst(weight = 40, suggest_for = "var")]
    Let,
    #[obst(weight = 30)]
    If,
    #[obst(weight = 10)]
    Else,
    #[obst(weight = 10)]
    While,
    #[obst(weight = 10, suggest_for = "echo")]
    Print,
    And,
    Or,
    Not,
    True,
    False,
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Keyword(Keyword),
    Name,
    Number,
    Symbol(char),
    End,
}

pub struct SyntaxError {
    pub span: Range<usize>,
    pub expected: String,
}

/// A use of a variable that was never declared.
pub struct UnknownVariable<'s> {
    pub span: Range<usize>,
    /// The variables that are in scope where the unknown variable is used.
    pub scope: Vec<&'s str>,
    /// The keywords that would be legal in place of the unknown variable.
    pub keywords: &'static [&'static str],
}

/// Checks the syntax of `source`, and returns the unknown variables of a well-formed program.
pub fn parse(source: &str) -> Result<Vec<UnknownVariable<'_>>, SyntaxError> {
    let mut parser = Parser {
        source,
        token: Token::End,
        span: 0..0,
        depth: 0,
        scope: Vec::new(),
        unknown: Vec::new(),
    };
    parser.advance();
    while parser.token != Token::End {
        parser.statement()?;
    }
    Ok(parser.unknown)
}

struct Parser<'s> {
    source: &'s str,
    /// The next token to parse.
    token: Token,
    span: Range<usize>,
    depth: usize,
    scope: Vec<&'s str>,
    unknown: Vec<UnknownVariable<'s>>,
}

type Outcome = Result<(), SyntaxError>;

impl Parser<'_> {
    fn statement(&mut self) -> Outcome {
        if self.eat(Token::Keyword(Keyword::While)) {
            self.expression()?;
            return self.block();
        }
        if self.eat(Token::Keyword(Keyword::If)) {
            self.expression()?;
            self.block()?;
            return if self.eat(Token::Keyword(Keyword::Else)) { self.block() } else { Ok(()) };
        }
        if self.eat(Token::Keyword(Keyword::Let)) {
            let name = &self.source[self.span.clone()];
            if !self.eat(Token::Name) {
                return self.fail("a name");
            }
            self.expect('=')?;
            self.expression()?;
            self.scope.push(name);
        } else if self.eat(Token::Keyword(Keyword::Print)) {
            self.expression()?;
        } else if self.token == Token::Name {
            self.variable(&[]);
            self.expect('=')?;
            self.expression()?;
        } else {
            return self.fail("a statement");
        }
        self.expect(';')
    }

    fn block(&mut self) -> Outcome {
        self.expect('{')?;
        let outer_variables = self.scope.len();
        while !self.eat(Token::Symbol('}')) {
            self.nested(Self::statement)?;
        }
        self.scope.truncate(outer_variables);
        Ok(())
    }

    fn expression(&mut self) -> Outcome {
        self.operand()?;
        while let Token::Symbol('+' | '-' | '*' | '/' | '<' | '>')
        | Token::Keyword(Keyword::And | Keyword::Or) = self.token
        {
            self.advance();
            self.operand()?;
        }
        Ok(())
    }

    fn operand(&mut self) -> Outcome {
        while self.eat(Token::Keyword(Keyword::Not)) {}
        match self.token {
            Token::Number | Token::Keyword(Keyword::True | Keyword::False) => self.advance(),
            Token::Name => self.variable(&["true", "false"]),
            Token::Symbol('(') => {
                self.advance();
                self.nested(Self::expression)?;
                self.expect(')')?;
            }
            _ => return self.fail("an expression"),
        }
        Ok(())
    }

    /// Parses a variable's name, and records the name if it is undeclared. `keywords` lists the
    /// keywords that would also be legal at this point.
    fn variable(&mut self, keywords: &'static [&'static str]) {
        let span = self.span.clone();
        if !self.scope.contains(&&self.source[span.clone()]) {
            self.unknown.push(UnknownVariable { span, scope: self.scope.clone(), keywords });
        }
        self.advance();
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Outcome) -> Outcome {
        if self.depth == DEEPEST {
            return self.fail("less nesting");
        }
        self.depth += 1;
        rule(self)?;
        self.depth -= 1;
        Ok(())
    }

    fn expect(&mut self, symbol: char) -> Outcome {
        if self.eat(Token::Symbol(symbol)) { Ok(()) } else { self.fail(&format!("`{symbol}`")) }
    }

    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.token == token;
        if is_next {
            self.advance();
        }
        is_next
    }

    fn fail(&self, expected: &str) -> Outcome {
        Err(SyntaxError { span: self.span.clone(), expected: expected.to_owned() })
    }

    /// The lexer: reads the token after the current one.
    fn advance(&mut self) {
        let rest = self.source[self.span.end..].trim_start();
        let word = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or("");
        let (token, len) = match rest.chars().next() {
            None => (Token::End, 0),
            Some(symbol) if word.is_empty() => (Token::Symbol(symbol), symbol.len_utf8()),
            Some(_) if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                (Token::Number, word.len())
            }
            Some(_) => (Keyword::lookup(word).map_or(Token::Name, Token::Keyword), word.len()),
        };
        let start = self.source.len() - rest.len();
        (self.token, self.span) = (token, start..start + len);
    }
}

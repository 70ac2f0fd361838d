//! Finding the end of a comment or a string, which may hold code that holds more of them.

use std::collections::VecDeque;

use super::syntax::{Closing, Hole, REACH, Span, Syntax};

/// How much of a hole's code is remembered, to tell what its next byte starts.
const RECENT: usize = 64;

enum Level {
    /// With the number of closings that it awaits.
    Span(Span, usize),
    /// With the number of closing brackets that it awaits.
    Hole(Hole, usize),
}

/// What is open at some point of the text, outermost first.
pub struct Nest {
    syntax: Syntax,
    is_prompt: [bool; 256],
    levels: Vec<Level>,
    /// The last code of the innermost hole.
    recent: Vec<u8>,
    /// The end words of the here-documents that start at the next line end.
    here_documents: VecDeque<Closing>,
}

impl Nest {
    pub fn new(syntax: Syntax) -> Self {
        let mut is_prompt = [false; 256];
        syntax.prompts().iter().for_each(|&byte| is_prompt[usize::from(byte)] = true);
        let (levels, recent, here_documents) = Default::default();
        Self { syntax, is_prompt, levels, recent, here_documents }
    }

    pub fn is_open(&self) -> bool {
        !self.levels.is_empty()
    }

    /// Whether the text cannot rightly end here, as it can inside a line comment.
    pub fn is_unclosed(&self) -> bool {
        matches!(self.levels.first(), Some(Level::Span(span, _)) if !span.closing.is_empty())
    }

    /// Whether a span may start at this byte of code.
    pub fn is_prompt(&self, byte: u8) -> bool {
        self.is_prompt[usize::from(byte)]
    }

    /// The span that starts at `rest`, a prompt that follows the code `before`.
    pub fn span(&mut self, before: &[u8], rest: &[u8]) -> Option<Span> {
        if rest[0] == b'\n' {
            let end_word = self.here_documents.pop_front()?;
            self.is_prompt[usize::from(b'\n')] = !self.here_documents.is_empty();
            return Some(Span::here_document(end_word));
        }
        let mut span = self.syntax.span(before, &rest[..rest.len().min(REACH)])?;
        if let Some(end_word) = span.announces.take() {
            self.here_documents.push_back(end_word);
            self.is_prompt[usize::from(b'\n')] = true;
        }
        Some(span)
    }

    pub fn open(&mut self, span: Span) {
        self.recent.clear();
        if span.one_line || !span.closing.is_empty() {
            self.levels.push(Level::Span(span, 1));
        }
    }

    /// Moves on until all is closed or `limit` is reached.
    pub fn advance(&mut self, text: &[u8], mut at: usize, limit: usize) -> usize {
        while at < limit
            && let Some(level) = self.levels.last_mut()
        {
            match level {
                Level::Span(span, depth) => {
                    let hole;
                    (at, hole) = through_span(span, depth, text, at, limit);
                    if *depth == 0 {
                        self.levels.pop();
                    } else if let Some(hole) = hole {
                        self.recent = hole.opening.to_vec();
                        self.levels.push(Level::Hole(hole, 1));
                    }
                }
                Level::Hole(hole, depth) => {
                    *depth += usize::from(hole.opening.last() == Some(&text[at]));
                    *depth -= usize::from(text[at] == hole.closing);
                    if *depth == 0 {
                        self.levels.pop();
                        at += 1;
                    } else {
                        at += self.through_code(&text[at..]);
                    }
                }
            }
        }
        at
    }

    /// Takes one byte of a hole's code, or the opening of a span there, and returns its length.
    fn through_code(&mut self, rest: &[u8]) -> usize {
        let mut recent = std::mem::take(&mut self.recent);
        if self.is_prompt(rest[0])
            && let Some(span) = self.span(&recent, rest)
        {
            let opening = span.opening;
            self.open(span);
            return opening;
        }
        if recent.len() == 2 * RECENT {
            recent.drain(..RECENT);
        }
        recent.push(rest[0]);
        self.recent = recent;
        1
    }
}

/// Moves through a span until `depth` is 0, a hole opens, or `limit` is reached.
fn through_span(
    span: &Span,
    depth: &mut usize,
    text: &[u8],
    mut at: usize,
    limit: usize,
) -> (usize, Option<Hole>) {
    let closer = span.closing.first().copied().filter(|_| !span.own_line).unwrap_or(b'\n');
    let hole_opener = span.hole.map_or(b'\n', |hole| hole.opening[0]);
    while *depth > 0 && at < limit {
        let rest = &text[at..];
        if rest[0] == hole_opener
            && let Some(hole) = span.hole.filter(|hole| rest.starts_with(hole.opening))
        {
            return (at + hole.opening.len(), Some(hole));
        }
        at += match rest {
            [b'\n' | b'\r', ..] if span.one_line => {
                *depth = 0;
                0
            }
            [b'\\', b'\r', b'\n', ..] if span.escapes => 3,
            [b'\\', _, ..] if span.escapes => 2,
            [b'/', b'*', ..] if span.nests => {
                *depth += 1;
                2
            }
            [b'"', b'"', ..] if span.doubles => 2,
            [byte, ..] if *byte == closer => span.closing_length(rest).map_or(1, |length| {
                *depth -= 1;
                length
            }),
            _ => 1,
        };
    }
    (at, None)
}

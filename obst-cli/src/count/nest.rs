//! Finds the end of a comment or string. A string may contain interpolated code, which may in turn
//! contain more strings and comments. So this module keeps a stack of the ones that are still open.

use std::collections::VecDeque;

use super::syntax::{Closing, Interpolation, LOOKAROUND, Span, Syntax};

/// How many bytes of interpolated code, such as the code in `${…}`, are remembered. Recognising a
/// comment or string may need the bytes before it, such as the `r` of `r"…"`.
const RECENT: usize = 64;

enum Level {
    /// A comment or string, and the number of closing delimiters that it still needs.
    Span(Span, usize),
    /// Code inside a string, and the number of closing brackets that it still needs.
    Interpolation(Interpolation, usize),
}

/// The comments, strings and interpolations that are open at some point in the text, outermost
/// first.
pub struct Nesting {
    syntax: Syntax,
    is_trigger: [bool; 256],
    levels: Vec<Level>,
    /// The most recent bytes of the innermost interpolation.
    recent: Vec<u8>,
    /// The end markers of the here-documents that start after the current line.
    here_documents: VecDeque<Closing>,
}

impl Nesting {
    pub fn new(syntax: Syntax) -> Self {
        let mut is_trigger = [false; 256];
        syntax.triggers().iter().for_each(|&byte| is_trigger[usize::from(byte)] = true);
        let (levels, recent, here_documents) = Default::default();
        Self { syntax, is_trigger, levels, recent, here_documents }
    }

    pub fn is_open(&self) -> bool {
        !self.levels.is_empty()
    }

    /// Whether it would be an error for the text to end here. Ending in a line comment is fine.
    pub fn is_unclosed(&self) -> bool {
        matches!(self.levels.first(), Some(Level::Span(span, _)) if !span.closing.is_empty())
    }

    /// Whether a comment or string may start at this byte of code.
    pub fn is_trigger(&self, byte: u8) -> bool {
        self.is_trigger[usize::from(byte)]
    }

    /// Returns the comment or string that starts at `rest`, if any. The first byte of `rest` must
    /// pass `is_trigger`. `before` is the code in front of `rest`.
    pub fn span(&mut self, before: &[u8], rest: &[u8]) -> Option<Span> {
        if rest[0] == b'\n' {
            let end_word = self.here_documents.pop_front()?;
            self.is_trigger[usize::from(b'\n')] = !self.here_documents.is_empty();
            return Some(Span::here_document(end_word));
        }
        let mut span = self.syntax.span(before, &rest[..rest.len().min(LOOKAROUND)])?;
        if let Some(end_word) = span.here_document_end.take() {
            self.here_documents.push_back(end_word);
            self.is_trigger[usize::from(b'\n')] = true;
        }
        Some(span)
    }

    pub fn open(&mut self, span: Span) {
        self.recent.clear();
        if span.one_line || !span.closing.is_empty() {
            self.levels.push(Level::Span(span, 1));
        }
    }

    /// Scans `text` from the offset `at` until no comment or string is open, or until the offset
    /// `limit`. Returns the offset at which the scan stopped.
    pub fn advance(&mut self, text: &[u8], mut at: usize, limit: usize) -> usize {
        while at < limit
            && let Some(level) = self.levels.last_mut()
        {
            match level {
                Level::Span(span, depth) => {
                    let interpolation;
                    (at, interpolation) = through_span(span, depth, text, at, limit);
                    if *depth == 0 {
                        self.levels.pop();
                    } else if let Some(interpolation) = interpolation {
                        self.recent = interpolation.opening.to_vec();
                        self.levels.push(Level::Interpolation(interpolation, 1));
                    }
                }
                Level::Interpolation(interpolation, depth) => {
                    *depth += usize::from(interpolation.opening.last() == Some(&text[at]));
                    *depth -= usize::from(text[at] == interpolation.closing);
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

    /// Consumes one byte of the code inside a string's `${…}`. If a nested comment or string starts
    /// there, consumes its opening delimiter instead. Returns the number of bytes consumed.
    fn through_code(&mut self, rest: &[u8]) -> usize {
        let mut recent = std::mem::take(&mut self.recent);
        if self.is_trigger(rest[0])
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

/// Scans a comment or string until it ends, an interpolation starts, or `limit` is reached. `depth`
/// is the number of closing delimiters that are still needed.
fn through_span(
    span: &Span,
    depth: &mut usize,
    text: &[u8],
    mut at: usize,
    limit: usize,
) -> (usize, Option<Interpolation>) {
    let closer = span.closing.first().copied().filter(|_| !span.own_line).unwrap_or(b'\n');
    let interpolation_opener =
        span.interpolation.map_or(b'\n', |interpolation| interpolation.opening[0]);
    while *depth > 0 && at < limit {
        let rest = &text[at..];
        if rest[0] == interpolation_opener
            && let Some(interpolation) =
                span.interpolation.filter(|interpolation| rest.starts_with(interpolation.opening))
        {
            return (at + interpolation.opening.len(), Some(interpolation));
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

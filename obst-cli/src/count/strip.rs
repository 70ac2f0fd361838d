//! Leaves comments and string literals out of text that arrives in pieces.

use super::syntax::{Part, REACH, Span, Syntax};

/// The result does not depend on where the pieces end: a byte is judged only once [`REACH`] bytes
/// after it have arrived, and as many bytes of code before it are held back.
pub struct Stripper {
    syntax: Syntax,
    skipped: Vec<Part>,
    is_prompt: [bool; 256],
    /// The text that has not been passed on or left out yet.
    held: Vec<u8>,
    /// The first byte of `held` that has not been judged.
    at: usize,
    /// The span that `at` is in, and how many closings it awaits.
    open: Option<(Span, usize)>,
}

impl Stripper {
    pub fn new(syntax: Syntax, skipped: &[Part]) -> Self {
        let mut is_prompt = [false; 256];
        syntax.prompts().iter().for_each(|&byte| is_prompt[usize::from(byte)] = true);
        Self { syntax, skipped: skipped.to_vec(), is_prompt, held: Vec::new(), at: 0, open: None }
    }

    /// Where the caller appends the next piece.
    pub fn input(&mut self) -> &mut Vec<u8> {
        &mut self.held
    }

    /// Appends to `kept` all that is settled. Each span that is left out becomes one space.
    pub fn pass_on(&mut self, is_last: bool, kept: &mut Vec<u8>) {
        let text = &self.held[..];
        let limit = if is_last { text.len() } else { text.len().saturating_sub(REACH) };
        let (mut start, mut at) = (0, self.at);
        loop {
            if let Some((span, depth)) = &mut self.open {
                at = advance(span, depth, text, at, limit);
                if !self.skipped.contains(&span.part) {
                    kept.extend_from_slice(&text[start..at]);
                }
                start = at;
                if *depth > 0 {
                    break;
                }
                self.open = None;
            }
            let unjudged = text.get(at..limit).unwrap_or_default();
            let Some(offset) = unjudged.iter().position(|&byte| self.is_prompt[usize::from(byte)])
            else {
                at = at.max(limit);
                let settled = if is_last { at } else { at.saturating_sub(REACH).max(start) };
                kept.extend_from_slice(&text[start..settled]);
                start = settled;
                break;
            };
            at += offset;
            let before = &text[at.saturating_sub(REACH).max(start)..at];
            let Some(span) = self.syntax.span(before, &text[at..text.len().min(at + REACH)]) else {
                at += 1;
                continue;
            };
            kept.extend_from_slice(&text[start..at - span.prefix]);
            if self.skipped.contains(&span.part) {
                kept.push(b' ');
            }
            (start, at) = (at - span.prefix, at + span.opening);
            let depth = usize::from(span.one_line || !span.closing.is_empty());
            self.open = Some((span, depth));
        }
        self.held.drain(..start);
        self.at = at - start;
    }
}

/// Moves through a span until `depth` is 0 or `limit` is reached.
fn advance(span: &Span, depth: &mut usize, text: &[u8], mut at: usize, limit: usize) -> usize {
    let closer = span.closing.first().copied().unwrap_or(b'\n');
    while *depth > 0 && at < limit {
        let rest = &text[at..];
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
            [byte, ..] if *byte == closer && rest.starts_with(&span.closing) => {
                *depth -= 1;
                span.closing.len()
            }
            _ => 1,
        };
    }
    at
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;

    const BOTH: [Part; 2] = [Part::Comments, Part::Strings];

    fn strip<'a>(
        syntax: Syntax,
        parts: &[Part],
        pieces: impl Iterator<Item = &'a [u8]>,
    ) -> Vec<u8> {
        let (mut stripper, mut kept) = (Stripper::new(syntax, parts), Vec::new());
        for piece in pieces {
            stripper.input().extend_from_slice(piece);
            stripper.pass_on(false, &mut kept);
        }
        stripper.pass_on(true, &mut kept);
        kept
    }

    #[test]
    fn only_code_is_left() {
        for (syntax, source, code) in [
            (Syntax::Rust, r##"a /* /* x */ x */ b r#"x"x"# c br"x\" d b'"' e // x"##, "a b c d e"),
            (Syntax::Rust, "&'static a '\\'' b 'é' c r#type \"x\n\\\"x\" d", "& a b c r#type d"),
            (Syntax::C, "a /* /* */ b 0xF'F'F c L'\"' R\"n(x)\")n\" d", "a b 0xF'F'F c d"),
            (Syntax::C, "#error don't\na \"x\\\r\nx\" b // x\rc", "#error don a b c"),
            (Syntax::Python, "a rb'x' b \"\"\"x\"\n#\"\"\" c # 'x\nif'x' //d", "a b c if //d"),
            (Syntax::Javascript, "a = /[/'\"]/g; b / c / d `x\n'` e", "a = ; b / c / d e"),
            (Syntax::Go, "a `x\\` b '\"' c", "a b c"),
            (Syntax::Java, "a \"\"\"x\n\"x\"\"\" b @\"x\\\" c", "a b @ c"),
            (Syntax::Shell, "a $# b\\' 'x\\' c # x\n\"x\\\"\" d", "a $# b\\' c d"),
            (Syntax::Sql, "a 'x''x\\' b -- x\nc /* x */ \"x\" d-e", "a b c d-e"),
            (Syntax::Lua, "a --[=[ x]]\n]=] b [[x]] c[1] -- x\nd", "a b c[1] d"),
            (Syntax::Css, "a /* x */ url(http://b) 'x' c", "a url(http://b) c"),
            (Syntax::Html, "<a b='x'>it's <!-- x --> c", "<a b= >it's c"),
        ] {
            let kept = String::from_utf8(strip(syntax, &BOTH, [source.as_bytes()].into_iter()));
            assert_eq!(kept.unwrap().split_whitespace().collect::<Vec<_>>().join(" "), code);
        }
    }

    #[test]
    fn a_part_that_is_kept_still_hides_the_other() {
        let source = || [&b"\"// a\" /* \"b */ c"[..]].into_iter();
        assert_eq!(strip(Syntax::C, &[Part::Comments], source()), b"\"// a\"   c");
        assert_eq!(strip(Syntax::C, &[Part::Strings], source()), b"  /* \"b */ c");
    }

    #[test]
    fn pieces_give_what_the_whole_gives() {
        let long = ["#".repeat(250), "w".repeat(310)];
        let mut atoms: Vec<&str> =
            "/ * /* */ \" ' ` \\ \n \r # r R ( ) [ ] = -- <!-- --> é 1 b ;".split(' ').collect();
        atoms.extend([" ", "\"\"\"", &long[0], &long[1]]);
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..40 {
            let text: String = (0..300).map(|_| atoms[rng.usize(..atoms.len())]).collect();
            let text = text.as_bytes();
            for &syntax in Syntax::value_variants() {
                let size = rng.usize(1..40);
                let whole = {
                    let (mut stripper, mut kept) = (Stripper::new(syntax, &BOTH), Vec::new());
                    stripper.input().extend_from_slice(text);
                    stripper.pass_on(true, &mut kept);
                    kept
                };
                assert_eq!(strip(syntax, &BOTH, text.chunks(size)), whole, "{syntax:?} {size}");
                assert_eq!(strip(syntax, &[], text.chunks(size)), text, "{syntax:?} {size}");
            }
        }
    }
}

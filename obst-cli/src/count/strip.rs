//! Removes comments and string literals from a stream of text.

use super::nest::Nesting;
use super::syntax::{LOOKAROUND, Part, Syntax};

/// Removes comments and strings from text that arrives in pieces. The result does not depend on
/// where the pieces are cut, because a byte is examined only after the next [`LOOKAROUND`] bytes
/// have arrived. The same number of earlier bytes is kept as context.
pub struct Stripper {
    skipped: Vec<Part>,
    /// The text that has not yet been output or discarded.
    held: Vec<u8>,
    /// The offset in `held` of the first byte that has not been examined.
    at: usize,
    /// The line on which `held` starts.
    line: usize,
    /// The comments and strings that are open at the offset `at`.
    nest: Nesting,
    /// The kind and the first line of the latest outermost comment or string, which may still be
    /// open.
    outermost: (Part, usize),
}

impl Stripper {
    pub fn new(syntax: Syntax, skipped: &[Part]) -> Self {
        let skipped = skipped.to_vec();
        let nest = Nesting::new(syntax);
        Self { skipped, held: Vec::new(), at: 0, line: 1, nest, outermost: (Part::Comments, 1) }
    }

    /// If the text ended inside a comment or string, returns its kind and its first line.
    pub fn unclosed(&self) -> Option<(Part, usize)> {
        self.nest.is_unclosed().then_some(self.outermost)
    }

    /// The buffer to which the caller appends the next piece of text.
    pub fn input(&mut self) -> &mut Vec<u8> {
        &mut self.held
    }

    /// Processes as much of the buffered text as possible, and appends the result to `kept`. Each
    /// removed comment or string is replaced by one space.
    pub fn pass_on(&mut self, is_last: bool, kept: &mut Vec<u8>) {
        let text = &self.held[..];
        let limit = if is_last { text.len() } else { text.len().saturating_sub(LOOKAROUND) };
        let mut start = 0;
        let mut at = self.at;
        // The offset at which the current comment or string started, if it started during this
        // call.
        let mut opened = None;
        loop {
            if self.nest.is_open() || opened.is_some() {
                at = self.nest.advance(text, at, limit);
                if !self.skipped.contains(&self.outermost.0) {
                    kept.extend_from_slice(&text[start..at]);
                }
                start = at;
                if self.nest.is_open() {
                    break;
                }
                opened = None;
            }
            let unscanned = text.get(at..limit).unwrap_or_default();
            let Some(offset) = unscanned.iter().position(|&byte| self.nest.is_trigger(byte)) else {
                at = at.max(limit);
                let settled = if is_last { at } else { at.saturating_sub(LOOKAROUND).max(start) };
                kept.extend_from_slice(&text[start..settled]);
                start = settled;
                break;
            };
            at += offset;
            let before = &text[at.saturating_sub(LOOKAROUND).max(start)..at];
            let Some(span) = self.nest.span(before, &text[at..]) else {
                at += 1;
                continue;
            };
            kept.extend_from_slice(&text[start..at - span.prefix]);
            if self.skipped.contains(&span.part) {
                kept.push(b' ');
            }
            opened = Some(at);
            self.outermost.0 = span.part;
            start = at - span.prefix;
            at += span.opening;
            self.nest.open(span);
        }
        let line_at = |end: usize| self.line + memchr::memchr_iter(b'\n', &text[..end]).count();
        self.outermost.1 = opened.map_or(self.outermost.1, line_at);
        self.line = line_at(start);
        self.held.drain(..start);
        self.at = at - start;
    }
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
        let mut stripper = Stripper::new(syntax, parts);
        let mut kept = Vec::new();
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
            (
                Syntax::Shell,
                "a <<E | b\nit's\n E\nEx\nE\nc <<-'F' <<\\G\n'\n\tF\nx\nG\nd",
                "a | b c d",
            ),
            (
                Syntax::Shell,
                "a <<<b $((c << d)) $'x\\'x' e \\\\'x' f",
                "a <<<b $((c << d)) e \\\\ f",
            ),
            (Syntax::Shell, "a \"$(x \"it's\" <<E\n')\nE\n) x\" b", "a b"),
            (Syntax::Javascript, "a `x${f({x: `x${'`'}x`}, /`/)}x\\${` b", "a b"),
            (Syntax::Swift, "a /* /* x */ x */ b \"\\(f(\"x\"))\" c #\"x\"x\\\"# d", "a b c d"),
            (Syntax::Kotlin, "a /* /* x */ x */ b \"${f(\"x\")}\" c \"\"\"x\\\"\"\" d", "a b c d"),
            (Syntax::Scala, "a /* /* x */ x */ b \"${\" c", "a b c"),
            (Syntax::Java, "a /* /* */ b @\"x\"\"\nx\\\" c", "a b @ c"),
            (Syntax::Sql, "a E'x\\'x' b", "a b"),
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
            "/ * /* */ \" ' ` \\ \n \r # r R ( ) [ ] = -- <!-- --> é 1 b ; << ${ $( { } @"
                .split(' ')
                .collect();
        atoms.extend([" ", "\"\"\"", &long[0], &long[1]]);
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..40 {
            let text: String = (0..300).map(|_| atoms[rng.usize(..atoms.len())]).collect();
            let text = text.as_bytes();
            for &syntax in Syntax::value_variants() {
                let size = rng.usize(1..40);
                let whole = {
                    let mut stripper = Stripper::new(syntax, &BOTH);
                    let mut kept = Vec::new();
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

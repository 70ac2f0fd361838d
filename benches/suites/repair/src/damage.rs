//! Makes test cases by damaging programs that parse.

use std::ops::Range;

use fastrand::Rng;

use crate::language::Language;

/// A second error counts as "close" if it is within this many tokens of the first error. Otherwise
/// it counts as "further down".
const CLOSE_TOKENS: usize = 10;

/// Latin letters, each with a Cyrillic letter that looks the same.
const LOOK_ALIKES: [(&str, &str); 2] = [("aceopxyis", "асеорхуіѕ"), ("ACEHKMOPT", "АСЕНКМОРТ")];

#[derive(Clone, Copy, PartialEq)]
pub enum Damage {
    /// A keyword is replaced by one of its typos from codespell's list.
    RealTypo,
    /// A letter of a keyword is dropped, added, replaced or swapped. Unlike `RealTypo`, this can
    /// damage any keyword: codespell lists no typo of `fn`, `let` or `def`.
    RandomEdit,
    /// Like `RandomEdit`, but the result is another keyword.
    OtherKeyword,
    WrongCase,
    LookAlike,
    /// The space between a keyword and the word before or after it is dropped.
    RunTogether,
    /// Either a keyword is replaced by a real typo, or a comma or an operator is deleted.
    TypoOrSeparator,
    MissingBracket,
    /// A bracket, a comma or an operator is deleted. The three are equally likely.
    MissingToken,
}

/// How far after the first error a second error is placed.
#[derive(Clone, Copy)]
pub enum Place {
    Close,
    FurtherDown,
}

pub struct Edit {
    pub span: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn apply(&self, source: &str) -> String {
        [&source[..self.span.start], &self.text, &source[self.span.end..]].concat()
    }
}

pub struct Case {
    pub source: String,
    /// The edit that undoes the first error.
    pub fix: Edit,
}

/// A program that parses, and its tokens.
pub struct Program {
    pub source: String,
    pub tokens: Vec<Range<usize>>,
}

impl Program {
    /// Makes a test case by adding one or two errors to this program. Returns `None` if this
    /// attempt fails, for example because the program still parses with just one of the errors.
    pub fn damage(
        &self,
        language: &mut Language,
        first: Damage,
        second: Option<(Damage, Place)>,
        rng: &mut Rng,
    ) -> Option<Case> {
        let edit = self.breaking_edit(language, first, &self.tokens, rng)?;
        let mut source = self.source.clone();
        if let Some((damage, place)) = second {
            let next = self.tokens.partition_point(|token| token.start < edit.span.end);
            let (close, further) = self.tokens[next..].split_at_checked(CLOSE_TOKENS)?;
            let tokens = match place {
                Place::Close => close,
                Place::FurtherDown => further,
            };
            source = self.breaking_edit(language, damage, tokens, rng)?.apply(&source);
        }
        let span = edit.span.start..edit.span.start + edit.text.len();
        let fix = Edit { span, text: self.source[edit.span.clone()].to_owned() };
        Some(Case { source: edit.apply(&source), fix })
    }

    fn breaking_edit(
        &self,
        language: &mut Language,
        damage: Damage,
        tokens: &[Range<usize>],
        rng: &mut Rng,
    ) -> Option<Edit> {
        let edit = self.edit(language, damage, tokens, rng)?;
        language.parser.parse(&edit.apply(&self.source)).is_err().then_some(edit)
    }

    fn edit(
        &self,
        language: &Language,
        damage: Damage,
        tokens: &[Range<usize>],
        rng: &mut Rng,
    ) -> Option<Edit> {
        let text = |span: &Range<usize>| &self.source[span.clone()];
        let pick = |rng: &mut Rng, is_wanted: &dyn Fn(&str) -> bool| {
            let wanted: Vec<_> = tokens.iter().filter(|span| is_wanted(text(span))).collect();
            rng.choice(wanted).cloned()
        };
        let is_keyword = |word: &str| language.typos_of(word).is_some();
        let remove = |rng: &mut Rng, kind: usize| {
            let characters = ["()[]{}", ",", "-+*/%<>=!&|^"][kind];
            let span = pick(rng, &|token| token.chars().all(|each| characters.contains(each)))?;
            Some(Edit { span, text: String::new() })
        };

        match damage {
            Damage::RealTypo => {
                let has_typos = |word: &str| language.typos_of(word).is_some_and(|t| !t.is_empty());
                let span = pick(rng, &has_typos)?;
                let typo = rng.choice(language.typos_of(text(&span))?)?;
                Some(Edit { text: in_case_of(text(&span), typo), span })
            }
            Damage::RandomEdit | Damage::OtherKeyword => {
                let span = pick(rng, &is_keyword)?;
                let word = text(&span);
                let mut typos = (0..200).map(|_| in_case_of(word, &random_edit(word, rng)));
                let wants_keyword = damage == Damage::OtherKeyword;
                let text = typos.find(|typo| typo != word && is_keyword(typo) == wants_keyword)?;
                Some(Edit { span, text })
            }
            Damage::WrongCase => {
                let span = pick(rng, &is_keyword)?;
                let word = text(&span);
                let cases = [word.to_lowercase(), word.to_uppercase(), in_case_of("Aa", word)];
                Some(Edit { span, text: rng.choice(cases)? })
            }
            Damage::LookAlike => {
                let span = pick(rng, &is_keyword)?;
                let pairs =
                    LOOK_ALIKES.iter().flat_map(|(latin, other)| latin.chars().zip(other.chars()));
                let pairs: Vec<_> =
                    pairs.filter(|(latin, _)| text(&span).contains(*latin)).collect();
                let (latin, other) = rng.choice(pairs)?;
                Some(Edit { text: text(&span).replacen(latin, &other.to_string(), 1), span })
            }
            Damage::RunTogether => {
                let is_word =
                    |span| text(span).starts_with(|c: char| c.is_alphabetic() || c == '_');
                let pairs = tokens.windows(2).filter(|pair| {
                    pair.iter().all(is_word)
                        && pair.iter().any(|span| is_keyword(text(span)))
                        && text(&(pair[0].end..pair[1].start)) == " "
                });
                let pair = rng.choice(pairs.collect::<Vec<_>>())?;
                let span = pair[0].start..pair[1].end;
                Some(Edit { text: text(&span).replace(' ', ""), span })
            }
            Damage::TypoOrSeparator => match rng.usize(..4) {
                kind @ (1 | 2) => remove(rng, kind),
                _ => self.edit(language, Damage::RealTypo, tokens, rng),
            },
            Damage::MissingBracket => remove(rng, 0),
            Damage::MissingToken => {
                let kind = rng.usize(..3);
                remove(rng, kind)
            }
        }
    }
}

/// Writes `word` in the case of `model`: `from`, `From` or `FROM`.
fn in_case_of(model: &str, word: &str) -> String {
    if !model.contains(char::is_lowercase) {
        word.to_uppercase()
    } else if model.starts_with(char::is_uppercase) {
        word[..1].to_uppercase() + &word[1..]
    } else {
        word.to_owned()
    }
}

fn random_edit(word: &str, rng: &mut Rng) -> String {
    let mut letters: Vec<char> = word.to_lowercase().chars().collect();
    let at = rng.usize(..letters.len());
    match rng.u8(..4) {
        0 => drop(letters.remove(at)),
        1 => letters.insert(rng.usize(..=letters.len()), rng.lowercase()),
        2 => letters[at] = rng.lowercase(),
        _ => letters.swap(at.saturating_sub(1), at),
    }
    letters.into_iter().collect()
}

//! The error for a word that is not in the list.

use core::fmt::{self, Write};

use super::lexicon::Lexicon;
use super::spans::{Difference, Differences, KEPT};
use crate::ends::floor_boundary;

/// The error "unknown keyword \`whlie\`; did you mean \`while\`?".
///
/// The error borrows nothing and needs no allocator, because it keeps the first 64 bytes of the
/// typed word inline. `S` holds the suggestion, and is a `String` when the error comes from a
/// `Suggester`. The message escapes control characters, so it is safe to print whatever was typed.
///
/// ```
/// use obst_lcs::UnknownWord;
///
/// let error = UnknownWord::new("whlie", Some("while"));
/// assert_eq!(error.to_string(), "unknown keyword `whlie`; did you mean `while`?");
/// assert_eq!((error.word(), error.suggestion()), ("whlie", Some("while")));
///
/// let error = UnknownWord::new("a\nb", None).with_noun("option");
/// assert_eq!(error.to_string(), r"unknown option `a\nb`");
/// assert_eq!((error.noun(), error.is_cut()), ("option", false));
/// ```
#[derive(Clone)]
pub struct UnknownWord<S = &'static str> {
    kept: [u8; KEPT],
    kept_len: u8,
    is_cut: bool,
    /// Whether the list ignores ASCII case. If so, `differences` ignores it too.
    ignore_case: bool,
    noun: &'static str,
    suggestion: Meant<S>,
    /// The keys to list in the message, for an enum with the option `list_keys`. The double
    /// reference takes one machine word where a `&str` takes two, which keeps the error small.
    list: &'static &'static str,
}

#[derive(Clone)]
enum Meant<S> {
    Known(Option<S>),
    /// The word list to search when the suggestion is needed. Most callers of `parse` only check
    /// that it failed, and should not pay for a search.
    Later(&'static Lexicon<'static>),
}

/// Builds the error for `word`. The error searches `lexicon` only when its suggestion is needed.
#[inline]
pub fn unknown_word(word: &str, lexicon: &'static Lexicon<'static>) -> UnknownWord {
    if word.len() > KEPT {
        return UnknownWord::new(word, lexicon.best(word));
    }
    UnknownWord { suggestion: Meant::Later(lexicon), ..UnknownWord::new(word, None) }
}

impl UnknownWord {
    /// Builds the error for `word`. The message starts with "unknown keyword".
    #[must_use]
    #[inline]
    pub fn new(word: &str, suggestion: Option<&'static str>) -> Self {
        Self::holding(word, suggestion)
    }
}

impl<S: AsRef<str>> UnknownWord<S> {
    #[inline]
    pub(super) fn holding(word: &str, suggestion: Option<S>) -> Self {
        let suggestion = Meant::Known(suggestion);
        let len = floor_boundary(word, KEPT);
        let mut kept = [0; KEPT];
        kept[..len].copy_from_slice(&word.as_bytes()[..len]);
        Self {
            kept,
            kept_len: len as u8,
            is_cut: len < word.len(),
            ignore_case: false,
            noun: "keyword",
            suggestion,
            list: &"",
        }
    }

    /// Replaces "keyword" in the message with `noun`, as in "unknown option".
    #[must_use]
    pub fn with_noun(self, noun: &'static str) -> Self {
        Self { noun, ..self }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn listing(self, list: &'static &'static str) -> Self {
        Self { list, ..self }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn ignoring_case(self) -> Self {
        Self { ignore_case: true, ..self }
    }

    /// The noun that follows "unknown" in the message. The default is "keyword".
    #[must_use]
    pub fn noun(&self) -> &'static str {
        self.noun
    }

    /// The typed word, unescaped. If it [is cut](Self::is_cut), this is only its start.
    #[must_use]
    pub fn word(&self) -> &str {
        core::str::from_utf8(&self.kept[..usize::from(self.kept_len)]).unwrap_or_default()
    }

    /// Whether the typed word was longer than 64 bytes. The message then ends it with `…`.
    #[must_use]
    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    /// The word that was probably meant.
    #[must_use]
    pub fn suggestion(&self) -> Option<&str> {
        match &self.suggestion {
            Meant::Known(suggestion) => suggestion.as_ref().map(S::as_ref),
            Meant::Later(lexicon) => lexicon.best(self.word()),
        }
    }

    /// Where the typed word and the suggestion differ, from left to right.
    ///
    /// The iterator is empty if there is no suggestion, or if the word [is cut](Self::is_cut). If
    /// the list ignores case, a letter in another case does not count as a difference.
    ///
    /// ```
    /// let error = obst_lcs::UnknownWord::new("retrn", Some("return"));
    /// let spans: Vec<_> = error.differences().map(|each| (each.typed, each.suggested)).collect();
    /// assert_eq!(spans, [(3..3, 3..4)]);
    /// ```
    pub fn differences(&self) -> impl Iterator<Item = Difference> {
        match self.suggestion() {
            Some(suggestion) if !self.is_cut => {
                Differences::new(self.word(), suggestion, self.ignore_case)
            }
            _ => Differences::new("", "", false),
        }
    }
}

impl<S: AsRef<str>> fmt::Display for UnknownWord<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ellipsis = if self.is_cut { "…" } else { "" };
        write!(f, "unknown {} `{}{ellipsis}`", self.noun, Escaped(self.word()))?;
        let (suggestion, list) = (self.suggestion(), Escaped(self.list));
        suggestion.map_or(Ok(()), |word| write!(f, "; did you mean `{}`?", Escaped(word)))?;
        match suggestion {
            _ if self.list.is_empty() => Ok(()),
            Some(_) => write!(f, " (expected one of {list})"),
            None => write!(f, "; expected one of {list}"),
        }
    }
}

impl<S: AsRef<str>> fmt::Debug for UnknownWord<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("UnknownWord")
            .field("noun", &self.noun)
            .field("word", &self.word())
            .field("is_cut", &self.is_cut)
            .field("suggestion", &self.suggestion())
            .finish()
    }
}

impl<S: AsRef<str>> PartialEq for UnknownWord<S> {
    fn eq(&self, other: &Self) -> bool {
        (self.noun, self.word(), self.is_cut) == (other.noun, other.word(), other.is_cut)
            && self.suggestion() == other.suggestion()
    }
}

impl<S: AsRef<str>> Eq for UnknownWord<S> {}

impl<S: AsRef<str>> core::error::Error for UnknownWord<S> {}

/// Escapes the characters that could control a terminal, are invisible, or reorder the text around
/// them.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for letter in self.0.chars() {
            // `escape_debug` would also escape the vowel signs and accents of ordinary words.
            let is_invisible = matches!(
                letter,
                '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
                    | '\u{2060}'..='\u{2069}' | '\u{feff}'
            );
            if letter.is_control() || is_invisible {
                letter.escape_default().fmt(f)?;
            } else {
                f.write_char(letter)?;
            }
        }
        Ok(())
    }
}

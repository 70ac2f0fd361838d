//! [`Hints`], the query that a parser or a spelling checker builds.
//!
//! The generic code here only turns the caller's filter and names into trait objects. `vocabulary`
//! does the search, so that its code is not duplicated for each caller.

use core::fmt;

use super::hint::Hint;
use super::lexicon::Lexicon;
use super::limits::Confidence;
use super::vocabulary::Vocabulary;

/// A query for the correction of a mistyped word. Get one from `obst::Suggest::hints` on a table,
/// or from `Suggester::hints`.
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// use obst_lcs::{Confidence, Suggester};
///
/// let keywords = Suggester::new(["let", "loop", "get"]);
/// let (expected, scope) = (["let", "loop"], ["total", "count"]);
/// let hints = keywords.hints().among(|key| expected.contains(&key)).or_names(&scope);
///
/// assert_eq!(hints.best("totla").unwrap().word(), "total");
/// assert_eq!(hints.best("ket"), None);
/// assert_eq!(hints.at_least(Confidence::Low).best("ket").unwrap().word(), "let");
/// # }
/// ```
///
/// Building a query does no work. A query is `Copy` if its filter and its names are, as in this
/// example. `K` is the type of the filter and `N` is the type of the names. You never need to write
/// either type out.
#[derive(Clone, Copy)]
#[must_use = "a query does nothing until it is given a word"]
pub struct Hints<'a, K = (), N = ()> {
    pub(super) vocabulary: Vocabulary<'a>,
    pub(super) filter: K,
    pub(super) names: N,
    pub(super) least: Confidence,
}

/// Starts a query over a table's words. If `lexicon` is `None`, the table has no words, and hints
/// come only from the names passed to `or_names`.
#[inline]
pub fn hints<'a>(lexicon: Option<&Lexicon<'a>>) -> Hints<'a> {
    let lexicon = lexicon.copied().unwrap_or(Lexicon::new("", &[]));
    Hints::new(Vocabulary { lexicon, candidate_index: None, key_set: &[], rarest: None })
}

impl<'a> Hints<'a> {
    #[inline]
    pub(super) fn new(vocabulary: Vocabulary<'a>) -> Self {
        Self { vocabulary, filter: (), names: (), least: Confidence::Medium }
    }
}

impl<'a, K: KeyFilter, N: Names<'a>> Hints<'a, K, N> {
    /// Suggests only the keys for which `is_allowed` returns true. The closure receives each key as
    /// it was listed. If you call `among` several times, a key must pass every filter.
    ///
    /// A key that passes the filter keeps its weight. If `suggest_for` or `stands_for` maps another
    /// word to that key, typing the other word still suggests the key. A rejected key never
    /// prevents an allowed key from being suggested. The names from `or_names` are not filtered.
    ///
    /// A hint may split the typed word in two, as `in the` does for `inthe`. Only the first half is
    /// then filtered, because the second half comes later in the text, where other keys may be
    /// legal.
    pub fn among<F: Fn(&str) -> bool>(self, is_allowed: F) -> Hints<'a, (K, F), N> {
        let Self { vocabulary, filter, names, least } = self;
        Hints { vocabulary, filter: (filter, is_allowed), names, least }
    }

    /// Also suggests `names`, such as the variables in scope or a personal dictionary.
    ///
    /// A name counts as a fairly common word. If a name and a key are about equally close to the
    /// typed word, a frequent key beats the name, and a rare key loses to it.
    ///
    /// A name is suggested in its own case, even if the list ignores case. The names are read once
    /// for each query and are not copied. Each call of `or_names` adds more names.
    pub fn or_names<I>(self, names: I) -> Hints<'a, K, (N, I)>
    where
        (N, I): Names<'a>,
    {
        let Self { vocabulary, filter, names: earlier, least } = self;
        Hints { vocabulary, filter, names: (earlier, names), least }
    }

    /// Gives only hints of this confidence or higher. The default is [`Confidence::Medium`].
    ///
    /// A higher level also makes the search quicker.
    pub fn at_least(self, confidence: Confidence) -> Self {
        Self { least: confidence, ..self }
    }

    /// Returns the most probable correction of `word`, without allocating.
    ///
    /// Returns `None` if nothing is close enough, or if `word` is itself an allowed key or one of
    /// the names.
    #[must_use]
    pub fn best(self, word: &str) -> Option<Hint<'a>> {
        let Self { vocabulary, filter, names, least } = self;
        let mut names = Some(names);
        vocabulary.best(word, least, &|key| filter.allows(key), &mut |visit| {
            if let Some(names) = names.take() {
                names.for_each(visit);
            }
        })
    }
}

impl<K, N> fmt::Debug for Hints<'_, K, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hints").field("at_least", &self.least).finish_non_exhaustive()
    }
}

/// The closures that were passed to [`Hints::among`], as nested pairs.
pub trait KeyFilter {
    /// Whether every closure accepts `key`.
    fn allows(&self, key: &str) -> bool;
}

impl KeyFilter for () {
    #[inline]
    fn allows(&self, _: &str) -> bool {
        true
    }
}

impl<K: KeyFilter, F: Fn(&str) -> bool> KeyFilter for (K, F) {
    fn allows(&self, key: &str) -> bool {
        self.0.allows(key) && self.1(key)
    }
}

/// The iterators that were passed to [`Hints::or_names`], as nested pairs.
#[diagnostic::on_unimplemented(
    message = "`or_names` needs an iterator of borrowed strings",
    note = "pass a reference to the collection, such as `&names`, or an iterator of `&str`"
)]
pub trait Names<'a> {
    /// Calls `visit` with each name in order.
    fn for_each(self, visit: &mut dyn FnMut(&'a str));
}

impl<'a> Names<'a> for () {
    #[inline]
    fn for_each(self, _: &mut dyn FnMut(&'a str)) {}
}

impl<'a, 'n: 'a, N, I, S> Names<'a> for (N, I)
where
    N: Names<'a>,
    I: IntoIterator<Item = &'n S>,
    S: AsRef<str> + ?Sized + 'n,
{
    fn for_each(self, visit: &mut dyn FnMut(&'a str)) {
        self.0.for_each(visit);
        for name in self.1 {
            visit(name.as_ref());
        }
    }
}

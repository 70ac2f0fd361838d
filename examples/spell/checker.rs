//! Decides which words are typos, and what to put in their place.

use std::collections::{HashMap, HashSet};

use obst::Confidence;
use obst::lcs::Suggester;

/// Checks words against a dictionary and against the user's personal word list.
pub struct Checker<'a> {
    dictionary: Suggester,
    /// The user's personal words, in their original case. Suggestions use this spelling.
    personal: &'a [&'a str],
    /// The user's personal words in lower case, for lookups that ignore case.
    accepted: HashSet<String>,
    /// Caches the result of `replacement` for each unknown word. A document tends to repeat the
    /// same names and jargon.
    answers: HashMap<String, Option<String>>,
}

impl<'a> Checker<'a> {
    /// Creates a checker. `dictionary` holds pairs of a word and its frequency.
    pub fn new(dictionary: &[(&str, u64)], personal: &'a [&'a str]) -> Self {
        Self {
            dictionary: Suggester::new(dictionary.iter().copied()).ignore_case(),
            personal,
            accepted: personal.iter().map(|word| word.to_lowercase()).collect(),
            answers: HashMap::new(),
        }
    }

    pub fn knows(&self, word: &str) -> bool {
        if self.dictionary.contains(word) {
            return true;
        }
        // The dictionary ignores the case of ASCII letters, but not of a letter such as `É`.
        // Convert the word to lower case here, so that `École` matches `école`.
        let lower = word.to_lowercase();
        let singular = lower.strip_suffix('s').unwrap_or(&lower);
        self.dictionary.contains(&lower)
            || self.accepted.contains(&lower)
            || self.accepted.contains(singular)
    }

    /// The replacement for a word of a document, if the word is a likely typo.
    ///
    /// Most unknown words are names or jargon and not typos, so only a suggestion of high
    /// confidence is returned.
    pub fn replacement(&mut self, word: &str) -> Option<&str> {
        if self.knows(word) {
            return None;
        }
        if !self.answers.contains_key(word) {
            let hints = self.dictionary.hints().or_names(self.personal);
            let hint = hints.at_least(Confidence::High).best(word);
            let replacement = hint.map(|hint| hint.to_string());
            let replacement = replacement.filter(|it| !is_probably_meant(word, it));
            self.answers.insert(word.to_owned(), replacement);
        }
        self.answers[word].as_deref()
    }

    /// Up to three corrections for a word that is known to be wrong, the best first.
    pub fn corrections(&self, word: &str) -> Vec<String> {
        let best = self.dictionary.hints().or_names(self.personal).best(word);
        let mut corrections = Vec::from_iter(best.map(|hint| hint.to_string()));
        for other in self.dictionary.top::<3>(word).iter().map(|other| other.word()) {
            if corrections.first().is_none_or(|best| !best.eq_ignore_ascii_case(other)) {
                corrections.push(other.to_owned());
            }
        }
        corrections.truncate(3);
        corrections
    }
}

/// Whether `word` is probably a correct word that the dictionary lacks, and not a typo of
/// `replacement`. Examples are the plural `lookups`, and `café` if the dictionary has `cafe`.
fn is_probably_meant(word: &str, replacement: &str) -> bool {
    let is_plural = word.strip_suffix('s') == Some(replacement) && !replacement.ends_with('s');
    let has_accent = word.contains(|letter| matches!(letter, 'À'..='ɏ' | '\u{300}'..='\u{36F}'));
    is_plural || has_accent && replacement.is_ascii()
}

#[cfg(test)]
mod tests {
    use super::Checker;

    const DICTIONARY: [(&str, u64); 3] = [("receive", 90), ("the", 900), ("école", 1)];

    #[test]
    fn a_typo_gets_a_replacement_in_its_own_case() {
        let mut checker = Checker::new(&DICTIONARY, &[]);
        for _ in 0..2 {
            assert_eq!(checker.replacement("Recieve"), Some("Receive"));
            assert_eq!(checker.replacement("recieve"), Some("receive"));
        }
        for word in ["The", "École", "tokio", "receives", "recéive"] {
            assert_eq!(checker.replacement(word), None);
        }
    }

    #[test]
    fn personal_words_are_accepted_and_suggested() {
        let mut checker = Checker::new(&DICTIONARY, &["Kubernetes", "recieve"]);
        assert_eq!(checker.replacement("kuberentes"), Some("Kubernetes"));
        for word in ["KUBERNETES", "Recieve", "recieves"] {
            assert_eq!(checker.replacement(word), None);
        }
    }
}

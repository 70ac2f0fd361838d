//! Lists the corrections that are worth a parse, with the most promising first.
//!
//! Any word of the source may be the typo, because a parser can fail long after it, or backtrack
//! and report a place long before it. Two numbers describe a guess. Both are on the scale of edit
//! costs, where one typing mistake costs 20 to 110, and for both, lower is better.
//!
//! - Its *penalty* says how likely it is that the word was typed on purpose. The parser has to
//!   supply more evidence for a guess with a higher penalty.
//! - Its *rank* adds how far the word is from the error, and decides the order of the parses.
//!
//! A word is *familiar* if it is a key or occurs again in the code, and so was probably meant.
//!
//! The constants were chosen on the tuning half of `benches/run repair`.

use alloc::vec::Vec;

use obst_lexicon::format::LONGEST;

use super::tokens::{Counts, Token};
use crate::suggest::costs::STEPS;
use crate::suggest::hint::{Candidate, Hint};
use crate::suggest::limits::{Confidence, Reach};
use crate::suggest::vocabulary::{IsAllowed, Vocabulary};

/// The most guesses that are kept. `repair` may call the parser only `MOST_PARSES` times, so it
/// could not try many more.
const MOST_GUESSES: usize = 16;
/// The names from `or_names` are tried as corrections only for a word that is fewer than this many
/// words from the error. Comparing every name with every word would take quadratic time.
const NAME_DISTANCE: usize = 32;
/// Guesses are tried in order of rank, lowest first. A guess whose rank is above this value is
/// dropped.
const WORST_RANK: i32 = 175;

// The following constants make up a guess's penalty, which says how likely it is that the word was
// typed on purpose.

/// When a guess's penalty is computed, an edit cost below this value is raised to it. Otherwise a
/// key in the wrong case, which has a very low edit cost, would look like a certain typo. But words
/// such as `Type` and `If` are often typed on purpose.
const LEAST_EDIT_COST: i32 = 40;
/// The search ignores keys whose edit cost is above this value. The value equals about two and a
/// half typing mistakes.
const MOST_EDIT_COST: i32 = 220;
/// Subtracted from the penalty for each letter of the word, up to eight letters. A long word seldom
/// resembles a key by chance.
const PER_LETTER: i32 = 10;
/// Added to the penalty of a one-letter word. Such a word is often a name, and resembles every
/// short key.
const ONE_LETTER: i32 = 20;
/// Added to a guess's penalty if the word occurs again in the code.
const REPEATED: i32 = 35;
/// Added to a guess's penalty, on top of `REPEATED`, if the word occurs at least 3 times in the
/// code. It is added again at 5 times, and again at 9 times.
const REPEATED_OFTEN: i32 = 10;
/// Added to a guess's penalty if the word is itself a key.
const IS_KEY: i32 = 40;
/// The penalty of a guess that a space is missing between two known words.
const SPLIT: i32 = 80;
/// Subtracted from `SPLIT` for each letter of the word, up to six letters.
const SPLIT_PER_LETTER: i32 = 12;
/// The penalty of a guess that a word is a key and a name run together, as in `lettotal`. It
/// applies if the name occurs nowhere else.
const SPLIT_FROM_NEW_NAME: i32 = 80;
/// Replaces `SPLIT_FROM_NEW_NAME` if the key has one or two letters. Many names start or end with
/// such a key, as `index` starts with `in` and `color` ends with `or`.
const SPLIT_SHORT_KEY_FROM_NEW_NAME: i32 = 115;
/// Added to the penalty of a guess that splits a word in two, if the whole word is a key or occurs
/// again in the code.
const SPLIT_IF_FAMILIAR: i32 = 40;

// A guess's rank decides how early the guess is tried. The rank is the sum of the penalty, the
// key's rarity and the following penalties.

/// Added to a guess's rank for each doubling of its distance from the error, so that distant
/// guesses are tried later. The distance is counted in words.
const DISTANCE: i32 = 12;
/// Replaces `DISTANCE` if the error is at the very start or end of the text. A parser often reports
/// such an offset when it does not know where the error is.
const DISTANCE_FROM_END: i32 = 4;
/// Added on top of `DISTANCE` if the word is a key or occurs again in the code. Such a word was
/// probably typed on purpose, and a text has many of them. They are not worth trying unless they
/// are near the error.
const DISTANCE_IF_FAMILIAR: i32 = 18;
/// Added to the rank if the word to be corrected comes after the parser's error.
const AFTER_ERROR: i32 = 10;
/// Added to the rank if the word to be corrected seems to be in a comment or a string.
const NOT_CODE: i32 = 100;
/// Added to the rank if the word is two or more words from the error, and has no name, literal or
/// bracketed expression beside it.
const NO_OPERAND: i32 = 40;
/// A word may have several possible corrections. This value is added once to the rank of the second
/// best, twice to the rank of the third best, and so on. It applies only if the word is a key or
/// occurs again in the code.
const FURTHER_IF_FAMILIAR: i32 = 12;
/// Added to a guess's rank if the suggested word occurs nowhere in the code, so that the guess is
/// tried later. This rule matters most if the keys have no weights to say which are common.
const UNUSED_REPLACEMENT: i32 = 25;

/// A correction that may let the parser go on.
#[derive(Clone)]
pub(super) struct Guess<'a> {
    pub hint: Hint<'a>,
    pub penalty: i32,
    pub rank: i32,
    /// Whether the typed word is a key, or occurs again in the code.
    pub is_familiar: bool,
}

/// The words that a hint may suggest.
pub(super) struct KnownWords<'a, 'q> {
    pub vocabulary: Vocabulary<'a>,
    pub is_allowed: IsAllowed<'q>,
    pub names: &'q [&'a str],
}

impl KnownWords<'_, '_> {
    /// Whether `word` is a key, even one that `is_allowed` rejects.
    #[inline]
    pub fn is_key(&self, word: &str) -> bool {
        let ignore_case = self.vocabulary.ignores_case();
        word.len() <= LONGEST && self.vocabulary.find_key(word, ignore_case, &|_| true).is_some()
    }
}

/// Returns the best guesses for a source text, sorted by rank. `len` is the length of the text in
/// bytes, and `error` is the offset at which the parser fails.
#[inline]
pub(super) fn list<'a>(
    known: &KnownWords<'a, '_>,
    tokens: &[Token<'_>],
    len: usize,
    error: usize,
) -> Vec<Guess<'a>> {
    let words = tokens.iter().filter(|token| token.is_word && token.is_code);
    let mut counts = Counts::with_room_for(words.clone().count() + known.names.len());
    for word in words {
        counts.add(word.text);
    }
    for name in known.names {
        counts.add(name);
    }
    let per_doubling = if error == 0 || error == len { DISTANCE_FROM_END } else { DISTANCE };
    let mut guesser = Guesser { known, tokens, counts, per_doubling, guesses: Vec::new() };

    let first_after = tokens.partition_point(|token| token.start <= error);
    let mut distance = 0;
    for at in (0..first_after).rev() {
        guesser.visit(at, distance, 0);
        distance += usize::from(tokens[at].is_word && tokens[at].is_code);
    }
    distance = 0;
    for at in first_after..tokens.len() {
        guesser.visit(at, distance, AFTER_ERROR);
        distance += usize::from(tokens[at].is_word && tokens[at].is_code);
    }
    guesser.guesses
}

struct Guesser<'a, 'q> {
    known: &'q KnownWords<'a, 'q>,
    tokens: &'q [Token<'q>],
    /// How often each word occurs in the code and among the caller's names.
    counts: Counts<'q>,
    /// The amount that is added to a guess's rank each time that its distance from the error
    /// doubles.
    per_doubling: i32,
    /// The best guesses so far, sorted by rank.
    guesses: Vec<Guess<'a>>,
}

/// A word of the source, and what all guesses for that word have in common.
struct Suspect<'a, 's> {
    word: Token<'s>,
    letters: i32,
    /// The penalty that is added because the word is a key or occurs again in the code. It is 0 for
    /// any other word.
    familiarity: i32,
    /// The amount that is added to the rank of each guess for this word, because of the word's
    /// position. The amount mostly depends on the word's distance from the error.
    remoteness: i32,
    /// The names from `or_names`. The slice is empty if the word is far from the error.
    names: &'s [&'a str],
}

impl<'a> Guesser<'a, '_> {
    /// Adds the guesses for token number `at`, which is `distance` words from the error. The caller
    /// passes `AFTER_ERROR` as `remoteness` for a token after the error, and otherwise 0.
    #[inline]
    fn visit(&mut self, at: usize, distance: usize, mut remoteness: i32) {
        let word = self.tokens[at];
        if !word.is_word || word.text.len() > LONGEST || is_number(word.text) {
            return;
        }
        let mut familiarity = match self.counts.get(word.text) {
            0 | 1 => 0,
            count => REPEATED + REPEATED_OFTEN * (count - 1).ilog2().min(3) as i32,
        };
        if self.known.is_key(word.text) {
            familiarity = IS_KEY + familiarity / 4;
        }

        let doublings = (distance + 1).ilog2() as i32;
        remoteness += doublings * self.per_doubling;
        match self.operands_beside(at) {
            0 if distance >= 2 => remoteness += NO_OPERAND,
            2 => remoteness /= 2,
            _ => {}
        }
        if !word.is_code {
            remoteness += NOT_CODE;
        }
        if familiarity > 0 {
            remoteness += doublings * DISTANCE_IF_FAMILIAR;
        }

        let letters = word.text.chars().count() as i32;
        let names = if distance < NAME_DISTANCE { self.known.names } else { &[] };
        let suspect = Suspect { word, letters, familiarity, remoteness, names };
        self.add_replacements(&suspect);
        self.add_splits(&suspect);
    }

    /// Counts how many of the token's two neighbours are operands: names, literals or bracketed
    /// expressions. A name is itself an operand, and few languages allow two operands in a row. So
    /// an unknown word beside an operand is probably a mistyped keyword, and not a name.
    #[inline]
    fn operands_beside(&self, at: usize) -> u8 {
        let is_operand = |at: usize, marks: &str| match self.tokens.get(at) {
            Some(token) if token.is_word => !self.known.is_key(token.text),
            Some(token) => marks.contains(token.text),
            None => false,
        };
        u8::from(is_operand(at.wrapping_sub(1), "\"')]")) + u8::from(is_operand(at + 1, "\"'"))
    }

    /// Guesses that the word is a mistyped key or name.
    #[inline]
    fn add_replacements(&mut self, suspect: &Suspect<'a, '_>) {
        let &Suspect { word, letters, familiarity, remoteness, names } = suspect;
        let KnownWords { vocabulary, is_allowed, .. } = *self.known;
        let base = familiarity - PER_LETTER * letters.min(8) + i32::from(letters == 1) * ONE_LETTER;
        let affordable = self.worst_rank() - remoteness - base;
        if affordable < LEAST_EDIT_COST {
            return;
        }
        let reach = Reach::Cost(affordable.min(MOST_EDIT_COST) as u16);
        let nearest = vocabulary.nearest::<MOST_GUESSES>(word.text, reach, is_allowed, names);
        let mut remoteness = remoteness;
        for candidate in nearest {
            let Some(candidate) = candidate else { break };
            let hint = Hint::replacing(word.text, word.start, candidate, vocabulary.ignores_case());
            let rarity = match vocabulary.find_key(candidate.word, false, is_allowed) {
                Some(key) => key.rarity.min(candidate.score),
                None => 0,
            };
            let edit_cost = ((candidate.score - rarity) / STEPS) as i32;
            self.add(suspect, hint, base + edit_cost.max(LEAST_EDIT_COST), rarity, remoteness);
            // Each further candidate for this word gets a worse rank. The step is larger for a word
            // far from the error, so only the first few candidates of such a word are tried.
            remoteness += suspect.remoteness / 3 + i32::from(familiarity > 0) * FURTHER_IF_FAMILIAR;
        }
    }

    /// Guesses that the word is a key run together with the word before or after it.
    #[inline]
    fn add_splits(&mut self, suspect: &Suspect<'a, '_>) {
        let &Suspect { word, letters, familiarity, remoteness, names } = suspect;
        let KnownWords { vocabulary, is_allowed, .. } = *self.known;
        let base = if familiarity > 0 { familiarity + SPLIT_IF_FAMILIAR } else { 0 };
        let known_penalty = base + SPLIT - SPLIT_PER_LETTER * letters.min(6);
        if known_penalty + remoteness > self.worst_rank() {
            return;
        }
        let ignore_case = vocabulary.ignores_case();
        for at in 1..word.text.len() {
            let Some((first, second)) = word.text.split_at_checked(at) else { continue };
            let first_key = vocabulary.find_key(first, ignore_case, is_allowed);
            let first_is_other = first_key.is_none();
            let other = if first_is_other { first } else { second };
            let key = first_key.or_else(|| vocabulary.find_key(second, ignore_case, is_allowed));
            let Some(key) = key else { continue };

            let is_known =
                self.counts.get(other) > 0 || is_number(other) || self.known.is_key(other);
            let penalty = match key.text.len() {
                _ if is_known => known_penalty,
                // Skip the split if the first half ends with `_` or the second half starts with a
                // digit. The word is then more likely to be a single name, such as `is_in` or
                // `in2`.
                _ if first.ends_with('_') || second.starts_with(char::is_numeric) => continue,
                ..=2 => base + SPLIT_SHORT_KEY_FROM_NEW_NAME,
                _ => base + SPLIT_FROM_NEW_NAME,
            };
            if penalty + remoteness > self.worst_rank() {
                continue;
            }
            // The hint's `word` is the first half if that is a key or one of the caller's names.
            // Otherwise it is the second half, which is a key.
            let names = if first_is_other { names } else { &[] };
            let name = names.iter().find(|name| **name == first);
            let candidate = Candidate {
                word: name.unwrap_or(&key.text),
                is_name: name.is_some(),
                score: 0,
                confidence: Confidence::Low,
            };
            self.add(
                suspect,
                Hint::splitting(word.text, word.start, candidate, at),
                penalty,
                key.rarity,
                remoteness,
            );
        }
    }

    /// The largest rank that a new guess may have and still be kept. A lower rank is better.
    #[inline]
    fn worst_rank(&self) -> i32 {
        match self.guesses.get(MOST_GUESSES - 1) {
            Some(last) => last.rank - 1,
            None => WORST_RANK,
        }
    }

    #[inline]
    fn add(
        &mut self,
        suspect: &Suspect<'a, '_>,
        hint: Hint<'a>,
        penalty: i32,
        rarity: u32,
        remoteness: i32,
    ) {
        let rarity = (rarity / STEPS) as i32;
        let unused = if self.counts.get(hint.replacement()) == 0 { UNUSED_REPLACEMENT } else { 0 };
        let rank = penalty + rarity + remoteness + unused;
        if rank <= self.worst_rank() {
            let at = self.guesses.partition_point(|guess| guess.rank <= rank);
            // A rare key is a less likely correction. All of the key's rarity was added to `rank`,
            // which orders the guesses. Only half is added to `penalty`. The penalty says how
            // likely it is that the word was typed on purpose, and rarity says less about that.
            self.guesses.insert(
                at,
                Guess {
                    hint,
                    penalty: penalty + rarity / 2,
                    rank,
                    is_familiar: suspect.familiarity > 0,
                },
            );
            self.guesses.truncate(MOST_GUESSES);
        }
    }
}

#[inline]
fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

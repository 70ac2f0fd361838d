//! Generates cases from lists of names, by fixed rules and with a fixed seed. The names must be
//! ASCII.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::case::{Case, spread};
use crate::names::List;

/// A way to get a name wrong.
#[derive(Clone, Copy)]
pub enum Kind {
    Typo,
    Plural,
    UniquePrefix,
    Abbreviation,
    MissingPart,
    ExtraPart,
    RunTogether,
    PartAndTypo,
    /// The typed word is a name from an unrelated list, so it should get no suggestion.
    Foreign,
}

/// Words that people add before or after a name, as when they type `get_size` for `size`.
const BEFORE: [&str; 8] = ["get", "set", "is", "to", "no", "use", "show", "enable"];
const AFTER: [&str; 8] = ["all", "file", "name", "list", "mode", "value", "by", "info"];

impl Kind {
    pub const ALL: [(&str, Self); 9] = [
        ("typos", Self::Typo),
        ("plurals", Self::Plural),
        ("unique prefixes", Self::UniquePrefix),
        ("abbreviations", Self::Abbreviation),
        ("a part missing", Self::MissingPart),
        ("a part too many", Self::ExtraPart),
        ("the same, run together", Self::RunTogether),
        ("a part and a typo", Self::PartAndTypo),
        ("foreign names, silent", Self::Foreign),
    ];

    /// Generates cases of this kind for `list`, which is one of `all`. No typed word is itself in
    /// `list`.
    pub fn cases(self, list: &List, all: &[List]) -> Vec<Case> {
        let mut rng = Rng::with_seed(14);
        let mut meanings = BTreeMap::<String, Vec<String>>::new();
        for word in list.words.iter().filter(|word| word.is_ascii()) {
            for typed in self.spoil(&Parts::of(word), &mut rng) {
                meanings.entry(typed).or_default().push(word.clone());
            }
        }
        match self {
            Self::UniquePrefix => meanings.retain(|_, words| words.len() == 1),
            Self::Foreign => meanings.extend(foreign(list, all).map(|word| (word, Vec::new()))),
            _ => {}
        }
        meanings.retain(|typed, _| letters(typed) >= 3 && !list.words.contains(typed));
        meanings.into_iter().map(|(typed, intended)| Case { typed, intended }).collect()
    }

    fn spoil(self, name: &Parts<'_>, rng: &mut Rng) -> Vec<String> {
        let word = name.word;
        match self {
            Self::Typo => vec![mistype(word, rng), mistype(word, rng)],
            Self::Plural => vec![format!("{word}s")],
            Self::UniquePrefix => (1..word.len()).map(|end| word[..end].to_owned()).collect(),
            Self::Abbreviation => vec![name.abbreviated(rng)],
            Self::MissingPart => Vec::from_iter(name.with_fewer(rng).map(|parts| name.join(parts))),
            Self::ExtraPart => vec![name.join(name.with_more(rng))],
            Self::RunTogether => {
                let parts = name.with_fewer(rng).unwrap_or_else(|| name.with_more(rng));
                vec![name.lead.to_owned() + &parts.concat().to_lowercase()]
            }
            Self::PartAndTypo => {
                let parts = name.with_fewer(rng).unwrap_or_else(|| name.with_more(rng));
                vec![mistype(&name.join(parts), rng)]
            }
            Self::Foreign => Vec::new(),
        }
    }
}

fn letters(word: &str) -> usize {
    word.chars().filter(|letter| letter.is_alphanumeric()).count()
}

/// Returns the names in the other lists that are unrelated to every name in `list`. Two names are
/// related if one contains the other as whole parts, as `dry-run` contains `run`. Letter case and
/// punctuation are ignored.
fn foreign(list: &List, all: &[List]) -> impl Iterator<Item = String> {
    let bounded = |word: &str| format!(" {} ", Parts::of(word).parts.join(" ").to_lowercase());
    let own: Vec<_> = list.words.iter().map(|word| bounded(word)).collect();
    let others = all.iter().filter(|other| other.name != list.name).flat_map(|other| &other.words);
    let is_foreign = move |word: &&String| {
        let word = bounded(word);
        !own.iter().any(|known| known.contains(&word) || word.contains(known))
    };
    spread(others.filter(|word| word.is_ascii()), 150).into_iter().filter(is_foreign).cloned()
}

/// Returns the word with one letter omitted, added, replaced or swapped.
fn mistype(word: &str, rng: &mut Rng) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    let at = rng.usize(..letters.len());
    match rng.u8(..8) {
        0..=2 => _ = letters.remove(at),
        3 | 4 => letters.swap(at, at.saturating_sub(1)),
        5 => letters.insert(at, letters[at]),
        6 => letters.insert(at, rng.lowercase()),
        _ => letters[at] = rng.lowercase(),
    }
    String::from_iter(letters)
}

/// A name split into parts, at punctuation and before each capital that follows a lower-case
/// letter.
struct Parts<'a> {
    word: &'a str,
    /// The punctuation before the first part, such as the dashes of a flag.
    lead: &'a str,
    parts: Vec<&'a str>,
}

impl<'a> Parts<'a> {
    fn of(word: &'a str) -> Self {
        let rest = word.trim_start_matches(['-', '_']);
        let mut parts = Vec::new();
        for mut piece in rest.split(|letter: char| letter.is_ascii_punctuation()) {
            let is_hump = |two: &[u8]| two[0].is_ascii_lowercase() && two[1].is_ascii_uppercase();
            while let Some(at) = piece.as_bytes().windows(2).position(is_hump) {
                parts.push(&piece[..=at]);
                piece = &piece[at + 1..];
            }
            parts.extend((!piece.is_empty()).then_some(piece));
        }
        Self { word, lead: &word[..word.len() - rest.len()], parts }
    }

    /// Joins `parts` in the style of this name, such as snake case or camel case.
    fn join(&self, parts: Vec<impl AsRef<str>>) -> String {
        let is_capital = |letter: char| letter.is_ascii_uppercase();
        let parts = parts.iter().map(AsRef::as_ref);
        if self.word.contains(['-', '_']) || !self.word.contains(is_capital) {
            let separator = if self.word.contains('-') { "-" } else { "_" };
            return self.lead.to_owned() + &Vec::from_iter(parts).join(separator);
        }
        let mut joined: String = parts.map(|part| part[..1].to_uppercase() + &part[1..]).collect();
        if !self.word.starts_with(is_capital) {
            joined[..1].make_ascii_lowercase();
        }
        joined
    }

    /// Returns the name's parts with a random part removed. Returns `None` if fewer than half of
    /// the letters would remain.
    fn with_fewer(&self, rng: &mut Rng) -> Option<Vec<&'a str>> {
        let mut parts = self.parts.clone();
        parts.remove(rng.choice(0..parts.len())?);
        (2 * parts.concat().len() >= letters(self.word)).then_some(parts)
    }

    fn with_more(&self, rng: &mut Rng) -> Vec<&'a str> {
        let mut parts = self.parts.clone();
        let choice = rng.usize(..BEFORE.len());
        if rng.bool() {
            parts.insert(0, BEFORE[choice]);
        } else {
            parts.push(AFTER[choice]);
        }
        parts
    }

    /// The name with its longest part shortened: truncated, stripped of its inner vowels, or both.
    fn abbreviated(&self, rng: &mut Rng) -> String {
        let mut parts: Vec<_> = self.parts.iter().map(|&part| part.to_owned()).collect();
        let Some(part) = parts.iter_mut().max_by_key(|part| part.len()) else {
            return String::new();
        };
        let (drops_vowels, keeps) =
            rng.choice([(true, 9), (true, 4), (false, 3), (false, 4)]).unwrap();
        let rest = part[1..].chars().filter(|&letter| !drops_vowels || !"aeiou".contains(letter));
        *part = part[..1].chars().chain(rest).take(keeps).collect();
        self.join(parts)
    }
}

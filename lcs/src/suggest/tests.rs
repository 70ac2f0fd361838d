//! Tests the fast searches against a plain scan that scores every word.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use fastrand::Rng;
use obst_lexicon::alphabet::class_of;
use obst_lexicon::format::{INDEXED, LONGEST};
use obst_lexicon::{Prepared, Word, prepare, prepare_clustered};

use super::letters::Folded;
use super::lexicon::{Lexicon, Query};
use super::limits::Reach;
use super::long_list::LongList;
use super::lookalike::Skeleton;
use super::mistakes::{replaced, unwanted};
use super::partial::plain;
use super::ranking::Suggestion;
use super::scorer::Scorer;
use super::search::CandidateIndex;
use crate::FullTable;
use crate::cpu::Isa;

/// The search limits to test. `MEDIUM` is listed twice to test it more often, because `suggest`
/// uses it.
const REACHES: [Reach; 5] = [
    Reach::MEDIUM,
    Reach::MEDIUM,
    Reach::Medium { highest_score: 8000 },
    Reach::Low,
    Reach::Cost(200),
];

const ALPHABETS: [&str; 4] =
    ["ab_", "aeckstCS_-", "abcdefghijklmnopqrstuvwxyz019_\0", "eеｅéÉßяЯж读文🦀_"];

/// Counts the letters of both words that are outside their longest common subsequence, using the
/// textbook matrix.
fn unmatched(a: &str, b: &str) -> u8 {
    let classes = |word: &str| word.chars().take(INDEXED).map(class_of).collect::<Vec<_>>();
    let (a, b) = (classes(a), classes(b));
    (a.len() + b.len() - 2 * FullTable::new(&a, &b).unwrap().common_len()) as u8
}

/// Scores every word, without using an index or skipping any word. Returns the suggestions that the
/// query allows, the best first.
fn plain_scan<'a>(
    lexicon: Lexicon<'a>,
    query: &Query<'_>,
    is_partial: bool,
) -> Vec<Suggestion<'a>> {
    if query.word.is_empty() || query.word.len() > LONGEST {
        return Vec::new();
    }
    let index = lexicon.index();
    let skeleton = Skeleton::of(query.word);
    let mut scored = Vec::new();
    for skeleton in [None].into_iter().chain(skeleton.as_ref().map(Some)) {
        let mut folded = [Folded::EMPTY; 2];
        let mut scorer = Scorer::new(query.word, skeleton, query.reach, &index, &mut folded);
        for known in (0..index.words()).map(|slot| index.word(slot).unwrap()) {
            let unmatched = unmatched(scorer.text, known.text);
            let mut scores = Vec::from_iter(scorer.mistyped(&known, unmatched, u32::MAX));
            scores.extend(scorer.reordered(&known));
            if is_partial && skeleton.is_none() {
                let partial = plain::scores(&mut scorer, &known);
                scores.extend(partial.into_iter().map(|score| Suggestion::partial(&known, score)));
            }
            scored.extend(scores.iter().filter(|each| each.score() <= scorer.limits.search_score));
        }
    }
    scored.retain(|each: &Suggestion| query.is_allowed.is_none_or(|allows| allows(each.word())));
    scored.sort_by_key(|each| (each.score(), each.order, each.cost));
    let mut seen = BTreeSet::new();
    scored.retain(|each| seen.insert(each.word()));
    scored
}

fn lexicon(prepared: &Prepared, is_partial: bool) -> Lexicon<'_> {
    let lexicon = Lexicon::new(&prepared.text, &prepared.index);
    if is_partial { lexicon.partial() } else { lexicon }
}

fn mistype(rng: &mut Rng, word: &str, alphabet: &[char]) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    for _ in 0..rng.usize(..4) {
        let (len, new) = (letters.len(), alphabet[rng.usize(..alphabet.len())]);
        match rng.u8(..6) {
            0 if len > 0 => drop(letters.remove(rng.usize(..len))),
            1 if len > 0 => letters[rng.usize(..len)] = new,
            2 if len > 1 => letters[rng.usize(..len - 1)..].swap(0, 1),
            3 => {
                let word: String = letters.iter().collect();
                letters = word.rsplit('_').collect::<Vec<_>>().join("_").chars().collect();
            }
            _ => letters.insert(rng.usize(..=len), new),
        }
    }
    letters.into_iter().collect()
}

/// Cuts a run of letters out of `word`, inserts the start of `other`, or replaces its last part.
fn cut_or_extend(rng: &mut Rng, word: &str, other: &str) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    let len = letters.len();
    let (start, end) = (rng.usize(..=len), rng.usize(..=len));
    match rng.u8(..5) {
        0 => {
            // Replace the last part of the word with letters from `other`.
            letters
                .truncate(letters.iter().rposition(|&letter| letter == '_').map_or(0, |at| at + 1));
            letters.extend(other.chars().filter(char::is_ascii_lowercase).take(7));
        }
        1 => letters.truncate(start),
        2 => drop(letters.drain(..start)),
        3 => drop(letters.drain(start.min(end)..start.max(end))),
        _ => {
            let at = [0, start, len][rng.usize(..3)];
            letters.splice(at..at, other.chars().take(5));
        }
    }
    letters.into_iter().collect()
}

/// A reference search, which returns its suggestions with the best first. The tests compare only
/// the first four suggestions.
type Oracle = for<'a> fn(Lexicon<'a>, &Query<'_>, bool) -> Vec<Suggestion<'a>>;

/// Compares the search with `oracle` on a list of `count` random words of up to `longest` letters.
/// It tries `queries` mistyped words, and the same number of partial names. Returns how many of the
/// queries had a suggestion.
fn check(
    rng: &mut Rng,
    oracle: Oracle,
    alphabet: &str,
    [count, longest, queries]: [usize; 3],
) -> usize {
    let alphabet: Vec<char> = alphabet.chars().collect();
    let mut texts = Vec::<String>::new();
    for _ in 0..count {
        let text = match rng.choice(&texts) {
            Some(relative) if rng.bool() => mistype(rng, relative, &alphabet),
            _ => (0..rng.usize(..=longest)).map(|_| *rng.choice(&alphabet).unwrap()).collect(),
        };
        texts.push(text);
    }
    check_words(rng, oracle, &alphabet, &texts, queries)
}

fn check_words(
    rng: &mut Rng,
    oracle: Oracle,
    alphabet: &[char],
    texts: &[String],
    queries: usize,
) -> usize {
    let count = texts.len();
    let weight_bits = rng.u32(..64);
    let words: Vec<Word> = (texts.iter())
        .map(|text| Word {
            text,
            weight: rng.u64(..) >> weight_bits >> rng.u32(..20),
            stands_for: (rng.u8(..10) == 0).then(|| rng.usize(..=count)),
        })
        .collect();
    let ignore_case = rng.bool();
    let (prepared, clustered) =
        (prepare(&words, ignore_case), prepare_clustered(&words, ignore_case));
    let postings = LongList::new(&lexicon(&clustered, false).index()).unwrap();
    let ways = [(&prepared, None), (&clustered, Some(&postings as &dyn CandidateIndex))];

    let mut answered = 0;
    for is_partial in (0..queries).flat_map(|_| [false, true]) {
        let mut meant = rng.choice(texts).unwrap().clone();
        if is_partial {
            let other = rng.choice(texts).unwrap();
            meant = cut_or_extend(rng, &meant, other);
        }
        let typed = mistype(rng, &meant, alphabet);
        let reach = REACHES[rng.usize(..REACHES.len())];
        let parity = rng.usize(..4);
        let is_allowed = |key: &str| key.bytes().map(usize::from).sum::<usize>() % 2 != parity;
        let query = Query { reach, is_allowed: Some(&is_allowed), ..Query::new(&typed) };
        let all = oracle(lexicon(&prepared, is_partial), &query, is_partial);
        answered += usize::from(!all.is_empty());
        for (isa, wanted) in Isa::available().flat_map(|isa| [(isa, 1), (isa, 4)]) {
            let mut expected = all.clone();
            expected.resize(wanted, Suggestion::VACANT);
            for (prepared, candidate_index) in ways {
                let mut found = vec![Suggestion::VACANT; wanted];
                lexicon(prepared, is_partial)
                    .search(&Query { isa, candidate_index, ..query }, &mut found);
                assert_eq!(
                    found,
                    expected,
                    "{typed:?} with {isa:?}, candidate_index: {}",
                    candidate_index.is_some()
                );
            }
        }
    }
    answered
}

#[test]
fn the_search_finds_what_a_plain_scan_finds() {
    let mut rng = Rng::with_seed(1);
    for alphabet in ALPHABETS {
        for (count, longest) in
            [(1, 9), (31, 5), (32, 9), (33, 18), (200, 12), (100, 40), (20, 140)]
        {
            let answered = check(&mut rng, plain_scan, alphabet, [count, longest, 40]);
            assert!(
                count == 1 || answered > 0,
                "{alphabet:?}, {count} words: nothing was compared"
            );
        }
    }
}

#[test]
fn the_search_finds_what_a_plain_scan_finds_in_a_lenient_list() {
    assert!(check(&mut Rng::with_seed(2), plain_scan, "aeiostnrlc", [12_000, 10, 12]) > 12);
}

/// Compares a search that uses `Postings` with a search that does not. Other tests check the second
/// search against `plain_scan`, which is too slow for long lists.
#[test]
fn postings_find_what_a_sweep_finds() {
    let mut rng = Rng::with_seed(5);
    let sweep: Oracle = |lexicon, query, _| {
        let mut best = vec![Suggestion::VACANT; 4];
        lexicon.search(query, &mut best);
        best.retain(|each| *each != Suggestion::VACANT);
        best
    };
    for alphabet in [ALPHABETS[1], ALPHABETS[2], "абвгдежзиійклмнопрстуяЯ'"]
    {
        for longest in [7, 36] {
            assert!(check(&mut rng, sweep, alphabet, [1600, longest, 30]) > 15);
        }
    }
}

/// Tests the search of the trie, which holds numbered ids and words with a long shared prefix.
#[test]
fn the_trie_finds_what_a_plain_scan_finds() {
    let mut rng = Rng::with_seed(7);
    for prefix in ["", "org_example_project_internal_", "пакет_с_очень_длинным_общим_именем_"]
    {
        let alphabet: Vec<char> = "ab0123456_".chars().collect();
        let mut tail =
            || -> String { (0..rng.usize(..9)).map(|_| rng.choice(&alphabet).unwrap()).collect() };
        let texts: Vec<String> = (0..150).map(|_| String::from(prefix) + &tail()).collect();
        assert!(check_words(&mut rng, plain_scan, &alphabet, &texts, 12) > 6);
    }
}

#[test]
fn no_replacement_is_cheaper_than_an_unwanted_letter() {
    for (typed, meant) in (0..=255).flat_map(|typed| (0..=255).map(move |meant| (typed, meant))) {
        assert!(typed == meant || unwanted(&[typed], 0) <= replaced(typed, meant));
    }
}

#[test]
fn a_damaged_index_does_not_panic() {
    let words =
        ["while", "été", "debug_assert"].map(|text| Word { text, weight: 1, stands_for: None });
    let Prepared { text, index } = prepare(&words, false);
    assert_eq!(Lexicon::new(&text, &index).best("whlie"), Some("while"));
    for at in 0..index.len() {
        assert_eq!(Lexicon::new(&text, &index[..at]).best("whlie"), None);
        let mut damaged = index.clone();
        damaged[at] ^= 0xFF;
        let lexicon = Lexicon::new(&text, &damaged);
        for (lexicon, typed) in [(lexicon, "assert_debug"), (lexicon.partial(), "debug")] {
            assert!(lexicon.best(typed).is_none_or(|word| text.contains(word)));
        }
    }
}

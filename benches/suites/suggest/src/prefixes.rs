//! Times suggestions from lists of very similar words: paths with a long common prefix, and
//! numbered ids.

use fastrand::Rng;
use harness::{print_table, race, read_data};
use obst_lcs::Suggester;
use words::tables::parse_counts;

use crate::report::row;

const PATH: &str = "org.example.big_project.internal.services.storage.backends.generated.";
const QUERIES: usize = 200;

/// Times the search of each list. A query has one or two random edits near its end, because that is
/// where the list's words differ.
pub fn speed() {
    let text = read_data("typos/dictionary.tsv");
    let english: Vec<_> = parse_counts(&text).map(|(word, _)| word).collect();
    let mut rng = Rng::with_seed(1);
    let random: Vec<String> =
        (0..100_000).map(|_| (0..7).map(|_| rng.lowercase()).collect()).collect();

    let mut rows = vec![row("list", ["words", "one edit", "two edits", "a random ending"])];
    let mut measure = |name: String, prefix: &str, words: Vec<String>| {
        let speller = Suggester::new(&words);
        let mut rng = Rng::with_seed(2);
        let cells = [1, 2, 8].map(|edits| {
            let typed: Vec<_> = (0..QUERIES)
                .map(|_| mistype(&words[rng.usize(..words.len())], prefix.len(), edits, &mut rng))
                .collect();
            let search = || typed.iter().filter_map(|word| speller.best(word)).count() as u64;
            assert!(edits > 1 || search() == QUERIES as u64, "one edit always gets a suggestion");
            format!("{:.0}", race(3, &mut [Box::new(search)])[0] * 1e6 / QUERIES as f64)
        });
        rows.push(row(&name, [words.len().to_string()].into_iter().chain(cells)));
    };
    for prefix in [8, 24, 33, 64].map(|len| &PATH[..len]) {
        let name = |ending: &str| format!("{} shared letters, then {ending}", prefix.len());
        let words = english.iter().map(|word| format!("{prefix}{word}"));
        measure(name("an English word"), prefix, words.collect());
        let words = random.iter().map(|word| format!("{prefix}{word}"));
        measure(name("7 random letters"), prefix, words.collect());
    }
    let ids = (0..1_000_000).map(|number| format!("user_{number:07}"));
    measure("ids such as user_0000001".into(), "user_", ids.collect());
    print_table("Microseconds a query", &rows);
}

/// Drops, swaps, replaces or adds a letter, `edits` times. The first `kept` letters stay unchanged.
/// `word` must be ASCII.
fn mistype(word: &str, kept: usize, edits: usize, rng: &mut Rng) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    for _ in 0..edits {
        let at = rng.usize(kept..letters.len());
        match rng.u8(..4) {
            0 if letters.len() > kept + 1 => _ = letters.remove(at),
            1 => letters.swap(at, at - 1),
            2 => letters[at] = rng.lowercase(),
            _ => letters.insert(at, rng.lowercase()),
        }
    }
    String::from_iter(letters)
}

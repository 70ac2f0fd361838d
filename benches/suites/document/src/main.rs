//! Times obst, symspell_rs and spellbook at spell-checking whole documents, including start-up.
//!
//! Each run is a new process. It reads and indexes a dictionary, finds the words of a document, and
//! asks for a correction of every distinct unknown word. obst's checker comes from the example
//! `spell`, and all the contenders use that example's code to find the words. Real typos are
//! planted in the documents, so that every answer can be judged.
//!
//! `benches/run document` prints the tables. With the argument `answers`, it skips the timing.

#[path = "../../../../examples/spell/checker.rs"]
#[allow(dead_code, reason = "the example also corrects single words")]
mod checker;
#[path = "../../../../examples/spell/lists.rs"]
#[allow(dead_code, reason = "the example also has built-in words")]
mod lists;
#[path = "../../../../examples/spell/words.rs"]
mod words;

use std::collections::{HashMap, HashSet};
use std::io::Write;
use std::process::{Command, Stdio};

use harness::{data_path, print_table, race, read_data};
use symspell_rs::{SymSpell, Verbosity};

const DOCUMENTS: [&str; 2] = ["gittutorial.txt", "user-manual.txt"];
const DICTIONARY: &str = "typos/dictionary.tsv";
const ROUNDS: usize = 5;

/// The words that a spelling checker reported. Maps each word's line and column to the suggested
/// replacement.
type Findings = HashMap<(usize, usize), String>;
type Contender = (&'static str, fn(&str) -> Findings);

const CONTENDERS: [Contender; 4] = [
    ("obst", with_obst),
    ("symspell_rs", with_symspell),
    ("spellbook", |text| with_spellbook(text, true)),
    ("spellbook, without suggestions", |text| with_spellbook(text, false)),
];

fn find_typos(text: &str, mut replacement: impl FnMut(&str) -> Option<String>) -> Findings {
    let mut findings = Findings::new();
    words::for_each(text, |word| {
        if let Some(replacement) = replacement(word.text) {
            findings.insert((word.line, word.column()), replacement);
        }
    });
    findings
}

/// Like `find_typos`, but calls `replacement` just once for each distinct word, and caches the
/// result. obst's checker has the same kind of cache.
fn find_typos_cached(text: &str, mut replacement: impl FnMut(&str) -> Option<String>) -> Findings {
    let mut answers = HashMap::<String, Option<String>>::new();
    find_typos(text, |word| match answers.get(word) {
        Some(answer) => answer.clone(),
        None => answers.entry(word.to_owned()).or_insert(replacement(word)).clone(),
    })
}

// Each contender leaks its dictionary, because a real program would exit without freeing it.

fn with_obst(text: &str) -> Findings {
    let list = read_data(DICTIONARY);
    let list = lists::parse(DICTIONARY, &list).expect("the dictionary is a word list");
    let checker = Box::leak(Box::new(checker::Checker::new(&list, &[])));
    find_typos(text, |word| checker.replacement(word).map(str::to_owned))
}

/// Checks `text` with symspell_rs, using the settings from its README: a maximum edit distance of 2
/// and a prefix length of 7.
fn with_symspell(text: &str) -> Findings {
    let speller = Box::leak(Box::new(SymSpell::new(2, None, 7, 1)));
    speller.load_dictionary(&data_path(DICTIONARY), 0, 1, "\t").expect("the dictionary is there");
    find_typos_cached(text, |word| {
        let best = speller.lookup(word, Verbosity::Top, 2, &None, None, true).into_iter().next();
        best.filter(|best| best.distance > 0).map(|best| best.term)
    })
}

/// Checks `text` with spellbook and its own Hunspell dictionary. If `suggests` is false, spellbook
/// only marks unknown words.
fn with_spellbook(text: &str, suggests: bool) -> Findings {
    let (affixes, stems) = (read_data("documents/en_US.aff"), read_data("documents/en_US.dic"));
    let speller = spellbook::Dictionary::new(&affixes, &stems).expect("the dictionary is valid");
    let speller = Box::leak(Box::new(speller));
    find_typos_cached(text, |word| {
        if speller.check(word) {
            return None;
        } else if !suggests {
            return Some(String::new());
        }
        let mut suggestions = Vec::new();
        speller.suggest(word, &mut suggestions);
        suggestions.into_iter().next()
    })
}

/// A document in which typos were planted. It records where each typo is, and the original word.
struct Planted {
    text: String,
    meant: Findings,
    words: usize,
}

/// Replaces words with real typos of them. Each distinct word is replaced at most once, and each
/// line gets at most one typo.
fn plant_typos(original: &str) -> Planted {
    let list = read_data("typos/dictionary-typos.tsv");
    let rows = list.lines().filter_map(|row| row.split_once('\t'));
    let mut typos: HashMap<_, _> = rows.map(|(typo, meant)| (meant, typo)).collect();
    let mut lines: Vec<String> = original.lines().map(str::to_owned).collect();
    let (mut meant, mut words, mut last_line) = (Findings::new(), 0, 0);
    words::for_each(original, |word| {
        words += 1;
        if word.line == last_line {
            return;
        }
        let Some(typo) = typos.remove(word.text) else { return };
        let line = &mut lines[word.line - 1];
        let start: usize = line.chars().take(word.column() - 1).map(char::len_utf8).sum();
        line.replace_range(start..start + word.text.len(), typo);
        meant.insert((word.line, word.column()), word.text.to_owned());
        last_line = word.line;
    });
    Planted { text: lines.join("\n"), meant, words }
}

/// Returns three counts: the planted typos that were corrected, the planted typos that were
/// reported, and the distinct words that were reported but not planted.
fn judge(planted: &Planted, findings: &Findings) -> [usize; 3] {
    let corrected = planted.meant.iter().filter(|(at, meant)| findings.get(at) == Some(meant));
    let reported = planted.meant.keys().filter(|at| findings.contains_key(at));
    let mut others = HashSet::new();
    words::for_each(&planted.text, |word| {
        let at = (word.line, word.column());
        if findings.contains_key(&at) && !planted.meant.contains_key(&at) {
            others.insert(word.text);
        }
    });
    [corrected.count(), reported.count(), others.len()]
}

/// Checks `text` in a new process, and returns the number of findings.
fn run_in_new_process(contender: &str, text: &str) -> u64 {
    let program = std::env::current_exe().expect("the benchmark has a path");
    let mut command = Command::new(program);
    command.args(["check", contender]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().expect("the benchmark starts");
    let mut input = child.stdin.take().expect("the input is a pipe");
    input.write_all(text.as_bytes()).expect("the process reads its input");
    drop(input);
    let output = child.wait_with_output().expect("the process ends");
    String::from_utf8_lossy(&output.stdout).trim().parse().expect("the process prints a count")
}

/// Times every contender on every text in one interleaved run. Returns the median times in
/// milliseconds.
fn time(texts: &[&str]) -> Vec<f64> {
    let mut runs: Vec<Box<dyn FnMut() -> u64>> = Vec::new();
    for &text in texts {
        for (contender, _) in CONTENDERS {
            let expected = run_in_new_process(contender, text);
            runs.push(Box::new(move || {
                assert_eq!(run_in_new_process(contender, text), expected, "{contender}");
                expected
            }));
        }
    }
    race(ROUNDS, &mut runs).iter().map(|seconds| seconds * 1e3).collect()
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [mode, name] = &arguments[..]
        && mode == "check"
    {
        let (_, check) = CONTENDERS.iter().find(|(it, _)| it == name).expect("a contender's name");
        let text = std::io::read_to_string(std::io::stdin()).expect("the input is text");
        return println!("{}", check(&text).len());
    }

    let documents = DOCUMENTS.map(|name| plant_typos(&read_data(&format!("documents/{name}"))));
    for (name, planted) in DOCUMENTS.iter().zip(&documents) {
        let header = ["", "typos corrected", "typos reported", "other words reported"];
        let mut rows = vec![header.map(String::from).to_vec()];
        for (contender, check) in CONTENDERS {
            let counts = judge(planted, &check(&planted.text)).map(|count| count.to_string());
            rows.push([contender.to_owned()].into_iter().chain(counts).collect());
        }
        let (words, typos) = (planted.words, planted.meant.len());
        print_table(&format!("{name}: {words} words, {typos} planted typos"), &rows);
    }
    if arguments == ["answers"] {
        return;
    }

    let milliseconds = time(&["", &documents[0].text, &documents[1].text]);
    let mut rows = vec![["", "start-up", DOCUMENTS[0], DOCUMENTS[1]].map(String::from).to_vec()];
    for (index, (contender, _)) in CONTENDERS.iter().enumerate() {
        let cells = milliseconds
            .chunks(CONTENDERS.len())
            .map(|times| format!("{:.1} ({:.2}×)", times[index], times[index] / times[0]));
        rows.push([(*contender).to_owned()].into_iter().chain(cells).collect());
    }
    print_table("Milliseconds from start-up to the last answer, and the ratio to obst's", &rows);
}

//! Corrects words against a word list.
//!
//! ```text
//! cargo run --example spell
//! cargo run --example spell -- recieve teh langauge
//! cargo run --example spell -- --list words.txt acomodate
//! ```
//!
//! A list has one word a line, with its frequency after it if that is known. Without
//! `--list`, it is the system's `/usr/share/dict/words`, or a few common words if there is none.

use std::process::ExitCode;

use obst::lcs::Suggester;

const USAGE: &str = "usage: spell [--list FILE] [WORD...]";
const SYSTEM_LIST: &str = "/usr/share/dict/words";
const SAMPLES: &str = "recieve teh langauge definately acomodate nesessary tommorow rythm";

/// Most frequent first. They also give the system's list the only frequencies that it has.
const COMMON_WORDS: &str = "the and that with from which their there would about because people \
    different between through before receive believe language separate necessary definitely \
    beginning address occurred friend library argument environment recommend form tomorrow \
    weird rhythm calendar relieve recipe accommodate";

fn default_list(system_list: &str) -> Vec<(&str, u64)> {
    // Zipf's law: a word's frequency falls with its rank.
    let common = COMMON_WORDS.split(' ').zip(1..).map(|(word, rank)| (word, 1000 / rank));
    common.chain(system_list.lines().map(|word| (word, 1))).collect()
}

fn parse_list<'a>(path: &str, text: &'a str) -> Result<Vec<(&'a str, u64)>, String> {
    let mut list = Vec::new();
    for (line, number) in text.trim_start_matches('\u{feff}').lines().zip(1..) {
        let entry = match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] => continue,
            [word] => Some((word, 1)),
            [word, count] => count.parse().ok().map(|count| (word, count)),
            _ => None,
        };
        list.push(entry.ok_or_else(|| {
            format!("{path}:{number}: expected a word, or a word and a whole number")
        })?);
    }
    Ok(list)
}

fn correct(list: &[(&str, u64)], words: &[String]) -> Result<(), String> {
    if words.iter().any(|word| word.starts_with("--")) {
        return Err(USAGE.to_owned());
    }
    let speller = Suggester::new(list.iter().copied()).ignore_case();
    let mut words: Vec<&str> = words.iter().map(String::as_str).collect();
    if words.is_empty() {
        println!("Some typos, against {} words ({USAGE})\n", list.len());
        words.extend(SAMPLES.split(' '));
    }
    for word in words {
        if list.iter().any(|(known, _)| known.eq_ignore_ascii_case(word)) {
            println!("{word}: correct");
            continue;
        }
        match speller.top::<3>(word).iter().map(|each| each.word()).collect::<Vec<_>>()[..] {
            [] => println!("{word}: nothing is close"),
            [best] => println!("{word}: {best}"),
            [best, ref others @ ..] => println!("{word}: {best} (or {})", others.join(", ")),
        }
    }
    Ok(())
}

fn run(arguments: &[String]) -> Result<(), String> {
    match arguments {
        [flag, path, words @ ..] if flag == "--list" => {
            let text = std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
            correct(&parse_list(path, &text)?, words)
        }
        words => {
            let bytes = std::fs::read(SYSTEM_LIST).unwrap_or_default();
            correct(&default_list(&String::from_utf8_lossy(&bytes)), words)
        }
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|each| each.to_string_lossy().into_owned()).collect();
    if let Err(message) = run(&arguments) {
        eprintln!("{message}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

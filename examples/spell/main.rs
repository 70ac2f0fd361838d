//! A spelling checker for documents and source code.
//!
//! ```text
//! cargo run --example spell
//! cargo run --example spell -- README.md docs/*.md
//! cargo run --example spell -- --list words.txt --personal mine.txt README.md
//! cargo run --example spell -- recieve teh langauge
//! ```
//!
//! `words` finds the words of a document, `checker` judges them with obst, and `lists` reads the
//! dictionaries. `docs/spelling.md` explains the choices.

mod checker;
mod lists;
mod words;

use std::error::Error;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use checker::Checker;

const USAGE: &str = "\
usage: spell [--list FILE] [--personal FILE] [FILE | WORD]...

Prints each likely typo in the FILEs (`-` is standard input), and corrects each WORD.

  --list FILE      the dictionary: one word on each line, with its frequency after it if that
                   is known [default: /usr/share/dict/words]
  --personal FILE  your own words, one on each line; they are accepted, and suggested too

Both options may be repeated.";

const SYSTEM_LIST: &str = "/usr/share/dict/words";

const NO_DICTIONARY: &str = "\
There is no /usr/share/dict/words, so only a few often misspelt words are checked. To check all,
install that list (`apt install wamerican` on Debian), or name a dictionary with `--list FILE`.
A list with frequencies is best, such as frequency_dictionary_en_82_765.txt from
https://github.com/wolfgarbe/SymSpell.
";

const SAMPLE: &str = "\
We definately recieve teh `maxLenght` from Ada's langauge server.
See https://example.org/recieve for the nesessary `tokio_enviroment`.";

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

#[derive(Default)]
struct Arguments {
    lists: Vec<String>,
    personal: Vec<String>,
    /// The arguments to check. Each is a file name or a single word.
    inputs: Vec<String>,
    wants_help: bool,
}

impl Arguments {
    fn parse(mut arguments: impl Iterator<Item = String>) -> Outcome<Self> {
        let mut parsed = Self::default();
        while let Some(argument) = arguments.next() {
            let mut file = || arguments.next().ok_or(format!("`{argument}` needs a file"));
            match argument.as_str() {
                "--list" => parsed.lists.push(file()?),
                "--personal" => parsed.personal.push(file()?),
                "--help" | "-h" => parsed.wants_help = true,
                flag if flag.starts_with("--") => {
                    return Err(format!("unknown option `{flag}`\n\n{USAGE}").into());
                }
                _ => parsed.inputs.push(argument),
            }
        }
        Ok(parsed)
    }
}

/// Reads a file, or standard input. The text may be UTF-8, Latin-1, or UTF-16 with a byte order
/// mark.
fn read(path: &str) -> Outcome<String> {
    let mut bytes = Vec::new();
    let outcome = match path {
        "-" => io::stdin().read_to_end(&mut bytes),
        _ => std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
    };
    outcome.map_err(|error| format!("{path}: {error}"))?;
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16_lossy(&units)
    };
    Ok(match &bytes[..] {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if bytes.contains(&0) => return Err(format!("{path}: this is not a text file").into()),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => match std::str::from_utf8(rest) {
            Ok(text) => text.to_owned(),
            Err(_) => rest.iter().copied().map(char::from).collect(),
        },
    })
}

fn read_all(paths: &[String]) -> Outcome<Vec<String>> {
    paths.iter().map(|path| read(path)).collect()
}

fn parse_all<'a>(paths: &[String], texts: &'a [String]) -> Outcome<Vec<(&'a str, u64)>> {
    let mut words = Vec::new();
    for (path, text) in paths.iter().zip(texts) {
        words.extend(lists::parse(path, text)?);
    }
    Ok(words)
}

/// Whether an argument is a word to correct, and not the name of a file.
fn is_word(argument: &str) -> bool {
    let is_letter = |char: char| char.is_alphabetic() || "'’-".contains(char);
    argument != "-" && argument.chars().all(is_letter) && !Path::new(argument).exists()
}

/// Whether `word` is surely a typo of `replacement`, when the user gave no dictionary.
///
/// The built-in list is short, so it lacks most correct words. Many of those are close to a listed
/// word, as `them` is to `the`. To avoid reporting them, this function accepts just two kinds of
/// typo that seldom produce a real word: letters in the wrong order, and a small change inside a
/// long word.
fn is_sure_without_dictionary(word: &str, replacement: &str) -> bool {
    let (word, replacement) = (word.to_lowercase(), replacement.to_lowercase());
    let letters = |text: &str| {
        let mut letters: Vec<char> = text.chars().collect();
        letters.sort_unstable();
        letters
    };
    let is_long_and_alike = replacement.len() >= 7
        && word.len().abs_diff(replacement.len()) <= 1
        && word.get(..2) == replacement.get(..2)
        && obst::lcs::similarity(&word, &replacement) >= 0.85
        && word.chars().last() == replacement.chars().last();
    lists::OFTEN_MISSPELT.split(' ').any(|known| known == replacement)
        && (letters(&word) == letters(&replacement) || is_long_and_alike)
}

/// Prints the likely typos of one document.
fn check(
    name: &str,
    text: &str,
    checker: &mut Checker<'_>,
    has_dictionary: bool,
) -> io::Result<()> {
    let mut report = String::new();
    words::for_each(text, |word| {
        let Some(replacement) = checker.replacement(word.text) else { return };
        if has_dictionary || is_sure_without_dictionary(word.text, replacement) {
            let (line, column) = (word.line, word.column());
            report += &format!("{name}:{line}:{column}: {} -> {replacement}\n", word.text);
        }
    });
    io::stdout().write_all(report.as_bytes())
}

fn correct(word: &str, checker: &Checker<'_>) -> io::Result<()> {
    let answer = match &checker.corrections(word)[..] {
        _ if checker.knows(word) => "correct".to_owned(),
        [] => "nothing is close".to_owned(),
        [best] => best.clone(),
        [best, others @ ..] => format!("{best} (or {})", others.join(", ")),
    };
    writeln!(io::stdout(), "{word}: {answer}")
}

fn run(mut arguments: Arguments) -> Outcome<ExitCode> {
    if arguments.wants_help {
        writeln!(io::stdout(), "{USAGE}")?;
        return Ok(ExitCode::SUCCESS);
    }
    let mut dictionary = Vec::new();
    if arguments.lists.is_empty() {
        dictionary.extend(lists::built_in());
        arguments.lists.extend(Path::new(SYSTEM_LIST).exists().then(|| SYSTEM_LIST.to_owned()));
    }
    let has_dictionary = !arguments.lists.is_empty();
    if !has_dictionary {
        eprintln!("{NO_DICTIONARY}");
    }
    let (list_texts, personal_texts) =
        (read_all(&arguments.lists)?, read_all(&arguments.personal)?);
    dictionary.extend(parse_all(&arguments.lists, &list_texts)?);
    lists::estimate_frequencies(&mut dictionary);
    let personal = parse_all(&arguments.personal, &personal_texts)?;
    let personal: Vec<&str> = personal.into_iter().map(|(word, _)| word).collect();
    let mut checker = Checker::new(&dictionary, &personal);

    if arguments.inputs.is_empty() {
        writeln!(io::stdout(), "{SAMPLE}\n")?;
        check("sample", SAMPLE, &mut checker, has_dictionary)?;
        writeln!(io::stdout(), "\n{USAGE}")?;
    }
    let mut status = ExitCode::SUCCESS;
    for input in &arguments.inputs {
        if is_word(input) {
            correct(input, &checker)?;
            continue;
        }
        // One unreadable file does not keep the others from being checked.
        match read(input) {
            Ok(text) => check(input, &text, &mut checker, has_dictionary)?,
            Err(error) => {
                eprintln!("{error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    Ok(status)
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|each| each.to_string_lossy().into_owned());
    Arguments::parse(arguments).and_then(run).unwrap_or_else(|error| {
        // A reader such as `head` may close the pipe once it has seen enough.
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
        {
            return ExitCode::SUCCESS;
        }
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

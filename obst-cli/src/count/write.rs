//! Formats a profile as text, quoting and escaping words where necessary.

use obst_files::{DROPPED_MARK, ESCAPED_VERSION, VERSION_MARK, names_total, unambiguous};
use obst_plan::Profile;

/// Returns the text of a profile. The text uses version 1 of the format, unless some word needs
/// backslash escapes, which only version 2 has.
pub fn write_profile(Profile { words, dropped }: &Profile) -> String {
    let escapes = words.iter().any(|(word, _)| needs_escapes(word));
    let version = if escapes { ESCAPED_VERSION } else { 1 };
    let mut text = format!("{VERSION_MARK}{version}\n{DROPPED_MARK}{dropped}\nword\tcount\n");
    for (index, (word, count)) in words.iter().enumerate() {
        let word = if escapes { &escape(word) } else { word };
        let is_last = index + 1 == words.len();
        if word.is_empty() || word.contains(needs_quotes) || is_last && names_total(word) {
            text.extend(["\"", &word.replace('"', "\"\""), "\""]);
        } else {
            text += word;
        }
        text.extend(["\t", &unambiguous(*count), "\n"]);
    }
    text
}

fn needs_quotes(char: char) -> bool {
    matches!(char, '\0'..=' ' | '"' | ',' | ';' | '\x7F'..='\u{A0}' | '\u{FEFF}')
}

/// Whether the word is unsafe even in double quotes: a spreadsheet could run it as a formula, or a
/// terminal could act on its control characters.
fn needs_escapes(word: &str) -> bool {
    let is_formula = match word.trim_ascii_start().as_bytes() {
        [b'-', number @ ..] if number.iter().all(u8::is_ascii_digit) => false,
        [b'=' | b'+' | b'-' | b'@', _, ..] => true,
        _ => false,
    };
    // A carriage return inside a word is unsafe, because a terminal prints the rest of the word
    // over the earlier text. A word that consists of just one carriage return is safe.
    is_formula
        || word != "\r" && word.contains(|char| is_command(char) && !matches!(char, '\t' | '\n'))
}

/// Whether this is a control character, or a character that overrides the direction of text.
fn is_command(char: char) -> bool {
    char.is_control() || matches!(char, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

fn escape(word: &str) -> String {
    let mut text = String::new();
    for char in word.chars() {
        match char {
            '=' | '+' | '-' | '@' | ' ' if text.is_empty() => text.push('\\'),
            '\\' => text.push('\\'),
            _ if is_command(char) => {
                text += &format!("\\u{{{:X}}}", char as u32);
                continue;
            }
            _ => {}
        }
        text.push(char);
    }
    text
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use obst_files::{ProfileFile, ReadOptions};
    use obst_plan::Weight;

    use super::*;

    fn read(text: &str) -> Profile {
        ProfileFile::parse("p".as_ref(), text.as_bytes(), &ReadOptions::default()).unwrap().profile
    }

    #[test]
    fn only_a_profile_that_needs_escapes_has_version_2() {
        let written = |words: &[&str]| {
            let words = words.iter().map(|&word| (word.to_owned(), Weight::ONE)).collect();
            let profile = Profile { words, dropped: Weight::ZERO };
            let text = write_profile(&profile);
            assert_eq!(read(&text), profile);
            text
        };
        let plain = written(&["a\\b", "=", "-", "-12", "a=1", "\t", "\n", "\r"]);
        assert!(plain.starts_with("# obst profile version 1\n"), "{plain}");
        for word in
            ["=1+1", "@SUM(A1)", "+x", "-x", " =1", "\t=1", "\x1B[2J", "a\rb", "\u{9B}", "\u{202E}"]
        {
            let text = written(&[word, "a\\b", "\\u{41}"]);
            assert!(text.starts_with("# obst profile version 2\n"), "{text}");
            assert!(text.lines().nth(3).unwrap().trim_start_matches('"').starts_with(['\\', 'a']));
            assert!(
                text.bytes().all(|byte| matches!(byte, b'\t' | b'\n' | b' '..=b'~')),
                "{text:?}"
            );
        }
        let joined = [written(&["a\\b"]), written(&["=1", "a\\b"]), written(&["a\\b"])].concat();
        let words = read(&joined).words;
        assert_eq!(words, [("a\\b".into(), 3.into()), ("=1".into(), 1.into())]);
    }

    #[test]
    fn any_profile_is_read_back_as_written() {
        let pieces = "\t|,|;| |\n|\n|\r|\"|\"|#|# |1|200|0|.|%|e|-|a|é|key|count|value|\u{A0}|\u{FEFF}|\0|\
            \t1\n|      |# obst dropped |# obst profile version 1";
        let pieces: Vec<_> = pieces.split('|').collect();
        let word = |rng: &mut Rng| -> String {
            (0..rng.usize(..=4)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
        };
        let rounds =
            std::env::var("OBST_FUZZ_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap());
        for mut rng in (0..rounds).map(Rng::with_seed) {
            let weight = |rng: &mut Rng| -> Weight {
                format!("{}e-{}", rng.u32(..20_000), rng.u8(..5)).parse().unwrap()
            };
            let mut words: Vec<_> = (0..rng.usize(..5)).map(|_| word(&mut rng)).collect();
            words.sort();
            words.dedup();
            let words = words.into_iter().map(|word| (word, weight(&mut rng))).collect();
            let profile = Profile { words, dropped: weight(&mut rng) };
            let text = write_profile(&profile);
            assert_eq!(read(&text), profile, "{text:?}");
        }
    }

    #[test]
    fn a_last_word_is_no_total() {
        let words =
            [("a", 2), ("b", 1), ("Total", 3)].map(|(word, count)| (word.into(), count.into()));
        let profile = Profile { words: words.into(), dropped: Weight::ZERO };
        assert_eq!(read(&write_profile(&profile)), profile);
    }
}

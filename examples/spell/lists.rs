//! Word lists: the built-in words, and the format of a list in a file.

use std::collections::HashMap;

/// Some frequent English words, roughly in order, with the most frequent first.
const FREQUENT: &str = "\
    the of and to in is that for it with as was on be by this are not or from at have an but \
    they you which their there can all will has one would been were more when if its also than \
    what about into other some only these then them any could should each where because people \
    different between through before receive believe language separate necessary definitely \
    beginning address occurred friend library argument environment recommend form tomorrow \
    weird rhythm calendar relieve recipe accommodate";

/// Words that are often misspelt. If the user gives no dictionary, the checker reports only typos
/// of these words.
pub const OFTEN_MISSPELT: &str = "\
    the which because receive received believe language separate separated necessary definitely \
    beginning address occurred occurrence friend library argument environment recommend tomorrow \
    rhythm calendar accommodate achieve acquire apparently available consistent dependency \
    embarrass especially existence explicitly familiar finally foreign government guarantee \
    immediately implementation independent knowledge length maintenance millennium noticeable \
    occasion parallel parameter persistent possible preferred privilege publicly response \
    retrieve schedule successful successfully threshold transferred unfortunately usually";

/// The built-in words, without frequencies.
pub fn built_in<'a>() -> impl Iterator<Item = (&'a str, u64)> {
    FREQUENT.split(' ').chain(OFTEN_MISSPELT.split(' ')).map(|word| (word, 1))
}

/// If `list` has no frequencies, estimates them for the most common English words. Without
/// frequencies, `teh` would be as likely to mean `tech` as `the`.
pub fn estimate_frequencies(list: &mut [(&str, u64)]) {
    if list.iter().any(|&(_, frequency)| frequency != 1) {
        return;
    }
    let ranks: HashMap<&str, u64> = FREQUENT.split(' ').zip(1..).collect();
    for (word, frequency) in list {
        // By Zipf's law, a word's frequency is inversely proportional to its rank.
        *frequency = ranks.get(word).map_or(1, |rank| 100_000 / rank);
    }
}

/// Parses a word list. Each line has one word, optionally followed by its frequency. A line that
/// starts with `#` is a comment.
pub fn parse<'a>(path: &str, text: &'a str) -> Result<Vec<(&'a str, u64)>, String> {
    let mut list = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        let mut cells = line.split_whitespace();
        let Some(word) = cells.next().filter(|word| !word.starts_with('#')) else { continue };
        match (cells.next().map_or(Ok(1), str::parse), cells.next()) {
            (Ok(frequency), None) => list.push((word, frequency)),
            _ => {
                return Err(format!(
                    "{path}:{number}: expected a word, or a word and a whole number"
                ));
            }
        }
    }
    Ok(list)
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn frequencies_are_optional_and_a_bad_line_is_named() {
        assert_eq!(parse("p", "# mine\r\nthe\t9\r\n\r\nof"), Ok(vec![("the", 9), ("of", 1)]));
        assert!(parse("p", "the\nNew York").unwrap_err().starts_with("p:2: "));
    }
}

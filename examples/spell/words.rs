//! Finds the words of a document that are worth checking.
//!
//! A line is cut into tokens such as `parse_HttpHeader` or `compiler's`, and each token into words.
//! Addresses, hashes, abbreviations, file extensions and possessive endings are passed over.

/// Words with fewer letters than this are not checked, because they resemble too many others.
const SHORTEST_WORD: usize = 3;
/// A word in capitals of up to this many letters is taken for an abbreviation.
const LONGEST_ABBREVIATION: usize = 5;
/// A token of up to this many bytes right after a dot is taken for a file's extension.
const LONGEST_EXTENSION: usize = 4;
/// The endings of possessives and contractions, without their apostrophe.
const ENDINGS: [&str; 6] = ["s", "d", "m", "ll", "re", "ve"];
const APOSTROPHES: [char; 2] = ['\'', '’'];

/// A word and its place in a document.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Word<'a> {
    pub text: &'a str,
    /// The line's number, from 1.
    pub line: usize,
    /// The part of the line that precedes the word.
    before: &'a str,
}

impl Word<'_> {
    /// The column of the first letter, in characters from 1.
    pub fn column(&self) -> usize {
        self.before.chars().count() + 1
    }
}

/// Calls `visit` with each word of `document`, in order.
pub fn for_each<'a>(document: &'a str, mut visit: impl FnMut(Word<'a>)) {
    for (line, number) in document.lines().zip(1..) {
        let mut at = 0;
        while let Some(gap) = line[at..].find(char::is_alphanumeric) {
            let start = at + gap;
            if let Some(length) = address_length(&line[start..]) {
                at = start + length;
                continue;
            }
            at = start + token_length(&line[start..]);
            // Skip a token that follows a backslash. It may be a command such as `\emph`, or its
            // first letter may belong to an escape, as in `\nHello`.
            let is_escape = line[..start].ends_with('\\');
            let is_extension = line[..start].ends_with('.') && at - start <= LONGEST_EXTENSION;
            if is_escape || is_extension {
                continue;
            }
            split_token(without_ending(&line[start..at]), |offset, text| {
                visit(Word { text, line: number, before: &line[..start + offset] });
            });
        }
    }
}

/// The length of the URL or email address that `text` starts with, if it starts with one.
fn address_length(text: &str) -> Option<usize> {
    // The greatest length of a URL's scheme, or of the name before an `@`. Without this limit, a
    // long line would be scanned many times.
    const LONGEST_START: usize = 64;
    let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"._+-".contains(byte);
    let (name, rest) = text.split_at(text.bytes().take(LONGEST_START).take_while(is_name).count());
    let is_email =
        rest.strip_prefix('@').is_some_and(|host| host.starts_with(char::is_alphanumeric));
    if !(rest.starts_with("://") || name.starts_with("www.") || is_email) {
        return None;
    }
    let ends_address = |char: char| char.is_whitespace() || "<>\"`]".contains(char);
    Some(text.find(ends_address).unwrap_or(text.len()))
}

fn token_length(text: &str) -> usize {
    let is_accent = |char| matches!(char, '\u{300}'..='\u{36F}');
    let is_inside = |char: char| {
        char.is_alphanumeric() || char == '_' || APOSTROPHES.contains(&char) || is_accent(char)
    };
    text.find(|char| !is_inside(char)).unwrap_or(text.len())
}

/// Removes an ending such as `'s` or `'ll`. Returns an empty string for any other token with an
/// apostrophe inside, such as `isn't` or `o'clock`, because its parts are not words.
fn without_ending(token: &str) -> &str {
    let token = token.trim_end_matches(['\'', '’', '_']);
    match token.split_once(APOSTROPHES) {
        None => token,
        Some((stem, ending)) if ENDINGS.iter().any(|it| ending.eq_ignore_ascii_case(it)) => stem,
        Some(_) => "",
    }
}

/// Calls `visit` with the offset and the text of each word in a `snake_case` or `camelCase` name.
fn split_token<'a>(token: &'a str, mut visit: impl FnMut(usize, &'a str)) {
    if is_hash(token) {
        return;
    }
    let mut finish = |start: usize, end: usize| {
        let word = &token[start..end];
        let letters = word.chars().count();
        let is_abbreviation =
            letters <= LONGEST_ABBREVIATION && word.chars().all(char::is_uppercase);
        if letters >= SHORTEST_WORD && !is_abbreviation {
            visit(start, word);
        }
    };
    let (mut start, mut previous) = (0, '_');
    for (at, char) in token.char_indices() {
        let next = at + char.len_utf8();
        if char == '_' || char.is_numeric() {
            finish(start, at);
            start = next;
        } else if char.is_uppercase()
            // A capital starts a word if it follows a lower-case letter (`parseHttp`), or if a
            // lower-case letter comes next (the `S` of `HTTPServer`).
            && (previous.is_lowercase() || token[next..].starts_with(char::is_lowercase))
        {
            finish(start, at);
            start = at;
        }
        previous = char;
    }
    finish(start, token.len());
}

/// Whether digits and letters alternate, as in a commit's hash or in Base64.
fn is_hash(token: &str) -> bool {
    let is_letter_after_digit =
        |pair: &&[u8]| pair[0].is_ascii_digit() && pair[1].is_ascii_alphabetic();
    match token.as_bytes().windows(2).filter(is_letter_after_digit).count() {
        0 => false,
        1 => token.trim_start_matches("0x").bytes().all(|byte| byte.is_ascii_hexdigit()),
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    fn words(document: &str) -> String {
        let mut words = Vec::new();
        super::for_each(document, |word| words.push(word.text));
        words.join(" ")
    }

    #[test]
    fn names_are_split() {
        assert_eq!(words("parseHTTPHeadr(max_lenght)"), "parse Headr max lenght");
        assert_eq!(words("notes.txt self.lenght"), "notes self lenght");
        assert_eq!(words("MAX_LENGHT utf8Decodr URLs"), "LENGHT utf Decodr");
    }

    #[test]
    fn addresses_and_hashes_are_passed_over() {
        assert_eq!(words("[the lnik](https://exmaple.org/a_(pgae)) and"), "the lnik and");
        assert_eq!(words("<a href=\"http://exmaple.org\">txet www.exmaple.org"), "href txet");
        assert_eq!(
            words("ask jhon.doe@exmaple.org for 3fadecab or aGV3bGxv4Qee \\nthe"),
            "ask for"
        );
    }

    #[test]
    fn endings_are_dropped() {
        assert_eq!(
            words("Ada's users' Bob’s 'quoted' doesn't they'll"),
            "Ada users Bob quoted they"
        );
    }

    #[test]
    fn columns_count_characters() {
        let mut places = Vec::new();
        super::for_each("é café\r\n\r\n\tmy_wordList", |word| {
            places.push((word.line, word.column()))
        });
        assert_eq!(places, [(1, 3), (3, 5), (3, 9)]);
    }
}

//! Applies the `rename_all` styles to variant names. serde's and strum's slightly different rules
//! are here too, so that obst can warn where they would give another word.

/// A style: the separator between words, the case of the first word, and the case of the others.
#[derive(Clone, Copy)]
pub struct Style(&'static str, Case, Case);

#[derive(Clone, Copy)]
enum Case {
    Lower,
    Upper,
    Title,
}

pub const STYLES: [(&str, Style); 9] = [
    ("lowercase", Style("", Case::Lower, Case::Lower)),
    ("UPPERCASE", Style("", Case::Upper, Case::Upper)),
    ("PascalCase", Style("", Case::Title, Case::Title)),
    ("camelCase", Style("", Case::Lower, Case::Title)),
    ("snake_case", Style("_", Case::Lower, Case::Lower)),
    ("SCREAMING_SNAKE_CASE", Style("_", Case::Upper, Case::Upper)),
    ("kebab-case", Style("-", Case::Lower, Case::Lower)),
    ("SCREAMING-KEBAB-CASE", Style("-", Case::Upper, Case::Upper)),
    ("Train-Case", Style("-", Case::Title, Case::Title)),
];

impl Style {
    pub fn named(name: &str) -> Option<Self> {
        STYLES.iter().find(|(known, _)| *known == name).map(|&(_, style)| style)
    }

    /// Like [`Self::named`], but also accepts the names that only strum has.
    pub fn named_by_strum(name: &str) -> Option<Self> {
        Self::named(match name {
            "title_case" => return Some(Self(" ", Case::Title, Case::Title)),
            "camel_case" => "PascalCase",
            "mixed_case" => "camelCase",
            "snek_case" => "snake_case",
            "kebab_case" => "kebab-case",
            "shouty_snake_case" | "shouty_snek_case" => "SCREAMING_SNAKE_CASE",
            _ => name,
        })
    }

    pub fn apply(self, name: &str) -> String {
        self.join(name, &words(name, |char| char == '_', char::is_alphabetic), str::to_lowercase)
    }

    /// Renames as strum does: it splits at every non-alphanumeric character, and treats a letter
    /// that has no case like a digit.
    pub fn apply_as_strum(self, name: &str) -> String {
        let has_case = |char: char| char.is_lowercase() || char.is_uppercase();
        self.join(name, &words(name, |char| !char.is_alphanumeric(), has_case), lowercase_as_strum)
    }

    /// Renames as serde does: it starts a word at every capital, and changes only ASCII letters.
    /// Returns `None` for `Train-Case`, which serde lacks.
    pub fn apply_as_serde(self, name: &str) -> Option<String> {
        let Self(separator, first, other) = self;
        let mut spelled = String::new();
        for (at, char) in name.char_indices() {
            if at > 0 && char.is_uppercase() {
                spelled += separator;
            }
            spelled.push(match if at == 0 { first } else { other } {
                _ if char == '_' && separator == "-" => '-',
                Case::Lower => char.to_ascii_lowercase(),
                Case::Upper => char.to_ascii_uppercase(),
                Case::Title if separator.is_empty() => char,
                Case::Title => return None,
            });
        }
        Some(spelled)
    }

    fn join(self, name: &str, words: &[&str], lowercase: fn(&str) -> String) -> String {
        // `lowercase` and `UPPERCASE` change only the case, so `END_EXEC` keeps its underscore.
        if let Self("", case @ (Case::Lower | Case::Upper), Case::Lower | Case::Upper) = self {
            return case.apply(name, str::to_lowercase);
        }
        let Self(separator, first, other) = self;
        let mut spelled = String::new();
        for word in words {
            spelled += &match spelled.is_empty() {
                true => first.apply(word, lowercase),
                false => separator.to_owned() + &other.apply(word, lowercase),
            };
        }
        spelled
    }
}

impl Case {
    fn apply(self, word: &str, lowercase: fn(&str) -> String) -> String {
        match self {
            Self::Lower => lowercase(word),
            Self::Upper => word.to_uppercase(),
            Self::Title => {
                let (head, tail) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
                head.to_uppercase() + &lowercase(tail)
            }
        }
    }
}

/// Lowercases as strum does. Unlike Rust, strum turns every final `Σ` of a word into `ς`.
fn lowercase_as_strum(word: &str) -> String {
    let (stem, end) = word.strip_suffix('Σ').map_or((word, ""), |stem| (stem, "ς"));
    stem.replace('Σ', "σ").to_lowercase() + end
}

/// Splits a name at separators and capitals. Acronyms stay whole, so `HTTPServer` is two words.
fn words(name: &str, is_gap: fn(char) -> bool, is_letter: fn(char) -> bool) -> Vec<&str> {
    let mut words = Vec::new();
    for part in name.split(is_gap).filter(|part| !part.is_empty()) {
        let (mut start, mut last_letter) = (0, None::<char>);
        for (at, char) in part.char_indices() {
            let lower_next = part[at + char.len_utf8()..].starts_with(char::is_lowercase);
            let is_boundary = last_letter.is_some_and(|last| last.is_lowercase() || lower_next);
            if char.is_uppercase() && is_boundary {
                words.push(&part[start..at]);
                start = at;
            }
            last_letter = Some(char).filter(|&char| is_letter(char)).or(last_letter);
        }
        words.push(&part[start..]);
    }
    words
}

#[test]
fn every_style() {
    let styled = |name| STYLES.map(|(_, style)| style.apply(name)).join(" ");
    assert_eq!(
        styled("HTTPUtf8Éé"),
        "httputf8éé HTTPUTF8ÉÉ HttpUtf8Éé httpUtf8Éé http_utf8_éé HTTP_UTF8_ÉÉ http-utf8-éé \
         HTTP-UTF8-ÉÉ Http-Utf8-Éé"
    );
    assert_eq!(styled("A_B"), "a_b A_B AB aB a_b A_B a-b A-B A-B");
}

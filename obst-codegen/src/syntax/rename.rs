//! The `rename_all` styles.

/// What goes between words, and the case of the first word and of the others.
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
    pub fn apply(self, name: &str) -> String {
        // These two change only the case, so `END_EXEC` keeps its underscore.
        if let Self("", case @ (Case::Lower | Case::Upper), Case::Lower | Case::Upper) = self {
            return case.apply(name);
        }
        let Self(separator, first, other) = self;
        let cased = |(index, word)| if index == 0 { first } else { other }.apply(word);
        words(name).into_iter().enumerate().map(cased).collect::<Vec<_>>().join(separator)
    }
}

impl Case {
    fn apply(self, word: &str) -> String {
        match self {
            Self::Lower => word.to_lowercase(),
            Self::Upper => word.to_uppercase(),
            Self::Title => {
                let (head, tail) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
                head.to_uppercase() + &tail.to_lowercase()
            }
        }
    }
}

/// Splits at underscores and capitals, keeping acronyms whole: `HTTPServer` is two words.
fn words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for part in name.split('_').filter(|part| !part.is_empty()) {
        let (mut start, mut last_letter) = (0, None::<char>);
        for (at, char) in part.char_indices() {
            let lower_next = part[at + char.len_utf8()..].starts_with(char::is_lowercase);
            if char.is_uppercase()
                && last_letter.is_some_and(|last| last.is_lowercase() || lower_next)
            {
                words.push(&part[start..at]);
                start = at;
            }
            last_letter = Some(char).filter(|char| char.is_alphabetic()).or(last_letter);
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

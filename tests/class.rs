//! Tests `obst::Class` on tables as users write them. The tests of obst-plan try each vector kernel
//! on random tables.
#![forbid(unsafe_code)]

use obst::Class;

obst::table! {
    struct Word: char { 'a'..='z', 'A'..='Z', '0'..='9', '_', 'é', 'а'..='я', '😀' }
    struct Space: char => u8 { ' ' => 0, '\t'..='\r' => 1 }
    struct NotQuote: char { '\0'..='!', '#'..='\u{10FFFF}' }
    struct Ragged: char { 'a', 'c', 'e', 'g', 'i', 'k', 'm', 'o', 'q', 's', 'u', 'я' }
    struct Nothing: char {}
    struct Digit: u8 { b'0'..=b'9' }
    struct Upper: u8 { b'a'..=b'z', 0xa0..=0xff }
    struct Every: u8 { 0..=255 }
}

#[derive(obst::Table)]
#[obst(key_type = char)]
enum Bracket {
    #[obst(key = '(', alias = '[')]
    Open,
    #[obst(key = ')', alias = ']')]
    Close,
}

fn texts() -> impl Iterator<Item = String> {
    let mut rng = fastrand::Rng::with_seed(1);
    let alphabets = ["az_09AZ", " \t\n", "aéя😀", "acq", "([])", "0189", "\"`{@/:è\u{80}ÿ"];
    (0..2000).map(move |_| {
        let mut text = String::new();
        for _ in 0..rng.usize(..4) {
            let alphabet: Vec<char> = alphabets[rng.usize(..alphabets.len())].chars().collect();
            text.extend((0..rng.usize(..36)).map(|_| alphabet[rng.usize(..alphabet.len())]));
        }
        text
    })
}

fn check_chars<T: Class<Key = char>>() {
    for text in texts() {
        let span = text.find(|char| !T::contains(&char)).unwrap_or(text.len());
        let expected = (span, text.find(|char| T::contains(&char)));
        assert_eq!((T::span(&text), T::find(&text)), expected, "{text:?}");
        assert_eq!((T::span_bytes(text.as_bytes()), T::find_bytes(text.as_bytes())), expected);
    }
}

fn check_bytes<T: Class<Key = u8>>() {
    for text in texts() {
        let bytes = text.as_bytes();
        let span = bytes.iter().take_while(|byte| T::contains(byte)).count();
        let expected = (span, bytes.iter().position(T::contains));
        assert_eq!((T::span_bytes(bytes), T::find_bytes(bytes)), expected, "{text:?}");

        let any_byte = |member: bool| {
            text.find(|char: char| {
                char.to_string().bytes().any(|byte| T::contains(&byte) == member)
            })
        };
        let expected = (any_byte(false).unwrap_or(text.len()), any_byte(true));
        assert_eq!((T::span(&text), T::find(&text)), expected, "{text:?}");
    }
}

#[test]
fn runs_of_chars() {
    check_chars::<Word>();
    check_chars::<Space>();
    check_chars::<NotQuote>();
    check_chars::<Ragged>();
    check_chars::<Nothing>();
    check_chars::<Bracket>();
}

#[test]
fn runs_of_bytes() {
    check_bytes::<Digit>();
    check_bytes::<Upper>();
    check_bytes::<Every>();
}

#[test]
fn a_bad_byte_is_in_no_table_of_chars() {
    assert_eq!(NotQuote::span_bytes(b"caf\xC3\xA9\xC3("), 5);
    assert_eq!(Word::find_bytes(b"\xFF\xC3\xC3\xA9"), Some(2));
}

#[test]
fn an_inherent_function_comes_first() {
    obst::table! { struct Own: char { 'a' } }
    impl Own {
        fn span(text: &str) -> &str {
            &text[..<Self as Class>::span(text)]
        }
    }
    assert_eq!((Own::span("aab"), Own::find("ba")), ("aa", Some(1)));
}

/// Generated code must not clash with the user's names. For example, a user who does not import
/// `obst::Class` may define another trait `Class` with its own `find`.
mod own_trait {
    #![allow(dead_code, non_upper_case_globals)]

    trait Class {
        fn find(_: char) -> bool {
            true
        }
    }
    struct Scanner;
    struct ByteSet;
    const stop: () = ();
    mod trie {}

    obst::table! {
        struct Own: char { 'a', 'é' }
        struct Words: str { "a", "a key that is cut" }
    }
    impl Class for Own {}

    #[test]
    fn keeps_its_meaning() {
        assert!(Own::find('b'));
        assert_eq!(<Own as obst::Class>::find("bé"), Some(1));
        assert_eq!(Words::longest_prefix("a key that is cut off"), Some(("a key that is cut", 17)));
    }
}

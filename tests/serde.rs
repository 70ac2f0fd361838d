//! Tests the option `serde`.

use std::borrow::Cow;
use std::collections::BTreeMap;

use obst::Table;
use serde::de::Visitor;
use serde::de::value::{BorrowedBytesDeserializer, BytesDeserializer, Error};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Table)]
#[obst(rename_all = "kebab-case", ignore_case, serde, noun = "level")]
enum Level {
    #[obst(alias = "warn", hidden_alias = "w")]
    Warning,
    VeryQuiet,
    #[obst(skip)]
    Custom(u8),
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Table)]
#[obst(rename_all = "lowercase", serde)]
enum Scheme {
    Http,
    #[obst(other)]
    Other(String),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Config {
    level: Level,
    schemes: BTreeMap<Level, Scheme>,
    levels: BTreeMap<Scheme, Vec<Level>>,
}

fn config() -> Config {
    Config {
        level: Level::VeryQuiet,
        schemes: [(Level::Warning, Scheme::Other("ftp".into()))].into(),
        levels: [(Scheme::Http, vec![Level::Warning]), (Scheme::from("x"), vec![])].into(),
    }
}

#[test]
fn json_values_and_keys() {
    let text = r#"{"level":"very-quiet","schemes":{"warning":"ftp"},"levels":{"http":["warning"],"x":[]}}"#;
    assert_eq!(serde_json::to_string(&config()).unwrap(), text);
    for spelling in ["warning", "WARN", r"\u0077"] {
        let text = text.replace("warning", spelling);
        assert_eq!(serde_json::from_str::<Config>(&text).unwrap(), config());
        assert_eq!(serde_json::from_reader::<_, Config>(text.as_bytes()).unwrap(), config());
    }
    let value = serde_json::to_value(config()).unwrap();
    assert_eq!(serde_json::from_value::<Config>(value).unwrap(), config());
}

#[test]
fn toml_values_and_keys() {
    let text = "level = \"very-quiet\"\n\n[schemes]\nwarning = \"ftp\"\n\n[levels]\nhttp = [\"warning\"]\nx = []\n";
    assert_eq!(toml::to_string(&config()).unwrap(), text);
    assert_eq!(toml::from_str::<Config>(&text.replace("warning", "W")).unwrap(), config());
}

#[test]
fn an_error_suggests_a_key() {
    let hint = "unknown level `wraning`; did you mean `warning`?";
    let error = serde_json::from_str::<Level>(r#""wraning""#).unwrap_err();
    assert_eq!(error.to_string(), format!("{hint} at line 1 column 9"));
    let error = serde_json::from_str::<BTreeMap<Level, u8>>(r#"{"wraning":1}"#).unwrap_err();
    assert!(error.to_string().starts_with(hint), "{error}");
    for text in ["level = 'wraning'", "[schemes]\nwraning = 'http'"] {
        assert_eq!(toml::from_str::<Config>(text).unwrap_err().message(), hint);
    }
    let error = serde_json::from_str::<Level>("3").unwrap_err().to_string();
    assert!(error.starts_with("invalid type: integer `3`, expected the level as a string"));
}

#[test]
fn a_skipped_variant_is_refused() {
    let error = serde_json::to_string(&Level::Custom(3)).unwrap_err();
    assert_eq!(error.to_string(), "`Level::Custom` is skipped, so it has no key to serialize");
    assert!(serde_json::from_str::<Level>(r#""custom""#).is_err());
}

#[derive(Debug, PartialEq, Table)]
#[obst(serde)]
enum Word<'de> {
    If,
    #[obst(other)]
    Name(&'de str),
}

#[test]
fn a_borrowed_word_needs_input_that_lends_it() {
    let words: Vec<Word> = serde_json::from_str(r#"["If", "x", "\u0049f"]"#).unwrap();
    assert_eq!(words, [Word::If, Word::Name("x"), Word::If]);
    assert_eq!(serde_json::to_string(&words).unwrap(), r#"["If","x","If"]"#);
    let error = serde_json::from_str::<Word>(r#""\n""#).unwrap_err().to_string();
    assert!(error.contains("expected a key, or a string that can be borrowed"), "{error}");
}

#[test]
fn bytes_are_read_as_utf8() {
    let level = |bytes| Level::deserialize(BytesDeserializer::<Error>::new(bytes));
    assert_eq!(level(b"warn"), Ok(Level::Warning));
    assert!(level(b"\xFF").unwrap_err().to_string().starts_with("invalid value: byte array"));
    assert_eq!(
        Word::deserialize(BorrowedBytesDeserializer::<Error>::new(b"x")),
        Ok(Word::Name("x"))
    );
}

#[test]
fn other_fields_and_paths() {
    use serde as renamed;

    #[derive(Debug, PartialEq, Table)]
    #[obst(serde = renamed)]
    enum Copied<'a> {
        #[obst(other)]
        Other(Cow<'a, str>),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(serde = true)]
    enum Generic<S>
    where
        Self: Sized,
    {
        #[obst(other)]
        Other(S),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(serde)]
    enum Dropped {
        #[obst(other)]
        Unknown,
    }
    #[derive(Debug, PartialEq, Serialize, Table)]
    #[obst(serde = false)]
    enum Own {
        A,
    }
    type All = (Copied<'static>, Generic<Box<str>>, Dropped);
    let all: All = serde_json::from_reader(&br#"["a","b","c"]"#[..]).unwrap();
    assert_eq!(serde_json::to_string(&(all, Own::A)).unwrap(), r#"[["a","b","Unknown"],"A"]"#);
}

#[test]
fn integer_keys_are_numbers() {
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Table)]
    #[obst(key_type = i8, serde)]
    #[repr(i8)]
    enum Sign {
        Minus = -1,
        #[obst(skip)]
        Custom(u8),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(key_type = u16, serde)]
    #[repr(u16)]
    enum Record {
        Mx = 15,
        #[obst(other)]
        Unknown(u16),
    }
    let map = BTreeMap::from([(Sign::Minus, [Record::Mx, Record::Unknown(99)])]);
    assert_eq!(serde_json::to_string(&map).unwrap(), r#"{"-1":[15,99]}"#);
    assert_eq!(serde_json::from_str(r#"{"-1":[15,99]}"#).ok(), Some(map));
    assert_eq!(serde_json::from_str::<Sign>("0").unwrap_err().to_string(), "unknown value `0`");
    assert!(serde_json::from_str::<Record>("65536").is_err());
    assert!(serde_json::to_string(&Sign::Custom(1)).is_err());
}

#[test]
fn an_error_lists_the_keys_on_request() {
    #[derive(Debug, Table)]
    #[obst(serde, list_keys)]
    enum Mode {
        Quick,
    }
    let error = serde_json::from_value::<Mode>("x".into()).unwrap_err();
    assert_eq!(error.to_string(), "unknown keyword `x`; expected one of `Quick`");
}

/// Some binary formats, such as bincode, can be built without an allocator. They can then provide a
/// borrowed `&str`, but not a `String`.
#[test]
fn a_format_without_an_allocator_is_asked_for_a_str() {
    #[derive(Debug, PartialEq)]
    struct Refused;
    impl std::fmt::Display for Refused {
        fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            formatter.write_str("refused")
        }
    }
    impl std::error::Error for Refused {}
    impl serde::de::Error for Refused {
        fn custom<T>(_: T) -> Self {
            Refused
        }
    }

    struct Lender;
    impl<'de> serde::Deserializer<'de> for Lender {
        type Error = Refused;
        fn is_human_readable(&self) -> bool {
            false
        }
        fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refused> {
            visitor.visit_str("http")
        }
        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Refused> {
            Err(Refused)
        }
        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    assert_eq!(Scheme::deserialize(Lender), Ok(Scheme::Http));
}

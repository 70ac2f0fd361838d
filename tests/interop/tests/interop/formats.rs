//! Tests that an enum with the option `serde` can read each data format. The data is written either
//! by serde's derive or by obst.

use std::collections::BTreeMap;
use std::fmt::Debug;

use obst::Table;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Json,
    Toml,
    Yaml,
    Cbor,
    Xml,
    Ron,
    Postcard,
}
use Format::*;

const FORMATS: [Format; 7] = [Json, Toml, Yaml, Cbor, Xml, Ron, Postcard];

impl Format {
    fn write(self, value: &impl Serialize) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        let text = match self {
            Json => serde_json::to_string(value).ok(),
            Toml => toml::to_string(value).ok(),
            Yaml => serde_yaml_ng::to_string(value).ok(),
            Xml => quick_xml::se::to_string(value).ok(),
            Ron => ron::to_string(value).ok(),
            Cbor => return ciborium::into_writer(value, &mut bytes).ok().map(|()| bytes),
            Postcard => return postcard::to_allocvec(value).ok(),
        };
        text.map(String::into_bytes)
    }

    fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, String> {
        let text = std::str::from_utf8(bytes).unwrap_or_default();
        match self {
            Json => serde_json::from_str(text).map_err(|error| error.to_string()),
            Toml => toml::from_str(text).map_err(|error| error.to_string()),
            Yaml => serde_yaml_ng::from_str(text).map_err(|error| error.to_string()),
            Xml => quick_xml::de::from_str(text).map_err(|error| error.to_string()),
            Ron => ron::from_str(text).map_err(|error| error.to_string()),
            Cbor => ciborium::from_reader(bytes).map_err(|error| error.to_string()),
            Postcard => postcard::from_bytes(bytes).map_err(|error| error.to_string()),
        }
    }

    /// Serialises `old`, and returns whether the bytes deserialise as `new`. Returns `None` if
    /// `old` itself does not survive a round trip in this format.
    fn carries<A: Data, B: Data>(self, old: &A, new: &B) -> Option<bool> {
        let bytes = self.write(old).filter(|bytes| self.read(bytes).as_ref() == Ok(old))?;
        Some(self.read(&bytes).as_ref() == Ok(new))
    }
}

trait Data: Serialize + DeserializeOwned + Clone + Ord + Debug {}
impl<T: Serialize + DeserializeOwned + Clone + Ord + Debug> Data for T {}

macro_rules! data {
    ($($item:item)*) => { $(#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)] $item)* };
}

data! {
    #[derive(Serialize, Deserialize)]
    enum Derived { Low, High }
    #[derive(Table)]
    #[obst(serde)]
    enum Closed { Low, High }
    #[derive(Table)]
    #[obst(serde)]
    enum Open { Low, High, #[obst(other)] Other(String) }
    #[derive(Table)]
    #[obst(serde)]
    enum Blank { Low, High, #[obst(key = "")] Unset }
    #[derive(Table)]
    #[obst(serde)]
    enum Numbered { Low, #[obst(key = "1.10")] Version, #[obst(key = "")] Unset }

    #[derive(Serialize, Deserialize)]
    struct Field<T> { level: T }
    #[derive(Serialize, Deserialize)]
    #[serde(bound = "T: Data")]
    struct Keyed<T> { map: BTreeMap<T, u8> }
    #[derive(Serialize, Deserialize)]
    enum Outer<T> { Within(T) }
    #[derive(Serialize, Deserialize)]
    #[serde(tag = "type")]
    enum Tagged<T> { Within { level: T }, Newtype(T) }
    #[derive(Serialize, Deserialize)]
    struct Flat<T> { #[serde(flatten)] level: T }
    #[derive(Serialize, Deserialize)]
    struct Content<T> { #[serde(rename = "$value")] level: T }
    #[derive(Serialize, Deserialize)]
    struct Xmlish<T> {
        #[serde(rename = "@at")]
        attribute: T,
        #[serde(rename = "$value")]
        children: Vec<T>,
    }
}

/// Computes one row of the manual's table of formats. Each column wraps `old` and `new` in a
/// different container type, and says whether the serialised `old` deserialises as `new`.
fn columns<A: Data, B: Data>(format: Format, old: A, new: B) -> [Option<bool>; 7] {
    macro_rules! carries {
        ($value:ident => $wrapped:expr) => {
            format.carries(
                &{
                    let $value = old.clone();
                    $wrapped
                },
                &{
                    let $value = new.clone();
                    $wrapped
                },
            )
        };
    }
    let tagged =
        [carries!(level => Outer::Within(level)), carries!(level => Tagged::Within { level })];
    [
        carries!(level => level),
        carries!(level => Field { level }),
        carries!(level => Field { level: vec![level.clone(), level] }),
        carries!(level => Keyed { map: [(level, 1)].into() }),
        tagged.into_iter().flatten().min(),
        carries!(level => Tagged::Newtype(level)),
        carries!(level => Flat { level }),
    ]
}

#[test]
fn the_manual_says_what_carries_over() {
    let manual = include_str!("../../../../docs/enums.md").to_lowercase();
    let mut wrong = Vec::new();
    for format in FORMATS {
        let cells = columns(format, Derived::High, Closed::High);
        assert_eq!(cells, columns(format, Derived::High, Open::High), "{format:?}");
        assert_eq!(cells, columns(format, Derived::Low, Open::Low), "{format:?}");
        let cells =
            cells.map(|cell| cell.map_or("–", |reads| if reads { "reads" } else { "**no**" }));
        let name = format!("| {format:?}").to_lowercase();
        let row = manual.lines().find(|line| line.starts_with(&name)).unwrap_or_default();
        if !row.ends_with(&format!("| {} |", cells.join(" | "))) {
            wrong.push((format, cells));
        }
    }
    assert!(wrong.is_empty(), "the manual should have these rows: {wrong:?}");
}

/// obst serialises a variant as a plain string. So the enum must survive a round trip wherever a
/// `String` does.
#[test]
fn what_obst_wrote_reads_back() {
    let long = "x".repeat(5000);
    for format in FORMATS {
        for word in ["High", "gemini", "Other", "level", "", "1.10", "true", "a b", &long] {
            let text = word.to_owned();
            let mut cells = columns(format, text.clone(), Open::from(word)).to_vec();
            cells.push(
                format.carries(
                    &Field { level: vec![text] },
                    &Field { level: vec![Open::from(word)] },
                ),
            );
            assert!(!cells.contains(&Some(false)), "{format:?} {word:.9}: {cells:?}");
        }
        assert!(!columns(format, "High".to_owned(), Closed::High).contains(&Some(false)));
        let written = format.write(&Field { level: Closed::High });
        assert_eq!(written.unwrap(), format.write(&Field { level: "High" }).unwrap());
    }
}

#[test]
fn xml_has_words_as_tags_and_as_text() {
    let old = Xmlish { attribute: Derived::Low, children: vec![Derived::High, Derived::Low] };
    let new = Xmlish { attribute: Open::Low, children: vec![Open::High, Open::Low] };
    assert_eq!(Xml.carries(&old, &new), Some(true));
    let own = Xmlish { attribute: Open::from(""), children: vec![Open::from("x")] };
    assert_eq!(Xml.read(br#"<root at="">x</root>"#), Ok(own));
    assert_eq!(Xml.read(b"<root>High</root>"), Ok(Closed::High));
    assert_eq!(Xml.read(b"<root/>"), Ok(Open::from("")));
    assert!(Xml.read::<Closed>(b"<Hgih/>").unwrap_err().contains("did you mean `High`?"));
    assert!(Xml.read::<Closed>(b"<High><a/></High>").unwrap_err().contains("expected a string"));
}

#[test]
fn yaml_has_words_as_tags_and_without_quotes() {
    assert_eq!(Yaml.read(b"[!High , Low]"), Ok([Closed::High, Closed::Low]));
    assert_eq!(Yaml.read(b"[!Other gemini, 1.10]"), Ok(["gemini", "1.10"].map(Open::from)));
    assert!(Yaml.read::<Field<Closed>>(b"level: Hgih").unwrap_err().contains("`High`?"));
}

#[test]
fn a_tag_that_holds_another_word_is_refused() {
    fn check<T: Data>(high: T) {
        let conflict = |error: String| assert!(error.contains("holds another word"), "{error}");
        for text in ["Low", "gemini"] {
            let xml = format!("<a><High>{text}</High></a>");
            conflict(Xml.read::<Content<T>>(xml.as_bytes()).unwrap_err());
            conflict(Xml.read::<Content<Vec<T>>>(xml.as_bytes()).unwrap_err());
        }
        for xml in ["<a><High>High</High></a>", "<a><High/></a>", "<a>High</a>"] {
            assert_eq!(Xml.read(xml.as_bytes()), Ok(Content { level: high.clone() }), "{xml}");
        }
    }
    check(Closed::High);
    check(Open::High);
    check(Blank::High);
    assert!(Yaml.read::<Closed>(b"!High Low").is_err());
    assert!(Yaml.read::<Blank>(b"!High Low").is_err());
}

#[test]
fn a_bare_tag_is_not_the_empty_key() {
    assert_eq!(Yaml.read(b"[!Low , High, '']"), Ok([Blank::Low, Blank::High, Blank::Unset]));
    assert_eq!(Yaml.read(b"level:"), Ok(Field { level: Blank::Unset }));
    assert!(Yaml.read::<Blank>(b"!Lwo").unwrap_err().contains("did you mean `Low`?"));
    let numbered = [Numbered::Low, Numbered::Version, Numbered::Unset];
    assert_eq!(Yaml.read(b"[!Low , 1.10, '']"), Ok(numbered));
    for format in FORMATS.into_iter().filter(|&format| format != Xml) {
        assert!(!columns(format, String::new(), Blank::Unset).contains(&Some(false)), "{format:?}");
    }
    assert_eq!(Xml.read(b"<a><level/></a>"), Ok(Field { level: Blank::Unset }));
}

/// Checks the limitations that the manual lists under its table of formats.
#[test]
fn a_string_does_not_fit_where_only_a_tag_does() {
    assert_eq!(Xml.write(&Content { level: vec![Closed::Low, Closed::High] }), None);
    assert_eq!(Xml.write(&Closed::Low), None);
    for format in FORMATS {
        assert_eq!(format.write(&Flat { level: Closed::Low }), None, "{format:?}");
        assert_eq!(format.write(&Tagged::Newtype(Closed::Low)), None, "{format:?}");
    }
    assert_eq!(Yaml.read(b"!High"), Ok(Open::from("")));
    assert!(Yaml.read::<Outer<Numbered>>(b"!Within ''").is_err());
}

//! Tests `StaticMap`, which lets a program store a table or pass it around as a value.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Mutex;

use obst::{StaticMap, Table};

obst::table! {
    struct Units: str => u32 { "s" | "sec" | "second" => 1, "min" => 60, "h" | "hour" => 3600 }
    #[obst(ignore_case, layout = hashed)]
    struct Folded: str => u32 { "Ab" | "CD" => 1, "ef" => 2 }
    struct Nothing: str => u32 {}
}

/// A library would export its table like this.
pub static UNITS: StaticMap<str, u32> = StaticMap::of::<Units>();

#[test]
fn tables_of_one_type_are_chosen_at_run_time() {
    static ALL: [StaticMap<str, u32>; 3] =
        [StaticMap::of::<Units>(), StaticMap::of::<Folded>(), StaticMap::of::<Nothing>()];
    const LEN: usize = StaticMap::of::<Units>().len();
    let found = |word| ALL.map(|map| map.get(word).copied());
    assert_eq!([found("hour"), found("EF")], [[Some(3600), None, None], [None, Some(2), None]]);
    assert_eq!(ALL.map(|map| (map.len(), map.is_empty())), [(LEN, false), (3, false), (0, true)]);
    assert_eq!((ALL[2].iter().next(), ALL[2].get_key("")), (None, None));
    assert_eq!(std::thread::spawn(|| UNITS["min"]).join().unwrap(), 60);
}

#[test]
fn code_for_a_phf_map_works() {
    let owned = String::from("sec");
    assert_eq!((UNITS.get(&owned), UNITS[&owned], UNITS[owned.as_str()]), (Some(&1), 1, 1));
    assert!(UNITS.contains_key("h") && !UNITS.contains_key("H"));
    assert_eq!(UNITS.get_key(&owned).copied(), Some("sec"));
    assert_eq!(UNITS.get_entry("hour"), Some((&"hour", &3600)));
    let keys: Vec<&'static str> = UNITS.keys().copied().collect();
    assert_eq!(keys, ["s", "sec", "second", "min", "h", "hour"]);
    assert_eq!(UNITS.values().rev().copied().collect::<Vec<_>>(), [3600, 3600, 60, 1, 1, 1]);
    let mut copy = BTreeMap::new();
    for (&key, &value) in &UNITS {
        copy.insert(key, value);
    }
    assert_eq!(copy, UNITS.entries().map(|(key, value)| (*key, *value)).collect());
    assert_eq!((copy.len(), copy["second"]), (6, 1));
    assert!(UNITS.iter().eq(UNITS));
}

#[test]
fn iterators_run_from_both_ends() {
    let mut entries = UNITS.iter();
    assert_eq!(
        (entries.nth(3), entries.next_back()),
        (Some((&"min", &60)), Some((&"hour", &3600)))
    );
    assert_eq!((entries.len(), format!("{entries:?}")), (1, r#"[("h", 3600)]"#.to_owned()));
    assert_eq!(format!("{:?}", StaticMap::of::<Folded>()), r#"{"Ab": 1, "CD": 1, "ef": 2}"#);
}

#[test]
#[should_panic(expected = "the key is not in the map")]
fn indexing_by_no_key_panics() {
    let _ = UNITS["day"];
}

#[test]
fn a_word_gives_the_key_that_it_found() {
    for key in Units::KEYS {
        assert_eq!(UNITS.get_key_value(key), Some((key, Units::lookup(key).unwrap())));
    }
    let folded = StaticMap::of::<Folded>();
    let keys = ["aB", "cd", "EF", "gh"].map(|word| folded.get_key(word).copied());
    assert_eq!(keys, [Some("Ab"), Some("CD"), Some("ef"), None]);

    obst::table! { struct Cased: str => u8 { "a" | "A" => 1 } }
    assert_eq!(StaticMap::of::<Cased>().get_key("A"), Some(&"A"));
}

#[test]
fn every_key_type() {
    obst::table! {
        struct Bytes: [u8] => u8 { b"\xFF" | "a" => 1 }
        struct Signed: isize => u8 { -1 => 1, 70_000 | 3 => 2 }
        struct Ranges: char => u8 { 'a'..='f' | 'A'..='F' => 16, '_' => 0 }
        struct Words: str { "if" | "when", "do" }
        struct Numbers: u8 { 1, 2 }
        struct Digits: u8 { b'0'..=b'9' }
    }
    let bytes: StaticMap<[u8], u8> = StaticMap::of::<Bytes>();
    assert_eq!((bytes[b"\xFF"], bytes.get_key(b"a")), (1, Some(&&b"a"[..])));
    let signed: StaticMap<isize, u8> = StaticMap::of::<Signed>();
    assert_eq!((signed.get_key_value(&3), signed.get(&0)), (Some((&3, &2)), None));
    assert!(signed.keys().eq(&[-1, 70_000, 3]));
    let ranges: StaticMap<char, u8> = StaticMap::of::<Ranges>();
    assert_eq!((ranges.get_key_value(&'C'), ranges.get(&'g')), (Some((&'A', &16)), None));
    assert_eq!(format!("{ranges:?}"), "{'a': 16, 'A': 16, '_': 0}");
    let words: StaticMap<str, str> = StaticMap::of::<Words>();
    assert_eq!(words.get_key_value("when"), Some((&"when", "if")));
    assert_eq!(StaticMap::of::<Numbers>()[&2], 2);
    assert_eq!(StaticMap::of::<Digits>()[&b'5'], b'0'..=b'9');
}

#[test]
fn derived_enums() {
    #[derive(Debug, PartialEq, Table)]
    enum Token<'a, T: Clone>
    where
        Self: Sized,
    {
        If,
        #[obst(skip)]
        Name(&'a str, RefCell<Option<Rc<u8>>>, T),
        #[obst(alias = "Elif")]
        Else(),
    }
    impl<T: Clone> Drop for Token<'_, T> {
        fn drop(&mut self) {}
    }
    static TOKENS: StaticMap<str, Token<u8>> = StaticMap::of::<Token<u8>>();
    assert_eq!((TOKENS.get("Elif"), TOKENS.get("Name")), (Some(&Token::Else()), None));
    assert!(TOKENS.values().all(|token| *token != Token::Name("", RefCell::default(), 0)));
    assert_eq!(format!("{TOKENS:?}"), r#"{"If": If, "Else": Else, "Elif": Else}"#);

    #[derive(Debug, PartialEq, Table)]
    enum Mark {
        #[obst(key = '+')]
        Plus,
    }
    assert_eq!(StaticMap::of::<Mark>()[&'+'], Mark::Plus);
}

#[test]
fn maps_nest() {
    obst::table! { struct Systems: str => &StaticMap<str, u32> { "time" => &UNITS } }
    assert_eq!(StaticMap::of::<Systems>()["time"]["min"], 60);
}

#[test]
fn values_need_not_be_sync_or_free_of_locks() {
    obst::table! {
        struct Shared: str => Option<Rc<u8>> { "a" => None }
        struct Calls: str => &dyn Fn() -> u8 { "a" => &|| 1 }
        struct Locks: str => Option<Mutex<u8>> { "a" => None }
    }
    const NONE: [bool; 2] =
        [Shared::lookup("a").unwrap().is_none(), Locks::lookup("a").unwrap().is_none()];
    assert_eq!((NONE, StaticMap::of::<Calls>()["a"]()), ([true; 2], 1));
}

#[test]
fn the_traits_may_still_be_implemented_by_hand() {
    #[derive(Debug, PartialEq, Table)]
    enum Own {
        A,
    }
    impl obst::Lookup<&'static Own> for Own {
        fn value_at(_: usize) -> Option<&'static Own> {
            None
        }
    }
    assert_eq!(StaticMap::of::<Own>()["A"], Own::A);
}

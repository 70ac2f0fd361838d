//! Tests the parsing of keys and weights from files.

use obst_plan::{KeyType, Weight, WeightError};

#[test]
fn cells_become_keys() {
    let read = |name, text| {
        let key_type = KeyType::named(name).unwrap();
        key_type.parse(text).map(|key| key_type.show(&key)).ok()
    };
    for (name, text, shown) in [
        ("char", ".", Some("'.'")),
        ("char", "...=/", Some("'.'..='/'")),
        ("char", "U+0041..U+005A", Some("'A'..='Z'")),
        ("char", "a..c", Some("'a'..='b'")),
        ("char", "U+D800", None),
        ("char", "", None),
        ("u8", "0xFF", Some("255")),
        ("u8", "256", None),
        ("u8", "-1", None),
        ("i8", "-128..0", Some("-128..=-1")),
        ("i8", "5..=4", None),
        ("i128", &i128::MIN.to_string(), Some(&*i128::MIN.to_string())),
        ("str", "a..=z", Some("\"a..=z\"")),
    ] {
        assert_eq!(read(name, text).as_deref(), shown, "{text}");
    }
}

#[test]
fn decimals_are_exact() {
    let read = |text: &str| text.parse::<Weight>().unwrap();
    assert_eq!(read("0.1") + read("0.2"), read("0.3"));
    for (text, shown) in [
        ("1.2e3", "1200"),
        (".5", "0.5"),
        ("25e-2", "0.25"),
        ("0e999", "0"),
        ("1e-99", "0"),
        ("100.", "100"),
    ] {
        assert_eq!(read(text).to_string(), shown);
    }
    assert_eq!(read(&(Weight::from(u64::MAX) + Weight::ONE).to_string()), Weight::from(u64::MAX));
}

#[test]
fn faults_are_told_apart() {
    for text in ["", ".", "e3", "1e", "inf", "NaN", "--1", "1.2.3"] {
        assert_eq!(text.parse::<Weight>(), Err(WeightError::NotANumber), "{text}");
    }
    assert_eq!("-0.5".parse::<Weight>(), Err(WeightError::Negative));
    assert_eq!("1e20".parse::<Weight>(), Err(WeightError::TooLarge));
    assert_eq!("9e2147483647".parse::<Weight>(), Err(WeightError::TooLarge));
}

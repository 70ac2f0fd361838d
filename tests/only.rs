//! Tests the option `only`, which keeps just the named items, and `names`, which renames items.
//!
//! To prove that an item was not generated, a test defines its own item of that name. Two items of
//! one name would not compile.

use obst::{Class, Lookup, StaticMap, Table};

macro_rules! own_items {
    ($table:ty: $($item:ident)*) => {
        #[allow(dead_code, non_snake_case)]
        impl $table { $(fn $item() {})* }
    };
}

#[test]
fn a_table_has_only_the_items_named() {
    obst::table! {
        #[obst(only(lookup, contains))]
        struct Units: str => u32 { "s" => 1, "min" | "minute" => 60 }
    }
    own_items!(Units: KEYS LEN EXPECTED_COMPARISONS entries position longest_prefix suggest suggest_top);
    own_items!(Units: lookup_bytes position_bytes contains_bytes longest_prefix_bytes);
    impl Table for Units {
        type Key = u8;
        type Listed = u8;
        fn position(_: &u8) -> Option<usize> {
            None
        }
    }
    const FOUND: Option<&u32> = Units::lookup("minute");
    assert_eq!((FOUND, Units::contains("s"), Units::contains("h")), (Some(&60), true, false));
}

#[test]
fn each_item_works_alone() {
    macro_rules! alone {
        ($($item:ident: $found:expr => $expected:expr;)*) => {$({
            obst::table! { #[obst(only($item))] struct T: str => u8 { "if" | "when" => 7, "otherwise" => 9 } }
            assert_eq!($found, $expected);
        })*};
    }
    alone! {
        KEYS: T::KEYS => ["if", "when", "otherwise"];
        LEN: T::LEN => 2;
        EXPECTED_COMPARISONS: T::EXPECTED_COMPARISONS >= 1.0 => true;
        entries: Vec::from_iter(T::entries()) => [("if", &7), ("otherwise", &9)];
        position: T::position("otherwise") => Some(1);
        lookup_bytes: T::lookup_bytes(b"when") => Some(&7);
        position_bytes: T::position_bytes(b"when") => Some(0);
        contains_bytes: T::contains_bytes(b"then") => false;
        longest_prefix: T::longest_prefix("otherwise,") => Some((&9, 9));
        longest_prefix_bytes: T::longest_prefix_bytes(b"iffy") => Some((&7, 2));
        suggest: T::suggest("wehn") => Some("when");
        suggest_top: T::suggest_top::<2>("wehn").len() => 1;
        Table: (<T as Table>::LEN, <T as Table>::suggest("wehn")) => (2, Some("when"));
        Lookup: <T as Lookup<_>>::lookup("if") => Some(&7);
        StaticLookup: StaticMap::of::<T>().get_key_value("when") => Some((&"when", &7));
    }
}

#[test]
fn an_enum_keeps_its_own_as_str() {
    #[derive(Debug, PartialEq, obst::Table)]
    #[obst(only(lookup), from_str)]
    enum Level {
        Low,
    }
    own_items!(Level: as_str suggest KEYS);
    assert_eq!((Level::lookup("Low"), "Low".parse()), (Some(Level::Low), Ok(Level::Low)));
    assert_eq!("Lwo".parse::<Level>().unwrap_err().suggestion(), Some("Low"));
}

#[test]
fn the_advice_on_an_item_that_is_left_out_works() {
    #[derive(obst::Table)]
    #[obst(only(as_str, suggest, LEN), display, suggest_partial, names(LEN = COUNT))]
    enum Command {
        #[obst(suggest_for = "add")]
        Install,
    }
    assert_eq!((Command::Install.to_string(), Command::COUNT), ("Install".into(), 1));
    assert_eq!([Command::suggest("add"), Command::suggest("Inst")], [Some("Install"); 2]);
}

#[test]
fn scans_are_named_like_other_items() {
    obst::table! {
        #[obst(only(span))]
        struct Digit: char { '0'..='9' }

        #[obst(names(find = first_in, lookup = get))]
        struct Quote: u8 { b'"' }
    }
    own_items!(Quote: find lookup);
    assert_eq!(
        (Digit::span("12km"), Quote::first_in("a\""), Quote::get(34)),
        (2, Some(1), Some(&34))
    );
}

#[test]
fn a_generic_parameter_may_have_any_name() {
    #[derive(obst::Table)]
    enum Token<N, const NN: usize> {
        While,
        #[obst(skip)]
        _Number([N; NN]),
    }
    assert_eq!(Token::<u8, 1>::suggest_top::<1>("Whlie").len(), 1);

    #[derive(Debug, PartialEq, obst::Table)]
    enum Option {
        Verbose,
    }
    assert_eq!(Option::lookup("Verbose"), Some(Option::Verbose));
}

#[test]
fn an_item_may_be_renamed_to_the_name_of_an_optional_one() {
    obst::table! {
        #[obst(names(lookup = lookup_in))]
        struct Units: str => u32 { "min" => 60 }
    }
    assert_eq!(Units::lookup_in("min"), Some(&60));
}

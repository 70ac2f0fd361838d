//! Tests hygiene: generated code uses no name from the user's scope, and adds no name to it.
#![allow(dead_code, non_camel_case_types, non_snake_case, non_upper_case_globals, unused_macros)]

/// Tests every kind of generated code inside a hostile module. The module's own items shadow names
/// that generated code might use.
macro_rules! scope {
    ($(#[$attribute:meta])* mod $name:ident { $($hostile:tt)* }) => {
        $(#[$attribute])*
        mod $name {
            $($hostile)*

            ::obst::table! {
                #[obst(in_place)]
                pub struct Tree: str => i8 { "if": 9 | "a key of more than thirty-two bytes" => 1, "do" => 2, "" => 3 }
                #[obst(layout = textbook, ignore_case, code_budget = 1)]
                pub struct Textbook: [u8] { "if", "do", #[cfg(test)] "else" }
                #[obst(layout = hashed, keys = "tests/data/sql.tsv", in_place)]
                pub struct Hashed: str;
                #[obst(code_budget = 1)]
                pub struct Cold: str { "if", "do", "in" }
                pub struct Window: char { 'a'..='z', '0', '1', '2', '😀' }
                #[obst(layout = hashed)]
                pub struct Signed: i32 { -1, 0, 70000 }
            }

            #[derive(::obst::Table)]
            #[obst(from_str, display, serde, in_place)]
            pub enum Derived { If, #[obst(alias = "elif")] Else, #[obst(skip)] Name(i8) }

            #[derive(::obst::Table)]
            #[obst(from_str, display, serde, in_place)]
            pub enum Owned { If, #[obst(other)] Other(::std::string::String) }

            #[derive(::obst::Table)]
            #[obst(display, serde)]
            pub enum Borrowed<'a> { If, #[obst(other)] Other(&'a ::core::primitive::str) }

            #[derive(::obst::Table)]
            #[obst(in_place)]
            pub enum Empty {}

            #[::obst::optimize(profile = "tests/data/counts.tsv")]
            pub fn matched(string: &::core::primitive::str, bytes: &[::core::primitive::u8], n: i8) -> [i8; 3] {
                [
                    match string { "if" | "do" | "else" => 1, _ => 0 },
                    match bytes { b"if" => 2, _ => 0 },
                    match n { #[weight(2)] 0..=127 => 3, -128..0 => 0 },
                ]
            }
        }

        #[test]
        fn $name() {
            use $name::{Cold, Derived, Hashed, Signed, Textbook, Tree, Window, matched};
            assert_eq!((Tree::lookup("do"), Tree::longest_prefix("iffy")), (Some(&2), Some((&1, 2))));
            assert_eq!([Textbook::position(b"ELSE"), Hashed::position("where"), Cold::position("in")], [Some(2); 3]);
            assert_eq!([Window::position('1'), Signed::position(70000)], [Some(2); 2]);
            assert_eq!((Hashed::contains("from"), Hashed::suggest("slect")), (true, Some("select")));
            assert_eq!("elif".parse::<Derived>().unwrap().to_string(), "Else");
            assert_eq!("Esle".parse::<Derived>().err().unwrap().suggestion(), Some("Else"));
            assert_eq!(matched("do", b"if", 5), [1, 2, 3]);
        }
    };
}

scope! {
    #[no_implicit_prelude]
    mod no_prelude {}
}

scope! {
    mod own_standard_names {
        mod core {}
        mod std {}
        mod obst {}
        struct Option; struct Some; struct None; struct Result; struct Ok; struct Err;
        struct u8; struct u16; struct u32; struct u64; struct u128; struct usize; struct i128;
        struct str; struct char; struct bool; struct f64; struct i32;
        trait Clone {} trait Iterator {} trait AsRef {} trait Sized {} trait Table {}
    }
}

scope! {
    mod items_named_like_locals {
        const key: () = (); const word: () = (); static position: () = (); const len: () = ();
        const lengths: () = (); struct shorter; struct formatter; struct value; const search: () = ();
        const pair: () = (); const first_key: () = (); const trees: () = ();
        const text: () = (); const span: () = (); const miss: () = (); const is_hit: () = ();
        struct serializer; struct deserializer;
    }
}

scope! {
    mod items_named_like_helpers {
        struct Hash; struct Aligned; struct Equal; struct Less; struct K; struct Widen; struct Lexicon;
        const PREFILTER: () = (); const COLD: () = (); const SLOTS: () = (); const FIRSTS: () = ();
        mod walk {} mod prefilter {} mod window {}
        fn compare() {} fn equal() {} fn read() {} fn pack() {}
    }
}

scope! {
    mod clashing_methods {
        /// Method lookup prefers these trait methods, which take `self`, to inherent methods that
        /// take `&self`. Generated code must not call them by accident.
        #[allow(clippy::wrong_self_convention)]
        trait Clash: Sized {
            fn len(self) {} fn as_bytes(self) {} fn is_some(self) {} fn best(self) {} fn top(self) {}
            fn find(self) {} fn pad(self) {} fn map(self) {} fn clone(self) {} fn as_ref(self) {}
            fn split_at_checked(self) {} fn to_le_bytes(self) {} fn with_noun(self) {} fn widen(self) {}
            fn as_str(self) {} fn position(self) {}
        }
        impl<T> Clash for T {}
    }
}

scope! {
    mod shadowed_macros {
        macro_rules! concat { () => {} }
        macro_rules! env { () => {} }
        macro_rules! include_bytes { () => {} }
        macro_rules! unreachable { () => {} }
        macro_rules! matches { () => {} }
        macro_rules! table { () => {} }
    }
}

#[test]
fn the_users_names_keep_their_meaning() {
    const len: usize = 2;
    const fn value() -> u8 {
        1
    }
    const fn search() -> u8 {
        2
    }
    obst::table! {
        struct key: str => [u8; len] { "a" => [value(), search()] }
        struct Hash: str { "a" }
    }
    #[obst::optimize]
    fn matched(position: &str, pair: u8) -> u8 {
        match position {
            "a" => pair + search(),
            word => word.len() as u8,
        }
    }
    assert_eq!((key::lookup("a"), Hash::LEN, matched("a", 5)), (Some(&[1, 2]), 1, 7));
}

#[test]
fn variants_named_like_items() {
    #[derive(Debug, PartialEq, obst::Table)]
    #[obst(from_str, display)]
    #[allow(clippy::upper_case_acronyms, deprecated)]
    enum Word {
        KEYS,
        LEN,
        Err,
        Key,
        Listed,
        None,
        as_str,
        r#type,
    }
    assert_eq!(<Word as obst::Table>::KEYS[6..], ["as_str", "type"]);
    assert_eq!(("Err".parse(), Word::lookup("KEYS")), (Ok(Word::Err), Some(Word::KEYS)));
    assert_eq!(Word::Listed.to_string(), "Listed");
}

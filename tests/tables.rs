//! Tests the meaning of keys, values and `#[cfg]` conditions in each of the three macros.

use obst::Table;

/// Declares the same string keys as a `table!` (`Written`), an enum (`Derived`) and an optimised
/// `match` (`matched`), and defines a check of all three.
macro_rules! each_way {
    ([$($option:tt)*] $($variant:ident $key:expr => $position:literal),*) => {
        obst::table! { #[obst($($option)*)] struct Written: str => usize { $($key => $position),* } }

        #[derive(Table)]
        #[obst($($option)*)]
        enum Derived { $(#[obst(key = $key)] $variant),* }

        #[obst::optimize($($option)*)]
        fn matched(word: &str) -> Option<usize> {
            match word { $($key => Some($position),)* "unused" => None, _ => None }
        }

        fn position(word: &str) -> Option<usize> {
            let written = Written::lookup(word).copied();
            assert_eq!([Derived::position(word), matched(word)], [written; 2], "{word:?}");
            written
        }
    };
}

#[test]
fn no_entries() {
    each_way!([]);
    assert_eq!(["", "a"].map(position), [None; 2]);
    assert_eq!((Written::LEN, Derived::KEYS.len(), Derived::suggest("a")), (0, 0, None));
}

#[test]
fn one_entry() {
    each_way!([] A "a" => 0);
    assert_eq!(["a", "", "b"].map(position), [Some(0), None, None]);
}

#[test]
fn a_nul_is_a_byte_like_any_other() {
    each_way!([] A "a" => 0, B "a\0" => 1, C "\0a" => 2);
    assert_eq!(["a", "a\0", "\0a", "a\0\0"].map(position), [Some(0), Some(1), Some(2), None]);
}

#[test]
#[allow(deprecated, reason = "obst warns of that")]
fn only_ascii_letters_fold() {
    each_way!([ignore_case] A "a_b" => 0, B "été" => 1);
    assert_eq!(["A_B", "a\x7fb", "éTé", "ÉTÉ"].map(position), [Some(0), None, Some(1), None]);
}

#[test]
fn keys_from_built_in_macros() {
    each_way!([] A concat!("a", 'b', 1, -2.5, true, stringify!(c)) => 0, B stringify!(a) => 1,
        C ::core::concat!() => 2);
    assert_eq!(["ab1-2.5truec", "a", ""].map(position), [0, 1, 2].map(Some));

    obst::table! { struct Spaced: str { stringify!(a+b::c (d , e)) } }
    let spaced = stringify! { a+b::c (d , e) };
    assert_eq!(Spaced::KEYS, [spaced]);
}

#[test]
fn fragments_are_as_if_written_in_place() {
    macro_rules! declare {
        ($(#[$meta:meta])* $vis:vis $name:ident $key_type:ty, $value_type:ty, $key:literal, $range:expr,
            $pattern:pat, $weight:expr, $sum:expr, $path:expr, $body:block) => {
            obst::table! {
                $(#[$meta])*
                $vis struct $name: $key_type => $value_type { $key: $weight => $sum * 2, $range => $sum }
            }

            #[derive(Table)]
            $(#[$meta])*
            #[obst(key_type = $key_type)]
            $vis enum Derived { #[obst(key = $key, weight = $weight)] A, #[obst(key = $range)] B }

            #[obst::optimize(misses = $weight, profile = $path)]
            $vis fn matched(n: $key_type) -> $value_type {
                match n { #[weight($weight)] $key => $sum * 2, $pattern => -$sum, _ => $body }
            }
        };
    }
    declare!(#[obst(layout = textbook)] pub(crate) Written i16, i8, -1, 2..=5, 2..=5 | 7, 0.5, 1 + 2,
        "tests/data/numbers.tsv", { 0 });
    assert_eq!([-1, 3, 6].map(Written::lookup), [Some(&6), Some(&3), None]);
    assert_eq!([-1, 3, 6].map(Derived::position), [Some(0), Some(1), None]);
    assert_eq!([-1, 3, 7, 6].map(matched), [6, -3, -3, 0]);
}

#[test]
fn a_whole_function_or_body_as_a_fragment() {
    macro_rules! optimized {
        ($item:item, $word:ident $body:block, $scrutinee:expr) => {
            #[obst::optimize] $item
            #[obst::optimize] fn second($word: &str) -> u8 $body
            #[obst::optimize] fn third() -> u8 { match $scrutinee { "a" => 3, _ => 0 } }
        };
    }
    struct Wrapper {
        word: &'static str,
    }
    optimized!(fn first(word: &str) -> u8 { match word { "a" => 1, _ => 0 } },
        word { match word { "a" => 2, _ => 0 } }, Wrapper { word: "a" }.word);
    assert_eq!([first("a"), second("a"), third()], [1, 2, 3]);
}

#[test]
fn conditions_choose_the_entries() {
    obst::table! {
        #[cfg_attr(test, obst(ignore_case))]
        struct Written: str => u8 {
            #[cfg(any())] "never" => MISSING,
            #[cfg(not(test))] "system" => 1,
            #[cfg(test)] #[cfg_attr(test, obst(suggest_for = "os"))] "system" => 2,
            #[cfg_attr(test, cfg(any()))] "nested" => MISSING,
        }
        #[cfg(not(test))]
        struct Written: Missing => Missing { "a" => MISSING }
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(rename_all = "lowercase")]
    enum Derived {
        #[cfg(any())]
        Never,
        #[cfg(not(test))]
        System,
        #[cfg_attr(test, obst(key = "system"))]
        Live,
    }
    assert_eq!([Written::KEYS, Derived::KEYS], [["system"]; 2]);
    assert_eq!(
        (Written::lookup("SYSTEM"), Derived::lookup("system")),
        (Some(&2), Some(Derived::Live))
    );
    assert_eq!([Written::suggest("nevre"), Derived::suggest("nevre")], [None; 2]);
    assert_eq!(Written::suggest("os"), Some("system"));
}

#[test]
fn integers_at_their_limits() {
    obst::table! {
        struct Written: i128 { i128::MIN, -1, 0xFF, 1_000, 0b11i128, 2000..=i128::MAX }
        struct Bytes: u8 { b'a'..=b'z', u8::MAX }
        struct Chars: char { char::MIN..'a', char::MAX }
    }
    #[derive(Table)]
    enum Derived {
        #[obst(key = i128::MIN)]
        Least,
        #[obst(key = -1, alias = 0xFF)]
        Other,
    }
    assert_eq!(
        [i128::MIN, -1, 255, 1000, 3, i128::MAX].map(Written::position),
        [0, 1, 2, 3, 4, 5].map(Some)
    );
    assert_eq!([i128::MIN, -1, 255, 0].map(Derived::position), [Some(0), Some(1), Some(1), None]);
    assert_eq!(
        (Bytes::KEYS, Chars::KEYS),
        (&[97..=122, 255..=255][..], &['\0'..='`', char::MAX..=char::MAX][..])
    );
}

#[test]
fn the_least_value_at_the_root() {
    obst::table! {
        #[obst(layout = textbook)] struct Numbers: u8 { 0: 9, 1 }
        #[obst(misses = 1000)] struct Words: str { "\0": 9000, "a" }
    }
    assert_eq!([Numbers::position(1), Words::position("a")], [Some(1); 2]);
}

#[test]
fn values_are_any_constant_expression() {
    static SHARED: u8 = 7;
    const fn double(n: u8) -> u8 {
        n * 2
    }
    obst::table! {
        struct Owned: str => Vec<String> { "a" => Vec::<String>::new() }
        struct Borrowed: str => (&str, &[&u8]) { "a" => ("x", &[&SHARED]) }
        struct Elided: str => std::borrow::Cow<'_, str> { "a" => std::borrow::Cow::Borrowed("x") }
        struct Functions: str => (fn(&str) -> Result<&str, &str>, &str) { "a" => (|text| Ok(text), "x") }
        struct Objects: str => &dyn Fn(&str, u8) -> usize { "a" => &|text, _| text.len() }
        struct Computed: str => Result<u8, ()> { "a" => Result::<u8, ()>::Ok(if true { double(2) } else { 0 }) }
    }
    assert_eq!(Owned::lookup("a"), Some(&Vec::new()));
    assert_eq!(Borrowed::lookup("a"), Some(&("x", &[&7][..])));
    assert_eq!(Elided::lookup("a").unwrap(), "x");
    assert_eq!(Functions::lookup("a").unwrap().0(&String::from("y")), Ok("y"));
    assert_eq!(Objects::lookup("a").unwrap()(&String::from("yz"), 0), 2);
    assert_eq!(Computed::lookup("a"), Some(&Ok(4)));
}

#[test]
fn a_key_file_gives_values_of_the_tables_type() {
    #[derive(Debug, PartialEq)]
    #[allow(non_camel_case_types)]
    enum Token {
        If,
        Else,
        r#while,
    }
    type Code = i64;
    type Ratio = f32;
    obst::table! {
        #[obst(keys = "tests/data/values/numbers.tsv")] struct Integers: str => i16;
        #[obst(keys = "tests/data/values/numbers.tsv")] struct Aliased: str => Code;
        #[obst(keys = "tests/data/values/fractions.tsv")] struct Floats: str => f64;
        #[obst(keys = "tests/data/values/fractions.tsv")] struct Ratios: str => Ratio;
        #[obst(keys = "tests/data/values/chars.tsv")] struct Chars: char => char;
        #[obst(keys = "tests/data/values/chars.tsv")] struct Strings: str => &str;
        #[obst(keys = "tests/data/values/chars.tsv")] struct Bytes: [u8] => &'static [u8];
        #[obst(keys = "tests/data/values/flags.tsv")] struct Flags: u8 => bool;
        #[obst(keys = "tests/data/values/variants.tsv")]
        struct Variants: str => Token { "when" => Token::If }
    }
    macro_rules! values {
        ($table:ident) => {
            Vec::from_iter($table::entries().map(|(_, value)| value))
        };
    }
    assert_eq!(values!(Integers), [&-3, &255, &1000]);
    assert_eq!(values!(Aliased), [&-3, &255, &1000]);
    assert_eq!(values!(Floats), [&-0.25, &1e3]);
    assert_eq!(values!(Ratios), [&-0.25, &1e3]);
    assert_eq!(values!(Chars), [&'é', &'"', &'A']);
    assert_eq!(values!(Strings), [&"é", &"\"", &"U+0041"]);
    assert_eq!(values!(Bytes)[0], &"é".as_bytes());
    assert_eq!([0, 5, 10].map(Flags::lookup), [Some(&false), Some(&true), None]);
    assert_eq!(values!(Variants), [&Token::If, &Token::Else, &Token::r#while, &Token::If]);
}

#[test]
fn a_generic_enum_skips_its_data() {
    #[derive(Debug, PartialEq, Table)]
    #[obst(rename_all = "kebab-case", from_str, display)]
    #[repr(u8)]
    enum Token<'a, T: ?Sized + PartialEq = str, const N: usize = 2>
    where
        Self: Sized,
    {
        ElseIf = 4,
        #[obst(skip)]
        Name(&'a T),
        #[obst(skip)]
        Bytes {
            bytes: [String; N],
        },
        Unit(),
        Empty {},
    }
    let (empty, bytes): (Token, Token<u8, 0>) = (Token::Empty {}, Token::Bytes { bytes: [] });
    assert_eq!(<Token>::KEYS, ["else-if", "unit", "empty"]);
    assert_eq!((<Token>::lookup("unit"), "empty".parse()), (Some(Token::Unit()), Ok(empty)));
    assert_eq!(Token::<u8, 0>::Name(&1).to_string(), "name");
    assert_eq!(bytes.as_str(), "bytes");
}

#[test]
fn an_enum_keeps_its_own_methods_and_display() {
    #[derive(Table)]
    #[obst(names(as_str = key, lookup = r#match))]
    enum Own {
        If,
    }
    impl Own {
        fn as_str(&self) -> &str {
            "own"
        }
        fn lookup() -> Option<Self> {
            Self::r#match("If")
        }
    }
    impl std::fmt::Display for Own {
        fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            write!(formatter, "{} {}", self.as_str(), self.key())
        }
    }
    assert_eq!(Own::lookup().unwrap().to_string(), "own If");
}

#[test]
fn partial_names_are_suggested_on_request() {
    obst::table! {
        struct Plain: str { "run", "rename", "config" }
        #[obst(suggest_partial)]
        struct Partial: str { "run", "rename", "config", "stash": 1, "status": 9 }
    }
    assert_eq!(["ren", "cfg"].map(Plain::suggest), [Some("run"), None]);
    assert_eq!(["ren", "cfg"].map(Partial::suggest), [Some("rename"), Some("config")]);
    assert_eq!(<Partial as Table>::suggest("sta"), Some("status"));
    assert_eq!(Partial::suggest_top::<2>("sta")[1].word(), "stash");

    #[derive(Debug, Table)]
    #[obst(rename_all = "snake_case", from_str, noun = "method", suggest_partial)]
    enum Method {
        IsEmpty,
    }
    let error = "empty".parse::<Method>().unwrap_err();
    assert_eq!(error.to_string(), "unknown method `empty`; did you mean `is_empty`?");
}

#[test]
fn suggestions() {
    macro_rules! check {
        ($($typed:literal among $($variant:ident $key:literal),* => $meant:expr;)*) => {$({
            obst::table! { struct Written: str { $($key),* } }
            #[derive(Table)]
            enum Derived { $(#[obst(key = $key)] $variant),* }
            assert_eq!([Written::suggest($typed), Derived::suggest($typed)], [$meant; 2]);
        })*};
    }
    check! {
        "prinltn" among A "print", B "println" => Some("println");
        "读文" among A "Ok", B "Err" => None;
        "assert_debug" among A "assert", B "assert_eq", C "debug_assert" => Some("debug_assert");
        "alignmentScorr" among A "alignmentStart", B "alignmentScore" => Some("alignmentScore");
        "C" among A "b", B "c", C "d" => Some("c");
    }
    obst::table! { struct Counts: str { "count", "amount" } }
    assert_ne!(Counts::suggest("count"), Some("count"));

    #[derive(Debug, Table)]
    #[obst(rename_all = "lowercase", from_str, noun = "statement")]
    enum Statement {
        #[obst(suggest_for = "switch")]
        Match,
    }
    let error = "switch".parse::<Statement>().unwrap_err();
    assert_eq!(error.to_string(), "unknown statement `switch`; did you mean `match`?");
    assert_eq!(Statement::suggest_top::<2>("mtach").first().map(|best| best.word()), Some("match"));
}

#[test]
fn every_table_has_hints() {
    use obst::Suggest;

    #[derive(Debug, Table)]
    #[obst(rename_all = "UPPERCASE", ignore_case, from_str)]
    enum Sql {
        #[obst(weight = 90, suggest_for = "source")]
        From,
        Left,
        Join,
    }
    let scope = vec![String::from("total")];
    let expected = Vec::from(["FROM", "LEFT"]);
    let hints = Sql::hints().among(|key| expected.contains(&key)).or_names(&scope);
    let texts = ["Form", "source", "leftjoin", "totla", "jion", "from"]
        .map(|word| hints.best(word).map_or(String::new(), |hint| hint.to_string()));
    assert_eq!(texts, ["From", "from", "left join", "total", "", ""]);

    let error = "form".parse::<Sql>().unwrap_err();
    let spans: Vec<_> = error.differences().map(|each| (each.typed, each.suggested)).collect();
    assert_eq!(spans, [(1..3, 1..3)], "the case of a letter is no difference here");

    obst::table! { struct Ports: u16 { 80 } }
    assert_eq!(Ports::hints().best("81"), None);
    assert_eq!(Ports::hints().or_names(&scope).best("totla").unwrap().word(), "total");
}

#[test]
#[allow(unknown_lints, renamed_and_removed_lints, elided_named_lifetimes)]
fn a_value_type_leaves_out_lifetimes_as_a_static_may() {
    use std::borrow::Cow;

    #[derive(Debug, PartialEq)]
    pub struct Name<'a>(&'a str);
    obst::table! {
        struct Texts: str => Cow<str> { "a" => Cow::Borrowed("x") }
        pub struct Paths: char => Option<Cow<std::path::Path>> { 'a' => None }
        pub struct Names: u8 => (Name, &[Name]) { 1 => (Name("x"), &[]) }
        struct Unshared: str => Option<Box<dyn Fn(Name)>> { "a" => None }
        struct Calls: str => fn(Name) -> &str { "a" => |name| name.0 }
    }
    assert_eq!((Texts::lookup("a"), Paths::lookup('a')), (Some(&"x".into()), Some(&None)));
    assert!(Unshared::lookup("a").is_some_and(Option::is_none));
    let name: &'static Name<'static> = &Names::lookup(1).unwrap().0;
    assert_eq!((name, Calls::lookup("a").unwrap()(Name(&"y".repeat(2)))), (&Name("x"), "yy"));
}

#[test]
fn a_key_from_concat_is_what_rustc_makes_of_it() {
    macro_rules! both {
        ($($pieces:tt)*) => {{
            obst::table! { struct Joined: str { concat!($($pieces)*) } }
            assert_eq!(Joined::KEYS, [concat!($($pieces)*)]);
        }};
    }
    both!("e", 1E3, 1e+3, 1_0.50f32, -2.5E-1, 1., 0x1F, 1_000u16, -7, 2f64, 'c', true);
}

#[test]
fn an_array_length_is_any_constant_expression() {
    struct Sized<const N: usize>;
    #[derive(obst::Table)]
    #[allow(dead_code)]
    enum Token {
        If = if cfg!(test) { 1 } else { 2 },
    }
    #[derive(obst::Table)]
    #[allow(dead_code)]
    enum Mixed {
        If,
        #[obst(skip)]
        Bytes([u8; if cfg!(test) { 1 } else { 2 }], Sized<{ [1, 2][0] }>),
    }
    obst::table! { struct Arrays: str => [u8; if cfg!(test) { 1 } else { 2 }] { "a" => [7] } }
    assert_eq!(
        (Token::KEYS, Mixed::KEYS, Arrays::lookup("a")),
        (&["If"][..], &["If"][..], Some(&[7]))
    );
}

#[test]
fn static_is_added_only_where_a_reference_has_no_lifetime() {
    macro_rules! with_lifetime {
        ($lifetime:lifetime) => {
            obst::table! { struct Named: str => &$lifetime str { "a" => "b" } }
        };
    }
    with_lifetime!('static);
    struct Flag<const IS_ON: bool>;
    obst::table! {
        struct Lengths: str => [&str; 3 & 1] { "a" => ["b"] }
        struct Flags: str => Flag<{ true & (1 < 2 && 2 & 2 == 2) }> { "a" => Flag::<true> }
    }
    assert_eq!((Named::lookup("a"), Lengths::lookup("a")), (Some(&"b"), Some(&["b"])));
    assert!(Flags::lookup("a").is_some());
}

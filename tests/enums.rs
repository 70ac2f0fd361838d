//! Tests the options of a derived enum, alone and in combination.

use std::borrow::Cow;
use std::convert::Infallible;
use std::rc::Rc;

use obst::lcs::UnknownWord;
use obst::{StaticMap, Table};

#[derive(Debug, PartialEq, Table)]
#[obst(rename_all = "lowercase", ignore_case, from_str, display)]
enum Scheme {
    #[obst(hidden_alias = "web": 9, alias = "h", hidden_alias = "httpx")]
    Http,
    #[cfg(any())]
    #[obst(other)]
    Never(Missing),
    #[obst(other)]
    Other(String),
    #[obst(skip)]
    Port(u16),
    Gopher,
}

#[test]
fn the_other_variant_keeps_an_unknown_word() {
    assert_eq!(
        ["HTTP", "Gemini"].map(Scheme::from),
        [Scheme::Http, Scheme::Other("Gemini".into())]
    );
    assert_eq!("".parse(), Ok::<_, Infallible>(Scheme::Other(String::new())));
    assert_eq!([Scheme::from("x").as_str(), Scheme::Port(1).as_str()], ["x", "port"]);
    assert_eq!(format!("{:>3}|{}", Scheme::from("x"), Scheme::from("GOPHER")), "  x|gopher");
}

#[test]
fn the_other_variant_is_no_entry() {
    assert_eq!((Scheme::lookup("other"), Scheme::position("gopher")), (None, Some(1)));
    assert_eq!((Scheme::LEN, Scheme::suggest("gohper")), (2, Some("gopher")));
    assert_eq!((Scheme::suggest("ohter"), StaticMap::of::<Scheme>().get("x")), (None, None));
}

#[test]
fn a_borrowed_word_outlives_its_variant() {
    #[derive(Clone, Copy, Debug, PartialEq, Table)]
    #[obst(display)]
    enum Word<'a> {
        If,
        #[obst(other)]
        Name {
            text: &'a str,
        },
    }
    const NAME: &str = Word::Name { text: "x" }.as_str();
    let source = String::from("If x");
    let words: Vec<&str> = source.split(' ').map(|word| Word::from(word).as_str()).collect();
    assert_eq!(words, ["If", NAME]);
    assert!(std::ptr::eq(words[1], &source[3..]));
    assert_eq!(Word::from("y").to_string(), "y");
}

#[test]
fn a_cow_borrows_where_it_may() {
    #[derive(Debug, Table)]
    #[obst(from_str)]
    enum Lent<'a> {
        If,
        #[obst(other)]
        Name(Cow<'a, str>),
    }
    #[derive(Debug, Table)]
    enum Kept {
        #[obst(other)]
        Name(Cow<'static, str>),
    }
    let word = String::from("x");
    assert!(matches!(Lent::from(&*word), Lent::Name(Cow::Borrowed("x"))));
    assert!(matches!(word.parse(), Ok(Lent::<'static>::Name(Cow::Owned(_)))));
    assert_eq!(Kept::from(&*word).as_str(), "x");
}

#[test]
fn any_field_that_is_made_from_a_str() {
    #[derive(Debug, PartialEq)]
    struct Length(usize);
    impl From<&str> for Length {
        fn from(word: &str) -> Self {
            Self(word.len())
        }
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(from_str)]
    enum Measured {
        A,
        #[obst(other)]
        Other(Length),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(from_str, display)]
    enum Generic<S> {
        A,
        #[obst(other)]
        Other(S),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(from_str, display)]
    enum Dropped {
        A,
        #[obst(other)]
        Unknown,
    }
    assert_eq!("abc".parse(), Ok(Measured::Other(Length(3))));
    assert_eq!(Generic::<Rc<str>>::from("abc").to_string(), "abc");
    assert_eq!("A".parse(), Ok(Generic::<Box<str>>::A));
    assert_eq!(Dropped::from("abc").to_string(), "Unknown");
}

#[test]
fn an_enum_from_a_macro() {
    macro_rules! open {
        ($name:ident $(<$lifetime:lifetime>)?, $field:ty) => {
            #[derive(Table)]
            #[obst(display)]
            enum $name $(<$lifetime>)? { A, #[obst(other)] Other($field) }
        };
    }
    open!(Owned, String);
    open!(Borrowed<'t>, &'t str);
    assert_eq!(format!("{}{}", Owned::from("x"), Borrowed::from("y")), "xy");
}

#[test]
fn a_hidden_alias_is_found() {
    assert_eq!(["WEB", "httpx"].map(Scheme::lookup), [Some(Scheme::Http), Some(Scheme::Http)]);
    assert_eq!(Scheme::longest_prefix("httpx:"), Some((Scheme::Http, 5)));
    assert_eq!(Scheme::longest_prefix("web:"), Some((Scheme::Http, 3)));
    assert_eq!(StaticMap::of::<Scheme>().get_key_value("web"), Some((&"http", &Scheme::Http)));
}

#[test]
fn a_hidden_alias_is_never_listed_or_suggested() {
    assert_eq!(Scheme::KEYS, ["http", "h", "gopher"]);
    assert!(Scheme::entries().eq([("http", Scheme::Http), ("gopher", Scheme::Gopher)]));
    assert_eq!(StaticMap::of::<Scheme>().get_key("Gopher"), Some(&"gopher"));
    assert_eq!((Scheme::suggest("wbe"), Scheme::suggest("httpxx")), (None, Some("http")));

    #[derive(Debug, PartialEq, Table)]
    enum Sign {
        #[obst(key = '-', hidden_alias = '\u{2010}'..='\u{2015}')]
        Minus,
    }
    assert_eq!((Sign::KEYS, Sign::lookup('\u{2013}')), (&['-'][..], Some(Sign::Minus)));
}

#[test]
fn an_error_type_of_the_users() {
    #[derive(Debug, PartialEq)]
    struct Failure<A, B>(A, B);
    impl From<UnknownWord> for Failure<String, u8> {
        fn from(unknown: UnknownWord) -> Self {
            Self(unknown.to_string(), 2)
        }
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(from_str, error = "Failure<String, u8>", noun = "mode")]
    enum Mode {
        Quick,
        Err,
    }
    #[derive(Debug, Table)]
    #[obst(from_str, error = Box<dyn std::error::Error + Send + Sync>)]
    enum Boxed {
        Quick,
    }
    let message = "unknown mode `Quik`; did you mean `Quick`?".to_owned();
    assert_eq!(["Err", "Quik"].map(str::parse), [Ok(Mode::Err), Err(Failure(message, 2))]);
    assert!("x".parse::<Boxed>().unwrap_err().is::<UnknownWord>());
}

#[test]
fn discriminants_are_keys() {
    #[derive(Clone, Copy, Debug, PartialEq, Table)]
    #[obst(key_type = i64)]
    #[repr(i16)]
    enum Code {
        Zero,
        Low = -2,
        #[cfg(any())]
        Never,
        Next,
        #[obst(skip)]
        Skipped = 1 << 2,
        #[obst(alias = 500..=599)]
        Hex = 0x1_0i16,
        Last,
    }
    assert_eq!((Code::LEN, Code::Skipped as i64), (5, 4));
    assert!(Code::entries().all(|(keys, code)| keys == (code as i64..=code as i64)));
    assert_eq!([4, 17, 503].map(Code::lookup), [None, Some(Code::Last), Some(Code::Hex)]);
}

#[test]
fn a_written_key_overrules_the_discriminant() {
    #[derive(Debug, PartialEq, Table)]
    #[obst(key_type = u8)]
    #[repr(u8)]
    enum Byte {
        #[obst(key = 7)]
        Written = 1,
        Plus = b'+',
    }
    #[derive(Debug, PartialEq, Table)]
    enum Named {
        A = 1,
    }
    assert_eq!((Byte::KEYS, Named::KEYS), (&[7, b'+'][..], &["A"][..]));
}

#[derive(Debug, PartialEq, Table)]
#[obst(rename_all = "kebab-case", from_str, as_ref, into, try_from, iter, list_keys)]
enum Input<'a, T> {
    #[obst(hidden_alias = "blur")]
    FocusLost,
    #[obst(skip, as_str = "wheel")]
    Scroll(&'a T),
    #[obst(alias = "exit")]
    Quit,
}

#[test]
fn the_standard_conversions() {
    let (number, quit) = (1, Input::<u8>::Quit);
    let words: [&'static str; 3] = [(&quit).into(), quit.into(), Input::Scroll(&number).into()];
    assert_eq!(words, ["quit", "quit", "wheel"]);
    assert_eq!(Input::Scroll(&number).as_ref(), "wheel");
    assert_eq!(Input::<u8>::try_from("blur"), Ok(Input::FocusLost));
    assert_eq!(Input::<u8>::try_from("wheel"), "wheel".parse());
    assert!(Input::<u8>::iter().rev().eq([Input::Quit, Input::FocusLost]));
}

#[test]
fn errors_list_the_keys_that_are_not_hidden() {
    let list = "expected one of `focus-lost`, `quit`, `exit`";
    let error = |word: &str| Input::<u8>::try_from(word).unwrap_err().to_string();
    assert_eq!(error("x"), format!("unknown keyword `x`; {list}"));
    assert_eq!(error("qiut"), format!("unknown keyword `qiut`; did you mean `quit`? ({list})"));

    #[derive(Debug, Table)]
    #[obst(from_str, list_keys)]
    #[rustfmt::skip]
    enum Long { A, B, C, D, E, F, G, H, I, J, K, L, M, N }
    assert!("xyz".parse::<Long>().unwrap_err().to_string().ends_with("`K`, `L` and 2 more"));
    // If `UnknownWord` had 128 bytes or more, clippy's `result_large_err` would warn about every
    // function that returns it.
    assert!(size_of::<UnknownWord>() < 128);
}

#[test]
fn the_conversions_with_an_other_variant() {
    #[derive(Debug, PartialEq, Table)]
    #[obst(as_ref, into, try_from, iter)]
    enum Lent<'a> {
        If,
        #[obst(other)]
        Name(&'a str),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(as_ref, display)]
    enum Outer<'a> {
        Else,
        #[obst(other)]
        Inner(Lent<'a>),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(into)]
    enum Dropped {
        #[obst(other, as_str = "?")]
        Unknown,
    }
    let word = String::from("x");
    assert!(std::ptr::eq(<&str>::from(Lent::from(&*word)), &*word));
    assert!(Lent::iter().eq([Lent::If]));
    assert_eq!(["If", "Else"].map(Outer::from), [Outer::Inner(Lent::If), Outer::Else]);
    assert_eq!([Outer::from("x").as_ref(), Dropped::from("x").into()], ["x", "?"]);
}

#[test]
fn numbers_both_ways() {
    #[derive(Debug, PartialEq, Table)]
    #[obst(key_type = i8, try_from, into, iter, list_keys, noun = "sign")]
    enum Sign {
        Minus = -1,
        Zero = 0,
        #[obst(key = 1, alias = 2..=127)]
        Plus = 9,
        #[obst(skip)]
        Unused = -9,
    }
    assert_eq!([-1, 0, 50].map(Sign::try_from), [Sign::Minus, Sign::Zero, Sign::Plus].map(Ok));
    assert!(Sign::iter().chain([Sign::Unused]).map(i8::from).eq([-1, 0, 1, -9]));
    let error: Box<dyn std::error::Error> = Sign::try_from(-9).unwrap_err().into();
    assert_eq!(error.to_string(), "unknown sign `-9`; expected one of `-1`, `0`, `1`, `2..=127`");

    #[derive(Debug, PartialEq)]
    struct Failure(char);
    impl From<obst::UnknownKey<char>> for Failure {
        fn from(unknown: obst::UnknownKey<char>) -> Self {
            Self(unknown.key)
        }
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(try_from, into, error = Failure)]
    enum Mark {
        #[obst(key = '!')]
        Error,
    }
    assert_eq!(['!', '?'].map(Mark::try_from), [Ok(Mark::Error), Err(Failure('?'))]);
    assert_eq!(char::from(Mark::Error), '!');
}

#[test]
fn the_other_variant_keeps_an_unknown_number() {
    #[derive(Clone, Debug, PartialEq, Table)]
    #[obst(key_type = u16, into)]
    #[repr(u16)]
    enum Record<T> {
        A = 1,
        Mx = 15,
        #[obst(other)]
        Unknown(T),
    }
    #[derive(Debug, PartialEq, Table)]
    #[obst(key_type = usize, into)]
    enum Dropped {
        Known,
        #[obst(other)]
        Unknown = 255,
    }
    assert_eq!([15, 16].map(Record::from), [Record::Mx, Record::Unknown(16u16)]);
    assert!((0..=u16::MAX).all(|number| u16::from(Record::<Record<u16>>::from(number)) == number));
    assert_eq!([0, 7].map(Dropped::from).map(usize::from), [0, 255]);
}

#[test]
fn every_part_of_an_enum_may_be_a_fragment() {
    macro_rules! declare {
        (#[$outer:meta] #[$own:meta] $vis:vis, $life:lifetime $bound:path, $word:ty, $two:expr, $obst:path) => {
            #[derive(obst::Table, Debug, PartialEq)]
            #[$outer]
            #[obst(crate = $obst)]
            $vis enum Word<$life, T: $bound + Into<u64> = u8, const N: usize = { 1 + 1 }>
            where
                fn(T) -> [T; N]: Copy,
            {
                If,
                #[obst(skip)]
                Many([T; N]),
                #[$own]
                Name { #[doc = "Any other."] text: $word },
            }
            #[derive(obst::Table, Debug, PartialEq)]
            #[obst(key_type = i8)]
            $vis enum Number { Low = -$two, Next, High = ($two) }
        };
    }
    declare!(#[obst(rename_all = "lowercase")] #[obst(other)], 'a Copy, &'a str, 2, ::obst);
    assert_eq!(<Word>::from("if"), Word::If);
    assert_eq!(<Word>::from("x"), Word::Name { text: "x" });
    assert_eq!(<Word>::Many([1, 2]).as_str(), "many");
    assert_eq!(Number::KEYS, [-2, -1, 2]);
}

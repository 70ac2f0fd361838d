//! Tests that a `match` behaves the same with `#[optimize]` as without it.
#![allow(clippy::manual_range_patterns, clippy::match_overlapping_arm)]
#![allow(clippy::useless_concat, clippy::wildcard_in_or_patterns)]

use std::cell::RefCell;
use std::fmt::Debug;
use std::task::{Context, Poll, Waker};

const WORDS: [&str; 12] =
    ["", "if", "If", "i", "iff", "do", "else", "elif", "for", "7", "é", "end"];

thread_local!(static EVENTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

fn note<T: Debug>(value: T) -> T {
    EVENTS.with_borrow_mut(|events| events.push(format!("{value:?}")));
    value
}

/// A temporary value that logs an event when it is dropped.
struct Noisy<T: Debug>(T);

impl<T: Debug> Drop for Noisy<T> {
    fn drop(&mut self) {
        note(("dropped", &self.0));
    }
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("nothing here waits"),
    }
}

/// Compiles a function three ways: plain, with `#[optimize]`, and with
/// `#[optimize(layout = textbook)]`. All three must have the same results and side effects.
macro_rules! twins {
    ($(#[test] $name:ident for $input:pat in $inputs:expr => $call:expr; { $($function:tt)* })*) => {$(
        #[test]
        fn $name() {
            for $input in $inputs {
                let plain = { $($function)* note($call); EVENTS.take() };
                let tree = { #[obst::optimize] $($function)* note($call); EVENTS.take() };
                let textbook = { #[obst::optimize(layout = textbook)] $($function)* note($call); EVENTS.take() };
                assert_eq!([&tree, &textbook], [&plain; 2]);
            }
        }
    )*};
}

twins! {
    #[test] or_patterns_and_bindings for word in WORDS => f(word); {
        fn f(word: &str) -> (u8, &str) {
            match word {
                | "if" | "" => (0, "short"),
                key @ ("else" | "elif") => (1, key),
                outer @ (inner @ "do" | inner @ "for") => (inner.len() as u8, outer),
                mut key @ "end" => { key = &key[1..]; (2, key) }
                other => (3, other),
            }
        }
    }

    #[test] guards_fall_through_in_order for word in WORDS => [0, 1, 2, 3].map(|n| f(word, n)); {
        fn f(word: &str, n: u8) -> u8 {
            match word {
                "if" if note(n == 0) => 0,
                other if note(other.len() == 2 && n == 1) => 1,
                "do" | "if" if note(n == 2) => 2,
                "if" => 3,
                "else" | _ if note(n == 3) => 4,
                "else" => 5,
                _ => 6,
            }
        }
    }

    #[test] control_flow_leaves_the_match for start in 0..WORDS.len() => f(&WORDS[start..]); {
        fn f(words: &[&str]) -> Option<u32> {
            let mut sum = 0;
            'words: for &word in words {
                sum += 'value: {
                    match word {
                        "if" => continue 'words,
                        "do" => break 'words,
                        "else" => return Some(100),
                        "for" => break 'value 5,
                        "7" | "é" => word.parse::<u32>().ok()?,
                        _ => 1,
                    }
                };
            }
            Some(sum)
        }
    }

    #[test] the_scrutinee_is_evaluated_once_and_may_leave for word in WORDS => f(word); {
        fn f(word: &str) -> Option<u8> {
            Some(match note(word.get(1..)?) { "f" => 0, "lse" if note(false) => 1, _ => 2 })
        }
    }

    #[test] temporaries_outlive_the_arms for word in WORDS => f(word); {
        fn f(word: &str) -> usize {
            let _local = Noisy("local");
            let found = match Noisy(word.to_owned()).0.as_str() {
                "if" if Noisy("guard").0.is_empty() => note(0),
                "do" => Noisy("arm").0.len(),
                "end" => return note(9),
                other => note(other.len()),
            };
            match Noisy(word).0 { "if" => note(found), _ => note(1) }
        }
    }

    #[test] temporaries_of_other_types for word in WORDS => f(word); {
        fn f(word: &str) -> usize {
            match Noisy(word).0.as_bytes() { b"if" => note(0), other => note(other.len()) }
        }
    }

    #[test] nested_matches_and_closures for word in WORDS => WORDS.map(|next| f(word, next)); {
        fn f(word: &str, next: &str) -> u8 {
            let rank = |word| match word { "if" => 1, "do" => 2, _ => 0 };
            match match word { "elif" => "if", other => other } {
                "if" => match next { "do" => 10, "if" => 11, _ => rank(next) },
                "do" if match next { "end" => true, "for" => note(true), _ => false } => 12,
                _ => match next.parse::<u8>() { Ok(7) => match word { "7" => 13, _ => 14 }, _ => 15 },
            }
        }
    }

    #[test] async_functions for word in WORDS => finish(f(word)); {
        async fn f(word: &str) -> u8 {
            match async { word }.await { "if" => async { 1 }.await, "do" => 2, _ => 3 }
        }
    }

    #[test] const_functions for word in WORDS => (const { f(b"if", b"ab") }, f(word.as_bytes(), b"cd")); {
        const fn f(word: &[u8], pair: &[u8; 2]) -> [u8; 2] {
            match word {
                b"if" | b"do" => match pair { b"ab" => [0, 0], other => *other },
                [first, .., last] => [*first, *last],
                _ => [1, 1],
            }
        }
    }

    #[test] const_functions_on_numbers for n in i8::MIN..=i8::MAX => (const { f(-1) }, f(n)); {
        const fn f(n: i8) -> i8 {
            match n { -128 => 0, -1 | 1 => 1, small @ 2..10 => small, other => other / 2 }
        }
    }

    #[test] overlapping_ranges for n in 0..=u8::MAX => f(n); {
        fn f(n: u8) -> u8 {
            match n {
                5 => 0,
                0..=9 if note(n & 1 == 0) => 1,
                7 => 2,
                3..=20 => 3,
                30..40 if note(n > 35) => 4,
                30..40 => 5,
                35..=50 => 6,
                200.. => 7,
                ..100 => 8,
                _ => 9,
            }
        }
    }

    #[test] exhaustive_integers for n in i8::MIN..=i8::MAX => f(n); {
        fn f(n: i8) -> i8 {
            match n { i8::MIN..=-2 => 0, -1 => 1, 0 => 2, n @ 1..=127 => n }
        }
    }

    #[test] exhaustive_chars for char in ['\0', 'a', '\u{D7FF}', '\u{E000}', char::MAX] => f(char); {
        fn f(char: char) -> u8 {
            match char { '\0'..='\u{D7FF}' => 0, '\u{E000}'..='\u{10FFFF}' => 1 }
        }
    }

    #[test] exhaustive_slices for word in WORDS => f(word.as_bytes()); {
        #[deny(unused_variables)]
        fn f(word: &[u8]) -> u8 {
            match word { b"" => 0, b"if" => 1, [first, ..] => *first }
        }
    }

    #[test] the_first_alternative_binds for word in WORDS => f(word.as_bytes()); {
        #[allow(unreachable_patterns)]
        fn f(word: &[u8]) -> &[u8] {
            match word { rest @ b"do" | [b'i', rest @ ..] | rest @ b"if" => rest, _ => &[] }
        }
    }

    #[test] the_widest_integers for n in [0, 1, 1 << 127, u128::MAX - 1, u128::MAX] => f(n); {
        fn f(n: u128) -> [u8; 3] {
            [
                match n { 0 | 1 => 0, _ => 1 },
                match n { 1 => 0, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF => 1, _ => 2 },
                match n as i128 { -170141183460469231731687303715884105728 => 0, -1 => 1, _ => 2 },
            ]
        }
    }

    #[test] constants_as_patterns for word in WORDS => f(word); {
        fn f(word: &str) -> u8 {
            const DO: &str = "do";
            mod words { pub const END: &str = "end"; }
            macro_rules! seven { () => { "7" } }
            match word {
                "if" | DO => 0,
                words::END if note(false) => 1,
                "end" | concat!("el", "se") | stringify!(for) => 2,
                seven!() => 3,
                _ => 4,
            }
        }
    }

    #[test] numeric_constants_as_patterns for n in 0..=u8::MAX => f(n); {
        fn f(n: u8) -> u8 {
            const LOW: u8 = 4;
            match n { LOW => 0, 0..=LOW => 1, b'a' | 9 => 2, u8::MAX => 3, 5..u8::MAX => 4 }
        }
    }

    #[test] arms_under_cfg for word in WORDS => f(word); {
        fn f(word: &str) -> u8 {
            match word {
                #[cfg(any())] "if" => missing(),
                #[cfg(not(any()))] "if" => 1,
                #[cfg(any())] "do" => missing(),
                #[cfg(any())] _ => missing(),
                #[allow(unused_variables)] key @ "end" => 2,
                _ => 3,
            }
        }
    }

    #[test] byte_arrays for tag in [*b"RIFF", *b"WAVE", *b"RIFX", *b"fmt "] => f(tag); {
        fn f(tag: [u8; 4]) -> [u8; 4] {
            match &tag { b"RIFF" => [0; 4], [b'R', ..] => [1; 4], key @ b"WAVE" => *key, other => *other }
        }
    }

    #[test] references for n in 0..12 => f(&n, &&'b', &mut (n + 1)); {
        fn f(n: &u32, char: &&char, unique: &mut u32) -> [u32; 3] {
            [
                match n { 1 | 2 => 0, &3 => 1, n @ 4..=6 => *n, &other => other },
                match char { 'a' => 0, 'b'..='z' => 1, _ => 2 },
                match *unique { 1 => { *unique += 5; *unique } 2 => 0, _ => *unique },
            ]
        }
    }

    #[test] types_are_still_inferred for word in WORDS => f(word); {
        fn f(word: &str) -> u64 {
            let count = word.bytes().map(u64::from).sum();
            match count { 0 | 207 => count, other => other }
        }
    }

    #[test] other_code_is_left_as_written for word in WORDS => f(word); {
        fn f(word: &str) -> (&'static str, u8) {
            const fn inner(n: u8) -> u8 { match n { 0 => 1, _ => 2 } }
            match word {
                "if" => (stringify!(match a+b { "x"=>c::d }), const { match 1 { 1 => 3, _ => 4 } }),
                _ => ("", inner(word.len() as u8)),
            }
        }
    }
}

#[rustversion::since(1.95)]
twins! {
    #[test] guards_with_patterns for word in WORDS => [0, 1, 2, 3].map(|n| f(word, n)); {
        fn f(word: &str, n: u8) -> u8 {
            match word {
                "do" | "if" if note(n == 2) => 2,
                "7" | "end" if let Ok(digit) = word.parse::<u8>() => digit,
                "if" => 3,
                _ => 6,
            }
        }
    }
}

struct Lexer<'a>(&'a str, u8);

impl<'a> Lexer<'a> {
    const END: &'static str = "end";

    #[obst::optimize]
    fn step<T: From<u8>>(&mut self) -> Result<T, &'a str>
    where
        Self: Sized,
    {
        #![allow(unused_parens)]
        match self.0 {
            #[weight(5)]
            "if" => self.0 = "end",
            Self::END => self.1 += (1),
            #[weight(20)]
            other => return Err(other),
        }
        Ok(self.1.into())
    }
}

trait Ranked {
    fn word(&self) -> &str;

    #[obst::optimize(ignore_case, layout = hashed)]
    fn rank(&self) -> u8 {
        match self.word() {
            "if" => 1,
            "END" => 2,
            _ => 0,
        }
    }
}

impl Ranked for Lexer<'_> {
    #[obst::optimize(profile = "tests/data/counts.tsv")]
    fn word(&self) -> &str {
        match self.0 {
            "if" | "" => "IF",
            other => other,
        }
    }
}

#[test]
fn methods_and_traits() {
    let mut lexer = Lexer("if", 0);
    assert_eq!((lexer.rank(), lexer.step(), lexer.rank(), lexer.step()), (1, Ok(0u32), 2, Ok(1u8)));
    assert_eq!(Lexer("x", 0).step::<u8>(), Err("x"));
}

twins! {
    #[test] matches_calls for word in WORDS => f(word); {
        fn f(word: &str) -> (bool, bool, bool) {
            let is_short = !matches!(note(word), "if" | "do" | "7" if note(word.len()) == 2,);
            (is_short, matches!(Some(word), Some("for")), std::matches!(word, "end"))
        }
    }
}

twins! {
    #[test] wrapping_literals for code in [0, 1, i32::MIN + 0x4005] => f(code); {
        #[allow(overflowing_literals)]
        fn f(code: i32) -> u8 {
            match code { 0x8000_4005 => 1, 0 => 2, _ => 0 }
        }
    }
    #[test] an_arms_lint_levels for number in 0..20 => f(number); {
        #[deny(deprecated, unreachable_patterns)]
        fn f(number: u8) -> u8 {
            #[deprecated]
            const OLD: u8 = 3;
            match number {
                #[allow(deprecated)] OLD => 1,
                10..=19 => 2,
                #[allow(unreachable_patterns)] 15 => 3,
                _ => 0,
            }
        }
    }
}

#[test]
fn fragments_keep_their_meaning() {
    struct Both {
        call: fn() -> u8,
    }
    impl Both {
        fn call(&self) -> u8 {
            2
        }
    }
    macro_rules! name {
        ($name:ident = $($value:tt)*) => { stringify!($($value)*) };
    }
    macro_rules! twice {
        ($both:ident, $field:expr, $sum:expr, $wide:ty) => {{
            twice!(@ plain, $both, $field, $sum, $wide, inline);
            twice!(@ optimised, $both, $field, $sum, $wide, obst::optimize);
        }};
        (@ $name:ident, $both:ident, $field:expr, $sum:expr, $wide:ty, $attribute:meta) => {{
            #[$attribute]
            fn $name($both: &Both, word: &str) -> (u8, &'static str, bool, bool) {
                ($field(), name!(sum = $sum), word.len() as $wide < 3, matches!(word, "if"))
            }
            let both = Both { call: || 1 };
            assert_eq!(($name(&both, "if"), both.call()), ((1, "1 + 1", true, true), 2));
        }};
    }
    twice!(both, both.call, 1 + 1, u32);
}

#[test]
fn every_spelling_of_matches_ignores_case() {
    mod other {
        macro_rules! never {
            ($($anything:tt)*) => {
                false
            };
        }
        pub(crate) use never as matches;
    }
    #[obst::optimize(ignore_case)]
    #[expect(deprecated, reason = "the last literal is not folded")]
    fn f(word: &str) -> [bool; 4] {
        [
            matches!(word, "if"),
            std::matches!(word, "if"),
            ::core::matches!(word, "if"),
            other::matches!(word, "if"),
        ]
    }
    assert_eq!(f("IF"), [true, true, true, false]);
}

twins! {
    #[test] closures_infer_their_parameters for char in ['a', '7', 'x'] => f(char); {
        fn f(char: char) -> [u8; 4] {
            let of_char = |c| match c { 'a' => 1, c if c.is_ascii_digit() => 2, _ => 0 };
            let of_byte = |b| match b { 0..=b' ' => 1, b if b.is_ascii_digit() => 2, _ => 0 };
            let of_reference = |r| match r { &'a' => 1, r if r.is_ascii_digit() => 2, _ => 0 };
            let of_number = |n| match n { 97 => 1, other => other };
            [of_char(char), of_byte(char as u8), of_reference(&char), of_number(char as u8)]
        }
    }

    #[test] a_range_shows_its_type_at_either_end for byte in 0..=u8::MAX => f(byte); {
        fn f(byte: u8) -> u8 {
            match byte { 0..=b' ' => 1, 100..200u8 => 2, _ => 0 }
        }
    }

    #[test] reference_patterns for word in WORDS => f(&word); {
        fn f(word: &&str) -> usize {
            match word { &"if" | &"do" => 1, &(mut key @ "else") => { key = &key[1..]; key.len() } _ => 0 }
        }
    }

    #[test] references_in_const_functions for n in 0..12 => f(&&n, &mut (n + 1)); {
        const fn f(n: &&u32, unique: &mut u32) -> [u32; 2] {
            match unique { 1 | 2 => *unique = 7, 10.. => *unique = 0, _ => {} }
            [match n { 0 | 5 => 1, 6..9 => 2, _ => 3 }, *unique]
        }
    }

    #[test] unique_references_stay_usable for n in 0..4 => f(&mut (n * 2), &mut (&mut (n + 1),)); {
        fn f(variable: &mut u8, fields: &mut (&mut u8,)) -> [u8; 2] {
            match fields.0 { 1 | 2 => *fields.0 = 9, _ => {} }
            [match variable { 0 => std::mem::replace(variable, 7), other => *other + 1 }, *fields.0]
        }
    }

    #[test] numbers_in_concat for word in ["e1E3", "e1e3", "1e+3", "10.50", "255-1", "01", "a+b"] => f(word); {
        fn f(word: &str) -> u8 {
            match word {
                concat!("e", 1E3) => 1,
                concat!(1e+3) | concat!(1_0.50f32) => 2,
                concat!(0xFFu8, -1) | concat!(01f64) => 3,
                stringify!(a+b) => 4,
                _ => 0,
            }
        }
    }

    #[test] constants_with_generic_arguments for word in WORDS => f(word); {
        fn f(word: &str) -> (u8, bool) {
            struct Words<A, B>(A, B);
            impl<A, B> Words<A, B> { const DO: &str = "do"; }
            (match word { Words::<u8, u8>::DO | "if" => 1, _ => 0 }, matches!(word, Words::<u8, u8>::DO | "7"))
        }
    }
}

mod hidden_standard_macros {
    use super::*;

    macro_rules! concat {
        ($first:literal, $second:literal) => {
            $second
        };
    }

    twins! {
        #[test] mean_what_they_expand_to for word in WORDS => f(word); {
            fn f(word: &str) -> u8 {
                match word { concat!("i", "do") | "end" => 1, concat!("el", "") => 2, "if" => 3, _ => 0 }
            }
        }
    }
}

#[test]
fn a_keyword_in_a_type_begins_no_item() {
    #[obst::optimize(ignore_case)]
    fn f(word: &str) -> [&'static str; 3] {
        let lasting: &'static str = match word {
            "get" => "found",
            _ => "missed",
        };
        let pointer: *const str = match word {
            "get" => "found",
            _ => "",
        };
        let call: fn() -> &'static str = match word {
            "get" => || "found",
            _ => || "missed",
        };
        [lasting, if (pointer as *const [u8]).is_empty() { "missed" } else { "found" }, call()]
    }
    assert_eq!([f("GET"), f("PUT")], [["found"; 3], ["missed"; 3]]);
}

#[test]
fn fragments_in_the_signature_keep_their_meaning() {
    macro_rules! define {
        ($len:expr, $shown:ty) => {
            #[obst::optimize]
            fn f(word: &str, _: &$shown) -> [bool; $len * 2] {
                [matches!(word, "if"); $len * 2]
            }
        };
    }
    define!(1 + 1, dyn Debug + Sync);
    assert_eq!(f("if", &1), [true; 4]);
}

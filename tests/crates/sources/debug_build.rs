//! The program that `tests/crates/debug_build.rs` builds. That test replaces the placeholder in
//! `main` with calls of `check!`.

use obst::Class;

const _: () = assert!(cfg!(debug_assertions));

/// Looks up each key, and each word that differs from a key in one byte.
fn check_lookups(keys: &[&str], position: fn(&[u8]) -> Option<usize>) {
    for key in keys {
        for at in 0..key.len() {
            for flip in [0, 1, 0x80] {
                let mut word = key.as_bytes().to_vec();
                word[at] ^= flip;
                assert_eq!(position(&word), keys.iter().position(|key| key.as_bytes() == word));
            }
        }
    }
}

fn check_scans() {
    obst::table! { struct Letter: char { 'a'..='z', 'é' } }
    for len in 0..70 {
        let (letters, digits) = ("a".repeat(len), "7".repeat(len));
        assert_eq!(Letter::span(&format!("{letters}é{digits}")), len + 2);
        assert_eq!(Letter::find(&format!("{digits}é{letters}")), Some(len));
    }
}

fn main() {
    check_scans();
    let mut tables = 0;
    macro_rules! check {
        ($layout:ident: $($key:literal),*) => {{
            obst::table! { #[obst(layout = $layout)] struct T: str { $($key),* } }
            check_lookups(&[$($key),*], T::position_bytes);
            tables += 1;
        }};
    }
    CHECKS
    println!("{tables} tables");
}

//! Calls the three copies of each random function, and prints whether the two optimised copies have
//! the same results and side effects as the plain one.

macro_rules! word {
    () => {
        "else"
    };
}

mod folded;
mod optimized;
mod plain;

use std::cell::RefCell;
use std::fmt::Debug;
use std::future::Future;
use std::task::{Context, Poll, Waker};

type Function = fn(&str, u8, char) -> u32;

const END: &str = "end";
#[allow(non_upper_case_globals)]
const lower: &str = "do";
#[deprecated]
const OLD: &str = "elif";

struct Words<A, B>(A, B);

impl<A, B> Words<A, B> {
    const FOR: &'static str = "for";
}

struct Holder<'a> {
    text: &'a str,
    number: u32,
}

#[repr(C, packed)]
struct Packed(u8, u32);

thread_local!(static EVENTS: RefCell<String> = const { RefCell::new(String::new()) });

/// Logs a value in lower case, so that the log does not depend on the case of the input.
fn seen(value: impl Debug) -> u32 {
    let shown = format!("{value:?};").to_ascii_lowercase();
    // A byte slice prints as numbers, and those differ between `a` and `A`. So only the number of
    // bytes is logged.
    let shown = if shown.starts_with('[') { "bytes;".repeat(shown.split(',').count()) } else { shown };
    EVENTS.with_borrow_mut(|events| *events += &shown);
    shown.len() as u32 / 2
}

fn note<T: Debug>(value: T) -> T {
    seen(&value);
    value
}

/// A temporary value that logs an event when it is dropped.
struct Noisy<T: Debug>(T);

impl<T: Debug> Drop for Noisy<T> {
    fn drop(&mut self) {
        seen("dropped");
        seen(&self.0);
    }
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("nothing here waits"),
    }
}

fn outcomes(function: Function, spell: fn(&str) -> String) -> Vec<(u32, String)> {
    let words = "if,,do,else,for,é,end,elif,10.0-2,i,iff,a key of more than sixteen bytes";
    let mut all = Vec::new();
    for word in words.split(',').map(spell) {
        for (at, n) in [0, 1, 2, 3, 4, 5, 9, 19, 20, 32, 33, 97, 100, 255].into_iter().enumerate() {
            let c = ['+', 'é', '0', '5', '9', '\0', ':', '😀'][(at + word.len()) % 8];
            all.push((function(&word, n, c), EVENTS.take()));
        }
    }
    all
}

fn main() {
    for (index, &function) in plain::ALL.iter().enumerate() {
        let [lower_case, upper_case] = [str::to_owned, str::to_ascii_uppercase];
        let expected = outcomes(function, lower_case);
        let optimized = outcomes(optimized::ALL[index], lower_case) == expected
            && outcomes(optimized::ALL[index], upper_case) == outcomes(function, upper_case);
        let folded = outcomes(folded::ALL[index], upper_case) == expected;
        let [optimized, folded] = [optimized, folded].map(|same| if same { "same" } else { "other" });
        println!("{optimized} {folded}");
    }
}

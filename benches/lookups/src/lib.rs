//! Code that the lookup benchmarks share.
//!
//! A contender is one lookup table to be timed. A build script uses [`Source`] to compile each
//! contender into the three timing loops of the module [`callers`]. At run time, a [`Race`] times
//! the contenders on one stream of words from a [`Workload`].

pub mod callers;
mod print;
mod race;
mod source;
mod workload;

pub use print::{cell, print_ratios, print_times, row};
pub use race::Race;
pub use source::{LOOKUP, Source};
pub use workload::{LOWER, Stream, Workload};

/// One lookup table to be timed, with a copy of each timing loop that calls it.
#[derive(Clone, Copy)]
pub struct Contender {
    pub workload: &'static str,
    /// The stream of words whose counts the table was optimised for. The table is timed only on
    /// that stream. If this is `None`, the table is timed on every stream of its workload.
    pub stream: Option<&'static str>,
    pub name: &'static str,
    pub callers: [fn(&callers::Words<'_>) -> u64; 3],
}

/// Copies `word` into `buffer` in lower case. Returns `None` if the word does not fit. Every key
/// fits in the buffer, so a longer word cannot be a key.
#[inline(always)]
pub fn lowered<'a>(word: &str, buffer: &'a mut [u8; 32]) -> Option<&'a [u8]> {
    let lowered = buffer.get_mut(..word.len())?;
    lowered
        .iter_mut()
        .zip(word.bytes())
        .for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    Some(lowered)
}

/// Defines a module that holds one table and its own copy of each timing loop in `callers`. The
/// table's lookup is inlined into those copies.
#[macro_export]
macro_rules! contender {
    ($module:ident, in_place, { $($table:tt)* }) => {
        mod $module {
            use $crate::callers::{self, MISS, Words};

            $($table)*

            #[inline(always)]
            fn lookup(text: &[u8], (start, end): (usize, usize)) -> Option<u32> {
                Some(*Keys::lookup_in(text, start..end, &MISS)).filter(|&value| value != MISS)
            }

            pub const CALLERS: [fn(&Words<'_>) -> u64; 3] = [value, branch, dispatch];

            fn value(words: &Words<'_>) -> u64 {
                callers::value_in_place(words, #[inline(always)] |text, span| *Keys::lookup_in(text, span, &MISS))
            }

            fn branch(words: &Words<'_>) -> u64 {
                let text = words.text;
                callers::branch(&words.spans, #[inline(always)] |span| lookup(text, span))
            }

            fn dispatch(words: &Words<'_>) -> u64 {
                let text = words.text;
                callers::dispatch(&words.spans, #[inline(always)] |span| lookup(text, span))
            }
        }
    };
    ($module:ident, $field:ident, |$word:ident: $type:ty| $lookup:block) => {
        mod $module {
            #[allow(unused_imports, reason = "only some tables need a helper")]
            use super::*;

            #[inline(always)]
            fn lookup($word: $type) -> Option<u32> $lookup

            $crate::contender!(@ $field: value, branch, dispatch);
        }
    };
    (@ $field:ident: $($caller:ident),*) => {
        pub const CALLERS: [fn(&$crate::callers::Words<'_>) -> u64; 3] = [$($caller),*];
        $(fn $caller(words: &$crate::callers::Words<'_>) -> u64 {
            $crate::callers::$caller(&words.$field, #[inline(always)] |word| lookup(word as _))
        })*
    };
}

//! What the suites of lookups share: the workloads, the callers, the source that joins a table to
//! the callers, and the race.

pub mod callers;
mod print;
mod race;
mod source;
mod workload;

pub use print::{cell, print_ratios, print_times, row};
pub use race::Race;
pub use source::{LOOKUP, Source};
pub use workload::{LOWER, Stream, Workload};

/// One table, compiled into each caller.
#[derive(Clone, Copy)]
pub struct Contender {
    pub workload: &'static str,
    /// The stream that it is tuned for, if it is.
    pub stream: Option<&'static str>,
    pub name: &'static str,
    pub callers: [fn(&callers::Words<'_>) -> u64; 3],
}

/// The word in lower case. No key is longer than the buffer.
#[inline(always)]
pub fn lowered<'a>(word: &str, buffer: &'a mut [u8; 32]) -> Option<&'a [u8]> {
    let lowered = buffer.get_mut(..word.len())?;
    lowered
        .iter_mut()
        .zip(word.bytes())
        .for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    Some(lowered)
}

/// Defines a table once, and offers it to each caller for inlining.
#[macro_export]
macro_rules! contender {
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

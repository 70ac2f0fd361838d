//! What the lookup suite and its rivals share: the workloads, the callers, and the source that
//! joins a table to the callers.

pub mod callers;
mod source;
mod workload;

pub use source::Source;
pub use workload::{Stream, Workload};

/// One table, compiled into each caller.
pub struct Contender {
    pub workload: &'static str,
    /// The stream that it is tuned for, if it is.
    pub stream: Option<&'static str>,
    pub name: &'static str,
    pub callers: [fn(&callers::Words<'_>) -> u64; 3],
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

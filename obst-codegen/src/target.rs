//! Where generated code goes.

use proc_macro2::TokenStream;
use quote::quote;

/// What compiles the emitted code.
#[derive(Clone, Default)]
pub enum Target {
    /// The rustc that runs the macro, with the crate `obst` at hand.
    #[default]
    Macro,
    /// A crate with no dependency, from a file that people read.
    #[cfg_attr(not(feature = "generate"), allow(dead_code))]
    Source {
        /// The path of the module that the helpers are copied into.
        helpers: TokenStream,
        /// Whether a Rust before 1.85 must compile it.
        is_old_rust: bool,
    },
}

impl Target {
    pub fn is_source(&self) -> bool {
        matches!(self, Self::Source { .. })
    }

    pub fn is_old_rust(&self) -> bool {
        matches!(self, Self::Source { is_old_rust: true, .. })
    }

    /// The keyword for a function that searches. In old Rust a `const fn` cannot name a `static`.
    pub fn constness(&self) -> Option<TokenStream> {
        (!self.is_old_rust()).then(|| quote!(const))
    }

    /// The path of the functions that a search calls, given that of the crate.
    pub fn helpers(&self, obst: &TokenStream) -> TokenStream {
        match self {
            Self::Macro => quote!(#obst::__private::search),
            Self::Source { helpers, .. } => helpers.clone(),
        }
    }
}

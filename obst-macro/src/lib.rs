//! The entry points of obst's macros. `obst` re-exports and documents them, and `obst-codegen`
//! does the work.

mod page;

use obst_codegen::expand;
use proc_macro::{Literal, TokenStream, TokenTree};

/// Implements `obst::table!`. That wrapper macro passes `$crate;` and then the user's input.
#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    expand::table(input.into(), None).into()
}

/// The second pass over a `table!` that has `#[cfg]`s, after rustc has evaluated them.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn configured_table(input: TokenStream, answers: TokenStream) -> TokenStream {
    expand::table(input.into(), Some(answers.into())).into()
}

/// This macro is defined in the crate `obst-macro`; use it as `obst::Table`.
#[proc_macro_derive(Table, attributes(obst))]
pub fn derive_table(input: TokenStream) -> TokenStream {
    expand::derive(input.into()).into()
}

/// This macro is defined in the crate `obst-macro`; use it as `obst::optimize`.
#[proc_macro_attribute]
pub fn optimize(options: TokenStream, function: TokenStream) -> TokenStream {
    expand::optimize(options.into(), function.into()).into()
}

/// Expands to the text of `docs/NAME.md` for rustdoc, or to that of the README if no name is given.
#[doc(hidden)]
#[proc_macro]
pub fn page(name: TokenStream) -> TokenStream {
    let file = if name.is_empty() { "README.md".into() } else { format!("docs/{name}.md") };
    let folder =
        std::path::PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    match page::page(&folder.join(&file)) {
        Ok(text) => TokenTree::from(Literal::string(&text)).into(),
        Err(cause) => {
            format!("compile_error!({:?})", format!("{file}: {cause}")).parse().unwrap_or_default()
        }
    }
}

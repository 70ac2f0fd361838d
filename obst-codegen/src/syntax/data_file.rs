//! The files that options name.

use std::path::{Path, PathBuf};

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Result;
use syn::parse::ParseStream;

use super::literal::{Wanted, computed_text};
use crate::tokens::between;

/// A key or profile file.
pub struct DataFile {
    pub span: Span,
    /// As written, for messages.
    pub name: String,
    pub path: PathBuf,
    /// Makes an edit of the file rebuild the user's crate.
    pub tracker: TokenStream,
}

impl DataFile {
    pub fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (span, start, is_computed) = (input.span(), input.cursor(), !input.peek(syn::LitStr));
        let name = computed_text(input, Wanted::Path)?;
        let written = between(start, input.cursor());
        let root = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
        let mut path = root.join(&name);
        if is_computed && root.is_relative() && !path.exists() && Path::new(&name).exists() {
            // A build system whose paths are relative gives such a one in `env!("OUT_DIR")` too.
            path = PathBuf::from(&name);
        }
        // The tokens as written keep the output the same wherever the crate is built. But rustc
        // would look for a relative path beside the source file, so it must not be given one.
        let included = if Path::new(&name).is_absolute() {
            written.clone()
        } else if root.is_absolute() {
            quote!(::core::concat!(::core::env!("CARGO_MANIFEST_DIR"), "/", #written))
        } else {
            std::path::absolute(&path).unwrap_or_default().to_string_lossy().into_token_stream()
        };
        // The bytes of a constant would be stored in the rlib; those of an unused function are not.
        let tracker = quote!(
            const _: () = {
                fn _tracked() -> (&'static ::core::primitive::str, &'static [::core::primitive::u8]) {
                    (#written, ::core::include_bytes!(#included))
                }
            };
        );
        Ok(Self { span, name, path, tracker })
    }
}

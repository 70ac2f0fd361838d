//! The files that options name.

use std::path::PathBuf;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Result;
use syn::parse::ParseStream;

use super::literal;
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
        let (span, start) = (input.span(), input.cursor());
        let name = literal::path(input)?;
        let written = between(start, input.cursor());
        let root = std::env::var_os("CARGO_MANIFEST_DIR");
        let path = PathBuf::from(root.clone().unwrap_or_default()).join(&name);
        // The tokens as written keep the output the same wherever the crate is built.
        let included = if std::path::Path::new(&name).is_absolute() {
            written
        } else if root.is_some() {
            quote!(::core::concat!(::core::env!("CARGO_MANIFEST_DIR"), "/", #written))
        } else {
            std::path::absolute(&path).unwrap_or_default().to_string_lossy().into_token_stream()
        };
        let tracker = quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#included);
        );
        Ok(Self { span, name, path, tracker })
    }
}

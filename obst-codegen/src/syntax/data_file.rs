//! Parses the options that describe files: the paths in `keys` and `profile`, and `columns`.

use std::path::{Path, PathBuf};

use obst_files::{Column, Columns, Separator};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{Error, LitInt, Result};

use super::literal::{self, Wanted};
use super::options::{each_option, given_twice, inner_list, value_of};
use crate::report::{Report, unknown};
use crate::tokens::between;

/// A key or profile file.
pub struct DataFile {
    pub span: Span,
    /// The path as the user wrote it, for messages.
    pub name: String,
    pub path: PathBuf,
    /// An item that includes the file, so that cargo rebuilds the crate when the file changes.
    pub tracker: TokenStream,
}

impl DataFile {
    pub fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (span, start, is_computed) = (input.span(), input.cursor(), !input.peek(syn::LitStr));
        let name = literal::computed_text(input, Wanted::Path)?;
        let written = between(start, input.cursor());
        let root = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
        let mut path = root.join(&name);
        if is_computed && root.is_relative() && !path.exists() && Path::new(&name).exists() {
            // Some build systems set `CARGO_MANIFEST_DIR` and `OUT_DIR` to relative paths. A path
            // built from `OUT_DIR` is then relative to the current folder, and not to the crate.
            path = PathBuf::from(&name);
        }
        // Build the path for `include_bytes!`. It must be absolute, or rustc would look next to the
        // source file. Reuse the user's tokens if possible, so that no build folder is hard-coded.
        let included = if Path::new(&name).is_absolute() {
            written.clone()
        } else if root.is_absolute() {
            quote!(::core::concat!(::core::env!("CARGO_MANIFEST_DIR"), "/", #written))
        } else {
            std::path::absolute(&path).unwrap_or_default().to_string_lossy().into_token_stream()
        };
        // Include the file in a function, because rustc would store a constant's bytes in the rlib.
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

/// Parses `columns(key = "Description", weight = 4, value = "Value", separator = ";")`.
pub fn columns(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<Columns> {
    let list = inner_list(option, input, "key = \"Name\", weight = 3")?;
    let mut columns = Columns::default();
    each_option(list, report, &mut |name, input, _| {
        let column = || column(value_of(name, input, "\"Name\"")?);
        let separator = || separator(value_of(name, input, "\";\"")?);
        let is_repeated = match name.to_string().as_str() {
            "key" => columns.key.replace(column()?).is_some(),
            "weight" => columns.weight.replace(column()?).is_some(),
            "value" => columns.value.replace(column()?).is_some(),
            "separator" => columns.separator.replace(separator()?).is_some(),
            other => {
                let known = ["key", "weight", "value", "separator"];
                return Err(Error::new(name.span(), unknown("option of `columns`", other, &known)));
            }
        };
        if is_repeated { Err(given_twice(name, "remove one")) } else { Ok(()) }
    });
    Ok(columns)
}

fn separator(input: ParseStream<'_>) -> Result<Separator> {
    let span = input.span();
    literal::text(input).unwrap_or_default().parse().map_err(|cause| Error::new(span, cause))
}

fn column(input: ParseStream<'_>) -> Result<Column> {
    let error =
        Error::new(input.span(), "expected a column's name in quotes, or its number from 1");
    match input.peek(LitInt) {
        true => literal::count(input).ok().filter(|&n| n > 0).map(Column::Number).ok_or(error),
        false => literal::text(input).map(Column::Name).map_err(|_| error),
    }
}

//! Keeps rustfmt from changing the file, whatever its version and settings: a change would make the
//! file stale.
//!
//! Each item is marked, since `include!` rejects a file that has an attribute for the whole of it.

use syn::Item;
use syn::spanned::Spanned;

const SKIP: &str = "#[rustfmt::skip]\n";

pub fn every_item(text: &str) -> syn::Result<String> {
    let file: syn::File = syn::parse_str(text)?;
    let (mut result, mut done) = (String::new(), 0);
    if let Some(attribute) = file.attrs.last() {
        done = attribute.span().byte_range().end;
        result += text[..done].trim_start();
    }
    for item in &file.items {
        let range = item.span().byte_range();
        push_gap(&mut result, &text[done..range.start]);
        if !is_exported_macro(item) && !text[range.start..].starts_with(SKIP) {
            result += SKIP;
        }
        done = range.end;
        result += &text[range];
    }
    push_gap(&mut result, &text[done..]);
    Ok(format!("{}\n", result.trim_end()))
}

/// Under a tool's attribute, such a macro could not be called as `crate::name!`.
fn is_exported_macro(item: &Item) -> bool {
    matches!(item, Item::Macro(rules) if rules.attrs.iter().any(|attribute| attribute.path().is_ident("macro_export")))
}

/// Adds the comments and blank lines between two items as rustfmt would leave them, and ends the line.
fn push_gap(result: &mut String, gap: &str) {
    let mut lines = gap.split('\n');
    if !result.is_empty() {
        let beside = lines.next().unwrap_or_default().trim();
        *result += &format!("{}{beside}\n", if beside.is_empty() { "" } else { " " });
    }
    // What follows the last line end is on the next item's line.
    let last = lines.next_back().filter(|last| !last.trim().is_empty());
    for line in lines.chain(last) {
        let line = if gap.contains("/*") { line.trim_end() } else { line.trim() };
        if !line.is_empty() || !(result.is_empty() || result.ends_with("\n\n")) {
            *result += &format!("{line}\n");
        }
    }
}

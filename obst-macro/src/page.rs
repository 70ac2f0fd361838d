//! Adapts a page of the manual for rustdoc, which cannot follow links to files in the repository.
//!
//! A link to another page becomes a link to that page's module, an SVG image is embedded, and a
//! link to any other file becomes plain text.

use std::fs;
use std::io::Result;
use std::path::Path;

pub fn page(file: &Path) -> Result<String> {
    let (text, mut page) = (fs::read_to_string(file)?, String::new());
    let mut rest = text.as_str();
    while let Some((before, after)) = rest.split_once("](") {
        let (target, after) = after.split_once(')').unwrap_or((after, ""));
        let (path, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
        let name = path.strip_prefix("docs/").unwrap_or(path).strip_suffix(".md");
        page += before;
        if let Some(name) = name.filter(|name| !name.contains('/') && *name != "architecture") {
            page += &format!("](crate::manual::{name}{anchor})");
        } else if path.ends_with(".svg") {
            page += "](data:image/svg+xml,";
            for byte in fs::read(file.parent().unwrap_or(file).join(path))? {
                page += &format!("%{byte:02X}");
            }
            page.push(')');
        } else if path.is_empty() || path.contains(':') {
            page += &format!("]({target})");
        } else {
            page.remove(page.rfind('[').unwrap_or(0));
            page += &format!(" (`{}` in the repository)", path.trim_start_matches("../"));
        }
        rest = after;
    }
    Ok(page + rest)
}

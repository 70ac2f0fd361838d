//! Edits the user's text in place, so that the rest of it keeps its comments and formatting.

use std::ops::Range;

use syn::Item;
use syn::spanned::Spanned;

pub struct Splices<'a> {
    pub text: &'a str,
    /// The byte ranges to replace, each with its new text. The ranges do not overlap.
    changes: Vec<(Range<usize>, String)>,
}

impl<'a> Splices<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, changes: Vec::new() }
    }

    pub fn replace(&mut self, range: Range<usize>, new: &str) {
        self.changes.push((range, new.to_owned()));
    }

    /// Removes `range` and the spaces after it, or its whole line if nothing else is on that line.
    pub fn remove(&mut self, range: Range<usize>) {
        let (before, after) = (self.line_before(range.start), self.line_after(range.end));
        let range = if before.trim().is_empty() && after.trim().is_empty() {
            range.start - before.len()..self.text.len().min(range.end + after.len() + 1)
        } else {
            range.start..range.end + after.len() - after.trim_start().len()
        };
        self.changes.push((range, String::new()));
    }

    /// Inserts items after the item that ends at `end`, and after any comment on the same line.
    pub fn insert_after(&mut self, end: usize, items: &str) {
        let rest = self.line_after(end);
        let at = if rest.trim_start().starts_with("//") { end + rest.len() } else { end };
        self.changes.push((at..at, format!("\n\n{}", items.trim_end())));
    }

    pub fn is_changed(&self, at: usize) -> bool {
        self.changes.iter().any(|(range, _)| range.contains(&at))
    }

    pub fn depth_at(&self, at: usize) -> usize {
        let indent = self.line_before(at).chars().take_while(|char| char.is_whitespace());
        indent.map(|char| if char == '\t' { 4 } else { 1 }).sum::<usize>() / 4
    }

    pub fn apply(mut self) -> String {
        self.changes.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut result, mut done) = (String::new(), 0);
        for (range, new) in &self.changes {
            // If an insertion starts inside a removed line, there is no text to copy before it.
            result += self.text.get(done..range.start).unwrap_or_default();
            result += new;
            if range.start < done {
                result.push('\n');
            }
            done = done.max(range.end);
        }
        result + &self.text[done..]
    }

    fn line_before(&self, at: usize) -> &'a str {
        self.text[..at].rsplit('\n').next().unwrap_or_default()
    }

    fn line_after(&self, at: usize) -> &'a str {
        self.text[at..].split('\n').next().unwrap_or_default()
    }
}

/// Puts `#[rustfmt::skip]` on every item, so that rustfmt cannot make the file differ from the
/// generator's output. One inner attribute would be simpler, but `include!` rejects it.
pub fn skip_rustfmt(text: &str) -> syn::Result<String> {
    const SKIP: &str = "#[rustfmt::skip]\n";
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

/// Whether the item is an exported macro. `#[rustfmt::skip]` on one would break `crate::name!`.
fn is_exported_macro(item: &Item) -> bool {
    matches!(item, Item::Macro(rules) if rules.attrs.iter().any(|attribute| attribute.path().is_ident("macro_export")))
}

/// Ends the current line, and appends the text between two items as rustfmt would format it.
fn push_gap(result: &mut String, gap: &str) {
    let mut lines = gap.split('\n');
    if !result.is_empty() {
        let beside = lines.next().unwrap_or_default().trim();
        *result += &format!("{}{beside}\n", if beside.is_empty() { "" } else { " " });
    }
    // Drop the indentation of the next item, which is the text after the last newline.
    let last = lines.next_back().filter(|last| !last.trim().is_empty());
    for line in lines.chain(last) {
        let line = if gap.contains("/*") { line.trim_end() } else { line.trim() };
        if !line.is_empty() || !(result.is_empty() || result.ends_with("\n\n")) {
            *result += &format!("{line}\n");
        }
    }
}

//! Changes to the user's text, which leave the rest of it as it is.

use std::ops::Range;

pub struct Splices<'a> {
    pub text: &'a str,
    /// No two overlap.
    changes: Vec<(Range<usize>, String)>,
}

impl<'a> Splices<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, changes: Vec::new() }
    }

    pub fn replace(&mut self, range: Range<usize>, new: &str) {
        self.changes.push((range, new.to_owned()));
    }

    /// Removes the spaces after `range` too, and its line if that leaves nothing on it.
    pub fn remove(&mut self, range: Range<usize>) {
        let (before, after) = (self.line_before(range.start), self.line_after(range.end));
        let range = if before.trim().is_empty() && after.trim().is_empty() {
            range.start - before.len()..self.text.len().min(range.end + after.len() + 1)
        } else {
            range.start..range.end + after.len() - after.trim_start().len()
        };
        self.changes.push((range, String::new()));
    }

    /// Adds items after the one that ends at `end`, and after any comment on its last line.
    pub fn insert_after(&mut self, end: usize, items: &str) {
        let rest = self.line_after(end);
        let at = if rest.trim_start().starts_with("//") { end + rest.len() } else { end };
        self.changes.push((at..at, format!("\n\n{}", items.trim_end())));
    }

    pub fn is_changed(&self, at: usize) -> bool {
        self.changes.iter().any(|(range, _)| range.contains(&at))
    }

    /// The levels of indentation of the line that has the byte `at`.
    pub fn depth_at(&self, at: usize) -> usize {
        let indent = self.line_before(at).chars().take_while(|char| char.is_whitespace());
        indent.map(|char| if char == '\t' { 4 } else { 1 }).sum::<usize>() / 4
    }

    pub fn apply(mut self) -> String {
        self.changes.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut result, mut done) = (String::new(), 0);
        for (range, new) in &self.changes {
            // An insertion after a removed item lies within the line that went with it.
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

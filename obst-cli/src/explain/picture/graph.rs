//! The picture as one graph, for the formats whose reader places the nodes.

use super::content::Picture;
use super::outline::Line;

/// A node, and the line into it.
pub(super) struct Link<'a> {
    /// Made of numbers alone, so that no key can clash with a word of the format.
    pub name: String,
    pub line: &'a Line,
    /// The name of the node before it, which for a root is `front`, and the line's label.
    pub from: Option<(String, &'a str)>,
}

impl Picture {
    pub(super) fn links(&self) -> impl Iterator<Item = Link<'_>> {
        self.outlines.iter().enumerate().flat_map(|(tree, outline)| {
            let name = move |index: usize| format!("t{tree}n{index}");
            outline.lines.iter().enumerate().map(move |(index, line)| {
                let from = match line.parent {
                    Some((parent, greater)) => {
                        Some((name(parent), if greater { ">" } else { "<" }))
                    }
                    None => outline.label.as_deref().map(|label| ("front".to_owned(), label)),
                };
                Link { name: name(index), line, from }
            })
        })
    }

    /// The caller's lines, then the picture's own.
    pub(super) fn notes(&self, caption: &[String]) -> Vec<String> {
        caption.iter().cloned().chain([self.legend()]).chain(self.rest.clone()).collect()
    }

    /// As DOT and Mermaid both spell it. A forest is too wide to be read from the top down.
    pub(super) fn direction(&self) -> &'static str {
        if self.front.is_some() || self.lines().count() > 64 { "LR" } else { "TB" }
    }
}

//! The picture as a list of nodes and edges, for DOT and Mermaid, which do their own layout.

use super::content::Picture;
use super::outline::Line;

/// A node, and the edge that leads to it.
pub(super) struct Link<'a> {
    /// The node's identifier. It is built from indices and not from the key, because a key could be
    /// a reserved word of DOT or Mermaid.
    pub name: String,
    pub line: &'a Line,
    /// The parent's identifier and the edge's label. If a root has a parent, that parent is the
    /// node `front`, which stands for the step before the trees, such as a split by length.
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

    /// The caption, followed by the picture's legend and notes.
    pub(super) fn notes(&self, caption: &[String]) -> Vec<String> {
        caption.iter().cloned().chain([self.legend()]).chain(self.rest.clone()).collect()
    }

    /// The layout direction, which DOT and Mermaid spell alike. Large pictures run left to right,
    /// because top to bottom would be too wide.
    pub(super) fn direction(&self) -> &'static str {
        if self.front.is_some() || self.lines().count() > 64 { "LR" } else { "TB" }
    }
}

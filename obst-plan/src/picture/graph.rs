//! The picture as one graph, for the formats whose reader places the nodes.

use super::{Mark, Picture};

/// A node, and the line into it.
pub(super) struct Link<'a> {
    /// Made of numbers alone, so that no key can clash with a word of the format.
    pub name: String,
    pub mark: &'a Mark,
    /// The name of the node before it, which for a root is `front`, and the line's label.
    pub from: Option<(String, &'a str)>,
}

impl Picture {
    pub(super) fn links(&self) -> impl Iterator<Item = Link<'_>> {
        self.figures.iter().enumerate().flat_map(|(tree, figure)| {
            let name = move |index: usize| format!("t{tree}n{index}");
            figure.marks.iter().enumerate().map(move |(index, mark)| {
                let from = match mark.parent {
                    Some((parent, side)) => Some((name(parent), side.sign())),
                    None => figure.branch.as_deref().map(|branch| ("front".to_owned(), branch)),
                };
                Link { name: name(index), mark, from }
            })
        })
    }

    /// The caller's lines, then the picture's own.
    pub(super) fn notes(&self, caption: &[String]) -> Vec<String> {
        caption.iter().cloned().chain([self.legend()]).chain(self.rest.clone()).collect()
    }

    /// As DOT and Mermaid both spell it. A forest is too wide to be read from the top down.
    pub(super) fn direction(&self) -> &'static str {
        if self.front.is_some() || self.marks().count() > 64 { "LR" } else { "TB" }
    }
}

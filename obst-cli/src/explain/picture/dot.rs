//! Graphviz's DOT.

use super::content::{LINE_COLOUR, Paint, Picture, detail, label};

impl Picture {
    /// A directed graph, under the lines of `caption`.
    pub fn dot(&self, caption: &[String]) -> String {
        let caption: String = self.notes(caption).iter().map(|line| escape(line) + "\\l").collect();
        let direction = self.direction();
        let mut dot = format!(
            "digraph obst {{\n  \
             graph [label=\"{caption}\", labelloc=t, labeljust=l, fontname=Helvetica, \
             ordering=out, rankdir={direction}, nodesep=0.12];\n  \
             node [shape=box, style=\"rounded,filled\", fontname=Courier, fillcolor=white];\n  \
             edge [arrowhead=none, color=\"{LINE_COLOUR}\", fontname=Helvetica];\n"
        );
        if let Some(front) = &self.front {
            let lines = escape(front).replace(": ", ":\\n");
            dot += &format!("  front [label=\"{lines}\", fontname=Helvetica];\n");
        }
        for link in self.links() {
            let (name, line) = (&link.name, link.line);
            let (label, Paint { fill, stroke, .. }) = (escape(&label(line)), Paint::of(line));
            dot += &format!(
                "  {name} [label=\"{label}\\n{}\", fillcolor=\"{fill}\", color=\"{stroke}\"];\n",
                detail(line)
            );
            if let Some((from, label)) = &link.from {
                let (label, width) = (escape(label), self.thickness(line));
                dot += &format!("  {from} -> {name} [label=\" {label}\", penwidth={width:.1}];\n");
            }
        }
        dot + "}\n"
    }
}

/// Graphviz reads HTML entities even in a plain label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

//! The picture in Graphviz's DOT language.

use super::content::{LINE_COLOUR, Paint, Picture, detail, label};

impl Picture {
    /// Returns a directed graph, with the lines of `caption` above it.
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
            let name = &link.name;
            let line = link.line;
            let label = escape(&label(line));
            let Paint { fill, stroke, .. } = Paint::of(line);
            dot += &format!(
                "  {name} [label=\"{label}\\n{}\", fillcolor=\"{fill}\", color=\"{stroke}\"];\n",
                detail(line)
            );
            if let Some((from, label)) = &link.from {
                let label = escape(label);
                let width = self.thickness(line);
                dot += &format!("  {from} -> {name} [label=\" {label}\", penwidth={width:.1}];\n");
            }
        }
        dot + "}\n"
    }
}

/// Escapes a label. Even `&` is escaped, because Graphviz decodes HTML entities in plain labels
/// too.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

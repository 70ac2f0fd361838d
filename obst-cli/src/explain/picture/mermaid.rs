//! The picture as a Mermaid flowchart.

use super::content::{CODE, DATA, LINE_COLOUR, Paint, Picture, detail, label};

/// Mermaid settings that let the caption be wider than a node.
const SETTINGS: &str = "---\nconfig:\n  flowchart:\n    wrappingWidth: 600\n---\n";

impl Picture {
    /// A flowchart, with the lines of `caption` in a box of their own.
    pub fn mermaid(&self, caption: &[String]) -> String {
        let caption: Vec<_> = self.notes(caption).iter().map(|line| escape(line)).collect();
        let direction = self.direction();
        let mut chart = format!("{SETTINGS}flowchart {direction}\n");
        chart += &format!("  caption[\"{}\"]\n", caption.join("<br>"));
        if let Some(front) = &self.front {
            chart += &format!("  front[\"{}\"]\n", escape(front));
        }
        // Mermaid's `linkStyle` refers to a link by its index.
        let mut links = 0;
        for link in self.links() {
            let name = &link.name;
            let line = link.line;
            // Use non-breaking spaces. Mermaid collapses plain ones, and would treat a key such as
            // `direction TB` as a command.
            let label = escape(&label(line).replace(' ', "\u{A0}"));
            let detail = escape(&detail(line));
            let class = Paint::of(line).name;
            chart += &format!("  {name}(\"{label}<br>{detail}\"):::{class}\n");
            if let Some((from, label)) = &link.from {
                let width = self.thickness(line);
                chart += &format!("  {from} ---|\"{}\"| {name}\n", escape(label));
                chart += &format!(
                    "  linkStyle {links} stroke:{LINE_COLOUR},stroke-width:{width:.1}px\n"
                );
                links += 1;
            }
        }
        // Link the caption invisibly to the first node, so that Mermaid places the caption clear of
        // the tree's edges.
        if let Some(first) = self.links().next() {
            let first = first.from.map_or(first.name, |(front, _)| front);
            chart += &format!("  caption ~~~ {first}\n");
        }
        chart += "  style caption fill:none,stroke:none\n";
        for Paint { name, fill, stroke } in [CODE, DATA] {
            chart += &format!("  classDef {name} fill:{fill},stroke:{stroke},color:#111\n");
        }
        chart
    }
}

/// Mermaid interprets HTML, Markdown, formulas and icons in a label, so nearly all punctuation is
/// written as character codes.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for char in text.chars() {
        if char.is_ascii_alphanumeric() || matches!(char, ' ' | '.' | ',') {
            escaped.push(char);
        } else {
            escaped += &format!("#{};", u32::from(char));
        }
        // Mermaid still interprets `\n`, `$$` and `fa:fa-` after it has decoded the character
        // codes. A zero-width word joiner breaks those sequences up.
        if matches!(char, '\\' | '$' | ':') {
            escaped += "#8288;";
        }
    }
    escaped
}

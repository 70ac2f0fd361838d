//! The picture as SVG, laid out here so that no other program is needed.

mod card;
mod page;
mod tidy;

/// Rows of trees wrap at this width, so that a picture needs no horizontal scrolling.
const PAGE_WIDTH: f64 = 1200.0;

/// Estimates the width of text in a monospace font. Characters from U+2E80 upwards, where the East
/// Asian blocks start, count as twice as wide.
fn text_width(text: &str, size: f64) -> f64 {
    let cells: usize = text.chars().map(|char| if char >= '\u{2E80}' { 2 } else { 1 }).sum();
    0.605 * size * cells as f64
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

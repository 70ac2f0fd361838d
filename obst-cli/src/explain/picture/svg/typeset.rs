//! Text on the page.

/// Rows wrap here, so that a picture fits a screen and scrolls only down.
pub const PAGE_WIDTH: f64 = 1200.0;

/// In a monospace font. Chars from the East Asian blocks on are taken to fill two cells.
pub fn text_width(text: &str, size: f64) -> f64 {
    let cells: usize = text.chars().map(|char| if char >= '\u{2E80}' { 2 } else { 1 }).sum();
    0.605 * size * cells as f64
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

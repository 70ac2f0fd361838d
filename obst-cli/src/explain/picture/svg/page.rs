//! Lays out the SVG page: a caption, and then rows of boxes (*cards*) with one tree in each.

use super::card::{Card, KEY_SIZE, SMALL_SIZE};
use super::{PAGE_WIDTH, escape, text_width};
use crate::explain::picture::content::Picture;

const MARGIN: f64 = 14.0;
const CARD_GAP: f64 = 6.0;
const NOTE_SIZE: f64 = 12.0;
const NOTE_HEIGHT: f64 = 17.0;
/// The least width at which text wraps. If the rows of trees are wider, text wraps at their width.
const MIN_WIDTH: f64 = 620.0;

impl Picture {
    /// Returns a complete SVG file. `caption` goes at the top, and its first line is the title.
    pub fn svg(&self, caption: &[String]) -> String {
        let rows = rows(self.outlines.iter().map(Card::new));
        let width = rows.iter().map(|row| row_width(row)).fold(MIN_WIDTH, f64::max);
        let mut page = Page { body: String::new(), width, y: MARGIN };
        for (index, line) in caption.iter().chain(&self.front).enumerate() {
            page.note(line, if index == 0 { "title" } else { "note" });
        }
        page.y += 8.0;
        for (index, row) in rows.iter().enumerate() {
            let mut x = MARGIN;
            let height = row.iter().map(|card| card.height).fold(0.0, f64::max);
            // Justify the rows like the lines of a paragraph: stretch each row to the full width.
            // If there are several rows, the last one is not stretched.
            let ragged = index > 0 && index + 1 == rows.len();
            let slack = if ragged { 0.0 } else { (width - row_width(row)) / row.len() as f64 };
            for card in row {
                let card_width = (card.width + slack).floor();
                let y = page.y;
                let card_svg = card.draw(self, card_width, height);
                page.body += &format!("<g transform=\"translate({x} {y})\">\n{card_svg}</g>\n");
                x += card_width + CARD_GAP;
            }
            page.y += height + CARD_GAP;
        }
        self.rest.iter().for_each(|rest| page.note(rest, "note"));
        if self.lines().any(|line| line.parent.is_some()) {
            page.note(&(self.legend() + " Lesser words go left, or up."), "legend");
        } else if !rows.is_empty() {
            page.note(&self.legend(), "legend");
        }

        let width = width + 2.0 * MARGIN;
        let height = page.y + MARGIN;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" xml:space=\"preserve\" font-size=\"{KEY_SIZE}\" \
             font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" fill=\"#111\">\n\
             <style>.small{{font-size:{SMALL_SIZE}px}} .title{{font-weight:bold}} \
             .title,.note,.legend{{font-size:{NOTE_SIZE}px}} .small,.legend{{fill:#4b5563}}</style>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{}</svg>\n",
            page.body
        )
    }
}

/// The SVG so far, and the `y` coordinate at which it continues.
struct Page {
    body: String,
    width: f64,
    y: f64,
}

impl Page {
    fn note(&mut self, text: &str, class: &str) {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split(' ') {
            let fits = |line: &str| text_width(&format!("{line} {word}"), NOTE_SIZE) <= self.width;
            match lines.last_mut() {
                Some(line) if fits(line) => line.extend([" ", word]),
                _ => lines.push(word.to_owned()),
            }
        }
        for line in lines {
            let y = self.y + NOTE_SIZE;
            let line = escape(&line);
            self.body +=
                &format!("<text x=\"{MARGIN}\" y=\"{y}\" class=\"{class}\">{line}</text>\n");
            self.y += NOTE_HEIGHT;
        }
    }
}

fn rows<'a>(cards: impl Iterator<Item = Card<'a>>) -> Vec<Vec<Card<'a>>> {
    let mut rows: Vec<Vec<Card>> = Vec::new();
    for card in cards {
        match rows.last_mut() {
            Some(row) if row_width(row) + CARD_GAP + card.width <= PAGE_WIDTH => row.push(card),
            _ => rows.push(vec![card]),
        }
    }
    rows
}

fn row_width(row: &[Card]) -> f64 {
    row.iter().map(|card| card.width + CARD_GAP).sum::<f64>() - CARD_GAP
}

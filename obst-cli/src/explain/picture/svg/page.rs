//! A caption, then a card for each tree, in rows.

use super::card::{Card, KEY_SIZE, SMALL_SIZE};
use super::typeset::{PAGE_WIDTH, escape, text_width};
use crate::explain::picture::content::Picture;

const MARGIN: f64 = 14.0;
const CARD_GAP: f64 = 6.0;
const NOTE_SIZE: f64 = 12.0;
const NOTE_HEIGHT: f64 = 17.0;
/// Notes wrap to the width of the cards, but to no less than this.
const LEAST_WIDTH: f64 = 620.0;

impl Picture {
    /// A whole SVG file, under the lines of `caption`, of which the first is its title.
    pub fn svg(&self, caption: &[String]) -> String {
        let rows = rows(self.outlines.iter().map(Card::new));
        let width = rows.iter().map(|row| row_width(row)).fold(LEAST_WIDTH, f64::max);
        let mut page = Page { body: String::new(), width, y: MARGIN };
        for (index, line) in caption.iter().chain(&self.front).enumerate() {
            page.note(line, if index == 0 { "title" } else { "note" });
        }
        page.y += 8.0;
        for (index, row) in rows.iter().enumerate() {
            let (mut x, height) = (MARGIN, row.iter().map(|card| card.height).fold(0.0, f64::max));
            // Like a paragraph: every row is filled, but for the last of several.
            let ragged = index > 0 && index + 1 == rows.len();
            let slack = if ragged { 0.0 } else { (width - row_width(row)) / row.len() as f64 };
            for card in row {
                let card_width = (card.width + slack).floor();
                let (y, card_svg) = (page.y, card.draw(self, card_width, height));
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

        let (width, height) = (width + 2.0 * MARGIN, page.y + MARGIN);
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

/// What is drawn so far, and how far down it reaches.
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
            let (y, line) = (self.y + NOTE_SIZE, escape(&line));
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

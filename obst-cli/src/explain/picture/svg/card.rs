//! Draws one tree on a *card*, a box of its own. The tree runs top to bottom, or left to right if
//! that would be too wide.

use super::tidy;
use super::{PAGE_WIDTH, escape, text_width};
use crate::explain::picture::content::{LINE_COLOUR, Paint, Picture, detail, label, percent};
use crate::explain::picture::outline::{Line, Outline};

const PADDING: f64 = 8.0;
const TITLE_HEIGHT: f64 = 18.0;
/// The length of the edge that leads to a root.
const STEM: f64 = 14.0;
/// The space between two levels, where the edges are drawn.
const LEVEL_GAP: f64 = 30.0;
pub(super) const KEY_SIZE: f64 = 13.0;
pub(super) const SMALL_SIZE: f64 = 10.0;

pub(super) struct Card<'a> {
    outline: &'a Outline,
    title: String,
    sideways: bool,
    /// The box of each node of the outline.
    frames: Vec<Frame>,
    pub width: f64,
    pub height: f64,
}

/// A node's box. `x` and `y` are its top left corner.
#[derive(Clone, Copy)]
struct Frame {
    x: f64,
    y: f64,
    width: f64,
    height: f64,
}

impl<'a> Card<'a> {
    pub fn new(outline: &'a Outline) -> Self {
        let upright = Self::arrange(outline, false);
        if upright.width <= PAGE_WIDTH { upright } else { Self::arrange(outline, true) }
    }

    fn arrange(outline: &'a Outline, sideways: bool) -> Self {
        let lines = &outline.lines;
        let mut frames: Vec<Frame> =
            lines.iter().map(|line| Frame::around(line, sideways)).collect();
        let breadth = |frame: &Frame| if sideways { frame.height } else { frame.width };
        let breadths: Vec<f64> = frames.iter().map(breadth).collect();
        let (middles, breadth) = tidy::spread(lines, &breadths, if sideways { 4.0 } else { 8.0 });

        // Each level of the tree is as tall as its tallest box. In a sideways tree, each level is
        // as wide as its widest box.
        let mut lengths = vec![0.0_f64; lines.iter().map(|line| line.level + 1).max().unwrap_or(0)];
        for (line, frame) in lines.iter().zip(&frames) {
            let length = if sideways { frame.width } else { frame.height };
            lengths[line.level] = lengths[line.level].max(length);
        }
        let start =
            |level: usize| STEM + lengths[..level].iter().sum::<f64>() + LEVEL_GAP * level as f64;
        let length = start(lengths.len()) - LEVEL_GAP;

        let title = match &outline.label {
            Some(branch) => format!("{branch}: {}", percent(lines[0].share)),
            None => String::new(),
        };
        let top = PADDING + if title.is_empty() { 0.0 } else { TITLE_HEIGHT };
        let (width, height) = if sideways { (length, breadth) } else { (breadth, length) };
        let room = width.max(text_width(&title, SMALL_SIZE));
        let left = PADDING + (room - width) / 2.0;
        for ((frame, line), middle) in frames.iter_mut().zip(lines).zip(middles) {
            (frame.x, frame.y) = if sideways {
                (left + start(line.level), top + middle - frame.height / 2.0)
            } else {
                (left + middle - frame.width / 2.0, top + start(line.level))
            };
        }
        let width = (room + 2.0 * PADDING).ceil();
        let height = (top + height + PADDING).ceil();
        Self { outline, title, sideways, frames, width, height }
    }

    /// Draws the card at the origin, stretched to the given size.
    pub fn draw(&self, picture: &Picture, width: f64, height: f64) -> String {
        let mut svg =
            format!("<rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"#f6f8fa\"/>\n");
        if !self.title.is_empty() {
            let y = PADDING + SMALL_SIZE;
            let title = escape(&self.title);
            svg += &format!("<text x=\"{PADDING}\" y=\"{y}\" class=\"small\">{title}</text>\n");
        }
        let lines = || self.outline.lines.iter().zip(&self.frames);
        let indent = (width - self.width) / 2.0;
        svg += &format!("<g transform=\"translate({indent:.0})\">\n");
        svg += &format!("<g fill=\"none\" stroke=\"{LINE_COLOUR}\">\n");
        for (line, frame) in lines() {
            let path = self.path_into(line, frame);
            let width = picture.thickness(line);
            svg += &format!("<path d=\"{path}\" stroke-width=\"{width:.1}\"/>\n");
        }
        svg += "</g>\n";
        svg.extend(lines().map(|(line, frame)| self.node(line, frame)));
        svg + "</g>\n"
    }

    fn path_into(&self, line: &Line, frame: &Frame) -> String {
        let parent = line.parent.map(|(parent, _)| self.frames[parent]);
        if self.sideways {
            let x = frame.x;
            let y = frame.y + frame.height / 2.0;
            let Some(parent) = parent else { return format!("M{x:.0} {y:.0}h-{STEM}") };
            // The edge runs straight until it has passed the widest box of the parent's level.
            let end = parent.x + parent.width;
            let from = parent.y + parent.height / 2.0;
            let clear = x - LEVEL_GAP;
            let bend = x - LEVEL_GAP / 2.0;
            format!(
                "M{end:.0} {from:.0}H{clear:.0}C{bend:.0} {from:.0} {bend:.0} {y:.0} {x:.0} {y:.0}"
            )
        } else {
            let x = frame.x + frame.width / 2.0;
            let y = frame.y;
            let Some(parent) = parent else { return format!("M{x:.0} {y:.0}v-{STEM}") };
            let from = parent.x + parent.width / 2.0;
            let end = parent.y + parent.height;
            let bend = f64::midpoint(end, y);
            format!("M{from:.0} {end:.0}C{from:.0} {bend:.0} {x:.0} {bend:.0} {x:.0} {y:.0}")
        }
    }

    fn node(&self, line: &Line, &Frame { x, y, width, height }: &Frame) -> String {
        let Paint { name, fill, stroke } = Paint::of(line);
        let label = escape(&label(line));
        let detail = detail(line);
        let middle = x + width / 2.0;
        let text = |y: f64| format!("<text x=\"{middle:.0}\" y=\"{y:.0}\" text-anchor=\"middle\"");
        let texts = if self.sideways {
            format!("{}>{label}<tspan class=\"small\"> {detail}</tspan></text>", text(y + 14.0))
        } else {
            let first = text(y + 15.0);
            let second = text(y + 28.0);
            format!("{first}>{label}</text>{second} class=\"small\">{detail}</text>")
        };
        format!(
            "<g><title>{}: {name}; {} of searches pass</title><rect x=\"{x:.0}\" y=\"{y:.0}\" \
             width=\"{width:.0}\" height=\"{height}\" rx=\"5\" fill=\"{fill}\" \
             stroke=\"{stroke}\"/>{texts}</g>\n",
            escape(&line.key),
            escape(&percent(line.share)),
        )
    }
}

impl Frame {
    /// Sizes the box for a node. The weight goes next to the key in a sideways tree, and otherwise
    /// below it.
    fn around(line: &Line, sideways: bool) -> Self {
        let key = text_width(&label(line), KEY_SIZE);
        let detail = text_width(&detail(line), SMALL_SIZE);
        let (width, height) =
            if sideways { (key + detail + 16.0, 19.0) } else { (key.max(detail) + 10.0, 33.0) };
        Self { x: 0.0, y: 0.0, width: width.max(26.0), height }
    }
}

//! The content of a picture, independent of its format.

use obst_plan::Plan;

use super::outline::{Line, Outline, outlines};
use crate::explain::front;

/// The longest key that a drawing shows in full. A longer key is truncated, so that it does not
/// push the other nodes apart.
const LONGEST_LABEL: usize = 32;

/// The most visited part of a plan, ready to be written in any format.
pub struct Picture {
    /// A sentence about the step before the trees, such as a prefilter. It gives the percentage of
    /// searches that end in that step.
    pub front: Option<String>,
    pub outlines: Vec<Outline>,
    /// A sentence about the trees that are not shown at all.
    pub rest: Option<String>,
    /// The fraction of searches that enter the most visited tree. The edge to that tree's root is
    /// the thickest.
    busiest: f64,
}

impl Picture {
    /// Selects the `limit` most visited nodes.
    pub fn new(plan: &Plan, limit: usize) -> Self {
        let outlines = outlines(plan, limit);
        let roots = || outlines.iter().map(|outline| outline.lines[0].share);
        let shapes = || plan.forests().map(|forest| &forest.shape);
        let entering = |shape: &obst_plan::Shape| -> f64 {
            (0..shape.roots.len()).map(|group| plan.workload.share(shape.frequency(group))).sum()
        };

        let direct = plan.direct().map_or(0, |table| table.keys.len());
        let trees =
            direct + shapes().map(|shape| shape.roots.len()).sum::<usize>() - outlines.len();
        let lines = outlines.iter().flat_map(|outline| &outline.lines);
        let keys = plan.workload.hits.len() - lines.map(|line| 1 + line.hidden).sum::<usize>();
        let share = plan.workload.share(plan.direct_hits()) + shapes().map(entering).sum::<f64>()
            - roots().sum::<f64>();
        let rejected = percent(plan.workload.share(front::rejected(plan)));
        Self {
            front: front::describe(plan)
                .map(|front| format!("First {front}: {rejected} of searches end there.")),
            rest: (trees > 0).then(|| {
                let keys = counted(keys, "more key");
                let trees = counted(trees, "tree");
                format!("… and {keys} in {trees}, for {} of searches", percent(share))
            }),
            busiest: roots().fold(f64::MIN_POSITIVE, f64::max),
            outlines,
        }
    }

    /// The width of the edge that leads to a node, in points.
    pub fn thickness(&self, line: &Line) -> f64 {
        0.7 + 15.3 * line.share / self.busiest
    }

    pub fn lines(&self) -> impl Iterator<Item = &Line> {
        self.outlines.iter().flat_map(|outline| &outline.lines)
    }

    /// The legend of a drawing.
    pub fn legend(&self) -> String {
        let colours = match (self.lines().any(|line| line.code), self.lines().all(|line| line.code))
        {
            (_, true) => "Blue keys are code.",
            (true, false) => "Blue keys are code, and yellow ones data.",
            (false, false) => "Yellow keys are data.",
        };
        let cut = self.lines().any(|line| line.hidden > 0);
        let cut = if cut { " (+N): rarer keys beyond it, not drawn." } else { "" };
        format!("Thickness: the searches that pass. Number: the key's weight. {colours}{cut}")
    }
}

/// A node's label in a drawing. A key that is a plain word is shown without quotes.
pub fn label(line: &Line) -> String {
    let plain = |word: &&str| {
        !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-')
    };
    let word = line.key.strip_prefix('"').and_then(|key| key.strip_suffix('"'));
    let label = word.filter(plain).unwrap_or(&line.key);
    if label.chars().nth(LONGEST_LABEL).is_none() {
        return label.to_owned();
    }
    label.chars().take(LONGEST_LABEL - 1).chain(['…']).collect()
}

/// The small text that accompanies a node's key. It gives the key's weight, and the number of the
/// node's descendants that are not shown.
pub fn detail(line: &Line) -> String {
    match line.hidden {
        0 => line.weight.to_string(),
        hidden => format!("{} (+{hidden})", line.weight),
    }
}

/// The colours of a node.
pub struct Paint {
    pub name: &'static str,
    pub fill: &'static str,
    pub stroke: &'static str,
}

pub const CODE: Paint = Paint { name: "code", fill: "#dbeafe", stroke: "#2563b0" };
pub const DATA: Paint = Paint { name: "data", fill: "#fdf3dc", stroke: "#b08a3c" };
pub const LINE_COLOUR: &str = "#8fa3b8";

impl Paint {
    pub fn of(line: &Line) -> Self {
        if line.code { CODE } else { DATA }
    }
}

/// Formats a fraction as a percentage. A small but non-zero value is never shown as 0.
pub fn percent(share: f64) -> String {
    // Subtracting floating-point sums can leave an error of this size where the result should be 0.
    const NOISE: f64 = 1e-9;
    match share {
        ..NOISE => "0.0%".to_owned(),
        NOISE..0.0005 => "<0.1%".to_owned(),
        _ => format!("{:.1}%", 100.0 * share),
    }
}

/// A number with its noun, such as "1 key" or "2 keys".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

//! A plan as a table of text, DOT, Mermaid or SVG.
//!
//! [`Picture::new`] chooses what to show and words it, once. Each format only places and escapes it.

mod dot;
mod graph;
mod mermaid;
mod svg;
mod text;

use std::ops::Range;

use crate::{Plan, Split, Tree, Weight};

/// A longer key is cut short in a drawing, where it would push all the others apart.
const LONGEST_LABEL: usize = 32;

/// The busiest part of a plan, ready to be written in any format.
///
/// ```
/// use obst_plan::picture::Picture;
/// use obst_plan::{Entry, Key, KeyType, Options, Plan, Table};
///
/// let entry = Entry { key: Key::Text("<".into()), weight: 3.into(), position: 0 };
/// let (table, _) = Table::new(KeyType::Str, Options::default(), vec![entry]);
/// let picture = Picture::new(&Plan::new(table, None).unwrap(), 100);
/// assert!(picture.svg(&["Operators".to_owned()]).contains("&lt;"));
/// ```
#[derive(Clone, Debug)]
pub struct Picture {
    /// The front step in words, with the share of searches that end there.
    front: Option<String>,
    figures: Vec<Figure>,
    /// The trees that are left out whole, in words.
    rest: Option<String>,
    /// The share of the busiest root, which gets the thickest line.
    busiest: f64,
}

/// One tree.
#[derive(Clone, Debug)]
struct Figure {
    /// Which words it is for.
    branch: Option<String>,
    /// Depth first, the lesser side first.
    marks: Vec<Mark>,
}

/// One node.
#[derive(Clone, Debug)]
struct Mark {
    /// As Rust spells it, so on one line and free of control characters.
    key: String,
    weight: Weight,
    /// Of all searches, the part that comes by here.
    share: f64,
    code: bool,
    /// 0 for a root.
    level: usize,
    /// In the figure's marks.
    parent: Option<(usize, Side)>,
    /// How many keys hang below it and are left out.
    hidden: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Side {
    Less,
    Greater,
}

impl Picture {
    /// Takes the `limit` nodes that the most searches come by.
    pub fn new(plan: &Plan, limit: usize) -> Self {
        // A parent is as busy as its child and less deep, so it always comes before it.
        let busiest_first = crate::table::ranked(plan.nodes.len(), &|a, b| {
            let (a, b) = (&plan.nodes[a], &plan.nodes[b]);
            b.traffic.total_cmp(&a.traffic).then(a.depth.cmp(&b.depth))
        });
        let mut shown = vec![false; plan.nodes.len()];
        busiest_first.into_iter().take(limit).for_each(|node| shown[node] = true);

        let total = plan.total_weight().max(f64::MIN_POSITIVE);
        let share = |tree: &Tree| plan.nodes[tree.root].traffic / total;
        let (mut drawn, left_out): (Vec<_>, Vec<_>) =
            plan.trees.iter().partition(|tree| shown[tree.root]);
        // Lengths read best in order; the numbers of slots mean nothing to a reader.
        if !matches!(plan.split, Split::Length) {
            drawn.sort_by(|a, b| share(b).total_cmp(&share(a)));
        }
        let turned_away = percent(plan.turned_away.to_f64() / total);
        Self {
            front: plan
                .describe_front()
                .map(|front| format!("First {front}: {turned_away} of searches end there.")),
            figures: drawn.iter().map(|tree| Figure::new(plan, tree, &shown, total)).collect(),
            rest: (!left_out.is_empty()).then(|| {
                format!(
                    "… and {} in {}, for {} of searches",
                    counted(left_out.iter().map(|tree| tree.nodes.len()).sum(), "more key"),
                    counted(left_out.len(), "tree"),
                    percent(left_out.iter().map(|tree| share(tree)).sum())
                )
            }),
            busiest: drawn.into_iter().map(share).fold(f64::MIN_POSITIVE, f64::max),
        }
    }

    /// The width of the line into a node, in points.
    fn thickness(&self, mark: &Mark) -> f64 {
        0.7 + 15.3 * mark.share / self.busiest
    }

    fn marks(&self) -> impl Iterator<Item = &Mark> {
        self.figures.iter().flat_map(|figure| &figure.marks)
    }

    /// How to read the keys of a drawing.
    fn legend(&self) -> String {
        let colours = match (self.marks().any(|mark| mark.code), self.marks().all(|mark| mark.code))
        {
            (_, true) => "Blue keys are code.",
            (true, false) => "Blue keys are code, and yellow ones data.",
            (false, false) => "Yellow keys are data.",
        };
        let cut = self.marks().any(|mark| mark.hidden > 0);
        let cut = if cut { " (+N): rarer keys beyond it, not drawn." } else { "" };
        format!("Thickness: the searches that pass. Number: the key's weight. {colours}{cut}")
    }
}

impl Figure {
    fn new(plan: &Plan, tree: &Tree, shown: &[bool], total: f64) -> Self {
        let mut marks = Vec::new();
        let mut pending: Vec<(usize, Range<usize>, _)> =
            vec![(tree.root, tree.nodes.clone(), None)];
        while let Some((index, run, parent)) = pending.pop() {
            let (node, entry) = (&plan.nodes[index], plan.entry(index));
            let mut hidden = 0;
            for (child, run, side) in [
                (node.right, index + 1..run.end, Side::Greater),
                (node.left, run.start..index, Side::Less),
            ] {
                match child.filter(|&child| shown[child]) {
                    Some(child) => pending.push((child, run, Some((marks.len(), side)))),
                    None => hidden += run.len(),
                }
            }
            marks.push(Mark {
                key: plan.table.key_type.show(&entry.key),
                weight: entry.weight,
                share: node.traffic / total,
                code: node.hot,
                level: node.depth - 1,
                parent,
                hidden,
            });
        }
        Self { branch: plan.describe_branch(tree), marks }
    }
}

impl Mark {
    /// The key in a drawing, where a plain word needs no quotes.
    fn label(&self) -> String {
        let plain = |word: &&str| {
            !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-')
        };
        let word = self.key.strip_prefix('"').and_then(|key| key.strip_suffix('"'));
        let label = word.filter(plain).unwrap_or(&self.key);
        if label.chars().nth(LONGEST_LABEL).is_none() {
            return label.to_owned();
        }
        label.chars().take(LONGEST_LABEL - 1).chain(['…']).collect()
    }

    /// The small print beside the label.
    fn detail(&self) -> String {
        match self.hidden {
            0 => self.weight.to_string(),
            hidden => format!("{} (+{hidden})", self.weight),
        }
    }
}

impl Side {
    fn sign(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::Greater => ">",
        }
    }
}

/// The colours of a node.
struct Paint {
    name: &'static str,
    fill: &'static str,
    stroke: &'static str,
}

const CODE: Paint = Paint { name: "code", fill: "#dbeafe", stroke: "#2563b0" };
const DATA: Paint = Paint { name: "data", fill: "#fdf3dc", stroke: "#b08a3c" };
const LINE_COLOUR: &str = "#8fa3b8";

impl Paint {
    fn of(mark: &Mark) -> Self {
        if mark.code { CODE } else { DATA }
    }
}

/// Never rounds a few searches down to none.
fn percent(share: f64) -> String {
    if share > 0.0 && share < 0.0005 {
        "<0.1%".to_owned()
    } else {
        format!("{:.1}%", 100.0 * share)
    }
}

/// A number with its noun, such as "1 key" or "2 keys".
///
/// ```
/// assert_eq!(obst_plan::picture::counted(2, "key"), "2 keys");
/// ```
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

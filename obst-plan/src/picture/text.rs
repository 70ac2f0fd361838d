//! A line for each key. The figures come first, so that they line up whatever the keys are.

use super::{Figure, Paint, Picture, percent};

impl Picture {
    /// The front step, then the trees as an indented table.
    pub fn text(&self) -> String {
        let mut text = self.front.as_ref().map_or(String::new(), |front| format!("{front}\n"));
        let weights = self.marks().map(|mark| mark.weight.to_string().len());
        let width = weights.fold("weight".len(), usize::max);
        if !self.figures.is_empty() {
            text += &format!("\npassing  {:>width$}  as    key\n", "weight");
        }
        for figure in &self.figures {
            for (mark, lead) in figure.marks.iter().zip(leads(figure)) {
                let (share, kind) = (percent(mark.share), Paint::of(mark).name);
                text += &format!("{share:>7}  {:>width$}  {kind}  {lead}{}", mark.weight, mark.key);
                if mark.hidden > 0 {
                    text += &format!(" (+{} below)", mark.hidden);
                }
                text.push('\n');
            }
        }
        text.extend(self.rest.iter().flat_map(|rest| [rest, "\n"]));
        text
    }
}

/// What stands before each key: a root's branch, or the lines that lead to it.
fn leads(figure: &Figure) -> Vec<String> {
    let mut last_child = vec![0; figure.marks.len()];
    for (index, mark) in figure.marks.iter().enumerate() {
        if let Some((parent, _)) = mark.parent {
            last_child[parent] = index;
        }
    }
    let branch = figure.branch.as_ref().map_or(String::new(), |branch| format!("{branch}: "));
    let (mut leads, mut rails) = (vec![branch], Vec::new());
    for (index, mark) in figure.marks.iter().enumerate() {
        let Some((parent, side)) = mark.parent else { continue };
        let (arm, rail) =
            if last_child[parent] == index { ('└', "    ") } else { ('├', "│   ") };
        rails.truncate(mark.level - 1);
        leads.push(format!("{}{arm} {} ", rails.concat(), side.sign()));
        rails.push(rail);
    }
    leads
}

//! The picture as text, with one line for each key. The numbers come first, so that they line up
//! however long the keys are.

use super::content::{Paint, Picture, percent};
use super::outline::Line;

impl Picture {
    /// Describes the step before the trees, such as a prefilter, and then lists the trees as an
    /// indented table.
    pub fn text(&self) -> String {
        let mut text = self.front.as_ref().map_or(String::new(), |front| format!("{front}\n"));
        let weights = self.lines().map(|line| line.weight.to_string().len());
        let width = weights.fold("weight".len(), usize::max);
        if !self.outlines.is_empty() {
            text += &format!("\npassing  {:>width$}  as    key\n", "weight");
        }
        for line @ Line { lead, key, weight, hidden, .. } in self.lines() {
            let share = percent(line.share);
            let kind = Paint::of(line).name;
            text += &format!("{share:>7}  {weight:>width$}  {kind}  {lead}{key}");
            if *hidden > 0 {
                text += &format!(" (+{hidden} below)");
            }
            text.push('\n');
        }
        text.extend(self.rest.iter().flat_map(|rest| [rest, "\n"]));
        text
    }
}

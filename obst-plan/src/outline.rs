//! A plan as indented text, for rustdoc and the terminal.

use crate::Plan;

impl Plan {
    /// The trees, a line for each key with its weight, cut off after about `max_lines` lines.
    /// If they do not all fit, the busiest trees come first.
    pub fn outline(&self, max_lines: usize) -> Vec<String> {
        let traffic = |tree: usize| self.nodes[self.trees[tree].root].traffic;
        let mut order: Vec<usize> = (0..self.trees.len()).collect();
        // Only the nodes that are at least this busy get a line.
        let mut floor = 0.0;
        if self.nodes.len() > max_lines {
            let mut traffics: Vec<u64> =
                self.nodes.iter().map(|node| node.traffic.to_bits()).collect();
            floor = f64::from_bits(
                *traffics.select_nth_unstable(self.nodes.len() - max_lines.max(1)).1,
            );
            order.retain(|&tree| traffic(tree) >= floor);
            let ranks = crate::table::ranked(order.len(), &|a, b| {
                traffic(order[b]).total_cmp(&traffic(order[a]))
            });
            order = ranks.into_iter().map(|rank| order[rank]).collect();
        }
        let mut lines = Vec::new();
        for tree in order.into_iter().take(max_lines).map(|tree| &self.trees[tree]) {
            let label = self.describe_branch(tree).map_or(String::new(), |label| label + ": ");
            let mut pending = vec![(tree.root, label, String::new())];
            while let Some((index, lead, indent)) =
                pending.pop().filter(|_| lines.len() < max_lines)
            {
                let (node, entry) = (&self.nodes[index], self.entry(index));
                lines.push(format!(
                    "{lead}{} {}",
                    self.table.key_type.show(&entry.key),
                    entry.weight
                ));
                let shown = |child: Option<usize>| {
                    child.filter(|&child| self.nodes[child].traffic >= floor)
                };
                let (left, right) = (shown(node.left), shown(node.right));
                let fork = if right.is_some() { ("├ < ", "│   ") } else { ("└ < ", "    ") };
                for (child, (arm, rail)) in [(right, ("└ > ", "    ")), (left, fork)] {
                    pending.extend(
                        child.map(|child| (child, indent.clone() + arm, indent.clone() + rail)),
                    );
                }
            }
        }
        if lines.len() < self.nodes.len() {
            lines.push(format!("… and {} more keys", self.nodes.len() - lines.len()));
        }
        lines
    }
}

//! What a plan costs, in three-way comparisons with keys. The front step counts as none.

use crate::file::Profile;
use crate::route::Place;
use crate::{Plan, Weight};

impl Plan {
    /// The weight of all searches.
    pub fn total_weight(&self) -> f64 {
        let in_trees: f64 = self.trees.iter().map(|tree| self.nodes[tree.root].traffic).sum();
        in_trees + self.turned_away.to_f64()
    }

    /// The comparisons of an average search, under the weights that the plan was made for.
    pub fn expected_comparisons(&self) -> f64 {
        per_search(self.nodes.iter().map(|node| node.traffic).sum(), self.total_weight())
    }

    /// The most comparisons that any search takes.
    pub fn worst_comparisons(&self) -> usize {
        self.nodes.iter().map(|node| node.depth).max().unwrap_or(0)
    }

    /// The comparisons of an average search for the words of a profile. The words that it dropped
    /// are taken to cost what its other misses do.
    pub fn comparisons_on(&self, profile: &Profile) -> f64 {
        // Comparisons and searches, for misses and for hits.
        let mut sums = [(0.0, 0.0); 2];
        for (text, count) in &profile.words {
            let Some(word) = self.table.word(text) else { continue };
            let place = self.place(&word);
            let hit =
                matches!(place, Place::Node(node) if self.entry(node).key.side_of(&word).is_eq());
            let sum = &mut sums[usize::from(hit)];
            sum.0 += count.to_f64() * self.comparisons(place) as f64;
            sum.1 += count.to_f64();
        }
        let [(miss_cost, misses), (hit_cost, hits)] = sums;
        let all_misses = misses + profile.dropped.to_f64();
        per_search(hit_cost + per_search(miss_cost, misses) * all_misses, hits + all_misses)
    }

    /// The share of searches that find a key.
    pub fn hit_rate(&self) -> f64 {
        let hits = self.table.entries.iter().map(|entry| entry.weight).map(Weight::to_f64).sum();
        per_search(hits, self.total_weight())
    }
}

fn per_search(sum: f64, searches: f64) -> f64 {
    if sum > 0.0 && searches > 0.0 { sum / searches } else { 0.0 }
}

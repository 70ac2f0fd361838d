//! The finished plan. Its methods report what a search costs, both as work for the processor and as
//! a number of key comparisons.

use crate::choose::choice::Choice;
use crate::choose::cost::{self, Probes, Work};
use crate::front::direct::DirectTable;
use crate::front::prefilter::Prefilter;
use crate::front::split::Split;
use crate::input::key::Key;
use crate::input::key_set::WeightedKey;
use crate::input::options::Layout;
use crate::input::profile::Profile;
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::trees::forest::Forest;

/// How a table is searched.
pub struct Plan {
    /// The keys and searches that the plan was made for.
    pub workload: Workload,
    /// The filter that rejects most misses before the first step.
    pub prefilter: Option<Prefilter>,
    /// The steps that a search tries, in order. Each key belongs to exactly one step.
    pub steps: Vec<Step>,
    /// The plans that were considered, with their estimated times.
    pub choice: Choice,
}

/// One stage of a search. Each stage is responsible for some of the table's keys.
pub enum Step {
    /// An array that is indexed by the char or integer. A search goes on to the next step only if
    /// the array does not cover its value.
    Direct(DirectTable),
    /// Search trees or a hash table. Every word that is not found goes on to the next step.
    Forest(Forest),
}

impl Plan {
    /// A plan that finds nothing. It is a placeholder for when planning fails.
    pub fn without_search(workload: Workload) -> Self {
        Self { workload, prefilter: None, steps: Vec::new(), choice: Choice::default() }
    }

    /// The direct table, if there is one. It is always the first step.
    pub fn direct(&self) -> Option<&DirectTable> {
        match self.steps.first()? {
            Step::Direct(table) => Some(table),
            Step::Forest(_) => None,
        }
    }

    /// The steps that use search trees or a hash table, in order.
    pub fn forests(&self) -> impl DoubleEndedIterator<Item = &Forest> {
        self.steps.iter().filter_map(|step| match step {
            Step::Direct(_) => None,
            Step::Forest(forest) => Some(forest),
        })
    }

    /// The total frequency of the searches that find a key in the direct table. Each of them counts
    /// as one comparison.
    pub fn direct_hits(&self) -> u64 {
        self.direct().map_or(0, |table| self.workload.hits[table.keys.clone()].iter().sum())
    }

    /// The key at a node of one of the plan's forests.
    pub fn key(&self, forest: &Forest, node: usize) -> &WeightedKey {
        &self.workload.keys.keys[forest.partition.members[node].key]
    }

    /// The layout that was requested, or the one that `auto` chose.
    pub fn layout(&self) -> Layout {
        let hashes = |forest: &Forest| matches!(forest.partition.split, Split::Hash(_));
        match self.workload.keys.options.layout {
            Layout::Auto if self.forests().any(hashes) => Layout::Hashed,
            Layout::Auto => Layout::Tree,
            asked => asked,
        }
    }

    /// Estimates the work that this plan does on a different workload with the same keys.
    pub fn work_on(&self, workload: &Workload) -> Work {
        let mut searches = Searches::all(workload);
        let mut work = Work::default();
        if let Some(prefilter) = &self.prefilter {
            searches = prefilter.filter(&searches);
            cost::of_prefilter(&mut work, &searches);
        }
        if let Some(table) = self.direct() {
            let past = table.filter(&searches);
            cost::of_direct(&mut work, table, &searches, &past);
            searches = past;
        }
        for forest in self.forests() {
            if let Split::Hash(tables) = &forest.partition.split {
                let design: Vec<_> = tables.iter().map(|range| range.hash).collect();
                cost::of_hash(&mut work, &design, &Probes::new(&searches));
                break;
            }
            let mut found = vec![false; workload.hits.len()];
            forest.partition.members.iter().for_each(|member| found[member.key] = true);
            let (here, rest) = searches.divided(&|key| found[key]);
            let mut forest = forest.clone();
            forest.partition.weigh(&here);
            forest.shape.weigh(&forest.partition);
            cost::of_trees(&mut work, &forest, &here);
            searches = rest;
        }
        work
    }

    /// Whether every tree is proven optimal for its keys, within its depth limit.
    pub fn is_exact(&self) -> bool {
        self.forests().all(|forest| forest.shape.exact)
    }

    /// The average number of key comparisons in a search. The count leaves out the prefilter, and
    /// the work of choosing a tree or a hash slot.
    pub fn expected_comparisons(&self) -> f64 {
        let all = self.forests().fold(0.0, |sum, forest| sum + forest.shape.comparisons());
        (all + self.direct_hits() as f64) / self.workload.total.max(1) as f64
    }

    /// The number of comparisons in the worst case.
    pub fn worst_comparisons(&self) -> usize {
        let in_trees: usize = self.forests().map(|forest| forest.shape.height()).sum();
        in_trees.max(self.direct().is_some().into())
    }

    /// The average number of comparisons in a search for a word of this profile. A profile may
    /// leave out its rare words and keep only their total count. Each of those words is assumed to
    /// cost as much as an average miss.
    pub fn comparisons_on(&self, profile: &Profile) -> f64 {
        // `sums[0]` is for misses and `sums[1]` is for hits. Each holds the total number of
        // comparisons and the number of searches.
        let mut sums = [(0.0, 0.0); 2];
        for (text, count) in &profile.words {
            let Some(word) = self.workload.keys.word(text) else { continue };
            let (comparisons, hit) = self.search(&word);
            let sum = &mut sums[usize::from(hit)];
            sum.0 += count.to_f64() * comparisons as f64;
            sum.1 += count.to_f64();
        }
        let [(miss_cost, misses), (hit_cost, hits)] = sums;
        let all_misses = misses + profile.dropped.to_f64();
        per_search(hit_cost + per_search(miss_cost, misses) * all_misses, hits + all_misses)
    }

    /// Simulates a search. Returns the number of comparisons, and whether a key was found.
    fn search(&self, word: &Key) -> (usize, bool) {
        if self.direct().is_some_and(|table| table.covers(word)) {
            let hit = self.workload.keys.find(word).is_some();
            return (hit.into(), hit);
        }
        let mut all = 0;
        if self.prefilter.as_ref().is_none_or(|prefilter| prefilter.passes(word.text())) {
            for forest in self.forests() {
                let (comparisons, hit) = forest.search(&self.workload.keys, word);
                all += comparisons;
                if hit {
                    return (all, true);
                }
            }
        }
        (all, false)
    }
}

fn per_search(sum: f64, searches: f64) -> f64 {
    if sum > 0.0 && searches > 0.0 { sum / searches } else { 0.0 }
}

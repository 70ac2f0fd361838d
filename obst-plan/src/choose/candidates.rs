//! Lists the candidate plans for a table, and estimates the work of each.

use crate::choose::cost::{self, Probes, Work};
use crate::front::direct::{self, DirectTable};
use crate::front::prefilter::Prefilter;
use crate::front::split::Split;
use crate::hash::{self, Hash};
use crate::input::options::{Layout, OptionError};
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::trees::forest::Forest;
use crate::trees::hot;

/// A table with fewer keys than this is not hashed by default. Comparing so few keys one by one is
/// just as fast, and needs no data.
const MIN_HASHED_KEYS: usize = 4;
/// A plan may search a small tree of the most frequent keys before it looks in a hash table. These
/// are the numbers of keys that the planner tries in that tree. Larger trees were never fastest in
/// the benchmarks.
const HEAVY_KEYS: [usize; 3] = [1, 2, 4];

/// A plan under construction. If it has a hash, the sizes of the hash tables are chosen, but their
/// seeds are not.
#[derive(Clone)]
pub struct Candidate<'a> {
    pub prefilter: Option<Prefilter>,
    pub direct: Option<DirectTable>,
    pub trees: Option<Forest>,
    pub design: Option<Vec<Hash>>,
    /// The searches that get past the prefilter, the direct table and the trees.
    pub rest: Searches<'a>,
    pub work: Work,
}

/// Returns the candidates that the options allow. There is always at least one. A plan of trees is
/// left out if its search is certain to take more than `limit` times as long as a hash lookup.
pub fn all(workload: &Workload, limit: f64) -> Result<Vec<Candidate<'_>>, OptionError> {
    let set = &workload.keys;
    let assumptions = &workload.assumptions;
    let options = &set.options;
    let start = Candidate::new(workload);
    if set.keys.is_empty() || options.robust || options.layout == Layout::Textbook {
        return Ok(vec![start.then_trees(Split::None)?]);
    }
    let before_trees = start.clone().then_direct();
    let (trees, hashes) = allowed(&before_trees.rest);
    let prefiltered =
        if assumptions.weighted && workload.hit_rate() < 1.0 { start.prefiltered() } else { None };

    let mut candidates = Vec::new();
    if hashes {
        candidates.push(start.clone().then_hash(0)?);
        if let Some(prefiltered) = &prefiltered {
            candidates.push(prefiltered.clone().then_hash(0)?);
        }
        for heavy in HEAVY_KEYS {
            if options.layout == Layout::Auto && ends_most_searches(workload, heavy) {
                candidates.push(start.clone().then_hash(heavy)?);
            }
        }
    }
    let time = |work: &Work| work.nanoseconds(assumptions.dispatching);
    let least = time(&cost::least_for_trees(&before_trees.rest));
    if trees && !candidates.iter().any(|hash| limit * time(&hash.work) < least) {
        candidates.push(before_trees.then_trees(split(workload))?);
        if let Some(prefiltered) =
            if assumptions.weighted { prefiltered } else { start.prefiltered() }
        {
            candidates.push(prefiltered.then_trees(split(workload))?);
        }
    }
    Ok(candidates)
}

fn split(workload: &Workload) -> Split {
    if workload.keys.key_type.is_text() { Split::Length } else { Split::None }
}

/// The number of keys that are not ranges. Only those keys can be hashed.
fn singles(workload: &Workload) -> usize {
    workload.keys.keys.iter().filter(|weighted| !weighted.key.is_range()).count()
}

/// Returns two flags: whether to consider plans without a hash, and whether to consider plans with
/// one. `in_trees` holds the searches that would reach the trees in a plan without a hash.
fn allowed(in_trees: &Searches<'_>) -> (bool, bool) {
    let set = &in_trees.workload.keys;
    let singles = singles(in_trees.workload);
    let asks_for_trees = set.options.max_depth.is_some() || set.options.code_budget.is_some();
    // Trees are not worth considering if they have more nodes than the default code budget allows.
    // Such trees are slow to build, and never beat a hash. A table with range keys is an exception:
    // ranges cannot be hashed, so trees of any size are considered.
    let trees_suit = singles < set.keys.len() || hot::fits_default_budget(in_trees);
    match set.options.layout {
        Layout::Hashed => (false, true),
        _ if asks_for_trees || singles < MIN_HASHED_KEYS => (true, false),
        Layout::Tree if trees_suit => (true, false),
        _ => (trees_suit, true),
    }
}

/// Whether the `heavy` most frequent keys get at least half of all searches. If they get less, a
/// separate tree for them costs more time than it saves.
fn ends_most_searches(workload: &Workload, heavy: usize) -> bool {
    let frequency =
        || workload.heaviest_first[..heavy].iter().fold(0, |sum, &key| sum + workload.hits[key]);
    workload.assumptions.weighted
        && heavy + MIN_HASHED_KEYS <= singles(workload)
        && frequency() >= workload.total / 2
}

impl<'a> Candidate<'a> {
    fn new(workload: &'a Workload) -> Self {
        let rest = Searches::all(workload);
        let work = Work::default();
        Self { prefilter: None, direct: None, trees: None, design: None, rest, work }
    }

    /// Adds a prefilter, or returns `None` if none suits the keys.
    fn prefiltered(&self) -> Option<Self> {
        let prefilter = Prefilter::new(&self.rest.workload.keys)?;
        let mut work = self.work;
        let rest = prefilter.filter(&self.rest);
        cost::of_prefilter(&mut work, &rest);
        Some(Self {
            prefilter: Some(prefilter),
            direct: None,
            trees: None,
            design: None,
            rest,
            work,
        })
    }

    /// Adds a direct table, if one suits the keys.
    fn then_direct(mut self) -> Self {
        self.direct = direct::choose(self.rest.workload);
        if let Some(table) = &self.direct {
            let past = table.filter(&self.rest);
            cost::of_direct(&mut self.work, table, &self.rest, &past);
            self.rest = past;
        }
        self
    }

    /// Adds trees for all remaining keys.
    fn then_trees(mut self, split: Split) -> Result<Self, OptionError> {
        if self.direct.is_none() || !self.rest.keys.is_empty() {
            let trees = Forest::new(split, &self.rest)?;
            cost::of_trees(&mut self.work, &trees, &self.rest);
            self.trees = Some(trees);
        }
        Ok(self)
    }

    /// Adds the hash tables that have the lowest estimated time. Any range keys, and the `heavy`
    /// most frequent keys, go into a tree that is searched first.
    fn then_hash(mut self, heavy: usize) -> Result<Self, OptionError> {
        let workload = self.rest.workload;
        if heavy > 0 || workload.keys.has_ranges() {
            let (front, rest) = self.rest.divided(&|key| {
                workload.keys.keys[key].key.is_range()
                    || workload.heaviest_first[..heavy].contains(&key)
            });
            self = Self { rest, ..Self { rest: front, ..self }.then_trees(split(workload))? };
        }
        let probes = Probes::new(&self.rest);
        let before = self.work;
        let used = self.prefilter.as_ref().map_or(0, Prefilter::bytes);
        let mut least = f64::INFINITY;
        for design in hash::designs(&workload.keys, &probes.lengths, used) {
            let mut work = before;
            cost::of_hash(&mut work, &design, &probes);
            let time = work.nanoseconds(workload.assumptions.dispatching);
            if time < least {
                least = time;
                self.work = work;
                self.design = Some(design);
            }
        }
        Ok(self)
    }

    pub fn name(&self) -> String {
        let prefilter = if self.prefilter.is_some() { "a prefilter, then " } else { "" };
        let steps = match (&self.trees, self.direct.is_some(), self.design.is_some()) {
            (None, true, _) => "a direct table",
            (None, ..) => "a hash",
            (Some(_), true, _) => "a direct table, then a tree",
            (Some(trees), _, true) if trees.hot.len() == 1 => "a test for 1 key, then a hash",
            (Some(trees), _, true) => &format!("a tree of {} keys, then a hash", trees.hot.len()),
            (Some(trees), ..) if trees.lengths.is_some() => "a tree for each length",
            (Some(_), ..) => "one tree",
        };
        format!("{prefilter}{steps}")
    }
}

//! The plans that a table could have, each with its estimate.

use crate::choose::time::{self, Estimate, Probes};
use crate::front::direct::{self, DirectTable};
use crate::front::hash::{self, Hash};
use crate::front::sieve::Sieve;
use crate::front::split::Split;
use crate::input::options::{Layout, OptionError};
use crate::input::searches::Searches;
use crate::input::workload::Workload;
use crate::trees::forest::Forest;
use crate::trees::hot;

/// Fewer keys are as quickly compared one by one, and then need no data.
const LEAST_HASHED_KEYS: usize = 4;
/// The numbers of heaviest keys that are tried as a tree in front of a hash.
const HEAVY_KEYS: [usize; 4] = [1, 2, 4, 8];

/// A plan whose hash, if it has one, is only a design.
pub struct Candidate<'a> {
    pub sieve: Option<&'a Sieve>,
    pub direct: Option<DirectTable>,
    pub trees: Option<Forest>,
    /// With the searches that come to it.
    pub hash: Option<(Vec<Hash>, Searches<'a>)>,
    pub estimate: Estimate,
}

impl Candidate<'_> {
    pub fn name(&self) -> String {
        let sieve = if self.sieve.is_some() { "a sieve, then " } else { "" };
        if self.direct.is_some() {
            let rest = if self.trees.is_some() { ", then a tree" } else { "" };
            return format!("a direct table{rest}");
        }
        let Some(trees) = &self.trees else { return format!("{sieve}a hash") };
        let steps = match (&trees.partition.split, trees.hot.len()) {
            (_, 1) if self.hash.is_some() => "a test for 1 key, then a hash",
            (_, keys) if self.hash.is_some() => &format!("a tree of {keys} keys, then a hash"),
            (Split::Length, _) => "a tree for each length",
            _ => "one tree",
        };
        format!("{sieve}{steps}")
    }
}

/// Those that the options allow. There is at least one.
pub fn all<'a>(
    workload: &'a Workload,
    sieve: Option<&'a Sieve>,
) -> Result<Vec<Candidate<'a>>, OptionError> {
    let searches = Searches::all(workload);
    let options = &workload.keys.options;
    let plain =
        workload.keys.key_type.is_text() || options.robust || options.layout == Layout::Textbook;
    let direct = if plain { None } else { direct::choose(workload) };
    let in_trees = direct.as_ref().map_or(searches.clone(), |table| table.filter(&searches));
    let (split, hashes) = allowed(&in_trees);
    let mut openings = vec![Opening { sieve: None, searches, estimate: Estimate::default() }];
    if let Some(sieve) = sieve {
        let searches = sieve.filter(&openings[0].searches);
        openings.push(Opening {
            sieve: Some(sieve),
            estimate: time::of_sieve(&searches),
            searches,
        });
    }

    let mut candidates = Vec::new();
    for opening in &openings {
        if let (Some(_), Some(table)) = (&split, &direct) {
            let mut estimate = time::of_direct(table, &opening.searches, &in_trees);
            let trees =
                Some(Forest::new(Split::None, &in_trees)?).filter(|_| !in_trees.keys.is_empty());
            if let Some(trees) = &trees {
                estimate = estimate.and(time::of_trees(trees, &trees.partition, &in_trees));
            }
            candidates.push(Candidate {
                sieve: None,
                direct: direct.clone(),
                trees,
                hash: None,
                estimate,
            });
        } else if let Some(split) = &split {
            let trees = Forest::new(split.clone(), &opening.searches)?;
            candidates.push(opening.with_trees(trees, &opening.searches));
        }
        if hashes {
            candidates.push(opening.with_hash(0)?);
        }
    }
    if hashes && workload.weighted && workload.keys.options.layout == Layout::Auto {
        let mut traffic = 0;
        for (count, &key) in (1..).zip(workload.heaviest_first.iter().take(8)) {
            traffic += workload.hits[key];
            // Unless the tree ends most searches, its branch costs more than it saves.
            let pays = workload.share(traffic) >= 0.5;
            if pays && HEAVY_KEYS.contains(&count) && count + LEAST_HASHED_KEYS <= singles(workload)
            {
                candidates.push(openings[0].with_hash(count)?);
            }
        }
    }
    Ok(candidates)
}

/// The keys that a hash can hold: all but the ranges.
fn singles(workload: &Workload) -> usize {
    workload.keys.keys.iter().filter(|weighted| !weighted.key.is_range()).count()
}

/// The split of the plan that is all trees, if there may be one, and whether there may be a hash.
fn allowed(searches: &Searches<'_>) -> (Option<Split>, bool) {
    let (set, singles) = (&searches.workload.keys, singles(searches.workload));
    let options = &set.options;
    let split = match options.layout {
        _ if set.keys.is_empty() || options.robust => return (Some(Split::None), false),
        Layout::Textbook => return (Some(Split::None), false),
        Layout::Hashed => return (None, true),
        _ if set.key_type.is_text() => Split::Length,
        _ => Split::None,
    };
    let asks_for_trees = options.max_depth.is_some() || options.code_budget.is_some();
    let has_ranges = singles < set.keys.len();
    // Trees that are partly data never beat a hash, and are slow to solve.
    let all_code = hot::fits_default_budget(searches);
    match options.layout {
        _ if asks_for_trees || singles < LEAST_HASHED_KEYS => (Some(split), false),
        Layout::Tree if all_code || has_ranges => (Some(split), false),
        _ => ((all_code || has_ranges).then_some(split), true),
    }
}

/// How a plan starts: with a sieve, or with nothing.
struct Opening<'a> {
    sieve: Option<&'a Sieve>,
    /// Those that get past it.
    searches: Searches<'a>,
    estimate: Estimate,
}

impl<'a> Opening<'a> {
    fn with_trees(&self, trees: Forest, searches: &Searches<'_>) -> Candidate<'a> {
        let estimate = self.estimate.and(time::of_trees(&trees, &trees.partition, searches));
        Candidate { sieve: self.sieve, direct: None, trees: Some(trees), hash: None, estimate }
    }

    /// The quickest hash, behind a tree of any ranges and of so many of the heaviest keys.
    fn with_hash(&self, heavy: usize) -> Result<Candidate<'a>, OptionError> {
        let workload = self.searches.workload;
        let set = &workload.keys;
        let mut first: Vec<bool> =
            set.keys.iter().map(|weighted| weighted.key.is_range()).collect();
        workload.heaviest_first[..heavy].iter().for_each(|&key| first[key] = true);
        let (mut candidate, rest) = if first.contains(&true) {
            let (front, rest) = self.searches.divided(&first);
            let split = if set.key_type.is_text() { Split::Length } else { Split::None };
            (self.with_trees(Forest::new(split, &front)?, &front), rest)
        } else {
            let Self { sieve, estimate, .. } = *self;
            (
                Candidate { sieve, direct: None, trees: None, hash: None, estimate },
                self.searches.clone(),
            )
        };

        let (probes, before) = (Probes::new(&rest), candidate.estimate);
        let (mut least, mut best) = (f64::INFINITY, None);
        for design in hash::designs(set, &probes.lengths, self.sieve.map_or(0, Sieve::bytes)) {
            let estimate = before.and(time::of_hash(&design, &probes));
            if estimate.nanoseconds(set.options.caller) < least {
                (least, best) = (estimate.nanoseconds(set.options.caller), Some(design));
                candidate.estimate = estimate;
            }
        }
        Ok(Candidate { hash: best.map(|design| (design, rest)), ..candidate })
    }
}

//! The weights of keys and misses, from what was written and from the profile.

use crate::file::Profile;
use crate::route::Place;
use crate::{Key, Layout, Plan, Split, Table, Weight};

/// With nothing known, three in four searches miss, as in a lexer.
const MISSES_PER_HIT: f64 = 3.0;
/// The share of unknown misses that are taken to pass a sieve.
const SIEVE_LEAK: f64 = 1.0 / 32.0;

/// The searches that find nothing.
#[derive(Default)]
pub(super) struct Misses {
    /// The profile's other words.
    known: Vec<(Key, Weight)>,
    /// The weight of the words that nobody named.
    unknown: Weight,
    pub profile_unused: bool,
}

impl Misses {
    pub fn total(&self) -> Weight {
        self.known.iter().fold(self.unknown, |sum, &(_, weight)| sum + weight)
    }
}

pub(super) fn hits(table: &Table) -> Weight {
    table.entries.iter().fold(Weight::ZERO, |sum, entry| sum + entry.weight)
}

/// Gives the keys their final weights.
pub(super) fn weigh(table: &mut Table, profile: Option<&Profile>) -> Misses {
    let counted = profile.and_then(|profile| apply_profile(table, profile));
    let stated = table.options.misses;
    let any_miss = counted.as_ref().map(Misses::total).max(stated) > Some(Weight::ZERO);
    if hits(table) == Weight::ZERO && !any_miss {
        table.entries.iter_mut().for_each(|entry| entry.weight = Weight::ONE);
    }
    let assumed = match table.options.layout {
        Layout::Textbook => Weight::ZERO,
        _ => hits(table).times(MISSES_PER_HIT),
    };
    match (counted, stated) {
        (Some(misses), None) => misses,
        (Some(mut misses), Some(stated)) if misses.total() > Weight::ZERO => {
            let scale = stated.to_f64() / misses.total().to_f64();
            misses.unknown = misses.unknown.times(scale);
            misses.known.iter_mut().for_each(|(_, weight)| *weight = weight.times(scale));
            misses
        }
        (counted, _) => Misses {
            known: Vec::new(),
            unknown: stated.unwrap_or(assumed),
            profile_unused: profile.is_some() && counted.is_none(),
        },
    }
}

/// Replaces the written weights, unless the profile has none of the keys.
fn apply_profile(table: &mut Table, profile: &Profile) -> Option<Misses> {
    let mut counts = vec![None::<Weight>; table.entries.len()];
    let mut misses = Misses { unknown: profile.dropped, ..Misses::default() };
    for (text, count) in &profile.words {
        let Some(word) = table.word(text) else { continue };
        match table.find(&word) {
            Some(entry) => *counts[entry].get_or_insert_default() += *count,
            None => misses.known.push((word, *count)),
        }
    }
    counts.iter().flatten().next()?;
    for (entry, count) in table.entries.iter_mut().zip(counts) {
        entry.weight = count.unwrap_or_default();
    }
    Some(misses)
}

/// Follows each known miss to its gap, and spreads the unknown ones evenly over all gaps.
pub(super) fn place_misses(plan: &mut Plan, misses: &Misses) {
    // A window's trees have no gaps: its cells are exact.
    let windowed = matches!(plan.split, Split::Window { .. });
    let mut open =
        plan.trees.iter_mut().filter(|tree| !windowed || tree.branch == 0).collect::<Vec<_>>();
    let gaps: usize = open.iter().map(|tree| tree.nodes.len() + 1).sum();
    let mut reaching = if gaps == 0 { Weight::ZERO } else { misses.unknown };
    if plan.sieve.is_some() {
        reaching = reaching.times(SIEVE_LEAK);
    }
    if windowed {
        // Misses are taken to fall outside the window as often as hits do.
        let nodes = open.iter().flat_map(|tree| &plan.nodes[tree.nodes.clone()]);
        let outside: f64 = nodes.map(|node| node.weight.to_f64()).sum();
        reaching = reaching.times(outside / hits(&plan.table).to_f64());
    }
    if let Split::Hash { hash, .. } = &plan.split {
        reaching = reaching.times(open.len() as f64 / hash.slots as f64);
    }
    let each = reaching.shared_by(gaps);
    plan.turned_away = Weight(misses.unknown.0.saturating_sub(reaching.0));
    for tree in &mut open {
        tree.last_gap = each;
        plan.nodes[tree.nodes.clone()].iter_mut().for_each(|node| node.gap = each);
    }

    for (word, count) in &misses.known {
        let weight = match plan.place(word) {
            Place::TurnedAway => &mut plan.turned_away,
            Place::Node(node) => &mut plan.nodes[node].weight,
            Place::Gap { tree, before } if before == plan.trees[tree].nodes.end => {
                &mut plan.trees[tree].last_gap
            }
            Place::Gap { before, .. } => &mut plan.nodes[before].gap,
        };
        *weight += *count;
    }
}

//! Describes a plan's front step: the prefilter, split or direct table that comes before its trees.

use obst_plan::{Forest, Key, KeyGroup, Plan, Split, Step};

/// Describes the steps before the plan's trees, in a phrase such as "a prefilter, then a split by
/// length".
pub fn describe(plan: &Plan) -> Option<String> {
    if let Some(table) = plan.direct() {
        let window = plan.workload.keys.key_type.show(&Key::Range(table.least, table.greatest));
        return Some(format!("a direct table for {window}"));
    }
    let split = match &plan.forests().next_back()?.partition.split {
        Split::None => return None,
        Split::Length => "a split by length".to_owned(),
        hash @ Split::Hash(_) => format!("a hash into {} slots", hash.slots()),
    };
    let prefilter = if plan.prefilter.is_some() { "a prefilter, then " } else { "" };
    Some(match plan.steps.as_slice() {
        [Step::Forest(first), _] => {
            format!("{prefilter}a tree for {} of the keys, then {split}", first.hot.len())
        }
        _ => format!("{prefilter}{split}"),
    })
}

/// Returns a phrase, such as "length 4", that says which words are searched in the tree for
/// `group`. Returns `None` if every word is searched in that tree.
pub fn label(plan: &Plan, forest: &Forest, group: &KeyGroup) -> Option<String> {
    match forest.partition.split {
        Split::None => plan.direct().map(|_| "other values".to_owned()),
        Split::Length => Some(format!("length {}", group.label)),
        Split::Hash(_) => Some(format!("slot {}", group.label)),
    }
}

/// The total frequency of the misses that end early, before the plan's last (or only) set of trees.
/// An example is a miss that a prefilter rejects.
pub fn rejected(plan: &Plan) -> u64 {
    let mut frequency = plan.workload.total - plan.direct_hits();
    let mut earlier = plan.forests();
    let Some(last) = earlier.next_back() else { return frequency };
    (0..last.shape.roots.len()).for_each(|group| frequency -= last.shape.frequency(group));
    for member in earlier.flat_map(|forest| &forest.partition.members) {
        frequency -= plan.workload.hits[member.key];
    }
    frequency
}

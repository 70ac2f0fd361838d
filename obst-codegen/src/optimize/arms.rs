//! Converts the arms of one `match` to keys and weights, and plans the search for them.

use obst_plan::{KeySet, KeyType, Options, Plan, Profile, Weight};

use super::caller::caller;
use super::function::Match;
use super::pattern::Alternative;
use crate::check::keys::{self, WrittenKey};
use crate::report::Report;
use crate::syntax::literal::KeyLiteral;
use crate::syntax::settings::Settings;

pub struct PlannedMatch {
    pub plan: Plan,
    pub ignores_case: bool,
    /// The search's result for each key, in written order. A range that overlaps an earlier one
    /// gets `None`: overlapping is legal in a `match`, so such a range is kept as an ordinary
    /// pattern.
    pub positions: Vec<Option<usize>>,
}

/// The key type that the literals imply. A macro cannot see the type of an integer without a
/// suffix, so such keys are searched as `i128`, or as `u128` if they do not fit.
pub fn key_type(written: &Match) -> Option<KeyType> {
    written.keys().next()?;
    let holds_all =
        |name| KeyType::named(name).filter(|&wide| written.keys().all(|key| key.key(wide).is_ok()));
    let shown = written.keys().find_map(KeyLiteral::key_type);
    shown.or_else(|| holds_all("i128")).or_else(|| holds_all("u128"))
}

/// Plans the search. Returns `None` if a key has the wrong type, and leaves that error to rustc.
pub fn plan(
    written: &Match,
    key_type: KeyType,
    mut options: Options,
    profile: Option<&Profile>,
    settings: &Settings,
    report: &mut Report,
) -> Option<PlannedMatch> {
    let ignores_case = options.ignore_case;
    options.caller = caller(&written.arms);
    let mut written_keys = Vec::new();
    let mut owners = Vec::new();
    for arm in &written.arms {
        let literals: Vec<_> = arm.alternatives.iter().filter_map(Alternative::key).collect();
        if let (true, Some((weight, _))) = (literals.is_empty(), arm.weight) {
            *options.misses.get_or_insert_default() += weight;
        }
        for literal in &literals {
            let key = literal.key(key_type).ok()?;
            let weight = arm.weight.map_or(Weight::ONE, |(all, _)| all.shared_by(literals.len()));
            written_keys.push(WrittenKey::new(key, weight, written_keys.len(), literal.span));
            owners.push(arm);
        }
    }

    let (mut set, clashes) = KeySet::new(key_type, options, keys::weighted(&written_keys));
    let mut positions: Vec<_> = (0..written_keys.len()).map(Some).collect();
    let mut repeated = vec![Weight::ZERO; written_keys.len()];
    for clash in clashes {
        let first = &written_keys[clash.first];
        let second = &written_keys[clash.second];
        let is_same = key_type.is_text() || first.weighted.key == second.weighted.key;
        positions[clash.second] = is_same.then_some(clash.first);
        if is_same {
            repeated[clash.first] += second.weighted.weight;
            let earlier = owners[clash.first];
            let later = owners[clash.second];
            if earlier.guard.is_empty() && !earlier.is_conditional() && !later.is_conditional() {
                keys::report_clash(&set, first, second, settings, report);
            }
        }
    }
    for key in &mut set.keys {
        key.weight += repeated[key.position];
    }
    keys::warn_of_non_ascii(&written_keys, &set, settings, &|key| owners[key].allowances(), report);
    let plan = keys::plan(set, profile, settings, report);
    Some(PlannedMatch { plan, ignores_case, positions })
}

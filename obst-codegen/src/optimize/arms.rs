//! Converts the arms of one `match` to keys and weights, and plans the search for them.

use obst_plan::{Caller, KeySet, KeyType, Options, Plan, Profile, Weight};
use syn::buffer::TokenBuffer;

use super::function::{Arm, Match};
use super::pattern::Alternative;
use crate::check::keys::{self, WrittenKey};
use crate::report::Report;
use crate::syntax::grammar::{END, LABEL, LITERAL, Recognizer};
use crate::syntax::literal::KeyLiteral;
use crate::syntax::settings::Settings;

/// The plan for each `match` of a function, or `None` for one that stays as written.
pub type Plans = [Option<PlannedMatch>];

pub struct PlannedMatch {
    pub plan: Plan,
    pub ignores_case: bool,
    /// For each key in written order, the position that the search returns. If two different keys
    /// overlap, like `1..=5` and `3`, the later one gets `None` and stays an ordinary pattern.
    pub positions: Vec<Option<usize>>,
}

/// The key type that the literals imply. A macro cannot see the type of an integer without a
/// suffix, so such keys are searched as `i128`, or as `u128` if a key exceeds `i128::MAX`.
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

/// Returns `Caller::Value` if the compiler can turn the arms that have keys into a table lookup,
/// instead of a jump to each arm's code. The planner needs this to estimate the cost of a search.
/// The default arm is ignored, because every plan needs one branch to tell a hit from a miss.
fn caller(arms: &[Arm]) -> Caller {
    if arms.iter().any(|arm| !arm.guard.is_empty()) {
        return Caller::Dispatch;
    }
    let mut exits = Vec::new();
    for arm in arms {
        if arm.alternatives.iter().any(|alternative| alternative.key().is_some()) {
            let body = TokenBuffer::new2(arm.written_body.clone());
            exits.push(exit_with_constant(Recognizer::new(body.begin())));
        }
    }
    // If only one arm has keys, every key runs the same code.
    let is_load = exits.len() == 1 || exits.iter().all(|exit| exit.is_some() && *exit == exits[0]);
    if is_load { Caller::Value } else { Caller::Dispatch }
}

/// If the arm's body only produces a constant, returns the text before that constant: `return`,
/// `break 'label`, or an empty string.
fn exit_with_constant(mut at: Recognizer<'_>) -> Option<String> {
    while let Some((_, inside)) = at.group().filter(|_| at.is("{") && at.following().is(END)) {
        at = inside;
    }
    let start = at.clone();
    if at.take("return") || at.take("break") {
        at.take(LABEL);
    }
    let exit = start.up_to(&at).to_string();
    is_constant(at).then_some(exit)
}

/// Whether the tokens are only literals and paths, combined by constructors and operators.
fn is_constant(mut at: Recognizer<'_>) -> bool {
    const PLAIN: &[&str] =
        &[LITERAL, "true", "false", "as", "::", ",", ":", "-", "+", "*", "&", "|", "<", ">"];
    while !at.is(END) {
        if let Some((_, inside)) = at.group() {
            if !is_constant(inside) {
                return false;
            }
            at.step();
        } else if at.is_name() {
            let is_constructor =
                at.path().is_ok_and(|last| last.token().starts_with(char::is_uppercase));
            if (at.is_group() && !is_constructor) || at.is("!") {
                return false;
            }
        } else if PLAIN.contains(&at.token()) || (at.is(";") && at.following().is(END)) {
            at.step();
        } else {
            return false;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::finder;

    fn caller_of(arms: &str) -> Caller {
        let function = format!("fn f() {{ match word {{ {arms} }} }}").parse().unwrap();
        let function = finder::parse(Default::default(), function, &mut Report::default());
        caller(&function.unwrap().findings.matches.last().unwrap().arms)
    }

    #[test]
    fn constants_make_a_value() {
        for arms in [
            r#""a" => 1, "b" => -2, _ => 0"#,
            r#""a" => Some(Token::A), "b" => None, other => Some(name(other))"#,
            r#""a" => return Ok((A, &[1, 2])), "b" => { return Err(Fault { code: 1 << 3 }); } _ => {}"#,
            r#""a" => break 'x 1, "b" => break 'x ::m::B as u8, _ => panic!()"#,
            r#""a" | "b" => count += 1, _ => {}"#,
        ] {
            assert_eq!(caller_of(arms), Caller::Value, "{arms}");
        }
    }

    #[test]
    fn code_and_guards_make_a_dispatch() {
        for arms in [
            r#""a" => first(), "b" => second(), _ => 0"#,
            r#""a" => 1, "b" => self.next, _ => 0"#,
            r#""a" => 1, "b" => Some(m::read(2)), _ => 0"#,
            r#""a" => 1, "b" => panic!(), _ => 0"#,
            r#""a" => 1, "b" => return 2, _ => 0"#,
            r#""a" => 1, "b" => continue, _ => 0"#,
            r#""a" => x = 1, "b" => y = 1, _ => {}"#,
            r#""a" if strict => 1, _ => 0"#,
        ] {
            assert_eq!(caller_of(arms), Caller::Dispatch, "{arms}");
        }
    }
}

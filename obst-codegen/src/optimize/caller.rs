//! Infers from the arms of a `match` whether it only loads a value or runs different code for each
//! key. The planner needs this to estimate the cost of a search.

use obst_plan::Caller;
use syn::buffer::TokenBuffer;

use super::function::Arm;
use crate::syntax::grammar::{END, LABEL, LITERAL, Recognizer};

/// Returns `Caller::Value` if the compiler can turn the arms that have keys into a table lookup.
///
/// The default arm is ignored, because every plan needs one branch to tell a hit from a miss.
pub fn caller(arms: &[Arm]) -> Caller {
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

/// If the arm's body only produces a constant, returns how it does so: `return`, `break 'label`, or
/// an empty string for a plain value.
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
    use crate::report::Report;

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

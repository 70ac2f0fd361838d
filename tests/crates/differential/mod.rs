//! Differential tests: random functions must give the same results and the same warnings with
//! `#[optimize]` as without it.
//!
//! `SEED=7 cargo test --test crates differential` tries other functions.

mod functions;

use std::collections::{BTreeMap, BTreeSet};

use crate::scratch::Crate;
use functions::{ATTRIBUTE, Functions, WEIGHTS};

const COUNT: usize = 100;
const OPTIONS: [&str; 4] = ["", "layout = textbook", "layout = tree", "misses = 0"];

/// A warning's line, column and lint.
type Warning = (usize, u64, String);

#[test]
fn random_functions_keep_their_results_and_warnings() {
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    for edition in [2021, 2024] {
        let mut random = Functions::new(seed + u64::from(edition) * 1000);
        let functions: Vec<_> = (0..COUNT).map(|index| random.function(index)).collect();
        let (output, warnings) = run(&functions, edition);

        let [plain, optimized, folded] =
            ["plain", "optimized", "folded"].map(|name| &warnings[name]);
        let source = |line: usize| &functions[(line - 1) / 3];
        // `#[optimize]` rewrites string patterns, so it may remove rustc's warning about needless
        // parentheses around one, as in `("if")`.
        let is_gone = |odd: &&Warning| odd.2.contains("unused_parens") && plain.contains(odd);
        if let Some(odd) = plain.symmetric_difference(optimized).find(|odd| !is_gone(odd)) {
            let side = if plain.contains(odd) { "lost" } else { "new" };
            panic!("edition {edition}: {odd:?} is {side} in\n{}", source(odd.0));
        }
        let lints: BTreeSet<_> = plain.iter().map(|(.., lint)| lint).collect();
        assert!(lints.len() >= 6, "few kinds of warning were compared: {lints:?}");

        let warned: BTreeSet<_> = folded
            .iter()
            .filter(|(.., lint)| lint == "obst")
            .map(|(line, ..)| (line - 1) / 3)
            .collect();
        let verdicts: Vec<_> = output.lines().map(|line| line.split_once(' ').unwrap()).collect();
        assert_eq!(verdicts.len(), COUNT);
        for (index, (optimized, folded)) in verdicts.iter().enumerate() {
            let function = &functions[index];
            assert!(*optimized == "same", "edition {edition}: the meaning changed of\n{function}");
            assert!(
                *folded == "same" || warned.contains(&index),
                "case counts unannounced in\n{function}"
            );
        }
        let some_are_partial = verdicts.iter().any(|(_, folded)| *folded != "same");
        assert!(
            some_are_partial && warned.len() < COUNT * 3 / 4,
            "{} were warned of",
            warned.len()
        );
    }
}

/// Compiles and runs three copies of the functions: plain, optimised, and optimised with
/// `ignore_case`. Each token has the same line and column in all three, so warnings can be
/// compared.
fn run(functions: &[String], edition: u32) -> (String, BTreeMap<String, BTreeSet<Warning>>) {
    let user =
        Crate::new(&format!("differential{edition}"), edition, "[dependencies]\nobst.path = OBST");
    let names: String = (0..COUNT).map(|index| format!("f{index}, ")).collect();
    let write = |module: &str, function: &dyn Fn(usize, &str) -> String| {
        let all: String = functions.iter().enumerate().map(|(at, one)| function(at, one)).collect();
        let list = format!("pub const ALL: &[Function] = &[{names}];");
        user.write(&format!("src/{module}.rs"), &format!("{all}use crate::*;\n{list}"));
    };
    write("plain", &|_, function| {
        let blank = |text: String, weight: &&str| text.replace(weight, &" ".repeat(weight.len()));
        WEIGHTS.iter().fold(function.replace(ATTRIBUTE, ""), blank)
    });
    write("optimized", &|index, function| {
        let options = OPTIONS[index % OPTIONS.len()];
        function.replace(ATTRIBUTE, &format!("#[obst::optimize({options})]"))
    });
    write("folded", &|_, function| function.replace(ATTRIBUTE, "#[obst::optimize(ignore_case)]"));
    user.write("src/main.rs", include_str!("../sources/differential.rs"));

    let built = user.try_cargo(&["build", "--message-format=json-diagnostic-short"]);
    let mut warnings = BTreeMap::<_, BTreeSet<_>>::new();
    for line in String::from_utf8(built.stdout).unwrap().lines() {
        let message = &serde_json::from_str::<serde_json::Value>(line).unwrap()["message"];
        assert!(message["level"] != "error", "{}", message["rendered"].as_str().unwrap());
        let mut spans = message["spans"].as_array().into_iter().flatten();
        let Some(span) = spans.find(|span| span["is_primary"] == true) else { continue };
        let file = std::path::Path::new(span["file_name"].as_str().unwrap());
        let [line, column] =
            ["line_start", "column_start"].map(|name| span[name].as_u64().unwrap());
        let module = warnings.entry(file.file_stem().unwrap().to_str().unwrap().to_owned());
        // Give the lint name "obst" to one warning only: obst's warning that a pattern stays
        // case-sensitive under `ignore_case`. obst's warning about non-ASCII keys such as "é" does
        // not get that name.
        let text = message["message"].to_string();
        let is_obsts = text.contains("OBST_WARNING") && !text.contains("folds only ASCII");
        let lint = if is_obsts { "obst".to_owned() } else { message["code"]["code"].to_string() };
        module.or_default().insert((line as usize, column, lint));
    }
    let ran = user.try_cargo(&["run"]);
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
    (String::from_utf8(ran.stdout).unwrap(), warnings)
}

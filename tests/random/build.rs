//! Writes each random case as a user would: as a module of source, with its data files.

use std::path::PathBuf;

use obst_test_cases::cases::{self, Case, Way};
use obst_test_cases::words::{self, Key};

fn main() {
    // The tests that need older compilers are ignored unless `OBST_OLD_RUSTC` is set. In CI they
    // always run, so that a missing compiler is a failure.
    println!("cargo::rustc-check-cfg=cfg(needs_old_rust)");
    for variable in ["OBST_OLD_RUSTC", "CI"] {
        println!("cargo::rerun-if-env-changed={variable}");
        if std::env::var_os(variable).is_some() {
            println!("cargo::rustc-cfg=needs_old_rust");
        }
    }
    let cases = cases::all();
    let mut source = String::new();
    for (index, case) in cases.iter().enumerate() {
        source += &format!("mod case_{index} {{\nuse super::*;\n{}}}\n", module(index, case));
    }
    let subjects = join(0..cases.len(), ", ", |index| format!("case_{index}::SUBJECT"));
    let in_place = (0..cases.len()).filter(|&index| is_in_place(index, &cases[index]));
    let in_place = join(in_place, ", ", |index| format!("({index}, case_{index}::lookup_in)"));
    source += &format!("const SUBJECTS: &[Subject] = &[{subjects}];\n");
    source += &format!("pub const IN_PLACE: &[(usize, LookupIn)] = &[{in_place}];\n");
    write("cases.rs", &source);
}

/// Half of the tables of strings get the option `in_place`.
fn is_in_place(index: usize, case: &Case) -> bool {
    case.is_text() && case.way != Way::Match && index % 2 == 0
}

/// Writes a file in `OUT_DIR`, and returns a Rust expression for its path.
fn write(name: &str, text: &str) -> String {
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    std::fs::write(folder.join(name), text).unwrap();
    format!("concat!(env!(\"OUT_DIR\"), \"/{name}\")")
}

fn join<T>(items: impl IntoIterator<Item = T>, glue: &str, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(glue)
}

fn module(index: usize, case: &Case) -> String {
    let (key_type, options) = (case.key_type, options(index, case));
    let entries = || case.entries.iter().map(Vec::as_slice).enumerate();
    let weighted = |(key, weight): &(Key, u64)| format!("{}: {weight}", literal(case, key));
    let declaration = match case.way {
        Way::Table => {
            let entries = join(entries(), "", |(position, keys)| {
                format!("{} => {position},\n", join(keys, " | ", weighted))
            });
            format!(
                "obst::table! {{ #[obst({options})] struct T: {key_type} => usize {{\n{entries}}} }}"
            )
        }
        Way::KeyFile => {
            let rows = join(entries(), "", |(position, keys)| {
                format!("{}\t{}\t{position}\n", cell(case, &keys[0].0), keys[0].1)
            });
            let path = write(&format!("keys-{index}.tsv"), &format!("key\tweight\tvalue\n{rows}"));
            format!(
                "obst::table! {{ #[obst(keys = {path}, {options})] struct T: {key_type} => usize; }}"
            )
        }
        Way::Derive => {
            let variants = join(entries(), "", |(position, keys)| {
                let (key, weight) = (literal(case, &keys[0].0), keys[0].1);
                let aliases =
                    join(&keys[1..], "", |alias| format!(", alias = {}", weighted(alias)));
                format!("#[obst(key = {key}, weight = {weight}{aliases})] V{position},\n")
            });
            let miss = if is_in_place(index, case) { "#[obst(skip)] Miss" } else { "" };
            format!(
                "#[derive(obst::Table)] #[obst(key_type = {key_type}, {options})] enum T {{\n{variants}{miss}}}\n\
                 impl Numbered for T {{ fn number(self) -> usize {{ self as usize }} }}"
            )
        }
        Way::Match => {
            let arms = join(entries(), "", |(position, keys)| {
                let patterns = join(keys, " | ", |(key, _)| literal(case, key));
                format!("#[weight({})] {patterns} => Some({position}),\n", keys[0].1)
            });
            let constness = if index % 3 == 0 { "const" } else { "" };
            return format!(
                "#[allow(unreachable_patterns, non_contiguous_range_endpoints)]\n\
                 #[obst::optimize({options})]\n\
                 {constness} fn search(key: &{key_type}) -> Option<usize> {{\n\
                 match {}key {{\n{arms}_ => None }} }}\n\
                 subject!(match {key_type});\n",
                if case.is_text() { "" } else { "*" }
            );
        }
    };
    let some_keys = join(case.keys().take(cases::CONST_KEYS), ", ", |(key, ..)| match key {
        Key::Range(_, greatest) => scalar(case, *greatest),
        Key::Text(_) => literal(case, key),
    });
    let kind = if case.is_text() { "" } else { "scalar" };
    let lookup_in = match case.way {
        _ if !is_in_place(index, case) => "",
        Way::Derive => "lookup_in!(T::Miss);",
        _ => "lookup_in!(&usize::MAX);",
    };
    format!("{declaration}\nsubject!({kind} {key_type}; {some_keys});\n{lookup_in}\n")
}

fn options(index: usize, case: &Case) -> String {
    let profile = case.profile.as_ref().map(|words| {
        let rows = join(words, "", |(word, count)| format!("{}\t{count}\n", cell(case, word)));
        write(&format!("profile-{index}.tsv"), &format!("word\tcount\n{rows}"))
    });
    let options = [
        Some(format!("layout = {}", case.layout)),
        Some(format!("ignore_case = {}, robust = {}", case.ignore_case, case.robust)),
        is_in_place(index, case).then(|| "in_place".to_owned()),
        case.misses.map(|misses| format!("misses = {misses}")),
        case.max_depth.map(|depth| format!("max_depth = {depth}")),
        case.code_budget.map(|budget| format!("code_budget = {budget}")),
        profile.map(|path| format!("profile = {path}")),
    ];
    join(options.into_iter().flatten(), ", ", |option| option)
}

fn literal(case: &Case, key: &Key) -> String {
    match *key {
        Key::Text(ref text) if case.key_type == "str" => {
            format!("{:?}", std::str::from_utf8(text).unwrap())
        }
        Key::Text(ref text) => format!("b\"{}\"", text.escape_ascii()),
        Key::Range(least, greatest) if least == greatest => scalar(case, least),
        Key::Range(least, greatest) => {
            format!("{}..={}", scalar(case, least), scalar(case, greatest))
        }
    }
}

fn scalar(case: &Case, ordinal: u128) -> String {
    let zero = words::last_ordinal(case.key_type) / 2 + 1;
    match case.key_type.as_bytes()[0] {
        b'c' => format!("{:?}", char::from_u32(ordinal as u32).unwrap()),
        b'i' => (ordinal.wrapping_sub(zero) as i128).to_string(),
        _ => ordinal.to_string(),
    }
}

fn cell(case: &Case, key: &Key) -> String {
    match *key {
        Key::Text(ref text) => {
            format!("\"{}\"", std::str::from_utf8(text).unwrap().replace('"', "\"\""))
        }
        Key::Range(least, greatest) if case.key_type == "char" => {
            format!("U+{least:04X}..U+{greatest:04X}")
        }
        Key::Range(..) => literal(case, key),
    }
}

//! Tests that build small crates which depend on obst, as a user's crate would.

mod data_files;
mod debug_build;
mod differential;
mod large_tables;
mod scratch;
mod storage;

use std::process::Command;

use scratch::Crate;

/// Source that triggers no lint by itself. It has every kind of generated item, used and unused.
const SPOTLESS: &str = include_str!("sources/spotless.rs");
const KEYS: &str = "if\t3\tIf\nelse\t1\tKind::Else\n";

fn spotless(name: &str, edition: u32, manifest: &str, head: &str) -> Crate {
    let made = Crate::new(name, edition, manifest);
    made.write("src/lib.rs", &format!("{head}\n{SPOTLESS}")).write("keys.tsv", KEYS);
    made.write("counts.tsv", "if\t3\nIf\t2\nx\t9\n");
    made
}

/// The lints that rustc leaves off by default.
fn optional_lints() -> Vec<String> {
    let help = Command::new("rustc").args(["-W", "help"]).output().unwrap().stdout;
    let help = String::from_utf8(help).unwrap();
    let lint = |line: &str| match line.split_whitespace().take(2).collect::<Vec<_>>()[..] {
        [name, "allow"] => Some(name.to_owned()),
        _ => None,
    };
    help.lines().filter_map(lint).collect()
}

#[test]
fn no_lint_fires() {
    let optional = optional_lints();
    assert!(optional.iter().any(|lint| lint == "missing-docs"));
    // Some of the lints that are off by default are unstable, and a stable compiler reports them as
    // unknown.
    let mut command = "clippy -- -Fwarnings -Aunknown-lints".to_owned();
    command.extend(optional.iter().map(|lint| format!(" -F{lint}")));
    command += " -Dclippy::all -Fclippy::pedantic -Fclippy::nursery -Dclippy::restriction";
    // Allow two lints that have nothing to do with generated code. The first objects to enabling
    // the whole group `clippy::restriction`, and the second fires on the test's own source.
    command += " -Aclippy::blanket_clippy_restriction_lints -Aclippy::implicit_return";
    let arguments: Vec<_> = command.split(' ').collect();
    let manifest =
        "[dependencies]\nobst.path = OBST\nserde = { package = 'serde_core', version = '1' }";
    let linted = spotless("linted", 2024, manifest, "//! Linted.\n\npub mod with_serde;");
    linted.write("src/with_serde.rs", include_str!("sources/with_serde.rs")).cargo(&arguments);
}

#[test]
fn older_editions() {
    for edition in [2018, 2021] {
        let head =
            "#![forbid(future_incompatible, rust_2021_compatibility, rust_2024_compatibility)]";
        spotless(&format!("edition{edition}"), edition, "[dependencies]\nobst.path = OBST", head)
            .cargo(&["build"]);
    }
}

#[test]
fn links_with_no_std_and_no_allocator() {
    let manifest = "[lib]\ncrate-type = ['staticlib']\n[dependencies]\nobst = { path = OBST, default-features = false }";
    let head = "#![no_std]
        #[panic_handler] fn panic(_: &core::panic::PanicInfo<'_>) -> ! { loop {} }
        obst::table! { #[obst(suggest_partial)] struct Commands: str { \"install\" } }
        #[unsafe(no_mangle)] pub extern \"C\" fn partial() -> bool { Commands::suggest(\"ins\").is_some() }
        #[unsafe(no_mangle)] pub extern \"C\" fn entry() -> bool {
            Words::contains(\"if\") && Words::suggest(\"esle\").is_some() && \"x\".parse::<Keyword>().is_err()
        }";
    spotless("bare", 2024, manifest, head).cargo(&["build"]);
}

#[test]
fn renamed_or_reexported() {
    let manifest =
        "[dependencies]\nrenamed = { package = 'obst', path = OBST }\nfacade.path = 'facade'";
    let user = Crate::new("renaming", 2024, manifest);
    let obst = format!("{:?}", env!("CARGO_MANIFEST_DIR"));
    user.write(
        "facade/Cargo.toml",
        &format!(
            "[package]\nname = 'facade'\nedition = '2018'\n[dependencies]\nobst.path = {obst}"
        ),
    );
    user.write("facade/src/lib.rs", include_str!("sources/facade.rs"));
    user.write("src/main.rs", include_str!("sources/renaming.rs"));
    assert_eq!(user.cargo(&["run"]), "[true, true, true, true, true, true, true, true]\n");
}

#[test]
fn an_edit_of_a_data_file_alone_rebuilds() {
    let user = Crate::plain("edited");
    user.write("src/main.rs", include_str!("sources/edited.rs"));
    let run = |file, text| user.edit(file, text).cargo(&["run"]);
    for file in ["keys.tsv", "table.tsv", "derive.tsv", "match.tsv"] {
        user.write(file, "a\t1\n");
    }
    assert_eq!(user.cargo(&["run"]), "[\"a\"] 1 1\n");
    let first = user.program();
    assert_eq!(run("keys.tsv", "b\t1\n"), "[\"b\"] 1 1\n");
    run("keys.tsv", "a\t1\n");
    assert!(user.program() == first, "the same input gave another program");
    assert_eq!(run("table.tsv", "a\t1\nb\t1\n"), "[\"a\"] 1.5 1\n");
    assert_eq!(run("derive.tsv", "a\t1\nb\t1\n"), "[\"a\"] 1.5 1.5\n");
    let before = user.program();
    run("match.tsv", "b\t1\n");
    assert!(user.program() != before, "the `match` has its old tree");
}

#[test]
fn tens_of_thousands_of_keys_in_a_debug_build() {
    let key = |index: u32| format!("{:x}", index.wrapping_mul(0x9E37_79B9));
    let rows: String = (0..30_000)
        .map(|index| format!("\"{}\"\t{}\t{index}\n", key(index), 30_000 / (index + 1)))
        .collect();
    let variants: String = (0..3000).map(|index| format!("V{}, ", key(index))).collect();
    let arms: String = (0..3000).map(|index| format!("\"{}\" => {index}, ", key(index))).collect();
    let source =
        include_str!("sources/large.rs").replace("VARIANTS", &variants).replace("ARMS,", &arms);
    let user = Crate::plain("large");
    user.write("keys.tsv", &format!("key\tweight\tvalue\n{rows}")).write("src/main.rs", &source);
    assert_eq!(user.cargo(&["run"]), "30000 30000 3000 3000\n");
}

#[test]
fn unused_suggestions_add_nothing_to_a_program() {
    let user = Crate::plain("lean");
    let build = |call: &str| {
        let source = format!(
            "obst::table! {{ struct Words: str {{ #[obst(suggest_for = \"zqxjkvw\")] \"match\", \"if\" }} }}
            fn main() {{ for word in std::env::args() {{ println!(\"{{:?}}\", Words::{call}(&word)); }} }}"
        );
        user.write("src/main.rs", &source).cargo(&["rustc", "--", "-Copt-level=3"]);
        let program = user.program();
        ["zqxjkvw", "obst_lcs"]
            .map(|trace| program.windows(trace.len()).any(|bytes| bytes == trace.as_bytes()))
    };
    assert_eq!([build("suggest")[0], build("position").contains(&true)], [true, false]);
}

#[test]
fn only_a_program_that_asks_for_hints_links_their_code() {
    let user = Crate::plain("no_hints");
    let has_code = |call: &str| {
        let source = format!(
            "#[allow(unused_imports)] use obst::Suggest;
            obst::table! {{ struct Words: str {{ \"match\" }} }}
            fn main() {{ println!(\"{{:?}}\", Words::{call}(\"mat\")); }}"
        );
        user.write("src/main.rs", &source).cargo(&["build"]);
        // The module path `suggest::vocabulary`, as it appears in a mangled symbol.
        let trace = b"7suggest10vocabulary";
        user.program().windows(trace.len()).any(|bytes| bytes == trace)
    };
    assert_eq!(["suggest", "hints().best"].map(has_code), [false, true]);
}

#[test]
fn only_a_table_that_asks_for_partial_names_links_their_code() {
    let user = Crate::plain("whole_names");
    let has_code = |option: &str| {
        let source = format!(
            "obst::table! {{ {option} struct Words: str {{ \"match\" }} }}
            fn main() {{ println!(\"{{:?}}\", Words::suggest(\"mat\")); }}"
        );
        user.write("src/main.rs", &source).cargo(&["build"]);
        // The module path `suggest::partial`, as it appears in a mangled symbol.
        let trace = b"7suggest7partial";
        user.program().windows(trace.len()).any(|bytes| bytes == trace)
    };
    assert_eq!(["", "#[obst(suggest_partial)]"].map(has_code), [false, true]);
}

#[test]
fn the_docs_show_the_users_items_and_no_internals() {
    let user = Crate::plain("documented");
    user.write("src/lib.rs", include_str!("sources/documented.rs")).cargo(&["doc", "--no-deps"]);
    for page in ["struct.Marks.html", "enum.Mark.html"].map(|page| user.doc_page(page)) {
        assert!(page.contains("<p>Own words.</p>") && page.contains("Whether <code>key</code> is"));
        for internal in ["__Obst", "OBST_", "__DESCRIPTION", "nanoseconds", "language-text"] {
            assert!(!page.contains(internal), "{internal}");
        }
    }
    assert!(user.doc_page("struct.Marks.html").contains("<p>A table that is searched by"));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_generator_runs_inside_a_procedural_macro() {
    let user = Crate::new("generating", 2024, "[dependencies]\nmaker.path = 'maker'");
    let codegen = format!("{:?}", concat!(env!("CARGO_MANIFEST_DIR"), "/obst-codegen"));
    let manifest = "[package]\nname = 'maker'\nedition = '2024'\n[lib]\nproc-macro = true";
    let dependencies = format!("[dependencies]\nobst-codegen.path = {codegen}\nquote = '1'");
    user.write("maker/Cargo.toml", &format!("{manifest}\n{dependencies}"));
    user.write("maker/src/lib.rs", include_str!("sources/maker.rs"));
    user.write(
        "src/main.rs",
        "maker::make!(); fn main() { print!(\"{:?}\", Made::position(\"b\")); }",
    );
    assert_eq!(user.cargo(&["run"]), "Some(1)");
}

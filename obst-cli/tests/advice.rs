//! Tests that the advice in messages works. Each test copies the advised option or flag out of a
//! message, and runs the command again with it. The macro's messages are tested through
//! `obst generate`, which runs the same checks as the macro.

use std::fs;
use std::process::{Command, Stdio};

use tempfile::TempDir;

struct Shell(TempDir);

struct Outcome {
    is_success: bool,
    result: String,
    said: String,
}

impl Shell {
    fn with(files: &[(&str, &str)]) -> Self {
        let shell = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| shell.write(name, text));
        shell
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Runs `obst` with the arguments in `line`. As in a shell, an argument in double quotes may
    /// contain spaces.
    fn run_on(&self, line: &str, input: Stdio) -> Outcome {
        let mut command = Command::new(env!("CARGO_BIN_EXE_obst"));
        for (index, part) in line.split('"').enumerate() {
            match index % 2 {
                0 => command.args(part.split_whitespace()),
                _ => command.arg(part),
            };
        }
        let output =
            command.current_dir(&self.0).env("NO_COLOR", "1").stdin(input).output().unwrap();
        let [result, said] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Outcome { is_success: output.status.success(), result, said }
    }

    /// Runs `line`, and finds the first message that contains `cause`. Returns the pieces of that
    /// message that are in backticks and begin with `start`.
    #[track_caller]
    fn advice(&self, line: &str, cause: &str, start: &str) -> Vec<String> {
        let said = self.run_on(line, Stdio::null()).said;
        let first = said.lines().find(|message| message.contains(cause)).unwrap_or_default();
        let parts = first.split('`').skip(1).step_by(2).filter(|part| part.starts_with(start));
        let parts: Vec<_> = parts.map(str::to_owned).collect();
        assert!(!parts.is_empty(), "{line}: {said}");
        parts
    }

    /// Runs a command, asserts that it succeeds with no warning, and returns its standard output.
    #[track_caller]
    fn succeeds(&self, line: &str) -> String {
        let Outcome { is_success, result, said } = self.run_on(line, Stdio::null());
        assert!(is_success && !said.contains("warning"), "{line}: {said}");
        result
    }
}

/// Files for which obst prints a message that advises one or more choices of columns. Each case has
/// the file's text, a part of the message, and a list of keys. When the file is read with the n-th
/// choice, its first key must be the n-th key of the list.
const FILES: &[(&str, &str, &[&str])] = &[
    ("A 66,5\nB 61,7", "commas fit too", &["A", "A 66"]),
    ("amp;\t5\nlt;\t3", "tabs fit too", &["amp", "amp;"]),
    ("rank,PoS,lemma,freq\n1,n,time,50\n2,v,be,40", "keys may be in any", &["time"]),
    ("Art,Wort,count\nn,Zeit,50\nv,sein,40", "the first was taken", &["n"]),
    ("Word\tFreqCount\tdoc_count\nthe\t500\t9", "weights may be in any", &["the"]),
    ("weight,value\n5,If\n3,Do", "no column of this header is a key", &["If"]),
    ("Method Name,Safe\nGET,yes", "if this is a header row", &["GET"]),
    ("Anzahl;Wort\n500;der\n300;die", "if this is a header row", &["der"]),
    ("ANNA    3.3  3.3  1\nBORIS   2.7  6.0  2", "4 cells", &["ANNA"]),
    ("ANNA 3.3 3.3 1\nBORIS 2.7 6.0 2", "4 cells", &["ANNA"]),
    ("the DET 500\nof ADP 300", "cannot read `DET`", &["the"]),
    ("1,the,a,500\n2,of,i,300", "4 cells", &["the"]),
    ("1 the 500\n2 of 300\n3 a 9", "may only number the rows", &["the", "the"]),
    ("  3 404\n 12 200", "either may be the keys", &["3", "404"]),
    ("Paris\nRoute 66\nRome\nOslo", "If each line is a key", &["Paris"]),
    ("A b 1\nC d e 2\nF g 3", "If each line is a key", &["A b 1"]),
    ("if else while for", "may be many on one line", &["if else while for"]),
    ("if\n// loops\nfor", "was read as a comment", &["if"]),
    ("if\nelse # rare", "a key and a comment", &["if"]),
    ("if\t3\n// loops\nfor\t1", "a comment starts with", &["if"]),
    ("if    If\nelse  Else", "a key and its value", &["if", "if"]),
    ("if    If\nwhile While\nbreak Break", "a key and its value", &["if", "if"]),
];

/// More cases like [`FILES`]. These are tested only as key files, and not as profiles.
const KEY_FILES: &[(&str, &str, &[&str])] = &[
    ("red\t255,0,0\nblue\t0,0,255", "cannot read `255,0,0`", &["blue", "red"]),
    ("bad\t-2\ngood\t3", "if the column holds values", &["bad"]),
    ("word,count\nbad,-2\ngood,3", "if the column holds values", &["bad"]),
];

fn table(options: &str, types: &str) -> String {
    format!("obst::table! {{ #[obst({options})] pub struct T: {types}; }}")
}

#[test]
fn advice_on_a_key_file_works_in_the_program() {
    // This case is not in `KEY_FILES`, because that list is also used to test the macro. The macro
    // would refuse the third column as values for a table that has no value type.
    let numbered = ("1,5,a\n2,3,b\n3,1,c", "may only number the rows", &["a", "1"][..]);
    for (text, cause, keys) in FILES.iter().chain(KEY_FILES).chain([&numbered]) {
        let shell = Shell::with(&[("k", text), ("text", "word")]);
        let advice = shell.advice("explain k", cause, "--");
        assert!(advice.len() >= keys.len(), "{advice:?}");
        for (flags, key) in advice.iter().zip(*keys) {
            let report = shell.succeeds(&format!("explain k -f json {flags}"));
            let report: serde_json::Value = serde_json::from_str(&report).unwrap();
            assert_eq!(report["keys"][0]["key"], *key, "{text:?} {flags}");
        }
        for command in ["suggest k word", "count text --keys k"] {
            shell.succeeds(&format!("{command} {}", shell.advice(command, cause, "--")[0]));
        }
    }
}

#[test]
fn advice_on_a_key_file_works_in_the_macro() {
    for (text, cause, keys) in FILES.iter().chain(KEY_FILES) {
        let shell = Shell::with(&[("k", text), ("t.rs", &table("keys = \"k\"", "str"))]);
        for (choice, key) in shell.advice("generate t.rs", cause, "columns(").iter().zip(*keys) {
            let types = if choice.contains("value =") { "str => &str" } else { "str" };
            shell.write("t.rs", &table(&format!("keys = \"k\", {choice}"), types));
            assert!(shell.succeeds("generate t.rs").contains(&format!("{key:?}")), "{choice}");
        }
    }
}

#[test]
fn advice_on_a_profile_works_in_the_program_and_the_macro() {
    let ranked = ("the\t1\t500\nof\t2\t300\nand\t3\t200", "may only number", &["the", "the"][..]);
    for (text, cause, keys) in FILES.iter().chain([&ranked]) {
        let source = table("keys = \"k\", profile = \"p\"", "str");
        let list = format!("key\tweight\n\"{}\"\t1", keys[0]);
        let shell = Shell::with(&[("k", &list), ("p", text), ("old", "a\t1"), ("t.rs", &source)]);
        let flags = &shell.advice("count --add p", cause, "--")[0];
        assert!(shell.succeeds(&format!("count --add p {flags}")).contains(keys[0]), "{text:?}");

        let commands = ["explain k --profile p", "explain k --against p", "generate t.rs"];
        let conversions = commands.map(|command| shell.advice(command, cause, "obst ").remove(0));
        assert!(conversions.iter().all(|other| *other == conversions[0]), "{conversions:?}");
        shell.write("p", &shell.succeeds(&conversions[0]["obst".len()..].replace("FILE", "p")));
        for command in commands {
            shell.succeeds(command);
        }
    }
}

#[test]
fn a_first_line_names_the_separator_of_any_file() {
    let (text, source) = ("amp;\t5\nlt;\t3", table("keys = \"k\", profile = \"k\"", "str"));
    for command in ["explain k --profile k", "generate t.rs"] {
        let shell = Shell::with(&[("k", text), ("t.rs", &source)]);
        shell.write("k", &format!("{}\n{text}", shell.advice(command, "fit too", "sep=")[0]));
        shell.succeeds(command);
    }
}

#[test]
fn advice_on_a_choice_of_columns_works() {
    for (text, command, cause) in [
        ("500,the\n300,of", "count --add k", "the counts have no column"),
        ("Method,Safe\nGET,yes", "explain k", "may be a header"),
    ] {
        let shell = Shell::with(&[("k", text)]);
        let column = if text.starts_with("500") { 2 } else { 1 };
        let flags = &shell.advice(&format!("{command} --key-column {column}"), cause, "--")[0];
        shell.succeeds(&format!("{command} {flags}"));
    }
    // If `--add` is given, flags such as `--key-column` apply to the added file and not to the key
    // file. So the message cannot advise those flags, and advises converting the key file instead.
    let shell = Shell::with(&[("k", "Method Name,Safe\nGET,yes"), ("old", "a\t1")]);
    let conversion = &shell.advice("count --add old --keys k", "header row", "obst ")[0];
    shell.write("k", &shell.succeeds(&conversion["obst".len()..].replace("FILE", "k")));
    shell.succeeds("count --add old --keys k");
}

#[test]
fn advice_on_a_table_works_in_the_macro() {
    for (text, columns, types, cause) in [
        ("red\t255,0,0\nblue\t0,0,255", "", "str => &str", "cannot read"),
        ("bad\t-2\ngood\t3", "", "str => i8", "if the column holds values"),
        ("GET 1\nPUT 2", "", "str => u8", "no column was read as its values"),
        ("key,count\nif,5", "", "str => u8", "no column was read as its values"),
        ("if If\nelse Else", "", "str => &str", "no column was read as its values"),
        ("key,my kind,your value\nif,a,b", "", "str => &str", "values may be in any"),
        ("weight,value\n5,If", "", "str => &str", "no column of this header"),
        ("key,count,kind\nGET,5,safe", "", "str", "no value type"),
        ("a|5|x", "columns(separator = \"|\")", "str", "no value type"),
        ("Wort,Art\nder,x", "columns(key = \"Wort\", value = 2)", "str", "no value type"),
        ("Method,Safe\nGET,yes", "columns(key = 1)", "str", "may be a header"),
        ("a,x;y\nb,z;w", "columns(key = 1, value = 2)", "str => &str", "commas fit too"),
        ("Name,Other,n\na,b,1", "columns = 1", "str", "`columns` takes a list"),
    ] {
        let source = |columns: &str| table(&format!("keys = \"k\", {columns}"), types);
        let shell = Shell::with(&[("k", text), ("t.rs", &source(columns))]);
        let advice = shell.advice("generate t.rs", cause, "columns(");
        shell.write("t.rs", &source(&advice[advice.len() - 1]));
        shell.succeeds("generate t.rs");
    }

    let shell = Shell::with(&[("k", "key,value\nGET,not one")]);
    for (types, cause, start, before) in
        [("str", "no value type", "str =>", ""), ("str => String", "`String`", "&", "str => ")]
    {
        shell.write("t.rs", &table("keys = \"k\"", types));
        let advised = shell.advice("generate t.rs", cause, start)[0].replace("Type", "&str");
        shell.write("t.rs", &table("keys = \"k\"", &format!("{before}{advised}")));
        shell.succeeds("generate t.rs");
    }
    shell.write("t.rs", &table("columns(key = 1)", "str"));
    let keys = shell.advice("generate t.rs", "describes a key file", "keys")[0].replace('…', "k");
    shell.write("t.rs", &table(&format!("columns(key = 1), {keys}"), "str"));
    shell.succeeds("generate t.rs");
}

/// Runs a faulty command, and then a corrected one. In the corrected command, `{}` is replaced in
/// turn by each flag that the error message advised.
#[test]
fn advice_on_the_command_line_works() {
    let shell = Shell::with(&[
        ("k", "if\t3\nelse\t1\nfor\t1"),
        ("ranges", "1..=9\n20"),
        ("p", "if\t1"),
        ("a.txt", "a b c"),
        ("lisp.c", "a /* b"),
        ("mixed/a.rs", "a"),
        ("mixed/b.txt", "b"),
        ("dotted/.a", "a"),
        ("ignored/.ignore", "a"),
        ("ignored/a", "a"),
    ]);
    for (line, cause, start, fixed) in [
        (
            "count a.txt --skip strings",
            "which `--skip` needs",
            "--syntax",
            "count a.txt --skip strings {} c",
        ),
        (
            "count lisp.c --skip comments",
            "ends inside",
            "--syntax",
            "count lisp.c --skip comments {} lua",
        ),
        (
            "count mixed --skip strings",
            "no known language",
            "--ext",
            "count mixed --skip strings {} rs",
        ),
        (
            "count mixed --skip strings",
            "no known language",
            "--syntax",
            "count mixed --skip strings {} c",
        ),
        ("count mixed --ext c", "found no file", "--ext", "count mixed {} rs"),
        ("count dotted", "found no file", "--hidden", "count dotted {}"),
        ("count ignored", "found no file", "--no-ignore", "count ignored {}"),
        ("count p -o p", "and the output", "--add", "count {} p -o p"),
        ("count a.txt --top 1", "dropped", "--keys", "count a.txt --top 1 {}"),
        (
            "count a.txt --words lines --word-chars x",
            "needs",
            "--words",
            "count a.txt {} --word-chars x",
        ),
        ("count a.txt --key-column 1", "name one", "--", "count a.txt --key-column 1 {} k"),
        (
            "explain k --tables -f svg",
            "only for",
            "--format",
            "explain k --tables --layout textbook {}",
        ),
        ("explain k -o k.png", "does not draw", ".svg", "explain k -o k{}"),
        ("explain k -o k.png", "does not draw", "--format", "explain k {}"),
        ("explain k --robust", "own order", "--layout", "explain k --robust {}"),
        (
            "explain ranges --key-type u8 --layout hashed",
            "range",
            "--layout",
            "explain ranges --key-type u8 {}",
        ),
        (
            "explain k --layout textbook --robust --max-depth 3",
            "keep one",
            "--robust",
            "explain k --layout textbook {}",
        ),
        ("man none", "no command", "obst help", "help"),
    ] {
        for advice in shell.advice(line, cause, start) {
            shell.succeeds(&fixed.replace("{}", &advice.replace("FILE", "k")));
        }
    }
    for (line, flag, value) in
        [("explain k --layout textbook", "--max-depth", 1), ("explain k", "--code-budget", 1 << 30)]
    {
        let said = shell.run_on(&format!("{line} {flag} {value}"), Stdio::null()).said;
        let limit = said.split([' ', ',', '\n']).find(|word| word.parse::<usize>().is_ok());
        shell.succeeds(&format!("{line} {flag} {}", limit.expect(&said)));
    }
    assert!(shell.succeeds("explain k").contains("--profile or --misses would tell"));
    for flag in ["--profile p", "--misses 2"] {
        assert!(!shell.succeeds(&format!("explain k {flag}")).contains("would tell"));
    }
}

#[test]
fn advice_on_checking_generated_source_works() {
    let shell = Shell::with(&[("k", "if"), ("t.rs", &table("keys = \"k\"", "str"))]);
    let line = "generate t.rs --check -o -";
    let flag = &shell.advice(line, "compares a file", "-o")[0];
    let check = line.replace("-o -", &format!("{flag} out.rs"));
    for (keys, cause) in [("if", "does not exist"), ("if\nelse", "is stale")] {
        shell.write("k", keys);
        let flag = &shell.advice(&check, cause, "--")[0];
        shell.succeeds(&check.replace(flag, ""));
        shell.succeeds(&check);
    }
}

#[test]
fn rust_source_gets_one_message() {
    let source = "obst::table! {\n  struct T: str {\n    \"if\": 3,\n    \"do\": 1,\n  }\n}";
    let shell = Shell::with(&[("t.rs", source), ("k", "if\t3\ndo\t1")]);
    let Outcome { is_success, said, .. } = shell.run_on("explain t.rs", Stdio::null());
    assert!(!is_success && said.lines().count() == 1 && said.contains("keys in a file"), "{said}");
    shell.succeeds("explain k");
}

/// Each case has three parts: a phrase from a message that advises an edit, the file before that
/// edit, and the file after it.
#[test]
fn advice_on_editing_a_file_works() {
    for (fix, before, after) in [
        ("leave the space out of a weight", "if 1 200\nelse 2 400", "if 1200\nelse 2400"),
        ("put `# ` before it", "My keywords\nif\t3\ndo\t1", "# My keywords\nif\t3\ndo\t1"),
        ("delete a total", "if,2\ndo,1\nTotal,3", "if,2\ndo,1"),
        ("put a key in double quotes", "if,2\ndo,1\nTotal,3", "if,2\ndo,1\n\"Total\",3"),
        ("delete its first and last line", "```\nif\ndo\n```", "if\ndo"),
        ("write `1200` or `1.2`", "if\t1.200\ndo\t40", "if\t1200\ndo\t40"),
        ("comma in double quotes", "if,1,200\ndo,40", "if,\"1,200\"\ndo,40"),
        ("name every column in a header", "if,1,200\ndo,40", "key,weight,value\nif,1,200\ndo,40"),
        ("`weight`, `key`", "1\t5\n2\t6\n3\tif", "weight\tkey\n1\t5\n2\t6\n3\tif"),
        ("put the keys in double quotes", "if=1\ndo=2", "\"if=1\"\n\"do=2\""),
        ("write one key on each line", "[\"if\", \"do\"]", "if\ndo"),
        ("start a comment with `# `", "; loops\nif\ndo", "# loops\nif\ndo"),
    ] {
        let shell = Shell::with(&[("k", before)]);
        let said = shell.run_on("explain k", Stdio::null()).said;
        assert!(said.contains(fix), "{before:?}: {said}");
        shell.write("k", after);
        shell.succeeds("explain k");
    }
    let shell = Shell::with(&[("k", "0041")]);
    for key in ["0x", "U+"].map(|start| shell.advice("explain k --key-type u32", "decimal", start))
    {
        shell.write("fixed", &key[0]);
        assert!(shell.succeeds("explain fixed --key-type u32 -f json").contains("\"65\""));
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs the pseudo-terminals of Linux")]
fn advice_at_a_terminal_works() {
    let shell = Shell::with(&[("text", "word")]);
    let terminal = fs::File::options().read(true).write(true).open("/dev/ptmx").unwrap();
    let said = shell.run_on("count", terminal.into()).said;
    let input = fs::File::open(shell.0.path().join("text")).unwrap();
    let outcome = shell.run_on(&format!("count {}", said.split('`').nth(1).unwrap()), input.into());
    assert!(outcome.is_success && outcome.result.contains("word\t1"), "{said}{}", outcome.said);
}

//! Tests the command `obst generate`. The code that it generates is compiled and run in
//! `tests/random`.

mod common;

use std::fs;
use std::time::SystemTime;

use common::Folder;

const COMMAND: &str = "generate";

const TABLES: &[u8] = br#"obst::table! {
    #[obst(keys = "data/keys.tsv", profile = "data/counts.tsv")]
    pub struct Keywords: str;
}
"#;
const INPUTS: [(&str, &[u8]); 3] = [
    ("gen/tables.rs", TABLES),
    ("data/keys.tsv", b"key\nif\nelse\n"),
    ("data/counts.tsv", b"word\tcount\nif\t9\nelse\t2\nname\t30\n"),
];
const WRITE: &str = "gen/tables.rs -o out.rs";
const CHECK: &str = "gen/tables.rs -o out.rs --check";

fn project() -> Folder {
    Folder::with(&[&INPUTS[..], &[("Cargo.toml", b"")]].concat())
}

fn read(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.0.path().join(name)).unwrap()
}

fn write(folder: &Folder, name: &str, text: &str) {
    fs::write(folder.0.path().join(name), text).unwrap();
}

#[test]
fn the_headers_command_makes_the_file_again() {
    let folder = project();
    for flag in ["", "--rust-version 1.85.1"] {
        let command = |source: &str| {
            source.lines().find_map(|line| line.split_once("obst generate ")).unwrap().1.to_owned()
        };
        let source = folder.result(&format!("gen/tables.rs {flag}"), b"");
        assert_eq!(source.contains("pub const fn lookup("), !flag.is_empty());
        assert_eq!(folder.result(&command(&source), b""), source);

        let mut elsewhere = folder.command(&format!("tables.rs -o ../data/./out.rs {flag}"));
        assert!(elsewhere.current_dir(folder.0.path().join("gen")).status().unwrap().success());
        let source = read(&folder, "data/out.rs");
        fs::remove_file(folder.0.path().join("data/out.rs")).unwrap();
        assert_eq!(folder.result(&command(&source), b""), "");
        assert_eq!(read(&folder, "data/out.rs"), source);
    }
}

#[test]
fn the_bytes_depend_on_no_folder() {
    let (one, other) = (project(), project());
    let expected = one.result("gen/tables.rs", b"");
    let mut inside = other.command("../gen/./tables.rs");
    inside.current_dir(other.0.path().join("data")).env("CARGO_MANIFEST_DIR", "elsewhere");
    let mut absolute = other.command("");
    absolute.arg(other.0.path().join("gen/tables.rs"));
    for mut command in [inside, absolute] {
        assert_eq!(String::from_utf8(command.output().unwrap().stdout).unwrap(), expected);
    }
}

#[test]
fn check_fails_until_the_file_is_written_again() {
    let folder = project();
    folder.fails(CHECK, 1, "out.rs does not exist");
    for (name, addition) in [
        ("gen/tables.rs", "const MORE: u8 = 1;\n"),
        ("data/keys.tsv", "while\n"),
        ("data/counts.tsv", "while\t500\n"),
        ("out.rs", "\n"),
    ] {
        folder.result(WRITE, b"");
        folder.result(CHECK, b"");
        write(&folder, name, &(read(&folder, name) + addition));
        let before = read(&folder, "out.rs");
        folder.fails(CHECK, 1, "out.rs is stale: it differs from line");
        assert_eq!(read(&folder, "out.rs"), before);
    }
    folder.fails(&format!("{CHECK} --rust-version 1.85"), 1, "or another command");
}

#[test]
fn a_fresh_file_is_left_alone_whatever_its_line_ends() {
    let folder = project();
    write(&folder, "out.rs", &folder.result("gen/tables.rs", b"").replace('\n', "\r\n"));
    let path = folder.0.path().join("out.rs");
    let file = fs::File::options().write(true).open(&path).unwrap();
    file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    folder.result(CHECK, b"");
    folder.result(WRITE, b"");
    assert_eq!(fs::metadata(path).unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);
}

#[test]
fn no_input_is_overwritten_under_any_name() {
    for (input, bytes) in INPUTS {
        let folder = project();
        let path = |name| folder.0.path().join(name);
        let mut names = vec![input.to_owned(), format!("gen/../{input}"), "hard".into()];
        fs::hard_link(path(input), path("hard")).unwrap();
        #[cfg(unix)]
        {
            std::os::unix::fs::symlink(path(input), path("soft")).unwrap();
            names.push("soft".into());
        }
        for name in names {
            folder.fails(&format!("gen/tables.rs -o {name}"), 2, "both an input and the output");
        }
        let appended = fs::File::options().append(true).open(path(input)).unwrap();
        let mut redirected = folder.command("gen/tables.rs");
        assert_eq!(redirected.stdout(appended).output().unwrap().status.code(), Some(2));
        let mut piped = folder.command(&format!("- -o {input}"));
        piped
            .env_remove("CARGO_MANIFEST_DIR")
            .stdin(fs::File::open(path("gen/tables.rs")).unwrap());
        assert_eq!(piped.output().unwrap().status.code(), Some(2));
        assert_eq!(fs::read(path(input)).unwrap(), bytes);
    }
}

#[test]
fn a_fault_names_its_place_and_keeps_the_old_output() {
    let folder = project();
    write(&folder, "out.rs", "old");
    write(&folder, "twice.rs", "obst::table! {\n    struct T: str { \"a\", \"a\" }\n}");
    folder.fails("twice.rs -o out.rs", 1, "error: twice.rs:2:26: ");
    write(&folder, "parsed.rs", "#[derive(obst::Table)]\n#[obst(from_str)]\nenum E { A }");
    folder.fails("parsed.rs -o out.rs", 1, "needs the crate");
    folder.fails("none.rs -o out.rs", 1, "cannot read none.rs");
    fs::remove_file(folder.0.path().join("data/keys.tsv")).unwrap();
    folder.fails(WRITE, 1, "data/keys.tsv");
    assert_eq!(read(&folder, "out.rs"), "old");
}

#[test]
fn a_wrong_command_line_is_explained() {
    let folder = project();
    folder.fails("gen/tables.rs --check", 2, "--output");
    folder.fails("gen/tables.rs --check -o -", 2, "name it with `-o`");
    folder.fails("gen/tables.rs --rust-version 1.56", 2, "from 1.63 on");
    folder.fails("gen/tables.rs -o data", 1, "it is a folder");
}

#[test]
fn standard_input_is_read() {
    let source = project().result("-", b"obst::table! { struct Odd: u8 { 1, 3 } }");
    assert!(source.contains("struct Odd;") && !source.contains("table!"), "{source}");
}

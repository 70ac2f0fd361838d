//! `obst count`, run as a user runs it.

mod common;

use std::fs;
use std::io::Write;

use common::Folder;
use obst_files::{ProfileFile, ReadOptions};

const COMMAND: &str = "count";

impl Folder {
    /// Runs `obst count`, and returns the profile as `word=count` pairs followed by `+` and the
    /// total count of dropped words.
    #[track_caller]
    fn counts(&self, arguments: &str, input: &[u8]) -> String {
        pairs(self.result(arguments, input).as_bytes())
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }
}

fn pairs(bytes: &[u8]) -> String {
    let profile =
        ProfileFile::parse("output".as_ref(), bytes, &ReadOptions::default()).unwrap().profile;
    let words: String =
        profile.words.iter().map(|(word, count)| format!("{word}={count} ")).collect();
    format!("{words}+{}", profile.dropped)
}

#[test]
fn standard_input_becomes_a_profile() {
    let output = Folder::with(&[]).run("", b"if b; if a");
    let expected = "# obst profile version 1\n# obst dropped 0\nword\tcount\nif\t2\na\t1\nb\t1\n";
    assert_eq!((output.stdout, output.stderr), (expected.into(), Vec::new()));
}

#[test]
fn kinds_of_word() {
    let folder = Folder::with(&[]);
    for (arguments, text, expected) in [
        ("", "a_1 0xFF 1e5 été—e\u{301}", "a_1=1 e\u{301}=1 été=1 +0"),
        ("--word-chars -$", "font-size:$a", "$a=1 font-size=1 +0"),
        ("--words letters", "a_b1c", "a=1 b=1 c=1 +0"),
        ("--words fields", "# , \" 12 #", "#=2 \"=1 ,=1 12=1 +0"),
        ("--words lines", " a b\r\n\n# c\ra b", "a b=2 # c=1 +0"),
        ("--words chars", "é\t\né", "é=2 \t=1 \n=1 +0"),
        ("--pattern </?([a-z]+)|&&", "<p>a && b</p>", "p=2 &&=1 +0"),
        ("--pattern x*", "axxb", "xx=1 +0"),
        ("--ignore-case", "If IF É é", "if=2 É=1 é=1 +0"),
        ("--skip comments --syntax python", "a '#b' # c", "a=1 b=1 +0"),
    ] {
        assert_eq!(folder.counts(arguments, text.as_bytes()), expected, "{arguments}");
    }
}

#[test]
fn encodings() {
    let utf16: Vec<u8> = "\u{FEFF}café".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder =
        Folder::with(&[("a", &utf16), ("b", b"caf\xE9"), ("c", "\u{FEFF}café".as_bytes())]);
    assert_eq!(folder.counts(". --words fields", b""), "café=3 +0");
}

#[test]
fn folders() {
    let folder = Folder::with(&[
        (".gitignore", b"target"),
        (".git/config", b"git"),
        ("target/a.rs", b"ignored"),
        ("src/a.RS", b"rust // comment"),
        ("src/b.py", b"python # comment"),
        ("image.rs", b"binary\0"),
        ("notes.md", b"prose"),
    ]);
    assert_eq!(folder.counts(".", b""), "comment=2 prose=1 python=1 rust=1 +0");
    assert_eq!(folder.counts(". --ext .rs,md", b""), "comment=1 prose=1 rust=1 +0");
    assert_eq!(folder.counts(". --skip comments", b""), "python=1 rust=1 +0");
    assert_eq!(folder.counts(". -e rs --no-ignore", b""), "comment=1 ignored=1 rust=1 +0");
    assert_eq!(folder.counts(". --hidden", b""), "comment=2 prose=1 python=1 rust=1 target=1 +0");
    assert_eq!(folder.counts("target/a.rs - - -e c", b"piped"), "ignored=1 piped=1 +0");
}

#[test]
fn rare_words_become_a_total_unless_they_are_keys() {
    let folder = Folder::with(&[("keys.csv", b"key,weight\ngoto,1\nunseen,1")]);
    let text = format!("a a a c b GOTO {}", "x".repeat(2000));
    assert_eq!(folder.counts("--top 1", text.as_bytes()), "a=3 +4");
    assert_eq!(folder.counts("--top 1 --keys keys.csv", text.as_bytes()), "a=3 GOTO=1 +3");
    assert_eq!(folder.counts("--top all", text.as_bytes()), "a=3 GOTO=1 b=1 c=1 +1");
}

#[test]
fn a_profile_can_be_added_to_in_place() {
    let folder = Folder::with(&[("text", b"a a b"), ("old.csv", b"A;0,5")]);
    assert!(folder.run(". --top 1 -e none text -o counts", b"").stdout.is_empty());
    folder.run("text --add counts -o counts", b"");
    assert_eq!(pairs(&folder.read("counts")), "a=4 b=1 +1");
    assert_eq!(folder.counts("--add counts --add old.csv -i", b"unread"), "a=4.5 b=1 +1");
    // The folder contains the profile `counts`, whose words must not be counted as text.
    assert_eq!(folder.counts(".", b""), "a=2 A=1 b=1 +0");
}

#[test]
fn failures_name_the_cause_and_leave_the_output_alone() {
    let folder = Folder::with(&[("out", b"old"), ("a.txt", b"a"), ("bad.tsv", b"a\t1\nb\tx")]);
    folder.fails("a.txt missing -o out", 1, "cannot read missing");
    folder.fails("a.txt --add bad.tsv -o out", 1, "bad.tsv:2: ");
    folder.fails(". --ext rs -o out", 1, "no file to count");
    folder.fails("-o out", 1, "found no words");
    folder.fails("a.txt -o nowhere/out", 1, "folder does not exist");
    folder.fails("out -o out", 2, "--add");
    folder.fails("a.txt --skip strings", 2, "--syntax");
    folder.fails("--words lines --word-chars x", 2, "--word-chars");
    folder.fails("--pattern (", 2, "unclosed group");
    folder.fails("-j 0", 2, "from 1 to 255");
    assert_eq!(folder.read("out"), b"old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 3);
}

#[test]
fn chunk_borders_and_threads_change_nothing() {
    // The input is read in chunks whose size is a power of two. `unit` has an odd length, so each
    // chunk ends at a different place in it. Some chunks also end inside the long comment.
    let unit = "naïve /* x\n */ 字字 r#\"x\"x\"# a_rather_long_identifier;; ";
    assert_eq!(unit.len() % 2, 1);
    let text = format!("{0}/*{1}*/{0}", unit.repeat(20_000), "x ".repeat(300_000));
    let folder = Folder::with(&[("a.rs", text.as_bytes())]);
    let code = "a_rather_long_identifier=40000 naïve=40000 字字=40000 +0";
    assert_eq!(folder.counts("a.rs --skip comments,strings -j 1", b""), code);
    assert_eq!(folder.counts("--skip comments,strings --syntax rust -j 5", text.as_bytes()), code);
    let all = "x=420000 a_rather_long_identifier=40000 naïve=40000 r=40000 字字=40000 +0";
    assert_eq!(folder.counts("a.rs -j 3", b""), all);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = Folder::with(&[]).command("").spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"a").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn no_color_turns_colour_off() {
    let folder = Folder::with(&[]);
    let is_coloured = |no_color| {
        let mut command = folder.command("missing");
        let output = command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).output();
        output.unwrap().stderr.contains(&0x1B)
    };
    assert!(is_coloured("") && !is_coloured("1"));
}

#[cfg(unix)]
#[test]
fn replacing_a_file_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("real", b"old")]);
    let real = folder.0.path().join("real");
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real", folder.0.path().join("link")).unwrap();
    folder.run("-o link", b"a");
    assert_eq!(pairs(&folder.read("real")), "a=1 +0");
    assert_eq!(fs::metadata(real).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_foreign_list_is_converted() {
    let folder = Folder::with(&[("f.tsv", b"1\tthe\t500\n2\tof\t300\n3\tand\t200")]);
    folder.fails("--add f.tsv", 1, "`--key-column 2 --weight-column 3`");
    folder.fails("--key-column 2", 2, "`--add`");
    folder.run("--add f.tsv --key-column 2 --weight-column 3 -o own", b"");
    let both = folder.counts("--add own --add f.tsv --key-column 2 --weight-column 3", b"");
    assert_eq!(both, "the=1000 of=600 and=400 +0");
}

#[test]
fn no_input_is_overwritten() {
    let folder = Folder::with(&[("src/a.rs", b"fn"), ("k.txt", b"if")]);
    fs::hard_link(folder.0.path().join("src/a.rs"), folder.0.path().join("twin")).unwrap();
    folder.fails("src/a.rs --keys k.txt -o k.txt", 2, "an input and the output");
    for arguments in ["src -o src/a.rs", "src -o twin", "src --add k.txt -o src/../src/a.rs"] {
        folder.fails(arguments, 2, "both text to count and the output");
    }
    let text = fs::File::open(folder.0.path().join("k.txt")).unwrap();
    assert_eq!(folder.command("-o k.txt").stdin(text).output().unwrap().status.code(), Some(2));
    assert_eq!([folder.read("src/a.rs"), folder.read("k.txt")], [b"fn", b"if"]);
    // A profile inside the counted folder is not an input, so a second run may overwrite it.
    for _ in 0..2 {
        folder.result("src -o src/counts", b"");
    }
    assert_eq!(pairs(&folder.read("src/counts")), "fn=1 +0");
}

#[test]
fn a_repository_is_listed_as_git_lists_it() {
    let folder = Folder::with(&[
        (".gitignore", b"*.rs"),
        ("outer.rs", b"outer"),
        ("repo/.gitignore", b"*.log"),
        ("repo/src/a.rs", b"listed"),
        ("repo/src/b.log", b"ignored"),
        ("repo/src/c.log", b"forced"),
    ]);
    for arguments in [&["init", "-q"][..], &["add", "-f", "src/c.log"]] {
        let mut git = std::process::Command::new("git");
        assert!(
            git.current_dir(folder.0.path().join("repo"))
                .args(arguments)
                .status()
                .unwrap()
                .success()
        );
    }
    for path in ["repo", "repo/src", "."] {
        assert_eq!(folder.counts(path, b""), "forced=1 listed=1 +0", "{path}");
    }
}

#[test]
fn formulas_and_escape_bytes_stay_text() {
    let profile = Folder::with(&[]).result("--words fields", b"=1+1 @SUM(A1) \x1B[2J a\\b");
    assert!(profile.ends_with("\\u{1B}[2J\t1\n\\=1+1\t1\n\\@SUM(A1)\t1\na\\\\b\t1\n"), "{profile}");
    assert_eq!(pairs(profile.as_bytes()), "\x1B[2J=1 =1+1=1 @SUM(A1)=1 a\\b=1 +0");
}

#[test]
fn skip_follows_nested_text_or_says_where_it_lost_track() {
    let late = format!("{}/* x", "a\n".repeat(200_000));
    let folder = Folder::with(&[
        ("a.sh", b"cat <<EOF\nit's\nEOF\nsh # x"),
        ("a.js", b"`x ${`x`} x`; js"),
        ("a.swift", b"/* /* x */ x */ swift // x"),
        ("bad/a.sql", b"a\nb 'x\nx"),
        ("bad/a.c", late.as_bytes()),
    ]);
    let output = folder.run("a.sh a.js a.swift --skip comments,strings", b"");
    assert_eq!(
        (pairs(&output.stdout), output.stderr),
        ("cat=1 js=1 sh=1 swift=1 +0".into(), Vec::new())
    );
    let warnings = String::from_utf8(folder.run("bad --skip strings", b"").stderr).unwrap();
    assert!(warnings.contains("a.sql:2: the file ends inside a string"), "{warnings}");
    assert!(warnings.contains("a.c:200001: the file ends inside a comment"), "{warnings}");
}

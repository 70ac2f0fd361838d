//! Times `obst count` against `grep -o | sort | uniq -c` on 100 MB of text.
//!
//! The text is the workloads' words, or the file that `$OBST_BENCH_TEXT` names, repeated as needed.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use harness::{print_table, race, read_data};
use obst_files::{ProfileFile, ReadOptions};
use obst_plan::Weight;

const SIZE: usize = 100_000_000;
const ROUNDS: usize = 3;
const WORKLOADS: [&str; 8] = ["c", "css", "english", "html", "javascript", "python", "rust", "sql"];

/// `--word-chars` adds the digits, so that a word is `[A-Za-z0-9_]+` for both obst and grep.
const OBST: &str = "\"$OBST\" count --quiet --word-chars 0123456789";
/// How many words `obst count` keeps unless it is told otherwise.
const TOP: usize = 10_000;
/// `obst count` leaves out words that are longer than this.
const LONGEST_WORD: usize = 1024;

fn main() -> Result<(), Box<dyn Error>> {
    let obst = build_program()?;
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("text"), text()?)?;
    let grep = |flag| format!("grep -ao {flag} '[A-Za-z0-9_]+' text | sort | uniq -c");
    let mut contenders = vec![
        ("grep -oE, sort, uniq -c", grep("-E"), usize::MAX),
        ("obst count", format!("{OBST} text"), TOP),
        ("obst count, from a pipe", format!("cat text | {OBST}"), TOP),
        ("obst count -j 1", format!("{OBST} -j 1 text"), TOP),
        ("obst count --top all", format!("{OBST} --top all text"), usize::MAX),
    ];
    // Not every grep has `-P`.
    if Command::new("grep").args(["-P", "a", "/dev/null"]).output()?.status.code() == Some(1) {
        contenders.insert(1, ("grep -oP, sort, uniq -c", grep("-P"), usize::MAX));
    }
    let (obst, folder) = (&obst, folder.path());
    let runs = contenders.iter().enumerate().map(|(index, (_, script, _))| {
        Box::new(move || {
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("{script} > {index}")]).current_dir(folder);
            // The C locale is the fastest for grep and sort.
            let status = shell.env("OBST", obst).env("LC_ALL", "C").status();
            assert!(status.is_ok_and(|status| status.success()), "`{script}` failed");
            0_u64
        }) as Box<dyn FnMut() -> u64>
    });
    let seconds = race(ROUNDS, &mut runs.collect::<Vec<_>>());

    let expected = counts(&folder.join("0"))?;
    let mut rows = vec![["command", "seconds", "speed"].map(String::from).to_vec()];
    for (index, (name, _, kept)) in contenders.iter().enumerate() {
        if counts(&folder.join(index.to_string()))? != expected[..expected.len().min(*kept)] {
            return Err(format!("`{name}` gave other counts than grep").into());
        }
        let (time, ratio) = (seconds[index], seconds[0] / seconds[index]);
        rows.push(vec![name.to_string(), format!("{time:.2}"), format!("{ratio:.1}×")]);
    }
    print_table(&format!("Counting 100 MB, {} different words", expected.len()), &rows);
    Ok(())
}

fn build_program() -> Result<PathBuf, Box<dyn Error>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "build",
        "--quiet",
        "--release",
        "--package",
        "obst-cli",
        "--target-dir",
        "target",
    ]);
    if !cargo.current_dir(&root).status()?.success() {
        return Err("cannot build obst-cli".into());
    }
    Ok(root.join("target/release/obst"))
}

/// The text to count. It is plain ASCII, because grep in the C locale knows no other letters.
fn text() -> std::io::Result<Vec<u8>> {
    let source = match std::env::var_os("OBST_BENCH_TEXT") {
        Some(path) => fs::read(path)?,
        None => workload_text().into_bytes(),
    };
    let ascii = source.iter().map(|&byte| if (1..128).contains(&byte) { byte } else { b'?' });
    Ok(ascii.cycle().take(SIZE).collect())
}

fn workload_text() -> String {
    let mut text = String::new();
    for workload in WORKLOADS {
        for part in ["train", "test"] {
            let words = read_data(&format!("workloads/{workload}/{part}.txt"));
            for line in words.lines().collect::<Vec<_>>().chunks(8) {
                text += &format!("    {};\n", line.join(" "));
            }
        }
    }
    text
}

/// Reads a file of word counts, and returns them with the most frequent word first.
fn counts(path: &Path) -> Result<Vec<(String, Weight)>, Box<dyn Error>> {
    let file = ProfileFile::parse(path, &fs::read(path)?, &ReadOptions::default());
    let mut words = file.map_err(|mut errors| errors.remove(0))?.profile.words;
    words.retain(|(word, _)| word.len() <= LONGEST_WORD);
    words.sort_by(|left, right| right.1.cmp(&left.1).then_with(|| left.0.cmp(&right.0)));
    Ok(words)
}

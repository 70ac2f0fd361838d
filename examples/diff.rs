//! Compares two files line by line, and prints a minimal unified diff that `patch` accepts.
//!
//! ```text
//! cargo run --example diff -- OLD NEW
//! ```
//!
//! Exits with 0 if the files are the same, 1 if they differ and 2 on an error. Lines are compared
//! and printed as bytes, so any encoding will do. With no arguments, it compares two samples.

use obst::lcs::{Edit, Op};
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Unchanged lines shown on each side of a change.
const CONTEXT: usize = 3;

const OLD_SAMPLE: &str = "\
fn mean(values: &[f64]) -> f64 {
    let sum: f64 = values.iter().sum();
    sum / values.len() as f64
}
";
const NEW_SAMPLE: &str = "\
fn mean(values: &[f64]) -> Option<f64> {
    values.first()?;
    let sum: f64 = values.iter().sum();
    Some(sum / values.len() as f64)
}
";

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let outcome = match &paths[..] {
        [] => {
            print_diff(["old sample", "new sample"], OLD_SAMPLE.as_bytes(), NEW_SAMPLE.as_bytes())
                .map(|()| ExitCode::SUCCESS)
        }
        [old, new] => compare(old, new),
        _ => Err(format!("expected two files, got {}\nusage: diff OLD NEW", paths.len())),
    };
    outcome.unwrap_or_else(|message| {
        // If writing to standard error fails too, only the exit status reports the failure.
        let _ = writeln!(io::stderr(), "diff: {message}");
        ExitCode::from(2)
    })
}

fn compare(old_path: &Path, new_path: &Path) -> Result<ExitCode, String> {
    let read = |path: &Path| {
        std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
    };
    let (old, new) = (read(old_path)?, read(new_path)?);
    if old == new {
        return Ok(ExitCode::SUCCESS);
    }
    print_diff([old_path.display(), new_path.display()], &old, &new)?;
    Ok(ExitCode::from(1))
}

fn print_diff(
    [old_name, new_name]: [impl Display; 2],
    old: &[u8],
    new: &[u8],
) -> Result<(), String> {
    let mut out = BufWriter::new(io::stdout().lock());
    let printed = writeln!(out, "--- {old_name}\n+++ {new_name}")
        .and_then(|()| print_hunks(&mut out, &lines(old), &lines(new)))
        .and_then(|()| out.flush());
    match printed {
        // A reader such as `head` may close the pipe early, which is not an error.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the diff: {error}"))
        }
        _ => Ok(()),
    }
}

fn lines(text: &[u8]) -> Vec<&[u8]> {
    text.split_inclusive(|&byte| byte == b'\n').collect()
}

fn print_hunks(out: &mut impl Write, old: &[&[u8]], new: &[&[u8]]) -> io::Result<()> {
    let mut changes = obst::lcs::diff(old, new);
    changes.retain(|edit| edit.op != Op::Keep);
    for hunk in changes.chunk_by(|edit, next| next.old.start - edit.old.end <= 2 * CONTEXT) {
        print_hunk(out, hunk, old, new)?;
    }
    Ok(())
}

fn print_hunk(
    out: &mut impl Write,
    changes: &[Edit],
    old: &[&[u8]],
    new: &[&[u8]],
) -> io::Result<()> {
    let (first, last) = (&changes[0], &changes[changes.len() - 1]);
    let (before, after) = (first.old.start.min(CONTEXT), (old.len() - last.old.end).min(CONTEXT));
    let old_shown = first.old.start - before..last.old.end + after;
    let new_shown = first.new.start - before..last.new.end + after;
    writeln!(out, "@@ -{} +{} @@", heading(&old_shown), heading(&new_shown))?;

    let mut printed = old_shown.start;
    for change in changes {
        print_lines(out, b' ', &old[printed..change.old.start])?;
        print_lines(out, b'-', &old[change.old.clone()])?;
        print_lines(out, b'+', &new[change.new.clone()])?;
        printed = change.old.end;
    }
    print_lines(out, b' ', &old[printed..old_shown.end])
}

/// Formats a range for a hunk's header. The unified format counts lines from 1, and refers to an
/// empty range by the line before it.
fn heading(lines: &Range<usize>) -> String {
    format!("{},{}", lines.start + usize::from(!lines.is_empty()), lines.len())
}

fn print_lines(out: &mut impl Write, sign: u8, lines: &[&[u8]]) -> io::Result<()> {
    for line in lines {
        out.write_all(&[sign])?;
        out.write_all(line)?;
        if !line.ends_with(b"\n") {
            out.write_all(b"\n\\ No newline at end of file\n")?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    fn hunks(old: &[u8], new: &[u8]) -> Vec<u8> {
        let mut out = Vec::new();
        super::print_hunks(&mut out, &super::lines(old), &super::lines(new)).unwrap();
        out
    }

    #[test]
    fn distant_changes_get_a_hunk_each() {
        let printed = hunks(b"a\n1\n2\n3\n4\n5\n6\n7\n", b"b\n1\n2\n3\n4\n5\n6\n7\nc\n");
        assert_eq!(
            printed,
            b"@@ -1,4 +1,4 @@\n-a\n+b\n 1\n 2\n 3\n@@ -6,3 +6,4 @@\n 5\n 6\n 7\n+c\n"
        );
    }

    #[test]
    fn any_bytes_pass_through() {
        assert_eq!(hunks(b"", b"\xFF"), b"@@ -0,0 +1,1 @@\n+\xFF\n\\ No newline at end of file\n");
    }
}

//! The opening line: how the key file was read.

use std::path::Path;

use obst_files::{Reading, UsedColumn};

use crate::key_file::name;

pub fn line(path: &Path, reading: &Reading) -> String {
    let separator =
        reading.separator.map_or("one key on each line".into(), |it| format!("separated by {it}"));
    let header = reading.header.map_or("no header".into(), |line| format!("header on line {line}"));
    let column = |role: &str, column: Option<&UsedColumn>| match column {
        None => format!("no {role}s"),
        Some(UsedColumn { number, name: None }) => format!("{role} in column {number}"),
        Some(UsedColumn { number, name: Some(name) }) => {
            format!("{role} in column {number} ({name:?})")
        }
    };
    format!(
        "Read {}: {separator}, {header}; {}, {}, {}.\n",
        name(path).display(),
        column("key", Some(&reading.key)),
        column("weight", reading.weight.as_ref()),
        column("value", reading.value.as_ref())
    )
}

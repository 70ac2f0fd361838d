//! Lists of commands, flags and identifiers. Each list comes with test cases: words that someone
//! might type in place of one of its names.
//!
//! `names/README.md` describes the files.

use std::path::Path;
use std::{fs, io};

use crate::case::Case;

pub struct List {
    pub name: String,
    pub words: Vec<String>,
    pub cases: Vec<Case>,
}

/// The lists that the edit costs are fitted to.
pub fn fitted() -> Vec<List> {
    committed("fitted")
}

/// The lists that are used only to measure results. No edit cost is fitted to them.
pub fn held_out() -> Vec<List> {
    committed("held-out")
}

fn committed(name: &str) -> Vec<List> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("names").join(name);
    load(&folder).unwrap_or_else(|error| panic!("cannot read {}: {error}", folder.display()))
}

pub fn load(folder: &Path) -> io::Result<Vec<List>> {
    let mut lists = Vec::new();
    for entry in fs::read_dir(folder.join("lists"))? {
        let path = entry?.path();
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let words = fs::read_to_string(path)?.split_whitespace().map(str::to_owned).collect();
        lists.push(List { name, words, cases: Vec::new() });
    }
    lists.sort_by(|a, b| a.name.cmp(&b.name));
    for (line, row) in (1..).zip(fs::read_to_string(folder.join("cases.tsv"))?.lines()).skip(1) {
        let mut cells = row.split('\t');
        let (name, typed, intended) = (cells.next(), cells.next(), cells.next());
        let list = lists.iter_mut().find(|list| Some(list.name.as_str()) == name);
        let Some((list, typed)) = list.zip(typed) else {
            let message = format!("cases.tsv:{line}: expected a list's name, a tab and a word");
            return Err(io::Error::other(message));
        };
        list.cases.push(Case::new(typed, intended.unwrap_or_default()));
    }
    Ok(lists)
}

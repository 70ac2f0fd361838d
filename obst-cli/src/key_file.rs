//! From a key file to its plan, by the same steps as the macro's.

use std::path::{Path, PathBuf};

use obst_files::{FileError, KeyRow, read_keys};
use obst_plan::{KeySet, KeyType, Options, Plan, Profile, Weight, WeightedKey, Workload};

use crate::failure::Failure;
use crate::output;

/// Past this many, more faults would only bury the first.
const MAX_FAULTS: usize = 10;

/// The rows as written, and their table.
pub fn read(
    path: &Path,
    key_type: KeyType,
    options: Options,
) -> Result<(Vec<KeyRow>, KeySet), Failure> {
    let rows = read_keys(path)?;
    if rows.is_empty() {
        output::warning(format_args!("{} has no keys", path.display()));
    }
    let (mut entries, mut lines, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for (position, row) in rows.iter().enumerate() {
        match key_type.parse(&row.key) {
            Ok(key) => {
                entries.push(WeightedKey {
                    key,
                    weight: row.weight.unwrap_or(Weight::ONE),
                    position,
                });
                lines.push(row.line);
            }
            Err(message) => faults.push((row.line, message)),
        }
    }
    let (table, clashes) = KeySet::new(key_type, options, entries.clone());
    for clash in clashes {
        let cause = table.explain_clash(&entries[clash.first].key, &entries[clash.second].key);
        let first = format!("{}:{}", path.display(), lines[clash.first]);
        faults.push((lines[clash.second], format!("{cause} (the first is at {first})")));
    }
    if faults.is_empty() { Ok((rows, table)) } else { Err(first_faults(path, faults).into()) }
}

fn first_faults(path: &Path, mut faults: Vec<(usize, String)>) -> Vec<FileError> {
    faults.sort();
    let more = faults.len().saturating_sub(MAX_FAULTS);
    let first = faults.into_iter().take(MAX_FAULTS).map(|(line, message)| (Some(line), message));
    let all = first.chain((more > 0).then(|| (None, format!("and {more} more"))));
    all.map(|(line, message)| FileError { path: path.to_owned(), line, message }).collect()
}

/// A profile, with its name for messages.
pub struct ProfileFile {
    pub path: PathBuf,
    pub profile: Profile,
}

impl ProfileFile {
    pub fn read(path: Option<&Path>) -> Result<Option<Self>, Failure> {
        let Some(path) = path else { return Ok(None) };
        Ok(Some(Self { path: path.to_owned(), profile: obst_files::read_profile(path)? }))
    }
}

/// Warns if the profile is of no use.
pub fn weigh(keys: KeySet, file: Option<&ProfileFile>) -> Workload {
    let workload = Workload::new(keys, file.map(|file| &file.profile));
    if let Some(file) = file.filter(|_| !workload.profiled) {
        output::warning(format_args!(
            "the profile {} has none of the keys, so it gives them no weights; \
             check the file, and the letter case of its words",
            file.path.display()
        ));
    }
    workload
}

pub fn plan(workload: Workload) -> Result<Plan, Failure> {
    let flag = |option: &str, value: Option<&str>| {
        let flag = format!("--{}", option.replace('_', "-"));
        value.map_or(flag.clone(), |value| format!("{flag} {value}"))
    };
    obst_plan::plan(workload)
        .map_err(|errors| Failure::usages(errors.iter().map(|error| error.message(flag)).collect()))
}

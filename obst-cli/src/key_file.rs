//! From a key file to its plan, by the same steps as the macro's.

use std::io;
use std::path::{Path, PathBuf};

use obst_files::{Advice, Columns, FileError, KeyFile, ReadOptions, Reading};
use obst_plan::{KeySet, KeyType, Options, Plan, Profile, Workload};

use crate::failure::Failure;
use crate::output;

/// Past this many, more faults would only bury the first.
const MAX_FAULTS: usize = 10;

/// What messages call an input.
pub fn name(path: &Path) -> &Path {
    if path == "-" { Path::new("standard input") } else { path }
}

fn load(path: &Path) -> Result<Vec<u8>, Failure> {
    let bytes =
        if path == "-" { obst_files::load_from(&mut io::stdin()) } else { obst_files::load(path) };
    let name = name(path).display();
    bytes.map_err(|error| Failure::new(format_args!("{name}: cannot read the file: {error}")))
}

/// The rows of a key file. Prints its warnings.
pub fn read_rows(path: &Path, options: &ReadOptions) -> Result<KeyFile, Failure> {
    let bytes = load(path)?;
    if path.extension().is_some_and(|extension| extension == "rs") {
        output::warning(format_args!(
            "{} is read as a list of keys, not as Rust; for a table in Rust source, put its keys in \
             a file, or see its page in `cargo doc`",
            path.display()
        ));
    }
    let file = KeyFile::parse(name(path), &bytes, options)?;
    file.warnings.iter().for_each(output::warning);
    Ok(file)
}

/// A key file's keys, checked.
pub struct CheckedKeys {
    pub set: KeySet,
    /// The keys as written, in the order of the file.
    pub spellings: Vec<String>,
    pub reading: Reading,
}

pub fn read(
    path: &Path,
    key_type: KeyType,
    columns: Columns,
    options: Options,
) -> Result<CheckedKeys, Failure> {
    let how = ReadOptions { key_type, columns, advice: Advice::Flags, needs_values: false };
    let (file, path) = (read_rows(path, &how)?, name(path));
    if file.rows.is_empty() {
        output::warning(format_args!("{} has no keys", path.display()));
    }
    let (mut faults, mut more) = (Vec::new(), 0);
    let entries = file.entries(key_type, &mut |line, message| match faults.len() {
        ..MAX_FAULTS => faults.push((line, message)),
        _ => more += 1,
    });
    // The rest of each row is freed before the keys are sorted, which takes the most memory.
    let lines: Vec<usize> = entries.iter().map(|entry| file.rows[entry.position].line).collect();
    let KeyFile { mut rows, reading, .. } = file;
    let spellings: Vec<String> =
        entries.iter().map(|entry| std::mem::take(&mut rows[entry.position].key)).collect();
    drop(rows);

    let (set, clashes) = KeySet::new(key_type, options, entries);
    more += clashes.len().saturating_sub(MAX_FAULTS);
    for clash in clashes.iter().take(MAX_FAULTS) {
        let as_written = |index: usize| key_type.parse(&spellings[index]).map_err(Failure::new);
        let cause = set.explain_clash(&as_written(clash.first)?, &as_written(clash.second)?);
        let first = format!("{}:{}", path.display(), lines[clash.first]);
        faults.push((lines[clash.second], format!("{cause} (the first is at {first})")));
    }
    if faults.is_empty() {
        Ok(CheckedKeys { set, spellings, reading })
    } else {
        Err(first_faults(path, faults, more).into())
    }
}

fn first_faults(path: &Path, mut faults: Vec<(usize, String)>, more: usize) -> Vec<FileError> {
    faults.sort();
    let more = more + faults.len().saturating_sub(MAX_FAULTS);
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
    /// The profile of an option such as `--profile`, which the flags for columns do not describe.
    pub fn read(path: Option<&Path>, key_type: KeyType) -> Result<Option<Self>, Failure> {
        let Some(path) = path else { return Ok(None) };
        let options = ReadOptions { key_type, advice: Advice::Conversion, ..Default::default() };
        Ok(Some(Self { path: name(path).to_owned(), profile: read_profile(path, &options)? }))
    }
}

/// Prints the file's warnings.
pub fn read_profile(path: &Path, options: &ReadOptions) -> Result<Profile, Failure> {
    let file = obst_files::ProfileFile::parse(name(path), &load(path)?, options)?;
    file.warnings.iter().for_each(output::warning);
    Ok(file.profile)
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
    obst_plan::compare(workload)
        .map_err(|errors| Failure::usages(errors.iter().map(|error| error.message(flag)).collect()))
}

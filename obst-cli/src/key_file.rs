//! Reads key files and profiles, and plans a table in the same way as the macro.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use obst_files::{Advice, Columns, KeyFile, MAX_BYTES, ProfileFile, ReadOptions, Reading};
use obst_plan::{KeySet, KeyType, Options, Plan, Profile, Workload};

use crate::failure::Failure;
use crate::output;

/// At most this many errors are shown, so that the first one does not scroll off the screen.
const MAX_ERRORS: usize = 10;

/// The name by which messages refer to an input.
pub fn name(path: &Path) -> &Path {
    if path == "-" { Path::new("standard input") } else { path }
}

fn load(path: &Path) -> Result<Vec<u8>, Failure> {
    // Read one byte more than the limit, so that the parser can report a file that is too large.
    let mut bytes = Vec::new();
    let mut read = |input: &mut dyn Read| input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    let read = if path == "-" {
        read(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| read(&mut file))
    };
    let name = name(path).display();
    read.map_err(|error| Failure::new(format_args!("{name}: cannot read the file: {error}")))?;
    Ok(bytes)
}

/// Reads the rows of a key file, and prints any warnings.
pub fn read_rows(path: &Path, options: &ReadOptions) -> Result<KeyFile, Failure> {
    let file = KeyFile::parse(name(path), &load(path)?, options);
    if path.extension().is_some_and(|extension| extension == "rs") {
        let message = format!(
            "{} is read as a list of keys, not as Rust; for a table in Rust source, put its keys in \
             a file, or see its page in `cargo doc`",
            path.display()
        );
        // The file ends in `.rs`, so the user probably passed Rust source by mistake. Errors about
        // its rows would distract from that mistake, so report only `message`.
        if file.is_err() {
            return Err(Failure::new(message));
        }
        output::warning(message);
    }
    let file = file?;
    file.warnings.iter().for_each(output::warning);
    Ok(file)
}

/// The keys of a key file, after validation.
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
    let how = ReadOptions { key_type, columns, advice: Advice::Flags, ..Default::default() };
    let file = read_rows(path, &how)?;
    let name = name(path).display();
    if file.rows.is_empty() {
        output::warning(format_args!("{name} has no keys"));
    }
    let mut errors = Vec::new();
    let mut total = 0;
    let entries = file.entries(key_type, &mut |line, message| {
        total += 1;
        errors.extend((total <= MAX_ERRORS).then_some((line, message)));
    });
    // Keep only the line and the key of each row. The rest is freed before the keys are sorted,
    // because memory use peaks during the sort.
    let (lines, spellings): (Vec<usize>, Vec<String>) =
        file.rows.into_iter().map(|row| (row.line, row.key)).unzip();
    let positions: Vec<usize> = entries.iter().map(|entry| entry.position).collect();

    let (set, clashes) = KeySet::new(key_type, options, entries);
    total += clashes.len();
    if total == 0 {
        return Ok(CheckedKeys { set, spellings, reading: file.reading });
    }
    for clash in clashes.iter().take(MAX_ERRORS) {
        let [first, second] = [positions[clash.first], positions[clash.second]];
        let as_written = |row: usize| key_type.parse(&spellings[row]).map_err(Failure::new);
        let cause = set.explain_clash(&as_written(first)?, &as_written(second)?);
        errors.push((lines[second], format!("{cause} (the first is at {name}:{})", lines[first])));
    }
    errors.sort();
    let shown = errors.iter().take(MAX_ERRORS).map(|(line, why)| format!("{name}:{line}: {why}"));
    let rest = (total > MAX_ERRORS).then(|| format!("{name}: and {} more", total - MAX_ERRORS));
    Err(Failure { messages: shown.chain(rest).collect(), status: 1 })
}

/// A profile, with its name for messages.
pub struct NamedProfile {
    pub path: PathBuf,
    pub profile: Profile,
}

impl NamedProfile {
    /// Reads the profile that an option such as `--profile` names. Flags such as `--key-column` do
    /// not apply to this file.
    pub fn read(path: Option<&Path>, key_type: KeyType) -> Result<Option<Self>, Failure> {
        let Some(path) = path else { return Ok(None) };
        let options = ReadOptions { key_type, advice: Advice::Conversion, ..Default::default() };
        Ok(Some(Self { path: name(path).to_owned(), profile: read_profile(path, &options)? }))
    }
}

/// Reads a profile, and prints any warnings.
pub fn read_profile(path: &Path, options: &ReadOptions) -> Result<Profile, Failure> {
    let file = ProfileFile::parse(name(path), &load(path)?, options)?;
    file.warnings.iter().for_each(output::warning);
    Ok(file.profile)
}

/// Combines the keys with the profile, if there is one, to find how often each search occurs. Warns
/// if the profile contains none of the keys.
pub fn weigh(keys: KeySet, file: Option<&NamedProfile>) -> Workload {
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
    obst_plan::compare(workload).map_err(|errors| Failure {
        messages: errors.iter().map(|error| error.message(flag)).collect(),
        status: 2,
    })
}

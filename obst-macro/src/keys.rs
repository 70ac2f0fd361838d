//! The step that all three macros share: written keys and settings in, a plan out.

use obst_plan::file::{Profile, read_profile};
use obst_plan::{Entry, KeyType, Options, Plan, Table};
use proc_macro2::{Span, TokenStream};

use crate::options::Settings;
use crate::report::{Report, place};

/// One key of an entry, with where it was written.
#[derive(Clone)]
pub struct Spelling {
    pub entry: Entry,
    pub origin: Origin,
}

#[derive(Clone, Copy)]
pub struct Origin {
    pub span: Span,
    /// For a row of the key file, whose span is that of the file's name.
    pub line: Option<usize>,
}

impl From<Span> for Origin {
    fn from(span: Span) -> Self {
        Self { span, line: None }
    }
}

impl Origin {
    pub fn error(self, settings: &Settings, message: &str, report: &mut Report) {
        match self.line {
            Some(_) => report.error(self.span, format!("{}: {message}", self.describe(settings))),
            None => report.error(self.span, message),
        }
    }

    fn describe(self, settings: &Settings) -> String {
        match (self.line, &settings.keys, place(self.span)) {
            (Some(line), Some(file), _) => format!("{}:{line}", file.name),
            (.., Some((line, column))) => format!("line {line}, column {column}"),
            _ => "an earlier key".to_owned(),
        }
    }
}

/// Sorts the keys, and reports any that clash.
pub fn check(
    key_type: KeyType,
    spellings: &[Spelling],
    settings: &Settings,
    report: &mut Report,
) -> Table {
    let entries = spellings.iter().map(|spelling| spelling.entry.clone()).collect();
    let (table, clashes) = Table::new(key_type, settings.options.clone(), entries);
    for clash in clashes {
        report_clash(&table, &spellings[clash.first], &spellings[clash.second], settings, report);
    }
    table
}

pub fn report_clash(
    table: &Table,
    first: &Spelling,
    second: &Spelling,
    settings: &Settings,
    report: &mut Report,
) {
    let cause = table.explain_clash(&first.entry.key, &second.entry.key);
    let message = format!("{cause} (the first is at {})", first.origin.describe(settings));
    second.origin.error(settings, &message, report);
}

pub fn profile(settings: &Settings, report: &mut Report) -> Option<Profile> {
    settings.profile.as_ref()?.read(read_profile, report)
}

/// Plans the search. After a fault the plan is of no keys, which still gives the table its items.
pub fn plan(
    table: Table,
    profile: Option<&Profile>,
    settings: &Settings,
    report: &mut Report,
) -> Plan {
    let key_type = table.key_type;
    Plan::new(table, profile).unwrap_or_else(|errors| {
        errors.iter().for_each(|error| report.error(settings.span_of(error.option), error));
        Plan::empty(Table::new(key_type, Options::default(), Vec::new()).0)
    })
}

pub fn warn_of_unused_profile(settings: &Settings, report: &mut Report) {
    if let Some(file) = settings.profile.as_ref().filter(|_| report.error_count() == 0) {
        let message = "has none of the keys, so the written weights are used; \
                       check the file, and the letter case of its words";
        report.warn(file.span, format!("the profile {} {message}", file.name));
    }
}

/// What makes an edit of a data file rebuild the table.
pub fn trackers(settings: &Settings) -> TokenStream {
    let files = settings.keys.iter().chain(&settings.profile);
    files.filter(|file| file.path.is_file()).map(|file| file.tracker.clone()).collect()
}

/// A word that is no key, but for which an entry's key is suggested.
pub struct StandIn {
    pub word: String,
    pub span: Span,
    pub position: usize,
}

/// The keys of a `table!` or a derived enum, checked and planned.
pub struct Keys {
    /// In written order.
    pub spellings: Vec<Spelling>,
    pub stand_ins: Vec<StandIn>,
    pub plan: Plan,
}

impl Keys {
    pub fn new(
        key_type: KeyType,
        spellings: Vec<Spelling>,
        stand_ins: Vec<StandIn>,
        settings: &Settings,
        report: &mut Report,
    ) -> Self {
        let table = check(key_type, &spellings, settings, report);
        for stand_in in &stand_ins {
            if !key_type.is_text() {
                report
                    .error(stand_in.span, "`suggest_for` is for `str` and `[u8]` keys; remove it");
            } else if table.contains(&stand_in.word) {
                report.error(
                    stand_in.span,
                    "this word is a key, so it needs no suggestion; remove it",
                );
            }
        }
        let plan = plan(table, profile(settings, report).as_ref(), settings, report);
        if plan.profile_unused {
            warn_of_unused_profile(settings, report);
        }
        Self { spellings, stand_ins, plan }
    }

    /// For each entry, the index of its first spelling.
    pub fn firsts(&self) -> Vec<usize> {
        let position = |index: usize| self.spellings[index].entry.position;
        (0..self.spellings.len())
            .filter(|&index| index == 0 || position(index) != position(index - 1))
            .collect()
    }
}

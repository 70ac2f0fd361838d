//! Checks keys for duplicates and other problems, and calls the planner. All three macros use this.

use obst_plan::{
    InPlacePlan, Key, KeySet, KeyType, Options, Plan, Profile, Weight, WeightedKey, Workload,
};
use proc_macro2::{Span, TokenStream};

use super::files;
use crate::report::{Report, place};
use crate::syntax::settings::Settings;

pub struct WrittenKey {
    pub weighted: WeightedKey,
    pub origin: Origin,
    /// Whether the key is a `hidden_alias`, which is left out of `KEYS` and is never suggested.
    pub is_hidden: bool,
}

#[derive(Clone, Copy)]
pub struct Origin {
    pub span: Span,
    /// The line number, if the key comes from a key file. `span` then points at the file's name.
    pub line: Option<usize>,
}

impl WrittenKey {
    pub fn new(key: Key, weight: Weight, position: usize, span: Span) -> Self {
        let origin = Origin { span, line: None };
        Self { weighted: WeightedKey { key, weight, position }, origin, is_hidden: false }
    }
}

pub fn weighted(keys: &[WrittenKey]) -> Vec<WeightedKey> {
    keys.iter().map(|key| key.weighted.clone()).collect()
}

impl Origin {
    pub fn error(self, settings: &Settings, message: &str, report: &mut Report) {
        report.error(self.span, self.located(settings, message));
    }

    /// Puts `file:line` before `message` if the key is from a key file, where no span can point.
    fn located(self, settings: &Settings, message: &str) -> String {
        self.row(settings).map_or_else(|| message.to_owned(), |row| format!("{row}: {message}"))
    }

    pub fn row(self, settings: &Settings) -> Option<String> {
        Some(format!("{}:{}", settings.keys.as_ref()?.name, self.line?))
    }
}

pub fn report_clash(
    set: &KeySet,
    first: &WrittenKey,
    second: &WrittenKey,
    settings: &Settings,
    report: &mut Report,
) {
    let mut message = set.explain_clash(&first.weighted.key, &second.weighted.key);
    let column =
        || place(first.origin.span).map(|(line, column)| format!("line {line}, column {column}"));
    if let Some(place) = first.origin.row(settings).or_else(column) {
        message += &format!(" (the first is at {place})");
    }
    second.origin.error(settings, &message, report);
}

/// Warns about keys with non-ASCII letters, whose case `ignore_case` does not fold. A key file gets
/// at most one warning. `levels` returns the lint attributes of the entry at a position.
pub fn warn_of_non_ascii(
    keys: &[WrittenKey],
    set: &KeySet,
    settings: &Settings,
    levels: &dyn Fn(usize) -> TokenStream,
    report: &mut Report,
) {
    if !set.options.ignore_case || report.error_count() > 0 {
        return;
    }
    let mut has_named_file = false;
    for WrittenKey { weighted, origin, .. } in keys {
        let Key::Text(bytes) = &weighted.key else { return };
        let (word, is_row) =
            (std::str::from_utf8(bytes).unwrap_or_default(), origin.line.is_some());
        if word.is_ascii() || (is_row && has_named_file) {
            continue;
        }
        // `ß` becomes `SS` in upper case. The warning's example is clearer if it keeps the `ß`.
        let plain_upper = word.replace('ß', "ẞ").to_uppercase().replace('ẞ', "ß");
        let (mut missed, mut is_known) = (None, false);
        for form in &[word.to_lowercase(), plain_upper, word.to_uppercase()] {
            if !form.eq_ignore_ascii_case(word) {
                missed.get_or_insert(form.clone());
                // A user who also lists the word in another letter case needs no warning.
                is_known |= set.contains(form);
            }
        }
        if let (Some(missed), false) = (missed, is_known) {
            let message = format!(
                "`ignore_case` folds only ASCII letters, so {missed:?} does not find \
                 {word:?}; add it as a key too, or fold words yourself and write \
                 `#[allow(deprecated)]`"
            );
            let message = origin.located(settings, &message);
            report.warn_under(levels(weighted.position), origin.span, message);
            has_named_file |= is_row;
        }
    }
}

/// Plans the search. After an error, returns an empty plan so that the items can still be emitted.
pub fn plan(
    set: KeySet,
    profile: Option<&Profile>,
    settings: &Settings,
    report: &mut Report,
) -> Plan {
    let key_type = set.key_type;
    let spell = |option: &str, value: Option<&str>| match value {
        Some(value) => format!("{option} = {value}"),
        None => option.to_owned(),
    };
    obst_plan::plan(Workload::new(set, profile)).unwrap_or_else(|errors| {
        for error in errors {
            report.error(settings.span_of(error.option()), error.message(spell));
        }
        let no_keys = KeySet::new(key_type, Options::default(), Vec::new()).0;
        Plan::without_search(Workload::new(no_keys, None))
    })
}

pub fn warn_of_unused_profile(settings: &Settings, report: &mut Report) {
    if let Some(file) = settings.profile.as_ref().filter(|_| report.error_count() == 0) {
        let message = "has none of the keys, so the written weights are used; \
                       check the file, and the letter case of its words";
        report.warn(file.span, format!("the profile {} {message}", file.name));
    }
}

/// A word from the option `suggest_for`. The word is not a key, but a user who types it is offered
/// the entry at `position` as a suggestion.
pub struct StandIn {
    pub word: String,
    pub span: Span,
    pub position: usize,
}

pub struct Keys {
    /// Every key and alias, in written order.
    pub written: Vec<WrittenKey>,
    pub stand_ins: Vec<StandIn>,
    pub plan: Plan,
    /// The plan of `lookup_in`, if the table has the option `in_place` and at least one key.
    pub in_place: Option<InPlacePlan>,
}

impl Keys {
    pub fn new(
        key_type: KeyType,
        written: Vec<WrittenKey>,
        stand_ins: Vec<StandIn>,
        settings: &Settings,
        levels: &dyn Fn(usize) -> TokenStream,
        report: &mut Report,
    ) -> Self {
        let (set, clashes) = KeySet::new(key_type, settings.options.clone(), weighted(&written));
        for clash in clashes {
            report_clash(&set, &written[clash.first], &written[clash.second], settings, report);
        }
        warn_of_non_ascii(&written, &set, settings, levels, report);
        if settings.suggest_partial && !key_type.is_text() {
            let message = "`suggest_partial` is for `str` and `[u8]` keys; remove it";
            report.error(settings.span_of("suggest_partial"), message);
        }
        for stand_in in &stand_ins {
            let message = match key_type.is_text() {
                false => "`suggest_for` is for `str` and `[u8]` keys; remove it",
                true if set.contains(&stand_in.word) => {
                    "this word is a key, so it needs no suggestion; remove it"
                }
                true => continue,
            };
            report.error(stand_in.span, message);
        }
        let profile = files::profile(key_type, settings, report);
        let plan = plan(set, profile.as_ref(), settings, report);
        if profile.is_some() && !plan.workload.profiled {
            warn_of_unused_profile(settings, report);
        }
        let in_place = plan_in_place(&plan.workload, settings, report);
        Self { written, stand_ins, plan, in_place }
    }
}

fn plan_in_place(
    workload: &Workload,
    settings: &Settings,
    report: &mut Report,
) -> Option<InPlacePlan> {
    let message = if !settings.in_place {
        return None;
    } else if !workload.keys.key_type.is_text() {
        "`in_place` is for `str` and `[u8]` keys; remove it"
    } else if workload.keys.keys.is_empty() {
        return None;
    } else if let Some(plan) = InPlacePlan::new(workload) {
        return Some(plan);
    } else {
        "`in_place` found no hash that tells these keys apart; remove it, and call `lookup`"
    };
    report.error(settings.span_of("in_place"), message);
    None
}

//! The options that turn an enum into text and back, and how they combine.

use obst_plan::KeyType;

use crate::report::Report;
use crate::syntax::catch_all::CatchAll;
use crate::syntax::settings::Settings;

/// Turns off an option that is at fault if its code would not compile either.
pub fn check(
    settings: &mut Settings,
    key_type: KeyType,
    catch_all: Option<&CatchAll>,
    report: &mut Report,
) {
    let Settings { from_str, display, .. } = *settings;
    let (serde, mut faults) = (settings.serde.is_some(), Vec::new());
    let (noun, error) = (settings.noun.is_some(), settings.error.is_some());

    for (given, option) in [(noun, "noun"), (error, "error")] {
        if given && catch_all.is_some() {
            let cause = "the `other` variant takes every unknown word, so there is no error";
            faults.push((option, format!("{cause}; remove `{option}`")));
        }
    }
    if noun && !from_str && !serde && catch_all.is_none() {
        faults.push(("noun", "`noun` words the error of `from_str`; add that option".into()));
    }
    if error && !from_str && catch_all.is_none() {
        faults.push(("error", "`error` is the error type of `from_str`; add that option".into()));
    }
    if from_str && catch_all.is_some_and(|catch_all| catch_all.needed_lifetime().is_some()) {
        let cause = "`FromStr` cannot lend its text to the `other` variant";
        let fix = "remove `from_str` and call `from`, or keep the word in a `Cow` or a `String`";
        faults.push(("from_str", format!("{cause}; {fix}")));
    }

    let for_str = |option| format!("`{option}` is for `str` keys, and these are `{key_type}`");
    for (given, option) in [(from_str, "from_str"), (display, "display"), (serde, "serde")] {
        if given && key_type != KeyType::Str {
            faults.push((option, format!("{}; remove it", for_str(option))));
        } else if given && option != "display" && settings.target.is_source() && catch_all.is_none()
        {
            let cause =
                format!("the error of `{option}` suggests a key, which needs the crate obst");
            faults.push((option, format!("{cause}; remove it, or add an `other` variant")));
        }
    }
    if let Some(catch_all) = catch_all.filter(|_| key_type != KeyType::Str) {
        report.error(catch_all.variant.span(), format!("{}; use `skip`", for_str("other")));
    }

    for (option, message) in faults {
        report.error(settings.span_of(option), message);
        match option {
            "from_str" => settings.from_str = false,
            "serde" => settings.serde = None,
            _ => {}
        }
    }
}

//! Reports what is wrong or ambiguous about the separator, header and columns that were chosen.

use super::advice::{self, choice_of, list};
use super::assign::Ambiguity;
use super::content::widest;
use super::dialect::Dialect;
use super::roles::{Role, Roles};
use super::{fit, header};
use crate::diagnostics::{Diagnostics, Excerpt};
use crate::options::Kind;
use crate::separator::Separator;
use crate::slices::first;

pub fn check(dialect: &Dialect<'_>, rival: Option<Separator>, diagnostics: &mut Diagnostics) {
    let Some(top) = dialect.header_row().or(dialect.sample.first()) else { return };
    if !dialect.is_guessed() {
        check_columns(dialect, diagnostics);
    }
    if let Some(Ambiguity { role, columns, is_refused }) = &dialect.ambiguity {
        let mut example = dialect.choice().unwrap_or_default();
        let (place, noun) = match role {
            Role::Key => (&mut example.key, "keys"),
            Role::Weight => (&mut example.weight, "weights"),
            Role::Value => (&mut example.value, "values"),
        };
        *place = Some(columns[0]);
        let cause = format!("the {noun} may be in any of the columns {}", list(top, Some(columns)));
        let choice = choice_of(example, dialect);
        if *is_refused {
            diagnostics.error(top.line, format!("{cause}; choose one, as in {choice}"));
        } else {
            let message = format!("{cause}, and the first was taken; choose one, as in {choice}");
            diagnostics.warn(top.line, message);
        }
    }
    if let Some(rival) = rival {
        check_separator(dialect, rival, diagnostics);
    }
}

/// Warns at the first row whose key would be different if `rival` were the separator.
fn check_separator(taken: &Dialect<'_>, rival: Separator, diagnostics: &mut Diagnostics) {
    let (mut mine, mut its) = (taken.options.clone(), taken.options.clone());
    (mine.columns.separator, its.columns.separator) = (Some(taken.separator), Some(rival));
    let other = fit::best(taken.source, taken.kind, &its).0;
    for (row, its_row) in taken.body().iter().zip(other.body()) {
        let (key, its_key) = (row.at(taken.roles.key).text, its_row.at(other.roles.key).text);
        // Do not warn about a row such as `if 0,25`. Commas would give it the key `if 0` and the
        // weight 25, but it surely has the key `if` and the weight 0.25.
        if key != its_key && !row.at(taken.roles.weight).text.starts_with("0,") {
            let (separator, key, its_key) = (taken.separator, Excerpt(key), Excerpt(its_key));
            let message = format!(
                "the file was read as separated by {separator}, with the key {key}, but {rival} fit \
                 too, with the key {its_key}; choose {} or {}, or make `sep={}` the first line",
                mine.choice_as_written(),
                its.choice_as_written(),
                separator.typed(),
            );
            return diagnostics.warn_of_root_cause(row.line, message);
        }
    }
}

/// Reports a header, or a user's choice of columns, that does not fit the file.
fn check_columns(dialect: &Dialect<'_>, diagnostics: &mut Diagnostics) {
    let (sample, body, roles) = (&dialect.sample, dialect.body(), dialect.roles);
    let widest = widest(sample);
    let below_title = first(sample.len(), |index| sample[index].width > 1);
    let top = &sample[dialect.header.or(below_title).unwrap_or(0)];
    let lacks_counts =
        dialect.is_chosen() && dialect.kind == Kind::Profile && roles.weight.is_none();
    let counts = if lacks_counts { advice::free_numbers(body, roles, widest) } else { None };
    let cause = match dialect.choice() {
        Err(name) => {
            let name = header::resolve(&dialect.options.columns, top).err().unwrap_or(name);
            format!("no column is named {}", Excerpt(name))
        }
        Ok(chosen) if chosen.needed() > widest => {
            "there are fewer columns than the number chosen".into()
        }
        Ok(_) if roles.key.is_none() => "no column is left for the keys".into(),
        Ok(_) if roles.key == roles.weight => "the keys and the weights are the same column".into(),
        Ok(_) if counts.is_some() => {
            let choice = choice_of(Roles { weight: counts, ..roles }, dialect);
            format!("the counts have no column, which {choice} would give them")
        }
        Ok(_) if dialect.header.is_none() && header::stands_out(&body[0], &body[1..]) => {
            let choice =
                advice::choice_with_header(Some(&body[0]), roles, dialect.separator, dialect);
            let cause = "this row was read as data, but may be a header";
            return diagnostics.warn(body[0].line, format!("{cause}; if so, choose {choice}"));
        }
        Ok(_) => return,
    };
    diagnostics.error(top.line, format!("{cause}; the columns are {}", list(top, None)));
}

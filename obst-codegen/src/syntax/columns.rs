//! The option `columns(key = "Description", weight = 4, value = "Value", separator = ";")`.

use obst_files::{Column, Columns, Separator};
use proc_macro2::Ident;
use syn::parse::ParseStream;
use syn::{Error, LitInt, Result};

use super::literal;
use super::options::{each_option, given_twice, inner_list, value_of};
use crate::report::{Report, unknown};

pub fn parse(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<Columns> {
    let list = inner_list(option, input, "key = \"Name\", weight = 3")?;
    let mut columns = Columns::default();
    each_option(list, report, &mut |name, input, _| {
        let column = || column(value_of(name, input, "\"Name\"")?);
        let is_repeated = match name.to_string().as_str() {
            "key" => columns.key.replace(column()?).is_some(),
            "weight" => columns.weight.replace(column()?).is_some(),
            "value" => columns.value.replace(column()?).is_some(),
            "separator" => {
                columns.separator.replace(separator(value_of(name, input, "\";\"")?)?).is_some()
            }
            other => {
                let known = ["key", "weight", "value", "separator"];
                return Err(Error::new(name.span(), unknown("option of `columns`", other, &known)));
            }
        };
        if is_repeated { Err(given_twice(name, "remove one")) } else { Ok(()) }
    });
    Ok(columns)
}

fn separator(input: ParseStream<'_>) -> Result<Separator> {
    let span = input.span();
    literal::text(input).unwrap_or_default().parse().map_err(|cause| Error::new(span, cause))
}

fn column(input: ParseStream<'_>) -> Result<Column> {
    let span = input.span();
    let column = if input.peek(LitInt) {
        literal::count(input).ok().filter(|&number| number > 0).map(Column::Number)
    } else {
        literal::text(input).ok().map(Column::Name)
    };
    column
        .ok_or_else(|| Error::new(span, "expected a column's name in quotes, or its number from 1"))
}

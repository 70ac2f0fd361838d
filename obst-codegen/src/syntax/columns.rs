//! The option `columns(key = "Description", weight = 4, value = "Value")`.

use obst_files::{Column, Columns};
use proc_macro2::Ident;
use syn::parse::ParseStream;
use syn::{Error, LitInt, Result};

use super::attributes::{each_option, value_of};
use super::literal;
use crate::report::{Report, unknown};

pub fn parse(option: &Ident, input: ParseStream<'_>, report: &mut Report) -> Result<Columns> {
    if !input.peek(syn::token::Paren) {
        let message = "`columns` takes a list, as in `columns(key = \"Name\", weight = 3)`";
        return Err(Error::new(option.span(), message));
    }
    let list;
    syn::parenthesized!(list in input);
    let mut columns = Columns::default();
    each_option(vec![list.parse()?], report, &mut |role, input, _| {
        let chosen = match role.to_string().as_str() {
            "key" => &mut columns.key,
            "weight" => &mut columns.weight,
            "value" => &mut columns.value,
            other => {
                let message = unknown("column role", other, &["key", "weight", "value"]);
                return Err(Error::new(role.span(), message));
            }
        };
        match chosen.replace(column(value_of(role, input, "\"Name\"")?)?) {
            None => Ok(()),
            Some(_) => Err(Error::new(role.span(), format!("`{role}` is given twice; remove one"))),
        }
    });
    Ok(columns)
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

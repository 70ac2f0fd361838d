//! Command-line arguments that several commands share.

use clap::Args;
use obst_files::{Column, Columns, Separator};

/// The flags that say which column of a file holds what.
#[derive(Args)]
#[command(next_help_heading = "Columns (give a name from the header, or a number starting at 1)")]
pub struct ColumnFlags {
    /// The column of the keys
    #[arg(long, value_name = "NAME", value_parser = column)]
    key_column: Option<Column>,

    /// The column of the weights
    #[arg(long, value_name = "NAME", value_parser = column)]
    weight_column: Option<Column>,

    /// The column of the values
    #[arg(long, value_name = "NAME", value_parser = column)]
    value_column: Option<Column>,

    /// The character between columns, such as ";". Write "\t" for tabs or " " for spaces
    #[arg(long, value_name = "SIGN")]
    separator: Option<Separator>,
}

impl ColumnFlags {
    pub fn columns(&self) -> Columns {
        Columns {
            key: self.key_column.clone(),
            weight: self.weight_column.clone(),
            value: self.value_column.clone(),
            separator: self.separator,
        }
    }
}

fn column(text: &str) -> Result<Column, &'static str> {
    match text.parse() {
        Ok(0) => Err("columns are numbered from 1"),
        Ok(number) => Ok(Column::Number(number)),
        Err(_) => Ok(Column::Name(text.to_owned())),
    }
}

/// Parses the value of `--top`.
pub fn number_or_all(text: &str) -> Result<usize, &'static str> {
    if text == "all" {
        Ok(usize::MAX)
    } else {
        text.parse().or(Err("give a whole number or `all`"))
    }
}

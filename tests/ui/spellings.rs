//! Warnings for variants that serde's derive spells differently. `tests/interop` covers strum too.
#![deny(deprecated)]

use obst::Table;

#[derive(Table)]
#[obst(rename_all = "camelCase", serde)]
enum Replaced {
    UserID,
    UserName,
}

#[derive(serde::Deserialize, Table)]
#[serde(rename_all = "lowercase")]
enum Beside {
    Plain,
    #[serde(rename = "+")]
    Renamed,
    #[serde(alias = "old")]
    #[obst(key = "new")]
    New,
    #[serde(skip)]
    Skipped,
    #[serde(rename = "wheel")]
    #[obst(skip)]
    Scroll(i8),
    #[serde(other)]
    Unknown,
}

#[derive(Table)]
#[repr(u8)]
enum Numbers {
    One = 1,
}

#[derive(Table)]
enum Printed {
    #[obst(as_str = "a")]
    Keyed,
    #[obst(other, as_str = "b")]
    Other(String),
}

fn main() {
    Numbers::lookup(1);
}

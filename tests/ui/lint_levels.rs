#![deny(deprecated)]
#![allow(non_camel_case_types)]

use obst::Table;

#[derive(Table)]
#[obst(names(LEN = COUNT))]
enum Hiding {
    KEYS,
    LEN,
    COUNT,
    r#lookup,
    #[allow(deprecated)]
    EXPECTED_COMPARISONS,
}

#[derive(Table)]
#[obst(key_type = u8)]
enum NotGenerated {
    as_str,
    suggest,
    lookup_bytes,
}

#[derive(Table)]
#[obst(profile = "data/strangers.tsv")]
#[allow(deprecated)]
enum Allowed {
    KEYS,
    #[deny(deprecated)]
    LEN,
}

obst::table! {
    #[allow(deprecated)]
    #[obst(keys = "data/empty.tsv")]
    struct Silenced: str;

    #[obst(keys = "data/empty.tsv")]
    struct Denied: str;

    #[cfg_attr(all(), expect(deprecated))]
    #[obst(profile = "data/strangers.tsv")]
    struct Expected: str { "if" }

    #[warn(deprecated)]
    #[obst(keys = "data/empty.tsv")]
    struct Lowered: str;
}

fn main() {}

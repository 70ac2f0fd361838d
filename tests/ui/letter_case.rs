//! `ignore_case` folds only ASCII. Letters that have no case get no warning.
#![deny(deprecated)]

obst::table! {
    #[obst(ignore_case)]
    struct Words: str { "größe", "straße", "ПРИВІТ", "读", "a→b", "été" | "ÉTÉ" }
    #[obst(ignore_case)]
    struct Bytes: [u8] { "é", b"\xE9" }
    #[obst(ignore_case, keys = "data/accents.tsv")]
    struct Rows: str;
    struct Exact: str { "größe" }
}

#[derive(obst::Table)]
#[obst(ignore_case)]
enum Variants {
    Größe,
    #[obst(alias = "naïve")]
    Naive,
    #[allow(deprecated)]
    Été,
}

#[obst::optimize(ignore_case)]
fn arms(word: &str) -> u8 {
    match word {
        "größe" => 1,
        #[allow(deprecated)]
        "été" => 2,
        "読む" => 3,
        _ => 0,
    }
}

fn main() {}

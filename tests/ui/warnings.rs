#![deny(deprecated)]

obst::table! {
    #[obst(keys = "data/empty.tsv")]
    struct Empty: str;
    #[obst(profile = "data/strangers.tsv")]
    struct Written: str { "if" }
}

#[derive(obst::Table)]
#[obst(profile = "data/strangers.tsv")]
enum Derived {
    If,
}

#[obst::optimize(profile = "data/strangers.tsv")]
fn matched(word: &str) -> bool {
    match word {
        "if" => true,
        _ => false,
    }
}

#[obst::optimize]
fn borrows(mut word: &str) {
    match word {
        "if" => {}
        ref mut other => *other = "",
    }
}

fn main() {}

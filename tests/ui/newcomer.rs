obst::table! {
    #[obst(keys = "data/words.tsv")]
    struct Owned: str => String;
}

fn on_the_match(word: &str) -> u8 {
    #[obst::optimize]
    match word {
        "a" => 1,
        _ => 0,
    }
}

fn main() {}

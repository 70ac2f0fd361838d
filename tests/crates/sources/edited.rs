obst::table! {
    #[obst(keys = "keys.tsv")]
    struct Listed: str;

    #[obst(layout = textbook, profile = "table.tsv")]
    struct Written: str { "a", "b" }
}

#[derive(obst::Table)]
#[obst(layout = textbook, profile = "derive.tsv", rename_all = "lowercase")]
enum Derived {
    A,
    B,
}

#[obst::optimize(layout = textbook, profile = "match.tsv")]
fn matched(word: &str) -> u8 {
    match word {
        "a" => 1,
        "b" => 2,
        _ => 0,
    }
}

fn main() {
    assert_eq!(matched("b"), 2);
    println!("{:?} {} {}", Listed::KEYS, Written::EXPECTED_COMPARISONS, Derived::EXPECTED_COMPARISONS);
}

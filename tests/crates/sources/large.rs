obst::table! {
    #[obst(keys = "keys.tsv")]
    struct Tree: str => u32;

    #[obst(keys = "keys.tsv", layout = textbook)]
    struct Textbook: str => u32;
}

#[derive(obst::Table)]
enum Derived {
    VARIANTS
}

#[obst::optimize]
fn matched(word: &str) -> u32 {
    match word {
        ARMS,
        _ => u32::MAX,
    }
}

fn main() {
    let found = |search: fn(&str) -> Option<u32>| {
        Tree::entries().filter(|&(key, &value)| search(key) == Some(value)).count()
    };
    println!(
        "{} {} {} {}",
        found(|key| Tree::lookup(key).copied()),
        found(|key| Textbook::lookup(key).copied()),
        found(|key| Derived::lookup(&format!("V{key}")).map(|variant| variant as u32)),
        found(|key| Some(matched(key))),
    );
}

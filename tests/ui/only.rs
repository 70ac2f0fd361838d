obst::table! {
    #[obst(only(lokup, StaticMap, LEN, LEN))]
    struct Unknown: str { "a" }

    #[obst(only = lookup)]
    struct NoList: str { "a" }

    #[obst(only(as_str, suggest, lookup_bytes, span))]
    struct Absent: u32 { 1 }

    #[obst(only(lookup), suggest_partial, names(LEN = COUNT))]
    struct Silent: str { #[obst(suggest_for = "b")] "a" }
}

#[derive(obst::Table)]
#[obst(only(lookup), display)]
enum Unprintable {
    A,
}

#[obst::optimize(only(lookup))]
fn matched(word: &str) -> bool {
    match word {
        #[weight(1)]
        "a" => true,
        _ => false,
    }
}

fn main() {}

obst::table! {
    #[obst(in_place)]
    struct Numbers: u32 { 1 }

    #[obst(only(lookup_in))]
    struct Listed: str { "a" }

    #[obst(names(lookup_in = find))]
    struct Renamed: str { "a" }

    // The option leaves the name free in other tables.
    #[obst(names(lookup = lookup_in))]
    struct Unchanged: str { "a" }
}

#[obst::optimize(in_place)]
fn matched(word: &str) -> bool {
    match word {
        #[weight(1)]
        "a" => true,
        _ => false,
    }
}

fn main() {}

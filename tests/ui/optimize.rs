#[obst::optimize]
struct NoFunction;

#[obst::optimize]
fn no_match(word: &str) -> bool {
    matches!(Some(word), Some("if" | "else"))
}

#[obst::optimize(profil = "counts.tsv")]
fn weights(word: &str, flag: bool) -> u8 {
    match word {
        #[weight(-1)]
        "a" => 0,
        #[weight = 1]
        "b" => 1,
        #[obst(weight = 1)]
        "c" => 2,
        #[weight(1)]
        #[weight(2)]
        "d" => 3,
        _ => match flag {
            #[weight(1)]
            true => 4,
            false => 5,
        },
    }
}

#[obst::optimize(ignore_case)]
fn repeats(word: &str) -> u8 {
    match word {
        "if" => 0,
        "if" => 1,
        "IF" => 2,
        _ => 3,
    }
}

fn main() {
    let _ = (NoFunction, no_match("a"), weights("a", true), repeats("a"));
}

#[obst::optimize(ignore_case)]
fn folded_and_borrowed(word: &str) -> usize {
    match word {
        "if" => 1,
        ref other => other.len(),
    }
}

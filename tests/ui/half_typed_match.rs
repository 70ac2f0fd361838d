#[obst::optimize]
fn token(word: &str) -> u8 {
    match word {
        #[weight(2)]
        "a" => 1,
        "b" =>,
        _ => 0,
    }
}

fn main() {
    token("a");
}

//! A type error in a plain `match` is still an error under `#[optimize]`.

#[obst::optimize]
fn no_rest(word: &str) -> u8 {
    match word {
        "if" => 0,
    }
}

#[obst::optimize]
fn gap(byte: u8) -> u8 {
    match byte {
        0..=9 => 0,
        20..=255 => 1,
    }
}

#[obst::optimize]
fn mixed(word: &str) -> u8 {
    match word {
        "if" => 0,
        'a' => 1,
        _ => 2,
    }
}

fn main() {}
